import ts from 'typescript';
import { inventoryOf } from '../../contracts/inventory.js';
import { foundAt } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { isAccess } from '../../syntax/names.js';
import { unwrap } from '../../syntax/wrappers.js';
import { heldAt, type Layers, type RequirementKind } from './declared.js';
import { needsOf } from './required.js';
import { usesIn, type Use } from './uses.js';

/* The loop that the four requirement rules share: each use, what it needs, and the rule's verdict. */

/** The question that threads, permissions, API levels and restrictions share, for one use. */
export interface UseOf<Kind extends RequirementKind> {
  readonly use: Use;
  /** What the used declaration states, then what each declaration around it does. */
  readonly needs: Layers<Kind>;
  /** What each declaration around the use states. */
  readonly holds: Layers<Kind>;
}

export interface UnmetUse<Fault> {
  readonly use: Use;
  readonly fault: Fault;
}

/** `Modern.run()` and `new Modern().run()` are one mistake each, which is reported at the last name. */
function oncePerAccess<Fault>(unmet: readonly UnmetUse<Fault>[]): UnmetUse<Fault>[] {
  const objects = new Set<ts.Node>();
  for (const { use } of unmet) {
    const object = isAccess(use.reference) ? unwrap(use.reference.expression) : undefined;
    if (object) objects.add(ts.isNewExpression(object) ? object.expression : object);
  }
  return unmet.filter(({ use }) => !objects.has(use.reference));
}

/** The uses in a file that need something of one kind, and in which `judge` finds a fault. */
export function unmetUsesIn<Kind extends RequirementKind, Fault>(
  project: Project,
  file: ts.SourceFile,
  kind: Kind,
  judge: (project: Project, demand: UseOf<Kind>) => Fault | undefined,
): UnmetUse<Fault>[] {
  if (!inventoryOf(project).families.has(kind === 'thread' ? 'thread' : 'requirement')) return [];
  const unmetAt = (_: Project, use: Use): UnmetUse<Fault> | undefined => {
    const needs = needsOf(project, use, kind);
    const fault = needs.length > 0 ? judge(project, { use, needs, holds: heldAt(project, use.name, kind) }) : undefined;
    return fault === undefined ? undefined : { use, fault };
  };
  return oncePerAccess(foundAt(unmetAt, project, usesIn(project, file)));
}
