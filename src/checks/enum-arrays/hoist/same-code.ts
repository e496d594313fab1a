// Recognises the code that an earlier fix wrote, however it has been wrapped or commented since.
import ts from 'typescript';
import { PURE } from './hoist.js';

/** A formatter adds and removes these: `x => x` becomes `(x) => x`, and a list gets a trailing comma. */
const OPTIONAL = new Set([ts.SyntaxKind.OpenParenToken, ts.SyntaxKind.CloseParenToken, ts.SyntaxKind.CommaToken]);

function tokensOf(code: string): string[] {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, code);
  const tokens: string[] = [];
  for (let kind = scanner.scan(); kind !== ts.SyntaxKind.EndOfFileToken; kind = scanner.scan())
    if (!OPTIONAL.has(kind)) tokens.push(scanner.getTokenText());
  return tokens;
}

/** Whether a node has the tokens of a piece of code. */
export function isSameCode(node: ts.Node, code: string): boolean {
  return tokensOf(node.getText()).join(' ') === tokensOf(code).join(' ');
}

/** Whether an expression has the annotation for bundlers that the fix puts before a cache. */
export function isMarkedPure(expression: ts.Node): boolean {
  const { text } = expression.getSourceFile();
  const onSameLine = ts.getTrailingCommentRanges(text, expression.pos) ?? [];
  const onLaterLines = ts.getLeadingCommentRanges(text, expression.pos) ?? [];
  return [...onSameLine, ...onLaterLines].some(({ pos, end }) => text.slice(pos, end) === PURE);
}
