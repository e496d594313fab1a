// The proof that every autofix must pass, as a list of the obstacles that it looks for.
import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { isUsedByMock } from '../../symbols/mocks.js';
import { hasModifier, isAmbient } from '../../syntax/declarations.js';
import { nameOf } from '../../syntax/names.js';
import { runsAsOftenAs } from '../../syntax/statements.js';
import type { Change } from './change.js';
import { mayRunElsewhere } from './elsewhere.js';
import { isTestedFor, loadsErasedImport, mayNotExist } from './existence.js';
import { disturbsComment, leavesNameUnused } from './leftovers.js';
import type { ProofObstacle } from './obstacles.js';
import { isAboveDeclaration, readsUnloadedModule, whyUnready } from './readiness.js';
import { crossesDirective, mayBeIncomplete, mayBeMockedAway } from './routes.js';

type Clause = (project: Project, change: Change) => boolean;

/** Each way in which a change can fail. Those that break the build come first, since they rule out a suggestion too. */
const CLAUSES: readonly (readonly [ProofObstacle, Clause])[] = [
  ['above', isAboveDeclaration],
  ['types', namesAmbientConstEnum],
  ['comment', disturbsComment],
  ['unused', leavesNameUnused],
  ['local', rebuildsCache],
  ['script', addsGlobal],
  ['hoistedMock', (project, { at }) => isUsedByMock(project, at)],
  ['elsewhere', mayRunElsewhere],
  ['tested', isTestedFor],
  ['ambient', mayNotExist],
  ['directive', crossesDirective],
  ['erased', loadsErasedImport],
  ['mocked', mayBeMockedAway],
  ['cycle', (project, change) => readsUnloadedModule(project, change) || whyUnready(project, change) === 'cycle'],
  ['incomplete', mayBeIncomplete],
  ['early', (project, change) => whyUnready(project, change) !== undefined],
];

/** The proof that every autofix must pass: the program compiles, loads and runs as before, and is no slower. */
export function obstacleTo(project: Project, change: Change): ProofObstacle | undefined {
  return CLAUSES.find(([, fails]) => fails(project, change))?.[0];
}

/** A compiler that sees one file at a time cannot look up such a member. */
function namesAmbientConstEnum({ program }: Project, { target }: Change): boolean {
  const { isolatedModules = false, verbatimModuleSyntax = false } = program.getCompilerOptions();
  const isConst = ts.isEnumMember(target) && hasModifier(target.parent, ts.ModifierFlags.Const);
  return isConst && isAmbient(target) && (isolatedModules || verbatimModuleSyntax);
}

/** A cache that is built as often as it is read only adds work. */
function rebuildsCache(_: Project, { at, cache }: Change): boolean {
  return cache !== undefined && runsAsOftenAs(at, cache.ready);
}

/** A global can clash with another script's, and a `const` throws when its own script runs twice. */
function addsGlobal({ checker }: Project, { binding, cache }: Change): boolean {
  if (!cache || cache.form === 'existing' || !ts.isSourceFile(cache.ready.parent)) return false;
  const global = checker.resolveName(
    nameOf(binding) ?? '',
    undefined,
    ts.SymbolFlags.Value | ts.SymbolFlags.Alias,
    false,
  );
  return global?.declarations?.includes(binding) ?? false;
}
