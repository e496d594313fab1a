import ts from 'typescript';
import { applyBinary, applyUnary, isBitwise } from '../constants/operators.js';
import type { Primitive } from '../constants/primitive.js';
import { ANY_NUMBER, hull, MATH, OPERATIONS, point, type NumberInterval } from './intervals.js';
import {
  exactValueOf,
  MAX_CARRIED,
  seenFrom,
  unitOf,
  unknown,
  type BareValue,
  type Operand,
  type Value,
} from './value.js';

/* The values of an operator or a `Math` function, from those of its operands. */

/** `undefined` for what is no plain number: a string, a bigint or NaN. */
function intervalOf(value: Value): NumberInterval | undefined {
  if (value.kind === 'exact')
    return typeof value.value === 'number' && !Number.isNaN(value.value) ? point(value.value) : undefined;
  if (value.kind !== 'interval') return value.kind === 'container' ? undefined : ANY_NUMBER;
  const { from, to, bigint } = value.interval;
  return typeof from === 'number' && typeof to === 'number' && !bigint ? { ...value.interval, from, to } : undefined;
}

function hullOf(values: readonly Value[]): NumberInterval | undefined {
  const intervals = values.filter(({ kind }) => kind !== 'resource').map(intervalOf);
  if (intervals.length === 0 || intervals.length > MAX_CARRIED) return ANY_NUMBER;
  return intervals.every(interval => interval !== undefined) ? hull(intervals) : undefined;
}

function intervalValue(interval: NumberInterval | undefined): BareValue {
  const saysNothing = !interval || (interval.from === -Infinity && interval.to === Infinity && !interval.certain);
  return saysNothing ? { kind: 'unknown' } : { kind: 'interval', interval };
}

function isBareLiteral(values: readonly Value[]): boolean {
  return values.every(value => value.kind === 'exact' && value.source === 'literal' && !value.indirect);
}

/** Arithmetic on literals alone, such as `-1` or `1 << 2`, is one more way to write a literal. */
function exactValue(value: Primitive | undefined, operands: readonly (readonly Value[])[]): BareValue {
  if (value === undefined) return { kind: 'unknown' };
  if (operands.every(isBareLiteral)) return { kind: 'exact', value, source: 'literal' };
  const isNameless = operands.flat().some(operand => operand.kind === 'exact' && operand.source === 'type');
  return { kind: 'exact', value, source: isNameless ? 'type' : 'computed' };
}

function mixOf(values: readonly Value[], masking: boolean, sum: boolean): Value['mix'] {
  const operands = values.flatMap((value): readonly Operand[] => {
    // A named mix stays one operand, since the name may be a member.
    if (!value.mix || value.indirect || value.mix.sum !== sum) return [{ value, masking }];
    return masking ? value.mix.operands.map(operand => ({ ...operand, masking })) : value.mix.operands;
  });
  return operands.length <= MAX_CARRIED ? { operands, sum } : undefined;
}

function binaryValue(operator: ts.SyntaxKind, left: readonly Value[], right: readonly Value[]): BareValue {
  const a = exactValueOf(left);
  const b = exactValueOf(right);
  if (a !== undefined && b !== undefined) return exactValue(applyBinary(operator, a, b), [left, right]);
  const x = hullOf(left);
  const y = hullOf(right);
  return intervalValue(x && y && OPERATIONS.get(operator)?.(x, y));
}

const MAX_PRODUCTS = 8;

function basisOf(operands: readonly Value[]): Value['basis'] {
  return operands.find(({ basis }) => basis)?.basis;
}

export function binaryValues(
  node: ts.Node,
  operator: ts.SyntaxKind,
  left: readonly Value[],
  right: readonly Value[],
): Value[] {
  // `(remember ? 30 : 1) * DAY` is each of two products.
  const isWritten = (value: Value): boolean => value.kind === 'exact' && value.source !== 'type';
  const isScaled = (some: readonly Value[], factor: readonly Value[]): boolean =>
    operator === ts.SyntaxKind.AsteriskToken &&
    some.length > 1 &&
    some.length <= MAX_PRODUCTS &&
    some.some(isWritten) &&
    exactValueOf(factor) !== undefined;
  if (isScaled(left, right)) return left.flatMap(value => binaryValues(node, operator, [value], right));
  if (isScaled(right, left)) return right.flatMap(value => binaryValues(node, operator, left, [value]));
  const bare = binaryValue(operator, left, right);
  const sum =
    operator === ts.SyntaxKind.PlusToken &&
    bare.kind === 'exact' &&
    bare.source !== 'literal' &&
    typeof bare.value !== 'string';
  const mix =
    sum || isBitwise(operator) ? mixOf([...left, ...right], operator === ts.SyntaxKind.AmpersandToken, sum) : undefined;
  const isAdditive = operator === ts.SyntaxKind.PlusToken || operator === ts.SyntaxKind.MinusToken;
  const operands = [...left, ...right];
  const shared = unitOf(operands);
  const unit = (shared === 'FileMode' ? isBitwise(operator) : isAdditive && hullOf(operands)) ? shared : undefined;
  return [{ ...bare, node, mix, unit, basis: basisOf(operands) }];
}

function unaryValue(operator: ts.PrefixUnaryOperator, operand: readonly Value[]): BareValue {
  const value = exactValueOf(operand);
  if (value !== undefined) return exactValue(applyUnary(operator, value), [operand]);
  const interval = operator === ts.SyntaxKind.MinusToken ? hullOf(operand) : undefined;
  return intervalValue(interval && { ...interval, from: -interval.to, to: -interval.from, certain: false });
}

export function unaryValues(node: ts.PrefixUnaryExpression, operand: readonly Value[]): Value[] {
  const { operator } = node;
  const mix = operator === ts.SyntaxKind.TildeToken ? mixOf(operand, false, false) : undefined;
  const isSign = operator === ts.SyntaxKind.MinusToken || operator === ts.SyntaxKind.PlusToken;
  const unit = isSign ? unitOf(operand) : undefined;
  return [{ ...unaryValue(operator, operand), node, mix, unit, basis: basisOf(operand) }];
}

/** The values of a call of `Math.min` or the like, by its global name. */
export function mathValues(node: ts.Node, name: string, args: readonly (readonly Value[])[]): Value[] {
  const intervals = args.map(hullOf);
  if (args.length === 0 || !intervals.every(interval => interval !== undefined)) return unknown(node);
  const result = MATH.get(name)?.(intervals);
  const isExact = result && args.every(values => exactValueOf(values) !== undefined);
  // The least of some members is one of them.
  const chosen =
    isExact && /min|max/.test(name) ? args.find(values => exactValueOf(values) === result.from) : undefined;
  if (chosen) return seenFrom(node, chosen);
  const bare: BareValue = isExact ? { kind: 'exact', value: result.from, source: 'computed' } : intervalValue(result);
  return [{ ...bare, node, unit: unitOf(args.flat()), basis: basisOf(args.flat()) }];
}
