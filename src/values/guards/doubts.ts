import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { enclosingFunction } from '../../syntax/declarations.js';
import { isGivenDefault } from '../storage/assignments.js';
import type { Value } from '../value.js';
import { MAX_GUARDS, type Guard } from './guard-index.js';
import { isTestedIndirectly } from './indirect-guards.js';
import { widenAfterUnknownGuard, withoutUnits } from './widening.js';

/* The reasons to stop following the tests before a use of a value, each with what is still known after it. */

/** One use of a variable, property or call, with the code around it that tests or writes the same value. */
export interface GuardedUse {
  readonly project: Project;
  readonly use: ts.Expression;
  readonly guards: readonly Guard[];
  /** Those of `guards` that are tests, and stand between the value's assignment and the use. */
  readonly tests: readonly Guard[];
  /** Where the values were assigned. Earlier tests are about other values, and the caller has dealt with writes. */
  readonly since?: number | undefined;
  /** For a constant, which a test elsewhere does not make a different constant. */
  readonly onlyEnclosing?: boolean | undefined;
}

/** What is left of the values, or `undefined` if this reason does not apply. */
type Doubt = (guarded: GuardedUse, values: readonly Value[]) => readonly Value[] | undefined;

const hasTooManyGuards: Doubt = ({ guards, onlyEnclosing }, values) => {
  if (guards.length <= MAX_GUARDS) return undefined;
  return onlyEnclosing ? values : withoutUnits(widenAfterUnknownGuard(values, 'opaque'));
};

/** A write before the use, or later in the same loop. `time *= 1000` changes the unit, and a default does not. */
const mayBeOverwritten: Doubt = ({ project, use, guards, tests, since }, values) => {
  if (since !== undefined) return undefined;
  const loop = ts.findAncestor(use, node => ts.isIterationStatement(node, false));
  const writes = guards.filter(({ node, kind }) => kind === 'write' && node.end <= (loop ? loop.end : use.pos));
  if (writes.length === 0) return undefined;
  const widened = widenAfterUnknownGuard(values, tests.length > 0 ? 'opaque' : 'plain');
  const keepsUnit = values.some(({ unit }) => unit) && writes.every(({ node }) => isGivenDefault(project, node));
  return keepsUnit ? widened : withoutUnits(widened);
};

/** A function that is made before a test may well be called after it. */
const mayRunAfterLaterTest: Doubt = ({ use, guards, onlyEnclosing }, values) => {
  const fn = onlyEnclosing ? undefined : enclosingFunction(use);
  const isDeferred = fn && guards.some(({ node, kind }) => kind !== 'write' && node.pos >= fn.end);
  return isDeferred ? widenAfterUnknownGuard(values, 'opaque') : undefined;
};

/** A test of the object that holds the value, or of what it was worked out from. */
const mayBeTestedIndirectly: Doubt = ({ project, use, onlyEnclosing }, values) =>
  !onlyEnclosing && isTestedIndirectly(project, use) ? widenAfterUnknownGuard(values, 'opaque') : undefined;

const DOUBTS: readonly Doubt[] = [hasTooManyGuards, mayBeOverwritten, mayRunAfterLaterTest, mayBeTestedIndirectly];

/** What the first reason that applies leaves of the values. */
export function afterDoubts(guarded: GuardedUse, values: readonly Value[]): readonly Value[] | undefined {
  for (const doubt of DOUBTS) {
    const left = doubt(guarded, values);
    if (left) return left;
  }
  return undefined;
}
