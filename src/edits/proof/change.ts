// What the proof is told about a fix.
import type ts from 'typescript';

/** What a fix does: it rewrites an expression so that it reads a constant or an enum, perhaps by way of a cache. */
export interface Change {
  readonly at: ts.Node;
  /** The constant, enum member or enum that is read. */
  readonly target: ts.Declaration;
  /** What the first name of the path to it refers to: an import, or a declaration. */
  readonly binding: ts.Declaration;
  readonly cache?: Cache | undefined;
  /** The parts of the expression that stay in the file, in place or in the cache. */
  readonly kept?: readonly ts.Node[];
  /** The other expressions that may be rewritten in the same pass. */
  readonly others?: ReadonlySet<ts.Node>;
  /** The expression is a type error, and the same error stays on its line. */
  readonly keepsError?: boolean;
}

export interface Cache {
  /** A new `const` is `eager`, and a new `let` that is filled on first use is `lazy`. */
  readonly form: 'eager' | 'lazy' | 'existing';
  /** The statement that a new cache follows, or that declares an existing one. */
  readonly ready: ts.Statement;
}
