import { onFractionsToo, ONLY_RETURNS, RANGE_ERROR, RETURNS_COPY, TYPE_ERROR } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib, names } from '../tables.js';
import { CHECK_RESULT, COUNT, sequence, stringDef } from '../tags.js';

/** The bounds of `value`, by the endings of the methods' names. */
const FIXED_WIDTH = {
  'UInt8 Uint8': '@IntRange(0, 255)',
  Int8: '@IntRange(-128, 127)',
  'UInt16LE UInt16BE Uint16LE Uint16BE': '@IntRange(0, 65535)',
  'Int16LE Int16BE': '@IntRange(-32768, 32767)',
  'UInt32LE UInt32BE Uint32LE Uint32BE': '@IntRange(0, 4294967295)',
  'Int32LE Int32BE': '@IntRange(-2147483648, 2147483647)',
  'BigUInt64LE BigUInt64BE BigUint64LE BigUint64BE': '@IntRange(0n, 18446744073709551615n)',
  'BigInt64LE BigInt64BE': '@IntRange(-9223372036854775808n, 9223372036854775807n)',
};

/** The same for the methods that take a `byteLength`, at its largest. */
const ANY_WIDTH = {
  'UIntLE UIntBE UintLE UintBE': '@IntRange(0, 281474976710655)',
  'IntLE IntBE': '@IntRange(-140737488355328, 140737488355327)',
};

const FLOATS = 'FloatLE FloatBE DoubleLE DoubleBE';
const BYTE_LENGTH = '@IntRange(1, 6)';

/** Names that other tools use. The compiler refuses them too, but not in plain JavaScript. */
const UNKNOWN_ENCODINGS = names(
  '',
  'utf16 utf-16 UTF-16 unicode ansi base-64 base32 iso-8859-1 ISO-8859-1 windows-1252 gbk',
);
const ENCODING = stringDef('utf8 utf16le latin1 ascii base64 base64url hex');

const WHOLE = onFractionsToo(RANGE_ERROR);

/** The bounds of `value` for a `byteLength` under the largest. */
function narrowWrites(bytes: number): CatalogEntry[] {
  const count = 2 ** (8 * bytes);
  return inLib(
    { effect: RANGE_ERROR, when: { 2: [bytes] } },
    {
      ...each('Buffer.write', 'UIntLE UIntBE UintLE UintBE', { 0: `@IntRange(0, ${count - 1})` }),
      ...each('Buffer.write', 'IntLE IntBE', { 0: `@IntRange(${-count / 2}, ${count / 2 - 1})` }),
    },
  );
}

export const buffer: readonly CatalogEntry[] = [
  ...Object.entries({ ...FIXED_WIDTH, ...ANY_WIDTH }).flatMap(([endings, value]) =>
    inLib(RANGE_ERROR, each('Buffer.write', endings, { value })),
  ),
  ...sequence(1, 5).flatMap(narrowWrites),
  ...['Buffer.read', 'Buffer.write'].flatMap(stem =>
    inLib(WHOLE, {
      ...each(stem, [...Object.keys(FIXED_WIDTH), FLOATS].join(' '), { offset: COUNT }),
      ...each(stem, Object.keys(ANY_WIDTH).join(' '), { offset: COUNT, byteLength: BYTE_LENGTH }),
    }),
  ),
  ...inLib(WHOLE, {
    'Buffer.concat': { totalLength: COUNT },
    'Buffer.write': { offset: COUNT, length: COUNT },
    'Buffer.fill': { offset: COUNT, end: COUNT },
  }),
  ...inLib(RANGE_ERROR, {
    ...each('Buffer.', 'alloc allocUnsafe allocUnsafeSlow', { size: COUNT }),
    'Buffer.copy': { targetStart: COUNT, sourceStart: COUNT },
  }),
  ...Object.entries({ 'Buffer.from': 1, 'Buffer.prototype.toString': 0 }).flatMap(([name, at]) =>
    inLib({ effect: TYPE_ERROR, when: { [at]: UNKNOWN_ENCODINGS } }, { [name]: { [at]: ENCODING } }),
  ),
  ...inLib(RETURNS_COPY, each('Buffer.', 'slice subarray', CHECK_RESULT)),
  ...inLib(ONLY_RETURNS, {
    ...each('Buffer.read', [...Object.keys(FIXED_WIDTH), ...Object.keys(ANY_WIDTH), FLOATS].join(' '), CHECK_RESULT),
    ...each('Buffer.', 'alloc allocUnsafe concat from isBuffer', CHECK_RESULT),
    ...each('Buffer.prototype.', 'compare equals includes indexOf lastIndexOf toString', CHECK_RESULT),
  }),
];
