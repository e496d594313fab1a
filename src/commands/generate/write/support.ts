import { closureOf } from '../../../syntax/lists.js';
import { literal } from './code.js';
import { CHECKS } from './support/checks.js';
import { CHOICES } from './support/choices.js';
import { CONVERSIONS } from './support/conversions.js';
import { MESSAGES } from './support/messages.js';
import { NESTING } from './support/nesting.js';
import { OBJECTS } from './support/objects.js';

/** The functions that a generated file carries, so that it needs nothing but Zod. It gets only those that it uses. */
export const SUPPORT = { ...MESSAGES, ...CHECKS, ...NESTING, ...CONVERSIONS, ...OBJECTS, ...CHOICES } as const;

export type SupportName = keyof typeof SUPPORT;

const NAMES = Object.keys(SUPPORT) as SupportName[];

/** A type is used by its name. A function is called or handed on, which tells it from a variable of the same name. */
function usesOf(name: SupportName): SupportName[] {
  const words = SUPPORT[name].replace(/\/\*\*.*\*\/|\/\/ .*/g, '').match(/(?<![.\w])(?:[A-Z]\w*|\w+(?=[()<]| \}))/g);
  return NAMES.filter(other => words?.includes(other));
}

/** A message quotes the value at fault, which may hold a property that must never leave. */
function hiding(secrets: readonly string[], show: string): string {
  const replacer = `(key, inner) => (${literal(secrets)}.indexOf(key) < 0 ? inner : undefined)`;
  return secrets.length > 0 ? show.replace('JSON.stringify(value)', () => `JSON.stringify(value, ${replacer})`) : show;
}

/** The source of some support functions and of all that they call, in a fixed order. */
export function supportFor(used: Iterable<SupportName>, secrets: readonly string[]): string[] {
  const needed = closureOf(used, usesOf);
  return NAMES.filter(name => needed.includes(name)).map(name =>
    (name === 'show' ? hiding(secrets, SUPPORT.show) : SUPPORT[name]).trim(),
  );
}
