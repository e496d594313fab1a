import ts from 'typescript';
import { annotationNamed, type Annotation } from '../annotations/annotation.js';
import { heritageOf, overriddenBy } from '../annotations/inheritance.js';
import { perProject, type Project } from '../project/project.js';
import { bodyOf, hasModifier, signatureIn } from '../syntax/declarations.js';
import { nameOf } from '../syntax/names.js';
import { unwrap } from '../syntax/wrappers.js';
import { nodesOf } from './file-nodes.js';
import { mayHaveTag } from './shortcuts.js';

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

/** A getter overrides a getter, and a setter a setter. */
function basesOf(project: Project, member: ts.Node): ts.Declaration[] {
  const isOtherAccessor = (base: ts.Node): boolean =>
    ts.isAccessor(base) && ts.isAccessor(member) && base.kind !== member.kind;
  return overriddenBy(project, member, ExtendsKeyword).filter(base => !isOtherAccessor(base));
}

/** An abstract member has no body to call, and a field is not on the prototype, where `super` looks. */
function isReachable(base: ts.Node): boolean {
  const isField =
    ts.isPropertyDeclaration(base) && !hasModifier(base, ts.ModifierFlags.Static | ts.ModifierFlags.Accessor);
  return !isField && !hasModifier(base, ts.ModifierFlags.Abstract);
}

const tagAtOrAbove: (project: Project, member: ts.Node) => Annotation | undefined = perProject(
  (project, member: ts.Node) => {
    const own = isReachable(member) ? annotationNamed(project, member, 'CallSuper') : undefined;
    return (
      own ??
      basesOf(project, member)
        .map(base => tagAtOrAbove(project, base))
        .find(Boolean)
    );
  },
  undefined,
);

function overrideOf(project: Project, member: ts.ClassElement): Override | undefined {
  const { name } = member;
  const fn = name && (ts.isPropertyDeclaration(member) ? signatureOfValue(member) : signatureIn(member));
  const body = fn && bodyOf(fn);
  if (!name || !fn || !body || !mayHaveTag(project, 'super', nameOf(member))) return undefined;
  const bases = basesOf(project, member);
  const tag = bases.some(isReachable) ? bases.map(base => tagAtOrAbove(project, base)).find(Boolean) : undefined;
  return tag && { member, name, fn, body, bases, tag };
}

function signatureOfValue({ initializer }: ts.PropertyDeclaration): ts.SignatureDeclaration | undefined {
  const value = initializer && unwrap(initializer);
  return value && (ts.isArrowFunction(value) || ts.isFunctionExpression(value)) ? value : undefined;
}

export const overridesIn = perProject((project, file: ts.SourceFile): readonly Override[] => {
  const classes = nodesOf(file, ts.SyntaxKind.ClassDeclaration, ts.SyntaxKind.ClassExpression);
  return classes
    .filter(owner => heritageOf(owner, ExtendsKeyword).length > 0)
    .flatMap(({ members }) => members.flatMap(member => overrideOf(project, member) ?? []));
}, []);
