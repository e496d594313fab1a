// What the writers of expressions share.
import type { Adapter, Definition, Direction, Shape } from '../shape.js';
import type { SupportName } from './support.js';

/** What writing an expression needs from the file around it. */
export interface Writer {
  readonly write: (shape: Shape) => string;
  /** Returns the name of a support function, and has the file carry it. */
  readonly use: (name: SupportName) => string;
  readonly refer: (definition: Definition) => string;
  readonly importOf: (adapter: Adapter) => string;
  /** The directions in which a shape calls an asynchronous adapter. */
  readonly waitsOf: (shape: Shape) => readonly Direction[];
  /** Notes that the compiler cannot see the expression to have the user's type. */
  readonly loosen: () => void;
}
