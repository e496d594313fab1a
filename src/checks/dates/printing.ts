import ts from 'typescript';
import { operatorOf } from '../../constants/operators.js';
import { foundAt } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { isOperandOf } from '../../syntax/chains.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { excerpt, lastNameOf } from '../../syntax/names.js';
import { isTimestamp, swappedMinutes } from './clock.js';
import { wrongGetter, type DateFault } from './fault.js';
import { isField, isNamedForWeekday, isSameDate, type Field, type Piece } from './fields.js';
import { isDate, isOfClock, mayBeDate, unitReadBy, type DateUnit } from './getters.js';
import { piecesOf } from './pieces.js';
import { isInsideTag, isShown, isUsedAsKey } from './shown.js';

/* Checks the fields of a date that are joined into a text. */

const { SyntaxKind } = ts;

/** The expressions of a file that put a text together. */
export function textsIn(file: ts.SourceFile): ts.Expression[] {
  const isSum = (node: ts.BinaryExpression): boolean =>
    operatorOf(node) === SyntaxKind.PlusToken && !isOperandOf(node, SyntaxKind.PlusToken);
  return [
    ...nodesOf(file, SyntaxKind.BinaryExpression).filter(isSum),
    ...nodesOf(file, SyntaxKind.TemplateExpression, SyntaxKind.JsxElement, SyntaxKind.JsxFragment),
    ...nodesOf(file, SyntaxKind.CallExpression).filter(call => lastNameOf(call.expression) === 'join'),
  ];
}

/** Fields of one date that stand next to each other, and the text before each but the first. */
interface Run {
  readonly fields: Field[];
  readonly gaps: string[];
}

/** A word or a bracket between two fields, as in `month=3 day=0`, makes them a list and not a date. */
const GAP = /^(?:[^a-z=([]{0,3}|(?:st|nd|rd|th),? (?:of )?)$/i;

function runsIn(pieces: readonly Piece[]): Run[] {
  const runs: Run[] = [];
  let gap: string | undefined;
  for (const piece of pieces) {
    if (!isField(piece)) gap = piece === undefined || gap === undefined ? undefined : gap + piece;
    else if (isOfClock(piece.unit)) gap = undefined;
    else {
      const run = runs.at(-1);
      const last = run?.fields.at(-1);
      if (run && last && gap !== undefined && GAP.test(gap) && isSameDate(last, piece)) {
        run.fields.push(piece);
        run.gaps.push(gap.replace(/0+$/, ''));
      } else runs.push({ fields: [piece], gaps: [] });
      gap = '';
    }
  }
  return runs;
}

function numberOf({ fields }: Run, ...units: DateUnit[]): Field | undefined {
  return fields.find(({ unit, form }) => units.includes(unit) && form !== 'name');
}

/** A month from 0 that is joined to the year or the day as in a date. */
function bareMonthIn(run: Run): Field | undefined {
  const month = numberOf(run, 'month');
  if (month?.offset !== 0 || !numberOf(run, 'year', 'shortYear', 'day')) return undefined;
  const at = run.fields.indexOf(month);
  return run.gaps.slice(Math.max(at - 1, 0), at + 1).every(gap => /^(?:[-/._年月]?| [-/] |\. )$/.test(gap))
    ? month
    : undefined;
}

/** What parts the fields of a key such as `2024-0-31`, if a text is one. */
export function separatorsOfKey(project: Project, text: ts.Expression): string[] {
  const runs = runsIn(piecesOf(project, text)).filter(
    run => numberOf(run, 'month')?.offset === 0 && run.fields.length > 2,
  );
  return runs.length > 0 && (!isShown(project, text) || isUsedAsKey(project, text))
    ? runs.flatMap(({ gaps }) => gaps)
    : [];
}

function bareMonth(project: Project, { read }: Field): DateFault {
  const { parent } = read;
  const isWhole =
    ts.isTemplateSpan(parent) ||
    ts.isJsxExpression(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isCallExpression(parent) ||
    ts.isParenthesizedExpression(parent);
  const text = isWhole ? `${read.getText()} + 1` : `(${read.getText()} + 1)`;
  const isNumber = project.checker.getTypeAtLocation(read).flags & (ts.TypeFlags.Number | ts.TypeFlags.Any);
  return {
    kind: 'bareMonth',
    node: read,
    data: { read: excerpt(read) },
    change: unitReadBy(read) && isNumber ? { node: read, text } : undefined,
  };
}

function textBefore(pieces: readonly Piece[], field: Field): string {
  return pieces
    .slice(0, pieces.indexOf(field))
    .filter(piece => typeof piece === 'string')
    .join('');
}

/** Leaves out each month from 0 that the file also puts in a key. A key may well be logged. */
export function withoutKeys(project: Project, file: ts.SourceFile, faults: readonly DateFault[]): readonly DateFault[] {
  if (!faults.some(({ kind }) => kind === 'bareMonth')) return faults;
  const monthsOfKey = (_: Project, text: ts.Expression): ts.Node[] | undefined => {
    const months = runsIn(piecesOf(project, text)).flatMap(run => bareMonthIn(run)?.read ?? []);
    return months.length > 0 && isUsedAsKey(project, text) ? months : undefined;
  };
  const inKeys = new Set(foundAt(monthsOfKey, project, textsIn(file)).flat());
  return faults.filter(({ kind, node }) => kind !== 'bareMonth' || !inKeys.has(node));
}

export function printingFaults(project: Project, text: ts.Expression): DateFault[] {
  const pieces = piecesOf(project, text);
  const isRead = (): boolean => isTimestamp(pieces) || isShown(project, text);
  const faults = runsIn(pieces).flatMap(run => {
    const month = run.fields.find(({ unit }) => unit === 'month');
    const short = month ? undefined : numberOf(run, 'shortYear');
    if (short?.offset === 0 && isDate(project, short.date) && isRead()) return [wrongGetter('shortYear', short)];
    if (!month || run.fields.length < 2 || !isDate(project, month.date)) return [];
    const weekday = numberOf(run, 'weekday');
    const year = numberOf(run, 'year', 'shortYear');
    const bare = bareMonthIn(run);
    const hasDay = pieces.some(piece => isField(piece) && piece.unit === 'day' && isSameDate(piece, month));
    // With no year, the text may be a key of a month and a weekday, unless it is written for people.
    const isForPeople =
      month.form === 'name' ? run.gaps.includes(' ') : month.offset === 1 && /[/月]/.test(run.gaps.join(''));
    const isWeekday = weekday && !hasDay && !isNamedForWeekday(text) && (year !== undefined || isForPeople || isRead());
    return [
      ...(isWeekday ? [wrongGetter('weekday', weekday)] : []),
      ...(year?.unit === 'shortYear' && year.offset === 0 && (month.offset === 1 || isRead())
        ? [wrongGetter('shortYear', year)]
        : []),
      ...(bare && !isInsideTag(textBefore(pieces, bare)) && isRead() ? [bareMonth(project, bare)] : []),
    ];
  });
  return [...faults, ...swappedMinutes(project, pieces)];
}

/** `'-' + date.getMonth() + 1`, which prints 41 for May. */
export function joinedOne(project: Project, node: ts.BinaryExpression): DateFault | undefined {
  const { left, operatorToken, right } = node;
  if (operatorToken.kind !== SyntaxKind.PlusToken || !ts.isNumericLiteral(right) || right.text !== '1')
    return undefined;
  const month = piecesOf(project, left).findLast(piece => piece !== '');
  if (
    !isField(month) ||
    month.unit !== 'month' ||
    month.form !== 'text' ||
    month.offset !== 0 ||
    !mayBeDate(project, month.date)
  )
    return undefined;
  const isLast = ts.isBinaryExpression(left) && left.right === month.read && !ts.isOptionalChain(month.read);
  const before = isLast ? node.getText().slice(0, month.read.getStart() - node.getStart()) : undefined;
  const change = before === undefined ? undefined : { node, text: `${before}(${month.read.getText()} + 1)` };
  return { kind: 'joinedOne', node: month.read, change };
}
