import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { isExit } from '../../symbols/control-flow.js';
import { enclosingFunction } from '../../syntax/declarations.js';
import { contains, someStatement } from '../../syntax/walk.js';
import { conditionAt, type Condition } from './conditions.js';
import { guardsOf, MAX_GUARDS, type Guard } from './guard-index.js';
import { mayBeNarrowed } from './correlated-properties.js';
import { isIdle } from './harmless-comparisons.js';
import { isTestedIndirectly } from './indirect-guards.js';
import { narrow } from './narrowing.js';
import { isUnknown, MAX_CARRIED, type Value } from '../value.js';

/** What is left after a test that is not understood. A typedef, a kind and a unit stay what they are. */
function widenAfterUnknownGuard(values: readonly Value[], tested: 'plain' | 'opaque'): Value[] {
  return values.map(value => {
    if (value.kind === 'typedef') return { ...value, tested: value.tested === 'opaque' ? 'opaque' : tested };
    return value.kind === 'resource' ? value : { kind: 'unknown', node: value.node, unit: value.unit };
  });
}

function asTested(values: readonly Value[]): Value[] {
  return values.map(value => (value.kind === 'typedef' ? { tested: 'plain', ...value } : value));
}

function withoutUnits(values: readonly Value[]): Value[] {
  return values.map(value => ({ ...value, unit: undefined }));
}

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

/** A function that is made before a test may well be called after it. */
function isDeferredPast(use: ts.Node, { node, kind }: Guard): boolean {
  const fn = enclosingFunction(use);
  return kind !== 'write' && fn !== undefined && node.pos >= fn.end;
}

export interface GuardOptions {
  /** Where the values were assigned. Earlier tests are about other values, and the caller has dealt with writes. */
  readonly since?: number;
  /** For a constant, which a test elsewhere does not make a different constant. */
  readonly onlyEnclosing?: boolean;
}

/** What is left of the values of a variable, property or call after the tests that come before this use of it. */
export function afterGuards(
  project: Project,
  use: ts.Expression,
  values: readonly Value[],
  { since, onlyEnclosing = false }: GuardOptions = {},
): readonly Value[] {
  if (values.every(value => (isUnknown(value) && !value.unit) || value.kind === 'resource')) return values;
  const guards = guardsOf(project, use);
  if (guards.length === 0 && onlyEnclosing) return values;
  if (guards.length > MAX_GUARDS)
    return onlyEnclosing ? values : withoutUnits(widenAfterUnknownGuard(values, 'opaque'));
  const tests = guards.filter(({ node, kind }) => kind !== 'write' && node.end <= use.pos && node.pos >= (since ?? 0));
  const loop = ts.findAncestor(use, node => ts.isIterationStatement(node, false));
  const isWritten =
    since === undefined && guards.some(({ node, kind }) => kind === 'write' && node.end <= (loop ? loop.end : use.pos));
  if (isWritten) return withoutUnits(widenAfterUnknownGuard(values, tests.length > 0 ? 'opaque' : 'plain'));
  if (!onlyEnclosing && (guards.some(guard => isDeferredPast(use, guard)) || isTestedIndirectly(project, use)))
    return widenAfterUnknownGuard(values, 'opaque');

  const subject = {
    project,
    reference: use,
    isGuardedIn: (node: ts.Node) => tests.some(test => contains(node, test.node)),
  };
  const applied = new Set<ts.Node>();
  const isNarrowed = (value: Value): boolean =>
    value.kind === 'typedef' &&
    !value.tested &&
    value.typedef.origin.reading === 'all' &&
    mayBeNarrowed(project, use, value.typedef);
  let current = values.some(isNarrowed) ? asTested(values) : values;
  for (const test of tests) {
    const condition = conditionAround(project, test.node, use);
    if (!condition) {
      if (onlyEnclosing) continue;
      current = isIdle(project, test, use)
        ? asTested(current)
        : widenAfterUnknownGuard(current, mayExclude(project, test) ? 'opaque' : 'plain');
    } else if (!applied.has(condition.test)) {
      applied.add(condition.test);
      const narrowed = narrow(subject, current, condition);
      const isHandedOver = ts.isCallExpression(test.node.parent);
      if (narrowed && narrowed.length <= MAX_CARRIED) current = asTested(narrowed);
      else if (!onlyEnclosing || isHandedOver) current = widenAfterUnknownGuard(current, 'opaque');
    }
  }
  return current;
}
