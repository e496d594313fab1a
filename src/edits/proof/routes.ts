// The parts of the proof that ask about the modules between a fix and the declaration that it reads.
import type ts from 'typescript';
import type { Project } from '../../project/project.js';
import { isLoadingKnown, mayLoadAnyModule } from '../../symbols/hidden-loads.js';
import { fileImportedBy, specifierOf } from '../../symbols/import-cycles.js';
import { isMocked } from '../../symbols/mocks.js';
import { hasStaticExports, modulesBetween } from '../../symbols/module-routes.js';
import { textOfName } from '../../syntax/names.js';
import { directivesOf, importOf } from '../../syntax/statements.js';
import type { Change } from './change.js';
import { readsAnew } from './existence.js';

/** The other modules that the name passes through, if the change reads it at a time when the file does not today. */
function routeOf(project: Project, change: Change): ts.SourceFile[] {
  const { at, target, binding } = change;
  const home = target.getSourceFile();
  if (home === at.getSourceFile() || !readsAnew(change)) return [];
  const source = importOf(binding);
  const imported = source && fileImportedBy(project, source);
  return modulesBetween(project, imported ?? home, home);
}

/** The directives that are known to leave a module's exports as they are. */
const TRANSPARENT = new Set(['use strict', 'use memo', 'use no memo']);

/** Code on the other side of a directive such as `'use client'` gets only stand-ins for the module's exports. */
export function crossesDirective(project: Project, change: Change): boolean {
  const own = directivesOf(change.at.getSourceFile());
  const directives = routeOf(project, change).flatMap(directivesOf);
  return directives.some(directive => !TRANSPARENT.has(directive) && !own.includes(directive));
}

/** A mock has only what its test needs today. */
export function mayBeMockedAway(project: Project, change: Change): boolean {
  const source = readsAnew(change) ? importOf(change.binding) : undefined;
  if (!source) return false;
  const specifier = textOfName(specifierOf(source)) ?? [];
  return [specifier, routeOf(project, change)].flat().some(module => isMocked(project, module));
}

/** Whether a module on the way may not have the name yet, for a reason that the import graph does not show. */
export function mayBeIncomplete(project: Project, change: Change): boolean {
  // A new `const` can give way to a lazy cache at no cost, so it needs more than a member does.
  const isComplete = (module: ts.SourceFile): boolean =>
    hasStaticExports(module) && (change.cache ? isLoadingKnown(project, module) : !mayLoadAnyModule(project, module));
  return !routeOf(project, change).every(isComplete);
}
