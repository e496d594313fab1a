// Checks sizes, flags and absent keys, and tells the compiler what a schema gives.
import * as z from 'zod';
import { expected, show } from './messages.js';

/** Whether Zod's `min` and `max` count UTF-16 units or code points depends on its version. */
export function size<Value>(
  measure: (value: Value) => number,
  unit: string,
  min: number,
  max = Infinity,
  multiple = 1,
): (payload: z.core.ParsePayload<Value>) => void {
  return ({ value: input, issues }) => {
    const found = measure(input);
    if (found >= min && found <= max && found % multiple === 0) return;
    const about = (relation: string, limit: number): string => {
      const wanted = `${min === max ? 'exactly' : relation} ${String(limit)} ${unit}${limit === 1 ? '' : 's'}`;
      return `Expected ${wanted}, but got ${String(found)}: ${show(input)}.`;
    };
    const origin = Array.isArray(input) ? 'array' : typeof input;
    const issue = { input, origin, inclusive: true, continue: true };
    if (found < min) issues.push({ ...issue, code: 'too_small', minimum: min, message: about('at least', min) });
    else if (found > max) issues.push({ ...issue, code: 'too_big', maximum: max, message: about('at most', max) });
    else issues.push({ ...issue, code: 'custom', params: { multiple }, message: about('a multiple of', multiple) });
  };
}

export function lengthOf(value: { length: number }): number {
  return value.length;
}

export function codePointsIn(text: string): number {
  return text.length - (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0);
}

export function keysIn(record: object): number {
  return Object.keys(record).length;
}

/** `&` sees 32 bits, so those above have a mask of their own. `1 << 31` is negative. */
export function onlyBits(low: number, high = 0): (value: number) => boolean {
  return value =>
    Number.isInteger(value) &&
    (value & ~low) === 0 &&
    (value < 0 ? value >= -(2 ** 31) && high === 0 : value < 2 ** 64 && ((value / 2 ** 32) & ~high) === 0);
}

/** A key that must not be there. `z.never` cannot be the tag of a union, and `z.undefined` has no JSON Schema. */
export function absent(): z.ZodOptional<z.ZodUndefined> {
  const schema = z.undefined(expected('nothing'));
  schema._zod.toJSONSchema = () => ({ not: {} });
  return schema.optional();
}

/** `z.ZodType` hides that a schema is an object's. */
export function variant<Output>(schema: z.ZodType<Output>): z.ZodType<Output> & z.core.$ZodTypeDiscriminable {
  return schema as z.ZodType<Output> & z.core.$ZodTypeDiscriminable;
}

/** `pipe`, for a second schema that takes anything. */
export function piped<Input, Output>(
  first: z.ZodType<unknown, Input>,
  second: z.ZodType<Output>,
): z.ZodType<Output, Input> {
  return first.pipe(second);
}

/** For a type that the compiler cannot tell from the values that were checked, such as a string enum or a brand. */
export function asserted<Output>(schema: z.ZodType): z.ZodType<Output> {
  return schema as z.ZodType<Output>;
}
