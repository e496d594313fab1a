import ts from 'typescript';
import { unwrap } from './wrappers.js';

/* The name of a declaration, of a key or of an access. */

const { SyntaxKind } = ts;

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export function isAccess(node: ts.Node): node is Access {
  return node.kind === SyntaxKind.PropertyAccessExpression || node.kind === SyntaxKind.ElementAccessExpression;
}

/** The text of a name or key, unless it is computed at run time. */
export function textOfName(name: ts.Node | undefined): string | undefined {
  if (!name) return undefined;
  if (name.kind === SyntaxKind.Identifier) return (name as ts.Identifier).text;
  if (ts.isComputedPropertyName(name))
    return ts.isStringLiteralLike(name.expression) ? name.expression.text : undefined;
  if (ts.isQualifiedName(name)) return name.right.text;
  return ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name) ? name.text : undefined;
}

export function nameOf(declaration: ts.Node): string | undefined {
  const { name } = declaration as ts.NamedDeclaration;
  return name?.kind === SyntaxKind.Identifier
    ? name.text
    : textOfName(ts.getNameOfDeclaration(declaration as ts.Declaration));
}

/** The names of `a.b.c` in a type. */
export function pathOf(name: ts.EntityName): string[] {
  return ts.isIdentifier(name) ? [name.text] : [...pathOf(name.left), name.right.text];
}

/** `b` for `b`, `a.b` and `a['b']`. */
export function lastNameOf(expression: ts.Expression): string | undefined {
  const inner = unwrap(expression);
  if (inner.kind === SyntaxKind.Identifier) return (inner as ts.Identifier).text;
  if (!isAccess(inner)) return undefined;
  if (inner.kind === SyntaxKind.PropertyAccessExpression) return inner.name.text;
  return ts.isStringLiteralLike(inner.argumentExpression) ? inner.argumentExpression.text : undefined;
}

/** The property that a destructuring element reads. */
export function keyOfBinding(element: ts.BindingElement): string | undefined {
  if (element.dotDotDotToken || !ts.isObjectBindingPattern(element.parent)) return undefined;
  return textOfName(element.propertyName ?? element.name);
}

export function isIdentifierText(text: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

/** Source text on one line and of a length that fits in a message. */
export function excerpt(node: ts.Node): string {
  const text = node.getText().slice(0, 200).replace(/\s+/g, ' ');
  return text.length > 48 ? `${text.slice(0, 47)}…` : text;
}

/** `null` or `undefined`, as written. */
export function isNullish(node: ts.Node): boolean {
  return (
    node.kind === SyntaxKind.NullKeyword ||
    (node.kind === SyntaxKind.Identifier && (node as ts.Identifier).text === 'undefined')
  );
}
