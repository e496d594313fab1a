import ts from 'typescript';
import { literalValue } from '../../constants/literals.js';
import { operatorOf } from '../../constants/operators.js';
import type { Project } from '../../project/project.js';
import { enclosingFunction } from '../../syntax/declarations.js';
import { excerpt } from '../../syntax/names.js';
import { someNode } from '../../syntax/walk.js';
import { unwrap } from '../../syntax/wrappers.js';
import { wrongGetter, type DateFault } from './fault.js';
import { isField, isSameDate, type Field, type Piece } from './fields.js';
import { isDate, readsUnit, type DateUnit } from './getters.js';
import { fieldOf } from './pieces.js';

/* The fields of the time of day, where they are taken for others. */

const { MinusToken, PercentToken, PlusToken } = ts.SyntaxKind;

/** A field of a text, with what is written between it and the one before. */
interface Step {
  readonly field: Field;
  /** `undefined` after anything but text, or after a field of another date. */
  readonly gap: string | undefined;
}

function stepsIn(pieces: readonly Piece[]): Step[] {
  const steps: Step[] = [];
  let gap: string | undefined;
  for (const piece of pieces) {
    if (!isField(piece)) gap = piece === undefined || gap === undefined ? undefined : gap + piece;
    else {
      const last = steps.at(-1)?.field;
      steps.push({ field: piece, gap: last && isSameDate(last, piece) ? gap?.replace(/0+$/, '') : undefined });
      gap = '';
    }
  }
  return steps;
}

/** The second field of the first stretch of a text that has these units, with one of `gaps` between each two. */
function secondOf(steps: readonly Step[], units: readonly DateUnit[], gaps: RegExp): Field | undefined {
  const startsAt = (_: Step, start: number): boolean =>
    units.every((unit, index) => {
      const { field, gap } = steps[start + index] ?? {};
      return field?.unit === unit && field.form !== 'name' && (index === 0 || (gap !== undefined && gaps.test(gap)));
    });
  const start = steps.findIndex(startsAt);
  return start < 0 ? undefined : steps[start + 1]?.field;
}

/** Whether a text has `14:05:09`, which nothing is grouped or looked up by. */
export function isTimestamp(pieces: readonly Piece[]): boolean {
  return secondOf(stepsIn(pieces), ['hours', 'minutes', 'seconds'], /^:$/) !== undefined;
}

/** `getMonth()` for `getMinutes()` after the hours, and the reverse between the year and the day. */
export function swappedMinutes(project: Project, pieces: readonly Piece[]): DateFault[] {
  const steps = stepsIn(pieces);
  const countOf = (unit: DateUnit): number => steps.filter(({ field }) => field.unit === unit).length;
  const isKey = secondOf(steps, ['hours', 'month', 'day'], /^:$/) !== undefined;
  const month = countOf('minutes') === 0 && !isKey ? secondOf(steps, ['hours', 'month'], /^:$/) : undefined;
  const minutes =
    countOf('month') === 0
      ? (secondOf(steps, ['year', 'minutes', 'day'], /^[-/.]$/) ??
        secondOf(steps, ['day', 'minutes', 'year'], /^[-/.]$/))
      : undefined;
  return [
    ...(month?.offset === 0 && isDate(project, month.date) ? [wrongGetter('monthAsMinutes', month)] : []),
    ...(minutes && isDate(project, minutes.date) ? [wrongGetter('minutesAsMonth', minutes)] : []),
  ];
}

/** `x % 1000` or `x + 1000`, which bring a difference of milliseconds back into one second. */
function wrapsAtSecond(node: ts.Node): boolean {
  const wraps = ts.isBinaryExpression(node) && [PercentToken, PlusToken].includes(operatorOf(node));
  return wraps && [node.left, node.right].some(side => literalValue(unwrap(side)) === 1000);
}

/** `end.getMilliseconds() - start.getMilliseconds()`, in a function that has no use for the rest of the clock. */
export function elapsedMilliseconds(project: Project, node: ts.BinaryExpression): DateFault | undefined {
  if (node.operatorToken.kind !== MinusToken) return undefined;
  const end = fieldOf(project, node.left);
  const start = fieldOf(project, node.right);
  if (end?.unit !== 'milliseconds' || start?.unit !== 'milliseconds' || !isDate(project, end.date)) return undefined;
  const scope = enclosingFunction(node) ?? node.getSourceFile();
  if (readsUnit(scope, 'seconds', 'minutes', 'hours') || someNode(scope, wrapsAtSecond)) return undefined;
  return { kind: 'elapsed', node, data: { read: excerpt(end.read) } };
}
