// The command line loads this before it knows that TypeScript is usable, so it imports only types from there.
import path from 'node:path';
import type ts from 'typescript';

/** Something in the user's files that stops the command. */
export interface Problem {
  readonly file?: string | undefined;
  /** Counted from 0, as the compiler does. */
  readonly position?: ts.LineAndCharacter | undefined;
  readonly text: string;
}

export class Refusal extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(({ text }) => text).join('\n'));
  }
}

/** `src/model.ts:3:5: text`, which terminals and editors turn into a link. */
export function formatProblem({ file, position, text }: Problem, cwd: string): string {
  if (file === undefined) return text;
  const where = position ? `:${position.line + 1}:${position.character + 1}` : '';
  return `${path.relative(cwd, path.resolve(cwd, file)) || '.'}${where}: ${text}`;
}
