import ts from 'typescript';
import { isFromCatalog } from '../annotations/annotation.js';
import type { Project } from '../project/project.js';
import { isAccess } from '../syntax/names.js';
import { contains } from '../syntax/walk.js';
import { withWrappers } from '../syntax/wrappers.js';
import { conditionsAt } from '../values/conditions.js';
import type { Demand } from './demands.js';
import type { Stated } from './stated.js';

export interface WrongThread {
  readonly needed: readonly Stated<'thread'>[];
  readonly held: readonly Stated<'thread'>[];
}

const FEATURE_TEST = /\btypeof\s|\bin\s+(self|globalThis)\b|\b(self|globalThis)\./;

/** `typeof document` throws nowhere, and the code that it guards runs only where there is a document. */
function isFeatureTested(project: Project, name: ts.Node): boolean {
  const reference = isAccess(name.parent) && name.parent.expression !== name ? name.parent : name;
  return (
    ts.isTypeOfExpression(withWrappers(reference).parent) ||
    conditionsAt(project, name).some(({ test }) => FEATURE_TEST.test(test.getText()))
  );
}

/** On each side the nearest tag counts. Code that may run on several threads may only call what runs on all of them. */
export function wrongThreadOf(
  project: Project,
  { use, needs: [needed = []], holds: [held = []] }: Demand<'thread'>,
): WrongThread | undefined {
  const [first] = needed;
  if (!first) return undefined;
  // A tag on a class or a file is about its code. Reading its data is no call.
  const isOwn =
    first.carrier === use.declaration || first.carrier === use.signature || contains(use.declaration, first.carrier);
  const isCode = use.call !== undefined || ts.isAccessor(use.declaration);
  if (!use.runs || !(isCode || isOwn) || needed.some(({ thread }) => thread === 'AnyThread')) return undefined;
  if (held.every(own => needed.some(({ thread }) => thread === own.thread))) return undefined;
  return isFromCatalog(first.tag) && isFeatureTested(project, use.name) ? undefined : { needed, held };
}
