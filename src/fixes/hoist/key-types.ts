import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { DirectArray } from '../../enums/enum-arrays.js';
import type { Search } from '../../enums/searches.js';
import { isJavaScript, unwrap } from '../../syntax/wrappers.js';

/**
 * The key type that a lookup needs in order to accept its needle: the enum's own (`inferred`), or a wider one.
 * A search that is a type error needs `rejecting`, since a `@ts-expect-error` may rely on the error.
 */
export type KeyType = 'rejecting' | 'inferred' | 'string' | 'unknown';

export function isTypeChecked(program: ts.Program, node: ts.Node): boolean {
  if (!isJavaScript(node)) return true;
  return program.getCompilerOptions().checkJs === true || node.getSourceFile().text.includes('@ts-check');
}

export function keyTypeFor(program: ts.Program, search: Search, { argument }: DirectArray): KeyType {
  if (!isTypeChecked(program, search.call)) return 'inferred';
  const checker = program.getTypeChecker();
  const needle = checker.getTypeAtLocation(search.needle);
  const parameter = search.predicate ? undefined : checker.getResolvedSignature(search.call)?.parameters[0];
  if (parameter && !checker.isTypeAssignableTo(needle, checker.getTypeOfSymbol(parameter))) return 'rejecting';
  const parts = unionConstituents(checker.getBaseConstraintOfType(needle) ?? needle);
  const isString = (type: ts.Type): boolean => (type.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.Any)) !== 0;
  if (search.among === 'keys') return parts.every(isString) ? 'inferred' : 'unknown';
  const members = checker
    .getTypeAtLocation(unwrap(argument))
    .getProperties()
    .map(member => checker.getTypeOfSymbol(member));
  // A member's type and the same type inside a union are two objects with one symbol.
  const own = new Set(members.map(type => (type.flags & ts.TypeFlags.EnumLiteral ? type.symbol : type)));
  const isMember = (part: ts.Type): boolean =>
    own.has(part.getSymbol() ?? part) || members.some(member => checker.isTypeAssignableTo(part, member));
  if (parts.every(isMember)) return 'inferred';
  return parts.every(isString) && members.every(isString) ? 'string' : 'unknown';
}

/** The type that serves both needs, so that searches of one enum share a lookup. */
export function wider(first: KeyType, second: KeyType): KeyType {
  const order: readonly KeyType[] = ['rejecting', 'inferred', 'string', 'unknown'];
  return order.indexOf(first) > order.indexOf(second) ? first : second;
}

/** A cast in the file's own language. */
export function cast(code: string, type: string, at: ts.Node): string {
  return isJavaScript(at) ? `/** @type {${type}} */ (${code})` : `${code} as ${type}`;
}
