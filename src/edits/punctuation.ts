// Tells which semicolons, spaces and parentheses new text needs in order to fit the code around it.
import ts from 'typescript';
import { isAssignment } from '../syntax/declarations.js';
import { firstIndexFrom } from '../syntax/lists.js';
import { perObject } from '../syntax/node-cache.js';
import { siblingsOf } from '../syntax/statements.js';
import { walk } from '../syntax/walk.js';
import type { Document } from './document.js';

/** Whether the file's first simple statements leave their semicolons out. */
export const omitsSemicolons = perObject((file: ts.SourceFile): boolean => {
  let first: ts.Node | undefined;
  walk(file, node => {
    const isSimple =
      ts.isImportDeclaration(node) ||
      ts.isVariableStatement(node) ||
      ts.isExpressionStatement(node) ||
      ts.isReturnStatement(node);
    if (isSimple) first ??= node;
    return !first;
  });
  if (!first) return false;
  // In a file without semicolons, the `;` of `;[a, b].forEach(…)` starts a line.
  const last = first.getLastToken();
  return last?.kind !== ts.SyntaxKind.SemicolonToken || last.getStart() > last.pos;
});

function endsFirmly(statement: ts.Statement): boolean {
  const last = statement.getLastToken();
  if (last?.kind !== ts.SyntaxKind.CloseBraceToken) return last?.kind === ts.SyntaxKind.SemicolonToken;
  return !ts.findAncestor(last, node => (node === statement ? 'quit' : ts.isExpression(node) || ts.isTypeNode(node)));
}

/** What must come before a parenthesis that takes a node's place, lest it continue a line that has no semicolon. */
export function guardBefore(node: ts.Node): string {
  const statement = ts.findAncestor(node, ts.isExpressionStatement);
  const siblings = statement?.pos === node.pos ? siblingsOf(statement) : undefined;
  const previous = siblings?.[firstIndexFrom(siblings, node.pos) - 1];
  return previous && !endsFirmly(previous) ? ';' : '';
}

/** `return(list)` and `case'a'` need a space once a name follows the keyword. */
export function gapBefore({ sourceCode }: Document, position: number, text: string): string {
  return /^[\w$]{2}/.test(sourceCode.text.charAt(position - 1) + text) ? ' ' : '';
}

/** Whether an expression of the lowest precedence, such as `a ?? b`, can take a node's place with no parentheses. */
export function takesAnyExpression(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isCallOrNewExpression(parent) || ts.isElementAccessExpression(parent)) return parent.expression !== node;
  return (
    !ts.isExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isJsxExpression(parent) ||
    isAssignment(parent)
  );
}
