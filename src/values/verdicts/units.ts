import ts from 'typescript';
import { END_OF_ARC } from '../../catalog/tags.js';
import { digitsParsedBy, literalValue } from '../../constants/literals.js';
import { isBitwise, operatorOf } from '../../constants/operators.js';
import { isSameValue } from '../../constants/primitive.js';
import { constraintOf, type Place, type Unit, type UnitName } from '../../contracts/model.js';
import { SIBLINGS } from '../../contracts/units.js';
import { chainOf, operation } from '../../syntax/chains.js';
import { nameOf } from '../../syntax/names.js';
import { withWrappers } from '../../syntax/wrappers.js';
import { isComparison } from '../guards/comparisons.js';
import { writtenAt, type Value } from '../value.js';
import type { Fault } from './fault.js';

/* Whether a value is in the unit that is expected of it, and whether a file mode is written in the wrong base. */

function looksLikeDegrees(angle: number): boolean {
  return angle % 15 === 0 && Math.abs(angle) >= 30 && Math.abs(angle) <= 360;
}

/**
 * The digits of a mode that is written in another base: `755`, `1777`, `0x755` or `parseInt('0755')`. Up to 511, a
 * decimal number may be a mode that was worked out: 420 is `0o644`. And `0x400` is the setgid bit.
 */
export function octalDigitsOf(node: ts.Node): string | undefined {
  const text = ts.isNumericLiteral(node) && Number(node.text) >= 400 ? node.getText() : undefined;
  const digits = (text ?? digitsParsedBy(node)?.replace(/^0/, ''))?.replace(/^0x(?=[67]..$)/i, '') ?? '';
  const isMode = /^(?:[124]7|[1-7])[0-7]{2}$/.test(digits);
  return isMode && (Number(digits) > 511 || /^(400|440|444|500)$/.test(digits)) ? digits : undefined;
}

export function looksLikeOctal(literal: ts.Node): boolean {
  return octalDigitsOf(literal) !== undefined;
}

/**
 * The unit that a product of literals spells out: `15 * 60 * 1000` is in milliseconds, and `24 * 60 * 60` in seconds.
 * `500 * 60 * 60` may be half an hour in milliseconds, and a thousand years may stand for ever.
 */
export function unitSpeltBy(value: Value): UnitName | undefined {
  const node = value.kind === 'exact' && value.source === 'literal' ? writtenAt(value) : undefined;
  const product = node && ts.isExpression(node) ? operation(node, ts.SyntaxKind.AsteriskToken) : undefined;
  if (!product) return undefined;
  const factors = chainOf(product, ts.SyntaxKind.AsteriskToken).operands.map(side => Number(literalValue(side)));
  const hasHours = factors.filter(n => n === 60).length >= 2 || factors.some(n => n === 3600 || n === 86_400);
  if (factors.includes(1000))
    return (hasHours || factors.includes(60)) && !factors.includes(365) ? 'Millis' : undefined;
  const isCount = (n: number): boolean => (Number.isInteger(n) && n < 100) || [365, 3600, 86_400].includes(n);
  return hasHours && factors.every(isCount) ? 'Seconds' : undefined;
}

function refuses({ names }: Unit, value: Value): boolean {
  const unit = value.unit ?? unitSpeltBy(value);
  if (unit) return names.every(name => name === SIBLINGS[unit]);
  if (value.kind !== 'exact' || typeof value.value !== 'number') return false;
  const isAngle = value.source === 'literal' && looksLikeDegrees(value.value);
  return names.every(name => (name === 'FileMode' ? looksLikeOctal(writtenAt(value)) : name === 'Radians' && isAngle));
}

/** Whether a parameter or property takes any literal as its angle. A user's wrapper of `arc` with the same name does too. */
export function takesAnyAngle(target: ts.Node | undefined): boolean {
  return target !== undefined && nameOf(target) === END_OF_ARC;
}

/** 512 is the sticky bit, and 640 is that and one more. `777` has too many bits to be meant as a mask in decimal. */
function mayBeBits(value: Value): boolean {
  const bits = value.kind === 'exact' ? value.value.toString(2).replaceAll('0', '').length : Infinity;
  return bits <= 2;
}

/** `mode & 512`, and the second 512 of `(mode & 512) === 512`. */
function isUsedAsBits({ node }: Value): boolean {
  const { parent } = withWrappers(node);
  if (!ts.isBinaryExpression(parent)) return false;
  const isMasked = (side: ts.Expression): boolean => operation(side, ts.SyntaxKind.AmpersandToken) !== undefined;
  return isBitwise(operatorOf(parent)) || (isComparison(parent) && [parent.left, parent.right].some(isMasked));
}

/** A value of the sibling unit, or a literal that is plainly written in another. */
export function unitFaults(value: Value, whole: Place): Fault[] {
  const place = whole.filter(({ base }) => base === 'number' || base === 'bigint');
  const isListed = place.some(({ literal }) => value.kind === 'exact' && isSameValue(value.value, literal));
  const units = place.flatMap(part => (part.literal === undefined ? [{ part, unit: constraintOf(part, 'unit') }] : []));
  const [first] = units;
  if (!first?.unit || isListed) return [];
  const { part, unit: constraint } = first;
  // In `777 & ~umask`, the mode is an operand.
  const operands =
    constraint.names.includes('FileMode') && !(value.unit && value.indirect) ? (value.mix?.operands ?? []) : [];
  const isBitOfMode = (candidate: Value): boolean =>
    constraint.names.includes('FileMode') && mayBeBits(candidate) && (candidate !== value || isUsedAsBits(value));
  return [value, ...operands.map(operand => operand.value)]
    .filter(candidate => !isBitOfMode(candidate))
    .filter(candidate => units.every(({ unit }) => unit && refuses(unit, candidate)))
    .map(found => ({ node: (value.indirect ? value : found).node, value: found, constraint, part, place }));
}
