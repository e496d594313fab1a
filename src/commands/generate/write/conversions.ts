// Writes defaults, `@EmptyToNull` and adapters.
import { fits } from '../read/fitting.js';
import type { Adapter, ShapeOf } from '../shape.js';
import { literal, quote } from './code.js';
import { expecting } from './scalars.js';
import { writeWaiting } from './waiting.js';
import type { Writer } from './writer.js';

export function writePrepared({ emptyToNull, fallback, optional, shape }: ShapeOf<'prepared'>, writer: Writer): string {
  if (fallback === undefined) {
    const check = fits(shape, null) ? '' : `, ${writer.use('notEmpty')}`;
    return `${writer.use('prepared')}(${writer.use('emptyToNull')}, ${writer.write(shape)}${check})`;
  }
  const raw = emptyToNull ? `${writer.use('emptyToNull')}(raw)` : 'raw';
  return `${writer.use(optional ? 'omissible' : 'prepared')}(raw => ${raw} ?? ${literal(fallback)}, ${writer.write(shape)})`;
}

function labelOf({ path }: Adapter): string {
  return quote(path.filter(part => part !== 'default').join('.') || 'The adapter');
}

function writeCall(adapter: Adapter, writer: Writer): string {
  return `${writer.use(adapter.isAsync ? 'adaptAsync' : 'adapt')}(${labelOf(adapter)}, ${writer.importOf(adapter)})`;
}

function writeWayBack({ decode, encode, sorts, input }: ShapeOf<'adapted'>, writer: Writer): string {
  const call = encode ? writeCall(encode, writer) : `${writer.use('oneWay')}(${labelOf(decode)})`;
  const guarded = `${writer.use('onlyFor')}(${literal(sorts)}, ${call})`;
  const readsNull = typeof input !== 'string' && fits(input, null);
  return readsNull && !sorts.includes('null') ? `${writer.use('orNull')}(${guarded})` : guarded;
}

const RAW_TESTS = { present: 'raw !== undefined', nonNull: 'raw !== undefined && raw !== null' };

export function writeAdapted(shape: ShapeOf<'adapted'>, writer: Writer): string {
  const { decode, input, output } = shape;
  const raw =
    typeof input === 'string'
      ? `z.unknown().refine(raw => ${RAW_TESTS[input]}, ${expecting(writer, 'a value')})`
      : writer.write(input);
  const codec = `${writer.use('adapted')}(${raw}, ${writeCall(decode, writer)}, ${writeWayBack(shape, writer)})`;
  const adapted = writeWaiting(shape, writer, () => codec);
  return output ? `${writer.use('piped')}(${adapted}, ${writer.write(output)})` : adapted;
}
