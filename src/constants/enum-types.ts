import ts from 'typescript';
import type { Project } from '../project/project.js';
import { isPlatformSymbol } from '../symbols/origins.js';
import { expandOnce, expandType, symbolQueriedBy, typeArgumentsOf, type ScopedType } from '../symbols/written-types.js';
import { isNullishNode } from '../syntax/type-nodes.js';
import { enumerationOfSymbol, type Enumeration } from './enumerations.js';

/* Whether a written type stands for the keys or the values of an enum. */

/** What a written type, or an expression, holds of an enumeration. */
export interface EnumSide {
  readonly enumeration: Enumeration;
  readonly side: 'key' | 'value';
  readonly isList: boolean;
}

const MAX_STEPS = 32;

/** The `E` of `typeof E`. */
function queriedBy(project: Project, type: ScopedType): Enumeration | undefined {
  const { node } = expandType(project, type);
  return ts.isTypeQueryNode(node) ? enumerationOfSymbol(project, symbolQueriedBy(project, node)) : undefined;
}

/**
 * Reads `E`, `(typeof E)[keyof typeof E]`, `keyof typeof E` and arrays of those, through aliases and beside `null`.
 * The checker cannot tell: to it the values of a const object are just literals.
 */
export function enumSideOf(project: Project, type: ScopedType, steps = MAX_STEPS): EnumSide | undefined {
  if (steps === 0) return undefined;
  const { node } = type;
  const inner = (part: ts.TypeNode): ScopedType => ({ ...type, node: part });
  const read = (part: ScopedType | undefined): EnumSide | undefined => part && enumSideOf(project, part, steps - 1);
  const one = (side: EnumSide['side'], enumeration: Enumeration | undefined): EnumSide | undefined =>
    enumeration && { enumeration, side, isList: false };
  const listOf = (element: EnumSide | undefined): EnumSide | undefined =>
    element?.isList === false ? { ...element, isList: true } : undefined;

  if (ts.isArrayTypeNode(node)) return listOf(read(inner(node.elementType)));
  // `[E, ...E[]]` is how a list that is not empty is written.
  if (ts.isTupleTypeNode(node))
    return node.elements[0] && node.elements.some(ts.isRestTypeNode)
      ? listOf(read(inner(node.elements[0])))
      : undefined;
  if (ts.isUnionTypeNode(node)) {
    const [only, ...others] = node.types.filter(part => !isNullishNode(part));
    return only && others.length === 0 ? read(inner(only)) : undefined;
  }
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword)
    return one('key', queriedBy(project, inner(node.type)));
  if (ts.isIndexedAccessTypeNode(node)) {
    const key = read(inner(node.indexType));
    const isOwnKey = key?.side === 'key' && key.enumeration === queriedBy(project, inner(node.objectType));
    return isOwnKey ? { ...key, side: 'value' } : undefined;
  }
  const { symbol, next } = expandOnce(project, type);
  if (
    symbol?.declarations?.some(part => ts.isEnumDeclaration(part) || ts.isJSDocEnumTag(part) || ts.isIdentifier(part))
  )
    return one('value', enumerationOfSymbol(project, symbol));
  const isArray = /^(?:Readonly)?Array$/.test(symbol?.name ?? '') && isPlatformSymbol(project, symbol);
  return isArray ? listOf(read(typeArgumentsOf(type)[0])) : read(next);
}
