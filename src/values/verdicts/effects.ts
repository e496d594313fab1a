import type { Numeric } from '../../constants/primitive.js';
import { constraintOf, type Origin, type Range } from '../../contracts/model.js';
import { membersWithValue } from '../../contracts/typedef-lists.js';
import { intervalOfRange } from '../intervals.js';
import { exactValueOf } from '../value.js';
import type { Fault } from './fault.js';

/* What the catalog says will happen to one wrong value. */

export function isThrow(effect: Origin['effect']): boolean {
  return effect?.includes('throws') ?? false;
}

function usualEffect(value: Numeric, range: Range): string | undefined {
  const { effect, effects = {}, cutsFractions = false } = range.origin;
  const { from, to } = intervalOfRange(range);
  if (value < from) return effects.below ?? effect;
  if (value > to) return effects.above ?? effect;
  // Only what takes nothing but integers is sure to mind a value that passes neither end.
  return range.numbers === 'integer' && !cutsFractions ? effect : undefined;
}

function effectOfNumber(value: Numeric, range: Range): string | undefined {
  const { effects = {} } = range.origin;
  const usual = usualEffect(value, range);
  if (Number.isNaN(value)) return effects.nan ?? usual;
  return value === Infinity || value === -Infinity ? (effects.infinite ?? usual) : usual;
}

function statedEffect({ value, constraint, part, excess, refused }: Fault): string | undefined {
  const { effect } = constraint.origin;
  if (constraint.kind === 'unit' || excess) return undefined;
  if (value.kind === 'typedef') return refused && refused.length < value.members.length ? undefined : effect;
  if (value.kind === 'exact' && constraint.kind === 'typedef' && membersWithValue(constraint, value.value).length > 0)
    return undefined;
  const range = constraint.kind === 'size' ? undefined : constraintOf(part, 'range');
  const number = value.kind === 'interval' ? value.interval.from : exactValueOf([value]);
  return range && number !== undefined && typeof number !== 'string' ? effectOfNumber(number, range) : effect;
}

/** What an entry says will happen, if it happens to this very value. The wrong name for a right value does no harm. */
export function effectOfFault(fault: Fault): string | undefined {
  const effect = statedEffect(fault);
  return effect === '' ? undefined : effect;
}
