import ts from 'typescript';
import { isLogical } from '../constants/operators.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { isWrapper, unwrap, withWrappers } from '../syntax/wrappers.js';

/** The statement or operator that throws away an expression's value, if one does. */
export function droppedAt(expression: ts.Node): ts.Node | undefined {
  for (let node = expression; ; node = node.parent) {
    const { parent } = node;
    if (ts.isExpressionStatement(parent)) return parent;
    if (ts.isForStatement(parent)) return parent.condition === node ? undefined : parent;
    if (ts.isBinaryExpression(parent)) {
      const isComma = parent.operatorToken.kind === ts.SyntaxKind.CommaToken;
      if (parent.left === node) return isComma ? parent : undefined;
      if (!isComma && !isLogical(parent.operatorToken.kind)) return undefined;
    } else if (
      ts.isConditionalExpression(parent)
        ? parent.condition === node
        : !isWrapper(parent) && !ts.isAwaitExpression(parent)
    ) {
      return undefined;
    }
  }
}

const EXPECTS_THROW = /^(expect|throws|rejects|doesNotThrow|doesNotReject|assert\w*)$/i;

function isFailure(statement: ts.Statement): boolean {
  const call = ts.isExpressionStatement(statement) ? unwrap(statement.expression) : undefined;
  return (
    ts.isThrowStatement(statement) ||
    (call !== undefined && ts.isCallExpression(call) && /^(fail|unreachable)$/.test(lastNameOf(call.expression) ?? ''))
  );
}

function expectsThrow(callee: ts.Expression): boolean {
  const inner = unwrap(callee);
  return (
    EXPECTS_THROW.test(lastNameOf(inner) ?? '') ||
    (isAccess(inner) && expectsThrow(inner.expression)) ||
    /^throwsAsync$/.test(lastNameOf(inner) ?? '')
  );
}

/** Whether a statement is there to see whether it throws: last in a `try`, or in a callback given to an assertion. */
export function isThrowProbe(statement: ts.Node): boolean {
  const block = statement.parent;
  if (!ts.isBlock(block)) return false;
  const [last, beforeLast] = [block.statements.at(-1), block.statements.at(-2)];
  if (statement !== last && !(statement === beforeLast && last && isFailure(last))) return false;
  const owner = block.parent;
  if (ts.isTryStatement(owner)) return owner.tryBlock === block && owner.catchClause !== undefined;
  const call = ts.isArrowFunction(owner) || ts.isFunctionExpression(owner) ? withWrappers(owner).parent : undefined;
  return call !== undefined && ts.isCallExpression(call) && expectsThrow(call.expression);
}
