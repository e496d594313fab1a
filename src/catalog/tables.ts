import type { CatalogEntry } from './entry.js';

/** An entry's `tags`, or its `params`. */
type Tags = string | Readonly<Record<string, string>>;

/** Tags by the name of what they constrain. */
export type Table = Readonly<Record<string, Tags>>;

/** What the entries of a table share. A string is their `effect`. */
type Shared = string | Omit<CatalogEntry, 'from' | 'path' | 'package' | 'name' | 'tags' | 'params'>;

function entries(source: Pick<CatalogEntry, 'from' | 'package'>, shared: Shared, table: Table): CatalogEntry[] {
  const common = { ...source, ...(typeof shared === 'string' ? { effect: shared } : shared) };
  return Object.keys(table).map(name => {
    const tags = table[name];
    return Object.assign(typeof tags === 'string' ? { name, tags } : { name, params: tags }, common);
  });
}

export function inLib(shared: Shared, table: Table): CatalogEntry[] {
  return entries({ from: 'lib' }, shared, table);
}

export function inPackage(name: string, shared: Shared, table: Table): CatalogEntry[] {
  return entries({ from: 'package', package: name }, shared, table);
}

/** Splits a list of names at white space, and puts `prefix` before each. */
export function names(prefix: string, list: string): string[] {
  return list
    .trim()
    .split(/\s+/)
    .map(name => prefix + name);
}

/** A table, or the `params` of an entry, with the same tags for each name of a list. */
export function each<Given extends Tags>(prefix: string, list: string, tags: Given): Readonly<Record<string, Given>> {
  return Object.fromEntries(names(prefix, list).map(name => [name, tags]));
}
