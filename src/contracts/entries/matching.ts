import ts from 'typescript';
import { oncePerProject, perProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { holderOf, parametersOf } from '../../syntax/declarations.js';
import { addTo } from '../../syntax/lists.js';
import { nameOf } from '../../syntax/names.js';
import { perObject } from '../../syntax/node-cache.js';
import { scanComment, type Tag } from '../../tags/comment-scanner.js';
import { isValueTag } from '../../tags/tag-names.js';
import { catalogEntriesNamed, userEntriesOf, type Entry } from './entries.js';
import { declarationsOfEntry } from './resolution.js';

/* Finds the tags that the catalog and the settings give to a declaration. */

export interface ExternalTag extends Tag {
  readonly entry: Entry;
}

interface EntryTags {
  readonly own: readonly ExternalTag[];
  /** By the parameter's position or name. */
  readonly byParameter: ReadonlyMap<string, readonly ExternalTag[]>;
}

export const tagsOfEntry = perObject((entry: Entry): EntryTags => {
  const parse = (text: string): ExternalTag[] => scanComment(text).tags.map(tag => ({ ...tag, entry }));
  const byParameter = new Map(Object.entries(entry.params ?? {}).map(([key, text]) => [key, parse(text)]));
  const own: ExternalTag[] = [];
  for (const tag of parse(entry.tags ?? '')) {
    const { subject } = tag;
    if (subject.kind === 'param') addTo(byParameter, subject.name, tag);
    else own.push(tag);
  }
  return { own, byParameter };
});

/** Typings declare `Map$1`, `try_` or `_void` where the name that they export is taken, or is a keyword. */
const RENAMED = /^_|_$|\$\d+$/;
const CONSTRUCTOR_OR_RENAMED = new RegExp(`Constructor$|${RENAMED.source}`);

/** The names under which an entry may know a declaration. A call or construct signature goes by its owner's. */
export function entryNamesOf(declaration: ts.Node): (string | undefined)[] {
  const isNameless =
    ts.isConstructorDeclaration(declaration) ||
    ts.isConstructSignatureDeclaration(declaration) ||
    ts.isCallSignatureDeclaration(declaration);
  const { parent } = declaration;
  const owner = isNameless && (ts.isTypeLiteralNode(parent) ? parent.parent : parent);
  const name = nameOf(owner || (holderOf(declaration) ?? declaration));
  const plain = name?.replace(isNameless ? CONSTRUCTOR_OR_RENAMED : RENAMED, '');
  return plain === name ? [name] : [name, plain];
}

function catalogCandidates(project: Project, declaration: ts.Node): Entry[] {
  if (!declaration.getSourceFile().isDeclarationFile) return [];
  return [...new Set(entryNamesOf(declaration).flatMap(name => catalogEntriesNamed(project, name)))];
}

/** A user's entry may use the name under which a module re-exports a declaration, so all are resolved. */
const userEntriesByDeclaration = oncePerProject((project, entries: readonly Entry[]) => {
  const byDeclaration = new Map<ts.Node, Entry[]>();
  for (const entry of entries) {
    for (const declaration of declarationsOfEntry(project, entry)) {
      addTo(byDeclaration, declaration, entry);
    }
  }
  return byDeclaration;
});

const entriesOn = perProject((project, declaration: ts.Node): readonly Entry[] => {
  const targets = [declaration, holderOf(declaration) ?? []].flat();
  const fromCatalog = catalogCandidates(project, declaration).filter(
    entry => !entry.when && targets.some(target => declarationsOfEntry(project, entry).has(target)),
  );
  const fromUser = userEntriesByDeclaration(project, userEntriesOf(project.settings));
  return [...fromCatalog, ...new Set(targets.flatMap(target => fromUser.get(target) ?? []))];
}, []);

function tagsOfEntriesOn(project: Project, declaration: ts.Node): readonly ExternalTag[] {
  if (!ts.isParameter(declaration)) return entriesOn(project, declaration).flatMap(entry => tagsOfEntry(entry).own);
  const position = parametersOf(declaration.parent).indexOf(declaration);
  const asParameter = entriesOn(project, declaration.parent).flatMap(entry => {
    const { byParameter } = tagsOfEntry(entry);
    return [String(position), nameOf(declaration) ?? ''].flatMap(key => byParameter.get(key) ?? []);
  });
  // A parameter property can be named as a member too.
  return [...asParameter, ...entriesOn(project, declaration).flatMap(entry => tagsOfEntry(entry).own)];
}

/** What the user states about a value replaces what the catalog does, so that one entry can be overruled. */
export function externalTagsOn(project: Project, declaration: ts.Node): readonly ExternalTag[] {
  const tags = tagsOfEntriesOn(project, declaration);
  const isOverruled = tags.some(({ name, entry }) => isValueTag(name) && !entry.platform);
  return isOverruled ? tags.filter(({ name, entry }) => !isValueTag(name) || !entry.platform) : tags;
}
