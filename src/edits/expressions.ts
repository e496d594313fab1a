// Edits to an expression that ESLint's tree has no node for: its parentheses, or its operator.
import ts from 'typescript';
import { withoutParentheses } from '../syntax/wrappers.js';
import { nodeFor, replace, type Document, type Edit } from './document.js';

/** Where an expression lies with its own parentheses, for which ESLint's tree has no node. */
export function outerRangeOf(document: Document, node: ts.Node): readonly [number, number] {
  const inner = withoutParentheses(node);
  const [start, end] = nodeFor(document, inner).range;
  return [start - (inner.getStart() - node.getStart()), end + (node.end - inner.end)];
}

export function replaceOperator(document: Document, operation: ts.BinaryExpression, operator: string): Edit[] {
  const written = operation.operatorToken.getText();
  const token = document.sourceCode.getTokenAfter(nodeFor(document, operation.left), ({ value }) => value === written);
  return token ? [replace(token, operator)] : [];
}
