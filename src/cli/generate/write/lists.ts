import type { Size } from '../../../contracts/model.js';
import type { ShapeOf } from '../shape.js';
import { list } from './code.js';
import { writeSize } from './scalars.js';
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

export function writeTuple({ items, rest, tail, sizes }: ShapeOf<'tuple'>, writer: Writer): string {
  const given = [list(items.map(writer.write)), ...(rest ? [writer.write(rest)] : [])].join(', ');
  const schema =
    tail.length > 0
      ? `${writer.use('withTail')}(${given}, ${list(tail.map(writer.write))})`
      : `z.tuple(${given}, ${writer.use('explain')})`;
  return schema + sizes.map(size => writeSize(size, 'lengthOf', 'item', writer)).join('');
}
