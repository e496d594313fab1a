import { inspect } from 'node:util';

/** An error that stops ESLint. `key` is the way from `settings['enum-discipline']` to the culprit. */
export function settingError(key: string, problem: string): Error {
  return new Error(`Invalid settings['enum-discipline']${key}: ${problem}.`);
}

export function wrongSetting(key: string, expected: string, found: unknown): Error {
  return settingError(key, `expected ${expected}, but got ${inspect(found, { depth: 1, breakLength: Infinity })}`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function expectKeys(key: string, object: object, known: readonly string[]): void {
  const unknown = Object.keys(object).find(name => !known.includes(name));
  if (unknown !== undefined) throw settingError(`${key}.${unknown}`, `there is no such key; use ${known.join(', ')}`);
}

export function expectStrings(key: string, expected: string, value: unknown): readonly string[] {
  if (Array.isArray(value) && value.every(item => typeof item === 'string')) return value;
  throw wrongSetting(key, expected, value);
}
