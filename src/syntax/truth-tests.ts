import ts from 'typescript';
import { withWrappers } from './wrappers.js';

/* Whether an expression is used as a condition. */

export function isAndOr(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind === ts.SyntaxKind.AmpersandAmpersandToken || kind === ts.SyntaxKind.BarBarToken;
}

export function isNot(node: ts.Node): node is ts.PrefixUnaryExpression {
  return ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken;
}

/** Whether the code around an expression asks if it is truthy. */
export function isCondition(expression: ts.Node): boolean {
  const node = withWrappers(expression);
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent) || isNot(parent)) return true;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === node;
  if (ts.isCallExpression(parent)) return ts.isIdentifier(parent.expression) && parent.expression.text === 'Boolean';
  return isAndOr(parent) && (parent.left === node || isCondition(parent));
}

export function isUnderTypeof(expression: ts.Node): boolean {
  return ts.isTypeOfExpression(withWrappers(expression).parent);
}

export function isLogical(operator: ts.SyntaxKind): boolean {
  return (
    operator === ts.SyntaxKind.AmpersandAmpersandToken ||
    operator === ts.SyntaxKind.BarBarToken ||
    operator === ts.SyntaxKind.QuestionQuestionToken
  );
}

/** Whether a truthy value goes no further than a test. The left side of `||` is tested, and may then be kept. */
export function isOnlyTested(expression: ts.Node): boolean {
  let node = withWrappers(expression);
  while (isAndOr(node.parent)) {
    if (node.parent.left === node && node.parent.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken)
      return true;
    node = withWrappers(node.parent);
  }
  return isCondition(node);
}
