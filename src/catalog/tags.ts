import { names } from './tables.js';

export const CHECK_RESULT = '@CheckResult';
export const COUNT = '@IntRange(from=0)';
export const POSITIVE_COUNT = '@IntRange(from=1)';
export const UINT32 = '@IntRange(0, 4294967295)';
export const NOT_NEGATIVE = '@FloatRange(from=0)';
export const POSITIVE = '@FloatRange(from=0, fromInclusive=false)';
export const RATIO = '@FloatRange(0, 1)';

export const SECONDS = '@Seconds';
export const MILLIS = '@Millis';
export const RADIANS = '@Radians';
export const DEGREES = '@Degrees';

/** The parameter at which an arc ends. Any end past a full turn draws the whole circle, so `360` works there in radians. */
export const END_OF_ARC = 'endAngle';

/** A timer holds its delay in a signed 32-bit integer. A negative one asks for no delay, and gets it. */
export const DELAY = '@FloatRange(to=2147483647)';

type Members = readonly (string | number)[];

export function intDef(...groups: Members[]): string {
  return `@IntDef({${groups.flat().join(', ')}})`;
}

export function stringDef(list: string): string {
  return `@StringDef({${names('', list)
    .map(text => `"${text}"`)
    .join(', ')}})`;
}

export function flagDef(...groups: Members[]): string {
  return `@FlagDef({${groups.flat().join(', ')}})`;
}

/** A typedef of constants that one interface declares. */
export function oneOf(owner: string, list: string): string {
  return intDef(names(`${owner}.`, list));
}

/** Members with the values that their declarations lack. */
export function stated(owner: string, values: Readonly<Record<string, number>>): string[] {
  return Object.entries(values).map(([name, value]) => `${owner}.${name} = ${value}`);
}

export function sequence(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function powersOfTwo(firstExponent: number, lastExponent: number): number[] {
  return sequence(firstExponent, lastExponent).map(exponent => 2 ** exponent);
}
