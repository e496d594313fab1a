/** What words the errors. */
export const MESSAGES = {
  show: `
function show(value: unknown): string {
  if (value === undefined) return 'nothing';
  try {
    const text = typeof value === 'object' || typeof value === 'string' ? JSON.stringify(value) : String(value);
    return text.length > 200 ? text.slice(0, 200) + '...' : text;
  } catch {
    return 'a value that is not JSON';
  }
}`,

  expected: `
function expected(what: string) {
  return { error: (issue: { input?: unknown }) => \`Expected \${what}, but got \${show(issue.input)}.\` };
}`,

  explain: `
const explain = { error: messageOf };`,

  messageOf: `
/** Zod's own messages leave the value out. */
function messageOf(issue: z.core.$ZodRawIssue): string {
  const got = show(issue.input);
  if (issue.code === 'too_small' || issue.code === 'too_big') {
    const [limit, inclusive, exclusive] =
      issue.code === 'too_small' ? [issue.minimum, 'at least', 'more than'] : [issue.maximum, 'at most', 'less than'];
    const unit = limit === 1 ? 'item' : 'items';
    const found = Array.isArray(issue.input) ? \` \${unit}, but got \${issue.input.length}:\` : ', but got';
    return \`Expected \${issue.inclusive === false ? exclusive : inclusive} \${limit}\${found} \${got}.\`;
  }
  if (issue.code === 'invalid_union') return messageOfUnion(got, issue.errors);
  if (issue.code === 'invalid_key') return \`Bad key. \${issue.issues[0]?.message}\`;
  if (issue.code !== 'invalid_type') return \`Unexpected \${got}.\`;
  const type = issue.expected === 'int' ? 'integer' : issue.expected;
  return \`Expected \${/^[aio]/.test(type) ? 'an' : 'a'} \${type}, but got \${got}.\`;
}`,

  distanceOf: `
/** How far a value is from a member of a union. Each key counts once: a wrong tag most, then a missing value. */
function distanceOf(issues: readonly z.core.$ZodIssue[]): number {
  const byKey = new Map<unknown, number>();
  for (const issue of issues) {
    const depth = issue.path.length;
    if (issue.code === 'invalid_union' && depth === 0 && issue.errors.length > 0) return Math.min(...issue.errors.map(distanceOf));
    if ((issue.code === 'invalid_type' || issue.code === 'invalid_value') && depth === 0) return 1e6;
    const isTag = issue.code === 'invalid_union' ? issue.errors.length === 0 : issue.code === 'invalid_value' && issue.values.length === 1;
    const weight = isTag && depth <= 2 ? 1000 / depth : depth === 1 && issue.message.endsWith('got nothing.') ? 10 : 1;
    byKey.set(issue.path[0], Math.max(weight, byKey.get(issue.path[0]) ?? 0));
  }
  return Array.from(byKey.values()).reduce((sum, weight) => sum + weight, 0);
}`,

  messageOfUnion: `
/** Also cuts \`errors\` down to those of the closest member, since a thrown error prints them all. */
function messageOfUnion(got: string, errors: z.core.$ZodIssue[][]): string {
  const wanted = errors.map(([first]) => (first?.path.length === 0 ? /^Expected (.*?), but got /.exec(first.message)?.[1] : undefined));
  const distinct = wanted.filter((what, index) => wanted.indexOf(what) === index);
  errors.splice(0, errors.length, ...errors.sort((a, b) => distanceOf(a) - distanceOf(b)).slice(0, 1));
  if (distinct.length <= 5 && distinct.every(what => what !== undefined)) return \`Expected \${distinct.join(' or ')}, but got \${got}.\`;
  let issue = errors[0]?.[0];
  const path = [...(issue?.path ?? [])];
  while (issue?.code === 'invalid_union' && issue.message.startsWith('No alternative')) {
    issue = issue.errors[0]?.[0];
    path.push(...(issue?.path ?? []));
  }
  const start = got.length > 60 ? got.slice(0, 60) + '...' : got + '.';
  return \`No alternative accepts \${start} Closest: \${path.length > 0 ? \`At \${path.join('.')}: \` : ''}\${issue?.message}\`;
}`,

  explainTag: `
function explainTag(key: string, what: string) {
  return {
    error: (issue: z.core.$ZodRawIssue) =>
      issue.code === 'invalid_union' && issue.errors.length === 0
        ? expected(what).error({ input: (issue.input as Record<string, unknown>)[key] })
        : messageOf(issue),
  };
}`,

  fault: `
function fault({ issues }: z.core.ParsePayload, input: unknown, message: string, path: readonly string[] = []): never {
  issues.push({ code: 'custom', input, message, path: [...path] });
  return z.NEVER;
}`,
} as const;
