import ts from 'typescript';
import { evaluate } from '../../constants/constant.js';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { usesOf } from '../../symbols/references.js';
import { methodCalledOn } from '../../syntax/calls.js';
import { operation } from '../../syntax/chains.js';
import { methodDoes } from '../../syntax/collection-methods.js';
import { initializerOf } from '../../syntax/declarations.js';
import { frozenArgument } from '../../syntax/literals.js';
import { isAccess, lastNameOf, nameOf } from '../../syntax/names.js';
import { isWritten } from '../../syntax/references.js';
import { isLogical } from '../../syntax/truth-tests.js';
import { someNode } from '../../syntax/walk.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { conditionsAt } from '../../values/guards/conditions.js';
import { firstSourceOf } from '../../values/storage/sources.js';
import type { DateFault } from './fault.js';
import type { Field } from './fields.js';
import { isDate, mayBeDate, type DateUnit } from './getters.js';
import { fieldOf } from './pieces.js';

function textOf(name: ts.Expression | undefined): string | undefined {
  return name && ts.isStringLiteralLike(name) ? name.text : undefined;
}

/** The entries of a list of names that nothing makes longer. */
function entriesOfTable(project: Project, table: ts.Expression): readonly (string | undefined)[] | undefined {
  const declaration = declarationOf(symbolOf(project, table));
  if (declaration && (ts.isParameter(declaration) || ts.isBindingElement(declaration))) return undefined;
  const written = declaration && !ts.isVariableDeclaration(declaration) ? initializerOf(declaration) : undefined;
  const source = firstSourceOf(project, written ?? table);
  const list = unwrap(frozenArgument(source) ?? source);
  const isChanged = (use: ts.Expression): boolean =>
    isWritten(use) ||
    methodDoes(methodCalledOn(use)?.name, 'resizes') ||
    (isAccess(use.parent) && use.parent.expression === use && isWritten(use.parent));
  if (declaration && usesOf(project, declaration).some(use => use.pos !== declaration.pos && isChanged(use)))
    return undefined;
  if (ts.isArrayLiteralExpression(list))
    return list.elements.some(ts.isSpreadElement) ? undefined : list.elements.map(textOf);
  // Of an object, only `{ 1: 'Jan', 2: 'Feb', … }` is read, as a list with a gap at 0.
  if (ts.isObjectLiteralExpression(list))
    return list.properties.length === 12 && list.properties.every((entry, at) => nameOf(entry) === String(at + 1))
      ? ['', ...list.properties.map(entry => textOf(initializerOf(entry)))]
      : undefined;
  const isSplit = ts.isCallExpression(list) && isAccess(list.expression) && lastNameOf(list.expression) === 'split';
  const [text, separator] = isSplit
    ? [list.expression.expression, ...list.arguments].map(part => evaluate(project, part))
    : [];
  return typeof text === 'string' && typeof separator === 'string' ? text.split(separator) : undefined;
}

/** Whether the code has a way of its own for the one value that misses the list. */
function isGuarded(project: Project, access: ts.Expression, field: Field): boolean {
  const { parent } = withWrappers(access);
  if (ts.isBinaryExpression(parent) && isLogical(parent.operatorToken.kind) && unwrap(parent.left) === access)
    return true;
  const readsField = (node: ts.Node): boolean =>
    ts.isExpression(node) &&
    (ts.isIdentifier(node) || ts.isCallExpression(node)) &&
    fieldOf(project, node)?.unit === field.unit;
  return conditionsAt(project, access).some(({ test }) => someNode(test, readsField));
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
