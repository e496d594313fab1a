import ts from 'typescript';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import type { EnumObject } from '../../symbols/enum-object.js';
import { implementationOf, parameterFor } from '../../symbols/implementations.js';
import { symbolOf } from '../../symbols/names.js';
import { globalNameOf } from '../../symbols/origins.js';
import { usesInProgram } from '../../symbols/references.js';
import { methodCalledOn } from '../../syntax/calls.js';
import { enclosingFunction, holderOf, isAssignment, writtenTypeOf } from '../../syntax/declarations.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { isWritten } from '../../syntax/references.js';
import { outerValueOf } from '../../syntax/value-paths.js';
import { castType, isConstCast, isJavaScript, withWrappers } from '../../syntax/wrappers.js';

/** Functions of `Object`, `Reflect` and the common utility libraries that change their first argument. */
const WRITERS = /^(?:assign(?:In)?|definePropert(?:y|ies)|deleteProperty|set|unset|merge|extend|defaults)$/;

/** Whether any file of the program may add, change or delete a member. */
export const mayBeWritten = oncePerProject(
  (project, target: EnumObject): boolean => !target.isFrozen && (changesItself(target) || hasWriter(project, target)),
);

/** A merged namespace can export a `let`, and a method can write through `this`. */
function changesItself({ parts, literal }: EnumObject): boolean {
  if (literal) return literal.properties.some(member => /\bthis\b/.test(withoutData(member)));
  return parts.some(part => ts.isModuleDeclaration(part) && /\bexport\s+(?:let|var)\b/.test(part.getText()));
}

function withoutData(member: ts.ObjectLiteralElementLike): string {
  return ts.isPropertyAssignment(member) && !ts.isFunctionExpression(member.initializer) ? '' : member.getText();
}

/**
 * Follows the object through variables, lists and the functions of the program. Where it goes out of sight, it counts
 * as written only if a cast or an annotation took its `readonly` away: handing an enum to a library is common.
 */
function hasWriter(project: Project, { declaration }: EnumObject): boolean {
  const pending: { node: ts.Node; isLoose: boolean }[] = [];
  const followed = new Set<ts.Node>();
  const follow = (holder: ts.Node, isLoose: boolean): void => {
    if (followed.has(holder)) return;
    followed.add(holder);
    for (const node of usesInProgram(project, holder)) pending.push({ node, isLoose });
  };
  follow(declaration, writtenTypeOf(declaration) !== undefined);
  for (const { node, isLoose } of pending) {
    const { parent } = node;
    const outer = outerValueOf(node);
    const holders = outer ? [] : takersOf(project, node);
    if (outer) pending.push({ node: outer, isLoose: isLoose || loosens(outer) });
    else if (isAccess(parent)) {
      if (parent.expression === node && isWritten(parent)) return true;
    } else if (holders.length > 0) {
      for (const holder of holders) follow(holder, isLoose || (!ts.isParameter(holder) && !!writtenTypeOf(holder)));
    } else if (ts.isCallExpression(parent)) {
      if (parent.arguments[0] === node && WRITERS.test(lastNameOf(parent.expression) ?? '')) return true;
      if (isLoose && globalNameOf(project, parent.expression) === undefined) return true;
    } else if (isLoose && !onlyReads(parent)) return true;
    else for (const call of callsReturning(project, node, followed)) pending.push({ node: call, isLoose });
  }
  return false;
}

/** The calls of the function that returns this value, the first time that function is met. */
function callsReturning(project: Project, value: ts.Node, followed: Set<ts.Node>): readonly ts.Node[] {
  const returns = ts.isReturnStatement(value.parent) || ts.isArrowFunction(value.parent);
  const source = returns ? enclosingFunction(value) : undefined;
  if (!source || followed.has(source)) return [];
  followed.add(source);
  const uses = usesInProgram(project, holderOf(source) ?? source);
  return ts.isGetAccessor(source) ? uses : uses.map(use => use.parent).filter(ts.isCallExpression);
}

function loosens(wrapper: ts.Node): boolean {
  return castType(wrapper) !== undefined && !isConstCast(wrapper) && !isJavaScript(wrapper);
}

/** The variables, properties and parameters that take this value. */
function takersOf(project: Project, value: ts.Node): ts.Node[] {
  const { parent } = value;
  if (ts.isArrayLiteralExpression(parent)) return elementHolders(project, parent);
  if (isAssignment(parent) && parent.right === value) {
    return lastNameOf(parent.left) === 'exports' ? [] : (symbolOf(project, parent.left)?.declarations ?? []);
  }
  if (ts.isCallExpression(parent)) {
    // Naming a built-in takes no type, and most uses of an enum as an argument are `Object.values(Color)`.
    if (globalNameOf(project, parent.expression) !== undefined) return [];
    const callee = implementationOf(project, parent.expression);
    const parameter = callee && parameterFor(callee, parent, value);
    return parameter ? [parameter] : [];
  }
  const holds =
    ts.isVariableDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent);
  return holds ? [parent] : [];
}

/** `table` in `for (const table of [A, B])` and in `[A, B].forEach(table => …)`. */
function elementHolders(project: Project, list: ts.ArrayLiteralExpression): ts.Node[] {
  const { parent } = withWrappers(list);
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    return [...parent.initializer.declarations];
  }
  const callback = methodCalledOn(list)?.call.arguments[0];
  return (callback && implementationOf(project, callback)?.parameters.slice(0, 1)) ?? [];
}

function onlyReads(use: ts.Node): boolean {
  return (
    ts.isForInStatement(use) ||
    ts.isSpreadAssignment(use) ||
    ts.isExportAssignment(use) ||
    (ts.isBinaryExpression(use) && !isAssignment(use))
  );
}
