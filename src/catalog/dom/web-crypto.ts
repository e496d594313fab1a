import { NOT_SUPPORTED_ERROR, ONLY_VERIFIES, THROWS } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { SERVERS } from '../hosts.js';
import { each, inLib, inPackage, names } from '../tables.js';
import { CHECK_RESULT, POSITIVE_COUNT, stringDef } from '../tags.js';

const OPERATION_ERROR = 'it throws an OperationError';
const AES = ['AES-GCM', 'AES-CBC', 'AES-CTR', 'AES-KW'];
const KEY_BITS = '@IntDef({128, 192, 256})';
const BLOCK = '@Size(16)';

/** The limit is in bytes, of which an array has at least its length. */
const RANDOM = { 0: '@Size(max=65536)' };

/** Where each method takes a cipher's parameters. */
const CIPHER_AT = { encrypt: 0, decrypt: 0, wrapKey: 3, unwrapKey: 3 };

// Which members of an algorithm are read depends on its name. A browser throws a TypeError for one past its type.
function entriesIn(source: typeof inLib, prefix: string): CatalogEntry[] {
  const subtle = `${prefix}SubtleCrypto.`;
  const ofCipher = (
    name: string,
    shared: Pick<CatalogEntry, 'effect' | 'countsBytes'>,
    member: string,
    tags: string,
  ): CatalogEntry[] =>
    Object.entries(CIPHER_AT).flatMap(([method, at]) =>
      source({ ...shared, when: { [`${at}.name`]: [name] } }, { [subtle + method]: { [`${at}.${member}`]: tags } }),
    );
  return [
    ...source(THROWS, {
      ...each(prefix, 'AesKeyGenParams.length AesDerivedKeyParams.length', KEY_BITS),
      [`${prefix}Pbkdf2Params.iterations`]: POSITIVE_COUNT,
    }),
    ...source({ effect: THROWS, when: { '0.name': AES } }, { [`${subtle}generateKey`]: { '0.length': KEY_BITS } }),
    ...source({ effect: THROWS, when: { '2.name': AES } }, { [`${subtle}deriveKey`]: { '2.length': KEY_BITS } }),
    ...ofCipher('AES-GCM', { effect: THROWS }, 'tagLength', '@IntDef({32, 64, 96, 104, 112, 120, 128})'),
    ...ofCipher('AES-CTR', { effect: THROWS }, 'length', '@IntRange(1, 128)'),
    ...ofCipher('AES-CTR', { effect: OPERATION_ERROR, countsBytes: true }, 'counter', BLOCK),
    ...ofCipher('AES-CBC', { effect: OPERATION_ERROR, countsBytes: true }, 'iv', BLOCK),
    ...['2', '2.name'].flatMap(key =>
      source(
        { effect: 'it throws a DataError', countsBytes: true, when: { 0: ['raw'], [key]: AES } },
        { [`${subtle}importKey`]: { 1: '@Size(min=16, max=32, multiple=8)' } },
      ),
    ),
    ...source(
      {
        effect: NOT_SUPPORTED_ERROR,
        unless: SERVERS,
        when: { 0: names('', 'SHA1 SHA256 SHA384 SHA512 sha1 sha256 sha384 sha512 MD5 md5') },
      },
      { [`${subtle}digest`]: { 0: stringDef('SHA-1 SHA-256 SHA-384 SHA-512') } },
    ),
    ...source({ effect: THROWS, unless: ['Bun'] }, { [`${prefix}Crypto.getRandomValues`]: RANDOM }),
    ...source(ONLY_VERIFIES, { [`${subtle}verify`]: CHECK_RESULT }),
  ];
}

export const entries: readonly CatalogEntry[] = [
  ...entriesIn(inLib, ''),
  ...entriesIn((shared, table) => inPackage('crypto', shared, table), 'webcrypto.'),
  ...inPackage('crypto', { effect: THROWS, unless: ['Bun'] }, { getRandomValues: RANDOM }),
];
