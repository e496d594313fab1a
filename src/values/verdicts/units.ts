import ts from 'typescript';
import { isSameValue } from '../../constants/primitive.js';
import { constraintOf, type Place, type Unit } from '../../contracts/model.js';
import { SIBLINGS } from '../../contracts/units.js';
import { writtenAt, type Value } from '../value.js';
import type { Fault } from './fault.js';

function looksLikeDegrees(angle: number): boolean {
  return angle % 15 === 0 && Math.abs(angle) >= 30 && Math.abs(angle) <= 360;
}

/** Up to 511, a decimal number may be a mode that was worked out: 420 is `0o644`. */
export function looksLikeOctal(literal: ts.Node): boolean {
  const digits = ts.isNumericLiteral(literal) && literal.text.length === 3 ? literal.getText() : '';
  return /^[1-7][0-7]{2}$/.test(digits) && (Number(digits) > 511 || /^(400|440|444|500)$/.test(digits));
}

function refuses({ names }: Unit, value: Value): boolean {
  const { unit } = value;
  if (unit) return names.every(name => name === SIBLINGS[unit]);
  if (value.kind !== 'exact' || value.source !== 'literal' || typeof value.value !== 'number') return false;
  const angle = value.value;
  return names.every(name =>
    name === 'FileMode' ? looksLikeOctal(writtenAt(value)) : name === 'Radians' && looksLikeDegrees(angle),
  );
}

/** A value of the sibling unit, or a literal that is plainly written in another. */
export function unitFaults(value: Value, whole: Place): Fault[] {
  const place = whole.filter(({ base }) => base === 'number' || base === 'bigint');
  const isListed = place.some(({ literal }) => value.kind === 'exact' && isSameValue(value.value, literal));
  const units = place.flatMap(part => (part.literal === undefined ? [{ part, unit: constraintOf(part, 'unit') }] : []));
  const [first] = units;
  if (!first?.unit || isListed) return [];
  const [part, constraint] = [first.part, first.unit];
  // In `777 & ~umask`, the mode is an operand.
  const operands =
    constraint.names.includes('FileMode') && !(value.unit && value.indirect) ? (value.mix?.operands ?? []) : [];
  return [value, ...operands.map(operand => operand.value)]
    .filter(candidate => units.every(({ unit }) => unit && refuses(unit, candidate)))
    .map(found => ({ node: (value.indirect ? value : found).node, value: found, constraint, part, place }));
}
