// Runs one schema inside another, in either direction. `waits` lists the directions that are asynchronous.
import * as z from 'zod';
import { piped } from './checks.js';
import { describedAs } from './descriptions.js';

export type Way = 'decode' | 'encode';

export type Step<Output = unknown> = (value: unknown, payload: z.core.ParsePayload) => Output;

export type Outcome = z.ZodSafeParseResult<unknown>;

/** A schema whose steps do all the checking. `wire` describes the JSON that they take, and `value` what they give. */
export function twoWay<Output>(decode: Step, encode: Step, wire: () => z.ZodType, value = wire): z.ZodType<Output> {
  return z.codec(describedAs(wire), describedAs(value), { decode, encode }) as z.ZodType as z.ZodType<Output>;
}

/** Has a synchronous call fail with Zod's advice to make it asynchronous. A codec's promise would only break it. */
export function awaiting<Output>(waits: readonly Way[], schema: z.ZodType<Output>): z.ZodType<Output> {
  const unmarked: Step = pair => (pair as unknown[])[1];
  const gate = (way: Way): z.ZodType<Output> => {
    const start = twoWay(
      value => ['decode', value],
      unmarked,
      () => schema,
    );
    const test = z.unknown().refine(pair => (pair as unknown[])[0] !== way || Promise.resolve(true));
    const end = twoWay<Output>(
      unmarked,
      value => ['encode', value],
      () => schema,
    );
    return piped(piped(start, test), end);
  };
  const reading = waits.includes('decode') ? piped(gate('decode'), schema) : schema;
  return waits.includes('encode') ? piped(reading, gate('encode')) : reading;
}

export function attempt(
  schema: z.ZodType,
  value: unknown,
  way: Way,
  waits: readonly Way[],
): Outcome | Promise<Outcome> {
  if (waits.length > 0 && waits.includes(way))
    return way === 'decode' ? schema.safeParseAsync(value) : z.safeEncodeAsync(schema, value);
  return way === 'decode' ? schema.safeParse(value) : z.safeEncode(schema, value);
}

export function whenDone<Value>(value: Value | Promise<Value>, next: (value: Value) => unknown): unknown {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function together<Value>(values: (Value | Promise<Value>)[]): Value[] | Promise<Value[]> {
  return values.some(value => value instanceof Promise) ? Promise.all(values) : (values as Value[]);
}

/** The value of a schema that was run apart. Its issues are reported at the paths in the JSON that they are about. */
export function outcomeOf(
  result: Outcome | Promise<Outcome>,
  payload: z.core.ParsePayload,
  relocate = (path: PropertyKey[]): PropertyKey[] => path,
): unknown {
  if (result instanceof Promise) return result.then(settled => outcomeOf(settled, payload, relocate));
  if (result.success) return result.data;
  for (const issue of result.error.issues)
    payload.issues.push({ ...issue, path: relocate(issue.path) } as z.core.$ZodRawIssue);
  return z.NEVER;
}
