// Changes one value on its way in or out.
import * as z from 'zod';
import { piped } from './checks.js';
import { describedAs } from './descriptions.js';
import { expected, fault, show } from './messages.js';
import type { Step } from './nesting.js';

/** Each pair is a value in JSON and the member that it stands for. A member is written as its first. */
export function mapped<Value>(
  wires: z.ZodType,
  values: z.ZodType<Value>,
  pairs: [unknown, unknown][],
): z.ZodType<Value> {
  const there = new Map(pairs);
  const back = new Map(pairs.map(([wire, value]) => [value, wire] as const).reverse());
  return z.codec(wires, values, { decode: wire => there.get(wire), encode: value => back.get(value) });
}

export function emptyToNull(raw: unknown): unknown {
  if (typeof raw === 'string') return raw.trim() === '' ? null : raw;
  if (typeof raw !== 'object' || raw === null) return raw;
  return (Array.isArray(raw) ? raw : Object.keys(raw)).length === 0 ? null : raw;
}

export function notEmpty(raw: unknown, payload: z.core.ParsePayload): unknown {
  if (emptyToNull(raw) !== null) return raw;
  return fault(payload, raw, `Expected a value that is not empty, but got ${show(raw)}.`);
}

/** Changes a raw value before `schema` checks it. What `decode` makes of a missing one is the default. */
export function prepared<Output>(
  decode: (raw: unknown) => unknown,
  schema: z.ZodType<Output>,
  encode: Step = raw => raw,
): z.ZodType<Output> {
  const fallback = decode(undefined);
  const raw = describedAs(() => (fallback === undefined ? schema : schema.nullish()), z.unknown().optional());
  if (fallback !== undefined) z.globalRegistry.add(raw, { default: fallback });
  return z.codec(raw, schema, { decode, encode });
}

/** For an optional property with a default. Zod would skip the default if the schema ended in `optional`. */
export function omissible<Output>(decode: (raw: unknown) => unknown, schema: z.ZodType<Output>): z.ZodType<Output> {
  const end = describedAs(() => schema);
  return piped(prepared(decode, schema.optional()), end) as z.ZodType<Output>;
}

export function refusal(name: string, raw: unknown, error: unknown): string {
  return `${name} refused ${show(raw)}: ${error instanceof Error ? error.message : show(error)}`;
}

export function adapt<Output>(name: string, adapter: (raw: never) => Output): Step<Output> {
  return (raw, payload) => {
    try {
      return adapter(raw as never);
    } catch (error) {
      return fault(payload, raw, refusal(name, raw, error));
    }
  };
}

export function adaptAsync<Output>(name: string, adapter: (raw: never) => Output): Step<Promise<Awaited<Output>>> {
  return (raw, payload) => {
    const result = Promise.resolve(adapt(name, adapter)(raw, payload));
    return result.catch((error: unknown) => fault(payload, raw, refusal(name, raw, error)));
  };
}

export function oneWay(name: string): Step {
  const advice = 'Add encode= and a function to the tag.';
  return (value, payload) =>
    fault(payload, value, `This cannot be encoded: @JsonAdapter(${name}) names no way back. ${advice}`);
}

/** Keeps a function from the values of another type, such as those of another member of a union. */
export function onlyFor(sorts: readonly string[], encode: Step): Step {
  return (input, payload) => {
    const sort = input === null ? 'null' : typeof input;
    if (sorts.includes(sort === 'function' ? 'object' : sort)) return encode(input, payload);
    const message = `Expected a value of type ${sorts.join(' or ')}, but got ${show(input)}.`;
    payload.issues.push({ code: 'invalid_type', expected: 'object', input, message });
    return z.NEVER;
  };
}

export function orNull(encode: Step): Step {
  return (value, payload) => (value === null ? null : encode(value, payload));
}

export function adapted<Output>(input: z.ZodType, decode: Step<Output>, encode: Step): z.ZodType<Awaited<Output>> {
  return z.codec(input, z.unknown(), { decode, encode }) as z.ZodType as z.ZodType<Awaited<Output>>;
}

/** A key of a record. Given a list of literals directly, Zod would demand every one of them. */
export function textKey<Output>(schema: z.ZodType<Output>): z.ZodType<Output, string> {
  const text = describedAs(() => schema, z.string());
  return piped(text as z.ZodType<string, string>, schema);
}

export function numeral(): z.ZodType<unknown, string> {
  const spelled = z.string().refine(key => String(Number(key)) === key, expected('a number'));
  const described = spelled.meta({ pattern: '^-?[0-9]' });
  return z.codec(described, z.unknown(), { decode: key => Number(key), encode: key => String(key) });
}

/** For keys that stand for numbers. An object hands them back as strings. */
export function numbered<Input, Output>(schema: z.ZodType<Output, Input>): z.ZodType<Output, Input> {
  const restored = z.codec(z.unknown(), z.unknown(), {
    decode: key => key,
    encode: key => (String(Number(key)) === key ? Number(key) : key),
  });
  return piped(schema, restored as z.ZodType as z.ZodType<Output>);
}
