/* The values that a constant can have, and how they are compared and printed. */

export type Numeric = number | bigint;
export type Primitive = Numeric | string;

/** Like `===`, except that `5` and `5n` are one value, since a tag cannot always say which it means. */
export function isSameValue(a: Primitive | undefined, b: Primitive | undefined): boolean {
  if (a === undefined || b === undefined) return false;
  return typeof a === 'string' || typeof b === 'string' ? a === b : a >= b && a <= b;
}

/** A key under which values are equal exactly when `isSameValue` says so. */
export function valueKey(value: Primitive): string {
  if (typeof value === 'string') return `"${value}`;
  return isInteger(value) ? BigInt(value).toString() : String(value);
}

export function isInteger(value: Primitive): boolean {
  return typeof value === 'bigint' || Number.isInteger(value);
}

/** The value as it would be written in code. */
export function literalText(value: Primitive): string {
  if (typeof value === 'bigint') return `${value.toString()}n`;
  if (typeof value === 'number') return String(value);
  return `'${JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}
