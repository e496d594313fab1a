import ts from 'typescript';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { frozenBy } from '../../../symbols/enum-object.js';
import { usesInProgram } from '../../../symbols/references.js';
import { isAccess } from '../../../syntax/names.js';
import { unwrap } from '../../../syntax/wrappers.js';
import { escapeOf, isReadonlyList } from '../../../values/escapes.js';
import { isDirect, type DirectArray, type EnumArray } from '../enum-arrays.js';
import { cacheHomeOf } from './cache-home.js';
import { existingCache, isOpenToOthers, type ExistingCache } from './existing.js';
import { PURE, type Plan } from './hoist.js';
import { cacheName } from './names.js';
import { hasLibrary, typesAreVisible } from './typing.js';

/** Plans to read one shared array in place of a new one. Where the array escapes, the plan is to copy the shared one. */
export function planArray(project: Project, array: EnumArray): Plan {
  if (!isDirect(array)) return { obstacle: 'handWritten' };
  const { call, listing } = array;
  const site = cacheHomeOf(project, array);
  if (typeof site === 'string') return { obstacle: site };
  const escape = escapeOf(project, [call], { holdsPairs: listing === 'entries' });
  // A shallow copy would still share the pairs.
  if (escape && listing === 'entries') return { obstacle: escape };
  const existing = existingCache(project, array, site.ready, constant => holdsSameArray(project, constant, array));
  // A call that the standard library lacks is a type error, which would move away from the comment that excuses it.
  const compiles = listing === 'keys' || hasLibrary(project, call, 'es2017.object');
  const obstacle = site.obstacle ?? (compiles && typesAreVisible(project, call, site.ready) ? undefined : 'types');
  if (existing === undefined && obstacle) return { obstacle };
  const typeArguments = call.typeArguments ? `<${call.typeArguments.map(type => type.getText()).join(', ')}>` : '';
  const cache = existing ?? {
    after: site.ready,
    name: cacheName(array, listing.toUpperCase()),
    initializer: `${PURE} Object.${listing}${typeArguments}(${array.argument.getText()})`,
  };
  return { hoist: { cache, replaced: call, rewrite: name => (escape ? `${name}.slice()` : name) }, obstacle: escape };
}

function holdsSameArray(project: Project, constant: ExistingCache, { call, listing }: DirectArray): boolean {
  if (constant.array.listing !== listing || !isUnchangingArray(project, constant)) return false;
  const { checker } = project;
  const [held, wanted] = [checker.getTypeAtLocation(constant.declaration.name), checker.getTypeAtLocation(call)];
  if (held === wanted) return true;
  if (!checker.isArrayType(held) || !areAlike(checker, held.getNumberIndexType(), wanted.getNumberIndexType()))
    return false;
  // A readonly array will do where its type goes no further.
  const { parent } = call;
  return (
    !isReadonlyList(checker, held) || isAccess(parent) || ts.isForOfStatement(parent) || ts.isSpreadElement(parent)
  );
}

/** An enum's type and the union of its members can be two objects. */
function areAlike(checker: ts.TypeChecker, a: ts.Type | undefined, b: ts.Type | undefined): boolean {
  if (!a || !b || (a.flags | b.flags) & ts.TypeFlags.Any) return false;
  return checker.isTypeAssignableTo(a, b) && checker.isTypeAssignableTo(b, a);
}

const isUnchangingArray = oncePerProject((project, { declaration, initializer, array }: ExistingCache): boolean => {
  const value = unwrap(initializer);
  const frozen = frozenBy(project, value);
  if (unwrap(frozen ?? value) !== array.call) return false;
  if (frozen && array.listing !== 'entries') return true;
  // Code outside the program can change an export, unless its type says not to.
  const { checker } = project;
  const isProtected =
    array.listing !== 'entries' && isReadonlyList(checker, checker.getTypeAtLocation(declaration.name));
  if (isOpenToOthers(declaration) && !isProtected) return false;
  return (
    escapeOf(project, usesInProgram(project, declaration), { holdsPairs: array.listing === 'entries' }) === undefined
  );
});
