import ts from 'typescript';
import { inventoryOf } from '../contracts/inventory.js';
import { oncePerProject } from '../project/cache.js';
import type { Project, Topic } from '../project/project.js';
import { filesOutsidePlatform, providerOf } from '../symbols/origins.js';
import { wholeImportsOf } from '../symbols/references.js';
import { callOf } from '../syntax/calls.js';
import {
  enclosingFunction,
  holderOf,
  initializerOf,
  isAssignment,
  isDefaultExport,
  writtenTypeOf,
} from '../syntax/declarations.js';
import { addTo } from '../syntax/lists.js';
import { isAccess, lastNameOf, nameOf } from '../syntax/names.js';
import { isVariableUse, scopeOf } from '../syntax/references.js';
import { contains, walk } from '../syntax/walk.js';
import { isJavaScript } from '../syntax/wrappers.js';
import { declarationsBehind, hasNoWrittenType, ownMember } from './members.js';
import { mentionsIn, patternOf } from './mentions.js';
import { isLocal, userNamesOf } from './names.js';

/*
 * Where the user's tags can get to in a type, worked out from the tags forwards. Most stand on functions that are only
 * ever called, so this is a small part of a program, and the search of types can be left out for the rest.
 */

/** A `callable` spreads its contract only where it is named and not called. A `holder` does wherever it is named. */
type Role = 'callable' | 'holder';

interface Spread {
  readonly project: Project;
  /** The statements and members that name something with a contract in its type. */
  readonly regions: Set<ts.Node>;
  readonly known: Record<Role, Set<ts.Node | string>>;
  /** What is still to be looked for: a name in every file, or a local declaration in its scope. */
  readonly pending: Record<Role, (ts.Node | string)[]>;
  /** Names that were found before it was known whether their declaration holds anything. */
  readonly waiting: Map<ts.Node, ts.Node[]>;
  /** Set if a contract leaves under no name of its own, as in `export =`. */
  isLost: boolean;
}

/** Past these, the tags are taken to be everywhere. Each round searches the text of all files. */
const MAX_REGIONS = 2000;
const MAX_ROUNDS = 32;

function add({ known, pending }: Spread, role: Role, key: ts.Node | string | undefined): void {
  if (key === undefined || known[role].has(key)) return;
  known[role].add(key);
  if (typeof key === 'string' || isLocal(key)) pending[role].push(key);
}

function hold(spread: Spread, declaration: ts.Node): void {
  const name = nameOf(declaration);
  add(spread, 'holder', declaration);
  for (const waiting of spread.waiting.get(declaration)?.splice(0) ?? []) reach(spread, waiting);
  if (!isLocal(declaration)) add(spread, 'holder', name);
  if (isDefaultExport(declaration)) add(spread, 'holder', 'default');
}

/** An assignment gives its type to what it declares, as in JavaScript or on a function, and to what has no other. */
function holdTarget(spread: Spread, target: ts.Expression): void {
  const { project } = spread;
  const isMember = ts.isPropertyAccessExpression(target);
  const declarations = isMember
    ? (ownMember(project, target)?.declarations ?? [])
    : declarationsBehind(project, target);
  const isDeclaring = isJavaScript(target) || (isMember && ts.isSourceFile(target.parent.parent.parent));
  if (!isDeclaring && !declarations.some(hasNoWrittenType)) return;
  // What a module is set to has no declaration by which its importers know it.
  spread.isLost ||= lastNameOf(target) === 'exports';
  if (isAccess(target)) add(spread, 'holder', lastNameOf(target));
  else for (const declaration of declarations) hold(spread, declaration);
}

function isRegion(node: ts.Node): boolean {
  if (!ts.isClassLike(node.parent) && !ts.isInterfaceDeclaration(node.parent)) return ts.isStatement(node);
  return (
    ts.isConstructorDeclaration(node) ||
    ((ts.isClassElement(node) || ts.isTypeElement(node)) && nameOf(node) !== undefined)
  );
}

/** Follows what a region declares, assigns or returns for the code outside it, where no type is written for that. */
function leave(spread: Spread, region: ts.Node): void {
  const owner = enclosingFunction(region);
  walk(region, node => {
    const isVariable = ts.isVariableDeclaration(node) || ts.isBindingElement(node);
    const isResult = ts.isReturnStatement(node) || ts.isYieldExpression(node);
    if (isAssignment(node)) holdTarget(spread, node.left);
    else if (isVariable && !writtenTypeOf(node) && !contains(region, scopeOf(node))) hold(spread, node);
    else if (isResult && owner && enclosingFunction(node) === owner && !writtenTypeOf(owner)) reach(spread, owner);
  });
}

/** Marks the statement or member around a node, and the declarations on the way there. */
function reach(spread: Spread, start: ts.Node): void {
  let region = start;
  for (; !ts.isSourceFile(region); region = region.parent) {
    const isVariable = ts.isVariableDeclaration(region) || ts.isParameter(region);
    const type = writtenTypeOf(region);
    const isHidden =
      type !== undefined && initializerOf(region) !== undefined && !isJavaScript(region) && start.pos >= type.end;
    const isLast = isRegion(region);
    if ((isVariable || (isLast && 'name' in region)) && !isHidden) hold(spread, region);
    if (isLast) break;
  }
  if (ts.isSourceFile(region) || spread.regions.has(region)) return;
  spread.regions.add(region);
  if (ts.isConstructorDeclaration(region)) hold(spread, region.parent);
  if (ts.isExportAssignment(region)) hold(spread, region);
  spread.isLost ||= ts.isExportAssignment(region) && region.isExportEquals === true;
  leave(spread, region);
}

/** Whether a function or a class is named for what it is, and not called, declared or asked for a member. */
function isTakenAsValue(name: ts.Node): boolean {
  const { parent } = name;
  const isMemberName = isAccess(parent)
    ? parent.expression !== name
    : ts.isQualifiedName(parent) && parent.right === name;
  const whole = isMemberName ? parent : name;
  if (isAccess(whole.parent) && whole.parent.expression === whole) return lastNameOf(whole.parent) === 'bind';
  const isDeclared =
    whole === name &&
    'name' in parent &&
    parent.name === name &&
    !ts.isShorthandPropertyAssignment(parent) &&
    !ts.isBindingElement(parent);
  return !isDeclared && !callOf(whole) && !ts.isTypeReferenceNode(whole.parent);
}

/** Whether a name may refer to what is followed. A member is known by its name alone. */
function mayBeKnown({ project, known, waiting }: Spread, role: Role, name: ts.Node, word: string): boolean {
  const { parent } = name;
  const isOwn = ts.isVariableDeclaration(parent) || (ts.isParameter(parent) && !parent.modifiers);
  if (isOwn && parent.name === name) return false;
  if (!ts.isIdentifier(name) || !isVariableUse(name) || ts.isQualifiedName(parent)) return known[role].has(word);
  const declarations = declarationsBehind(project, name);
  const isKnown = declarations.some(declaration => known.holder.has(declaration) || known.callable.has(declaration));
  for (const declaration of isKnown ? [] : declarations) addTo(waiting, declaration, name);
  return isKnown;
}

function follow(spread: Spread, role: Role, root: ts.Node, pattern: RegExp): void {
  for (const { node, word, isComment } of mentionsIn(root, pattern)) {
    // Such tags declare names of their own.
    spread.isLost ||= isComment && /@(typedef|callback|import)\b/.test(node.getFullText());
    if (!isComment && ts.isImportOrExportSpecifier(node.parent)) add(spread, role, node.parent.name.text);
    else if (isComment || ((role === 'holder' || isTakenAsValue(node)) && mayBeKnown(spread, role, node, word)))
      reach(spread, node);
  }
}

function followPending(spread: Spread, role: Role, files: readonly ts.SourceFile[]): void {
  const batch = spread.pending[role].splice(0);
  const after = role === 'callable' ? '(?!\\()' : '';
  const names = batch.filter(key => typeof key === 'string');
  if (names.includes('default'))
    for (const { text } of files.flatMap(file => file.statements.flatMap(wholeImportsOf))) add(spread, role, text);
  const pattern = patternOf(names, after);
  for (const file of names.length > 0 ? files : []) follow(spread, role, file, pattern);
  for (const local of batch.filter(key => typeof key !== 'string')) {
    const name = nameOf(local);
    if (name !== undefined) follow(spread, role, scopeOf(local), patternOf([name], after));
  }
}

/** `undefined` for everywhere. Any generic can carry a marker or a union, and packages are too large to search. */
const regionsOf = oncePerProject((project, topic: Topic): ReadonlySet<ts.Node> | undefined => {
  const { all, callables, holders } = userNamesOf(project, topic);
  const isForeign = (key: unknown): boolean => typeof key === 'object' && providerOf(project, key as ts.Node) !== 'own';
  if ((topic !== 'result' && inventoryOf(project).inTypes) || [...callables, ...holders].some(isForeign))
    return undefined;
  const spread: Spread = {
    project,
    regions: new Set(),
    known: { callable: new Set(), holder: new Set() },
    pending: { callable: [], holder: [] },
    waiting: new Map(),
    isLost: false,
  };
  for (const key of callables) {
    add(spread, 'callable', key);
    if (typeof key === 'object' && isDefaultExport(key)) add(spread, 'callable', 'default');
    // A function type that no name holds, such as that of a result, is a part of some other type.
    if (typeof key === 'object' && ts.isTypeNode(key) && !holderOf(key)) reach(spread, key);
  }
  for (const key of holders) {
    add(spread, 'holder', key);
    if (typeof key === 'object') reach(spread, key);
  }
  const files = filesOutsidePlatform(project).filter(file => providerOf(project, file) === 'own');
  // `Style['alpha']` has the tag of a plain member, which spreads in no other way.
  const selected = patternOf(
    [...all].filter(key => typeof key === 'string'),
    `(?=['"] *\\])`,
  );
  for (const file of topic === 'store' ? files : [])
    for (const { node, isComment } of mentionsIn(file, selected))
      if (isComment || ts.isLiteralTypeNode(node.parent)) reach(spread, node);
  for (let round = 0; spread.pending.callable.length + spread.pending.holder.length > 0; round++) {
    if (spread.isLost || round === MAX_ROUNDS || spread.regions.size > MAX_REGIONS) return undefined;
    followPending(spread, spread.pending.callable.length > 0 ? 'callable' : 'holder', files);
  }
  return spread.isLost ? undefined : spread.regions;
});

/** Whether a node lies in code where a type can have one of the user's tags in it. */
export function isInSpread(project: Project, topic: Topic, node: ts.Node): boolean {
  const regions = regionsOf(project, topic);
  return !regions || (regions.size > 0 && ts.findAncestor(node, outer => regions.has(outer)) !== undefined);
}
