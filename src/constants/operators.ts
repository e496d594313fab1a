import ts from 'typescript';
import type { Primitive } from './primitive.js';

/* Applies JavaScript's arithmetic operators to constant values. */

const { SyntaxKind } = ts;

/** Past these sizes a value is unknown, or constants that double at each step would fill the memory. */
const MAX_STRING_LENGTH = 100_000;
const MAX_BIGINT = 2n ** 1024n;

// Written for numbers. Two bigints go through the same code, which JavaScript defines for them as well.
const BINARY = new Map<ts.SyntaxKind, (a: number, b: number) => number>([
  [SyntaxKind.PlusToken, (a, b) => a + b],
  [SyntaxKind.MinusToken, (a, b) => a - b],
  [SyntaxKind.AsteriskToken, (a, b) => a * b],
  [SyntaxKind.SlashToken, (a, b) => a / b],
  [SyntaxKind.PercentToken, (a, b) => a % b],
  [SyntaxKind.AsteriskAsteriskToken, (a, b) => a ** b],
  [SyntaxKind.AmpersandToken, (a, b) => a & b],
  [SyntaxKind.BarToken, (a, b) => a | b],
  [SyntaxKind.CaretToken, (a, b) => a ^ b],
  [SyntaxKind.LessThanLessThanToken, (a, b) => a << b],
  [SyntaxKind.GreaterThanGreaterThanToken, (a, b) => a >> b],
  [SyntaxKind.GreaterThanGreaterThanGreaterThanToken, (a, b) => a >>> b],
]);

const COMPOUND = new Map<ts.SyntaxKind, ts.SyntaxKind>([
  [SyntaxKind.PlusEqualsToken, SyntaxKind.PlusToken],
  [SyntaxKind.MinusEqualsToken, SyntaxKind.MinusToken],
  [SyntaxKind.AsteriskEqualsToken, SyntaxKind.AsteriskToken],
  [SyntaxKind.SlashEqualsToken, SyntaxKind.SlashToken],
  [SyntaxKind.PercentEqualsToken, SyntaxKind.PercentToken],
  [SyntaxKind.AsteriskAsteriskEqualsToken, SyntaxKind.AsteriskAsteriskToken],
  [SyntaxKind.AmpersandEqualsToken, SyntaxKind.AmpersandToken],
  [SyntaxKind.BarEqualsToken, SyntaxKind.BarToken],
  [SyntaxKind.CaretEqualsToken, SyntaxKind.CaretToken],
  [SyntaxKind.LessThanLessThanEqualsToken, SyntaxKind.LessThanLessThanToken],
  [SyntaxKind.GreaterThanGreaterThanEqualsToken, SyntaxKind.GreaterThanGreaterThanToken],
  [SyntaxKind.GreaterThanGreaterThanGreaterThanEqualsToken, SyntaxKind.GreaterThanGreaterThanGreaterThanToken],
]);

/** The operator of a binary expression, with `+=` read as `+`. */
export function operatorOf({ operatorToken }: ts.BinaryExpression): ts.SyntaxKind {
  return COMPOUND.get(operatorToken.kind) ?? operatorToken.kind;
}

export function isArithmetic(operator: ts.SyntaxKind): boolean {
  return BINARY.has(operator);
}

export function isBitwise(operator: ts.SyntaxKind): boolean {
  return (
    operator === SyntaxKind.AmpersandToken || operator === SyntaxKind.BarToken || operator === SyntaxKind.CaretToken
  );
}

/** `true` for `===` and `==`, `false` for `!==` and `!=`, and `undefined` for any other operator. */
export function equalityOf(operator: ts.SyntaxKind): boolean | undefined {
  if (operator === SyntaxKind.EqualsEqualsEqualsToken || operator === SyntaxKind.EqualsEqualsToken) return true;
  const isNot = operator === SyntaxKind.ExclamationEqualsEqualsToken || operator === SyntaxKind.ExclamationEqualsToken;
  return isNot ? false : undefined;
}

export function withinLimits(value: Primitive): Primitive | undefined {
  if (typeof value === 'string') return value.length <= MAX_STRING_LENGTH ? value : undefined;
  return typeof value === 'number' || (value < MAX_BIGINT && value > -MAX_BIGINT) ? value : undefined;
}

export function applyBinary(operator: ts.SyntaxKind, a: Primitive, b: Primitive): Primitive | undefined {
  if (typeof a === 'string' || typeof b === 'string') {
    return operator === SyntaxKind.PlusToken ? withinLimits(String(a) + String(b)) : undefined;
  }
  if (typeof a !== typeof b || (typeof b === 'bigint' && !isSafeForBigints(operator, b))) return undefined;
  const result = BINARY.get(operator)?.(a as number, b as number);
  return result === undefined ? undefined : withinLimits(result);
}

function isSafeForBigints(operator: ts.SyntaxKind, right: bigint): boolean {
  switch (operator) {
    case SyntaxKind.SlashToken:
    case SyntaxKind.PercentToken:
      return right !== 0n;
    case SyntaxKind.AsteriskAsteriskToken:
    case SyntaxKind.LessThanLessThanToken:
    case SyntaxKind.GreaterThanGreaterThanToken:
      return right >= 0n && right <= 1024n;
    default:
      return operator !== SyntaxKind.GreaterThanGreaterThanGreaterThanToken;
  }
}

export function applyUnary(operator: ts.PrefixUnaryOperator, value: Primitive): Primitive | undefined {
  if (typeof value === 'string') return undefined;
  if (operator === SyntaxKind.MinusToken) return -value;
  if (operator === SyntaxKind.TildeToken) return ~value;
  return operator === SyntaxKind.PlusToken && typeof value === 'number' ? value : undefined;
}
