// Tells whether a value that is written in the source passes a shape.
import type { Size } from '../../../contracts/model.js';
import { isInRange } from '../../../values/verdicts/ranges.js';
import { byKind, isWithin, type ByKind, type Field, type Json, type Shape } from '../shape.js';

function isList(value: Json | undefined): value is readonly Json[] {
  return Array.isArray(value);
}

function hasSizes(value: string | readonly unknown[], sizes: readonly Size[]): boolean {
  return sizes.every(size => isWithin(size.counts === 'codePoints' ? Array.from(value).length : value.length, size));
}

function fieldFits({ paths, shape }: Field, object: ReadonlyMap<string, Json>): boolean {
  if (paths.some(path => path.length > 1)) return true;
  return fits(
    shape,
    paths.map(([key = '']) => object.get(key)).find(value => value !== undefined),
  );
}

const FITS: ByKind<Json | undefined, boolean> = {
  keyword: ({ name }, value) => name === 'unknown' || name === (value === null ? 'null' : typeof value),
  literals: ({ options }, value) => options.some(({ wire }) => wire === value),
  number: ({ range }, value) => typeof value === 'number' && (!range || isInRange(value, range)),
  bigint: () => false,
  flags: ({ options }, value) => {
    const mask = options.reduce((bits, option) => bits | BigInt(option.value), 0n);
    return typeof value === 'number' && Number.isInteger(value) && (BigInt(value) & ~mask) === 0n;
  },
  string: ({ sizes, pattern, tags = [] }, value) =>
    typeof value === 'string' &&
    hasSizes(value, sizes) &&
    new RegExp(pattern?.source ?? '', 'u').test(value) &&
    tags.every(tag => tag.kind !== 'pattern' || new RegExp(tag.source, tag.flags).test(value)),
  array: ({ element, sizes }, value) => isList(value) && hasSizes(value, sizes) && value.every(it => fits(element, it)),
  tuple: ({ items, rest }, value) =>
    isList(value) &&
    (rest !== undefined || value.length <= items.length) &&
    items.every((it, at) => fits(it, value[at])),
  object: ({ fields, index }, value) =>
    value instanceof Map &&
    fields.every(field => fieldFits(field, value)) &&
    (!index ||
      fields.length > 0 ||
      [...(value as ReadonlyMap<string, Json>).values()].every(it => fits(index.value, it))),
  union: ({ members }, value) => members.some(member => fits(member, value)),
  reference: ({ definition }, value) => fits(definition.shape(), value),
  prepared: ({ fallback, shape }, value) => fits(shape, value ?? (fallback === undefined ? value : fallback)),
  skipping: ({ shape }, value) => fits(shape, value),
  adapted: ({ input }, value) => (typeof input === 'string' ? value !== undefined : fits(input, value)),
  // It has a message of its own.
  refused: () => true,
};

/** Whether a value that is written in the source, such as a default, would pass. */
export function fits(shape: Shape, value: Json | undefined): boolean {
  return byKind(FITS, shape, value);
}
