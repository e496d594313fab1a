import type { ShapeOf } from '../shape.js';
import { literal, quote } from './code.js';
import { expecting } from './scalars.js';
import type { Writer } from './writer.js';

export function writePrepared({ emptyToNull, fallback, shape }: ShapeOf<'prepared'>, writer: Writer): string {
  if (fallback === undefined) return `z.preprocess(${writer.use('emptyToNull')}, ${writer.write(shape)})`;
  const raw = emptyToNull ? `${writer.use('emptyToNull')}(raw)` : 'raw';
  return `z.preprocess(raw => ${raw} ?? ${literal(fallback)}, ${writer.write(shape)})`;
}

const RAW_TESTS = { present: 'raw !== undefined', nonNull: 'raw !== undefined && raw !== null' };

export function writeAdapted({ adapter, input, output }: ShapeOf<'adapted'>, writer: Writer): string {
  const raw =
    typeof input === 'string'
      ? `z.custom(raw => ${RAW_TESTS[input]}, ${expecting(writer, 'a value')})`
      : writer.write(input);
  const name = adapter.path.filter(part => part !== 'default').join('.') || 'The adapter';
  const adapted = `${raw}.transform(${writer.use('adapt')}(${quote(name)}, ${writer.importOf(adapter)}))`;
  return output ? `${writer.use('piped')}(${adapted}, ${writer.write(output)})` : adapted;
}
