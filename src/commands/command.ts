// What all commands share: the terminal, the exit codes, and the handling of arguments and errors.
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { formatProblem, Refusal } from '../programs/refusal.js';

export interface Terminal {
  readonly cwd: string;
  readonly log: (line: string) => void;
  readonly error: (line: string) => void;
  /** Shows one line in place of the last, until anything else is printed. It is absent unless a person is watching. */
  readonly status?: ((line: string) => void) | undefined;
}

/** Takes the arguments other than its own name, and gives the exit code. */
export type Command = (args: string[], terminal: Terminal) => number | Promise<number>;

export const FINE = 0;
export const FAILED = 2;

export function misuse(usage: string, text: string): Refusal {
  return new Refusal([{ text }, { text: usage.slice(0, usage.indexOf('\n')) }]);
}

export function parseArguments<Options extends ParseArgsConfig['options']>(
  usage: string,
  options: Options,
  args: string[],
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw misuse(usage, (error as Error).message.replace(/\. To specify a positional[^]*/, '.'));
  }
}

/** Prints why a command stopped. An uncaught error would exit with 1, to which the commands give other meanings. */
export function fail(error: unknown, terminal: Terminal): number {
  const problems = error instanceof Refusal ? error.problems : [{ text: `enum-discipline failed: ${String(error)}` }];
  for (const line of new Set(problems.map(problem => formatProblem(problem, terminal.cwd)))) terminal.error(line);
  return FAILED;
}
