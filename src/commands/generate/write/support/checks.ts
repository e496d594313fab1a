/** What checks sizes and flags, and helps the compiler. */
export const CHECKS = {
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
