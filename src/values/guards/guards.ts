import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { isExit } from '../../symbols/control-flow.js';
import { contains, someStatement } from '../../syntax/walk.js';
import { isUnknown, MAX_CARRIED, type Value } from '../value.js';
import { conditionAt, type Condition } from './conditions.js';
import { mayBeNarrowed } from './correlated-properties.js';
import { afterDoubts, type GuardedUse } from './doubts.js';
import { guardsOf, MAX_GUARDS, type Guard } from './guard-index.js';
import { isIdle } from './harmless-comparisons.js';
import { narrow } from './narrowing.js';
import { asTested, widenAfterUnknownGuard } from './widening.js';

/* What is left of a value after the tests before one use of it. `doubts.ts` lists the reasons not to follow them. */

/** The innermost condition around a test that is known to hold at `use`. */
function conditionAround(project: Project, test: ts.Node, use: ts.Node): Condition | undefined {
  for (let node = test; ts.isExpression(node) && !ts.isFunctionLike(node); node = node.parent) {
    const condition = conditionAt(project, node.parent, use);
    if (condition && contains(condition.test, test)) return condition;
  }
  return undefined;
}

/** Whether a test that says nothing certain about `use` may still have kept some values from reaching it. */
function mayExclude(project: Project, { node, kind }: Guard): boolean {
  const statement = ts.findAncestor(node, ts.isStatement);
  return kind === 'assertion' || !statement || someStatement(statement, inner => isExit(project, inner));
}

/** After a test whose branches have met again, or whose outcome is stored or asserted. */
function afterLooseTest(
  { project, use, onlyEnclosing }: GuardedUse,
  test: Guard,
  values: readonly Value[],
): readonly Value[] {
  if (onlyEnclosing) return values;
  if (isIdle(project, test, use)) return asTested(values);
  return widenAfterUnknownGuard(values, mayExclude(project, test) ? 'opaque' : 'plain');
}

/** After a test that is part of a condition which holds at the use. */
function afterCondition(
  guarded: GuardedUse,
  test: Guard,
  condition: Condition,
  values: readonly Value[],
): readonly Value[] {
  const { project, use, tests, onlyEnclosing } = guarded;
  const isGuardedIn = (node: ts.Node): boolean => tests.some(each => contains(node, each.node));
  const narrowed = narrow({ project, reference: use, isGuardedIn }, values, condition);
  if (narrowed && narrowed.length <= MAX_CARRIED) return asTested(narrowed);
  // Even a constant may fail a test such as `isSupported(LIMIT)`.
  const isPassedToCall = ts.isCallExpression(test.node.parent);
  return onlyEnclosing && !isPassedToCall ? values : widenAfterUnknownGuard(values, 'opaque');
}

function narrowByConditions(guarded: GuardedUse, values: readonly Value[]): readonly Value[] {
  const { project, use, tests } = guarded;
  const isNarrowed = (value: Value): boolean =>
    value.kind === 'typedef' &&
    !value.tested &&
    value.typedef.origin.reading === 'all' &&
    mayBeNarrowed(project, use, value.typedef);
  let current = values.some(isNarrowed) ? asTested(values) : values;

  // One condition may test the value several times, and is applied once.
  const applied = new Set<ts.Node>();
  for (const test of tests) {
    const condition = conditionAround(project, test.node, use);
    if (!condition) current = afterLooseTest(guarded, test, current);
    else if (!applied.has(condition.test)) {
      applied.add(condition.test);
      current = afterCondition(guarded, test, condition, current);
    }
  }
  return current;
}

export type GuardOptions = Pick<GuardedUse, 'since' | 'onlyEnclosing'>;

/** What is left of the values of a variable, property or call after the tests that come before this use of it. */
export function afterGuards(
  project: Project,
  use: ts.Expression,
  values: readonly Value[],
  { since, onlyEnclosing }: GuardOptions = {},
): readonly Value[] {
  if (values.every(value => (isUnknown(value) && !value.unit) || value.kind === 'resource')) return values;
  const guards = guardsOf(project, use);
  if (guards.length === 0 && onlyEnclosing) return values;
  const isEarlierTest = ({ node, kind }: Guard): boolean =>
    kind !== 'write' && node.end <= use.pos && node.pos >= (since ?? 0);
  const tests = guards.length > MAX_GUARDS ? [] : guards.filter(isEarlierTest);
  const guarded = { project, use, guards, tests, since, onlyEnclosing };
  return afterDoubts(guarded, values) ?? narrowByConditions(guarded, values);
}
