import { isFromCatalog } from '../../contracts/annotation.js';
import type { Project } from '../../project/project.js';
import type { Declared } from './declared.js';
import { isFeatureTested } from './feature-tests.js';
import type { UseOf } from './unmet.js';

/* Whether a call goes from one thread's code into another's. */

export interface WrongThread {
  readonly needed: readonly Declared<'thread'>[];
  readonly held: readonly Declared<'thread'>[];
}

/** On each side the nearest tag counts. Code that may run on several threads may only call what runs on all of them. */
export function wrongThreadOf(
  project: Project,
  { use, needs: [needed = []], holds: [held = []] }: UseOf<'thread'>,
): WrongThread | undefined {
  const isAllowed = (own: Declared<'thread'>): boolean =>
    needed.some(({ thread }) => thread === own.thread || thread === 'AnyThread');
  if (held.every(isAllowed)) return undefined;
  return needed.some(({ tag }) => isFromCatalog(tag)) && isFeatureTested(project, use) ? undefined : { needed, held };
}
