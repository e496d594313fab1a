/** What changes one value on its way in or out. */
export const CONVERSIONS = {
  mapped: `
/** Each pair is a value in JSON and the member that it stands for. A member is written as its first. */
function mapped<Value>(wires: z.ZodType, values: z.ZodType<Value>, pairs: [unknown, unknown][]): z.ZodType<Value> {
  const [there, back] = [new Map(pairs), new Map(pairs.map(([wire, value]) => [value, wire] as const).reverse())];
  return z.codec(wires, values, { decode: wire => there.get(wire), encode: value => back.get(value) });
}`,

  emptyToNull: `
function emptyToNull(raw: unknown): unknown {
  if (typeof raw === 'string') return raw.trim() === '' ? null : raw;
  if (typeof raw !== 'object' || raw === null) return raw;
  return (Array.isArray(raw) ? raw : Object.keys(raw)).length === 0 ? null : raw;
}`,

  notEmpty: `
function notEmpty(raw: unknown, payload: z.core.ParsePayload): unknown {
  return emptyToNull(raw) === null ? fault(payload, raw, \`Expected a value that is not empty, but got \${show(raw)}.\`) : raw;
}`,

  prepared: `
function prepared<Output>(decode: Step, schema: z.ZodType<Output>, encode: Step = raw => raw): z.ZodType<Output> {
  return z.codec(z.unknown().optional(), schema, { decode, encode });
}`,

  omissible: `
/** For an optional property with a default. Zod would skip the default if the schema ended in \`optional\`. */
function omissible<Output>(decode: Step, schema: z.ZodType<Output>): z.ZodType<Output> {
  return piped(prepared(decode, schema.optional()), z.unknown()) as z.ZodType<Output>;
}`,

  refusal: `
function refusal(name: string, raw: unknown, error: unknown): string {
  return \`\${name} refused \${show(raw)}: \${error instanceof Error ? error.message : show(error)}\`;
}`,

  adapt: `
function adapt<Output>(name: string, adapter: (raw: never) => Output): Step<Output> {
  return (raw, payload) => {
    try {
      return adapter(raw as never);
    } catch (error) {
      return fault(payload, raw, refusal(name, raw, error));
    }
  };
}`,

  adaptAsync: `
function adaptAsync<Output>(name: string, adapter: (raw: never) => Output): Step<Promise<Awaited<Output>>> {
  return (raw, payload) =>
    Promise.resolve(adapt(name, adapter)(raw, payload)).catch((error: unknown) => fault(payload, raw, refusal(name, raw, error)));
}`,

  oneWay: `
function oneWay(name: string): Step {
  return (value, payload) =>
    fault(payload, value, \`This cannot be encoded: @JsonAdapter(\${name}) names no way back. Add encode= and a function to the tag.\`);
}`,

  onlyFor: `
/** Keeps a function from the values of another type, such as those of another member of a union. */
function onlyFor(sorts: readonly string[], encode: Step): Step {
  return (input, payload) => {
    if (sorts.indexOf(input === null ? 'null' : typeof input === 'function' ? 'object' : typeof input) >= 0) return encode(input, payload);
    const message = \`Expected a value of type \${sorts.join(' or ')}, but got \${show(input)}.\`;
    payload.issues.push({ code: 'invalid_type', expected: 'object', input, message });
    return z.NEVER;
  };
}`,

  orNull: `
function orNull(encode: Step): Step {
  return (value, payload) => (value === null ? null : encode(value, payload));
}`,

  adapted: `
function adapted<Output>(input: z.ZodType, decode: Step<Output>, encode: Step): z.ZodType<Awaited<Output>> {
  return z.codec(input, z.unknown(), { decode, encode }) as z.ZodType as z.ZodType<Awaited<Output>>;
}`,

  numeral: `
function numeral() {
  const spelled = z.string().refine(key => String(Number(key)) === key, expected('a number'));
  return z.codec(spelled, z.unknown(), { decode: key => Number(key), encode: key => String(key) });
}`,

  numbered: `
/** For keys that stand for numbers. An object hands them back as strings. */
function numbered<Input, Output>(schema: z.ZodType<Output, Input>): z.ZodType<Output, Input> {
  return piped(schema, twoWay<Output>(key => key, key => (String(Number(key)) === key ? Number(key) : key)));
}`,
} as const;
