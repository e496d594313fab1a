import { onFractionsToo, ONLY_RETURNS, ONLY_VERIFIES, RANGE_ERROR, THROWS, TYPE_ERROR } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inPackage, names } from '../tables.js';
import { CHECK_RESULT, COUNT, intDef, POSITIVE_COUNT, powersOfTwo } from '../tags.js';

const CIPHERS = 'createCipheriv createDecipheriv';
const BITS = [128, 192, 256];

function aes(sizes: readonly number[], modes: string): string[] {
  return sizes.flatMap(bits => names(`aes-${bits}-`, modes));
}

/** OpenSSL reads a cipher's name in either case, and `aes256` is `aes-256-cbc`. */
function spellings(sizes: readonly number[], modes: string): string[] {
  return [...aes(sizes, modes), ...sizes.map(bits => `aes${bits}`)].flatMap(name => [name, name.toUpperCase()]);
}

function sized(algorithms: readonly string[], parameter: string, bytes: number): CatalogEntry[] {
  return inPackage(
    'crypto',
    { effect: 'that cipher needs so many bytes, so it throws', countsBytes: true, when: { 0: algorithms } },
    each('', CIPHERS, { [parameter]: `@Size(${bytes})` }),
  );
}

export const crypto: readonly CatalogEntry[] = [
  ...inPackage('crypto', RANGE_ERROR, {
    randomBytes: { size: COUNT },
    ...each('', 'randomFill randomFillSync', { offset: COUNT, size: COUNT }),
  }),
  ...inPackage('crypto', onFractionsToo(RANGE_ERROR), {
    ...each('', 'pbkdf2 pbkdf2Sync', { iterations: POSITIVE_COUNT, keylen: COUNT }),
    ...each('', 'scrypt scryptSync hkdf hkdfSync', { keylen: COUNT }),
    'HashOptions.outputLength': COUNT,
  }),
  // With no `min`, `max` is the width of the range.
  ...inPackage(
    'crypto',
    { ...onFractionsToo(THROWS), overload: '!min' },
    { randomInt: { 0: '@IntRange(1, 281474976710655)' } },
  ),
  ...inPackage(
    'crypto',
    onFractionsToo(THROWS),
    each('', 'generatePrime generatePrimeSync', { size: '@IntRange(from=2)' }),
  ),
  ...BITS.flatMap(bits => sized(spellings([bits], 'cbc ctr cfb ofb gcm ecb'), 'key', bits / 8)),
  ...sized(spellings(BITS, 'cbc ctr cfb ofb'), 'iv', 16),
  ...sized(['chacha20-poly1305'], 'key', 32),
  ...inPackage('crypto', TYPE_ERROR, { 'CipherGCMOptions.authTagLength': '@IntDef({4, 8, 12, 13, 14, 15, 16})' }),
  // Some typings give ChaCha20 the options of CCM.
  ...inPackage(
    'crypto',
    { effect: TYPE_ERROR, when: { 0: aes(BITS, 'ccm') } },
    each('', CIPHERS, { '3.authTagLength': '@IntDef({4, 6, 8, 10, 12, 14, 16})' }),
  ),
  // 0 stands for the default. The larger costs need more memory than a test has.
  ...inPackage(
    'crypto',
    { effect: RANGE_ERROR, spec: 'RFC 7914, section 2' },
    each('ScryptOptions.', 'N cost', intDef([0], powersOfTwo(1, 31))),
  ),
  // Not `timingSafeEqual` or the key derivations, which are called to spend the time that a real check takes.
  ...inPackage('crypto', ONLY_VERIFIES, each('', 'verify Verify.verify', CHECK_RESULT)),
  ...inPackage('crypto', ONLY_RETURNS, each('', 'randomBytes randomInt randomUUID', CHECK_RESULT)),
];
