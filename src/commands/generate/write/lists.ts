// Writes arrays and tuples.
import type { Size } from '../../../contracts/model.js';
import type { ShapeOf } from '../shape.js';
import { list, literal } from './code.js';
import { describeSizes, writeSize } from './scalars.js';
import { knownTagsIn } from './variants.js';
import { writeWaiting } from './waiting.js';
import type { Writer } from './writer.js';

function needsOwnCheck({ min, max, multiple }: Size): boolean {
  return multiple > 1 || min === max;
}

function writeCount(size: Size, writer: Writer): string {
  const { min, max } = size;
  if (needsOwnCheck(size)) return writeSize(size, 'lengthOf', 'item', writer);
  const explain = writer.use('explain');
  return (min > 0 ? `.min(${min}, ${explain})` : '') + (max < Infinity ? `.max(${max}, ${explain})` : '');
}

export function writeArray({ element, sizes }: ShapeOf<'array'>, writer: Writer): string {
  const checks = sizes.map(size => writeCount(size, writer));
  const described = sizes.some(needsOwnCheck) ? describeSizes(sizes, 'Items') : '';
  return `z.array(${writer.write(element)}, ${writer.use('explain')})${checks.join('')}${described}`;
}

export function writeTuple(shape: ShapeOf<'tuple'>, writer: Writer): string {
  const { items, rest, tail, sizes } = shape;
  const given = [list(items.map(writer.write)), ...(rest ? [writer.write(rest)] : [])].join(', ');
  const schema =
    tail.length > 0
      ? writeWaiting(
          shape,
          writer,
          waits => `${writer.use('withTail')}(${[given, list(tail.map(writer.write)), ...waits].join(', ')})`,
        )
      : `z.tuple(${given}, ${writer.use('explain')})`;
  const checks = sizes.map(size => writeSize(size, 'lengthOf', 'item', writer));
  return schema + checks.join('') + describeSizes(sizes, 'Items');
}

export function writeSkipping({ shape }: ShapeOf<'skipping'>, writer: Writer): string {
  const { paths = [], tags = [] } = knownTagsIn(shape) ?? {};
  const given = [literal(paths), list(tags.map(literal)), writer.write(shape)];
  return writeWaiting(shape, writer, waits => `${writer.use('skipUnknown')}(${[...given, ...waits].join(', ')})`);
}
