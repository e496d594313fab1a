import { createRequire } from 'node:module';
import path from 'node:path';
import { CODE_FOLDER } from '../package-folder.js';
import type { CatalogEntry } from './entry.js';

/** The entries for one platform or library. Without `globals` or `packages`, every program has it. */
export interface Pack {
  /** Its heading in the manual. */
  readonly title: string;
  /** The module, in this folder, that exports its `entries`. */
  readonly module: string;
  /** It applies to a program that declares one of these globals. */
  readonly globals?: readonly string[];
  /** With `globals`: some code or package must also match this, as any that can reach the pack's declarations does. */
  readonly mention?: RegExp;
  /** It applies to a program that has one of these packages, or their `@types`. */
  readonly packages?: readonly string[];
  /** It does not apply to a program whose own code has this word, such as the name of a plugin that changes the library. */
  readonly unlessMentioned?: string;
  /** Methods that return a value which changes in place, or hand one to their callback. */
  readonly mutableThrough?: readonly string[];
}

const load = createRequire(path.join(CODE_FOLDER, 'catalog/'));

/** Loads a pack, which nothing else does: one that no program needs costs nothing. */
export function entriesOfPack({ module }: Pack): readonly CatalogEntry[] {
  return (load(`./${module}`) as { entries: readonly CatalogEntry[] }).entries;
}
