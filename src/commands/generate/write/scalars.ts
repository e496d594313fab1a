import type { Range, Size } from '../../../contracts/model.js';
import { isMapped, type Option, type SchemaTag, type ShapeOf } from '../shape.js';
import { list, literal, quote } from './code.js';
import type { Writer } from './writer.js';

export function expecting(writer: Writer, what: string): string {
  return `${writer.use('expected')}(${quote(what)})`;
}

export function writeKeyword({ name }: ShapeOf<'keyword'>, writer: Writer): string {
  if (name === 'unknown') return 'z.unknown()';
  if (name === 'boolean') return `z.boolean(${writer.use('explain')})`;
  if (name === 'null') return `z.null(${expecting(writer, 'null')})`;
  return `z.${name}(${expecting(writer, 'nothing')})${name === 'undefined' ? '.optional()' : ''}`;
}

/** In characters. */
const MAX_LISTED = 200;

function listed(options: readonly Option[]): string {
  const texts = options.map(({ wire, label }) => {
    const text = typeof wire === 'string' ? JSON.stringify(wire) : String(wire);
    return label === undefined || typeof wire === 'string' ? text : `${label} (${text})`;
  });
  let length = 0;
  const shown = texts.filter((text, index) => (length += text.length + ', '.length) <= MAX_LISTED || index === 0);
  return shown.join(', ') + (shown.length < texts.length ? ` or ${texts.length - shown.length} more` : '');
}

export function oneOf(options: readonly Option[]): string {
  return (options.length > 1 ? 'one of ' : '') + listed(options);
}

export function writeLiterals({ options }: ShapeOf<'literals'>, writer: Writer): string {
  if (options.length === 0) return writeKeyword({ kind: 'keyword', name: 'never' }, writer);
  const wires = options.map(({ wire }) => literal(wire));
  const schema = `z.literal(${wires.length > 1 ? list(wires) : wires.join('')}, ${expecting(writer, oneOf(options))})`;
  if (!options.some(isMapped)) return schema;
  const pairs = options.map(({ wire, value }) => literal([wire, value]));
  const members = new Map(options.map(({ value, label }) => [value, { wire: value, value, label }]));
  const values = writeLiterals({ kind: 'literals', options: [...members.values()] }, writer);
  return `${writer.use('mapped')}(${schema}, ${values}, ${list(pairs)})`;
}

export function writeFlags({ options }: ShapeOf<'flags'>, writer: Writer): string {
  const bitsOf = (value: bigint): bigint => (value < 0n ? BigInt.asUintN(32, value) : value);
  const mask = options.reduce((bits, { value }) => bits | bitsOf(BigInt(value)), 0n);
  const masks = [BigInt.asUintN(32, mask), ...(mask >> 32n > 0n ? [BigInt.asUintN(32, mask >> 32n)] : [])];
  const test = `${writer.use('onlyBits')}(${masks.map(bits => `0x${bits.toString(16)}`).join(', ')})`;
  return `z.number(${writer.use('explain')}).refine(${test}, ${expecting(writer, `any mix of ${listed(options)}`)})`;
}

function writeBounds({ from, to, fromInclusive, toInclusive }: Range, explain: string): string {
  // A bound that is too large for a number is rounded, and then the number that it is rounded to may lie outside.
  const [low, high] = [Number(from), Number(to)];
  const lower =
    low === -Infinity ? '' : `.${low > from || (fromInclusive && low >= from) ? 'min' : 'gt'}(${low}, ${explain})`;
  const upper =
    high === Infinity ? '' : `.${high < to || (toInclusive && high <= to) ? 'max' : 'lt'}(${high}, ${explain})`;
  return lower + upper;
}

function writeTag(tag: SchemaTag, writer: Writer): string {
  if (tag.kind === 'multipleOf') return `.multipleOf(${tag.step}, ${expecting(writer, `a multiple of ${tag.step}`)})`;
  if (tag.kind === 'pattern') {
    const what = expecting(
      writer,
      tag.format ? `a string of the format ${tag.format}` : `a string that matches /${tag.source}/`,
    );
    return `.regex(new RegExp(${quote(tag.source)}, ${quote(tag.flags)}), ${what})`;
  }
  const what = expecting(writer, `a ${tag.of} of the format ${tag.name}`);
  return `.check(z.${tag.call}(${tag.name === 'date-time' ? `{ offset: true, ...${what} }` : what}))`;
}

export function writeNumber({ range, tags = [] }: ShapeOf<'number'>, writer: Writer): string {
  const explain = writer.use('explain');
  const bounds = (range ? writeBounds(range, explain) : '') + tags.map(tag => writeTag(tag, writer)).join('');
  if (range?.numbers !== 'integer') return `z.number(${explain})${bounds}`;
  // `z.int()` refuses what is beyond the safe integers, and `@IntRange` does not.
  const isSafe = range.from >= Number.MIN_SAFE_INTEGER && range.to <= Number.MAX_SAFE_INTEGER;
  if (isSafe) return `z.int(${explain})${bounds}`;
  return `z.number(${explain}).refine(Number.isInteger, ${expecting(writer, 'an integer')})${bounds}`;
}

export function writeSize(
  { min, max, multiple }: Size,
  measure: 'lengthOf' | 'codePointsIn' | 'keysIn',
  unit: string,
  writer: Writer,
): string {
  const limits = [min, max, multiple].slice(0, multiple > 1 ? 3 : max < Infinity ? 2 : 1);
  return `.check(${writer.use('size')}(${writer.use(measure)}, ${quote(unit)}, ${limits.join(', ')}))`;
}

export function writeString({ sizes, pattern, tags = [] }: ShapeOf<'string'>, writer: Writer): string {
  const checks = sizes.map(size =>
    writeSize(size, size.counts === 'codePoints' ? 'codePointsIn' : 'lengthOf', 'character', writer),
  );
  const matching = pattern
    ? `.regex(new RegExp(${quote(pattern.source)}, 'u'), ${expecting(writer, `a string of the form ${pattern.text}`)})`
    : '';
  return `z.string(${writer.use('explain')})${matching}${[...checks, ...tags.map(tag => writeTag(tag, writer))].join('')}`;
}
