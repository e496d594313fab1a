import { ONLY_RETURNS, RANGE_ERROR } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { CHECK_RESULT, intDef, POSITIVE_COUNT, stated } from '../tags.js';

const LEVEL = '@IntRange(-1, 9)';
const STRATEGY = intDef(
  stated('constants', { Z_DEFAULT_STRATEGY: 0, Z_FILTERED: 1, Z_HUFFMAN_ONLY: 2, Z_RLE: 3, Z_FIXED: 4 }),
);
const FLUSH = intDef(
  stated('constants', { Z_NO_FLUSH: 0, Z_PARTIAL_FLUSH: 1, Z_SYNC_FLUSH: 2, Z_FULL_FLUSH: 3, Z_FINISH: 4, Z_BLOCK: 5 }),
);

export const zlib: readonly CatalogEntry[] = [
  ...inPackage('zlib', RANGE_ERROR, {
    'ZlibOptions.level': LEVEL,
    'ZlibOptions.memLevel': '@IntRange(1, 9)',
    // To inflate, 0 takes the size from the header.
    'ZlibOptions.windowBits': '@IntDef({0}) @IntRange(8, 15)',
    'ZlibOptions.strategy': STRATEGY,
    ...each('ZlibOptions.', 'flush finishFlush', FLUSH),
    ...each('', 'ZlibOptions.chunkSize BrotliOptions.chunkSize', '@IntRange(from=64)'),
    ...each('', 'ZlibOptions.maxOutputLength BrotliOptions.maxOutputLength', POSITIVE_COUNT),
    'ZlibParams.params': { level: LEVEL, strategy: STRATEGY },
  }),
  ...inPackage('zlib', ONLY_RETURNS, each('', 'brotliCompressSync deflateRawSync deflateSync gzipSync', CHECK_RESULT)),
];
