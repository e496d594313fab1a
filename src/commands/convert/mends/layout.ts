// Reads a file's habits, so that new code looks like the code around it.
import ts from 'typescript';
import { omitsSemicolons } from '../../../edits/punctuation.js';
import { perObject } from '../../../syntax/node-cache.js';
import { someNode } from '../../../syntax/walk.js';

export const lineEndOf = ({ text }: ts.SourceFile): string => /\r?\n/.exec(text)?.[0] ?? '\n';

export const semicolonOf = (file: ts.SourceFile): string => (omitsSemicolons(file) ? '' : ';');

export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const start = node.getStart();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', start) + 1, start))?.[0] ?? '';
}

const prefersDoubleQuotes = perObject((file: ts.SourceFile): boolean => {
  let first: ts.Node | undefined;
  someNode(file, node => ts.isStringLiteral(node) && Boolean((first = node)));
  return first?.getText().startsWith('"') ?? false;
});

export function quoted(file: ts.SourceFile, text: string): string {
  const json = JSON.stringify(text);
  return prefersDoubleQuotes(file) || /['"]/.test(text) ? json : `'${json.slice(1, -1)}'`;
}

/** Where the line of a statement ends, past any comments. `undefined` if more code follows on it. */
export function endOfLineAfter(statement: ts.Node): number | undefined {
  const { text } = statement.getSourceFile();
  const afterSemicolon = text[statement.end] === ';' ? statement.end + 1 : statement.end;
  const end = ts.getTrailingCommentRanges(text, afterSemicolon)?.at(-1)?.end ?? afterSemicolon;
  const rest = /[ \t]*(?=\r?\n|$)/y;
  rest.lastIndex = end;
  return rest.test(text) ? rest.lastIndex : undefined;
}

/** The insertion of new lines straight after a statement, with its indentation. */
export function linesAfter(statement: ts.Node, lines: readonly string[]): { pos: number; text: string } {
  const file = statement.getSourceFile();
  const text = lines.map(line => lineEndOf(file) + indentOf(statement) + line).join('');
  const pos = endOfLineAfter(statement);
  if (pos !== undefined) return { pos, text };
  return { pos: statement.end, text: semicolonOf(file) === '' ? `${text};` : text };
}

/** What separates the names of an import or export: a space, or a new line. */
export function gapBefore(element: ts.Node): string {
  const file = element.getSourceFile();
  const isOnOwnLine = file.text.slice(element.pos, element.getStart()).includes('\n');
  return isOnOwnLine ? lineEndOf(file) + indentOf(element) : ' ';
}
