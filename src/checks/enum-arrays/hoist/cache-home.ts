// Finds the statement after which the cache of an enum belongs.
import ts from 'typescript';
import type { Project } from '../../../project/project.js';
import { runtimeDeclarations } from '../../../symbols/enum-object.js';
import { localSymbolOf } from '../../../symbols/names.js';
import { isReassigned } from '../../../symbols/references.js';
import { isAmbient } from '../../../syntax/declarations.js';
import { nameOf, textOfName } from '../../../syntax/names.js';
import { perNode } from '../../../syntax/node-cache.js';
import { rootOf } from '../../../syntax/references.js';
import { declaringStatementOf, nextSibling, requireIn } from '../../../syntax/statements.js';
import { contains, someNode } from '../../../syntax/walk.js';
import type { DirectArray } from '../enum-arrays.js';
import { mayBeReplaced, mayBeWritten } from '../../../values/storage/enum-writes.js';
import type { Obstacle } from './obstacles.js';

/** Where a cache of an enum belongs. */
export interface CacheHome {
  /** The statement after which the enum is complete and has its name. */
  readonly ready: ts.Statement;
  /** What the first name of the enum refers to in this file. */
  readonly binding: ts.Declaration;
}

/** Only finds the place, and makes sure that the enum never changes. Whether a cache can go there is the proof's question. */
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
  const statement = declaringStatementOf(last);
  if (!statement || !contains(statement.parent, call)) return 'scope';
  const isMerged = target.parts.length > 1 || bindings.length > 1;
  const growsLater = home === file && target.parts.some(part => part.end > statement.end);
  if (isMerged && (growsLater || call.pos < statement.end)) return 'merged';
  if (mayBeWritten(project, target) || isRebound(project, last)) return 'written';
  if (mayBeReplaced(project, array.argument, target)) return 'written';
  return { ready: lastOfItsGroup(statement), binding: last };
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

/** The last of a run of imports, or the type that goes with a const object. None of them runs code of this file. */
const lastOfItsGroup = perNode((first: ts.Statement): ts.Statement => {
  const names = ts.isVariableStatement(first) ? first.declarationList.declarations.map(nameOf) : [];
  const isTypeOfName = (node: ts.Node): boolean =>
    ts.isTypeQueryNode(node) && names.includes(textOfName(node.exprName));
  const belongs = (next: ts.Statement): boolean =>
    isImport(first)
      ? isImport(next)
      : ts.isTypeAliasDeclaration(next) && (names.includes(next.name.text) || someNode(next.type, isTypeOfName));
  let last = first;
  for (let next = nextSibling(last); next && belongs(next); next = nextSibling(last)) last = next;
  return last;
});

function isImport(statement: ts.Statement): boolean {
  if (!ts.isVariableStatement(statement)) {
    const reexports = ts.isExportDeclaration(statement) && statement.moduleSpecifier !== undefined;
    return reexports || ts.isImportDeclaration(statement) || ts.isImportEqualsDeclaration(statement);
  }
  return statement.declarationList.declarations.every(declaration => requireIn(declaration) !== undefined);
}
