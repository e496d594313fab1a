import { ONLY_VERIFIES, THROWS } from '../effects.js';
import type { AnnotationEntry } from '../entry.js';
import { each, inLib, inPackage, type Table } from '../tables.js';
import { CHECK_RESULT, POSITIVE_COUNT } from '../tags.js';

const OPERATION_ERROR = 'it throws an OperationError';

function algorithms(prefix: string): Table {
  return {
    ...each(prefix, 'AesKeyGenParams.length AesDerivedKeyParams.length', '@IntDef({128, 192, 256})'),
    [`${prefix}AesGcmParams.tagLength`]: '@IntDef({32, 64, 96, 104, 112, 120, 128})',
    [`${prefix}AesCtrParams.length`]: '@IntRange(1, 128)',
    [`${prefix}Pbkdf2Params.iterations`]: POSITIVE_COUNT,
  };
}

export const entries: readonly AnnotationEntry[] = [
  ...inLib(OPERATION_ERROR, algorithms('')),
  ...inPackage('crypto', OPERATION_ERROR, algorithms('webcrypto.')),
  // The limit is in bytes, of which an array has at least its length.
  ...inLib(THROWS, { 'Crypto.getRandomValues': { 0: '@Size(max=65536)' } }),
  ...inPackage('crypto', THROWS, { 'webcrypto.Crypto.getRandomValues': { 0: '@Size(max=65536)' } }),
  ...inLib(ONLY_VERIFIES, { 'SubtleCrypto.verify': CHECK_RESULT }),
  ...inPackage('crypto', ONLY_VERIFIES, { 'webcrypto.SubtleCrypto.verify': CHECK_RESULT }),
];
