// Reads and writes the value at a path in JSON.
import type * as z from 'zod';
import { fault } from './messages.js';

export type Path = readonly string[];

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && !Array.isArray(value);
}

/** Follows own keys only, so `__proto__` and `constructor` are keys like any other. */
export function valueAt(input: unknown, path: Path): unknown {
  let value = input;
  for (const key of path) {
    if (!isObject(value) || !Object.prototype.hasOwnProperty.call(value, key)) return undefined;
    value = value[key];
  }
  return value;
}

/** The start of a path, up to a value that cannot be stepped into. A missing or `null` one is no obstacle. */
export function obstacleOn(input: unknown, path: Path): Path | undefined {
  let value = input;
  let depth = 0;
  for (const key of path) {
    if (value === undefined || value === null) return undefined;
    const canEnter = Array.isArray(value) ? /^(\d+|length)$/.test(key) : isObject(value);
    if (!canEnter) return path.slice(0, depth);
    value = valueAt(value, [key]);
    depth++;
  }
  return undefined;
}

/** A getter of a class counts, and what every object inherits does not. */
export function propertyOf(value: Record<string, unknown>, name: string): unknown {
  return name in Object.prototype ? valueAt(value, [name]) : value[name];
}

export function firstOf(first: unknown, second: unknown): unknown {
  if (first === undefined) return second;
  return first;
}

/** A copy of `json` that also has a value at a path. Keys that count up from 0 make an array. */
export function placed(json: unknown, [key, ...rest]: Path, value: unknown, clash: () => unknown): unknown {
  if (key === undefined && (json === undefined || json === value)) return value;
  if (json !== undefined && !isObject(json)) return clash();
  if (key === undefined) {
    if (!isObject(value)) return clash();
    const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
    return entries.reduce<unknown>((all, [name, inner]) => placed(all, [name], inner, clash), json);
  }
  const old = valueAt(json, [key]);
  const inner = placed(old, rest, value, clash);
  if (inner === old) return json;
  const holder: object = json ?? [];
  const isItem = Array.isArray(holder) && /^(0|[1-9]\d*)$/.test(key) && Number(key) <= holder.length;
  return isItem ? Object.assign(holder.slice(), { [key]: inner }) : { ...holder, [key]: inner };
}

/** The JSON that has each property of `encoded` at its path. */
export function scatter(encoded: object, pathOf: (name: string) => Path, payload: z.core.ParsePayload): unknown {
  const entries = Object.entries(encoded).flatMap(([name, value]: [string, unknown]) =>
    value === undefined ? [] : [{ path: pathOf(name), value }],
  );
  const json = Object.create(null) as Record<string, unknown>;
  for (const { path } of entries) json[path[0] ?? ''] = undefined;
  // The items of an array go in order, and before its length.
  const rank = (path: Path): number => path.reduce((sum, key) => sum + (key === 'length' ? 1e9 : Number(key) || 0), 0);
  entries.sort((a, b) => rank(a.path) - rank(b.path));
  for (const { path, value } of entries) {
    const [key = '', ...rest] = path;
    const clash = (): never => fault(payload, value, 'Two properties are written here, and they differ.', path);
    json[key] = placed(json[key], rest, value, clash);
  }
  return { ...json };
}
