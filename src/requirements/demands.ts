import ts from 'typescript';
import { mayUse } from '../flow/shortcuts.js';
import { unlessTooDeep, type Project } from '../project/project.js';
import { contains } from '../syntax/walk.js';
import { statedAround, type RequirementKind, type Stated } from './stated.js';
import { usesIn, type Use } from './uses.js';

/** The question that threads, permissions, API levels and restrictions share, for one use. */
export interface Demand<Kind extends RequirementKind> {
  readonly use: Use;
  /** What the used declaration states, then what each declaration around it does. */
  readonly needs: readonly (readonly Stated<Kind>[])[];
  /** What each declaration around the use states, nearest first. */
  readonly holds: readonly (readonly Stated<Kind>[])[];
}

/** A local variable or parameter is used where it is declared, under the same tags. */
function isLocal(declaration: ts.Node, use: ts.Node): boolean {
  const scope = ts.findAncestor(declaration.parent, ts.isFunctionLike);
  const isPlain = ts.isParameter(declaration) || ts.isBindingElement(declaration);
  return isPlain && scope?.getSourceFile() === use.getSourceFile() && contains(scope, use);
}

function needsOf<Kind extends RequirementKind>(
  project: Project,
  { declaration, signature, name }: Use,
  kind: Kind,
): Stated<Kind>[][] {
  if (isLocal(declaration, name)) return [];
  const isBehind =
    signature && signature !== declaration && (ts.isConstructorDeclaration(signature) || kind !== 'restriction');
  const behind = isBehind ? statedAround(project, signature, kind) : [];
  const named = statedAround(project, declaration, kind);
  return named[0]?.[0]?.carrier === declaration && !ts.isClassLike(declaration)
    ? [...named, ...behind]
    : [...behind, ...named];
}

const NO_USES: readonly Use[] = [];

/** The uses in a file that need something of one kind, each with what its context holds. */
export function demandsIn<Kind extends RequirementKind>(
  project: Project,
  file: ts.SourceFile,
  kind: Kind,
): Demand<Kind>[] {
  const uses = mayUse(project, kind === 'thread' ? 'thread' : 'requirement')
    ? (unlessTooDeep(usesIn, project, file) ?? NO_USES)
    : NO_USES;
  return uses.flatMap(use => {
    const needs = needsOf(project, use, kind);
    return needs.length > 0 ? [{ use, needs, holds: statedAround(project, use.name.parent, kind) }] : [];
  });
}

/** Leaves out a finding whose use only reads from the use of another: `Modern` is at fault in `Modern.run()`, once. */
export function outermostOnly<Finding extends { readonly use: Use }>(findings: readonly Finding[]): Finding[] {
  const objects = new Set<ts.Node>();
  for (const { use } of findings) {
    const { parent } = use.name;
    if (ts.isPropertyAccessExpression(parent) && parent.name === use.name) objects.add(parent.expression);
  }
  return findings.filter(
    ({ use: { name } }) =>
      !objects.has(name) &&
      !(ts.isPropertyAccessExpression(name.parent) && name.parent.name === name && objects.has(name.parent)),
  );
}
