import zlib from 'node:zlib';
import { calling, forEach, pureMethods, using } from '../proof/probe.js';

export const limits = {
  ...forEach('zlib:ZlibOptions.', 'level memLevel strategy flush finishFlush chunkSize maxOutputLength', name =>
    using(value => zlib.createDeflate({ [name]: value }).close()),
  ),
  'zlib:ZlibOptions.windowBits': using(windowBits => zlib.createInflate({ windowBits }).close()),
  ...forEach('zlib:BrotliOptions.', 'chunkSize maxOutputLength', name =>
    using(value => zlib.createBrotliCompress({ [name]: value }).close()),
  ),
  'zlib:ZlibParams.params': calling({ level: 1, strategy: 0 }, async (...args) => {
    const stream = zlib.createDeflate();
    await new Promise(resolve => stream.params(...args, resolve)).finally(() => stream.close());
  }),
};

export const pure = pureMethods('zlib:', 'brotliCompressSync deflateRawSync deflateSync gzipSync', () => [
  zlib,
  Buffer.from('text'),
]);
