// Moves properties between their names and their paths in JSON.
import * as z from 'zod';
import { describedAs, wireFormOf } from './descriptions.js';
import { expected } from './messages.js';
import { attempt, outcomeOf, twoWay, whenDone, type Outcome, type Step, type Way } from './nesting.js';
import { isRecord, obstacleOn, propertyOf, scatter, valueAt, type Path } from './paths.js';

/** `names` has the property for each key of the JSON that differs from it. */
export function renamed<Schema extends z.ZodObject, Output>(
  schema: Schema,
  names: Record<string, string>,
  decode: (wire: z.output<Schema>) => Output,
): z.ZodType<Output> {
  const encode = (value: unknown): unknown => {
    if (!isRecord(value)) return value;
    const entries = Object.keys(schema.shape).map(key => [key, propertyOf(value, names[key] ?? key)] as const);
    return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
  };
  const result = describedAs(() => {
    const entries = Object.entries<z.ZodType>(schema.shape).map(([key, inner]) => [names[key] ?? key, inner] as const);
    return z.object(Object.fromEntries(entries));
  });
  const wire: z.ZodType = schema;
  return z.codec(wire, result, { decode: decode as Step, encode }) as z.ZodType as z.ZodType<Output>;
}

/** What an object holds for its index signature. */
export function otherKeys(taken: readonly string[], schema: z.ZodType): (object: object) => object {
  const isOther = (key: string): boolean =>
    key !== '__proto__' && !taken.includes(key) && schema.safeParse(key).success;
  return object => Object.fromEntries(Object.entries(object).filter(([key]) => isOther(key)));
}

export interface Wire {
  readonly [key: string]: Wire | undefined;
}

/**
 * Reports the value that keeps a property from being found, as the 5 of `{ limits: 5 }` does for `limits.max`.
 * A value that is itself read as a property, from one of the paths in `read`, is that property's to judge.
 */
export function isBlocked(
  json: unknown,
  paths: readonly Path[],
  read: readonly Path[],
  payload: z.core.ParsePayload,
): boolean {
  for (const path of paths) {
    const obstacle = obstacleOn(json, path);
    if (!obstacle) continue;
    const isThere = (other: readonly PropertyKey[] = []): boolean => other.join('\n') === obstacle.join('\n');
    if (read.some(isThere)) continue;
    if (payload.issues.some(issue => isThere(issue.path))) return true;
    const input = valueAt(json, obstacle);
    const wanted = /^\d+$/.test(path[obstacle.length] ?? '') ? 'an array or an object' : 'an object';
    const message = expected(wanted).error({ input });
    payload.issues.push({ code: 'invalid_type', expected: 'object', input, message, path: [...obstacle] });
    return true;
  }
  return false;
}

export interface Gathering {
  readonly othersIn?: (object: object) => object;
  /** The properties at nested paths whose schemas would not mind that a path is blocked. */
  readonly lenient?: readonly string[];
  readonly waits?: readonly Way[];
}

/** Checks the properties that `gather` fetches. `paths` has the paths in the JSON of those that stand elsewhere. */
export function fromWire<Schema extends z.ZodObject>(
  paths: Record<string, Path[]>,
  gather: (wire: Wire, others?: object) => Record<string, unknown>,
  schema: Schema,
  { othersIn, lenient = [], waits = [] }: Gathering = {},
): z.ZodType<z.output<Schema>> {
  const names = Object.keys(schema.shape);
  const pathsOf = (name: string): Path[] => (valueAt(paths, [name]) as Path[] | undefined) ?? [[name]];
  const allPaths = names.flatMap(pathsOf);
  const relocate = (json: unknown, [name, ...rest]: PropertyKey[]): PropertyKey[] => {
    const places = name === undefined ? [] : pathsOf(String(name));
    return [...(places.find(path => valueAt(json, path) !== undefined) ?? places[0] ?? []), ...rest];
  };

  const blockedAmong = (
    among: readonly string[],
    found: Record<string, unknown>,
    json: unknown,
    payload: z.core.ParsePayload,
  ): unknown[] =>
    among.filter(name => {
      // A step into a string or an array can find one of its methods.
      const isMissing = found[name] === undefined || typeof found[name] === 'function';
      return isMissing && isBlocked(json, pathsOf(name), allPaths, payload);
    });
  const decode: Step = (json, payload) => {
    if (!isRecord(json)) return outcomeOf(attempt(schema, json, 'decode', waits), payload);
    const found = gather(json as Wire, othersIn?.(json));
    if (lenient.length > 0) blockedAmong(lenient, found, json, payload);
    const result = attempt(schema, found, 'decode', waits);
    return 'data' in result ? result.data : conclude(result, found, json, payload);
  };
  const conclude = (
    result: Outcome | Promise<Outcome>,
    found: Record<string, unknown>,
    json: unknown,
    payload: z.core.ParsePayload,
  ): unknown =>
    whenDone(result, ({ data, error }) => {
      if (!error) return data;
      const blocked = blockedAmong(names, found, json, payload);
      for (const issue of error.issues.filter(({ path }) => !blocked.includes(path[0])))
        payload.issues.push({ ...issue, path: relocate(json, issue.path) } as z.core.$ZodRawIssue);
      return z.NEVER;
    });

  const pick = (value: Record<string, unknown>): object => {
    const written = names.filter(name => pathsOf(name).length > 0 && propertyOf(value, name) !== undefined);
    const picked = Object.fromEntries(written.map(name => [name, value[name]]));
    return Object.assign(Object.create(null) as object, othersIn?.(value), picked);
  };
  const encode: Step = (value, payload) => {
    const result = attempt(schema, isRecord(value) ? pick(value) : value, 'encode', waits);
    const encoded = outcomeOf(result, payload, path => relocate({}, path));
    return whenDone(encoded, properties =>
      payload.issues.length > 0 ? z.NEVER : scatter(properties as object, name => pathsOf(name)[0] ?? [], payload),
    );
  };
  return twoWay(
    decode,
    encode,
    () => wireFormOf(schema, pathsOf),
    () => schema,
  );
}

/** Zod skips a key named `__proto__`, so that one goes through it under another name. */
export function withProto(standIn: string, schema: z.ZodType): z.ZodType {
  const move = (value: unknown, from: string, to: string): unknown => {
    if (!isRecord(value)) return value;
    const entries = Object.entries(value).filter(([key, inner]) => key !== to && (key !== from || inner !== undefined));
    entries.sort(([a], [b]) => Number(a === from) - Number(b === from));
    return Object.fromEntries(entries.map(([key, inner]) => [key === from ? to : key, inner]));
  };
  return z.codec(schema, z.unknown(), {
    decode: value => move(value, standIn, '__proto__'),
    encode: value => move(value, '__proto__', standIn),
  });
}
