import ts from 'typescript';
import { isAccess, lastNameOf } from './names.js';
import { isConstCast, isWrapper, unwrap } from './wrappers.js';

/* Object and array literals, and whether they are frozen or `as const`. */

export function frozenArgument(node: ts.Node): ts.Expression | undefined {
  const isFreeze = ts.isCallExpression(node) && lastNameOf(node.expression) === 'freeze' && isAccess(node.expression);
  return isFreeze && lastNameOf(node.expression.expression) === 'Object' ? node.arguments[0] : undefined;
}

/** The object literal that an expression is, frozen or not. */
export function objectLiteralIn(expression: ts.Expression): ts.ObjectLiteralExpression | undefined {
  const inner = unwrap(expression);
  const literal = unwrap(frozenArgument(inner) ?? inner);
  return ts.isObjectLiteralExpression(literal) ? literal : undefined;
}

export function isObjectLiteral(expression: ts.Expression): boolean {
  return objectLiteralIn(expression) !== undefined;
}

/** A literal, or arithmetic on literals such as `1 << 31`. */
export function isMadeOfLiterals(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isPrefixUnaryExpression(node)) return isMadeOfLiterals(node.operand);
  if (!ts.isBinaryExpression(node)) return ts.isLiteralExpression(node);
  return isMadeOfLiterals(node.right) && isMadeOfLiterals(node.left);
}

/** Whether an object or array literal is under `as const` or given to `Object.freeze`. */
export function isImmutableLiteral(literal: ts.Node): boolean {
  let isOutermost = true;
  for (let node = literal.parent; ; node = node.parent) {
    if (isConstCast(node) || (isOutermost && frozenArgument(node))) return true;
    if (isWrapper(node)) continue;
    if (!ts.isPropertyAssignment(node) && !ts.isObjectLiteralExpression(node) && !ts.isArrayLiteralExpression(node))
      return false;
    // `as const` reaches all the way down, and `Object.freeze` does not.
    isOutermost = false;
  }
}
