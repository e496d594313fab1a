import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isConstBinding } from '../syntax/declarations.js';
import { isExported } from '../syntax/exports.js';
import { unwrap } from '../syntax/wrappers.js';
import { importCyclesOf } from './import-cycles.js';
import { usesOf } from './references.js';

/** `early`: code above the statement can reach the node. `cycle`: another module can, before this one has run. */
export type TooSoon = 'early' | 'cycle';

/** Functions that are known not to be called before a statement has run. */
const lateFunctions = oncePerProject<Set<ts.Node>, ts.Node>(() => new Set());

/** Why a node could run before a statement of a block around it has finished. */
export function runsTooSoon(project: Project, start: ts.Node, statement: ts.Node): TooSoon | undefined {
  const late = lateFunctions(project, statement);
  const functions = new Set<ts.Node>();
  const pending = [start];
  for (const node of pending) {
    const sibling = ts.findAncestor(node, ancestor => ancestor.parent === statement.parent);
    if (!sibling) return 'early';
    if (sibling.pos >= statement.end && !ts.isFunctionDeclaration(sibling)) continue;
    const declaration = functionDeclaredBy(sibling);
    if (!declaration) return 'early';
    if (late.has(declaration) || functions.has(declaration)) continue;
    if (isExported(declaration) && importCyclesOf(project).isOnCycle(statement.getSourceFile())) return 'cycle';
    functions.add(declaration);
    for (const use of usesOf(project, declaration)) pending.push(use);
  }
  for (const declaration of functions) late.add(declaration);
  return undefined;
}

function functionDeclaredBy(statement: ts.Node): ts.Node | undefined {
  if (ts.isFunctionDeclaration(statement)) return statement;
  if (!ts.isVariableStatement(statement)) return undefined;
  const [only, other] = statement.declarationList.declarations;
  const isFunction = only?.initializer && !other && isConstBinding(only) && ts.isFunctionLike(unwrap(only.initializer));
  return isFunction ? only : undefined;
}
