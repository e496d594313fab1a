import ts from 'typescript';
import type { Numeric } from '../constants/primitive.js';
import type { Range } from '../contracts/model.js';

/* Arithmetic on intervals of numbers. */

/** All that a number can be, apart from NaN. Both ends are inclusive. */
export interface Interval<End extends Numeric = Numeric> {
  readonly from: End;
  readonly to: End;
  /** `float` is known to hold fractions, and `any` may. */
  readonly numbers: Range['numbers'];
  /** True if the value reaches both ends, and false if it is only known not to pass them. */
  readonly certain: boolean;
  /** True for the counter of a loop, which takes each value in turn. */
  readonly counted?: boolean;
  readonly bigint?: boolean;
}

export type NumberInterval = Interval<number>;

export const ANY_NUMBER: NumberInterval = { from: -Infinity, to: Infinity, numbers: 'any', certain: false };
const INT32: NumberInterval = { from: -(2 ** 31), to: 2 ** 31 - 1, numbers: 'integer', certain: false };

const FLOAT = new Float64Array(1);
const BITS = new BigInt64Array(FLOAT.buffer);

/** The nearest number above (1) or below (-1), which turns an exclusive end into an inclusive one. */
export function neighbour(value: Numeric, direction: 1 | -1): Numeric {
  if (typeof value === 'bigint') return value + BigInt(direction);
  if (value === 0) return direction * Number.MIN_VALUE;
  if (value === direction * Infinity) return value;
  FLOAT[0] = value;
  BITS[0] = (BITS[0] ?? 0n) + (Math.sign(value) === direction ? 1n : -1n);
  return FLOAT[0];
}

export function intervalOfRange({ from, to, fromInclusive, toInclusive, numbers }: Range): Interval {
  return {
    from: fromInclusive ? from : neighbour(from, 1),
    to: toInclusive ? to : neighbour(to, -1),
    numbers,
    certain: true,
  };
}

export function point(value: number): NumberInterval {
  return { from: value, to: value, numbers: Number.isInteger(value) ? 'integer' : 'float', certain: true };
}

function numbersOf(intervals: readonly Interval[]): Interval['numbers'] {
  if (intervals.every(({ numbers }) => numbers === 'integer')) return 'integer';
  return intervals.some(({ numbers }) => numbers === 'any') ? 'any' : 'float';
}

function combine(intervals: readonly NumberInterval[], low: typeof Math.min, high: typeof Math.min): NumberInterval {
  return {
    from: low(...intervals.map(({ from }) => from)),
    to: high(...intervals.map(({ to }) => to)),
    numbers: numbersOf(intervals),
    certain: intervals.every(({ certain }) => certain),
    counted:
      intervals.some(({ counted }) => counted) &&
      intervals.every(({ counted, from, to }) => counted === true || from === to),
  };
}

export function hull(intervals: readonly NumberInterval[]): NumberInterval {
  return combine(intervals, Math.min, Math.max);
}

/** The part of an interval between two inclusive limits, if there is any. */
export function clip(interval: Interval, low: Numeric, high: Numeric): Interval | undefined {
  const isWhole = interval.numbers === 'integer';
  const lowest = isWhole && typeof low === 'number' ? Math.ceil(low) : low;
  const highest = isWhole && typeof high === 'number' ? Math.floor(high) : high;
  const from = lowest > interval.from ? lowest : interval.from;
  const to = highest < interval.to ? highest : interval.to;
  return from <= to ? { ...interval, from, to } : undefined;
}

function rounding(round: (value: number) => number): (args: readonly NumberInterval[]) => NumberInterval {
  return ([x = ANY_NUMBER]) => ({ ...x, from: round(x.from), to: round(x.to), numbers: 'integer' });
}

function absolute([x = ANY_NUMBER]: readonly NumberInterval[]): NumberInterval {
  const from = Math.abs(x.from);
  const to = Math.abs(x.to);
  return { ...x, from: x.from <= 0 && x.to >= 0 ? 0 : Math.min(from, to), to: Math.max(from, to) };
}

export const MATH = new Map<string | undefined, (args: readonly NumberInterval[]) => NumberInterval>([
  ['Math.min', args => combine(args, Math.min, Math.min)],
  ['Math.max', args => combine(args, Math.max, Math.max)],
  ['Math.abs', absolute],
  ['Math.round', rounding(Math.round)],
  ['Math.floor', rounding(Math.floor)],
  ['Math.ceil', rounding(Math.ceil)],
  ['Math.trunc', rounding(Math.trunc)],
]);

type Operation = (a: NumberInterval, b: NumberInterval) => NumberInterval;

/** For an operation that is monotonic in each operand, the extremes are at the corners. */
function corners(apply: (a: number, b: number) => number, keepsIntegers: boolean): Operation {
  return (a, b) => {
    const results = [apply(a.from, b.from), apply(a.from, b.to), apply(a.to, b.from), apply(a.to, b.to)];
    if (results.some(Number.isNaN)) return ANY_NUMBER;
    const numbers = keepsIntegers && numbersOf([a, b]) === 'integer' ? 'integer' : 'any';
    return { from: Math.min(...results), to: Math.max(...results), numbers, certain: false };
  };
}

const divide: Operation = (a, b) => (b.from <= 0 && b.to >= 0 ? ANY_NUMBER : corners((x, y) => x / y, false)(a, b));

const remainder: Operation = (a, b) => {
  const divisor = absolute([b]);
  if (absolute([a]).to < divisor.from) return a;
  const isWhole = numbersOf([a, b]) === 'integer';
  const limit = isWhole ? Math.max(divisor.to - (divisor.to > Number.MAX_SAFE_INTEGER ? 0 : 1), 0) : divisor.to;
  const from = Math.max(Math.min(a.from, 0), -limit);
  const to = Math.min(Math.max(a.to, 0), limit);
  // Every remainder turns up only if the dividend passes through zero and the divisor is fixed.
  const certain = isWhole && a.certain && b.certain && b.from === b.to && a.from <= 0 && a.to >= 0;
  return { from, to, numbers: isWhole ? 'integer' : 'any', certain };
};

function isSmallNatural({ from, to }: NumberInterval): boolean {
  return from >= 0 && to <= INT32.to;
}

const and: Operation = (a, b) => {
  const naturals = [a, b].filter(isSmallNatural);
  if (naturals.length === 0) return INT32;
  const to = Math.floor(Math.min(...naturals.map(natural => natural.to)));
  const [mask, masked] = a.from === a.to ? [a, b] : [b, a];
  const certain =
    a.certain && b.certain && mask.from === mask.to && mask.to === to && masked.from <= 0 && masked.to >= to;
  return { from: 0, to, numbers: 'integer', certain };
};

const shiftRight: Operation = (a, b) =>
  isSmallNatural(a) && b.from === b.to ? { ...INT32, from: a.from >> b.from, to: a.to >> b.from } : INT32;

const { SyntaxKind } = ts;

export const OPERATIONS = new Map<ts.SyntaxKind, Operation>([
  [SyntaxKind.PlusToken, corners((a, b) => a + b, true)],
  [SyntaxKind.MinusToken, corners((a, b) => a - b, true)],
  [SyntaxKind.AsteriskToken, corners((a, b) => a * b, true)],
  [SyntaxKind.SlashToken, divide],
  [SyntaxKind.PercentToken, remainder],
  [SyntaxKind.AmpersandToken, and],
  [SyntaxKind.GreaterThanGreaterThanToken, shiftRight],
]);
