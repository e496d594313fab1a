import { ONLY_RETURNS, withoutThrowing } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inPackage, names } from '../tables.js';
import { CHECK_RESULT } from '../tags.js';

/** Lists of members by their owners. A key may list several owners, and `''` stands for the package's own functions. */
export type Members = Readonly<Record<string, string>>;

function tagged(
  source: string,
  shared: Parameters<typeof inPackage>[1],
  members: Members,
  tags: string,
): CatalogEntry[] {
  return Object.entries(members).flatMap(([owners, list]) =>
    names('', owners).flatMap(owner => inPackage(source, shared, each(owner && `${owner}.`, list, tags))),
  );
}

/** Calls that do nothing but return a value. */
export function results(source: string, members: Members, effect: string = ONLY_RETURNS): CatalogEntry[] {
  return tagged(source, effect, members, CHECK_RESULT);
}

/** The same, where a failure comes later or in the result. A `try` around such a call is then part of the mistake. */
export function quietResults(source: string, members: Members, effect: string = ONLY_RETURNS): CatalogEntry[] {
  return tagged(source, withoutThrowing(effect), members, CHECK_RESULT);
}

/** Calls that only describe work, which starts when something subscribes to their result. */
export function lazyResults(
  source: string,
  lazy: NonNullable<CatalogEntry['lazy']>,
  members: Members,
  effect: string,
): CatalogEntry[] {
  return tagged(source, { ...withoutThrowing(effect), lazy }, members, CHECK_RESULT);
}

/** Calls that only return a value, except for what their callback does, which is the argument at `callback`. */
export function callbackResults(source: string, members: Members, callback = 0): CatalogEntry[] {
  return tagged(source, { effect: ONLY_RETURNS, callback }, members, CHECK_RESULT);
}

/** Methods that an override must call, each with what happens if it does not. */
export function superCalls(
  source: string,
  effects: Readonly<Record<string, string>>,
  rest?: Pick<CatalogEntry, 'orCalls' | 'isEmptyOn'>,
): CatalogEntry[] {
  return Object.entries(effects).flatMap(([name, effect]) =>
    inPackage(source, { effect, ...rest }, { [name]: '@CallSuper' }),
  );
}

/** A message about a unit names the two units, so it needs no effect. */
export function units(source: string, table: Parameters<typeof inPackage>[2]): CatalogEntry[] {
  return inPackage(source, {}, table);
}
