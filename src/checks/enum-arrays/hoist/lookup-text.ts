// Writes the text of a lookup: what the collection is made from, its type arguments, and the call that asks it.
import ts from 'typescript';
import { takesAnyExpression } from '../../../edits/punctuation.js';
import type { Project } from '../../../project/project.js';
import { isAndOr, isNot } from '../../../syntax/truth-tests.js';
import { castType, isJavaScript, unwrap, withWrappers } from '../../../syntax/wrappers.js';
import type { DirectArray } from '../enum-arrays.js';
import { presenceTest, type Search } from '../searches.js';
import type { CacheHome } from './cache-home.js';
import { castElementTypeOf, valueTypeOf } from './element-types.js';
import type { Hoist } from './hoist.js';
import { isWidened, type KeyType } from './key-types.js';

/** A search that a collection can stand in for. */
export interface Lookup {
  readonly search: Search;
  readonly array: DirectArray;
  readonly home: CacheHome;
  readonly collection: 'Set' | 'Map';
  readonly keyType: KeyType;
  /** The name of a variable that takes an index, and needs its type written. */
  readonly untypedName?: ts.Node | undefined;
}

export function suffixOf({ search, array, collection }: Lookup): string {
  const key = search.among === 'keys' ? 'KEY' : 'VALUE';
  if (collection === 'Set') return `${key}_SET`;
  if (search.method === 'indexOf') return `INDEX_BY_${key}`;
  if (array.listing === search.among) return `${key}_MAP`;
  return `${array.listing === 'keys' ? 'KEY' : 'ENTRY'}_BY_${key}`;
}

/** The author's code that goes into the list of a `Map`. */
export function copiedBy({ search: { predicate, among }, array, collection }: Lookup): ts.Node[] {
  if (collection === 'Set') return [];
  const readsEnum = predicate && array.listing === 'keys' && among === 'values';
  return [withWrappers(array.call), ...(readsEnum ? [predicate.parameter, unwrap(predicate.subject)] : [])];
}

/** What the collection is made from. JavaScript has no type arguments, and widens its keys with a cast. */
export function listFor({ search, array, collection }: Lookup, keyType: KeyType): string {
  const { call, among, predicate } = search;
  const isCast = isJavaScript(call) && isWidened(keyType);
  const widen = (code: string, brackets = ''): string =>
    isCast ? `/** @type {${keyType}${brackets}} */ (${code})` : code;
  if (collection === 'Set') return widen(`Object.${among}(${unwrap(array.argument).getText()})`, '[]');
  const mapping = (parameters: string, key: string, result: string): string =>
    `${withWrappers(array.call).getText()}.map(${parameters} => [${widen(key)}, ${result}])`;
  const element = among === 'keys' ? 'key' : 'value';
  if (!predicate) return mapping(`(${element}, index)`, element, 'index');
  if (array.listing === among) return mapping(element, element, element);
  if (array.listing === 'entries') return mapping('entry', `entry[${among === 'keys' ? 0 : 1}]`, 'entry');
  // The author's own `Color[key as keyof typeof Color]` is known to compile.
  const { parameter, subject } = predicate;
  const name = parameter.name.getText();
  return mapping(parameter.type ? `(${parameter.getText()})` : name, unwrap(subject).getText(), name);
}

export function resultTypeOf(project: Project, { search, array }: Lookup): string | undefined {
  return search.predicate ? castElementTypeOf(project, array) : 'number';
}

/** Such as `<string, Color>`. */
export function typeArgumentsFor(project: Project, lookup: Lookup, keyType: KeyType): string | undefined {
  const own = lookup.search.among === 'keys' ? 'string' : valueTypeOf(project, lookup.array);
  const key = isWidened(keyType) ? keyType : own;
  const types = lookup.collection === 'Set' ? [key] : [key, resultTypeOf(project, lookup)];
  return types.includes(undefined) ? undefined : `<${types.join(', ')}>`;
}

/** A yes or no with the parentheses and the `!` around it that a call has no need of. */
function simplified(test: ts.Node, isPositive: boolean): { at: ts.Node; not: string } {
  const bindsLoosely = (group: ts.Node): boolean =>
    takesAnyExpression(group) ||
    isNot(group.parent) ||
    isAndOr(group.parent) ||
    ts.isConditionalExpression(group.parent);
  let at = test;
  while (ts.isParenthesizedExpression(at.parent) && !castType(at.parent) && bindsLoosely(at.parent)) at = at.parent;
  if (isPositive) return { at, not: '' };
  return isNot(at.parent) ? { at: at.parent, not: '' } : { at, not: '!' };
}

function argumentText(needle: ts.Expression): string {
  if (isJavaScript(needle)) return castType(needle) ? needle.getFullText().trim() : needle.getText();
  return (ts.isParenthesizedExpression(needle) ? needle.expression : needle).getText();
}

/** How a search asks its collection for a needle, which may be its own without the casts. */
export function rewriteOf(search: Search, needle: ts.Expression): Pick<Hoist, 'at' | 'rewrite' | 'keptCall'> {
  const { call, method, predicate } = search;
  const asking = (at: ts.Node, before: string, ask: string, suffix = ''): ReturnType<typeof rewriteOf> =>
    predicate || needle !== search.needle
      ? { at, rewrite: cache => `${before}${cache}.${ask}(${argumentText(needle)})${suffix}` }
      : { at, rewrite: cache => `${before}${cache}.${ask}`, keptCall: { call, suffix } };
  if (method === 'find') return asking(call, '', 'get');
  const presence = method === 'indexOf' ? presenceTest(call) : { test: call, isPositive: true };
  if (!presence)
    return takesAnyExpression(call) ? asking(call, '', 'get', ' ?? -1') : asking(call, '(', 'get', ' ?? -1)');
  const { at, not } = simplified(presence.test, presence.isPositive);
  return asking(at, not, 'has');
}
