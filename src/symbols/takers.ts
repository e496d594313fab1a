// Follows a value one step: to the variables, properties and parameters that take it, or to the calls that return it.
import ts from 'typescript';
import type { Project } from '../project/project.js';
import { methodCalledOn } from '../syntax/calls.js';
import { enclosingFunction, holderOf, isAssignment } from '../syntax/declarations.js';
import { lastNameOf } from '../syntax/names.js';
import { withWrappers } from '../syntax/wrappers.js';
import { implementationOf, parameterFor } from './implementations.js';
import { symbolOf } from './names.js';
import { globalNameOf } from './origins.js';
import { usesInProgram } from './references.js';

/** The variables, properties and parameters that take this value. */
export function takersOf(project: Project, value: ts.Node): ts.Node[] {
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

/** `table` in `for (const table of list)` and in `list.forEach(table => …)`. */
export function elementHolders(project: Project, list: ts.Node): ts.Node[] {
  const { parent } = withWrappers(list);
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    return [...parent.initializer.declarations];
  }
  const callback = methodCalledOn(list)?.call.arguments[0];
  return (callback && implementationOf(project, callback)?.parameters.slice(0, 1)) ?? [];
}

/** The calls of the function that returns this value. */
export function callsReturning(project: Project, value: ts.Node): readonly ts.Node[] {
  const returns = ts.isReturnStatement(value.parent) || ts.isArrowFunction(value.parent);
  const source = returns ? enclosingFunction(value) : undefined;
  if (!source) return [];
  const uses = usesInProgram(project, holderOf(source) ?? source);
  return ts.isGetAccessor(source) ? uses : uses.map(use => use.parent).filter(ts.isCallExpression);
}
