import type ts from 'typescript';
import type { Obstacle } from './obstacles.js';

/** A constant that a fix declares. `name` is a wish: it gets a number if the file has the name already. */
export interface NewCache {
  readonly after: ts.Statement;
  readonly name: string;
  readonly initializer: string;
}

/** Replaces one expression with a read of a constant. */
export interface Hoist {
  /** The constant to declare, or the name of one that the file has. */
  readonly cache: NewCache | string;
  readonly replaced: ts.Node;
  readonly rewrite: (cache: string) => string;
  /** A call in the replaced expression whose arguments stay as they are, and the text to follow them. */
  readonly kept?: { readonly call: ts.CallExpression; readonly suffix: string };
}

/** Lets a bundler drop a cache that nothing reads. */
export const PURE = '/* @__PURE__ */';

/** A hoist with an obstacle is only fit for a suggestion. */
export type Plan =
  { readonly hoist: Hoist; readonly obstacle?: Obstacle } | { readonly hoist?: never; readonly obstacle: Obstacle };
