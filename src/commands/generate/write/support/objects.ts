/** What moves properties between their names and their places in JSON. */
export const OBJECTS = {
  isRecord: `
function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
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

  propertyOf: `
/** A getter of a class counts, and what every object inherits does not. */
function propertyOf(value: Record<string, unknown>, name: string): unknown {
  return name in Object.prototype ? valueAt(value, [name]) : value[name];
}`,

  firstOf: `
function firstOf(first: unknown, second: unknown): unknown {
  return first === undefined ? second : first;
}`,

  renamed: `
/** \`names\` has the property for each key of the JSON that differs from it. */
function renamed<Schema extends z.ZodType & { shape: object }, Output>(
  schema: Schema,
  names: Record<string, string>,
  decode: (wire: z.output<Schema>) => Output,
): z.ZodType<Output> {
  const encode = (value: unknown): unknown => {
    if (!isRecord(value)) return value;
    const entries = Object.keys(schema.shape).map(key => [key, propertyOf(value, names[key] ?? key)] as const);
    return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
  };
  return z.codec(schema as z.ZodType, z.unknown(), { decode: decode as Step, encode }) as z.ZodType as z.ZodType<Output>;
}`,

  otherKeys: `
/** What an object holds for its index signature. */
function otherKeys(taken: readonly string[], schema: z.ZodType) {
  return (object: object): object =>
    Object.fromEntries(Object.entries(object).filter(([key]) => key !== '__proto__' && taken.indexOf(key) < 0 && schema.safeParse(key).success));
}`,

  placed: `
/** A copy of \`json\` that also has a value at a path. Keys that count up from 0 make an array. */
function placed(json: unknown, [key, ...rest]: readonly string[], value: unknown, clash: () => unknown): unknown {
  if (key === undefined && (json === undefined || json === value)) return value;
  if (json !== undefined && (typeof json !== 'object' || json === null)) return clash();
  if (key === undefined) {
    if (typeof value !== 'object' || value === null) return clash();
    return Object.entries(value).reduce<unknown>((all, [name, inner]) => (inner === undefined ? all : placed(all, [name], inner, clash)), json);
  }
  const [old, holder] = [valueAt(json, [key]), json ?? []];
  const inner = placed(old, rest, value, clash);
  if (inner === old) return json;
  const isItem = Array.isArray(holder) && /^(0|[1-9]\\d*)$/.test(key) && Number(key) <= holder.length;
  return isItem ? Object.assign([...holder], { [key]: inner }) : { ...holder, [key]: inner };
}`,

  scatter: `
function scatter(encoded: object, pathOf: (name: string) => readonly string[], payload: z.core.ParsePayload): unknown {
  const entries = Object.entries(encoded).flatMap(([name, value]: [string, unknown]) => (value === undefined ? [] : [{ path: pathOf(name), value }]));
  const json: Record<string, unknown> = Object.create(null);
  for (const { path: [key = ''] } of entries) json[key] = undefined;
  // The items of an array go in order, and before its length.
  const rank = (path: readonly string[]) => path.reduce((sum, key) => sum + (key === 'length' ? 1e9 : Number(key) || 0), 0);
  entries.sort((a, b) => rank(a.path) - rank(b.path));
  for (const { path, value } of entries) {
    const [key = '', ...rest] = path;
    json[key] = placed(json[key], rest, value, () => fault(payload, value, 'Two properties are written here, and they differ.', path));
  }
  return { ...json };
}`,

  fromWire: `
interface Wire {
  readonly [key: string]: Wire | undefined;
}

/** Checks the properties that \`gather\` fetches. \`paths\` has the places in the JSON of those that stand elsewhere. */
function fromWire<Schema extends z.ZodType & { shape: object }>(
  paths: Record<string, string[][]>,
  gather: (wire: Wire, others?: object) => object,
  schema: Schema,
  { othersIn, waits = [] }: { othersIn?: (object: object) => object; waits?: Way[] } = {},
): z.ZodType<z.output<Schema>> {
  const pathsOf = (name: string) => (valueAt(paths, [name]) as string[][] | undefined) ?? [[name]];
  const relocateIn = (json: unknown) => ([name, ...rest]: PropertyKey[]) => {
    const places = name === undefined ? [] : pathsOf(String(name));
    return [...(places.find(path => valueAt(json, path) !== undefined) ?? places[0] ?? []), ...rest];
  };
  const pick = (value: Record<string, unknown>): object => {
    const names = Object.keys(schema.shape).filter(name => pathsOf(name).length > 0 && propertyOf(value, name) !== undefined);
    return Object.assign(Object.create(null), othersIn?.(value), Object.fromEntries(names.map(name => [name, value[name]])));
  };
  return twoWay(
    (json, payload) => {
      const result = attempt(schema, isRecord(json) ? gather(json as Wire, othersIn?.(json)) : json, 'decode', waits);
      return 'data' in result ? result.data : outcomeOf(result, payload, relocateIn(json));
    },
    (value, payload) =>
      whenDone(outcomeOf(attempt(schema, isRecord(value) ? pick(value) : value, 'encode', waits), payload, relocateIn({})), encoded =>
        payload.issues.length > 0 ? z.NEVER : scatter(encoded as object, name => pathsOf(name)[0] ?? [], payload),
      ),
  );
}`,

  withProto: `
/** Zod skips a key named \`__proto__\`, so that one goes through it under another name. */
function withProto(standIn: string, schema: z.ZodType): z.ZodType {
  const move = (from: string, to: string) => (value: unknown) => {
    if (!isRecord(value)) return value;
    const entries = Object.entries(value).filter(([key, inner]) => key !== to && (key !== from || inner !== undefined));
    entries.sort(([a], [b]) => Number(a === from) - Number(b === from));
    return Object.fromEntries(entries.map(([key, inner]) => [key === from ? to : key, inner]));
  };
  return z.codec(schema, z.unknown(), { decode: move(standIn, '__proto__'), encode: move('__proto__', standIn) });
}`,
} as const;
