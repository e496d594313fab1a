import ts from 'typescript';
import type { Project } from '../../../project/project.js';
import { runtimeDeclarations } from '../../../symbols/enum-object.js';
import { fileImportedBy, importCyclesOf } from '../../../symbols/import-cycles.js';
import { runsTooSoon } from '../../../symbols/load-order.js';
import { localSymbolOf } from '../../../symbols/names.js';
import { isReassigned } from '../../../symbols/references.js';
import { isRequire } from '../../../syntax/calls.js';
import { enclosingFunction, isAmbient } from '../../../syntax/declarations.js';
import { firstIndexFrom } from '../../../syntax/lists.js';
import { isAccess, nameOf } from '../../../syntax/names.js';
import { perNode } from '../../../syntax/node-cache.js';
import { rootOf } from '../../../syntax/references.js';
import { isInCompilerMacro } from '../../../syntax/vue.js';
import { contains, someNode } from '../../../syntax/walk.js';
import { unwrap } from '../../../syntax/wrappers.js';
import type { DirectArray } from '../enum-arrays.js';
import { mayBeWritten } from '../enum-writes.js';
import { isRedeclaredEachTime } from '../hot-places.js';
import type { Obstacle } from './obstacles.js';

/** Where a cache of an enum belongs. */
export interface CacheHome {
  /** The statement after which the enum is complete and has its name. */
  readonly ready: ts.Statement;
  /** What keeps a new cache from going there. One that the file already has may still do. */
  readonly obstacle: Obstacle | undefined;
}

export function cacheHomeOf(project: Project, array: DirectArray): CacheHome | Obstacle {
  const { call, target } = array;
  const file = call.getSourceFile();
  const root = rootOf(array.argument);
  const symbol = root && localSymbolOf(project, root);
  const bindings = symbol ? runtimeDeclarations(symbol) : [];
  const last = bindings.at(-1);
  const home = target.declaration.getSourceFile();
  if (target.parts.some(part => part.getSourceFile() !== home)) return 'merged';
  if (!last || bindings.some(binding => binding.getSourceFile() !== file || isAmbient(binding))) return 'ambient';
  if (target.parts.some(isPromisedBySource)) return 'ambient';
  const statement = statementOf(last);
  if (!statement || !contains(statement.parent, call)) return 'scope';
  // Reading the enum at load time would evaluate a module that `import defer` leaves for later.
  if (ts.isNamespaceImport(last) && /^defer\b/.test(last.parent.getText())) return 'ambient';
  const isMerged = target.parts.length > 1 || bindings.length > 1;
  const growsLater = home === file && target.parts.some(part => part.end > statement.end);
  if (isMerged && (growsLater || call.pos < statement.end)) return 'merged';
  if (mayBeWritten(project, target) || isRebound(project, last)) return 'written';
  if (isRedeclaredEachTime(array)) return 'local';
  if (isInCompilerMacro(call)) return 'scope';
  const ready = lastOfItsGroup(statement);
  if (home !== file && mayBeUnloaded(project, last, home)) return { ready, obstacle: 'cycle' };
  // Straight after its only declaration, a cache is ready as soon as the enum is.
  const isAdjacent = !isMerged && last === target.declaration && endsStatement(last) && isDeferredOrAfter(call, ready);
  return { ready, obstacle: isAdjacent ? undefined : runsTooSoon(project, call, ready) };
}

/** JavaScript can bind an import with `let` or `var`. */
function isRebound(project: Project, binding: ts.Declaration): boolean {
  return (ts.isVariableDeclaration(binding) || ts.isBindingElement(binding)) && isReassigned(project, binding);
}

/** `declare enum` in a source file: the compiler emits nothing, so not even an import of it proves that it exists. */
function isPromisedBySource(part: ts.Declaration): boolean {
  const inModuleDeclaration = ts.findAncestor(
    part,
    node => ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name),
  );
  return !part.getSourceFile().isDeclarationFile && !inModuleDeclaration && isAmbient(part);
}

function siblingsOf(statement: ts.Node): readonly ts.Statement[] | undefined {
  const { parent } = statement;
  const isList =
    ts.isSourceFile(parent) || ts.isBlock(parent) || ts.isModuleBlock(parent) || ts.isCaseOrDefaultClause(parent);
  return isList ? parent.statements : undefined;
}

export function nextSibling(statement: ts.Node): ts.Statement | undefined {
  const siblings = siblingsOf(statement) ?? [];
  return siblings[firstIndexFrom(siblings, statement.end)];
}

function statementOf(binding: ts.Declaration): ts.Statement | undefined {
  const statement = ts.findAncestor(binding, node => !ts.isSourceFile(node) && siblingsOf(node) !== undefined);
  const declares =
    statement && (statement === binding || ts.isVariableStatement(statement) || ts.isImportDeclaration(statement));
  return declares ? (statement as ts.Statement) : undefined;
}

/** The last of a run of imports, or the type that goes with a const object. None of them runs code of this file. */
const lastOfItsGroup = perNode((first: ts.Statement): ts.Statement => {
  const names = ts.isVariableStatement(first) ? first.declarationList.declarations.map(nameOf) : [];
  const belongs = (next: ts.Statement): boolean =>
    isImport(first)
      ? isImport(next)
      : ts.isTypeAliasDeclaration(next) && names.some(name => next.type.getText().includes(`typeof ${name ?? ''}`));
  let last = first;
  for (let next = nextSibling(last); next && belongs(next); next = nextSibling(last)) last = next;
  return last;
});

function isImport(statement: ts.Statement): boolean {
  if (!ts.isVariableStatement(statement)) {
    return ts.isImportDeclaration(statement) || ts.isImportEqualsDeclaration(statement);
  }
  return statement.declarationList.declarations.every(declaration => requireIn(declaration) !== undefined);
}

function requireIn({ initializer }: ts.VariableDeclaration): ts.CallExpression | undefined {
  let value = initializer && unwrap(initializer);
  while (value && isAccess(value)) value = value.expression;
  return value && isRequire(value) && value.arguments.every(ts.isStringLiteralLike) ? value : undefined;
}

/** Whether the module that the name is imported from may still be loading when this file runs. */
function mayBeUnloaded(project: Project, binding: ts.Declaration, home: ts.SourceFile): boolean {
  const file = binding.getSourceFile();
  const cycles = importCyclesOf(project);
  if (!cycles.isOnCycle(file)) return false;
  const variable = ts.findAncestor(binding, ts.isVariableDeclaration);
  const source = variable ? requireIn(variable) : statementOf(binding);
  const imported = source && fileImportedBy(project, source);
  return !imported || cycles.shareCycle(file, imported) || cycles.shareCycle(file, home);
}

/** Whether nothing can run between the moment that the name works and the end of its statement. */
const endsStatement = perNode((declaration: ts.Declaration): boolean => {
  if (ts.isVariableDeclarationList(declaration.parent)) return declaration.parent.declarations.at(-1) === declaration;
  return !someNode(declaration, ts.isCallLikeExpression);
});

function isDeferredOrAfter(use: ts.Node, statement: ts.Statement): boolean {
  return (
    use.pos >= statement.end || (use.end <= statement.pos && enclosingFunction(use) !== enclosingFunction(statement))
  );
}
