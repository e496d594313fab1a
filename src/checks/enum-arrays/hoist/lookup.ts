// Plans the fix of `prefer-enum-lookup`: one shared `Set` or `Map` in place of each search.
import ts from 'typescript';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { globalNameOf } from '../../../symbols/origins.js';
import { usesInProgram } from '../../../symbols/references.js';
import { methodCalledOn } from '../../../syntax/calls.js';
import { isAccess, lastNameOf } from '../../../syntax/names.js';
import { castType, isJavaScript, unwrap, withWrappers } from '../../../syntax/wrappers.js';
import { escapeOf } from '../../../values/storage/escapes.js';
import { isDirect, type DirectArray } from '../enum-arrays.js';
import { presenceTest, type Search } from '../searches.js';
import { cacheHomeOf } from './cache-home.js';
import { differenceOfLookup } from './equivalence.js';
import { isOpenToOthers, type ExistingCache } from './existing.js';
import { planWith, type Recipe } from './forms.js';
import type { Plan } from './hoist.js';
import { isWidened, keyTypeFor, takesBareNeedle, wider, type KeyType } from './key-types.js';
import { copiedBy, listFor, resultTypeOf, rewriteOf, suffixOf, typeArgumentsFor, type Lookup } from './lookup-text.js';
import { circularHolderOf } from './needle-types.js';
import type { Obstacle } from './obstacles.js';
import { isSameCode } from './same-code.js';
import { canList, hasCollection, isTypeChecked, typesAreVisible } from './typing.js';

/** Plans the searches of a file together, so that those of one enum share a collection that accepts every needle. */
export function planLookups<Item extends { readonly search: Search }>(
  project: Project,
  items: readonly Item[],
): (Item & { plan: Plan })[] {
  const judged = items.map(item => ({ item, lookup: lookupFor(project, item.search) }));
  const widest = new Map<string, KeyType>();
  const groupOf = (lookup: Lookup): string => `${lookup.home.ready.pos} ${listFor(lookup, 'inferred')}`;
  for (const { lookup } of judged) {
    if (typeof lookup === 'string') continue;
    widest.set(groupOf(lookup), wider(lookup.keyType, widest.get(groupOf(lookup)) ?? 'inferred'));
  }
  const others = new Set(items.map(({ search }) => search.call));
  const planOf = (lookup: Lookup | Obstacle): Plan => {
    if (typeof lookup === 'string') return { obstacle: lookup };
    const shared = lookup.keyType === 'rejecting' ? undefined : widest.get(groupOf(lookup));
    return planWith(project, lookup.array, lookup.home, recipeFor(project, lookup, shared ?? lookup.keyType, others));
  };
  return judged.map(({ item, lookup }) => ({ ...item, plan: planOf(lookup) }));
}

function lookupFor(project: Project, search: Search): Lookup | Obstacle {
  const { array, method, call } = search;
  if (!isDirect(array)) return 'handWritten';
  const home = cacheHomeOf(project, array);
  if (typeof home === 'string') return home;
  const collection = method === 'find' || (method === 'indexOf' && !presenceTest(call)) ? 'Map' : 'Set';
  if (!hasCollection(project, call, collection)) return 'noCollections';
  const difference = differenceOfLookup(project, search, array, collection);
  if (difference) return difference;
  const keyType = keyTypeFor(project, search, array, collection);
  const receiver = withWrappers(array.call);
  if (keyType === 'rejecting' && receiver !== array.call) return 'types';
  // A JSDoc cast is a comment before its node, so it would stay behind.
  const losesCast = isJavaScript(call) && isTypeChecked(project, call) && castType(receiver) !== undefined;
  if (collection === 'Map' && losesCast) return 'types';
  const isIndex = collection === 'Map' && method === 'indexOf';
  const holder = isIndex && isTypeChecked(project, call) ? circularHolderOf(project, search) : undefined;
  if (holder && (isJavaScript(call) || ('questionToken' in holder && holder.questionToken))) return 'types';
  return { search, array, home, collection, keyType, untypedName: holder?.name };
}

function recipeFor(project: Project, lookup: Lookup, keyType: KeyType, others: ReadonlySet<ts.Node>): Recipe {
  const { search, array, home, collection, untypedName } = lookup;
  const copied = copiedBy(lookup);
  const types = typeArgumentsFor(project, lookup, keyType);
  const isExplicit = !isJavaScript(search.call) && isWidened(keyType);
  return {
    suffix: suffixOf(lookup),
    contents: { list: listFor(lookup, keyType), collection: `new ${collection}${isExplicit ? (types ?? '') : ''}` },
    type: types && collection + types,
    compiles:
      (!isExplicit || types !== undefined) &&
      canList(project, array, search.among) &&
      copied.every(code => typesAreVisible(project, code, home.ready)),
    holdsSame: constant => holdsSameLookup(project, constant, lookup),
    isOnlyRead: uses => isOnlyAsked(project, uses, array),
    use: existing => {
      const isBare = takesBareNeedle(project, search, (existing && keyTypeOfCache(project, existing)) ?? keyType);
      const needle = isBare ? unwrap(search.needle) : search.needle;
      const kept = [needle, unwrap(array.argument), ...(existing ? [] : copied)];
      return { ...rewriteOf(search, needle), kept, others, untypedName, keepsError: keyType === 'rejecting' };
    },
  };
}

function keyTypeOfCache({ checker }: Project, { declaration }: ExistingCache): ts.Type | undefined {
  const has = checker.getTypeAtLocation(declaration.name).getProperty('has');
  const key = has && checker.getTypeOfSymbol(has).getCallSignatures()[0]?.parameters[0];
  return key && checker.getTypeOfSymbol(key);
}

function holdsSameLookup(project: Project, constant: ExistingCache, lookup: Lookup): boolean {
  const { search, collection, keyType } = lookup;
  const value = unwrap(constant.initializer);
  if (!ts.isNewExpression(value) || globalNameOf(project, value.expression) !== collection) return false;
  const [list] = value.arguments ?? [];
  const isSame =
    collection === 'Set'
      ? list && unwrap(list) === constant.array.call && constant.array.listing === search.among
      : list && isSameCode(list, listFor(lookup, 'inferred'));
  if (!isSame || !staysAsItIs(project, constant)) return false;
  if (!isTypeChecked(project, value)) return true;
  const key = keyTypeOfCache(project, constant);
  const needle = project.checker.getTypeAtLocation(search.needle);
  if (!key || (needle.flags & ts.TypeFlags.Any && !(key.flags & ts.TypeFlags.Unknown))) return false;
  const result = value.typeArguments?.[1];
  const givesSame =
    !constant.declaration.type && (result === undefined || isSameCode(result, resultTypeOf(project, lookup) ?? ''));
  return (
    project.checker.isTypeAssignableTo(needle, key) === (keyType !== 'rejecting') && (collection === 'Set' || givesSame)
  );
}

const staysAsItIs = oncePerProject((project, { declaration, array }: ExistingCache): boolean => {
  const type = project.checker.getTypeAtLocation(declaration.name);
  if (isOpenToOthers(declaration) && type.getProperty('delete')) return false;
  return isOnlyAsked(project, usesInProgram(project, declaration), array);
});

/** Whether a collection is only ever read. A `Map` of pairs hands them out, so its `get` has to be traced. */
function isOnlyAsked(project: Project, uses: readonly ts.Node[], { listing }: DirectArray): boolean {
  const holdsPairs = listing === 'entries';
  return uses.every(use => {
    const { parent } = withWrappers(use);
    const method = methodCalledOn(use);
    if (method?.name === 'get') return !holdsPairs || !escapeOf(project, [method.call]);
    if (isAccess(parent)) return /^(?:has|size|keys)$/.test(lastNameOf(parent) ?? '');
    return !holdsPairs && (ts.isForOfStatement(parent) || ts.isSpreadElement(parent));
  });
}
