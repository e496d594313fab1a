import ts from 'typescript';
import { unwrap, withWrappers } from './wrappers.js';

/* Binary operations, and chains of them such as `a + b + c`. */

/** The expression inside any wrappers, if it is one of these operations. */
export function operation(
  expression: ts.Expression,
  operator: ts.SyntaxKind,
  alternative = operator,
): ts.BinaryExpression | undefined {
  const node = unwrap(expression);
  return hasOperator(node, operator, alternative) ? (node as ts.BinaryExpression) : undefined;
}

function hasOperator(node: ts.Node, operator: ts.SyntaxKind, alternative: ts.SyntaxKind): boolean {
  const kind = ts.isBinaryExpression(node) && node.operatorToken.kind;
  return kind === operator || kind === alternative;
}

export function isOperandOf(node: ts.Node, operator: ts.SyntaxKind, alternative = operator): boolean {
  return hasOperator(withWrappers(node).parent, operator, alternative);
}

export interface Chain {
  /** Each operation of `a + b + c`, outer ones first. */
  readonly links: readonly ts.BinaryExpression[];
  readonly operands: readonly ts.Expression[];
}

export function chainOf(root: ts.BinaryExpression, operator: ts.SyntaxKind, alternative = operator): Chain {
  const links = [root];
  const operands: ts.Expression[] = [];
  for (const { left, right } of links) {
    for (const side of [right, left]) {
      const link = operation(side, operator, alternative);
      if (link) links.push(link);
      else operands.push(side);
    }
  }
  return { links, operands };
}
