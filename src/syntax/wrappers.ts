import ts from 'typescript';

/* Parentheses, `!`, `satisfies` and casts, which leave a value as it is. */

const { AsExpression, NonNullExpression, ParenthesizedExpression, SatisfiesExpression, TypeAssertionExpression } =
  ts.SyntaxKind;

type Wrapper = ts.ParenthesizedExpression | ts.NonNullExpression | ts.SatisfiesExpression | ts.AssertionExpression;

/** Syntax that leaves the run-time value as it is: parentheses, `!`, `satisfies` and casts. */
export function isWrapper(node: ts.Node): node is Wrapper {
  // This runs for most nodes of a file, and each `ts.isX` is a getter and a call.
  const { kind } = node;
  return (
    kind === ParenthesizedExpression ||
    kind === AsExpression ||
    kind === NonNullExpression ||
    kind === SatisfiesExpression ||
    kind === TypeAssertionExpression
  );
}

export function unwrap(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The node together with every wrapper around it. Its parent is what uses the value. */
export function withWrappers(node: ts.Node): ts.Node {
  let outer = node;
  while (isWrapper(outer.parent) && outer.parent.expression === outer) outer = outer.parent;
  return outer;
}

export function isJavaScript(node: ts.Node): boolean {
  return (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** The type that a cast names, in TypeScript's syntax or in JSDoc's. `const` counts as one. */
export function castType(node: ts.Node): ts.TypeNode | undefined {
  if (ts.isAsExpression(node) || ts.isTypeAssertionExpression(node)) return node.type;
  if (!ts.isParenthesizedExpression(node) || !isJavaScript(node)) return undefined;
  const tag = ts.getJSDocTypeTag(node);
  return tag?.parent.parent === node ? tag.typeExpression.type : undefined;
}

export function isConstCast(node: ts.Node): boolean {
  const type = castType(node);
  return type !== undefined && ts.isConstTypeReference(type);
}

export function withoutParentheses(node: ts.Node): ts.Node {
  return ts.isParenthesizedExpression(node) ? withoutParentheses(node.expression) : node;
}
