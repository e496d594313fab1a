import ts from 'typescript';
import { constantOf } from '../../constants/constant.js';
import { foundAt } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { isTestFile } from '../../project/test-files.js';
import { globalNameOf } from '../../symbols/origins.js';
import { methodCalledOn, type MethodCall } from '../../syntax/calls.js';
import { operation } from '../../syntax/chains.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { frozenArgument } from '../../syntax/literals.js';
import { isSameReference, repeatedNamesIn } from '../../syntax/references.js';
import { isAndOr } from '../../syntax/truth-tests.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { usesOfStore } from '../../values/storage/changes.js';
import { presenceTest } from '../enum-arrays/searches.js';
import { needleOf } from '../keys/searches.js';

/* Finds one named constant that is written twice where two were meant: in a list that is searched, or in a range test. */

export interface Repeat {
  readonly kind: 'listedTwice' | 'bothEnds';
  /** The second mention. */
  readonly node: ts.Expression;
}

/** How many variables a list is followed through. */
const MAX_HOPS = 2;

function isConstant(project: Project, expression: ts.Expression): boolean {
  return constantOf(project, expression)?.value !== undefined;
}

/** Whether a method only asks if something is in the list. A position, as `indexOf` gives one, may rest on the repeat. */
function asksForPresence({ name, call }: MethodCall): boolean {
  if (name === 'indexOf') return presenceTest(call) !== undefined;
  return name === 'includes' || (name === 'some' && needleOf(call.arguments[0]) !== undefined);
}

function isOnlySearched(project: Project, list: ts.Node, hops: number): boolean {
  const method = methodCalledOn(list);
  if (method) return asksForPresence(method);
  const { parent } = withWrappers(list);
  if (frozenArgument(parent)) return isOnlySearched(project, parent, hops);
  if (ts.isNewExpression(parent)) return globalNameOf(project, parent.expression) === 'Set';
  const isStored = ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent);
  const uses = isStored && hops > 0 ? usesOfStore(project, parent) : [];
  return uses.length > 0 && uses.every(use => isOnlySearched(project, use, hops - 1));
}

/** `[Pen.Down, Pen.Move, Pen.Down].includes(name)`. A test may be about the repeat itself. */
function repeatsInList(project: Project, list: ts.ArrayLiteralExpression): Repeat[] | undefined {
  if (list.elements.length < 2) return undefined;
  const repeated = repeatedNamesIn(list.elements).filter(element => isConstant(project, element));
  if (repeated.length === 0 || isTestFile(project, list.getSourceFile())) return undefined;
  return isOnlySearched(project, list, MAX_HOPS) ? repeated.map(node => ({ kind: 'listedTwice', node })) : undefined;
}

/** `x < MAX` as `{ lower: x, upper: MAX }`, and the same for `MAX > x`, `<=` and `>=`. */
function orderIn(test: ts.Expression): Record<'lower' | 'upper', ts.Expression> | undefined {
  const node = unwrap(test);
  if (!ts.isBinaryExpression(node)) return undefined;
  const { left, operatorToken, right } = node;
  const { kind } = operatorToken;
  if (kind === ts.SyntaxKind.LessThanToken || kind === ts.SyntaxKind.LessThanEqualsToken)
    return { lower: left, upper: right };
  const isGreater = kind === ts.SyntaxKind.GreaterThanToken || kind === ts.SyntaxKind.GreaterThanEqualsToken;
  return isGreater ? { lower: right, upper: left } : undefined;
}

/** `x < MAX || x > MAX` and `MIN <= x && x <= MIN`. */
function repeatInRange(project: Project, node: ts.BinaryExpression): Repeat | undefined {
  const second = isAndOr(node) ? orderIn(node.right) : undefined;
  if (!second) return undefined;
  const first = orderIn(operation(node.left, node.operatorToken.kind)?.right ?? node.left);
  if (!first || !isSameReference(first.lower, second.upper) || !isSameReference(first.upper, second.lower))
    return undefined;
  const [limit, other] = [second.lower, second.upper].filter(side => isConstant(project, side));
  return limit && !other ? { kind: 'bothEnds', node: limit } : undefined;
}

export function repeatedConstantsIn(project: Project, file: ts.SourceFile): Repeat[] {
  return [
    ...foundAt(repeatsInList, project, nodesOf(file, ts.SyntaxKind.ArrayLiteralExpression)).flat(),
    ...foundAt(repeatInRange, project, nodesOf(file, ts.SyntaxKind.BinaryExpression)),
  ];
}
