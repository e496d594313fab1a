import ts from 'typescript';
import { evaluate } from '../../constants/constant.js';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { usesOf } from '../../symbols/references.js';
import { operation } from '../../syntax/chains.js';
import { initializerOf } from '../../syntax/declarations.js';
import { frozenArgument, isImmutableLiteral } from '../../syntax/literals.js';
import { isAccess, isNullish, lastNameOf, nameOf } from '../../syntax/names.js';
import { isSameReference } from '../../syntax/references.js';
import { isCondition, isLogical } from '../../syntax/truth-tests.js';
import { someNode } from '../../syntax/walk.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { relationOf } from '../../values/guards/comparisons.js';
import { conditionsAt } from '../../values/guards/conditions.js';
import { isTestedIndirectly } from '../../values/guards/indirect-guards.js';
import { fateBehind, fateOf } from '../../values/storage/changes.js';
import { definitionOf, firstSourceOf } from '../../values/storage/sources.js';
import type { DateFault } from './fault.js';
import type { Field } from './fields.js';
import { isDate, mayBeDate, type DateUnit } from './getters.js';
import { fieldOf } from './pieces.js';

/* Checks a month or a weekday that is the index of a list of names. */

function textOf(name: ts.Expression | undefined): string | undefined {
  return name && ts.isStringLiteralLike(name) ? name.text : undefined;
}

/** The entries of `['Jan', …]`, of `'Jan Feb …'.split(' ')`, and of `{ 1: 'Jan', … }` as a list with a gap at 0. */
function entriesIn(project: Project, list: ts.Expression): readonly (string | undefined)[] | undefined {
  if (ts.isArrayLiteralExpression(list))
    return list.elements.some(ts.isSpreadElement) ? undefined : list.elements.map(textOf);
  if (ts.isObjectLiteralExpression(list)) {
    const { properties } = list;
    const isFromOne = properties.length === 12 && properties.every((entry, at) => nameOf(entry) === String(at + 1));
    return isFromOne ? ['', ...properties.map(entry => textOf(initializerOf(entry)))] : undefined;
  }
  if (!ts.isCallExpression(list) || !isAccess(list.expression) || lastNameOf(list.expression) !== 'split')
    return undefined;
  const text = evaluate(project, list.expression.expression);
  const separator = list.arguments[0] && evaluate(project, list.arguments[0]);
  return typeof text === 'string' && typeof separator === 'string' ? text.split(separator) : undefined;
}

/** The entries of a list of names that nothing can change. */
function entriesOfTable(project: Project, table: ts.Expression): readonly (string | undefined)[] | undefined {
  const property = isAccess(unwrap(table)) ? declarationOf(symbolOf(project, table)) : undefined;
  const written = property ? definitionOf(project, property) : table;
  if (!written) return undefined;
  const source = firstSourceOf(project, written);
  const list = unwrap(frozenArgument(source) ?? source);
  const entries = entriesIn(project, list);
  if (!entries) return undefined;

  const subject = ts.isObjectLiteralExpression(list) ? 'object' : 'list';
  const fates = [fateBehind(project, written, subject), property ? fateOf(project, property, subject) : 'unchanged'];
  // Code that cannot be seen does not change what is frozen or `as const`.
  const isImmutable = list !== source || isImmutableLiteral(list);
  return fates.every(fate => fate === 'unchanged' || (fate === 'passedOn' && isImmutable)) ? entries : undefined;
}

/** Whether the name that was looked up gets a fallback or is tested, at once or in the variable that holds it. */
function hasFallback(project: Project, lookup: ts.Node): boolean {
  const isChecked = (use: ts.Node): boolean => {
    const node = withWrappers(use);
    const { parent } = node;
    const isLeftOfLogical =
      ts.isBinaryExpression(parent) && isLogical(parent.operatorToken.kind) && parent.left === node;
    return isLeftOfLogical || isCondition(node) || relationOf(parent, side => isNullish(side)) !== undefined;
  };
  const { parent } = withWrappers(lookup);
  return isChecked(lookup) || (ts.isVariableDeclaration(parent) && usesOf(project, parent).some(isChecked));
}

/** Whether the code may have kept away the one date whose field misses the list. */
function isGuarded(project: Project, access: ts.Expression, { unit, date }: Field): boolean {
  const readsField = (node: ts.Node): boolean =>
    (ts.isIdentifier(node) || ts.isCallExpression(node)) && fieldOf(project, node)?.unit === unit;
  // `isWeekend(date)`
  const judgesDate = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && node.arguments.some(argument => isSameReference(argument, date));
  const isTested = conditionsAt(project, access).some(({ test }) =>
    someNode(test, node => readsField(node) || judgesDate(node)),
  );
  return isTested || hasFallback(project, access) || isTestedIndirectly(project, date);
}

const RANGES: Partial<Record<DateUnit, readonly [number, number]>> = { month: [0, 11], weekday: [0, 6], day: [1, 31] };

/** A field as the index of the names of the months or of the weekdays. */
export function nameFault(project: Project, access: ts.ElementAccessExpression): DateFault | undefined {
  const index = access.argumentExpression;
  const field = ts.isLiteralExpression(index) ? undefined : fieldOf(project, index);
  const range = field && field.form !== 'name' ? RANGES[field.unit] : undefined;
  const names = range && entriesOfTable(project, access.expression);
  if (!field || !range || !names || isGuarded(project, access, field)) return undefined;
  const { unit, offset, date } = field;
  const [first = '', second = ''] = names;
  const data = { from: range[0] + offset, to: range[1] + offset, last: names.length - 1, first };
  const isShifted = offset !== 0 && names.length === range[1] + 1 && unit !== 'day';
  if (isShifted || (unit === 'day' && names.length === 7 && /^(?:su|mo)/i.test(first))) {
    // A library that counts from 1 needs `- 1`, but none needs `+ 1`.
    if (!(isShifted && offset > 0 ? mayBeDate : isDate)(project, date)) return undefined;
    const sum = operation(index, ts.SyntaxKind.PlusToken, ts.SyntaxKind.MinusToken);
    const change =
      unit === 'month' && sum && unwrap(sum.left) === field.read
        ? { node: index, text: sum.left.getText() }
        : undefined;
    return { kind: 'pastNames', node: index, data, change };
  }
  const startsLate =
    unit === 'weekday'
      ? names.length === 7 && /^mon/i.test(first) && /^tue/i.test(second)
      : unit === 'month' && names.length === 13 && /^jan/i.test(second);
  return offset === 0 && startsLate && isDate(project, date)
    ? { kind: 'wrongStart', node: index, data: { zero: unit === 'month' ? 'January' : 'Sunday', first } }
    : undefined;
}
