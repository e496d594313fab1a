import ts from 'typescript';

/* Small questions about a written type. */

/** The type `null` or `undefined`, as written. */
export function isNullishNode(node: ts.TypeNode): boolean {
  const { kind } = ts.isLiteralTypeNode(node) ? node.literal : node;
  return kind === ts.SyntaxKind.NullKeyword || kind === ts.SyntaxKind.UndefinedKeyword;
}

export function isRestElement(element: ts.TypeNode): boolean {
  return ts.isRestTypeNode(element) || (ts.isNamedTupleMember(element) && element.dotDotDotToken !== undefined);
}
