import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { lineageOf } from '../symbols/inheritance.js';
import { holderOf, ownerOf, returnedBy, signatureIn } from '../syntax/declarations.js';
import { unwrap } from '../syntax/wrappers.js';
import { annotationsFrom, annotationsOn, type Annotation } from './annotation.js';

/** The result tag among a declaration's tags. If both stand there, the one that reports less wins. */
export function decisiveTag(annotations: readonly Annotation[]): Annotation | undefined {
  return (
    annotations.find(({ name }) => name === 'CanIgnoreReturnValue') ??
    annotations.findLast(({ name }) => name === 'CheckResult')
  );
}

/** `@nodiscard` and `@mustUse` on a class are about the functions that return it, and `@CheckResult` about its methods. */
export function isAboutInstances({ spelling }: Annotation): boolean {
  return spelling === 'nodiscard' || spelling === 'mustUse';
}

/** Whether a method returns its own object, going by its type or by its body. */
function returnsThis({ checker }: Project, declaration: ts.Node | undefined): boolean {
  if (!declaration || !ts.isFunctionLike(declaration)) return false;
  const areThis = returnedBy(declaration).map(value => unwrap(value).kind === ts.SyntaxKind.ThisKeyword);
  if (areThis.includes(true)) return !areThis.includes(false);
  const result = checker.getSignatureFromDeclaration(declaration)?.getReturnType();
  const isThis = (type: ts.Type): boolean => type.isTypeParameter() && checker.typeToString(type) === 'this';
  return result !== undefined && unionConstituents(checker.getAwaitedType(result) ?? result).some(isThis);
}

/** The tag that a method or a function property takes from its class or interface. */
function tagOfOwner(project: Project, declaration: ts.Node): Annotation | undefined {
  if (ts.isConstructorDeclaration(declaration) || ts.isConstructSignatureDeclaration(declaration)) return undefined;
  if (ts.isConstructorTypeNode(declaration)) return undefined;
  const member = holderOf(declaration) ?? declaration;
  const isMember =
    ts.isClassElement(member) || ts.isTypeElement(member) || ts.isParameterPropertyDeclaration(member, member.parent);
  if (!isMember) return undefined;
  const owner = ownerOf(member);
  // `type F = { (): number }` is a function type, and `const A = class {}` has its comment on the variable.
  const isFunctionType = ts.isTypeLiteralNode(owner) && ts.isCallSignatureDeclaration(member);
  if (isFunctionType) return decisiveTag(annotationsOn(project, owner.parent));
  const documented =
    ts.isClassExpression(owner) && ts.isVariableDeclaration(owner.parent) ? [owner, owner.parent] : [owner];
  return decisiveTag(documented.flatMap(node => annotationsOn(project, node)).filter(tag => !isAboutInstances(tag)));
}

interface Found {
  readonly tag: Annotation;
  readonly isFromOwner: boolean;
}

const tagsAlong = perProject((project, declaration: ts.Node): readonly Found[] => {
  return lineageOf(project, declaration).flatMap(source => {
    const own = decisiveTag(annotationsFrom(project, source, declaration));
    const tag = own ?? tagOfOwner(project, source);
    return tag ? [{ tag, isFromOwner: !own }] : [];
  });
}, []);

/** The `@CheckResult` or `@CanIgnoreReturnValue` nearest to a function, or to the variables and properties that hold it. */
export function resultTagOf(
  project: Project,
  signature: ts.Signature | undefined,
  holders: readonly ts.Node[],
): Annotation | undefined {
  const carriers = [...holders.flatMap(holder => [signatureIn(holder), holder]), signature?.declaration];
  const isChainable = (): boolean => returnsThis(project, signature?.declaration);
  return carriers
    .flatMap(carrier => (carrier ? tagsAlong(project, carrier) : []))
    .find(({ tag, isFromOwner }) => !isFromOwner || tag.name === 'CanIgnoreReturnValue' || !isChainable())?.tag;
}
