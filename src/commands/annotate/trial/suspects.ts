/* Leads from a new report back to the tags that may have caused it. */
import ts from 'typescript';
import { constantOf } from '../../../constants/constant.js';
import type { Typedef } from '../../../contracts/model.js';
import { memberIndexOf } from '../../../contracts/typedef-lists.js';
import { readValueTag } from '../../../contracts/value-tags.js';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { lineageOf } from '../../../symbols/inheritance.js';
import { usesOf } from '../../../symbols/references.js';
import { initializerOf, isAssignment } from '../../../syntax/declarations.js';
import { addTo, closureOf } from '../../../syntax/lists.js';
import { isAccess } from '../../../syntax/names.js';
import { walk } from '../../../syntax/walk.js';
import { tagsInFile } from '../../../tags/file-tags.js';
import { targetsOf } from '../../../tags/tag-targets.js';
import { aliasesOf, declarationReadBy } from '../evidence/places.js';
import type { Tagging } from '../proposal.js';
import { taggingAt, type Layout } from './version.js';

/** The taggings by what they became in a program: tags, constraints and declarations. */
export type Traces = ReadonlyMap<object, readonly Tagging[]>;

export const tracesIn = oncePerProject((project, layout: Layout): Traces => {
  const traces = new Map<object, Tagging[]>();
  for (const file of [...layout.keys()].flatMap(name => project.program.getSourceFile(name) ?? [])) {
    for (const tag of tagsInFile(file)) {
      const [tagging, targets] = [taggingAt(layout, file, tag.pos), targetsOf(tag)];
      if (!tagging || 'problem' in targets) continue;
      const { meaning } = readValueTag(project, tag);
      for (const trace of [tag, meaning ?? [], ...targets.declarations].flat()) addTo(traces, trace, tagging);
    }
  }
  return traces;
});

function readsIn(root: ts.Node): ts.Expression[] {
  const reads: ts.Expression[] = [];
  walk(root, node => {
    if (ts.isIdentifier(node) || isAccess(node) || ts.isCallExpression(node)) reads.push(node);
    return !ts.isFunctionLike(node) && !ts.isTypeNode(node);
  });
  return reads;
}

/** The expressions that a variable is given. */
function sourcesOf(project: Project, variable: ts.Node | undefined): ts.Node[] {
  if (!variable || !(ts.isVariableDeclaration(variable) || ts.isParameter(variable))) return [];
  const stores = usesOf(project, variable).flatMap(use =>
    isAssignment(use.parent) && use.parent.left === use ? use.parent.right : [],
  );
  return [initializerOf(variable) ?? [], ...stores].flat();
}

/** The taggings of the places that some code reads, also through variables, or else of the constants that it names. */
export function suspectsAt(project: Project, traces: Traces, node: ts.Node): Tagging[] {
  const reads = closureOf(readsIn(node), read => sourcesOf(project, declarationReadBy(project, read)).flatMap(readsIn));
  const taggingsOf = (keys: readonly object[]): Tagging[] => [...new Set(keys.flatMap(key => traces.get(key) ?? []))];
  const places = reads.flatMap(read =>
    constantOf(project, read)?.value === undefined ? (declarationReadBy(project, read) ?? []) : [],
  );
  const declarations = places.flatMap(place => lineageOf(project, place));
  const direct = taggingsOf([...declarations, ...declarations.flatMap(place => aliasesOf(project, place))]);
  if (direct.length > 0) return direct;
  const roots = reads.flatMap(read => constantOf(project, read)?.root ?? []);
  const listsOne = (trace: object): boolean =>
    isTypedef(trace) && roots.some(root => memberIndexOf(trace).byRoot.has(root));
  return taggingsOf([...traces.keys()].filter(listsOne));
}

function isTypedef(trace: object): trace is Typedef {
  return 'kind' in trace && trace.kind === 'typedef';
}
