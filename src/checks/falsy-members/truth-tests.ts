import ts from 'typescript';
import { nodesOf } from '../../syntax/file-nodes.js';
import { isAccess } from '../../syntax/names.js';
import { isAndOr, isCondition, isNot } from '../../syntax/truth-tests.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';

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
  const tests = [
    ...nodesOf(file, SyntaxKind.BinaryExpression).map(testOf),
    ...nodesOf(file, SyntaxKind.IfStatement, SyntaxKind.WhileStatement, SyntaxKind.DoStatement).map(
      node => node.expression,
    ),
    ...nodesOf(file, SyntaxKind.ConditionalExpression, SyntaxKind.ForStatement).map(node => node.condition),
    ...nodesOf(file, SyntaxKind.PrefixUnaryExpression).map(node => (isNot(node) ? node.operand : undefined)),
    ...(file.text.includes('Boolean(') ? nodesOf(file, SyntaxKind.CallExpression) : []).map(({ arguments: [first] }) =>
      first && isCondition(first) ? first : undefined,
    ),
  ];
  return tests
    .filter(test => test !== undefined)
    .map(lastOperandOf)
    .filter(test => mayBeMember(unwrap(test)));
}

/** A tested expression with the `!` before it. */
export interface Test {
  readonly node: ts.Node;
  readonly isNegated: boolean;
}

export function testAround(subject: ts.Expression): Test {
  let [node, isNegated]: [ts.Node, boolean] = [subject, false];
  while (isNot(withWrappers(node).parent)) [node, isNegated] = [withWrappers(node).parent, !isNegated];
  return { node, isNegated };
}
