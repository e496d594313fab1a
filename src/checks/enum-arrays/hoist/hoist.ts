// The model of a hoist: a cache, and the expression that is rewritten to read it.
import type ts from 'typescript';
import type { Cache, Change } from '../../../edits/proof/change.js';
import type { Obstacle } from './obstacles.js';

/** What a cache holds: a list, or a collection that is made from one. */
export interface CacheContents {
  readonly list: string;
  /** Such as `new Set<string>`. */
  readonly collection?: string;
}

/** A cache that the file has, or one that a fix declares. The name of a new one is a wish, and may get a number. */
export interface NamedCache extends Cache {
  readonly name: string;
  readonly contents: CacheContents;
  /** Whether each use fills it with `??=`. */
  readonly isFilledOnUse?: boolean;
  /** The type of a lazy cache, where the file is type-checked. */
  readonly type?: string | undefined;
}

/** Replaces one expression with a read of a cache. */
export interface Hoist extends Change {
  readonly cache: NamedCache;
  readonly rewrite: (cache: string) => string;
  /** A call in the replaced expression whose arguments stay as they are, and the text to follow them. */
  readonly keptCall?: { readonly call: ts.CallExpression; readonly suffix: string };
  /** The name of a declaration that gets `: number`, since its type could no longer be inferred. */
  readonly untypedName?: ts.Node | undefined;
}

/** Lets a bundler drop a cache that nothing reads. */
export const PURE = '/* @__PURE__ */';

export function valueOfCache({ list, collection }: CacheContents): string {
  return collection ? `${collection}(${list})` : list;
}

/** A hoist with an obstacle is only fit for a suggestion. */
export type Plan =
  | { readonly hoist: Hoist; readonly obstacle?: Obstacle | undefined }
  | { readonly hoist?: never; readonly obstacle: Obstacle };
