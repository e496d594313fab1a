// Writes strings, numbers, literals and keywords with their checks.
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
  return name === 'never' ? `z.never(${expecting(writer, 'nothing')})` : `${writer.use('absent')}()`;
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
  const check = `.refine(${test}, ${expecting(writer, `any mix of ${listed(options)}`)})`;
  const hasSignBit = (mask & (1n << 31n)) !== 0n;
  const described = `type: 'integer', minimum: ${hasSignBit ? -(2 ** 31) : 0}, maximum: ${Number(mask)}`;
  return `z.number(${writer.use('explain')})${check}.meta({ ${described} })`;
}

function writeBounds({ from, to, fromInclusive, toInclusive }: Range, explain: string): string {
  // A bound that is too large for a number is rounded, and then the number that it is rounded to may lie outside.
  const low = Number(from);
  const high = Number(to);
  const atLeast = low > from || (fromInclusive && low >= from) ? 'min' : 'gt';
  const atMost = high < to || (toInclusive && high <= to) ? 'max' : 'lt';
  const lower = low === -Infinity ? '' : `.${atLeast}(${low}, ${explain})`;
  const upper = high === Infinity ? '' : `.${atMost}(${high}, ${explain})`;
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
  const check = `.refine(Number.isInteger, ${expecting(writer, 'an integer')})`;
  return `z.number(${explain})${check}${bounds}.meta({ type: 'integer' })`;
}

/** The least integer that a lower bound allows. */
function leastFrom(bound: number | bigint, isInclusive: boolean): bigint {
  const least = typeof bound === 'bigint' ? bound : BigInt(Math.ceil(bound));
  return isInclusive || least > bound ? least : least + 1n;
}

/** A literal such as `1n` would need a `target` of ES2020. */
export function writeBigInt({ range, members, flags }: ShapeOf<'bigint'>, writer: Writer): string {
  const explain = writer.use('explain');
  const big = (value: bigint): string => `BigInt('${value}')`;
  let schema = `z.bigint(${explain})`;
  if (range && Number.isFinite(Number(range.from)))
    schema += `.min(${big(leastFrom(range.from, range.fromInclusive))}, ${explain})`;
  if (range && Number.isFinite(Number(range.to)))
    schema += `.max(${big(-leastFrom(-range.to, range.toInclusive))}, ${explain})`;
  if (!members) return schema;
  const mask = big(members.reduce((bits, member) => bits | member, 0n));
  const test = flags ? `(raw | ${mask}) === ${mask}` : `${literal(members.map(String))}.includes(String(raw))`;
  const what = `${flags ? 'any mix of' : 'one of'} ${members.join(', ')}`;
  return `${schema}.refine(raw => ${test}, ${expecting(writer, what)})`;
}

export function writeSize(
  { min, max, multiple }: Size,
  measure: 'lengthOf' | 'codePointsIn' | 'keysIn',
  unit: string,
  writer: Writer,
): string {
  const limits = [min];
  if (multiple > 1) limits.push(max, multiple);
  else if (max < Infinity) limits.push(max);
  return `.check(${writer.use('size')}(${writer.use(measure)}, ${quote(unit)}, ${limits.join(', ')}))`;
}

/** Tells `z.toJSONSchema` the limits of the checks that `writeSize` makes, which it cannot look into. */
export function describeSizes(sizes: readonly Size[], counted: 'Length' | 'Items' | 'Properties'): string {
  const min = Math.max(0, ...sizes.map(size => size.min));
  const max = Math.min(...sizes.map(size => size.max));
  const entries = [...(min > 0 ? [`min${counted}: ${min}`] : []), ...(max < Infinity ? [`max${counted}: ${max}`] : [])];
  return entries.length > 0 ? `.meta({ ${entries.join(', ')} })` : '';
}

export function writeString({ sizes, pattern, tags = [] }: ShapeOf<'string'>, writer: Writer): string {
  const checks = sizes.map(size =>
    writeSize(size, size.counts === 'codePoints' ? 'codePointsIn' : 'lengthOf', 'character', writer),
  );
  const matching = pattern
    ? `.regex(new RegExp(${quote(pattern.source)}, 'u'), ${expecting(writer, `a string of the form ${pattern.text}`)})`
    : '';
  const rest = [...checks, ...tags.map(tag => writeTag(tag, writer)), describeSizes(sizes, 'Length')];
  return `z.string(${writer.use('explain')})${matching}${rest.join('')}`;
}
