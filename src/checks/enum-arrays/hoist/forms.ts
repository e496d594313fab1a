// Chooses the form of a cache: a constant that the file has, a new one, or a variable that is filled on first use.
import ts from 'typescript';
import { breaksBuild } from '../../../edits/proof/obstacles.js';
import { obstacleTo } from '../../../edits/proof/proof.js';
import type { Project } from '../../../project/project.js';
import type { EnumObject } from '../../../symbols/enum-object.js';
import { isComponent } from '../../../symbols/erased-imports.js';
import { runsCode } from '../../../symbols/deferring-holders.js';
import { symbolInScope } from '../../../symbols/names.js';
import { usesOf } from '../../../symbols/references.js';
import { writtenTypeOf } from '../../../syntax/declarations.js';
import { isExported } from '../../../syntax/exports.js';
import { declaringStatementOf } from '../../../syntax/statements.js';
import { contains } from '../../../syntax/walk.js';
import { directArraysIn, type DirectArray } from '../enum-arrays.js';
import type { CacheHome } from './cache-home.js';
import { existingCaches, type ExistingCache } from './existing.js';
import { valueOfCache, type CacheContents, type Hoist, type NamedCache, type Plan } from './hoist.js';
import { cacheName, lazyCacheName } from './names.js';
import type { Obstacle } from './obstacles.js';
import { isSameCode } from './same-code.js';
import { isTypeChecked } from './typing.js';

/** What a rewrite needs of a cache. */
export interface Recipe {
  /** What follows the enum's name in the cache's, such as `VALUES`. */
  readonly suffix: string;
  readonly contents: CacheContents;
  /** The cache's type as it would be written, unless it cannot be. */
  readonly type: string | undefined;
  /** Whether the contents compile where the cache goes. */
  readonly compiles: boolean;
  readonly holdsSame: (constant: ExistingCache) => boolean;
  /** Whether these uses leave a cache as it is. */
  readonly isOnlyRead: (uses: readonly ts.Node[]) => boolean;
  readonly use: (existing?: ExistingCache) => Omit<Hoist, 'cache' | 'target' | 'binding'>;
}

/** What keeps an enum from being read when the file loads, but not from being read where it is today. */
const CURED_BY_WAITING: ReadonlySet<Obstacle | undefined> = new Set([
  'ambient',
  'directive',
  'mocked',
  'cycle',
  'incomplete',
] as const);

/** The first form that passes the proof: a constant that the file has, a new one, or a variable filled on first use. */
export function planWith(project: Project, array: DirectArray, { ready, binding }: CacheHome, recipe: Recipe): Plan {
  const { contents, suffix } = recipe;
  const attempt = (cache: Omit<NamedCache, 'contents'>, existing?: ExistingCache): Plan => {
    const hoist = { ...recipe.use(existing), cache: { ...cache, contents }, target: array.target.declaration, binding };
    const obstacle = obstacleTo(project, hoist);
    return obstacle && breaksBuild(obstacle) ? { obstacle } : { hoist, obstacle };
  };
  for (const existing of existingCaches(project, array, ready).filter(recipe.holdsSame)) {
    const plan = attempt({ form: 'existing', ready: existing.statement, name: existing.name }, existing);
    if (!plan.obstacle) return plan;
  }
  if (!recipe.compiles) return { obstacle: 'types' };
  const eager = attempt({ form: 'eager', ready, name: cacheName(array, suffix) });
  const type = isTypeChecked(project, array.call) ? recipe.type : undefined;
  const hasType = type !== undefined || !isTypeChecked(project, array.call);
  if (!CURED_BY_WAITING.has(eager.obstacle) || !hasType || !canWait(array)) return eager;
  const name = lazyCacheName(array, suffix);
  const earlier = earlierLazyCache(project, array.call, name, recipe);
  return attempt({ form: earlier ? 'existing' : 'lazy', ready: earlier ?? ready, name, type, isFilledOnUse: true });
}

/** An enum that is built in steps could be half done at the first use. In a component, a `let` may be reactive state. */
function canWait({ call, target: { parts, declaration } }: DirectArray): boolean {
  const isBuiltInSteps = parts.length > 1 || (ts.isEnumDeclaration(declaration) && runsCode(declaration));
  return !isBuiltInSteps && !isComponent(call.getSourceFile());
}

/** The statement that declares the same lazy cache, if an earlier fix wrote one and nothing else has come to use it. */
function earlierLazyCache(project: Project, at: ts.Node, name: string, recipe: Recipe): ts.Statement | undefined {
  const variable = symbolInScope(project, name, at)?.valueDeclaration;
  if (!variable || !ts.isVariableDeclaration(variable) || variable.getSourceFile() !== at.getSourceFile())
    return undefined;
  const written = writtenTypeOf(variable);
  if (
    variable.initializer ||
    isExported(variable) ||
    (written && !isSameCode(written, `${recipe.type ?? ''} | undefined`))
  )
    return undefined;
  const fills = usesOf(project, variable).map(use => use.parent);
  const isSame = fills.every(fill => isSameCode(fill, `${name} ??= ${valueOfCache(recipe.contents)}`));
  const isOfSameEnum =
    variable.parent.parent.parent === at.getSourceFile() && fills.every(fill => meansSame(project, fill, at));
  return isSame && isOfSameEnum && recipe.isOnlyRead(fills) ? declaringStatementOf(variable) : undefined;
}

/** Whether the enum that some code lists is the one that `at` does. */
function meansSame(project: Project, code: ts.Node, at: ts.Node): boolean {
  const arrays = directArraysIn(project, at.getSourceFile());
  const enumIn = (outer: ts.Node): EnumObject | undefined => arrays.find(({ call }) => contains(outer, call))?.target;
  return enumIn(code) === enumIn(at);
}
