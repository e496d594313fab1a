import ts from 'typescript';
import type { EnumSide } from '../../constants/enum-types.js';
import type { Enumeration } from '../../constants/enumerations.js';
import { isArithmetic } from '../../constants/operators.js';
import type { Project } from '../../project/project.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { isSameReference } from '../../syntax/references.js';
import { soleResultOf } from '../../syntax/statements.js';
import { relationOf } from '../../values/guards/comparisons.js';
import { listedBy, twoSidedEnum } from './sides.js';

/* The ways in which code looks for something among the keys or the values of an enum. */

/** Code that looks for something among the keys or the values of an enum. */
export interface SideSearch {
  readonly node: ts.Expression;
  readonly enumeration: Enumeration;
  /** The enum, as it is written here. */
  readonly name: ts.Expression;
  readonly among: EnumSide['side'];
  readonly needle: ts.Expression;
  /** True if it gives a boolean. */
  readonly isTest: boolean;
}

function amongKeys(
  project: Project,
  node: ts.Expression,
  name?: ts.Expression,
  needle?: ts.Expression,
): SideSearch | undefined {
  const enumeration = name && twoSidedEnum(project, name);
  return enumeration && needle && { node, enumeration, name, among: 'key', needle, isTest: !isAccess(node) };
}

/** The other side of `element => element === needle`. */
export function needleOf(callback: ts.Expression | undefined): ts.Expression | undefined {
  if (!callback || !(ts.isArrowFunction(callback) || ts.isFunctionExpression(callback))) return undefined;
  const element = callback.parameters[0]?.name;
  const test = soleResultOf(callback);
  const relation =
    element && ts.isIdentifier(element) && test ? relationOf(test, side => isSameReference(side, element)) : undefined;
  return relation?.operator === '==' ? relation.other : undefined;
}

const METHODS = new Set(['hasOwnProperty', 'hasOwn', 'call', 'includes', 'has', 'indexOf', 'some', 'find']);

function inCall(project: Project, call: ts.CallExpression): SideSearch | undefined {
  const callee = call.expression;
  if (!ts.isPropertyAccessExpression(callee) || !METHODS.has(callee.name.text)) return undefined;
  const method = callee.name.text;
  const [first, second] = call.arguments;
  if (method === 'hasOwnProperty') return amongKeys(project, call, callee.expression, first);
  if (method === 'hasOwn' || (method === 'call' && lastNameOf(callee.expression) === 'hasOwnProperty'))
    return amongKeys(project, call, first, second);
  const isByValue = method === 'includes' || method === 'has' || method === 'indexOf';
  const isByCallback = method === 'some' || method === 'find';
  if (!isByValue && !isByCallback) return undefined;
  const needle = isByValue ? first : needleOf(first);
  const list = needle && listedBy(project, callee.expression);
  if (!list?.isList || !needle) return undefined;
  const isTest = method !== 'indexOf' && method !== 'find';
  return { node: call, enumeration: list.enumeration, name: list.name, among: list.side, needle, isTest };
}

/** `x in E`, `Object.hasOwn(E, x)`, `E[x]`, `Object.keys(E).includes(x)` and their kin. */
export function sideSearchAt(
  project: Project,
  node: ts.BinaryExpression | ts.CallExpression | ts.ElementAccessExpression,
): SideSearch | undefined {
  if (ts.isCallExpression(node)) return inCall(project, node);
  if (ts.isBinaryExpression(node))
    return node.operatorToken.kind === ts.SyntaxKind.InKeyword
      ? amongKeys(project, node, node.right, node.left)
      : undefined;
  const index = node.argumentExpression;
  const isNumber =
    ts.isNumericLiteral(index) ||
    ts.isPostfixUnaryExpression(index) ||
    (ts.isBinaryExpression(index) && isArithmetic(index.operatorToken.kind));
  return isNumber ? undefined : amongKeys(project, node, node.expression, index);
}
