import ts from 'typescript';
import { lastNameOfEntry, userEntriesOf } from '../contracts/entries/entries.js';
import { tagsOfEntry } from '../contracts/entries/matching.js';
import { declarationsOfEntry } from '../contracts/entries/resolution.js';
import { inventoryOf } from '../contracts/inventory.js';
import { untaggedQueriesOf } from '../contracts/untagged-enums.js';
import { oncePerProject } from '../project/cache.js';
import type { Project, Topic } from '../project/project.js';
import { filesOutsidePlatform } from '../symbols/origins.js';
import { enclosingFunction, isAssignment, signatureIn, writtenTypeOf } from '../syntax/declarations.js';
import { nameOf } from '../syntax/names.js';
import { walk } from '../syntax/walk.js';
import { isJavaScript } from '../syntax/wrappers.js';
import type { Tag } from '../tags/comment-scanner.js';
import type { DocTag } from '../tags/doc-tags.js';
import { tagsInFile } from '../tags/file-tags.js';
import { isBorrowed, isValueTag, TAG_SPECS, type TagName } from '../tags/tag-names.js';
import { targetsOf } from '../tags/tag-targets.js';
import { candidatesNamed } from './members.js';
import type { Question } from './search.js';

/** Declarations, and the names of those that are reached after a dot. */
type Marked = Set<Question | undefined>;

/** Where the user's tags and entries of one topic stand. */
export interface Names {
  readonly all: Marked;
  /** Functions and classes whose contract is about their calls, and not in what those give. */
  readonly callables: Marked;
  /** Types, and what holds or returns a value that takes its contract along. */
  readonly holders: Marked;
  /** False if each tag is on a plain number or string, so that only the declaration itself can lead to it. */
  travels: boolean;
  /** False if no tag is on a result, or on a type or property that a result may be declared with. */
  reachesResults: boolean;
}

export function isAbout(topic: Topic, name: TagName): boolean {
  const { family } = TAG_SPECS[name];
  if (topic === 'argument' || topic === 'store') return isValueTag(name);
  // No comparison is wrong because of a range or a size.
  if (topic === 'reading') return isValueTag(name) && !isBorrowed(name) && !/Range|Size/.test(name);
  return family === topic || (topic === 'requirement' && family === 'thread');
}

/** What a comment's tags may be about: a tag on a class, a namespace or a file covers all that is declared inside. */
function declarationsUnder(root: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  for (const start of [root, ...(isJavaScript(root) ? root.getChildren().filter(ts.isJSDoc) : [])]) {
    walk(start, node => {
      const isInFunction = node !== root && ts.isParameter(node) && !node.modifiers;
      if (('name' in node || isAssignment(node)) && !isInFunction) found.push(node);
      return !ts.isBlock(node);
    });
  }
  return found;
}

/** The declarations whose type a node is part of. A named member goes by its own name. */
function declarationsAround(start: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  for (let node = start; !ts.isSourceFile(node) && !ts.isBlock(node) && !ts.isModuleBlock(node); node = node.parent) {
    if ('name' in node || isAssignment(node) || ts.isFunctionLike(node)) found.push(node);
    // JavaScript declares by assigning, and the checker may take either the whole or its target for the declaration.
    if (isAssignment(node) && isJavaScript(node)) found.push(node.left);
    if ((ts.isClassLike(node.parent) || ts.isInterfaceDeclaration(node.parent)) && nameOf(node) !== undefined) break;
  }
  return found;
}

/** `export default function () {}` goes by `default`. */
export function nameOrDefault(declaration: ts.Node): string | undefined {
  const isDefault = ts.isExportAssignment(declaration) || (ts.isDeclarationStatement(declaration) && !declaration.name);
  return isDefault ? 'default' : nameOf(declaration);
}

export function isLocal(declaration: ts.Node): boolean {
  if (ts.isParameter(declaration)) return !declaration.modifiers;
  const isScoped =
    ts.isVariableDeclaration(declaration) || ts.isFunctionDeclaration(declaration) || ts.isBindingElement(declaration);
  return isScoped && enclosingFunction(declaration) !== undefined;
}

function add(names: Names, topic: Topic, root: ts.Node, isAboutCalls: boolean): void {
  names.reachesResults ||= !isAboutCalls;
  for (const declaration of [...declarationsUnder(root), ...declarationsAround(root)]) {
    const kind = writtenTypeOf(declaration)?.kind;
    const isType =
      ts.isTypeAliasDeclaration(declaration) || ts.isJSDocTypedefTag(declaration) || ts.isJSDocCallbackTag(declaration);
    const isCallable =
      !isType && (signatureIn(declaration) !== undefined || (ts.isClassLike(declaration) && declaration !== root));
    // A number that is passed on loses its constraint, but what is read from it is still compared.
    const isPlain =
      !isType && topic !== 'reading' && (kind === ts.SyntaxKind.NumberKeyword || kind === ts.SyntaxKind.StringKeyword);
    for (const key of [declaration, ...(isLocal(declaration) ? [] : [nameOrDefault(declaration) ?? declaration])]) {
      names.all.add(key);
      if (isCallable) names.callables.add(key);
      if (!isPlain && !(isCallable && isAboutCalls)) names.holders.add(key);
    }
    if (declaration === root || !ts.isParameter(root)) names.travels ||= !isPlain || isCallable;
  }
}

/** A tag on a `@param` line is about that parameter, and one on what Vue leaves of `export` about the type after it. */
function rootsOfTag(tag: DocTag): readonly ts.Node[] {
  const isAtExport = ts.isEmptyStatement(tag.comment.host);
  const targets = tag.subject.kind === 'param' || isAtExport ? targetsOf(tag) : undefined;
  return targets && 'declarations' in targets && (isAtExport || targets.declarations.every(ts.isParameter))
    ? targets.declarations
    : [rootOfTag(tag)];
}

function rootOfTag({ comment: { host }, subject }: DocTag): ts.Node {
  if (subject.kind === 'file') return host.getSourceFile();
  return ts.isMemberName(host) || ts.isModifier(host) ? host.parent : host;
}

/** A parameter property inherits from the member of its name, and so passes a contract on to its constructor. */
function addParameterProperties(project: Project, names: Names): void {
  const members = [...names.all].flatMap(name => (typeof name === 'string' ? candidatesNamed(project, name) : []));
  for (const member of members) {
    const owner = ts.isParameter(member) ? member.parent.parent : undefined;
    if (owner && ts.isClassLike(owner) && owner.heritageClauses) add(names, 'store', member, true);
  }
}

const namesOf = oncePerProject((project, topic: Topic): Names => {
  const names: Names = {
    all: new Set(),
    callables: new Set(),
    holders: new Set(),
    travels: false,
    reachesResults: false,
  };
  const isRead = ({ name }: Tag): boolean =>
    isAbout(topic, name) && inventoryOf(project).families.has(TAG_SPECS[name].family);
  for (const tag of filesOutsidePlatform(project).flatMap(tagsInFile).filter(isRead)) {
    for (const root of rootsOfTag(tag)) add(names, topic, root, !isValueTag(tag.name) || ts.isParameter(root));
  }
  for (const entry of userEntriesOf(project.settings)) {
    const { own, byParameter } = tagsOfEntry(entry);
    const declarations = [own, ...byParameter.values()].flat().some(isRead) ? declarationsOfEntry(project, entry) : [];
    for (const declaration of declarations) {
      names.all.add(lastNameOfEntry(entry));
      add(names, topic, declaration, !own.some(({ name }) => isValueTag(name)));
      for (const parameter of byParameter.size > 0 ? (signatureIn(declaration)?.parameters ?? []) : [])
        add(names, topic, parameter, true);
    }
  }
  if (topic === 'store' || topic === 'reading')
    for (const query of untaggedQueriesOf(project)) add(names, topic, query, false);
  if (topic === 'store') addParameterProperties(project, names);
  return names;
});

export function userNamesOf(project: Project, topic: Topic): Names {
  return namesOf(project, topic === 'argument' || topic === 'parts' ? 'store' : topic);
}

/** Whether the user has put a contract on a declaration, or on a member of its name that it may override. */
export function isAmong(marked: Marked, declaration: ts.Node): boolean {
  if (marked.size === 0) return false;
  const isMember =
    ts.isClassElement(declaration) || ts.isTypeElement(declaration) || ts.isObjectLiteralElement(declaration);
  return marked.has(declaration) || (isMember && marked.has(nameOf(declaration)));
}

/** Whether the program has an annotation of the user's on this topic. Markers are not found by name, but are values. */
export function isAnnotated(project: Project, topic: Topic): boolean {
  const isAboutValues = topic === 'argument' || topic === 'store' || topic === 'reading' || topic === 'parts';
  return userNamesOf(project, topic).all.size > 0 || (isAboutValues && inventoryOf(project).markers);
}
