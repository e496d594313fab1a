import ts from 'typescript';
import { evaluate } from '../../constants/constant.js';
import { wordsOf } from '../../constants/enumerations.js';
import { equalityOf } from '../../constants/operators.js';
import type { Project } from '../../project/project.js';
import { chosenSignatureOf } from '../../symbols/callees.js';
import { chainOf, isOperandOf, operation } from '../../syntax/chains.js';
import { enclosingFunction, initializerOf, parameterAt } from '../../syntax/declarations.js';
import { excerpt, lastNameOf, nameOf } from '../../syntax/names.js';
import { isSameReference } from '../../syntax/references.js';
import { isAndOr } from '../../syntax/truth-tests.js';
import { contains } from '../../syntax/walk.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { isComparison, relationOf } from '../../values/guards/comparisons.js';
import { firstSourceOf } from '../../values/storage/sources.js';
import { wrongGetter, type DateFault } from './fault.js';
import { isNamedForWeekday, isSameDate, namesWeekday, type Field } from './fields.js';
import { isDate, isOfClock, isUntyped, readsUnit, type DateUnit } from './getters.js';
import { fieldOf } from './pieces.js';

/* Finds `getDay()` where it is compared, or listed beside the year and month, as if it were the day of the month. */

/** The field of a comparison such as `a.getMonth() === b.getMonth()`, once for each date. */
function comparedIn(project: Project, operand: ts.Expression, isEqual: boolean): Field[] {
  const test = unwrap(operand);
  if (!ts.isBinaryExpression(test) || equalityOf(test.operatorToken.kind) !== isEqual) return [];
  const a = fieldOf(project, test.left);
  const b = fieldOf(project, test.right);
  return a && a.unit === b?.unit && !isOfClock(a.unit) ? [a, b] : [];
}

function asDays(test: ts.Node): DateFault['change'] {
  return { node: test, text: test.getText().replace(/(\.get(?:UTC)?)Day\b/g, '$1Date') };
}

/** A test for the same day that compares the months and the weekdays, and nothing else but the years. */
export function comparedWeekdays(project: Project, node: ts.BinaryExpression): DateFault | undefined {
  const { kind } = node.operatorToken;
  if (!isAndOr(node) || isOperandOf(node, kind)) return undefined;
  const { operands } = chainOf(node, kind);
  const pairs = operands.map(operand => comparedIn(project, operand, kind === ts.SyntaxKind.AmpersandAmpersandToken));
  // A bare name is a test that a date is there.
  const isUnderstood = pairs.every(
    (pair, index) => pair.length > 0 || pairs.flat().some(({ date }) => isSameReference(date, operands[index] ?? node)),
  );
  const of = (unit: DateUnit): Field[] => pairs.flat().filter(field => field.unit === unit);
  const [weekday, other] = of('weekday');
  if (
    !weekday ||
    !other ||
    !isUnderstood ||
    of('month').length === 0 ||
    of('day').length > 0 ||
    isNamedForWeekday(node) ||
    !isDate(project, weekday.date)
  )
    return undefined;
  const test = operands.find(operand => contains(operand, weekday.read) && contains(operand, other.read));
  return { ...wrongGetter('weekday', weekday), change: test && asDays(test) };
}

/** The numbers that a field never has, though people expect it to. */
const NEVER: Partial<Record<DateUnit, number>> = { month: 12, weekday: 7 };

/** `getDay() >= 20`, and what `int-def` cannot see for want of a type: `getDay() === 7` and `getMonth() === 12`. */
export function comparedWithNumber(project: Project, node: ts.BinaryExpression): DateFault | undefined {
  const relation = relationOf(node, side => !ts.isNumericLiteral(side));
  if (!relation || !ts.isNumericLiteral(relation.other)) return undefined;
  const number = Number(relation.other.text);
  const field = number >= 7 ? fieldOf(project, relation.other === node.left ? node.right : node.left) : undefined;
  if (field?.offset !== 0 || field.form !== 'number' || NEVER[field.unit] === undefined) return undefined;
  const isEquality = equalityOf(node.operatorToken.kind) !== undefined;
  if ((isEquality && !isUntyped(project, field.date)) || !isDate(project, field.date)) return undefined;
  // `day < 10` may only pad it.
  if (field.unit === 'weekday' && number > 7 && (isEquality || number > 10)) return wrongGetter('weekday', field);
  const data = { read: excerpt(field.read), last: number - 1, number };
  return isEquality && number === NEVER[field.unit] ? { kind: 'neverRead', node: relation.other, data } : undefined;
}

/** `months === 0 && today.getDay() < birth.getDay()`: within one month, it is the days that have an order. */
export function orderedWeekdays(project: Project, node: ts.BinaryExpression): DateFault | undefined {
  const { parent } = withWrappers(node);
  if (!isComparison(node) || equalityOf(node.operatorToken.kind) !== undefined) return undefined;
  const and = ts.isExpression(parent) ? operation(parent, ts.SyntaxKind.AmpersandAmpersandToken) : undefined;
  const sameMonth = and && unwrap(and.right) === node ? unwrap(and.left) : undefined;
  if (!sameMonth || !ts.isBinaryExpression(sameMonth) || !equalityOf(sameMonth.operatorToken.kind)) return undefined;
  const months = operation(firstSourceOf(project, sameMonth.left), ts.SyntaxKind.MinusToken) ?? sameMonth;
  const [a, b, ...others] = [node.left, node.right, months.left, months.right].map(side => fieldOf(project, side));
  const isOfBoth = others.every(field => field?.unit === 'month' && [a, b].some(day => day && isSameDate(day, field)));
  if (a?.unit !== 'weekday' || b?.unit !== 'weekday' || !isOfBoth || !isDate(project, a.date)) return undefined;
  return {
    ...wrongGetter('weekday', a),
    change: contains(node, a.read) && contains(node, b.read) ? asDays(node) : undefined,
  };
}

type List = ts.CallExpression | ts.NewExpression | ts.ArrayLiteralExpression | ts.ObjectLiteralExpression;

function itemsOf(list: List): readonly (ts.Expression | undefined)[] {
  if (ts.isArrayLiteralExpression(list)) return list.elements;
  return ts.isObjectLiteralExpression(list) ? list.properties.map(initializerOf) : (list.arguments ?? []);
}

/** The key or the parameter that takes an item of a list, where it has a name of its own. */
function nameAt(project: Project, list: List, index: number): string | undefined {
  if (ts.isArrayLiteralExpression(list)) return undefined;
  if (ts.isObjectLiteralExpression(list)) return nameOf(list.properties[index] ?? list);
  const signature = chosenSignatureOf(project, list)?.declaration;
  const parameter = signature && parameterAt(signature, index);
  return parameter && !ts.isRestParameter(parameter) ? nameOf(parameter) : undefined;
}

/** `day`, `startDate` or `dd`, and not `leadingBlanks`, `firstDay` or `dayOfWeek`. */
function namesDayOfMonth(name: string): boolean {
  const words = wordsOf(name);
  const isDay = words.some(word => /^(?:day|date|dd?)$/.test(word));
  return isDay && !words.some(word => /^(?:week|first|index|offset|name)$/.test(word));
}

/** `new Date(year, month, 1)`: the day of the month is known, so it is the weekday that is asked for. */
function hasFixedDay(project: Project, date: ts.Expression): boolean {
  const made = firstSourceOf(project, date);
  const day = ts.isNewExpression(made) ? made.arguments?.[2] : undefined;
  return day !== undefined && Number(evaluate(project, day)) <= 1;
}

/** Whether the names around an item, or the date that it is read from, show that the weekday is wanted. */
function meansWeekday(project: Project, list: List, index: number, { date }: Field): boolean {
  const name = nameAt(project, list, index);
  if (name !== undefined && !namesDayOfMonth(name)) return true;
  return (
    namesWeekday(lastNameOf(itemsOf(list)[index] ?? list)) || isNamedForWeekday(list) || hasFixedDay(project, date)
  );
}

/** A year, a month and a weekday side by side, as arguments, elements or properties, in a function that never reads the day. */
export function listedWeekday(project: Project, list: List): DateFault | undefined {
  const items = itemsOf(list);
  const fields = items.length < 3 ? [] : items.map(item => item && fieldOf(project, item));
  const at = fields.findIndex(field => field?.unit === 'weekday');
  const weekday = fields[at];
  if (!weekday || weekday.form === 'name') return undefined;
  const near = fields.slice(Math.max(at - 2, 0), at + 3).filter(field => field && isSameDate(field, weekday));
  const isWholeDate = ['year', 'month'].every(unit => near.some(field => field?.unit === unit));
  if (!isWholeDate || readsUnit(enclosingFunction(list) ?? list.getSourceFile(), 'day')) return undefined;
  if (!isDate(project, weekday.date) || meansWeekday(project, list, at, weekday)) return undefined;
  return wrongGetter('weekday', weekday);
}
