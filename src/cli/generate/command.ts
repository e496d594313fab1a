import fs from 'node:fs';
import path from 'node:path';
import { fail, FINE, misuse, parseArguments, type Terminal } from '../command.js';
import { generate } from './generate.js';
import { isCurrent, writeAll } from './output.js';
import type { Output } from '../write-files.js';

const STALE = 1;

const USAGE = `Usage: enum-discipline generate FILE... [--out FILE] [--project tsconfig.json] [--check]

Writes a Zod 4 schema for each exported, non-generic interface or type of each FILE.
Those of src/model.ts go to src/model.schemas.ts.

Options:
  -o, --out FILE      Write to FILE instead. Takes one source file.
  -p, --project FILE  Use this tsconfig.json instead of the nearest one.
      --check         Write nothing, and exit with 1 if a generated file is stale or missing.
  -h, --help          Print this text.

Exit codes: 0 fine, 1 stale, 2 error.`;

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  project: { type: 'string', short: 'p' },
  check: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

function report(outputs: readonly Output[], check: boolean, { cwd, log, error }: Terminal): number {
  const stale = outputs.filter(output => !isCurrent(output));
  if (!check) writeAll(stale);
  for (const output of outputs) {
    const name = path.relative(cwd, output.file);
    const state = fs.existsSync(output.file) ? 'stale' : 'missing';
    if (!stale.includes(output)) log(`${name} is up to date.`);
    else if (check) error(`${name} is ${state}. Run the command without --check.`);
    else log(`Wrote ${name}.`);
  }
  return check && stale.length > 0 ? STALE : FINE;
}

function execute(args: string[], terminal: Terminal): number {
  const { values, positionals: files } = parseArguments(USAGE, OPTIONS, args);
  if (values.help) {
    terminal.log(USAGE);
    return FINE;
  }
  if (files.length === 0) throw misuse(USAGE, 'Name the files that hold the types.');
  const resolve = (file: string): string => path.resolve(terminal.cwd, file);
  const [out, project] = [values.out, values.project].map(file => (file === undefined ? file : resolve(file)));
  return report(generate({ sources: files.map(resolve), out, project }), values.check ?? false, terminal);
}

export function run(args: string[], terminal: Terminal): number {
  try {
    return execute(args, terminal);
  } catch (error) {
    return fail(error, terminal);
  }
}
