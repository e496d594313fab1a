import { isInteger, type Numeric } from '../../constants/primitive.js';
import { constraintOf, type Part, type Range } from '../../contracts/model.js';
import { clip, intervalOfRange, neighbour, type Interval } from '../intervals.js';
import type { Fault } from './fault.js';

/* Whether a number, or an interval of them, fits the ranges that are expected of it. */

function cuts({ numbers, origin }: Range): boolean {
  return numbers === 'integer' && origin.cutsFractions === true;
}

function cut(value: Numeric): Numeric {
  return typeof value === 'number' ? Math.trunc(value) : value;
}

export function isInRange(given: Numeric, range: Range): boolean {
  const { from, to } = intervalOfRange(range);
  const value = cuts(range) ? cut(given) : given;
  const meansEnd = value === Infinity && range.origin.effects?.infinite === '';
  return value >= from && value <= to && (range.numbers !== 'integer' || isInteger(value) || meansEnd);
}

function acceptedBy(part: Part): Interval[] {
  const range = constraintOf(part, 'range');
  const points = [part.literal, ...(constraintOf(part, 'typedef')?.members.map(({ value }) => value) ?? [])];
  const singles = points.flatMap((value): Interval[] =>
    value === undefined || typeof value === 'string' ? [] : [{ from: value, to: value, numbers: 'any', certain: true }],
  );
  return range ? [intervalOfRange(range), ...singles] : singles;
}

function isCovered(interval: Interval, accepted: readonly Interval[]): boolean {
  const hasFractions = interval.numbers === 'float' && (interval.from < interval.to || !isInteger(interval.from));
  let rest = [interval];
  for (const { from, to, numbers } of accepted) {
    if (hasFractions && numbers === 'integer') continue;
    const below = neighbour(from, -1);
    const above = neighbour(to, 1);
    rest = rest.flatMap(piece =>
      [
        piece.from < from ? clip(piece, -Infinity, below) : undefined,
        piece.to > to ? clip(piece, above, Infinity) : undefined,
      ].flatMap(outside => outside ?? []),
    );
  }
  return rest.length === 0;
}

function overlaps(interval: Interval, { from, to, numbers }: Interval): boolean {
  const shared = clip(interval, from, to);
  if (!shared || numbers !== 'integer') return shared !== undefined;
  return Math.ceil(Number(shared.from)) <= Math.floor(Number(shared.to));
}

/** With `ignoresOpenEnds`, an `IntRange<0>` fits the delay of `setTimeout`, although it has no maximum. */
function fitsWhole(interval: Interval, accepted: readonly Interval[], ignoresOpenEnds: boolean): boolean {
  const { from, to } = interval;
  const closed = { ...interval, from: from === -Infinity ? to : from, to: to === Infinity ? from : to };
  return ignoresOpenEnds && (from === -Infinity || to === Infinity)
    ? from === -to || isCovered(closed, accepted)
    : isCovered(interval, accepted);
}

function spanOf(intervals: readonly Interval[]): { start: number; width: number } {
  const start = Math.min(...intervals.map(({ from }) => Number(from)));
  return { start, width: Math.max(...intervals.map(({ to }) => Number(to))) - start };
}

/** An exclusive end makes a range narrower by a rounding error, which is no other width. */
const TOLERANCE = 1e-12;

/** How a finite range is on another scale than the ranges of a place: 0..255 for 0..1, or 1..12 for 0..11. */
export function otherScaleOf(pieces: readonly Interval[], parts: readonly Part[]): 'twice' | 'shifted' | undefined {
  const ranges = parts.flatMap(part => constraintOf(part, 'range') ?? []);
  const given = spanOf(pieces);
  const wanted = spanOf(ranges.map(intervalOfRange));
  if (!Number.isFinite(given.width) || !Number.isFinite(wanted.width)) return undefined;
  const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= TOLERANCE * given.width;
  if (isSame(given.width, wanted.width)) return isSame(given.start, wanted.start) ? undefined : 'shifted';
  return given.width > 2 * wanted.width || isSame(given.width, 2 * wanted.width) ? 'twice' : undefined;
}

/** How the pieces that tests left of one range fit the parts of a place, taken together. `range` is one of theirs. */
export function fitOf(
  given: readonly Interval[],
  parts: readonly Part[],
  range: Range,
): 'whole' | 'none' | NonNullable<Fault['excess']> {
  const { isLimit, effect } = range.origin;
  const accepted = parts.flatMap(acceptedBy);
  const pieces = cuts(range)
    ? given.map((piece): Interval => ({ ...piece, from: cut(piece.from), to: cut(piece.to), numbers: 'integer' }))
    : given;
  if (!pieces.some(piece => accepted.some(other => overlaps(piece, other)))) return 'none';
  if (pieces.every(piece => !piece.certain || fitsWhole(piece, accepted, isLimit))) return 'whole';
  // A loop may count on the platform to clamp its first or last steps.
  if (pieces.some(({ counted }) => counted) && !effect?.includes('clamped')) return 'counter';
  return otherScaleOf(pieces, parts) ? 'scale' : 'wider';
}
