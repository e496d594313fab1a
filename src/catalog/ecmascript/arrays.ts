import { LAZY, onFractionsToo, ONLY_RETURNS, RANGE_ERROR, withoutThrowing } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { CHECK_RESULT, UINT32 } from '../tags.js';

export const NEW_ARRAY = 'it returns a new array and leaves this one unchanged';

const ANSWERS = 'find findIndex findLast findLastIndex some every reduce reduceRight';

/** The methods of an array that run a callback, which may be all that the caller wants. */
function withCallbacks(owner: string): CatalogEntry[] {
  return [
    ...inLib({ effect: NEW_ARRAY, callback: 0 }, each(owner, 'filter map flatMap', CHECK_RESULT)),
    ...inLib({ effect: ONLY_RETURNS, callback: 0 }, each(owner, ANSWERS, CHECK_RESULT)),
  ];
}

export const arrays: readonly CatalogEntry[] = [
  ...inLib(
    { ...onFractionsToo(RANGE_ERROR), overload: 'arrayLength' },
    { Array: { arrayLength: UINT32 }, 'new Array': { arrayLength: UINT32 } },
  ),
  ...inLib(onFractionsToo(RANGE_ERROR), { 'Array.prototype.length': UINT32 }),
  // A negative length makes an empty array.
  ...inLib({ effect: RANGE_ERROR, when: {} }, { 'Array.from': { '0.length': '@IntRange(to=4294967295)' } }),
  // Infinity is a valid limit.
  ...inLib(RANGE_ERROR, each('IteratorObject.', 'take drop', { 0: '@FloatRange(from=-1, fromInclusive=false)' })),
  ...inLib(LAZY, each('IteratorObject.', 'map filter flatMap take drop', CHECK_RESULT)),
  ...['Array.', 'ReadonlyArray.'].flatMap(owner => [
    ...inLib(withoutThrowing(NEW_ARRAY), each(owner, 'concat flat slice toReversed toSorted toSpliced', CHECK_RESULT)),
    ...inLib(NEW_ARRAY, each(owner, 'with', CHECK_RESULT)),
    ...inLib(
      withoutThrowing(ONLY_RETURNS),
      each(owner, 'at entries includes indexOf join keys lastIndexOf values', CHECK_RESULT),
    ),
    ...withCallbacks(owner),
  ]),
  ...inLib(withoutThrowing(ONLY_RETURNS), each('Array.', 'isArray of', CHECK_RESULT)),
];
