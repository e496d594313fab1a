/** What runs one schema inside another, in either direction. `waits` lists the directions that are asynchronous. */
export const NESTING = {
  Way: `
type Way = 'decode' | 'encode';`,

  Step: `
type Step<Output = unknown> = (value: unknown, payload: z.core.ParsePayload) => Output;`,

  twoWay: `
function twoWay<Output>(decode: Step, encode: Step): z.ZodType<Output> {
  return z.codec(z.unknown(), z.unknown(), { decode, encode }) as z.ZodType as z.ZodType<Output>;
}`,

  awaiting: `
/** Has a synchronous call fail with Zod's advice to make it asynchronous. A codec's promise would only break it. */
function awaiting<Output>(waits: readonly Way[], schema: z.ZodType<Output>): z.ZodType<Output> {
  const marked = (way: Way) => (value: unknown) => [way, value];
  const unmarked = (pair: unknown) => (pair as unknown[])[1];
  const gate = (way: Way) => {
    const test = z.unknown().refine(pair => (pair as unknown[])[0] !== way || Promise.resolve(true));
    return piped(piped(twoWay(marked('decode'), unmarked), test), twoWay<Output>(unmarked, marked('encode')));
  };
  const reading = waits.indexOf('decode') < 0 ? schema : piped(gate('decode'), schema);
  return waits.indexOf('encode') < 0 ? reading : piped(reading, gate('encode'));
}`,

  attempt: `
function attempt(schema: z.ZodType, value: unknown, way: Way, waits: readonly Way[]) {
  if (waits.length > 0 && waits.indexOf(way) >= 0) return way === 'decode' ? schema.safeParseAsync(value) : z.safeEncodeAsync(schema, value);
  return way === 'decode' ? schema.safeParse(value) : z.safeEncode(schema, value);
}`,

  whenDone: `
function whenDone<Value>(value: Value | Promise<Value>, next: (value: Value) => unknown): unknown {
  return value instanceof Promise ? value.then(next) : next(value);
}`,

  together: `
function together<Value>(values: (Value | Promise<Value>)[]): Value[] | Promise<Value[]> {
  return values.some(value => value instanceof Promise) ? Promise.all(values) : (values as Value[]);
}`,

  outcomeOf: `
/** The value of a schema that was run apart. Its issues are reported at the places in the JSON that they are about. */
function outcomeOf(
  result: z.ZodSafeParseResult<unknown> | Promise<z.ZodSafeParseResult<unknown>>,
  payload: z.core.ParsePayload,
  relocate = (path: PropertyKey[]) => path,
): unknown {
  if (result instanceof Promise) return result.then(settled => outcomeOf(settled, payload, relocate));
  if (result.success) return result.data;
  for (const issue of result.error.issues) payload.issues.push({ ...issue, path: relocate(issue.path) } as z.core.$ZodRawIssue);
  return z.NEVER;
}`,
} as const;
