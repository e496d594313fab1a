// Words the errors of generated schemas.
import * as z from 'zod';

/** The properties under `@JsonIgnore`, which no message quotes. */
export const SECRETS: readonly string[] = [];

export function show(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  try {
    const text = JSON.stringify(value, (key, inner: unknown) => (SECRETS.includes(key) ? undefined : inner));
    return text.length > 200 ? text.slice(0, 200) + '...' : text;
  } catch {
    return 'a value that is not JSON';
  }
}

export function expected(what: string): { error: (issue: { input?: unknown }) => string } {
  return { error: issue => `Expected ${what}, but got ${show(issue.input)}.` };
}

export const explain = { error: messageOf };

export function messageOfLimit(relation: string, limit: number | bigint, input: unknown): string {
  const wanted = `${relation} ${String(limit)}`;
  if (!Array.isArray(input)) return `Expected ${wanted}, but got ${show(input)}.`;
  return `Expected ${wanted} ${limit === 1 ? 'item' : 'items'}, but got ${String(input.length)}: ${show(input)}.`;
}

/** Zod's own messages leave the value out. */
export function messageOf(issue: z.core.$ZodRawIssue): string {
  if (issue.code === 'too_small')
    return messageOfLimit(issue.inclusive === false ? 'more than' : 'at least', issue.minimum, issue.input);
  if (issue.code === 'too_big')
    return messageOfLimit(issue.inclusive === false ? 'less than' : 'at most', issue.maximum, issue.input);
  const got = show(issue.input);
  if (issue.code === 'invalid_union') return messageOfUnion(got, issue.errors);
  if (issue.code === 'invalid_key') return `Bad key. ${issue.issues[0]?.message ?? ''}`;
  if (issue.code !== 'invalid_type') return `Unexpected ${got}.`;
  const type = issue.expected === 'int' ? 'integer' : issue.expected;
  return `Expected ${/^[aio]/.test(type) ? 'an' : 'a'} ${type}, but got ${got}.`;
}

/** A wrong tag counts most, then a missing value. */
export function gravityOf(issue: z.core.$ZodIssue): number {
  const depth = issue.path.length;
  const isUnknownTag = issue.code === 'invalid_union' && issue.errors.length === 0;
  const isOtherTag = issue.code === 'invalid_value' && issue.values.length === 1;
  if ((isUnknownTag || isOtherTag) && depth <= 2) return 1000 / depth;
  return depth === 1 && issue.message.endsWith('got nothing.') ? 10 : 1;
}

/** How far a value is from a member of a union. Each key counts once. */
export function distanceOf(issues: readonly z.core.$ZodIssue[]): number {
  const byKey = new Map<unknown, number>();
  for (const issue of issues) {
    const isAboutWhole = issue.path.length === 0;
    if (isAboutWhole && issue.code === 'invalid_union' && issue.errors.length > 0)
      return Math.min(...issue.errors.map(distanceOf));
    if (isAboutWhole && (issue.code === 'invalid_type' || issue.code === 'invalid_value')) return 1e6;
    byKey.set(issue.path[0], Math.max(gravityOf(issue), byKey.get(issue.path[0]) ?? 0));
  }
  return Array.from(byKey.values()).reduce((sum, gravity) => sum + gravity, 0);
}

/** Also cuts `errors` down to those of the closest member, since a thrown error prints them all. */
export function messageOfUnion(got: string, errors: z.core.$ZodIssue[][]): string {
  const wanted = errors.map(([first]) =>
    first?.path.length === 0 ? /^Expected (.*?), but got /.exec(first.message)?.[1] : undefined,
  );
  const distinct = Array.from(new Set(wanted));
  errors.sort((a, b) => distanceOf(a) - distanceOf(b)).splice(1);
  if (distinct.length <= 5 && !distinct.includes(undefined))
    return `Expected ${distinct.join(' or ')}, but got ${got}.`;

  let issue = errors[0]?.[0];
  const path = [...(issue?.path ?? [])];
  while (issue?.code === 'invalid_union' && issue.message.startsWith('No alternative')) {
    issue = issue.errors[0]?.[0];
    path.push(...(issue?.path ?? []));
  }
  const start = got.length > 60 ? got.slice(0, 60) + '...' : got + '.';
  const where = path.length > 0 ? `At ${path.join('.')}: ` : '';
  return `No alternative accepts ${start} Closest: ${where}${issue?.message ?? ''}`;
}

export function explainTag(key: string, what: string): { error: (issue: z.core.$ZodRawIssue) => string } {
  return {
    error: issue =>
      issue.code === 'invalid_union' && issue.errors.length === 0
        ? expected(what).error({ input: (issue.input as Record<string, unknown>)[key] })
        : messageOf(issue),
  };
}

export function fault(
  payload: z.core.ParsePayload,
  input: unknown,
  message: string,
  path: readonly string[] = [],
): never {
  payload.issues.push({ code: 'custom', input, message, path: [...path] });
  return z.NEVER;
}
