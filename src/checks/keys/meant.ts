import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { usesInProgram } from '../../symbols/references.js';
import { methodCalledOn } from '../../syntax/calls.js';
import { methodDoes } from '../../syntax/collection-methods.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { isSameReference } from '../../syntax/references.js';
import { isLogical, isNot } from '../../syntax/truth-tests.js';
import { someNode } from '../../syntax/walk.js';
import { isWrapper, unwrap, withWrappers } from '../../syntax/wrappers.js';
import { isComparison, relationOf } from '../../values/guards/comparisons.js';
import { sideSearchAt, type SideSearch } from './searches.js';
import { listedBy } from './sides.js';

/* Code that mixes keys and values on purpose, as it must where stored data may hold either, or a retired value. */

/** `stored === value`, `case value:` and `[value, …].includes(stored)`, also by way of one constant. */
export function isOnlyCompared(project: Project, value: ts.Node, followsConstant = true): boolean {
  const { parent } = withWrappers(value);
  if (isComparison(parent) || ts.isCaseClause(parent)) return true;
  const list = ts.isArrayLiteralExpression(parent) ? parent : value;
  if (methodDoes(methodCalledOn(list)?.name, 'searches')) return true;
  // `stored.includes(value)`
  if (ts.isCallExpression(parent)) return methodDoes(lastNameOf(parent.expression), 'searches');
  const holder = withWrappers(list).parent;
  const uses = followsConstant && ts.isVariableDeclaration(holder) ? usesInProgram(project, holder) : [];
  return uses.length > 0 && uses.every(use => isOnlyCompared(project, use, false));
}

/** The whole of the `&&`, `||`, `??`, `!` and comparisons that a node is an operand of. */
function choiceAround(node: ts.Node): ts.Node {
  const joins = (outer: ts.Node): boolean =>
    isWrapper(outer) ||
    isNot(outer) ||
    isComparison(outer) ||
    (ts.isBinaryExpression(outer) && isLogical(outer.operatorToken.kind));
  return ts.findAncestor(node, ({ parent }) => !joins(parent)) ?? node;
}

/** `Tone[stored] ?? stored` and `stored in Tone ? Tone[stored] : stored`, which turn a key into its value. */
function fallsBackOnNeedle({ node, needle }: SideSearch): boolean {
  const choice = choiceAround(node);
  const { parent } = choice;
  const isNeedle = (value: ts.Expression): boolean => isSameReference(value, needle);
  if (ts.isConditionalExpression(parent)) {
    const branches = [parent.whenTrue, parent.whenFalse];
    return branches.some(isNeedle) && branches.some(branch => ts.isElementAccessExpression(unwrap(branch)));
  }
  const whole = unwrap(choice as ts.Expression);
  return isAccess(node) && ts.isBinaryExpression(whole) && isLogical(whole.operatorToken.kind) && isNeedle(whole.right);
}

/** Whether a search is one half of code that takes a key or a value, such as `v in E || Object.values(E).includes(v)`. */
export function acceptsBothSides(project: Project, search: SideSearch): boolean {
  const searchesOtherSide = (node: ts.Node): boolean => {
    const other = ts.isCallExpression(node) || ts.isBinaryExpression(node) ? sideSearchAt(project, node) : undefined;
    if (other?.enumeration !== search.enumeration) return false;
    return other.among !== search.among && isSameReference(other.needle, search.needle);
  };
  return fallsBackOnNeedle(search) || someNode(choiceAround(search.node), searchesOtherSide);
}

/** Whether `key === wanted` stands beside another test of `wanted`, as in `key === wanted || value === wanted`. */
export function comparesBothSides(project: Project, comparison: ts.Node, wanted: ts.Expression): boolean {
  const comparesValue = (node: ts.Node): boolean => {
    const other = relationOf(node, side => isSameReference(side, wanted))?.other;
    if (!other || node === comparison) return false;
    return ts.isElementAccessExpression(unwrap(other)) || listedBy(project, other)?.side === 'value';
  };
  return someNode(choiceAround(comparison), comparesValue);
}
