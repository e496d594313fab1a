import ts from 'typescript';
import { castType, isWrapper, withWrappers } from './wrappers.js';

/* Where the value of an expression goes, through `?:`, `await` and the logical operators. */

/** The expression that has this one's value as its own, such as the `?:` around a branch. */
export function outerValueOf(node: ts.Node): ts.Node | undefined {
  const outer = withWrappers(node);
  const { parent } = outer;
  if (outer !== node) return outer;
  if (ts.isConditionalExpression(parent)) return parent.condition === node ? undefined : parent;
  if (ts.isAwaitExpression(parent)) return parent;
  if (!ts.isBinaryExpression(parent)) return undefined;
  const { kind } = parent.operatorToken;
  if (kind === ts.SyntaxKind.QuestionQuestionToken || kind === ts.SyntaxKind.BarBarToken) return parent;
  const yieldsRight = kind === ts.SyntaxKind.AmpersandAmpersandToken || kind === ts.SyntaxKind.CommaToken;
  return yieldsRight && parent.right === node ? parent : undefined;
}

/** The expressions whose value an expression can have, such as the branches of `?:`. A cast makes a value of its own. */
export function innerValuesOf(node: ts.Expression): ts.Expression[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(innerValuesOf);
  const sides = ts.isBinaryExpression(node) ? [node.left, node.right].filter(side => outerValueOf(side) === node) : [];
  if (sides.length > 0) return sides.flatMap(innerValuesOf);
  return isWrapper(node) && !castType(node) ? innerValuesOf(node.expression) : [node];
}

export function outermostValueOf(node: ts.Node): ts.Node {
  let outer = node;
  for (let next = outerValueOf(outer); next; next = outerValueOf(outer)) outer = next;
  return outer;
}

function drops(parent: ts.Node, child: ts.Node): boolean {
  if (ts.isForStatement(parent)) return parent.condition !== child;
  return (
    ts.isExpressionStatement(parent) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.CommaToken)
  );
}

/** The outermost expression with this one's value, unless `||` or `??` tests the value on the way there. */
export function untestedValueOf(expression: ts.Node): ts.Node | undefined {
  let node = expression;
  for (let outer = outerValueOf(node); outer; outer = outerValueOf(node)) {
    if (ts.isBinaryExpression(outer) && outer.left === node) return undefined;
    node = outer;
  }
  return node;
}

/** The statement or operator that throws away an expression's value, if one does. */
export function droppedAt(expression: ts.Node): ts.Node | undefined {
  const node = untestedValueOf(expression);
  return node && drops(node.parent, node) ? node.parent : undefined;
}
