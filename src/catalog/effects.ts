export const RANGE_ERROR = 'it throws a RangeError';
export const TYPE_ERROR = 'it throws a TypeError';
export const INDEX_SIZE_ERROR = 'it throws an IndexSizeError';
export const INVALID_STATE_ERROR = 'it throws an InvalidStateError';
export const NOT_SUPPORTED_ERROR = 'it throws a NotSupportedError';
export const THROWS = 'it throws';
export const IGNORED = 'it is ignored';
export const CLAMPED = 'it is clamped';
export const NEVER_HELD = 'it never has that value';
export const OVERFLOWS = 'the delay overflows and the timer fires early';
export const ONLY_RETURNS = 'it only returns a value and changes nothing';
export const RETURNS_COPY = 'it returns a new object and leaves this one unchanged';
export const ONLY_VERIFIES = 'it answers a mismatch with false and does not throw';

export const LAZY = 'it only returns a lazy iterator, which runs nothing until it is read';
export const OTHER_TIME = 'a time in the other unit is off by a factor of 1000';
export const OTHER_ANGLE = 'an angle in the other unit is off by a factor of 57';

/** For a place that does not cut a fraction off. */
export function onFractionsToo(effect: string): { effect: string; refusesFractions: true } {
  return { effect, refusesFractions: true };
}

/** For a function that has an answer to every argument. */
export function withoutThrowing(effect: string): { effect: string; neverThrows: true } {
  return { effect, neverThrows: true };
}
