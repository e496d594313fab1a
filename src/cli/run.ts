import fs from 'node:fs';
import path from 'node:path';
import { PACKAGE_FOLDER } from '../package-folder.js';
import { esLintProblem, typeScriptProblem } from '../project/peers.js';
import { fail, FINE, misuse, type Command, type Terminal } from '../commands/command.js';
import { Refusal } from '../programs/refusal.js';

interface Entry {
  /** Each command is loaded only when it is named, and only if these find nothing wrong with the packages it needs. */
  readonly problems: readonly (() => string | undefined)[];
  readonly load: () => Promise<{ run: Command }>;
}

const COMMANDS = new Map<string, Entry>([
  ['check', { problems: [typeScriptProblem, esLintProblem], load: () => import('../commands/check/command.js') }],
  ['annotate', { problems: [typeScriptProblem], load: () => import('../commands/annotate/command.js') }],
  ['convert', { problems: [typeScriptProblem, esLintProblem], load: () => import('../commands/convert/command.js') }],
  ['generate', { problems: [typeScriptProblem], load: () => import('../commands/generate/command.js') }],
]);

const USAGE = `Usage: enum-discipline COMMAND [OPTIONS]

Commands:
  check     Lint a project with this plugin alone. It needs no configuration.
  annotate  Propose the tags that the code already implies, or --write them.
  convert   Turn native enums into tagged const objects, and mend their uses.
  generate  Write Zod schemas for annotated types, or --check them.

Options:
  -h, --help     Print this text, or after a command, its options.
  -v, --version  Print the version.`;

function version(): string {
  const manifest = fs.readFileSync(path.join(PACKAGE_FOLDER, 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

async function execute(args: string[], terminal: Terminal): Promise<number> {
  const position = args.findIndex(argument => COMMANDS.has(argument));
  const command = COMMANDS.get(args[position] ?? '');
  const asks = (...flags: string[]): boolean => flags.some(flag => args.includes(flag));
  if (asks('--version', '-v') || (!command && asks('--help', '-h'))) {
    terminal.log(asks('--version', '-v') ? version() : USAGE);
    return FINE;
  }
  if (command) {
    const problems = command.problems.flatMap(find => find() ?? []);
    if (problems.length > 0) throw new Refusal(problems.map(text => ({ text })));
    return (await command.load()).run(args.toSpliced(position, 1), terminal);
  }
  const name = args.find(argument => !argument.startsWith('-'));
  throw misuse(USAGE, name === undefined ? 'Name a command.' : `There is no command \`${name}\`.`);
}

/** Runs the command line and gives its exit code. */
export function run(args: string[], terminal: Terminal): Promise<number> {
  return execute(args, terminal).catch((error: unknown) => fail(error, terminal));
}
