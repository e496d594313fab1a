// Chooses a schema for each item of an array.
import * as z from 'zod';
import { describedAs } from './descriptions.js';
import { explain } from './messages.js';
import { attempt, outcomeOf, together, twoWay, type Step, type Way } from './nesting.js';
import { firstOf, isRecord, valueAt, type Path } from './paths.js';

/** A tuple with items after its rest, which neither Zod nor JSON Schema has. */
export function withTail(
  items: readonly z.ZodType[],
  rest: z.ZodType,
  tail: readonly z.ZodType[],
  waits: Way[] = [],
): z.ZodType<unknown[]> {
  const minItems = items.length + tail.length;
  const list = z.array(z.unknown(), explain).min(minItems, explain);
  const describe = (): z.ZodType => z.tuple(items as [z.ZodType], z.union([rest, ...tail])).meta({ minItems });
  const each = (way: Way, values: unknown[], payload: z.core.ParsePayload): unknown => {
    const results = values.map((value, index) => {
      const schema = items[index] ?? tail[index - values.length + tail.length] ?? rest;
      return outcomeOf(attempt(schema, value, way, waits), payload, path => [index, ...path]);
    });
    return together(results);
  };
  const end = describedAs(describe, list) as z.ZodType<unknown[]>;
  return z.codec(end, end, {
    decode: (values, payload) => each('decode', values, payload),
    encode: (values, payload) => each('encode', values as unknown[], payload) as unknown[],
  });
}

/** Drops the objects whose tag, at the first of `paths` that is there, is none of `tags`. One with no tag is an error. */
export function skipUnknown<Output>(
  paths: Path[],
  tags: unknown[],
  schema: z.ZodType<Output>,
  waits: Way[] = [],
): z.ZodType<Output> {
  const known = new Set([...tags, undefined]);
  const tagOf = (item: unknown): unknown =>
    paths.reduce<unknown>((tag, path) => firstOf(tag, valueAt(item, path)), undefined);
  const decode: Step = (json, payload) => {
    if (!Array.isArray(json)) return outcomeOf(attempt(schema, json, 'decode', waits), payload);
    const kept = json.flatMap((item, index) => (!isRecord(item) || known.has(tagOf(item)) ? [index] : []));
    const items = kept.map((index): unknown => json[index]);
    const relocate = ([index, ...rest]: PropertyKey[]): PropertyKey[] =>
      index === undefined ? [] : [kept[Number(index)] ?? index, ...rest];
    return outcomeOf(attempt(schema, items, 'decode', waits), payload, relocate);
  };
  const encode: Step = (value, payload) => outcomeOf(attempt(schema, value, 'encode', waits), payload);
  return twoWay(decode, encode, () => schema);
}
