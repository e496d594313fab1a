import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { generate } from './generate.js';
import { isCurrent, writeAll, type Output } from './output.js';
import { formatProblem, Refusal } from './problem.js';

export interface Terminal {
  readonly cwd: string;
  readonly log: (line: string) => void;
  readonly error: (line: string) => void;
}

const [FINE, STALE, FAILED] = [0, 1, 2];

const USAGE = `Usage: enum-discipline generate FILE... [--out FILE] [--project tsconfig.json] [--check]

Writes a Zod 4 schema for each exported, non-generic interface or type of each FILE.
Those of src/model.ts go to src/model.schemas.ts.

Options:
  -o, --out FILE      Write to FILE instead. Takes one source file.
  -p, --project FILE  Use this tsconfig.json instead of the nearest one.
      --check         Write nothing, and exit with 1 if a generated file is stale or missing.
  -h, --help          Print this text.
  -v, --version       Print the version.

Exit codes: 0 fine, 1 stale, 2 error.`;

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  project: { type: 'string', short: 'p' },
  check: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function version(): string {
  const manifest = fs.readFileSync(path.join(__dirname, '../../package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

function misuse(text: string): Refusal {
  return new Refusal([{ text }, { text: USAGE.slice(0, USAGE.indexOf('\n')) }]);
}

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw misuse((error as Error).message.replace(/\. To specify a positional[^]*/, '.'));
  }
}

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
  const { values, positionals } = parse(args);
  if (values.help || values.version) {
    terminal.log(values.help ? USAGE : version());
    return FINE;
  }
  const [command, ...files] = positionals;
  if (command !== 'generate')
    throw misuse(command === undefined ? 'Name a command.' : `There is no command \`${command}\`.`);
  if (files.length === 0) throw misuse('Name the files that hold the types.');
  const resolve = (file: string): string => path.resolve(terminal.cwd, file);
  const [out, project] = [values.out, values.project].map(file => (file === undefined ? file : resolve(file)));
  return report(generate({ sources: files.map(resolve), out, project }), values.check ?? false, terminal);
}

/** Runs the command line and returns its exit code. */
export function run(args: string[], terminal: Terminal): number {
  try {
    return execute(args, terminal);
  } catch (error) {
    // An uncaught error would exit with 1, which means stale.
    const problems = error instanceof Refusal ? error.problems : [{ text: `enum-discipline failed: ${String(error)}` }];
    for (const line of new Set(problems.map(problem => formatProblem(problem, terminal.cwd)))) terminal.error(line);
    return FAILED;
  }
}
