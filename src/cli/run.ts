import fs from 'node:fs';
import path from 'node:path';
import { fail, FINE, misuse, type Command, type Terminal } from './command.js';

/** Each command is loaded only when it is named. */
const COMMANDS = new Map<string, () => Promise<{ run: Command }>>([
  ['generate', () => import('./generate/command.js')],
]);

const USAGE = `Usage: enum-discipline COMMAND [OPTIONS]

Commands:
  generate  Write Zod schemas for annotated types, or --check them.

Options:
  -h, --help     Print this text, or after a command, its options.
  -v, --version  Print the version.`;

function version(): string {
  const manifest = fs.readFileSync(path.join(__dirname, '../../package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

async function execute(args: string[], terminal: Terminal): Promise<number> {
  const position = args.findIndex(argument => COMMANDS.has(argument));
  const load = COMMANDS.get(args[position] ?? '');
  const asks = (...flags: string[]): boolean => flags.some(flag => args.includes(flag));
  if (asks('--version', '-v') || (!load && asks('--help', '-h'))) {
    terminal.log(asks('--version', '-v') ? version() : USAGE);
    return FINE;
  }
  if (load) return (await load()).run(args.toSpliced(position, 1), terminal);
  const name = args.find(argument => !argument.startsWith('-'));
  throw misuse(USAGE, name === undefined ? 'Name a command.' : `There is no command \`${name}\`.`);
}

/** Runs the command line and gives its exit code. */
export function run(args: string[], terminal: Terminal): Promise<number> {
  return execute(args, terminal).catch((error: unknown) => fail(error, terminal));
}
