// The `generate` command: reads its arguments, writes or checks the files, and says what it did.
import fs from 'node:fs';
import path from 'node:path';
import { fail, FAILED, FINE, misuse, parseArguments, type Terminal } from '../command.js';
import { generate } from './generate.js';
import { linesOf, type Note } from './notes.js';
import { isCurrent, writeAll } from './output.js';
import { zodVersionFor } from './zod-version.js';
import { formatProblem } from '../../programs/refusal.js';
import { problemOfUnwritten, type Output } from '../rewrite/write-files.js';

const STALE = 1;

const USAGE = `Usage: enum-discipline generate FILE... [--out FILE] [--project tsconfig.json] [--only A,B] [--json-schema-tags] [--check]

Writes a Zod 4 schema for each interface or type that a FILE exports and that needs no type argument.
Those of src/model.ts go to src/model.schemas.ts.

Options:
  -o, --out FILE      Write to FILE instead. Takes one source file.
  -p, --project FILE  Use this tsconfig.json instead of the nearest one.
      --only A,B      Write schemas for these exported types alone.
      --json-schema-tags
                      Enforce @pattern, @format and @multipleOf.
      --check         Write nothing, and exit with 1 if a generated file is stale or missing.
  -h, --help          Print this text.

Exit codes: 0 fine, 1 stale, 2 error.`;

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  project: { type: 'string', short: 'p' },
  only: { type: 'string', multiple: true },
  'json-schema-tags': { type: 'boolean' },
  check: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

function report(
  outputs: readonly Output[],
  notes: readonly Note[],
  check: boolean,
  { cwd, log, error }: Terminal,
): number {
  const stale = outputs.filter(output => !isCurrent(output));
  const unwritten = check ? [] : writeAll(stale);
  for (const output of outputs) {
    const name = path.relative(cwd, output.file);
    const state = fs.existsSync(output.file) ? 'stale' : 'missing';
    const failure = unwritten.find(({ file }) => file === output.file);
    if (failure) error(formatProblem(problemOfUnwritten(failure), cwd));
    else if (!stale.includes(output)) log(`${name} is up to date.`);
    else if (check) error(`${name} is ${state}. Run the command without --check.`);
    else log(`Wrote ${name}.`);
  }
  if (unwritten.length > 0) return FAILED;
  const withoutZod = check ? [] : stale.filter(({ file }) => zodVersionFor(file) === undefined);
  const needs = withoutZod.map(({ file }): Note => ({ topic: 'zod', item: path.relative(cwd, file) }));
  for (const line of linesOf([...notes, ...needs])) log(line);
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
  const out = values.out === undefined ? undefined : resolve(values.out);
  const project = values.project === undefined ? undefined : resolve(values.project);
  const only = values.only?.flatMap(names => names.split(/[\s,]+/).filter(Boolean));
  if (only?.length === 0) throw misuse(USAGE, '--only needs the names of types.');
  const notes: Note[] = [];
  const choices = { only, jsonSchemaTags: values['json-schema-tags'], onNote: (note: Note) => notes.push(note) };
  return report(
    generate({ sources: files.map(resolve), out, project, ...choices }),
    notes,
    values.check ?? false,
    terminal,
  );
}

export function run(args: string[], terminal: Terminal): number {
  try {
    return execute(args, terminal);
  } catch (error) {
    return fail(error, terminal);
  }
}
