import type ts from 'typescript';
import { constantOf, evaluate } from '../../constants/constant.js';
import type { Primitive } from '../../constants/primitive.js';
import type { Project } from '../../project/project.js';
import { isNullish } from '../../syntax/names.js';
import { isSameReference } from '../../syntax/references.js';
import { unwrap } from '../../syntax/wrappers.js';
import { clip, neighbour, type Interval } from '../intervals.js';
import { unknown, type Value } from '../value.js';
import { holds, NEGATED, relationOf, type Comparison } from './comparisons.js';
import type { Condition } from './conditions.js';
import { foldTest, outcomeOf, type Outcomes } from './implications.js';

/* What is left of some values where one condition holds. */

/** What is left of some values where a condition holds, or `undefined` if the condition is not understood. */
type Narrowed = readonly Value[] | undefined;

interface Narrowing {
  readonly project: Project;
  readonly reference: ts.Expression;
  readonly isGuardedIn: (node: ts.Node) => boolean;
}

function narrowInterval(interval: Interval, operator: Comparison, limit: number | bigint): Interval[] {
  const below = neighbour(limit, -1);
  const above = neighbour(limit, 1);
  const kept = {
    '<': [[-Infinity, below]],
    '<=': [[-Infinity, limit]],
    '>': [[above, Infinity]],
    '>=': [[limit, Infinity]],
    '==': [[limit, limit]],
    '!=': [
      [-Infinity, below],
      [above, Infinity],
    ],
  } as const;
  return kept[operator].flatMap(([low, high]) => clip(interval, low, high) ?? []);
}

function narrowValue(value: Value, operator: Comparison, limit: Primitive | undefined, root?: ts.Node): Narrowed {
  if (value.kind === 'typedef') {
    const isEquality = operator === '==' || operator === '!=';
    const verdicts = value.members.map(({ constant, value: own }) => {
      if (own !== undefined && limit !== undefined) return holds(own, operator, limit);
      return isEquality && root && value.members.some(member => member.constant?.root === root)
        ? (constant?.root === root) === (operator === '==')
        : undefined;
    });
    return verdicts.includes(undefined)
      ? undefined
      : [{ ...value, members: value.members.filter((_, index) => verdicts[index]) }];
  }
  if (value.kind === 'unknown' || value.kind === 'resource') return [value];
  if (limit === undefined || Number.isNaN(limit)) return undefined;
  if (value.kind === 'exact') return holds(value.value, operator, limit) ? [value] : [];
  if (value.kind !== 'interval' || typeof limit === 'string') return undefined;
  return narrowInterval(value.interval, operator, limit).map(interval => ({ ...value, interval }));
}

function all(results: readonly Narrowed[]): Narrowed {
  return results.every(result => result !== undefined) ? results.flat() : undefined;
}

function compare(
  { project }: Narrowing,
  values: readonly Value[],
  operator: Comparison,
  other: ts.Expression,
): Narrowed {
  if (isNullish(unwrap(other)))
    return operator === '!=' ? values.filter(({ kind }) => kind !== 'null' && kind !== 'nullable') : undefined;
  const limit = evaluate(project, other);
  const root = constantOf(project, other)?.root;
  // `time < 1e12` is how code tells seconds from milliseconds, so it does not trust the declaration.
  const tested =
    typeof limit === 'number' && limit >= 1e9 ? values.map(value => ({ ...value, unit: undefined })) : values;
  return all(tested.map(value => narrowValue(value, operator, limit, root)));
}

function byTruthiness(values: readonly Value[], truth: boolean): Narrowed {
  const isString = (value: Value): boolean =>
    value.kind === 'typedef'
      ? value.typedef.base === 'string'
      : value.kind === 'exact' && typeof value.value === 'string';
  return all(values.map(value => narrowValue(value, truth ? '!=' : '==', isString(value) ? '' : 0)));
}

/** What the left side of `||` passes on. */
export function truthyValues(values: readonly Value[]): readonly Value[] {
  const isNaN = (value: Value): boolean => value.kind === 'exact' && Number.isNaN(value.value);
  return values
    .filter(value => !isNaN(value))
    .flatMap(
      value =>
        byTruthiness([value], true) ??
        (value.kind === 'container' && value.base !== 'string' ? [value] : unknown(value.node)),
    );
}

/** What an outcome of a test leaves of some values. `undefined` stands for a test that is about something else. */
type Filter = ((values: readonly Value[]) => Narrowed) | undefined;

function filtersOfLeaf(subject: Narrowing, test: ts.Expression): Outcomes<Filter> {
  if (!subject.isGuardedIn(test)) return { whenTrue: undefined, whenFalse: undefined };
  const relation = relationOf(test, side => isSameReference(side, subject.reference));
  const filterFor =
    (truth: boolean): Filter =>
    values => {
      if (isSameReference(test, subject.reference)) return byTruthiness(values, truth);
      return (
        relation && compare(subject, values, truth ? relation.operator : NEGATED[relation.operator], relation.other)
      );
    };
  return { whenTrue: filterFor(true), whenFalse: filterFor(false) };
}

function bothFilters(first: Filter, second: Filter): Filter {
  if (!first || !second) return first ?? second;
  return values => {
    const left = first(values);
    return left && second(left);
  };
}

/** Either side may be the one that holds. If one is about something else, it may stand in for a test of the value. */
function eitherFilter(first: Filter, second: Filter): Filter {
  return values => first && second && all([first(values), second(values)]);
}

function byTest(subject: Narrowing, values: readonly Value[], condition: ts.Expression, truth: boolean): Narrowed {
  const filters = foldTest(subject.project, condition, {
    leaf: test => filtersOfLeaf(subject, test),
    both: bothFilters,
    either: eitherFilter,
    enters: test => subject.isGuardedIn(test) && !isSameReference(test, subject.reference),
  });
  const filter = outcomeOf(filters, truth);
  return filter ? filter(values) : values;
}

export function narrow(subject: Narrowing, values: readonly Value[], condition: Condition): Narrowed {
  if (condition.kind === 'test') return byTest(subject, values, condition.test, condition.truth);
  if (!isSameReference(condition.test, subject.reference))
    return subject.isGuardedIn(condition.test) ? undefined : values;
  if (condition.among) return all(condition.among.map(label => compare(subject, values, '==', label)));
  return condition.except.reduce<Narrowed>((left, label) => left && compare(subject, left, '!=', label), values);
}
