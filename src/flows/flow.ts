import type ts from 'typescript';
import type { Place } from '../contracts/model.js';
import type { Project } from '../project/project.js';
import type { Value } from '../values/value.js';

/** A value on its way to a place. Whether it fits is not a flow's business. */
export interface Flow {
  readonly expression: ts.Expression;
  readonly place: Place;
  /** The parameter, property or variable that takes the value, or the function that returns it, where that is plain. */
  readonly target?: ts.Node | undefined;
  /** Set if it is this property of the expression that flows. */
  readonly key?: string | undefined;
  /** What flows, if that is not just what the expression evaluates to. */
  readonly values?: (() => readonly Value[]) | undefined;
  /** Set where only some of what the expression gives is judged. It picks the same from another in its place. */
  readonly valuesAt?: ((other: ts.Expression) => readonly Value[]) | undefined;
  /** A value that is only compared with the place's, or searched for in it, is not stored there. */
  readonly use?: 'compared' | 'searched' | undefined;
  /** True for the initialiser of `target`, which may define a member of the place's own typedef. */
  readonly isDefinition?: boolean;
  /**
   * For one of several overloads: the place, or `undefined` if another overload runs. Finding out checks every
   * argument, so it can wait until the answer matters.
   */
  readonly confirm?: (() => Place | undefined) | undefined;
}

/** One kind of syntax at which values flow. */
export type Site<Node extends ts.Node> = (project: Project, node: Node) => readonly Flow[];

export const NO_FLOWS: readonly Flow[] = [];
