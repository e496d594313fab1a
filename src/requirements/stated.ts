import ts from 'typescript';
import { annotationsOn, type Annotation } from '../annotations/annotation.js';
import { annotationsFrom, lineageOf, ownerOf } from '../annotations/inheritance.js';
import { readRequirementTag, type Requirement } from '../annotations/requirement-tags.js';
import type { Project } from '../project/project.js';
import { holderOf } from '../syntax/declarations.js';

export type RequirementKind = Requirement['kind'];
export type RequirementOf<Kind extends RequirementKind> = Extract<Requirement, { kind: Kind }>;

/** A requirement, with the tag that states it and the declaration that the tag is on. */
export type Stated<Kind extends RequirementKind> = RequirementOf<Kind> & {
  readonly tag: Annotation;
  readonly carrier: ts.Node;
};

function statedBy<Kind extends RequirementKind>(
  project: Project,
  annotations: readonly Annotation[],
  carrier: ts.Node,
  kind: Kind,
): Stated<Kind>[] {
  return annotations.flatMap(tag => {
    const { meaning } = readRequirementTag(project, tag);
    return meaning?.kind === kind ? [{ ...(meaning as RequirementOf<Kind>), tag, carrier }] : [];
  });
}

function isMember(node: ts.Node): boolean {
  return ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);
}

/** A declaration's own requirements, or else those of what it overrides, or else those of the classes of either. */
export function statedOn<Kind extends RequirementKind>(
  project: Project,
  declaration: ts.Node,
  kind: Kind,
): Stated<Kind>[] {
  if (ts.isSourceFile(declaration)) return statedBy(project, annotationsOn(project, declaration), declaration, kind);
  // What an override may be used for is its own business. The thread that it is called on is not.
  const lineage =
    kind === 'thread' || kind === 'permission'
      ? lineageOf(project, declaration)
      : lineageOf(project, declaration).filter(
          source => source === declaration || source.parent === declaration.parent,
        );
  for (const source of lineage) {
    const own = statedBy(project, annotationsFrom(project, source, declaration), source, kind);
    const member = holderOf(source) ?? source;
    const owner = own.length === 0 && kind === 'thread' && isMember(member) ? ownerOf(member) : undefined;
    const found = owner ? statedBy(project, annotationsOn(project, owner), owner, kind) : own;
    if (found.length > 0) return found;
  }
  return [];
}

function canCarry(node: ts.Node): boolean {
  return (
    ts.isFunctionLike(node) ||
    ts.isClassLike(node) ||
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isEnumMember(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isSourceFile(node)
  );
}

/** The requirements of a node and of each declaration around it, nearest first. Those with none are left out. */
export function statedAround<Kind extends RequirementKind>(
  project: Project,
  start: ts.Node,
  kind: Kind,
): Stated<Kind>[][] {
  const levels: Stated<Kind>[][] = [];
  ts.findAncestor(start, node => {
    const stated = canCarry(node) || (node === start && ts.isParameter(node)) ? statedOn(project, node, kind) : [];
    if (stated.length > 0) levels.push(stated);
    return false;
  });
  return levels;
}
