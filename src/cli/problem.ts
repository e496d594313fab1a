import path from 'node:path';
import ts from 'typescript';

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

export function problemAt(file: ts.SourceFile, pos: number, text: string): Problem {
  return { file: file.fileName, position: file.getLineAndCharacterOfPosition(pos), text };
}

export function problemOn(node: ts.Node, text: string): Problem {
  const name = ts.getNameOfDeclaration(node as ts.Declaration);
  return problemAt(node.getSourceFile(), (name ?? node).getStart(), text);
}

export function problemOfDiagnostic({ file, start, messageText }: ts.Diagnostic, fallbackFile?: string): Problem {
  const text = ts.flattenDiagnosticMessageText(messageText, ' ');
  return file ? problemAt(file, start ?? 0, text) : { file: fallbackFile, text };
}

/** `src/model.ts:3:5: text`, which terminals and editors turn into a link. */
export function formatProblem({ file, position, text }: Problem, cwd: string): string {
  if (file === undefined) return text;
  const where = position ? `:${position.line + 1}:${position.character + 1}` : '';
  return `${path.relative(cwd, path.resolve(cwd, file)) || '.'}${where}: ${text}`;
}
