import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { isPlatformSymbol } from '../../symbols/origins.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { perObject } from '../../syntax/node-cache.js';
import { isSameReference, regionOf } from '../../syntax/references.js';
import { someNode } from '../../syntax/walk.js';
import { isJavaScript } from '../../syntax/wrappers.js';

/* The getters of a `Date`, and whether an expression is one. */

/** `shortYear` is what `getYear()` gives: the years since 1900. */
export type DateUnit = 'year' | 'shortYear' | 'month' | 'day' | 'weekday' | ClockUnit;
type ClockUnit = 'hours' | 'minutes' | 'seconds' | 'milliseconds';

export function isOfClock(unit: DateUnit): boolean {
  return unit === 'hours' || unit === 'minutes' || unit === 'seconds' || unit === 'milliseconds';
}

const UNITS = new Map<string | undefined, DateUnit>([
  ['FullYear', 'year'],
  ['Year', 'shortYear'],
  ['Month', 'month'],
  ['Date', 'day'],
  ['Day', 'weekday'],
  ['Hours', 'hours'],
  ['Minutes', 'minutes'],
  ['Seconds', 'seconds'],
  ['Milliseconds', 'milliseconds'],
]);

/** A call such as `date.getMonth()`, whatever `date` is. */
export type Getter = ts.CallExpression & { readonly expression: ts.PropertyAccessExpression };

export function unitReadBy(node: ts.Node): DateUnit | undefined {
  if (!ts.isCallExpression(node) || node.arguments.length > 0 || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  return UNITS.get(/^get(?:UTC)?(\w+)$/.exec(node.expression.name.text)?.[1]);
}

/** Whether the code under a node calls a getter for one of these fields. */
export function readsUnit(root: ts.Node, ...units: DateUnit[]): boolean {
  return someNode(root, node => units.some(unit => unit === unitReadBy(node)));
}

/** The fields that a file calls a getter for. */
export const unitsReadIn = perObject(
  (file: ts.SourceFile): ReadonlySet<DateUnit | undefined> =>
    new Set(nodesOf(file, ts.SyntaxKind.CallExpression).map(unitReadBy)),
);

/** Methods that the dates of other libraries do not have beside `getMonth`. */
const ONLY_DATE = /^(?:[gs]et(?:UTC\w+|FullYear|Date|Hours|TimezoneOffset)|to(?:ISO|Date|UTC|LocaleDate)String)$/;

export function isUntyped({ checker }: Project, expression: ts.Expression): boolean {
  return isJavaScript(expression) && (checker.getTypeAtLocation(expression).flags & ts.TypeFlags.Any) !== 0;
}

/**
 * Whether an expression is the platform's `Date`. In JavaScript a parameter has no type, and counts as one if its
 * function also calls a method that only a `Date` has.
 */
export function isDate(project: Project, expression: ts.Expression): boolean {
  const { checker } = project;
  const type = checker.getNonNullableType(checker.getTypeAtLocation(expression));
  if (type.flags & ts.TypeFlags.Any) {
    const isTelling = (node: ts.Node): boolean =>
      ts.isPropertyAccessExpression(node) &&
      ONLY_DATE.test(node.name.text) &&
      isSameReference(node.expression, expression);
    return isJavaScript(expression) && someNode(regionOf(expression), isTelling);
  }
  return unionConstituents(checker.getApparentType(type)).every(part =>
    isPlatformSymbol(project, part.getProperty('getMonth')),
  );
}

/** For code that is wrong whichever way a library counts: a value with no type may be any date. */
export function mayBeDate(project: Project, expression: ts.Expression): boolean {
  return isDate(project, expression) || isUntyped(project, expression);
}
