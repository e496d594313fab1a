import ts from 'typescript';
import { unwrap, withWrappers } from './wrappers.js';

/** The expression inside any wrappers, if it is one of these operations. */
export function operation(expression: ts.Expression, ...operators: ts.SyntaxKind[]): ts.BinaryExpression | undefined {
  const node = unwrap(expression);
  return ts.isBinaryExpression(node) && operators.includes(node.operatorToken.kind) ? node : undefined;
}

export function isOperandOf(node: ts.Node, ...operators: ts.SyntaxKind[]): boolean {
  const { parent } = withWrappers(node);
  return ts.isBinaryExpression(parent) && operators.includes(parent.operatorToken.kind);
}

export interface Chain {
  /** Each operation of `a + b + c`, outer ones first. */
  readonly links: readonly ts.BinaryExpression[];
  readonly operands: readonly ts.Expression[];
}

export function chainOf(root: ts.BinaryExpression, ...operators: ts.SyntaxKind[]): Chain {
  const links = [root];
  const operands: ts.Expression[] = [];
  for (const { left, right } of links) {
    for (const side of [right, left]) {
      const link = operation(side, ...operators);
      if (link) links.push(link);
      else operands.push(side);
    }
  }
  return { links, operands };
}
