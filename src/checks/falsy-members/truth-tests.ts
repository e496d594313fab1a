import ts from 'typescript';
import { nodesOf } from '../../syntax/file-nodes.js';
import { isAccess } from '../../syntax/names.js';
import { isAndOr, isCondition, isNot } from '../../syntax/truth-tests.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';

/* Lists the expressions of a file that are tested for truthiness. */

const { SyntaxKind } = ts;

/** False for a comparison, a negation and the like. The operands of `&&` and `||` are tested on their own. */
function mayBeMember(node: ts.Expression): boolean {
  if (ts.isBinaryExpression(node)) return node.operatorToken.kind === SyntaxKind.QuestionQuestionToken;
  return ts.isIdentifier(node) || isAccess(node) || ts.isCallExpression(node) || ts.isAwaitExpression(node);
}

/** The last operand of a chain, whose value the chain takes if it gets that far. */
function lastOperandOf(expression: ts.Expression): ts.Expression {
  let operand = expression;
  for (let node = unwrap(operand); isAndOr(node); node = unwrap(operand)) operand = node.right;
  return operand;
}

function testOf(node: ts.BinaryExpression): ts.Expression | undefined {
  const { kind } = node.operatorToken;
  const isTest = kind === SyntaxKind.AmpersandAmpersandToken || kind === SyntaxKind.BarBarToken;
  return isTest || kind === SyntaxKind.BarBarEqualsToken || kind === SyntaxKind.AmpersandAmpersandEqualsToken
    ? node.left
    : undefined;
}

/** Each expression of a file whose truth is asked, once, with its wrappers and without its `!`. */
export function testedIn(file: ts.SourceFile): ts.Expression[] {
  const tested: ts.Expression[] = [];
  const add = (test: ts.Expression | undefined): void => {
    const operand = test && lastOperandOf(test);
    if (operand && mayBeMember(unwrap(operand))) tested.push(operand);
  };
  for (const node of nodesOf(file, SyntaxKind.BinaryExpression)) add(testOf(node));
  for (const node of nodesOf(file, SyntaxKind.IfStatement, SyntaxKind.WhileStatement, SyntaxKind.DoStatement))
    add(node.expression);
  for (const node of nodesOf(file, SyntaxKind.ConditionalExpression, SyntaxKind.ForStatement)) add(node.condition);
  for (const node of nodesOf(file, SyntaxKind.PrefixUnaryExpression)) if (isNot(node)) add(node.operand);
  for (const call of file.text.includes('Boolean') ? nodesOf(file, SyntaxKind.CallExpression) : [])
    if (call.arguments[0] && isCondition(call.arguments[0])) add(call.arguments[0]);
  return tested;
}

/** A tested expression with the `!` before it. */
export interface Test {
  readonly node: ts.Node;
  readonly isNegated: boolean;
}

export function testAround(subject: ts.Expression): Test {
  let node: ts.Node = subject;
  let isNegated = false;
  for (; isNot(withWrappers(node).parent); isNegated = !isNegated) node = withWrappers(node).parent;
  return { node, isNegated };
}
