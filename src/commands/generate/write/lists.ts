import type { Size } from '../../../contracts/model.js';
import type { ShapeOf } from '../shape.js';
import { list, literal } from './code.js';
import { writeSize } from './scalars.js';
import { knownTagsIn } from './variants.js';
import { writeWaiting } from './waiting.js';
import type { Writer } from './writer.js';

function writeCount(size: Size, writer: Writer): string {
  const { min, max, multiple } = size;
  if (multiple > 1 || min === max) return writeSize(size, 'lengthOf', 'item', writer);
  const explain = writer.use('explain');
  return (min > 0 ? `.min(${min}, ${explain})` : '') + (max < Infinity ? `.max(${max}, ${explain})` : '');
}

export function writeArray({ element, sizes }: ShapeOf<'array'>, writer: Writer): string {
  const checks = sizes.map(size => writeCount(size, writer));
  return `z.array(${writer.write(element)}, ${writer.use('explain')})${checks.join('')}`;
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
  return schema + sizes.map(size => writeSize(size, 'lengthOf', 'item', writer)).join('');
}

export function writeSkipping({ shape }: ShapeOf<'skipping'>, writer: Writer): string {
  const { paths = [], tags = [] } = knownTagsIn(shape) ?? {};
  const given = [literal(paths), list(tags.map(literal)), writer.write(shape)];
  return writeWaiting(shape, writer, waits => `${writer.use('skipUnknown')}(${[...given, ...waits].join(', ')})`);
}
