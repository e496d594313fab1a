import ts from 'typescript';
import { lastNameOfEntry, userEntriesOf } from '../../annotations/external/entries.js';
import { entryNamesOf } from '../../annotations/external/matching.js';
import { declarationsOfEntry } from '../../annotations/external/resolution.js';
import { MARKER_NAMES } from '../../annotations/markers.js';
import { usageOf } from '../../annotations/usage.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { symbolOf } from '../../symbols/names.js';
import { filesOutsidePlatform } from '../../symbols/origins.js';
import { nameOf } from '../../syntax/names.js';
import { DEFAULT, defaultImportsIn, isDeclarationMarked, markFile, noNames, type Marks, type Names } from './marks.js';

/** How far the user's annotations reach by name, through aliases, imports and the types built from them. */
export interface Reach {
  readonly names: ReadonlySet<string>;
  readonly marks: ReadonlyMap<ts.SourceFile, Marks>;
  /** True where the search was given up, and anything may be constrained. */
  readonly isEverywhere: boolean;
}

const EVERYWHERE: Reach = { names: new Set(), marks: new Map(), isEverywhere: true };

/** Each round follows one more alias. */
const MAX_ROUNDS = 24;

function namesOfEntries(project: Project): Names {
  const names = noNames();
  for (const entry of userEntriesOf(project.settings)) {
    for (const declaration of declarationsOfEntry(project, entry)) {
      const isType =
        ts.isTypeAliasDeclaration(declaration) ||
        ts.isClassLike(declaration) ||
        ts.isInterfaceDeclaration(declaration) ||
        ts.isEnumDeclaration(declaration);
      const own = [lastNameOfEntry(entry), ...entryNamesOf(declaration)];
      const members = isType && 'members' in declaration ? declaration.members.map(nameOf) : [];
      for (const name of [...own, ...members]) if (name !== undefined) names.values.add(name);
      for (const name of isType ? own : []) if (name !== undefined) names.types.add(name);
    }
  }
  return names;
}

function isMarkedIn(marks: ReadonlyMap<ts.SourceFile, Marks>, declaration: ts.Node): boolean {
  return isDeclarationMarked(marks.get(declaration.getSourceFile()) ?? [], declaration);
}

function sizeOf({ values, types, owners }: Names): number {
  return values.size + types.size + owners.size;
}

export const reachOf = oncePerProject((project): Reach => {
  const known = namesOfEntries(project);
  for (const marker of usageOf(project).markers ? MARKER_NAMES : []) known.types.add(marker);
  const files = filesOutsidePlatform(project);
  const marks = new Map<ts.SourceFile, Marks>();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const before = sizeOf(known);
    const unusual = [...known.types].filter(name => name !== DEFAULT && !/^[A-Z][\w$]*$/.test(name));
    const found = files.map(file => [file, markFile(file, known, unusual)] as const);
    for (const [file, marked] of found) {
      if (!marked) continue;
      marks.set(file, marked.marks);
      for (const kind of ['values', 'types', 'owners'] as const)
        for (const name of marked.names[kind]) known[kind].add(name);
    }
    // A default export has no name to search for, so the checker says which imports lead to a marked one.
    for (const name of known.types.has(DEFAULT) ? files.flatMap(defaultImportsIn) : []) {
      if (symbolOf(project, name)?.declarations?.some(declaration => isMarkedIn(marks, declaration)))
        known.types.add(name.text);
    }
    if (sizeOf(known) === before) return { names: known.values, marks, isEverywhere: false };
  }
  return EVERYWHERE;
});
