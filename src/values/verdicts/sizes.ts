import { leastCommonMultiple } from '../../contracts/constraints.js';
import type { Lengths, Size } from '../../contracts/model.js';
import { exactLength, type Value } from '../value.js';

/* Whether the length of a value can be the one that is expected. */

/** The lengths that a value can have, in the unit that `size` counts. */
export function lengthsOf(value: Value, { counts }: Size): Lengths | undefined {
  if (value.kind === 'exact') {
    if (typeof value.value !== 'string') return undefined;
    return exactLength(counts === 'codePoints' ? Array.from(value.value).length : value.value.length);
  }
  if (value.kind !== 'container') return undefined;
  const { min, max } = value.lengths;
  if (value.base !== 'string' || value.counts === counts) return value.lengths;
  // A code point takes one or two UTF-16 units.
  return counts === 'codePoints' ? { min: Math.ceil(min / 2), max, multiple: 1 } : { min, max: max * 2, multiple: 1 };
}

export function canOverlap(a: Lengths, b: Lengths): boolean {
  const multiple = leastCommonMultiple(a.multiple, b.multiple);
  const min = Math.max(a.min, b.min);
  return min > Number.MAX_SAFE_INTEGER || Math.ceil(min / multiple) * multiple <= Math.min(a.max, b.max);
}
