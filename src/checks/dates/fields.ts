import ts from 'typescript';
import { wordsOf } from '../../constants/enumerations.js';
import { enclosingFunction, holderOf } from '../../syntax/declarations.js';
import { nameOf } from '../../syntax/names.js';
import { isSameReference } from '../../syntax/references.js';
import type { DateUnit } from './getters.js';

/* A field of a date as some expression holds it, and a text as a row of such fields. */

/** A field of a date, as some expression holds it. */
export interface Field {
  readonly unit: DateUnit;
  readonly date: ts.Expression;
  /** The call that reads it: the getter, or a function that returns the getter's result. */
  readonly read: ts.Expression;
  /** What was added to it. */
  readonly offset: number;
  /** A `name` was looked up by the number. */
  readonly form: 'number' | 'text' | 'name';
}

/** A stretch of a text: as it is written, a field, or `undefined` for anything else. */
export type Piece = string | Field | undefined;

export const NO_FIELD: readonly Piece[] = [undefined];

export function isField(piece: Piece): piece is Field {
  return typeof piece === 'object';
}

export function isSameDate(a: Field, b: Field): boolean {
  return isSameReference(a.date, b.date);
}

export function isPadding(piece: Piece): boolean {
  return typeof piece === 'string' && /^[0 ]*$/.test(piece);
}

/** The one field of a text that has nothing else but padding. */
export function onlyField(pieces: readonly Piece[]): Field | undefined {
  const [only, ...others] = pieces.filter(piece => !isPadding(piece));
  return isField(only) && others.length === 0 ? only : undefined;
}

export function asText(pieces: readonly Piece[]): Piece[] {
  return pieces.map(piece => (isField(piece) && piece.form === 'number' ? { ...piece, form: 'text' } : piece));
}

/** What is the same in several alternatives, such as the branches of `n < 10 ? '0' + n : n`. */
export function common(alternatives: readonly (readonly Piece[])[]): readonly Piece[] {
  if (alternatives.length === 1) return alternatives[0] ?? NO_FIELD;
  if (alternatives.length > 0 && alternatives.flat().every(isPadding)) return [''];
  const fields = alternatives.map(onlyField);
  const [first] = fields;
  const agree =
    first &&
    fields.every(field => field?.unit === first.unit && field.offset === first.offset && isSameDate(field, first));
  return agree ? [fields.find(field => field?.form !== 'number') ?? first] : NO_FIELD;
}

/** Whether a name says that it is about the day of the week: `weekday`, `dayOfWeek`, `dow`. */
export function namesWeekday(name: string | undefined): boolean {
  return /week ?days?|days? (?:of|in) (?:the )?week|\b(?:dow|wday)\b/.test(wordsOf(name ?? '').join(' '));
}

/** Whether the variable, property or function that an expression is written for has such a name. */
export function isNamedForWeekday(node: ts.Node): boolean {
  const fn = enclosingFunction(node);
  const holder = ts.findAncestor(node, outer => !ts.isExpression(outer));
  return [holder, fn && (holderOf(fn) ?? fn)].some(named => named && namesWeekday(nameOf(named)));
}
