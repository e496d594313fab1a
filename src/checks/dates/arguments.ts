import ts from 'typescript';
import { evaluate } from '../../constants/constant.js';
import type { Project } from '../../project/project.js';
import { isTestFile } from '../../project/test-files.js';
import { globalNameOf } from '../../symbols/origins.js';
import { operation } from '../../syntax/chains.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { isSameReference } from '../../syntax/references.js';
import { someNode } from '../../syntax/walk.js';
import { unwrap } from '../../syntax/wrappers.js';
import { firstSourceOf } from '../../values/storage/sources.js';
import { wrongGetter, type DateFault } from './fault.js';
import type { Field } from './fields.js';
import { isDate, mayBeDate, unitReadBy } from './getters.js';
import { parsedMonth } from './parsing.js';
import { fieldOf } from './pieces.js';

/* Checks the year, month and day that are passed to `new Date`, `Date.UTC` and the setters. */

/** The fields that a call sets. */
export interface Given {
  readonly year?: ts.Expression | undefined;
  readonly month?: ts.Expression | undefined;
  readonly day?: ts.Expression | undefined;
  /** The date that a setter changes. */
  readonly target?: ts.Expression;
}

/** Goes by the names alone. Whether they are the platform's is asked only of a call that looks wrong. */
function givenTo({ expression: callee, arguments: args }: ts.CallExpression | ts.NewExpression): Given | undefined {
  const name = args?.length ? lastNameOf(callee) : undefined;
  if (!args || name === undefined) return undefined;
  const [first, second, third] = args;
  if (name === 'Date' || name === 'UTC') return second && { year: first, month: second, day: third };
  if (!name.startsWith('set') || !isAccess(callee)) return undefined;
  const field = name.replace(/^set(?:UTC)?/, '');
  const target = callee.expression;
  if (field === 'FullYear') return { year: first, month: second, day: third, target };
  if (field === 'Month') return { month: first, day: second, target };
  return field === 'Date' ? { day: first, target } : undefined;
}

function numberIn(project: Project, expression: ts.Expression | undefined): number | undefined {
  const value = expression && evaluate(project, expression);
  return typeof value === 'number' ? value : undefined;
}

/** Days 0 and 1 of month 12 are idioms for the end of a year. */
function lateMonth(project: Project, { month, day }: Given): DateFault | undefined {
  const isWritten = month && !ts.isBinaryExpression(unwrap(month));
  const number = (isWritten ? numberIn(project, month) : undefined) ?? 0;
  if (!month || number < 12 || (numberIn(project, day) ?? 0) < 2) return undefined;
  const change = number === 12 && ts.isNumericLiteral(month) ? { node: month, text: '11' } : undefined;
  return { kind: 'lateMonth', node: month, data: { month: number }, change };
}

/** The 31st of a month that has no such day, though the month before it has: `new Date(2030, 3, 31)` is meant as March. */
function shortMonth(project: Project, { month, day }: Given): DateFault | undefined {
  const isLiteral = month && day && ts.isNumericLiteral(month) && ts.isNumericLiteral(day);
  if (!isLiteral || day.text !== '31' || !/^(?:1|3|5|8|10)$/.test(month.text)) return undefined;
  // A test may be about the overflow itself.
  if (isTestFile(project, month.getSourceFile())) return undefined;
  const name = new Date(2000, Number(month.text)).toLocaleString('en', { month: 'long' });
  const change = { node: month, text: String(Number(month.text) - 1) };
  return { kind: 'shortMonth', node: month, data: { month: month.text, name }, change };
}

/** Whether a date is another, or was made as `new Date(other)` or `new Date(other.getTime())`. */
function isCopyOf(project: Project, date: ts.Expression, other: ts.Expression): boolean {
  const made = firstSourceOf(project, date);
  const [source, ...rest] = ts.isNewExpression(made) ? (made.arguments ?? []) : [];
  const read = source && ts.isCallExpression(source) && isAccess(source.expression) ? source.expression : undefined;
  const copied = read && lastNameOf(read) === 'getTime' ? read.expression : source;
  return isSameReference(date, other) || (copied !== undefined && rest.length === 0 && isSameReference(copied, other));
}

/** The terms of a sum, each with its sign. */
function termsOf(project: Project, expression: ts.Expression, sign = 1): { term: ts.Expression; sign: number }[] {
  const sum = operation(firstSourceOf(project, expression), ts.SyntaxKind.PlusToken, ts.SyntaxKind.MinusToken);
  if (!sum) return [{ term: expression, sign }];
  const isMinus = sum.operatorToken.kind === ts.SyntaxKind.MinusToken;
  return [...termsOf(project, sum.left, sign), ...termsOf(project, sum.right, isMinus ? -sign : sign)];
}

/** `getDay()` as the day of the month. Beside a `getDate()`, or counted from a known Sunday, it steps through a week. */
function weekdayAsDay(project: Project, { year, month, day, target }: Given): Field | undefined {
  const terms = day ? termsOf(project, day) : [];
  const weekday = terms.find(({ term, sign }) => sign > 0 && fieldOf(project, term)?.unit === 'weekday');
  const field = weekday && fieldOf(project, weekday.term);
  if (!field || field.form === 'name') return undefined;
  const others = terms.filter(term => term !== weekday);
  const offset = others.reduce((total, { term, sign }) => total + sign * (numberIn(project, term) ?? NaN), 0);
  if (!Number.isNaN(offset)) {
    const y = numberIn(project, year);
    const m = numberIn(project, month);
    const known = target && firstSourceOf(project, target);
    const isFixedDate =
      known &&
      ts.isNewExpression(known) &&
      known.arguments?.length &&
      known.arguments.every(part => evaluate(project, part) !== undefined);
    return isFixedDate || (y !== undefined && m !== undefined && new Date(y, m, offset).getDay() === 0)
      ? undefined
      : field;
  }
  const readsDate = ({ term }: { term: ts.Expression }): boolean =>
    someNode(firstSourceOf(project, term), node => unitReadBy(node) !== undefined);
  const own = target ?? (month && fieldOf(project, month)?.date);
  return own && isCopyOf(project, own, field.date) && !others.some(readsDate) ? field : undefined;
}

export function argumentFaults(project: Project, call: ts.CallExpression | ts.NewExpression): DateFault[] {
  const given = givenTo(call);
  if (!given || call.arguments?.some(ts.isSpreadElement)) return [];
  const weekday = weekdayAsDay(project, given);
  const year = given.year && fieldOf(project, given.year);
  const faults = [
    lateMonth(project, given) ?? shortMonth(project, given) ?? parsedMonth(project, given),
    weekday && (given.target ? mayBeDate : isDate)(project, weekday.date) ? wrongGetter('weekday', weekday) : undefined,
    year?.unit === 'shortYear' && year.offset < 1900 && isDate(project, year.date)
      ? wrongGetter('shortYear', year)
      : undefined,
  ].filter(fault => fault !== undefined);
  if (faults.length === 0) return [];
  const isPlatforms = given.target
    ? isDate(project, given.target)
    : globalNameOf(project, call.expression) === (ts.isNewExpression(call) ? 'Date' : 'Date.UTC');
  return isPlatforms ? faults : [];
}
