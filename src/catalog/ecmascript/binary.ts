import { ONLY_RETURNS, RANGE_ERROR, RETURNS_COPY, TYPE_ERROR } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib, names } from '../tables.js';
import { CHECK_RESULT, COUNT } from '../tags.js';
import { NEW_ARRAY } from './arrays.js';

const ELEMENTS = 'Int8 Uint8 Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64';

// The values of elements are left alone: storing -1 to get 0xff is an idiom.
export const binary: readonly CatalogEntry[] = [
  ...names('', `${ELEMENTS} Uint8Clamped`).flatMap(element => [
    ...inLib(RANGE_ERROR, {
      [`new ${element}Array`]: { length: COUNT, byteOffset: COUNT },
      [`${element}Array.set`]: { offset: COUNT },
    }),
    ...inLib(NEW_ARRAY, each(`${element}Array.`, 'slice subarray toReversed toSorted with', CHECK_RESULT)),
    ...inLib(ONLY_RETURNS, each(`${element}Array.`, 'at includes indexOf join lastIndexOf', CHECK_RESULT)),
    ...inLib({ effect: NEW_ARRAY, callback: 0 }, each(`${element}Array.`, 'filter map', CHECK_RESULT)),
  ]),
  ...inLib(RANGE_ERROR, {
    ...each('new ', 'ArrayBuffer SharedArrayBuffer', { 0: COUNT }),
    ...each('ArrayBuffer.', 'resize transfer transferToFixedLength', { 0: COUNT }),
    'new DataView': { byteOffset: COUNT, byteLength: COUNT },
    ...each('DataView.get', ELEMENTS, { byteOffset: COUNT }),
    ...each('DataView.set', ELEMENTS, { byteOffset: COUNT }),
  }),
  // A page is 64 KiB. With 64-bit addresses these are bigints, which the entry does not judge.
  ...inLib(
    { effect: RANGE_ERROR, effects: { below: TYPE_ERROR }, when: {} },
    { 'new WebAssembly.Memory': each('0.', 'initial maximum', '@IntRange(0, 65536)') },
  ),
  ...inLib(RETURNS_COPY, each('', 'ArrayBuffer.slice SharedArrayBuffer.slice', CHECK_RESULT)),
  ...inLib(ONLY_RETURNS, each('DataView.get', ELEMENTS, CHECK_RESULT)),
];
