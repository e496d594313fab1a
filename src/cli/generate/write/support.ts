/** The functions that a generated file carries, so that it needs nothing but Zod. It gets only those that it uses. */
export const SUPPORT = {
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
  if (issue.code === 'invalid_union') {
    const reasons = issue.errors.map(([first]) => (first?.path.length ? \`At \${first.path.join('.')}: \` : '') + first?.message);
    return \`No alternative accepts \${got}. \${reasons.map(reason => reason.slice(0, 400)).join(' ')}\`;
  }
  if (issue.code === 'invalid_key') return \`Bad key. \${issue.issues[0]?.message}\`;
  if (issue.code !== 'invalid_type') return \`Unexpected \${got}.\`;
  const type = issue.expected === 'int' ? 'integer' : issue.expected;
  return \`Expected \${/^[aio]/.test(type) ? 'an' : 'a'} \${type}, but got \${got}.\`;
}`,

  explainTag: `
function explainTag(key: string, what: string) {
  return {
    error: (issue: z.core.$ZodRawIssue) =>
      issue.code === 'invalid_union'
        ? expected(what).error({ input: (issue.input as Record<string, unknown>)[key] })
        : messageOf(issue),
  };
}`,

  size: `
/** Whether Zod's \`min\` and \`max\` count UTF-16 units or code points depends on its version. */
function size<Value>(measure: (value: Value) => number, unit: string, min: number, max = Infinity, multiple = 1) {
  return ({ value: input, issues }: z.core.ParsePayload<Value>): void => {
    const found = measure(input);
    if (found >= min && found <= max && found % multiple === 0) return;
    const [relation, limit] = found < min ? ['at least', min] : found > max ? ['at most', max] : ['a multiple of', multiple];
    const wanted = \`\${min === max ? 'exactly' : relation} \${limit} \${unit}\${limit === 1 ? '' : 's'}\`;
    const message = \`Expected \${wanted}, but got \${found}: \${show(input)}.\`;
    const origin = Array.isArray(input) ? 'array' : typeof input;
    const issue = { input, message, origin, inclusive: true, continue: true };
    if (found < min) issues.push({ ...issue, code: 'too_small', minimum: min });
    else if (found > max) issues.push({ ...issue, code: 'too_big', maximum: max });
    else issues.push({ ...issue, code: 'custom', params: { multiple } });
  };
}`,

  lengthOf: `
function lengthOf(value: { length: number }): number {
  return value.length;
}`,

  codePointsIn: `
function codePointsIn(text: string): number {
  return text.length - (text.match(/[\\ud800-\\udbff][\\udc00-\\udfff]/g)?.length ?? 0);
}`,

  keysIn: `
function keysIn(record: object): number {
  return Object.keys(record).length;
}`,

  onlyBits: `
/** \`&\` sees 32 bits, so those above have a mask of their own. \`1 << 31\` is negative. */
function onlyBits(low: number, high = 0) {
  return (value: number): boolean =>
    Number.isInteger(value) &&
    (value & ~low) === 0 &&
    (value < 0 ? value >= -(2 ** 31) && high === 0 : value < 2 ** 64 && ((value / 2 ** 32) & ~high) === 0);
}`,

  lookUp: `
function lookUp<const Value>(pairs: readonly (readonly [unknown, Value])[]) {
  const values = new Map(pairs);
  return (wire: unknown) => values.get(wire) as Value;
}`,

  emptyToNull: `
function emptyToNull(raw: unknown): unknown {
  if (typeof raw === 'string') return raw.trim() === '' ? null : raw;
  if (typeof raw !== 'object' || raw === null) return raw;
  return (Array.isArray(raw) ? raw : Object.keys(raw)).length === 0 ? null : raw;
}`,

  adapt: `
function adapt<Output>(name: string, adapter: (raw: never) => Output) {
  return (raw: unknown, { issues }: z.core.ParsePayload): Output => {
    try {
      return adapter(raw as never);
    } catch (error) {
      const reason = error instanceof Error ? error.message : show(error);
      issues.push({ code: 'custom', input: raw, message: \`\${name} refused \${show(raw)}: \${reason}\` });
      return z.NEVER;
    }
  };
}`,

  parseInto: `
/** Parses a value that was put together here, and reports at the places in the JSON that it came from. */
function parseInto<Output>(
  { issues }: z.core.ParsePayload,
  schema: z.ZodType<Output>,
  value: unknown,
  relocate: (path: PropertyKey[]) => PropertyKey[],
): Output {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  for (const issue of result.error.issues) issues.push({ ...issue, path: relocate(issue.path) } as z.core.$ZodRawIssue);
  return z.NEVER;
}`,

  valueAt: `
/** Follows own keys only, so \`__proto__\` and \`constructor\` are keys like any other. */
function valueAt(input: unknown, path: readonly string[]): unknown {
  let value = input;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.prototype.hasOwnProperty.call(value, key)) return undefined;
    value = (value as Record<string, unknown>)[key];
  }
  return value;
}`,

  firstOf: `
function firstOf(first: unknown, second: unknown): unknown {
  return first === undefined ? second : first;
}`,

  otherKeys: `
function otherKeys(wire: object, taken: readonly string[], schema: z.ZodType): Record<string, unknown> {
  const others: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(wire)) {
    if (key !== '__proto__' && taken.indexOf(key) < 0 && schema.safeParse(key).success) others[key] = value;
  }
  return others;
}`,

  fromWire: `
interface Wire {
  readonly [key: string]: Wire | undefined;
}

/** Checks the properties that \`gather\` fetches. \`sources\` says where an error in a renamed one lies in the JSON. */
function fromWire<Output>(
  sources: Record<string, readonly string[]>,
  gather: (wire: Wire) => object,
  schema: z.ZodType<Output>,
): z.ZodType<Output> {
  return z.unknown().transform((input, context) => {
    const isObject = typeof input === 'object' && input !== null && !Array.isArray(input);
    return parseInto(context, schema, isObject ? gather(input as Wire) : input, inner => {
      const written = (valueAt(sources, [String(inner[0])]) ?? []) as string[];
      const paths = [...written.map(source => source.split('.')), ...written.map(source => [source])];
      const source = paths.find(path => valueAt(input, path) !== undefined) ?? paths[0];
      return source && inner.length > 0 ? [...source, ...inner.slice(1)] : inner;
    });
  });
}`,

  withTail: `
/** A tuple with items after its rest, which Zod's has not. */
function withTail(items: readonly z.ZodType[], rest: z.ZodType, tail: readonly z.ZodType[]) {
  return z
    .array(z.unknown(), explain)
    .min(items.length + tail.length, explain)
    .transform((values, context) =>
      values.map((value, index) => {
        const schema = items[index] ?? tail[index - values.length + tail.length] ?? rest;
        return parseInto(context, schema, value, path => [index, ...path]);
      }),
    );
}`,

  weightOf: `
function weightOf(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 1;
  return Object.values(value).reduce<number>((sum, inner) => sum + weightOf(inner), 1);
}`,

  fullest: `
/** A union that takes the option which keeps the most. Zod's takes the first, and that may drop keys of a later one. */
function fullest<Options extends z.ZodType[]>(options: [...Options]): z.ZodType<z.output<Options[number]>> {
  return z.unknown().transform((input, { issues }) => {
    const values: unknown[] = [];
    const errors: z.core.$ZodIssue[][] = [];
    for (const option of options) {
      const result = option.safeParse(input);
      if (result.success) values.push(result.data);
      else errors.push(result.error.issues);
    }
    if (values.length > 0) return values.reduce((best, value) => (weightOf(value) > weightOf(best) ? value : best));
    // As in Zod's, an option that only a limit stands in the way of is the one that was meant.
    const [meant, rival] = errors.filter(found => found.every(({ code }) => code === 'too_big' || code === 'too_small'));
    const issue = { code: 'invalid_union', input, errors } as const;
    if (meant && !rival) issues.push(...(meant as z.core.$ZodRawIssue[]));
    else issues.push({ ...issue, message: messageOf(issue) });
    return z.NEVER;
  }) as z.ZodType as z.ZodType<z.output<Options[number]>>;
}`,

  variant: `
/** \`z.ZodType\` hides that a schema is an object's. */
function variant<Output>(schema: z.ZodType<Output>) {
  return schema as z.ZodType<Output> & z.core.$ZodTypeDiscriminable;
}`,

  piped: `
/** \`pipe\`, for a second schema that takes anything. */
function piped<Input, Output>(first: z.ZodType<unknown, Input>, second: z.ZodType<Output>): z.ZodType<Output, Input> {
  return first.pipe(second);
}`,

  asserted: `
/** For a type that the compiler cannot tell from the values that were checked, such as a string enum or a brand. */
function asserted<Output>(schema: z.ZodType): z.ZodType<Output> {
  return schema as z.ZodType<Output>;
}`,
} as const;

export type SupportName = keyof typeof SUPPORT;

const NAMES = Object.keys(SUPPORT) as SupportName[];

/** The source of some support functions and of all that they call, in a fixed order. */
export function supportFor(used: Iterable<SupportName>): string[] {
  const needed = new Set(used);
  for (const name of needed) {
    const code = SUPPORT[name].replace(/\/\*\*.*\*\//g, '');
    for (const other of NAMES) if (new RegExp(String.raw`(?<![.\w])${other}(?:[()]| \})`).test(code)) needed.add(other);
  }
  return NAMES.filter(name => needed.has(name)).map(name => SUPPORT[name].trim());
}
