import { ONLY_RETURNS, RANGE_ERROR } from '../effects.js';
import type { AnnotationEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { CHECK_RESULT, NOT_NEGATIVE, UINT32 } from '../tags.js';

export const NEW_ARRAY = 'it returns a new array and leaves this one unchanged';

export const arrays: readonly AnnotationEntry[] = [
  ...inLib(
    { effect: RANGE_ERROR, overload: 'arrayLength' },
    { Array: { arrayLength: UINT32 }, 'new Array': { arrayLength: UINT32 } },
  ),
  ...inLib(RANGE_ERROR, {
    'Array.prototype.length': UINT32,
    // Infinity is a valid limit.
    ...each('IteratorObject.', 'take drop', { 0: NOT_NEGATIVE }),
  }),
  ...['Array.', 'ReadonlyArray.'].flatMap(owner => [
    ...inLib(NEW_ARRAY, each(owner, 'concat flat slice toReversed toSorted toSpliced with', CHECK_RESULT)),
    ...inLib(ONLY_RETURNS, each(owner, 'at entries includes indexOf join keys lastIndexOf values', CHECK_RESULT)),
  ]),
  ...inLib(ONLY_RETURNS, each('Array.', 'isArray of', CHECK_RESULT)),
];
