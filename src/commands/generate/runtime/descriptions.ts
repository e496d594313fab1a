// Tells `z.toJSONSchema` what a codec takes, where the codec's own functions do the checking.
import * as z from 'zod';
import type { Path } from './paths.js';

/**
 * Parses as `actual` does, and appears in JSON Schema as the result of `describe`, which is never run.
 * Zod describes a lazy schema by its `innerType`, and compiles it from its function.
 */
export function describedAs(describe: () => z.ZodType, actual: z.ZodType = z.unknown()): z.ZodType {
  const schema = z.lazy(() => actual);
  const internals = schema._zod;
  // Reading `innerType` also resolves the lazy schema, so that Zod does not suspect a cycle behind it.
  const resolved = internals.innerType._zod;
  internals.parse = internals.run = resolved.run.bind(resolved);
  let description: z.ZodType | undefined;
  Object.defineProperty(internals, 'innerType', { get: () => (description ??= describe()) });
  return schema;
}

export function mayBeMissing(schema: z.ZodType): boolean {
  return schema._zod.optin !== undefined;
}

/** One path from which a property is read. */
export interface Slot {
  readonly path: Path;
  readonly schema: z.ZodType;
  readonly isRequired: boolean;
}

/** The schemas for the first steps of some paths. */
export function shapeOfSlots(slots: readonly Slot[]): Record<string, z.ZodType> {
  const keys = Array.from(new Set(slots.map(({ path: [key = ''] }) => key)));
  const entries = keys.map(key => {
    const below = slots.filter(({ path }) => path[0] === key).map(slot => ({ ...slot, path: slot.path.slice(1) }));
    const here = below.filter(({ path }) => path.length === 0).map(slot => slot.schema);
    // Of two properties that read one key, the one that lists its values may be the tag of a union.
    const schema = here.find(one => one._zod.values) ?? here[0] ?? holderOfSlots(below);
    const isOptional = !below.some(slot => slot.isRequired) && !mayBeMissing(schema);
    return [key, isOptional ? schema.optional() : schema] as const;
  });
  return Object.fromEntries(entries);
}

/** The object or array that some paths lead into. If nothing in it is required, it may be `null`. */
export function holderOfSlots(slots: readonly Slot[]): z.ZodType {
  const shape = shapeOfSlots(slots);
  const keys = Object.keys(shape);
  let holder: z.ZodType = z.object(shape);
  if (keys.every((key, index) => key === String(index)))
    holder = z.tuple(Object.values(shape) as [z.ZodType], z.unknown());
  else if (keys.every(key => /^(\d+|length)$/.test(key))) holder = z.union([holder, z.array(z.unknown())]);
  return slots.some(slot => slot.isRequired) ? holder : holder.nullable();
}

/** JSON Schema for "has a value at this path". */
export function requiring([key = '', ...rest]: Path): object {
  return rest.length > 0 ? { required: [key], properties: { [key]: requiring(rest) } } : { required: [key] };
}

/** An object with each of its properties at that property's paths. */
export function wireFormOf(object: z.ZodObject, pathsOf: (name: string) => readonly Path[]): z.ZodType {
  const slots: Slot[] = [];
  const choices: object[] = [];
  for (const [name, schema] of Object.entries<z.ZodType>(object.shape)) {
    // `a.b` is also read as one key, which goes without saying.
    const texts = pathsOf(name).map(path => path.join('.'));
    const paths = pathsOf(name).filter((path, index) => texts.indexOf(path.join('.')) === index);
    const isRequired = !mayBeMissing(schema);
    if (isRequired && paths.length > 1) choices.push({ anyOf: paths.map(requiring) });
    for (const path of paths) slots.push({ path, schema, isRequired: isRequired && paths.length === 1 });
  }
  const { catchall } = object.def;
  const form = catchall ? z.object(shapeOfSlots(slots)).catchall(catchall) : z.object(shapeOfSlots(slots));
  return choices.length > 0 ? form.meta({ allOf: choices }) : form;
}
