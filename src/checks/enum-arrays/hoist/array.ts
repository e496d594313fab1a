// Plans the fix of `no-values-in-loop`: one shared array in place of each new one.
import ts from 'typescript';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { frozenBy } from '../../../symbols/enum-object.js';
import { usesInProgram } from '../../../symbols/references.js';
import { isAccess } from '../../../syntax/names.js';
import { unwrap } from '../../../syntax/wrappers.js';
import { escapeOf, isReadonlyList } from '../../../values/storage/escapes.js';
import { isDirect, type DirectArray, type EnumArray } from '../enum-arrays.js';
import { cacheHomeOf } from './cache-home.js';
import { elementTypeOf, listTypeOf } from './element-types.js';
import { isOpenToOthers, type ExistingCache } from './existing.js';
import { planWith } from './forms.js';
import type { Plan } from './hoist.js';
import { canList, typesAreVisible } from './typing.js';

/** Plans to read one shared array in place of each new one. Where the array escapes, the plan is to copy the shared one. */
export function planArrays<Item extends { readonly array: EnumArray }>(
  project: Project,
  items: readonly Item[],
): (Item & { plan: Plan })[] {
  const others = new Set(items.map(({ array }) => array.call));
  return items.map(item => ({ ...item, plan: planArray(project, item.array, others) }));
}

function planArray(project: Project, array: EnumArray, others: ReadonlySet<ts.Node>): Plan {
  if (!isDirect(array)) return { obstacle: 'handWritten' };
  const { call, listing, argument } = array;
  const home = cacheHomeOf(project, array);
  if (typeof home === 'string') return { obstacle: home };
  const holdsPairs = listing === 'entries';
  const escape = escapeOf(project, [call], { holdsPairs });
  // A shallow copy would still share the pairs.
  if (escape && holdsPairs) return { obstacle: escape };
  const typeArguments = call.typeArguments ? `<${call.typeArguments.map(type => type.getText()).join(', ')}>` : '';
  const element = elementTypeOf(project, array);
  const rewrite = (cache: string): string => (escape ? `${cache}.slice()` : cache);
  const plan = planWith(project, array, home, {
    suffix: listing.toUpperCase(),
    contents: { list: `Object.${listing}${typeArguments}(${argument.getText()})` },
    type: element && listTypeOf(array, element),
    compiles: canList(project, array, listing) && typesAreVisible(project, call, home.ready),
    holdsSame: constant => holdsSameArray(project, constant, array),
    isOnlyRead: uses => escapeOf(project, uses, { holdsPairs }) === undefined,
    use: existing => ({ at: call, kept: [existing ? unwrap(argument) : call], others, rewrite }),
  });
  // V8 makes the keys by copying a list of its own, so a copy of the cache is no faster.
  return escape && listing === 'keys' ? { ...plan, obstacle: plan.obstacle ?? 'copiedKeys' } : plan;
}

function holdsSameArray(project: Project, constant: ExistingCache, { call, listing }: DirectArray): boolean {
  if (constant.array.listing !== listing || !isUnchangingArray(project, constant)) return false;
  const { checker } = project;
  const held = checker.getTypeAtLocation(constant.declaration.name);
  const wanted = checker.getTypeAtLocation(call);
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
