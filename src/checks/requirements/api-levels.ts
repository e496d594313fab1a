import type { Project } from '../../project/project.js';
import { conditionsAt } from '../../values/guards/conditions.js';
import { asksForPresence, isGivenToGuard, levelUnder } from './level-guards.js';
import type { UseOf } from './unmet.js';

/* Whether a use needs a higher API level than the code around it is sure of. */

export interface MissingLevel {
  readonly needed: number;
  readonly assured: number;
}

export function missingLevelOf(project: Project, { use, needs, holds }: UseOf<'api'>): MissingLevel | undefined {
  const { minApi = Infinity } = project.settings;
  const needed = Math.max(...needs.flat().map(({ level }) => level));
  const carried = Math.max(minApi, ...holds.flat().map(({ level }) => level));
  if (needed <= carried || use.declarations.every(named => asksForPresence(use.reference, named))) return undefined;
  const assured = conditionsAt(project, use.reference).reduce(
    (level, condition) => Math.max(level, levelUnder(project, condition)),
    carried,
  );
  return needed > assured && !isGivenToGuard(project, use.reference) ? { needed, assured } : undefined;
}
