import ts from 'typescript';
import type { Project } from '../project/project.js';
import { writtenTypeOf } from '../syntax/declarations.js';
import { pathOf } from '../syntax/names.js';
import { isJavaScript } from '../syntax/wrappers.js';
import { resolveAlias, symbolAtPath, symbolInScope } from './names.js';

/** A type as it is written, with what the type parameters of the aliases around it stand for. */
export interface ScopedType {
  readonly node: ts.TypeNode;
  readonly bindings?: ReadonlyMap<ts.Node, ScopedType> | undefined;
}

export type Reference = ts.TypeReferenceNode | ts.ImportTypeNode | ts.ExpressionWithTypeArguments;
export type Alias = ts.TypeAliasDeclaration | ts.JSDocTypedefTag;

export function isReference(node: ts.Node): node is Reference {
  return ts.isTypeReferenceNode(node) || (ts.isImportTypeNode(node) && !node.isTypeOf);
}

/** A reference, or a name after `extends` or `implements`. */
export function namesType(node: ts.Node): node is Reference {
  return isReference(node) || ts.isExpressionWithTypeArguments(node);
}

function symbolOfTypeName({ checker }: Project, name: ts.Node): ts.Symbol | undefined {
  // A JSDoc type may also name a value, which only the general question knows.
  const isPlain = ts.isIdentifier(name) && ts.isTypeReferenceNode(name.parent) && !isJavaScript(name);
  return (
    (isPlain ? checker.resolveName(name.text, name, ts.SymbolFlags.Type, false) : undefined) ??
    checker.getSymbolAtLocation(name)
  );
}

export function symbolOfReference(project: Project, reference: Reference): ts.Symbol | undefined {
  const name = ts.isTypeReferenceNode(reference)
    ? reference.typeName
    : ts.isImportTypeNode(reference)
      ? reference.qualifier
      : reference.expression;
  const symbol = name && symbolOfTypeName(project, name);
  // A local type may share its name with a value that is exported or imported.
  return symbol && symbol.flags & ts.SymbolFlags.TypeAlias && !ts.isExpressionWithTypeArguments(reference)
    ? symbol
    : resolveAlias(project, symbol);
}

export function isAlias(node: ts.Node): node is Alias {
  return ts.isTypeAliasDeclaration(node) || ts.isJSDocTypedefTag(node);
}

export function aliasOf(symbol: ts.Symbol | undefined): Alias | undefined {
  return symbol?.declarations?.find(isAlias);
}

/** The alias in whose body a type is written. */
export function enclosingAlias(type: ts.Node): Alias | undefined {
  return ts.findAncestor(type, isAlias);
}

export function typeArgumentsOf({ node, bindings }: ScopedType): ScopedType[] {
  const { typeArguments = [] } = node as Partial<Reference>;
  return typeArguments.map(argument => ({ node: argument, bindings }));
}

/** What the type parameters of an alias, interface or class stand for. A default sees the parameters before it. */
export function bindingsFor(
  owner: ts.DeclarationWithTypeParameters,
  typeArguments: readonly ScopedType[],
): ScopedType['bindings'] {
  const parameters = ts.getEffectiveTypeParameterDeclarations(owner);
  if (parameters.length === 0) return undefined;
  const bindings = new Map<ts.Node, ScopedType>();
  for (const [index, parameter] of parameters.entries()) {
    const argument =
      typeArguments[index] ?? (parameter.default && { node: parameter.default, bindings: new Map(bindings) });
    if (argument) bindings.set(parameter, argument);
  }
  return bindings;
}

/** What a reference to a type parameter stands for here. */
export function boundType({ bindings }: ScopedType, symbol: ts.Symbol | undefined): ScopedType | undefined {
  const declaration = symbol?.declarations?.[0];
  return declaration && bindings?.get(declaration);
}

/** The type inside syntax that does not change which values it holds, such as parentheses or `readonly`. */
export function innerType(node: ts.TypeNode): ts.TypeNode | undefined {
  const isTransparent =
    ts.isParenthesizedTypeNode(node) ||
    ts.isNamedTupleMember(node) ||
    ts.isOptionalTypeNode(node) ||
    ts.isJSDocNullableType(node) ||
    ts.isJSDocNonNullableType(node) ||
    ts.isJSDocOptionalType(node) ||
    ts.isJSDocTypeExpression(node) ||
    (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword);
  return isTransparent ? node.type : undefined;
}

const MAX_ALIAS_CHAIN = 32;

/** One step from a written type towards what it stands for. */
export interface Expansion {
  /** What a reference names. */
  readonly symbol?: ts.Symbol | undefined;
  /** The alias that the step goes through, whose tags apply. */
  readonly alias?: Alias | undefined;
  /** The type inside transparent syntax, the argument of a type parameter, or the body of the alias. */
  readonly next?: ScopedType | undefined;
}

export function expandOnce(project: Project, type: ScopedType): Expansion {
  const inner = innerType(type.node);
  if (inner) return { next: { ...type, node: inner } };
  const symbol = namesType(type.node) ? symbolOfReference(project, type.node) : undefined;
  const alias = aliasOf(symbol);
  const body = alias && writtenTypeOf(alias);
  const aliased = body && { node: body, bindings: bindingsFor(alias, typeArgumentsOf(type)) };
  return { symbol, alias, next: boundType(type, symbol) ?? aliased };
}

/** Follows type parameters and plain aliases to the syntax that they stand for. */
export function expandType(project: Project, type: ScopedType, steps = MAX_ALIAS_CHAIN): ScopedType {
  const { next } = expandOnce(project, type);
  return next && steps > 0 ? expandType(project, next, steps - 1) : type;
}

/** The `Alpha` of `T extends Alpha`, for a type that is written as `T`. */
export function constraintOfParameter(project: Project, type: ts.TypeNode | undefined): ts.TypeNode | undefined {
  const symbol = type && ts.isTypeReferenceNode(type) ? symbolOfReference(project, type) : undefined;
  const declaration = symbol?.declarations?.[0];
  return declaration && ts.isTypeParameterDeclaration(declaration) ? declaration.constraint : undefined;
}

/** The `E` of `typeof E`. The names are looked up, since asking about the node would work out its type too. */
export function symbolQueriedBy(project: Project, query: ts.TypeQueryNode): ts.Symbol | undefined {
  const [root = '', ...rest] = pathOf(query.exprName);
  return symbolAtPath(project, symbolInScope(project, root, query), rest);
}
