import { forEach, method, pureMethods } from '../proof/probe.js';

const methodsLike = pattern =>
  Object.keys(Buffer.prototype)
    .filter(name => pattern.test(name))
    .join(' ');
const READERS = methodsLike(/^read/);
const bytes = () => Buffer.from([1, 2, 3, 4, 5, 6, 7, 8]);

export const limits = {
  ...forEach('Buffer.', READERS, name => method(bytes, name, { offset: 0, byteLength: 6 })),
  ...forEach('Buffer.', methodsLike(/^write./), name =>
    method(bytes, name, { value: name.includes('Big') ? 0n : 0, offset: 0, byteLength: 6 }),
  ),
  ...forEach('Buffer.', 'alloc allocUnsafe allocUnsafeSlow', name => size => Buffer[name](size).length),
  'Buffer.concat': length => Buffer.concat([bytes()], length).length,
  'Buffer.from': method(() => Buffer, 'from', { text: 'ab', encoding: '' }),
  'Buffer.prototype.toString': method(bytes, 'toString', { encoding: '' }),
  'Buffer.write': method(bytes, 'write', { string: 'a', offset: 0, length: 1 }),
  'Buffer.fill': method(bytes, 'fill', { value: 0, offset: 0, end: 1 }),
  'Buffer.copy': method(bytes, 'copy', { target: bytes(), targetStart: 0, sourceStart: 0 }),
};

export const pure = {
  ...pureMethods('Buffer.', `${READERS} slice subarray`, () => [bytes(), 0, 6]),
  ...pureMethods('Buffer.', 'concat from isBuffer', () => [Buffer, [bytes()]]),
  ...pureMethods('Buffer.', 'alloc allocUnsafe', () => [Buffer, 1]),
  ...pureMethods('Buffer.prototype.', 'compare equals includes indexOf lastIndexOf', () => [bytes(), bytes()]),
  ...pureMethods('Buffer.prototype.', 'toString', () => [bytes()]),
};
