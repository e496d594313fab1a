import ts from 'typescript';
import { isLogical } from '../constants/operators.js';
import { isWrapper } from '../syntax/wrappers.js';

const { SyntaxKind } = ts;

const USERS = new Set([
  SyntaxKind.CallExpression,
  SyntaxKind.PropertyAccessExpression,
  SyntaxKind.ReturnStatement,
  SyntaxKind.VariableDeclaration,
  SyntaxKind.ArrowFunction,
]);

function isComma(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken;
}

function drops(parent: ts.Node, child: ts.Node): boolean {
  if (ts.isForStatement(parent)) return parent.condition !== child;
  return ts.isExpressionStatement(parent) || (isComma(parent) && parent.left === child);
}

/** Whether `parent` only makes its child's value its own. */
function passesOn(parent: ts.Node, child: ts.Node): boolean {
  if (ts.isConditionalExpression(parent)) return parent.condition !== child;
  if (!ts.isBinaryExpression(parent)) return isWrapper(parent) || ts.isAwaitExpression(parent);
  return parent.right === child && (isLogical(parent.operatorToken.kind) || isComma(parent));
}

/** The statement or operator that throws away an expression's value, if one does. */
export function droppedAt(expression: ts.Node): ts.Node | undefined {
  // Most calls are an argument, a receiver, a result or a whole statement.
  const { kind } = expression.parent;
  if (kind === SyntaxKind.ExpressionStatement) return expression.parent;
  if (USERS.has(kind)) return undefined;
  let node = expression;
  while (passesOn(node.parent, node)) node = node.parent;
  return drops(node.parent, node) ? node.parent : undefined;
}
