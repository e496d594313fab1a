import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { perProject, type Project } from '../project/project.js';
import { holderOf, writtenTypeOf, type Signature } from '../syntax/declarations.js';
import { annotationsOn, type Annotation } from './annotation.js';
import { annotationsFrom, lineageOf } from './inheritance.js';
import {
  aliasOf,
  bindingsFor,
  boundType,
  innerType,
  isReference,
  symbolOfReference,
  typeArgumentsOf,
  type ScopedType,
} from './type-scope.js';

function isResultTag({ name }: Annotation): boolean {
  return name === 'CheckResult' || name === 'CanIgnoreReturnValue';
}

/** If both stand on one declaration, the one that reports less wins. */
function decisive(annotations: readonly Annotation[]): Annotation | undefined {
  const tags = annotations.filter(isResultTag);
  return tags.find(({ name }) => name === 'CanIgnoreReturnValue') ?? tags.at(-1);
}

/** `@nodiscard` and `@mustUse` on a class are about the functions that return it, and `@CheckResult` about its methods. */
function isAboutInstances({ spelling }: Annotation): boolean {
  return spelling === 'nodiscard' || spelling === 'mustUse';
}

function returnsThis({ checker }: Project, signature: ts.SignatureDeclaration): boolean {
  const result = checker.getSignatureFromDeclaration(signature)?.getReturnType();
  const isThis = (type: ts.Type): boolean =>
    (type.flags & ts.TypeFlags.TypeParameter) !== 0 && checker.typeToString(type) === 'this';
  return result !== undefined && isThis(checker.getAwaitedType(result) ?? result);
}

function tagOfOwner(project: Project, declaration: ts.Node): Annotation | undefined {
  const member = holderOf(declaration) ?? declaration;
  const isConstructor = ts.isConstructorDeclaration(member) || ts.isConstructSignatureDeclaration(member);
  const isProperty = ts.isParameterPropertyDeclaration(member, member.parent);
  if (isConstructor || !(ts.isClassElement(member) || ts.isTypeElement(member) || isProperty)) return undefined;
  const { parent } = isProperty ? member.parent : member;
  // `type F = { (): number }` is a function type, and `const A = class {}` has its comment on the variable.
  const owner =
    (ts.isTypeLiteralNode(parent) && ts.isCallSignatureDeclaration(member)) ||
    (ts.isClassExpression(parent) && ts.isVariableDeclaration(parent.parent))
      ? parent.parent
      : parent;
  const tag = decisive(
    annotationsOn(project, owner).filter(found => !isAboutInstances(found) || ts.isCallSignatureDeclaration(member)),
  );
  return tag && ts.isFunctionLike(declaration) && returnsThis(project, declaration) ? undefined : tag;
}

/** The `@CheckResult` or `@CanIgnoreReturnValue` nearest to a function or to the property that holds one. */
export const resultTagOf = perProject((project, declaration: ts.Node): Annotation | undefined => {
  for (const source of lineageOf(project, declaration)) {
    const tag = decisive(annotationsFrom(project, source, declaration)) ?? tagOfOwner(project, source);
    if (tag) return tag;
  }
  return undefined;
}, undefined);

function tagOfNamedType(project: Project, symbol: ts.Symbol | undefined): Annotation | undefined {
  const tags = (symbol?.declarations ?? []).flatMap(declaration => {
    const body =
      ts.isTypeAliasDeclaration(declaration) || ts.isJSDocTypedefTag(declaration)
        ? (writtenTypeOf(declaration) ?? declaration)
        : undefined;
    if (body) return ts.isFunctionTypeNode(body) ? [] : annotationsOn(project, declaration);
    return ts.isClassLike(declaration) || ts.isInterfaceDeclaration(declaration)
      ? annotationsOn(project, declaration).filter(isAboutInstances)
      : [];
  });
  return decisive(tags);
}

function isNullish(node: ts.TypeNode): boolean {
  const { kind } = ts.isLiteralTypeNode(node) ? node.literal : node;
  return kind === ts.SyntaxKind.UndefinedKeyword || kind === ts.SyntaxKind.NullKeyword;
}

const MAX_ALIAS_DEPTH = 16;

function tagOfWrittenType(project: Project, type: ScopedType, depth: number): Annotation | undefined {
  const { node } = type;
  const follow = (next: ScopedType | undefined): Annotation | undefined =>
    next && depth < MAX_ALIAS_DEPTH ? tagOfWrittenType(project, next, depth + 1) : undefined;
  const [only, ...others] = ts.isUnionTypeNode(node) ? node.types.filter(part => !isNullish(part)) : [innerType(node)];
  if (only) return others.length === 0 ? follow({ ...type, node: only }) : undefined;
  if (!isReference(node)) return undefined;

  const symbol = symbolOfReference(project, node);
  const typeArguments = typeArgumentsOf(type);
  if (symbol?.name === 'Promise' || symbol?.name === 'PromiseLike') return follow(typeArguments[0]);
  const alias = aliasOf(symbol);
  const body = alias && writtenTypeOf(alias);
  return (
    tagOfNamedType(project, symbol) ??
    follow(boundType(type, symbol) ?? (body && { node: body, bindings: bindingsFor(alias, typeArguments) }))
  );
}

/** The tag on the type that a signature is declared to return. What is inferred for a type parameter does not count. */
export const resultTypeTagOf = perProject((project, signature: Signature): Annotation | undefined => {
  const { checker } = project;
  if (ts.isConstructorDeclaration(signature)) return undefined;
  const node = lineageOf(project, signature).map(writtenTypeOf).find(Boolean);
  if (node) return tagOfWrittenType(project, { node }, 0);
  const result = ts.isJSDocSignature(signature)
    ? undefined
    : checker.getSignatureFromDeclaration(signature)?.getReturnType();
  if (!result || ts.isJSDocSignature(signature) || returnsThis(project, signature)) return undefined;
  const awaited = checker.getAwaitedType(result) ?? result;
  const parts = unionConstituents(awaited).filter(
    ({ flags }) => !(flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null)),
  );
  const [only] = parts;
  return (
    tagOfNamedType(project, awaited.aliasSymbol) ??
    (only && parts.length === 1 ? tagOfNamedType(project, only.aliasSymbol ?? only.getSymbol()) : undefined)
  );
}, undefined);

/** `@nodiscard` on a class covers `new` as well. */
export function instanceTagOf(project: Project, instance: ts.Type): Annotation | undefined {
  return tagOfNamedType(project, instance.getSymbol());
}
