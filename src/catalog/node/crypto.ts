import { ONLY_RETURNS, ONLY_VERIFIES, RANGE_ERROR, THROWS, TYPE_ERROR } from '../effects.js';
import type { AnnotationEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { CHECK_RESULT, COUNT, intDef, POSITIVE_COUNT, powersOfTwo } from '../tags.js';

export const crypto: readonly AnnotationEntry[] = [
  ...inPackage('crypto', RANGE_ERROR, {
    randomBytes: { size: COUNT },
    ...each('', 'randomFill randomFillSync', { offset: COUNT, size: COUNT }),
    ...each('', 'pbkdf2 pbkdf2Sync', { iterations: POSITIVE_COUNT, keylen: COUNT }),
    ...each('', 'scrypt scryptSync hkdf hkdfSync', { keylen: COUNT }),

    'HashOptions.outputLength': COUNT,
  }),
  ...inPackage('crypto', THROWS, each('', 'generatePrime generatePrimeSync', { size: '@IntRange(from=2)' })),
  ...inPackage('crypto', TYPE_ERROR, {
    'CipherGCMOptions.authTagLength': '@IntDef({4, 8, 12, 13, 14, 15, 16})',
    'CipherCCMOptions.authTagLength': '@IntDef({4, 6, 8, 10, 12, 14, 16})',
  }),
  // 0 stands for the default. The larger costs need more memory than a test has.
  ...inPackage(
    'crypto',
    { effect: RANGE_ERROR, spec: 'RFC 7914, section 2' },
    each('ScryptOptions.', 'N cost', intDef([0], powersOfTwo(1, 31))),
  ),
  ...inPackage('crypto', ONLY_VERIFIES, each('', 'timingSafeEqual verify Verify.verify', CHECK_RESULT)),
  ...inPackage(
    'crypto',
    ONLY_RETURNS,
    each('', 'randomBytes randomInt randomUUID pbkdf2Sync scryptSync hkdfSync', CHECK_RESULT),
  ),
];
