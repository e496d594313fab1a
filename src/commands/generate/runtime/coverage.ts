// Finds which keys of a value a schema reads, and which it would drop.
import type * as z from 'zod';
import type { Way } from './nesting.js';
import { isObject, valueAt, type Path } from './paths.js';

export type Form = z.core.$ZodTypes['_zod']['def'];

export const FORMS = { decode: new WeakMap<object, Form[]>(), encode: new WeakMap<object, Form[]>() };

/** What a schema takes in one direction, without its wrappers, and with a union spelled out. */
export function formsOf(schema: z.core.$ZodType, way: Way): Form[] {
  const known = FORMS[way].get(schema);
  if (known) return known;
  const { def } = (schema as z.core.$ZodTypes)._zod;
  let forms = [def];
  if (def.type === 'pipe') forms = formsOf(way === 'decode' ? def.in : def.out, way);
  else if (def.type === 'lazy') forms = formsOf((schema as z.core.$ZodLazy)._zod.innerType, way);
  else if (def.type === 'union') forms = def.options.flatMap(option => formsOf(option, way));
  else if ('innerType' in def) forms = formsOf(def.innerType, way);
  FORMS[way].set(schema, forms);
  return forms;
}

/** The schema of a property that a form declares by name. */
export function propertyIn(form: Form, key: string): z.core.$ZodType | undefined {
  const isDeclared = form.type === 'object' && Object.prototype.hasOwnProperty.call(form.shape, key);
  return isDeclared ? form.shape[key] : undefined;
}

/** What some forms take at one key. Empty if they drop it. */
export function formsAt(forms: readonly Form[], key: string, way: Way): Form[] {
  const found: Form[] = [];
  for (const form of forms) {
    let inner: z.core.$ZodType | null | undefined;
    if (form.type === 'unknown') found.push(form);
    else if (form.type === 'object') inner = propertyIn(form, key) ?? form.catchall;
    else if (form.type === 'record') inner = form.valueType;
    else if (form.type === 'array' && /^\d/.test(key)) inner = form.element;
    else if (form.type === 'tuple' && /^\d/.test(key)) inner = form.items[Number(key)] ?? form.rest;
    if (inner) found.push(...formsOf(inner, way));
  }
  return found;
}

/** Whether a value has, at one of `keys`, another literal than the form lists there. */
export function hasOtherTag(form: Form, value: Record<string, unknown>, keys: readonly string[], way: Way): boolean {
  return keys.some(key => {
    const property = propertyIn(form, key);
    const tag = value[key];
    if (!property || tag === undefined || tag === null) return false;
    return formsOf(property, way).every(inner => inner.type === 'literal' && !inner.values.includes(tag as string));
  });
}

/** Those members of a union that the tags of a value leave, or all of them if they leave none. */
export function formsMeant(forms: readonly Form[], value: Record<string, unknown>, way: Way): readonly Form[] {
  if (forms.length === 1) return forms;
  const meant = forms.filter(form => !hasOtherTag(form, value, Object.keys(value), way));
  return meant.length > 0 ? meant : forms;
}

/** The paths of the values that some forms would drop. */
export function droppedBy(forms: readonly Form[], value: unknown, way: Way): Path[] {
  const dropped: Path[] = [];
  if (!isObject(value) || forms.some(form => form.type === 'unknown')) return dropped;
  const meant = formsMeant(forms, value, way);
  for (const key of Object.keys(value)) {
    const inner = value[key];
    if (inner === undefined || (!isObject(inner) && meant.some(form => propertyIn(form, key)))) continue;
    const readers = formsAt(meant, key, way);
    if (readers.length === 0) dropped.push([key]);
    else for (const path of droppedBy(readers, inner, way)) dropped.push([key, ...path]);
  }
  return dropped;
}

/**
 * Whether a member of a union declares the property at a path, which the `chosen` member drops.
 * It does not where a tag on the way, which the chosen member accepted, is not its own.
 */
export function claims(
  forms: readonly Form[],
  chosen: readonly Form[],
  value: unknown,
  [key = '', ...rest]: Path,
  way: Way,
): boolean {
  if (!isObject(value) || forms.length === 0) return false;
  const winners = formsMeant(chosen, value, way);
  const shared = Object.keys(value).filter(name => winners.some(form => propertyIn(form, name)));
  const rivals = formsMeant(forms, value, way).filter(form => !hasOtherTag(form, value, shared, way));
  if (rest.length === 0) return rivals.some(form => propertyIn(form, key));
  return claims(formsAt(rivals, key, way), formsAt(winners, key, way), valueAt(value, [key]), rest, way);
}
