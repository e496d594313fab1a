// Chooses the key type that a `Set` or a `Map` needs in order to accept the searched value.
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Project } from '../../../project/project.js';
import { perObject } from '../../../syntax/node-cache.js';
import { isJavaScript, isWrapper, unwrap, withWrappers } from '../../../syntax/wrappers.js';
import type { DirectArray } from '../enum-arrays.js';
import type { Search } from '../searches.js';
import { isTypeChecked } from './typing.js';

/**
 * The key type that a lookup needs in order to accept its needle: the enum's own (`inferred`), or a wider one.
 * A search that is a type error needs `rejecting`, since a `@ts-expect-error` may rely on the error.
 */
export type KeyType = 'rejecting' | 'inferred' | 'string' | 'number' | 'unknown';

/** Whether the key type has to be written out. */
export function isWidened(keyType: KeyType): boolean {
  return keyType !== 'rejecting' && keyType !== 'inferred';
}

export function keyTypeFor(project: Project, search: Search, array: DirectArray, collection: 'Set' | 'Map'): KeyType {
  if (!isTypeChecked(project, search.call)) return 'inferred';
  const { checker } = project;
  const needle = checker.getTypeAtLocation(search.needle);
  const parameter = search.predicate ? undefined : checker.getResolvedSignature(search.call)?.parameters[0];
  if (parameter && !checker.isTypeAssignableTo(needle, checker.getTypeOfSymbol(parameter))) return 'rejecting';
  const toHold = (type: ts.Type): KeyType => {
    // typescript-eslint reports an `any` that goes to a narrower parameter.
    if (type.flags & ts.TypeFlags.Any) return 'unknown';
    if (search.among === 'keys') return partsOf(checker, type).every(isString) ? 'inferred' : 'unknown';
    return valueKeyTypes(checker)(checker.getTypeAtLocation(unwrap(array.argument)))(type);
  };
  if (collection === 'Set') return toHold(needle);

  // A `Map` is made from the author's own expressions, whose casts may give its keys another type.
  const { predicate } = search;
  const list = checker.getTypeAtLocation(withWrappers(array.call));
  const held = predicate ? checker.getTypeAtLocation(unwrap(predicate.subject)) : list.getNumberIndexType();
  if (!held) return 'unknown';
  const isCast =
    withWrappers(array.call) !== array.call || array.call.typeArguments !== undefined || isWrapper(array.argument);
  const needed = isCast || array.listing === 'keys' ? wider(toHold(needle), toHold(held)) : toHold(needle);
  if (needed !== 'inferred' || checker.isTypeAssignableTo(needle, held)) return needed;
  return baseOf([needle, held].flatMap(type => partsOf(checker, type)));
}

/** Whether a collection with these keys takes the needle without its casts, which typescript-eslint would then report. */
export function takesBareNeedle({ checker }: Project, { needle, among }: Search, keys: KeyType | ts.Type): boolean {
  if (isJavaScript(needle) || needle === unwrap(needle) || keys === 'rejecting') return false;
  if (keys === 'unknown') return true;
  const bare = checker.getTypeAtLocation(unwrap(needle));
  if (bare.flags & ts.TypeFlags.Any) return false;
  if (typeof keys !== 'string') return checker.isTypeAssignableTo(bare, keys);
  return baseOf(partsOf(checker, bare)) === (among === 'keys' ? 'string' : keys);
}

const valueKeyTypes = perObject((checker: ts.TypeChecker) =>
  perObject((enumType: ts.Type) => {
    const members = enumType.getProperties().map(member => checker.getTypeOfSymbol(member));
    // A member's type and the same type inside a union are two objects with one symbol.
    const own = new Set(members.map(type => type.getSymbol() ?? type));
    const isMember = (part: ts.Type): boolean =>
      (part.flags & ts.TypeFlags.EnumLiteral ? own.has(part.symbol) : own.has(part)) ||
      members.some(member => checker.isTypeAssignableTo(part, member));
    return perObject((needle: ts.Type): KeyType => {
      const parts = partsOf(checker, needle);
      if (parts.every(isMember)) return 'inferred';
      // A numeric enum has its names among its values.
      return baseOf([...parts, ...members, enumType.getNumberIndexType() ?? []].flat());
    });
  }),
);

function partsOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  return unionConstituents(checker.getBaseConstraintOfType(type) ?? type);
}

function isString(type: ts.Type): boolean {
  return (type.flags & ts.TypeFlags.StringLike) !== 0;
}

function baseOf(types: readonly ts.Type[]): 'string' | 'number' | 'unknown' {
  if (types.every(isString)) return 'string';
  return types.every(({ flags }) => flags & ts.TypeFlags.NumberLike) ? 'number' : 'unknown';
}

/** The type that serves both needs, so that searches of one enum share a lookup. */
export function wider(first: KeyType, second: KeyType): KeyType {
  if (isWidened(first) && isWidened(second)) return first === second ? first : 'unknown';
  return isWidened(first) || second === 'rejecting' ? first : second;
}
