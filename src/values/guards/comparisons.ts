import ts from 'typescript';
import { isSameValue, type Primitive } from '../../constants/primitive.js';
import { isLogical } from '../../syntax/truth-tests.js';

/* Reads a comparison as `subject operator other`, and evaluates one. */

export type Comparison = '<' | '<=' | '>' | '>=' | '==' | '!=';

const { SyntaxKind } = ts;

const COMPARISONS = new Map<ts.SyntaxKind, Comparison>([
  [SyntaxKind.LessThanToken, '<'],
  [SyntaxKind.LessThanEqualsToken, '<='],
  [SyntaxKind.GreaterThanToken, '>'],
  [SyntaxKind.GreaterThanEqualsToken, '>='],
  [SyntaxKind.EqualsEqualsToken, '=='],
  [SyntaxKind.EqualsEqualsEqualsToken, '=='],
  [SyntaxKind.ExclamationEqualsToken, '!='],
  [SyntaxKind.ExclamationEqualsEqualsToken, '!='],
]);

const MIRRORED = { '<': '>', '<=': '>=', '>': '<', '>=': '<=', '==': '==', '!=': '!=' } as const;
export const NEGATED = { '<': '>=', '<=': '>', '>': '<=', '>=': '<', '==': '!=', '!=': '==' } as const;

export function isComparison(node: ts.Node): boolean {
  return ts.isBinaryExpression(node) && COMPARISONS.has(node.operatorToken.kind);
}

/** `subject operator other`, whichever side the subject was written on. */
export interface Relation {
  readonly operator: Comparison;
  readonly other: ts.Expression;
}

export function relationOf(node: ts.Node, isSubject: (side: ts.Expression) => boolean): Relation | undefined {
  const operator = ts.isBinaryExpression(node) ? COMPARISONS.get(node.operatorToken.kind) : undefined;
  if (!operator || !ts.isBinaryExpression(node)) return undefined;
  if (isSubject(node.left)) return { operator, other: node.right };
  return isSubject(node.right) ? { operator: MIRRORED[operator], other: node.left } : undefined;
}

export function holds(a: Primitive, operator: Comparison, b: Primitive): boolean {
  const isSame = isSameValue(a, b);
  return { '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b, '==': isSame, '!=': !isSame }[operator];
}

/** Whether a node is compared, or is what a branch or a loop goes by. */
export function decidesBranch(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === node;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    const isMembership = kind === ts.SyntaxKind.InKeyword || kind === ts.SyntaxKind.InstanceOfKeyword;
    return (
      isComparison(parent) ||
      isMembership ||
      (isLogical(kind) && kind !== ts.SyntaxKind.QuestionQuestionToken && parent.left === node)
    );
  }
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  return (
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isDoStatement(parent) ||
    ts.isSwitchStatement(parent) ||
    ts.isCaseClause(parent)
  );
}
