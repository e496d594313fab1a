import { isInteger, type Numeric } from '../../constants/primitive.js';
import { constraintOf, type Part, type Range } from '../../contracts/model.js';
import { clip, intervalOfRange, neighbour, type Interval } from '../intervals.js';

export function isInRange(value: Numeric, range: Range): boolean {
  const { from, to } = intervalOfRange(range);
  return value >= from && value <= to && (range.numbers !== 'integer' || isInteger(value));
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
    const [below, above] = [neighbour(from, -1), neighbour(to, 1)];
    rest = rest.flatMap(piece =>
      [
        piece.from < from ? clip(piece, -Infinity, below) : undefined,
        piece.to > to ? clip(piece, above, Infinity) : undefined,
      ].flatMap(outside => outside ?? []),
    );
  }
  return rest.length === 0;
}

/**
 * A certain interval must fit whole, in all the parts together. For any other, it is enough that some of it can.
 * Against the platform's limits an open end is no claim: a delay of at least 0 is not meant to pass 24 days.
 */
export function intervalFits(interval: Interval, parts: readonly Part[], ignoresOpenEnds: boolean): boolean {
  const accepted = parts.flatMap(acceptedBy);
  const overlaps = accepted.some(({ from, to }) => clip(interval, from, to));
  if (!interval.certain || !overlaps) return overlaps;
  const { from, to } = interval;
  const closed = { ...interval, from: from === -Infinity ? to : from, to: to === Infinity ? from : to };
  return ignoresOpenEnds && (from === -Infinity || to === Infinity)
    ? from === -to || isCovered(closed, accepted)
    : isCovered(interval, accepted);
}
