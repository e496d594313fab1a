import type ts from 'typescript';
import { isConstrained, type Place } from '../annotations/model.js';
import type { Project } from '../project/project.js';
import type { Value } from '../values/value.js';
import { valuesOf } from '../values/values-of.js';
import type { Fault } from '../values/verdicts/fault.js';
import { judge } from '../values/verdicts/judge.js';

/** Judges one kind of place where values meet constraints. */
export type Site<Node extends ts.Node> = (project: Project, node: Node) => readonly Fault[];

export const FINE: readonly Fault[] = [];

/** Works out the values only if the place has a constraint to hold them to. */
export function flowInto(
  project: Project,
  place: Place,
  value: ts.Expression | (() => readonly Value[]),
): readonly Fault[] {
  return isConstrained(place)
    ? judge(project, typeof value === 'function' ? value() : valuesOf(project, value), place)
    : FINE;
}
