/** What chooses a schema for a value or an item. */
export const CHOICES = {
  withTail: `
/** A tuple with items after its rest, which Zod's has not. */
function withTail(items: readonly z.ZodType[], rest: z.ZodType, tail: readonly z.ZodType[], waits: Way[] = []) {
  const list = z.array(z.unknown(), explain).min(items.length + tail.length, explain);
  const each = (way: Way) => (values: unknown[], payload: z.core.ParsePayload) =>
    together(
      values.map((value, index) => {
        const schema = items[index] ?? tail[index - values.length + tail.length] ?? rest;
        return outcomeOf(attempt(schema, value, way, waits), payload, path => [index, ...path]);
      }),
    ) as unknown[];
  return z.codec(list, list, { decode: each('decode'), encode: each('encode') });
}`,

  skipUnknown: `
/** Drops the objects whose tag, at the first of \`paths\` that is there, is none of \`tags\`. One with no tag is an error. */
function skipUnknown<Output>(paths: string[][], tags: unknown[], schema: z.ZodType<Output>, waits: Way[] = []): z.ZodType<Output> {
  const known = new Set([...tags, undefined]);
  const isKept = (item: unknown) => !isRecord(item) || known.has(paths.reduce<unknown>((tag, path) => firstOf(tag, valueAt(item, path)), undefined));
  return twoWay(
    (json, payload) => {
      if (!Array.isArray(json)) return outcomeOf(attempt(schema, json, 'decode', waits), payload);
      const kept = json.flatMap((item, index) => (isKept(item) ? [index] : []));
      const result = attempt(schema, kept.map(index => json[index]), 'decode', waits);
      return outcomeOf(result, payload, path => path.map((key, depth) => (depth === 0 ? (kept[Number(key)] ?? key) : key)));
    },
    (value, payload) => outcomeOf(attempt(schema, value, 'encode', waits), payload),
  );
}`,

  weightOf: `
function weightOf(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 1;
  return Object.values(value).reduce<number>((sum, inner) => sum + weightOf(inner), 1);
}`,

  leavesIn: `
/** Unlike its weight, this does not grow with the length of a nested path. */
function leavesIn(json: unknown): number {
  if (typeof json !== 'object' || json === null) return Number(json !== undefined);
  return Math.max(0.5, Object.values(json).reduce<number>((sum, inner) => sum + leavesIn(inner), 0));
}`,

  bestOf: `
function bestOf(options: readonly z.ZodType[], way: Way, waits: readonly Way[], score: (value: unknown, index: number) => number): Step {
  return (input, { issues }) =>
    whenDone(together<z.ZodSafeParseResult<unknown>>(options.map(option => attempt(option, input, way, waits))), results => {
      const passed = results.flatMap((result, index) => (result.success ? [[result.data, index] as const] : []));
      if (passed.length > 0) return passed.reduce((best, next) => (score(...next) > score(...best) ? next : best))[0];
      // As in Zod's unions, an option that only a limit stands in the way of is the one that was meant.
      const errors = results.map(result => result.error?.issues ?? []);
      const [meant, rival] = errors.filter(found => found.every(({ code }) => code === 'too_big' || code === 'too_small'));
      if (meant && !rival) issues.push(...(meant as z.core.$ZodRawIssue[]));
      else issues.push({ code: 'invalid_union', input, errors, message: messageOfUnion(show(input), errors) });
      return z.NEVER;
    });
}`,

  Hint: `
/** About one option of a union: the property and values that mark it, and the properties that it never writes. */
interface Hint {
  readonly tag?: readonly [string, readonly unknown[]];
  readonly hides?: readonly string[];
}`,

  encodeOption: `
/** Writes a value as the option that its tag names, or else as one that hides a secret of it, or keeps the most. */
function encodeOption(options: readonly z.ZodType[], hints: readonly Hint[], waits: readonly Way[]): Step {
  return (value, payload) => {
    const at = (name: string) => (isRecord(value) ? propertyOf(value, name) : undefined);
    const named = hints.flatMap(({ tag }, index) => (tag && tag[1].indexOf(at(tag[0])) >= 0 ? options.slice(index, index + 1) : []));
    if (named[0] && !named[1]) return outcomeOf(attempt(named[0], value, 'encode', waits), payload);
    const secrets = (index: number) => hints[index]?.hides?.filter(name => at(name) !== undefined).length ?? 0;
    return bestOf(options, 'encode', waits, (json, index) => secrets(index) * 1e9 + leavesIn(json))(value, payload);
  };
}`,

  fullest: `
/** A union that takes the option which keeps the most. Zod's takes the first, and that may drop keys of a later one. */
function fullest<Options extends z.ZodType[]>(options: [...Options], hints: Hint[] = [], waits: Way[] = []): z.ZodType<z.output<Options[number]>> {
  return twoWay(bestOf(options, 'decode', waits, value => weightOf(value)), encodeOption(options, hints, waits));
}`,

  rewritten: `
/** A union that Zod can read, but whose options it cannot tell apart by their properties. */
function rewritten<Union extends z.ZodType & { options: readonly unknown[] }>(union: Union, hints: Hint[] = [], waits: Way[] = []): z.ZodType<z.output<Union>> {
  const decode: Step = (json, payload) => outcomeOf(attempt(union, json, 'decode', waits), payload);
  return twoWay(decode, encodeOption(union.options as z.ZodType[], hints, waits));
}`,
} as const;
