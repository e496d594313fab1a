import ts from 'typescript';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { globalNameOf } from '../../../symbols/origins.js';
import { usesInProgram } from '../../../symbols/references.js';
import { methodCalledOn } from '../../../syntax/calls.js';
import { isAccess, lastNameOf } from '../../../syntax/names.js';
import { perObject } from '../../../syntax/node-cache.js';
import { identifiersIn, isVariableUse } from '../../../syntax/references.js';
import { castType, isJavaScript, unwrap, withWrappers } from '../../../syntax/wrappers.js';
import { escapeOf } from '../../../values/escapes.js';
import { isDirect, type DirectArray } from '../enum-arrays.js';
import { presenceTest, type Search } from '../searches.js';
import { cacheHomeOf, type CacheHome } from './cache-home.js';
import { differenceOfLookup } from './equivalence.js';
import { existingCache, isOpenToOthers, type ExistingCache } from './existing.js';
import { PURE, type Hoist, type Plan } from './hoist.js';
import { keyTypeFor, wider, type KeyType } from './key-types.js';
import { cacheName } from './names.js';
import type { Obstacle } from './obstacles.js';
import { cast, hasLibrary, isTypeChecked, typesAreVisible } from './typing.js';

/** A search that a collection can stand in for. */
interface Lookup {
  readonly search: Search;
  readonly array: DirectArray;
  readonly site: CacheHome;
  readonly collection: 'Set' | 'Map';
  readonly keyType: KeyType;
}

/** Plans the searches of a file together, so that those of one enum share a collection that accepts every needle. */
export function planLookups<Item extends { readonly search: Search }>(
  project: Project,
  items: readonly Item[],
): (Item & { plan: Plan })[] {
  const judged = items.map(item => ({ item, lookup: lookupFor(project, item.search) }));
  const widest = new Map<string, KeyType>();
  const groupOf = (lookup: Lookup): string => `${lookup.site.ready.pos} ${initializerOf(lookup, 'inferred')}`;
  for (const { lookup } of judged) {
    if (typeof lookup === 'string') continue;
    widest.set(groupOf(lookup), wider(lookup.keyType, widest.get(groupOf(lookup)) ?? 'inferred'));
  }
  const planOf = (lookup: Lookup | Obstacle): Plan => {
    if (typeof lookup === 'string') return { obstacle: lookup };
    const { array, site, keyType } = lookup;
    const existing = existingCache(project, array, site.ready, constant => holdsSameLookup(project, constant, lookup));
    if (existing === undefined && site.obstacle) return { obstacle: site.obstacle };
    const cache = existing ?? {
      after: site.ready,
      name: cacheName(array, suffixOf(lookup)),
      initializer: initializerOf(lookup, keyType === 'rejecting' ? keyType : (widest.get(groupOf(lookup)) ?? keyType)),
    };
    return { hoist: { cache, ...rewriteOf(lookup.search) } };
  };
  return judged.map(({ item, lookup }) => ({ ...item, plan: planOf(lookup) }));
}

function lookupFor(project: Project, search: Search): Lookup | Obstacle {
  const { array, method, call } = search;
  if (!isDirect(array)) return 'handWritten';
  const site = cacheHomeOf(project, array);
  if (typeof site === 'string') return site;
  const collection = method === 'find' || (method === 'indexOf' && !presenceTest(call)) ? 'Map' : 'Set';
  const isShadowed = shadowedIn(call.getSourceFile()).includes(collection);
  if (isShadowed || !hasLibrary(project, call, 'es2015.collection')) return 'noCollections';
  if (search.among === 'values' && !hasLibrary(project, call, 'es2017.object')) return 'types';
  const difference = differenceOfLookup(project, search, array, collection);
  if (difference) return difference;
  const keyType = keyTypeFor(project, search, array);
  const receiver = withWrappers(array.call);
  if (keyType === 'rejecting' && receiver !== array.call) return 'types';
  if (collection === 'Map') {
    const copied = search.predicate ? [receiver, search.predicate.parameter, search.predicate.subject] : [receiver];
    // A JSDoc cast is a comment before its node, so it would stay behind.
    const losesCast = isJavaScript(call) && isTypeChecked(project, call) && castType(receiver) !== undefined;
    if (losesCast || !copied.every(code => typesAreVisible(project, code, site.ready))) return 'types';
    // Parentheses at the start of a statement would continue a line above that has no semicolon.
    if (method === 'indexOf' && needsParentheses(call) && startsStatement(call)) return 'inexact';
  }
  return { search, array, site, collection, keyType };
}

const shadowedIn = perObject((file: ts.SourceFile): readonly string[] => {
  const isMember = ({ parent }: ts.Node): boolean =>
    ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isEnumMember(parent);
  return ['Set', 'Map'].filter(name => identifiersIn(file, file, name).some(id => !isMember(id) && !isVariableUse(id)));
});

function suffixOf({ search, array, collection }: Lookup): string {
  const key = search.among === 'keys' ? 'KEY' : 'VALUE';
  if (collection === 'Set') return `${key}_SET`;
  if (search.method === 'indexOf') return `INDEX_BY_${key}`;
  if (array.listing === search.among) return `${key}_MAP`;
  return `${array.listing === 'keys' ? 'KEY' : 'ENTRY'}_BY_${key}`;
}

function initializerOf({ search, array, collection }: Lookup, keyType: KeyType): string {
  const { call, among, predicate } = search;
  const wide = keyType === 'string' || keyType === 'unknown' ? keyType : undefined;
  if (collection === 'Set') {
    const list = `${PURE} Object.${among}(${unwrap(array.argument).getText()})`;
    if (!wide) return `${PURE} new Set(${list})`;
    return isJavaScript(call)
      ? `${PURE} new Set(${cast(list, `${wide}[]`, call)})`
      : `${PURE} new Set<${wide}>(${list})`;
  }
  const mapping = (parameters: string, key: string, result: string): string =>
    `${PURE} new Map(${PURE} ${withWrappers(array.call).getText()}.map(${parameters} => [${wide ? cast(key, wide, call) : key}, ${result}]))`;
  const element = among === 'keys' ? 'key' : 'value';
  if (!predicate) return mapping(`(${element}, index)`, element, 'index');
  if (array.listing === among) return mapping(element, element, element);
  if (array.listing === 'entries') return mapping('entry', `entry[${among === 'keys' ? 0 : 1}]`, 'entry');
  // The author's own `Color[key as keyof typeof Color]` is known to compile.
  const { parameter, subject } = predicate;
  const name = parameter.name.getText();
  return mapping(parameter.type ? `(${parameter.getText()})` : name, unwrap(subject).getText(), name);
}

function rewriteOf({ call, method, needle, predicate }: Search): Omit<Hoist, 'cache'> {
  if (predicate) {
    const ask = method === 'find' ? 'get' : 'has';
    const argument = ts.isParenthesizedExpression(needle) && !isJavaScript(needle) ? needle.expression : needle;
    const comment = castType(needle) && isJavaScript(needle) ? needle.getFullText().trim() : undefined;
    return { replaced: call, rewrite: name => `${name}.${ask}(${comment ?? argument.getText()})` };
  }
  const presence = method === 'indexOf' ? presenceTest(call) : { test: call, isPositive: true };
  if (presence) {
    const not = presence.isPositive ? '' : '!';
    return { replaced: presence.test, rewrite: name => `${not}${name}.has`, kept: { call, suffix: '' } };
  }
  const [open, close] = needsParentheses(call) ? ['(', ')'] : ['', ''];
  return { replaced: call, rewrite: name => `${open}${name}.get`, kept: { call, suffix: ` ?? -1${close}` } };
}

function needsParentheses({ parent }: ts.Node): boolean {
  const takesAnyExpression =
    ts.isParenthesizedExpression(parent) || ts.isCallExpression(parent) || ts.isArrowFunction(parent);
  return ts.isExpression(parent) && !takesAnyExpression && !ts.isJsxExpression(parent);
}

function startsStatement(node: ts.Node): boolean {
  return ts.findAncestor(node, ts.isExpressionStatement)?.pos === node.pos;
}

function holdsSameLookup(project: Project, constant: ExistingCache, lookup: Lookup): boolean {
  const { search, collection, keyType } = lookup;
  const value = unwrap(constant.initializer);
  if (!ts.isNewExpression(value) || globalNameOf(project, value.expression) !== collection) return false;
  const [contents] = value.arguments ?? [];
  const bare = (code: string): string => code.replace(/\/\*.*?\*\/| as (?:string|unknown)\b|[\s(),]/g, '');
  const isSame =
    collection === 'Set'
      ? contents && unwrap(contents) === constant.array.call && constant.array.listing === search.among
      : bare(value.getText()) === bare(initializerOf(lookup, 'inferred'));
  if (!isSame || !isOnlyAsked(project, constant)) return false;
  if (!isTypeChecked(project, value)) return true;
  const { checker } = project;
  const type = checker.getTypeAtLocation(constant.declaration.name);
  const has = type.getProperty('has');
  const key = has && checker.getTypeOfSymbol(has).getCallSignatures()[0]?.parameters[0];
  const accepts =
    key && checker.isTypeAssignableTo(checker.getTypeAtLocation(search.needle), checker.getTypeOfSymbol(key));
  return accepts === (keyType !== 'rejecting') && (collection === 'Set' || !constant.declaration.type);
}

/** Whether a collection is only ever read. A `Map` of pairs hands them out, so its `get` has to be traced. */
const isOnlyAsked = oncePerProject((project, { declaration, array }: ExistingCache): boolean => {
  const type = project.checker.getTypeAtLocation(declaration.name);
  if (isOpenToOthers(declaration) && type.getProperty('delete')) return false;
  return usesInProgram(project, declaration).every(use => {
    const { parent } = withWrappers(use);
    const method = methodCalledOn(use);
    const holdsPairs = array.listing === 'entries';
    if (method?.name === 'get') return !holdsPairs || !escapeOf(project, [method.call]);
    if (isAccess(parent)) return /^(?:has|size|keys)$/.test(lastNameOf(parent) ?? '');
    return !holdsPairs && (ts.isForOfStatement(parent) || ts.isSpreadElement(parent));
  });
});
