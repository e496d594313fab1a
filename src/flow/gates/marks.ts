import ts from 'typescript';
import { tagsInFile } from '../../annotations/file-annotations.js';
import { TAG_SPECS } from '../../annotations/tag-names.js';
import { bodyOf, hasModifier, writtenTypeOf } from '../../syntax/declarations.js';
import { firstIndexFrom } from '../../syntax/lists.js';
import { nameOf } from '../../syntax/names.js';
import { perObject } from '../../syntax/node-cache.js';
import { walk } from '../../syntax/walk.js';

/* A mark is a place in a file's text that has a tag, or that names a type with a constraint in it. */

export type Marks = readonly { readonly pos: number }[];

/** The names through which a constraint can reach other code. */
export interface Names {
  /** Members and top-level declarations whose own comment or type has a constraint. */
  readonly values: Set<string>;
  /** Types that give a constraint to whatever is declared with them. */
  readonly types: Set<string>;
  /** Types with a constrained member, which `Owner[Key]` can pick. */
  readonly owners: Set<string>;
}

/** Among the types, this says that some module's default export is one. */
export const DEFAULT = 'default';

export function noNames(): Names {
  return { values: new Set(), types: new Set(), owners: new Set() };
}

export function isMarkedBetween(marks: Marks, pos: number, end: number): boolean {
  return (marks[firstIndexFrom(marks, pos)]?.pos ?? Infinity) < end;
}

function membersOf(node: ts.Node): ts.NodeArray<ts.Node> | undefined {
  if (ts.isTypeAliasDeclaration(node)) return ts.isTypeLiteralNode(node.type) ? node.type.members : undefined;
  return ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isEnumDeclaration(node)
    ? node.members
    : undefined;
}

/** Whether a declaration's comment or type has a mark. A type's named members answer for themselves. */
export function isDeclarationMarked(marks: Marks, node: ts.Node): boolean {
  const statement =
    ts.isVariableDeclaration(node) && ts.isVariableStatement(node.parent.parent) ? node.parent.parent : undefined;
  if (statement && isMarkedBetween(marks, statement.pos, statement.declarationList.declarations.pos)) return true;
  if (!isMarkedBetween(marks, node.pos, node.end)) return false;
  const members = membersOf(node);
  if (members)
    return (
      isMarkedBetween(marks, node.pos, members.pos) ||
      members.some(member => !('name' in member && member.name) && isDeclarationMarked(marks, member))
    );
  const inside = ts.isModuleDeclaration(node)
    ? node.body
    : writtenTypeOf(node) || ts.isConstructorDeclaration(node)
      ? bodyOf(node)
      : undefined;
  return isMarkedBetween(marks, node.pos, inside?.pos ?? node.end);
}

function declaresType(node: ts.Node): boolean {
  return (
    membersOf(node) !== undefined ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isTypeParameterDeclaration(node) ||
    ts.isImportSpecifier(node) ||
    ts.isExportSpecifier(node) ||
    ts.isImportEqualsDeclaration(node)
  );
}

/** Other code can name a member or a top-level declaration. A local is found through its symbol. */
function isReachableByName(node: ts.Node): boolean {
  if (ts.isParameter(node)) return node.modifiers !== undefined;
  const isLocal =
    (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) && ts.findAncestor(node, ts.isFunctionLike);
  return !isLocal;
}

const JSDOC_NAME = /@(typedef|callback|prop|property|param)\b[^@]*?(?:\}|(?<=callback|typedef))\s+\[?([^\s=\]{*]+)/g;

/** What JSDoc declares in a marked comment of a JavaScript file. */
function addJSDocNames(names: Names, comment: string): void {
  for (const [, tag = '', name = ''] of comment.matchAll(JSDOC_NAME)) {
    if (!tag.startsWith('p')) names.types.add(name);
    else if (tag !== 'param' || name.includes('.')) names.values.add(name.slice(name.lastIndexOf('.') + 1));
  }
}

function addNames(names: Names, marks: Marks, node: ts.Node): void {
  const declaration = ts.isExpressionStatement(node) ? node.expression : node;
  const name = 'name' in declaration || ts.isBinaryExpression(declaration) ? nameOf(declaration) : undefined;
  const members = membersOf(node);
  if (name !== undefined && members) names.owners.add(name);
  if (ts.isPropertyAccessExpression(node) || !isDeclarationMarked(marks, node)) return;
  if (ts.isExportAssignment(node) || (declaresType(node) && hasModifier(node, ts.ModifierFlags.Default)))
    names.types.add(DEFAULT);
  if (name !== undefined && isReachableByName(node)) names.values.add(name);
  if (name !== undefined && declaresType(node)) names.types.add(name);
  // A tag on a class or an interface can be about its methods.
  if (members && isMarkedBetween(marks, node.pos, node.getStart())) {
    for (const member of members) names.values.add(nameOf(member) ?? '');
  }
}

function namesAt(file: ts.SourceFile, marks: Marks): Names {
  const names = noNames();
  walk(file, node => {
    const isInList = ts.isVariableDeclarationList(node) || ts.isVariableDeclaration(node);
    if (!isInList && !isMarkedBetween(marks, node.pos, node.end)) return false;
    if (node === file) return true;
    addNames(names, marks, node);
    const isCommented = node.flags & ts.NodeFlags.JavaScriptFile && isMarkedBetween(marks, node.pos, node.getStart());
    if (isCommented) addJSDocNames(names, file.text.slice(node.pos, node.getStart()));
    return true;
  });
  return names;
}

/** How a file can name what another declares: as a type, as `Owner[Key]`, or as `typeof value`. */
const wordsOf = perObject(({ text }: ts.SourceFile): Names => ({
  types: new Set(text.match(/[A-Z][\w$]*/g)),
  owners: new Set(text.match(/[A-Z][\w$]*(?=\[[^\]\d])/g)),
  values: new Set(
    text
      .match(/typeof [\w$.]+(?![\w$.]| [!=]=)/g)
      ?.map(query => query.slice(Math.max(query.lastIndexOf('.'), 'typeof'.length) + 1)),
  ),
}));

function common(a: ReadonlySet<string>, b: ReadonlySet<string>): string[] {
  return a.size <= b.size ? [...a].filter(word => b.has(word)) : common(b, a);
}

/** These two are also everyday words. */
const EVERYDAY_MARKER = /^(Size|Kind)$/;

/** What to search a file for. `unusual` are the names of types that do not start with a capital or are not ASCII. */
function needlesIn(file: ts.SourceFile, known: Names, unusual: readonly string[]): string[] {
  const words = wordsOf(file);
  const escape = (name: string): string => name.replace(/[^\w\x80-\uffff]/g, '\\$&');
  return [
    ...[...common(words.types, known.types), ...unusual.filter(name => file.text.includes(name))].map(
      name => `${escape(name)}${EVERYDAY_MARKER.test(name) ? '(?=<| as )' : '(?![\\w$])'}`,
    ),
    ...common(words.owners, known.owners).map(name => `${escape(name)}\\[(?!\\])`),
    ...common(words.values, known.values).map(name => `typeof [\\w$.]*?${escape(name)}(?![\\w$])`),
  ].sort();
}

export interface MarkedFile {
  readonly marks: Marks;
  readonly names: Names;
}

const MARKING_FAMILIES = new Set(['value', 'nullness', 'result', 'super']);

/** By what was searched for, which an edit elsewhere seldom changes. So an edit rereads the edited file alone. */
const readingsOf = perObject<ts.SourceFile, Map<string, MarkedFile | undefined>>(() => new Map());
const MAX_READINGS = 16;

export function markFile(file: ts.SourceFile, known: Names, unusual: readonly string[]): MarkedFile | undefined {
  const pattern = needlesIn(file, known, unusual).join('|');
  const readings = readingsOf(file);
  if (readings.has(pattern)) return readings.get(pattern);
  const tags = tagsInFile(file).filter(({ name }) => MARKING_FAMILIES.has(TAG_SPECS[name].family));
  const mentions = pattern === '' ? [] : [...file.text.matchAll(new RegExp(`(?<![\\w$])(?:${pattern})`, 'g'))];
  const marks = [...tags.map(({ pos }) => pos), ...mentions.map(({ index }) => index)]
    .sort((a, b) => a - b)
    .map(pos => ({ pos }));
  if (readings.size >= MAX_READINGS) readings.clear();
  readings.set(pattern, marks.length > 0 ? { marks, names: namesAt(file, marks) } : undefined);
  return readings.get(pattern);
}

/** The names under which a file imports default exports. */
export const defaultImportsIn = perObject((file: ts.SourceFile): readonly ts.Identifier[] =>
  file.statements.flatMap(statement => (ts.isImportDeclaration(statement) ? (statement.importClause?.name ?? []) : [])),
);
