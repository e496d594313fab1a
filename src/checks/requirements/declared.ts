import ts from 'typescript';
import { annotationsFrom, annotationsOn, type Annotation } from '../../contracts/annotation.js';
import { readRequirementTag, type Requirement } from '../../contracts/requirement-tags.js';
import type { Project } from '../../project/project.js';
import { isOtherAccessor, lineageOf } from '../../symbols/inheritance.js';
import { holderOf, ownerOf } from '../../syntax/declarations.js';

/* The requirements that a declaration states or inherits, and those that the code around a node is under. */

export type RequirementKind = Requirement['kind'];
type RequirementOf<Kind extends RequirementKind> = Extract<Requirement, { kind: Kind }>;

/** A requirement, with the tag that states it and the declaration that the tag is on. */
export type Declared<Kind extends RequirementKind> = RequirementOf<Kind> & {
  readonly tag: Annotation;
  readonly carrier: ts.Node;
};

/** The requirements of several declarations, one inside the other, nearest first. Those with none are left out. */
export type Layers<Kind extends RequirementKind> = readonly (readonly Declared<Kind>[])[];

function declaredBy<Kind extends RequirementKind>(
  project: Project,
  annotations: readonly Annotation[],
  carrier: ts.Node,
  kind: Kind,
): Declared<Kind>[] {
  return annotations.flatMap(tag => {
    const { meaning } = readRequirementTag(project, tag);
    return meaning?.kind === kind ? [{ ...(meaning as RequirementOf<Kind>), tag, carrier }] : [];
  });
}

function isMember(node: ts.Node): boolean {
  return ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);
}

/** A setter may be for tests alone while anyone reads the getter, so the two share no requirement. */
function sourcesOf(project: Project, declaration: ts.Node): readonly ts.Node[] {
  const lineage = ts.isSourceFile(declaration) ? [declaration] : lineageOf(project, declaration);
  return lineage.filter(source => !isOtherAccessor(source, declaration));
}

/** A declaration's own requirements, or else those of what it overrides or implements. */
export function declaredOn<Kind extends RequirementKind>(
  project: Project,
  declaration: ts.Node,
  kind: Kind,
): Declared<Kind>[] {
  const sources = sourcesOf(project, declaration);
  const own = sources.map(source => declaredBy(project, annotationsFrom(project, source, declaration), source, kind));
  // An override is called where the method that it replaces was, so the thread of that one's class carries over too.
  const members = kind === 'thread' ? sources.map(source => holderOf(source) ?? source).filter(isMember) : [];
  const ofOwners = members.map(ownerOf).map(owner => declaredBy(project, annotationsOn(project, owner), owner, kind));
  return [...own, ...ofOwners].find(found => found.length > 0) ?? [];
}

function canCarry(node: ts.Node): boolean {
  return (
    ts.isFunctionLike(node) ||
    ts.isClassLike(node) ||
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isExportAssignment(node) ||
    ts.isSourceFile(node)
  );
}

/** The requirements of a declaration and of each one around it, up to the first that `isBeyond` says is not about it. */
export function declaredAround<Kind extends RequirementKind>(
  project: Project,
  declaration: ts.Node,
  kind: Kind,
  isBeyond: (outer: ts.Node) => boolean = () => false,
): Layers<Kind> {
  const carriers = [declaration];
  // A parameter property belongs to the class, and not to the constructor.
  const start = ts.isParameter(declaration) && isMember(declaration) ? declaration.parent : declaration;
  for (let node: ts.Node = start; !ts.isSourceFile(node) && !isBeyond(node.parent); node = node.parent) {
    if (canCarry(node.parent)) carriers.push(node.parent);
  }
  return carriers.map(carrier => declaredOn(project, carrier, kind)).filter(stated => stated.length > 0);
}

/** The requirements that the code around a node is under. */
export function heldAt<Kind extends RequirementKind>(project: Project, node: ts.Node, kind: Kind): Layers<Kind> {
  const nearest = ts.findAncestor(node.parent, canCarry);
  return nearest ? declaredAround(project, nearest, kind) : [];
}
