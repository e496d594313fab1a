import ts from 'typescript';
import { annotationNamed, type Annotation } from '../../contracts/annotation.js';
import type { Project } from '../../project/project.js';
import { ancestorsOf, basesOf } from '../../symbols/inheritance.js';
import { bodyOf, hasModifier, heritageOf, initializerOf } from '../../syntax/declarations.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { unwrap } from '../../syntax/wrappers.js';

/** A member with a body that overrides a `@CallSuper` one. */
export interface Override {
  readonly member: ts.ClassElement;
  readonly name: ts.PropertyName;
  /** The member itself, or the function that it is initialised with. */
  readonly fn: ts.SignatureDeclaration;
  readonly body: ts.ConciseBody;
  /** The declarations that `super` reaches. */
  readonly bases: readonly ts.Declaration[];
  readonly tag: Annotation;
}

const { ExtendsKeyword } = ts.SyntaxKind;

/** An abstract member has no body to call, and a field is not on the prototype, where `super` looks. */
function isReachable(base: ts.Node): boolean {
  const isField =
    ts.isPropertyDeclaration(base) && !hasModifier(base, ts.ModifierFlags.Static | ts.ModifierFlags.Accessor);
  return !isField && !hasModifier(base, ts.ModifierFlags.Abstract);
}

/** The member itself, or the function that it starts as. */
function functionOfMember(member: ts.ClassElement): ts.SignatureDeclaration | undefined {
  const initializer = initializerOf(member);
  const fn = initializer ? unwrap(initializer) : member;
  return ts.isFunctionLike(fn) ? fn : undefined;
}

function overrideOf(project: Project, member: ts.ClassElement): Override | undefined {
  const { name } = member;
  const fn = functionOfMember(member);
  const body = fn && bodyOf(fn);
  if (!name || !body || !project.prefilter(project, member, 'super')) return undefined;
  const bases = basesOf(project, member);
  const tag = (bases.some(isReachable) ? ancestorsOf(project, member) : [])
    .filter(isReachable)
    .map(base => annotationNamed(project, base, 'CallSuper'))
    .find(Boolean);
  return tag && { member, name, fn, body, bases, tag };
}

export function overridesIn(project: Project, file: ts.SourceFile): Override[] {
  return nodesOf(file, ts.SyntaxKind.ClassDeclaration, ts.SyntaxKind.ClassExpression)
    .filter(owner => heritageOf(owner, ExtendsKeyword).length > 0)
    .flatMap(({ members }) => members.flatMap(member => overrideOf(project, member) ?? []));
}
