import ts from 'typescript';
import { perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isPlatformSymbol } from '../symbols/origins.js';
import {
  aliasOf,
  constraintOfParameter,
  enclosingAlias,
  expandOnce,
  isReference,
  typeArgumentsOf,
  type Alias,
  type Expansion,
  type ScopedType,
} from '../symbols/written-types.js';
import { writtenTypeOf } from '../syntax/declarations.js';
import { textOfName } from '../syntax/names.js';
import { isRestElement } from '../syntax/type-nodes.js';
import { annotationsOn } from './annotation.js';
import { statedAt } from './constraints.js';
import { typesMappedOnto } from './mapped-types.js';
import { readWrittenMarker, takesBaseType } from './markers.js';
import { markerNameOf } from './marks.js';
import { ANYTHING, elementPlace, isConstrained, isKind, type Place } from './model.js';
import { applyConstraints } from './tag-application.js';
import {
  constrain,
  CONTAINERS,
  intersectPlaces,
  placeOfMembers,
  placeOfType,
  plainPlace,
  withBrandOf,
} from './type-places.js';
import { impliedTypedefsOf } from './untagged-enums.js';
import { constraintsOf } from './value-tags.js';

/** Reads a type as it is written, since the checker erases an alias of `number` and with it the alias's tags. */
export const placeOfTypeNode: (project: Project, node: ts.TypeNode) => Place = perProject(
  (project, node: ts.TypeNode): Place => read(project, { node }, { steps: MAX_STEPS }),
  ANYTHING,
);

/** Generic aliases are expanded anew for each use and can recurse, so one written type gets a fixed allowance. */
const MAX_STEPS = 200;

interface Allowance {
  steps: number;
}

function read(project: Project, type: ScopedType, allowance: Allowance): Place {
  const { node } = type;
  const part = (inner: ts.TypeNode): Place => read(project, { ...type, node: inner }, allowance);
  const expansion = expandOnce(project, type);
  if (expansion.next && !expansion.alias)
    return !expansion.symbol || allowance.steps-- > 0 ? read(project, expansion.next, allowance) : ANYTHING;
  if (ts.isUnionTypeNode(node)) return simplify(node.types.flatMap(part));
  if (ts.isIntersectionTypeNode(node)) return readIntersection(project, node, node.types.map(part));
  if (ts.isArrayTypeNode(node)) return plainPlace('collection', { element: part(node.elementType) });
  if (ts.isJSDocVariadicType(node)) return plainPlace('collection', { element: part(node.type) });
  if (ts.isTupleTypeNode(node) && !node.elements.slice(0, -1).some(isRestElement)) return readTuple(node, part);
  const selected = ts.isIndexedAccessTypeNode(node) ? propertySelectedBy(project, node) : undefined;
  if (selected) return selected;
  if (isReference(node)) return readReference(project, type, expansion, allowance);
  if (ts.isFunctionTypeNode(node) || ts.isConstructorTypeNode(node)) return plainPlace('other');
  if (ts.isTypeLiteralNode(node) && node.members.length > 0) return plainPlace('object', { node });
  return computedPlace(project, type);
}

/** Asks the checker what a written type comes to. */
function computedPlace(project: Project, written: ScopedType): Place {
  const type = project.checker.getTypeFromTypeNode(written.node);
  // The checker names the body of an alias after that alias, which is what is being read.
  const alias = aliasOf(type.aliasSymbol);
  const isBody =
    alias !== undefined && alias === enclosingAlias(written.node) && writtenTypeOf(alias)?.end === written.node.end;
  const place = isBody && type.isUnion() ? placeOfMembers(project, type.types) : placeOfType(project, type);
  const isOfLiterals = type.isUnion() && type.types.every(part => part.isLiteral());
  return isOfLiterals ? applyConstraints(project, place, impliedTypedefsOf(project, written)) : place;
}

/** Unions of aliases of unions repeat their parts, and would double in size at each step. */
function simplify(place: Place): Place {
  return [...new Set(place)];
}

function readIntersection(project: Project, node: ts.IntersectionTypeNode, parts: readonly Place[]): Place {
  const place = intersectPlaces(parts);
  const isPlainScalar = place.some(
    ({ base, constraints }) => /^(number|string)$/.test(base) && constraints.length === 0,
  );
  return isPlainScalar ? withBrandOf(project.checker.getTypeFromTypeNode(node), place) : place;
}

function readTuple({ elements }: ts.TupleTypeNode, part: (node: ts.TypeNode) => Place): Place {
  const last = elements.at(-1);
  const rest =
    last && isRestElement(last) && (ts.isRestTypeNode(last) || ts.isNamedTupleMember(last)) ? last.type : undefined;
  if (!rest) return plainPlace('collection', { items: elements.map(part) });
  return plainPlace('collection', { items: elements.slice(0, -1).map(part), element: elementPlace(part(rest)) });
}

/** `Style['alpha']` has the tags of that property. */
function propertySelectedBy(project: Project, { objectType, indexType }: ts.IndexedAccessTypeNode): Place | undefined {
  const key = ts.isLiteralTypeNode(indexType) ? textOfName(indexType.literal) : undefined;
  const owner = project.checker.getTypeFromTypeNode(objectType);
  const property = key === undefined ? undefined : owner.getProperty(key);
  const isAsDeclared = property && typesMappedOnto(project, owner, property)?.length === 0;
  const [declaration, ...others] = (isAsDeclared ? property.declarations : undefined) ?? [];
  const type =
    declaration && others.length === 0 && !ts.isFunctionLike(declaration) ? writtenTypeOf(declaration) : undefined;
  if (!declaration || !type) return undefined;
  const place = withTagsOf(project, declaration, placeOfTypeNode(project, type));
  return isConstrained(place) ? place : undefined;
}

function readReference(
  project: Project,
  type: ScopedType,
  { symbol, alias, next }: Expansion,
  allowance: Allowance,
): Place {
  const { node } = type;
  const typeArguments = typeArgumentsOf(type);
  const first = (): Place => (typeArguments[0] ? read(project, typeArguments[0], allowance) : ANYTHING);

  const marker = markerNameOf(symbol);
  if (marker !== undefined) {
    const base = takesBaseType(marker)
      ? sizedOrPlain(project, first())
      : plainPlace(marker === 'StringDef' ? 'string' : 'number');
    const { meaning } = readWrittenMarker(project, marker, typeArguments);
    return constrain(base, meaning ? [statedAt(meaning, node)] : []);
  }

  if (symbol && isPlatformSymbol(project, symbol)) {
    const container = CONTAINERS.get(symbol.name);
    if (container) return plainPlace(container, { element: first() });
    if (symbol.name === 'Readonly' || symbol.name === 'NonNullable') return first();
    const entries = symbol.name === 'Record' && typeArguments[1] ? read(project, typeArguments[1], allowance) : [];
    if (isConstrained(entries)) return plainPlace('record', { element: entries });
    const whole = symbol.name === 'Partial' ? first() : [];
    if (whole.length === 1 && whole[0]?.base === 'record') return whole;
  }

  if (alias && !next?.bindings) return placeOfAlias(project, alias);
  if (alias && next && !isComputed(next.node))
    return allowance.steps-- > 0 ? withTagsOf(project, alias, read(project, next, allowance)) : ANYTHING;
  const onEnum =
    symbol?.declarations?.filter(ts.isEnumDeclaration).flatMap(declaration => annotationsOn(project, declaration)) ??
    [];
  const kinds = constraintsOf(project, onEnum).filter(isKind);
  if (kinds.length > 0)
    return applyConstraints(project, placeOfType(project, project.checker.getTypeFromTypeNode(node)), kinds);
  if (symbol && symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class)) return plainPlace('object', { node });
  const computed = computedPlace(project, type);
  return alias ? withTagsOf(project, alias, computed) : computed;
}

/** Whether only the checker can say what a use of a generic alias with this body comes to. */
function isComputed(body: ts.TypeNode): boolean {
  return ts.isConditionalTypeNode(body) || ts.isIndexedAccessTypeNode(body) || ts.isMappedTypeNode(body);
}

function sizedOrPlain(project: Project, place: Place): Place {
  return place.flatMap(part => {
    const type = part.node && project.checker.getTypeFromTypeNode(part.node);
    return type ? placeOfType(project, type) : [part];
  });
}

/** What an alias accepts before its own tags apply. */
export function placeOfAliasBody(project: Project, alias: Alias): Place {
  const body = writtenTypeOf(alias);
  return body ? placeOfTypeNode(project, body) : plainPlace('other');
}

function withTagsOf(project: Project, declaration: ts.Node, place: Place): Place {
  return applyConstraints(project, place, constraintsOf(project, annotationsOn(project, declaration)));
}

export const placeOfAlias: (project: Project, alias: Alias) => Place = perProject(
  (project, alias: Alias): Place => withTagsOf(project, alias, placeOfAliasBody(project, alias)),
  ANYTHING,
);

/** `T extends Alpha` is written, whatever is inferred for `T`. */
export function boundOf(project: Project, type: ts.TypeNode | undefined): Place {
  const bound = constraintOfParameter(project, type);
  // The argument's own type is what is inferred for `T`.
  return bound ? placeOfTypeNode(project, bound).map(part => ({ ...part, literalMatters: 'listed' })) : ANYTHING;
}
