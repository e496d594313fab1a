import ts from 'typescript';
import { oncePerProject, perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { bodyOf, heritageOf, holderOf, isStatic, ownerOf, parametersOf, signatureIn } from '../syntax/declarations.js';
import { closureOf } from '../syntax/lists.js';
import { nameOf } from '../syntax/names.js';
import { isSameCode } from '../syntax/references.js';

function partsOf(type: ts.Type | undefined): readonly ts.Type[] {
  return type?.isUnionOrIntersection() ? type.types.flatMap(partsOf) : type ? [type] : [];
}

/** The declarations of a property in each part of a type. The name of a symbol key is the checker's own. */
function declarationsOfProperty({ checker }: Project, type: ts.Type | undefined, name: string): ts.Declaration[] {
  return partsOf(type && checker.getApparentType(checker.getNonNullableType(type))).flatMap(part => {
    const property = name.startsWith('__@')
      ? part.getProperties().find(found => found.name === name)
      : part.getProperty(name);
    return property?.declarations ?? [];
  });
}

export function keyOf({ checker }: Project, member: ts.Node): string | undefined {
  const name = ts.getNameOfDeclaration(member as ts.Declaration);
  return nameOf(member) ?? (name && checker.getSymbolAtLocation(name)?.name);
}

/** The members that a class or interface member directly overrides, or with `token`, through that clause only. */
function overriddenBy(project: Project, member: ts.Node, token?: ts.SyntaxKind): ts.Declaration[] {
  const { checker } = project;
  const heritage = heritageOf(ownerOf(member), isStatic(member) ? ts.SyntaxKind.ExtendsKeyword : token);
  const key = heritage.length > 0 ? keyOf(project, member) : undefined;
  if (key === undefined || key.startsWith('#')) return [];
  return heritage.flatMap(base => {
    const constructor = (): ts.Type => checker.getTypeAtLocation(base.expression);
    if (isStatic(member)) return declarationsOfProperty(project, constructor(), key);
    const direct = declarationsOfProperty(project, checker.getTypeAtLocation(base), key);
    return direct.length > 0 ? direct : inMixinConstraint(project, base, key);
  });
}

/** In `class extends base` inside a mixin, `base` has a type parameter's type, whose constraint names the class. */
function inMixinConstraint(project: Project, base: ts.ExpressionWithTypeArguments, key: string): ts.Declaration[] {
  const { checker } = project;
  if (!ts.isClassLike(base.parent.parent) || (base.parent as ts.HeritageClause).token !== ts.SyntaxKind.ExtendsKeyword)
    return [];
  const signatures = checker.getApparentType(checker.getTypeAtLocation(base.expression)).getConstructSignatures();
  return signatures.flatMap(signature => declarationsOfProperty(project, signature.getReturnType(), key));
}

function implementedBy(project: Project, member: ts.Node): ts.Node[] {
  const { parent } = member;
  if (!ts.isObjectLiteralExpression(parent)) return overriddenBy(project, member);
  const name = nameOf(member);
  const declarations =
    name === undefined ? [] : declarationsOfProperty(project, project.checker.getContextualType(parent), name);
  // A generic call infers the contextual type from the literal itself, or from another literal.
  const written = declarations.filter(declaration => !ts.isObjectLiteralExpression(declaration.parent));
  return new Set(written.map(declaration => declaration.parent)).size === 1 ? written : [];
}

/** For an overload signature, the declaration that has the body. */
function bodyBehindOverload({ checker }: Project, signature: ts.Node): ts.Node[] {
  const isOverloadable =
    ts.isFunctionDeclaration(signature) || ts.isMethodDeclaration(signature) || ts.isConstructorDeclaration(signature);
  if (!isOverloadable || signature.body || signature.getSourceFile().isDeclarationFile) return [];
  const siblings: readonly ts.Node[] | undefined = signature.name
    ? checker.getSymbolAtLocation(signature.name)?.declarations
    : ts.isClassLike(signature.parent)
      ? signature.parent.members
      : undefined;
  return siblings?.filter(sibling => sibling.kind === signature.kind && bodyOf(sibling)) ?? [];
}

function hasSameParameterTypes(a: ts.SignatureDeclaration, b: ts.SignatureDeclaration): boolean {
  const isAlike = ({ type }: ts.ParameterDeclaration, index: number): boolean => {
    const other = b.parameters[index]?.type;
    return type && other ? isSameCode(type, other) : type === other;
  };
  return a.parameters.length === b.parameters.length && a.parameters.every(isAlike);
}

/** Among a base's overloads, the one that corresponds to a signature. If that is unclear, only their implementation. */
function correspondingTo(project: Project, signature: ts.SignatureDeclaration, bases: readonly ts.Node[]): ts.Node[] {
  const signatures = bases.flatMap(base => signatureIn(base) ?? []);
  return [...new Set(signatures.map(base => base.parent))].flatMap(owner => {
    const overloads = signatures.filter(base => base.parent === owner);
    if (overloads.length === 1) return overloads;
    const alike = overloads.filter(base => !bodyOf(base) && hasSameParameterTypes(base, signature));
    return alike.length === 1 ? alike : overloads.slice(0, 1).flatMap(base => bodyBehindOverload(project, base));
  });
}

/** The signature that a function expression is expected to have. */
export function contextualSignatureOf({ checker }: Project, fn: ts.Node): ts.Signature | undefined {
  if (!ts.isArrowFunction(fn) && !ts.isFunctionExpression(fn)) return undefined;
  const signatures = partsOf(checker.getContextualType(fn)).flatMap(part => part.getCallSignatures());
  return signatures.length === 1 && signatures[0]?.declaration !== fn ? signatures[0] : undefined;
}

function parentsOfSignature(project: Project, signature: ts.SignatureDeclaration): ts.Node[] {
  const member = holderOf(signature) ?? signature;
  const isMember = ts.isClassElement(member) || ts.isTypeElement(member) || ts.isObjectLiteralElement(member);
  const bases = isMember ? correspondingTo(project, signature, implementedBy(project, member)) : [];
  const contextual = bases.length === 0 ? contextualSignatureOf(project, signature)?.declaration : undefined;
  return [
    ...bodyBehindOverload(project, signature),
    ...bases,
    ...(contextual && !bodyOf(contextual) ? [contextual] : []),
  ];
}

/** A getter and its setter are one place. */
function partnerOf({ checker }: Project, accessor: ts.AccessorDeclaration): ts.Node[] {
  return checker.getSymbolAtLocation(accessor.name)?.declarations?.filter(other => other !== accessor) ?? [];
}

function parentsOf(project: Project, declaration: ts.Node): ts.Node[] {
  if (ts.isAccessor(declaration)) {
    const parameter = ts.isSetAccessor(declaration) ? declaration.parameters : [];
    return [...parameter, ...partnerOf(project, declaration), ...implementedBy(project, declaration)];
  }
  if (ts.isFunctionLike(declaration)) return parentsOfSignature(project, declaration);
  if (ts.isParameter(declaration)) {
    const { parent } = declaration;
    if (ts.isSetAccessor(parent)) return [parent];
    const index = parametersOf(parent).indexOf(declaration);
    const counterparts = lineageOf(project, parent)
      .slice(1)
      .flatMap(base => {
        const counterpart =
          ts.isFunctionLike(base) || ts.isJSDocSignature(base) ? parametersOf(base)[index] : undefined;
        return counterpart && ts.isRestParameter(counterpart) === ts.isRestParameter(declaration) ? [counterpart] : [];
      });
    return [
      ...counterparts,
      ...(ts.isParameterPropertyDeclaration(declaration, parent) ? overriddenBy(project, declaration) : []),
    ];
  }
  const isProperty =
    ts.isPropertyDeclaration(declaration) ||
    ts.isPropertySignature(declaration) ||
    ts.isObjectLiteralElement(declaration);
  return isProperty ? implementedBy(project, declaration) : [];
}

const directParentsOf = perProject(parentsOf, []);

/** A declaration and all that it takes tags from, nearest first. */
export const lineageOf: (project: Project, declaration: ts.Node) => readonly ts.Node[] = perProject(
  (project, declaration: ts.Node) => closureOf([declaration], known => directParentsOf(project, known)),
  [],
);

/** What `super` leads to from a member. A getter overrides getters, and a setter setters. */
export const basesOf = oncePerProject((project, member: ts.Node): readonly ts.Declaration[] =>
  overriddenBy(project, member, ts.SyntaxKind.ExtendsKeyword).filter(base => !isOtherAccessor(base, member)),
);

export function isOtherAccessor(base: ts.Node, member: ts.Node): boolean {
  return ts.isAccessor(base) && ts.isAccessor(member) && base.kind !== member.kind;
}

/** All that a member overrides through `extends`, nearest first. */
export function ancestorsOf(project: Project, member: ts.Node): ts.Node[] {
  const ancestors = closureOf([member], known => overriddenBy(project, known, ts.SyntaxKind.ExtendsKeyword));
  return ancestors.slice(1).filter(base => !isOtherAccessor(base, member));
}

/** A class or interface and all that it extends or implements, through mixins too. */
export function supertypesOf({ checker }: Project, owner: ts.Node): ts.Node[] {
  const declarationsOf = (base: ts.Node): ts.Node[] =>
    partsOf(checker.getTypeAtLocation(base)).flatMap(part => part.getSymbol()?.declarations ?? []);
  return closureOf([owner], known => heritageOf(known).flatMap(declarationsOf));
}
