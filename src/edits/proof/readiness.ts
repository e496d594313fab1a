// The parts of the proof that ask whether a name has its value by the time that a fix reads it.
import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { runsCode } from '../../symbols/deferring-holders.js';
import { isCommonJs } from '../../symbols/erased-imports.js';
import { mayLoadAnyModule } from '../../symbols/hidden-loads.js';
import { fileImportedBy, importCyclesOf, modulesLoadedBy } from '../../symbols/import-cycles.js';
import { runsTooSoon, type TooSoon } from '../../symbols/load-order.js';
import { callOf, isRequire } from '../../syntax/calls.js';
import { isAmbient, isStatic } from '../../syntax/declarations.js';
import { perNode } from '../../syntax/node-cache.js';
import { declaringStatementOf, importOf, siblingsOf } from '../../syntax/statements.js';
import { contains, someNode } from '../../syntax/walk.js';
import type { Cache, Change } from './change.js';

/** The declaration of this file that has to run first. A member may lie in a later part of its enum or namespace. */
function localDeclarationOf({ at, target, binding }: Change): ts.Node | undefined {
  const local = [target, binding].filter(node => node.getSourceFile() === at.getSourceFile() && !isAmbient(node));
  return local.toSorted((a, b) => a.pos - b.pos).at(-1);
}

/** The statement, of a block around the change, after which the new name has its value. */
function readyStatementOf(change: Change, declaration: ts.Node): ts.Statement | undefined {
  let statement = declaringStatementOf(declaration);
  while (statement && !contains(statement.parent, change.at))
    statement = ts.isModuleBlock(statement.parent) ? declaringStatementOf(outermostName(statement.parent)) : undefined;
  return statement;
}

/** `A` for the body of `namespace A.B`. */
function outermostName(node: ts.Node): ts.Node {
  return ts.isModuleDeclaration(node.parent) ? outermostName(node.parent) : node;
}

/** Whether a node runs only when some function inside `scope` is called later. */
function isDeferredIn(scope: ts.Node, node: ts.Node): boolean {
  const defers = (outer: ts.Node): boolean =>
    ts.isFunctionLike(outer)
      ? !callOf(outer) && !(outer.name && contains(outer.name, node))
      : ts.isPropertyDeclaration(outer) && !isStatic(outer) && !contains(outer.name, node);
  return ts.findAncestor(node, outer => (outer === scope ? 'quit' : defers(outer))) !== undefined;
}

/** The compiler refuses a use that plainly comes before its declaration. */
export function isAboveDeclaration(_: Project, change: Change): boolean {
  const { at, cache } = change;
  const declaration = cache?.ready ?? localDeclarationOf(change);
  if (!declaration || (!cache && importOf(declaration))) return false;
  const holder = ts.findAncestor(declaration, node => ts.isVariableDeclaration(node) || siblingsOf(node) !== undefined);
  const end = holder && ts.isVariableDeclaration(holder) ? holder.end : declaration.end;
  const scope = ts.findAncestor(declaration.parent, node => contains(node, at)) ?? at.getSourceFile();
  return at.pos < end && !isDeferredIn(scope, at);
}

/** Why the change could run before the name that it reads has its value. */
export function whyUnready(project: Project, change: Change): TooSoon | undefined {
  const { at, binding, cache } = change;
  if (cache && (followsItsEnum(change, cache) || followsItsRequire(project, change, cache))) return undefined;
  if (cache) return runsTooSoon(project, at, cache.ready);
  const declaration = localDeclarationOf(change);
  // Nothing says that another script has run before this one.
  if (!declaration) return isAmbient(binding) ? undefined : 'early';
  const statement = readyStatementOf(change, declaration);
  if (!statement) return 'early';
  if (!contains(statement, at)) return runsTooSoon(project, at, statement);
  return isStatic(declaration) && isReadyInClass(declaration, at) ? undefined : 'early';
}

/** Straight after the only declaration of its enum, a cache is ready as soon as the enum is. */
function followsItsEnum({ at, target, binding }: Change, { form, ready }: Cache): boolean {
  const isOnlyDeclaration = binding === target && form !== 'existing';
  return isOnlyDeclaration && endsStatement(target) && (at.pos >= ready.end || at.end <= target.pos);
}

/**
 * In CommonJS, no code can read an imported enum before that `require` has returned. A cache is ready at the same
 * moment, as long as the imports between the two cannot call back.
 */
function followsItsRequire(project: Project, { at, binding }: Change, { form, ready }: Cache): boolean {
  const file = at.getSourceFile();
  const source = importOf(binding);
  if (!source || form === 'existing' || at.pos < ready.end) return false;
  if (!(isRequire(source) || isCommonJs(project, file)) || importCyclesOf(project).isOnCycle(file)) return false;
  const between = modulesLoadedBy(project, file).filter(({ node }) => source.end <= node.pos && node.end <= ready.end);
  return !between.some(later => mayLoadAnyModule(project, later.file));
}

/** Whether nothing can run between the moment that the name works and the end of its statement. */
const endsStatement = perNode((declaration: ts.Declaration): boolean => {
  if (ts.isVariableDeclarationList(declaration.parent)) return declaration.parent.declarations.at(-1) === declaration;
  return !someNode(declaration, ts.isCallLikeExpression);
});

/** A class's own code can use a static member once the static members above that one have run. */
function isReadyInClass(member: ts.Node, at: ts.Node): boolean {
  const owner = member.parent;
  const user = ts.findAncestor(at, ({ parent }) => parent === owner);
  const isInHead = ts.findAncestor(at, node => ts.isDecorator(node) || ts.isComputedPropertyName(node));
  if (!ts.isClassLike(owner) || !user || !ts.isClassElement(user) || isInHead) return false;
  const runsAtOnce = (element: ts.Node): boolean => isStatic(element) || ts.isClassStaticBlockDeclaration(element);
  return !owner.members.some(element => element.pos <= member.pos && runsAtOnce(element) && runsCode(element));
}

/** Whether the name may be read while an import cycle has yet to run the module that it comes from. */
export function readsUnloadedModule(project: Project, { at, target, binding, cache }: Change): boolean {
  const file = at.getSourceFile();
  const home = target.getSourceFile();
  const cycles = importCyclesOf(project);
  if (home === file || (cache && cache.form !== 'eager') || !cycles.isOnCycle(file)) return false;
  const source = importOf(binding);
  const imported = source && fileImportedBy(project, source);
  if (imported && !cycles.shareCycle(file, imported) && !cycles.shareCycle(file, home)) return false;
  // What `require` returned from a module that was still loading stays incomplete.
  return cache !== undefined || !source || isRequire(source) || runsTooSoon(project, at, file) !== undefined;
}
