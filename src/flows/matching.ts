/*
 * Matches two types part by part: properties, type arguments, parameters and results. `{ code: Status }` given for
 * `{ code: Op }` yields one pair, since the compiler takes any number for either.
 */
import { isTupleTypeReference, isTypeReference } from 'ts-api-utils';
import ts from 'typescript';
import { ANYTHING, awaitedPlace, elementPlace, hasUserConstraint } from '../contracts/model.js';
import { placeOf } from '../contracts/places.js';
import { CONTAINERS, placeOfType } from '../contracts/type-places.js';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { supertypesOf } from '../symbols/inheritance.js';
import { declarationOf } from '../symbols/names.js';
import { isPlatformDeclaration, isPlatformSymbol } from '../symbols/origins.js';
import { parametersOf } from '../syntax/declarations.js';
import { perObject } from '../syntax/node-cache.js';
import { instantiate, objectTypesOf, placeOfProperty, type FoundPlace } from '../values/places/property-places.js';
import type { PartStep } from '../values/verdicts/fault.js';

/** A part of the given type and the same part of the expected one, both with constraints of the user's. */
export interface Pair {
  readonly given: FoundPlace;
  readonly expected: FoundPlace;
  /** The way to the part, outermost first. */
  readonly path: readonly PartStep[];
}

/** One part of a type. Where several types share the part, only its place is known. */
interface Side {
  readonly found: FoundPlace;
  readonly type: ts.Type | undefined;
}

/** How many steps lead to the deepest part that is compared. A recursive generic type has no bottom. */
export const MAX_DEPTH = 4;

/** Whether values go from the expected type to the given one, as the arguments of a callback do. */
export function isReversed(path: readonly PartStep[]): boolean {
  return path.filter(({ kind }) => kind === 'parameter').length % 2 === 1;
}

const ELEMENT: PartStep = { kind: 'element' };

function contentsOf({ place, instantiated }: FoundPlace): FoundPlace {
  const isPromise = place.some(({ base }) => base === 'promise');
  return { place: isPromise ? awaitedPlace(place) : elementPlace(place), instantiated };
}

/** Two places, and what their collections hold. */
function placePairs(given: FoundPlace, expected: FoundPlace, path: readonly PartStep[]): Pair[] {
  if (given.place === expected.place || !hasUserConstraint(given.place) || !hasUserConstraint(expected.place))
    return [];
  return [{ given, expected, path }, ...placePairs(contentsOf(given), contentsOf(expected), [...path, ELEMENT])];
}

function sidePairs(project: Project, step: PartStep, given: Side, expected: Side, depth: number): Pair[] {
  const inner = given.type && expected.type ? pairsOf(project, given.type, [expected.type], depth - 1) : [];
  const nested = inner.map(pair => ({ ...pair, path: [step, ...pair.path] }));
  return [...placePairs(given.found, expected.found, [step]), ...nested];
}

function declaredSide(project: Project, declaration: ts.Node | undefined, type: ts.Type | undefined): Side {
  return { found: instantiate(project, declaration ? placeOf(project, declaration) : ANYTHING, () => type), type };
}

function argumentSide(project: Project, type: ts.Type | undefined): Side {
  return { found: { place: placeOfType(project, type), instantiated: true }, type };
}

/** What a signature takes at each position. A rest parameter counts where it is a tuple, as a typed emitter's is. */
function parameterSides(project: Project, { parameters }: ts.Signature): Side[] {
  const { checker } = project;
  return parameters.flatMap(parameter => {
    const declaration = declarationOf(parameter);
    const type = checker.getTypeOfSymbol(parameter);
    if (!declaration || !ts.isParameter(declaration) || !declaration.dotDotDotToken)
      return [declaredSide(project, declaration, type)];
    const items = isTupleTypeReference(type) ? checker.getTypeArguments(type).slice(0, type.target.fixedLength) : [];
    return items.map(item => argumentSide(project, item));
  });
}

function signaturePairs(project: Project, given: ts.Signature, expected: ts.Signature, depth: number): Pair[] {
  const offered = parameterSides(project, expected);
  const parameters = parameterSides(project, given).flatMap((side, index) => {
    const other = offered[index];
    const step: PartStep = {
      kind: 'parameter',
      index,
      given: given.declaration && parametersOf(given.declaration)[index],
      expected: expected.declaration && parametersOf(expected.declaration)[index],
    };
    return other ? sidePairs(project, step, side, other, depth) : [];
  });
  const resultOf = (signature: ts.Signature): Side =>
    declaredSide(project, signature.declaration, signature.getReturnType());
  const isResultUsed = !(expected.getReturnType().flags & (ts.TypeFlags.Void | ts.TypeFlags.Any));
  const results = isResultUsed
    ? sidePairs(project, { kind: 'result' }, resultOf(given), resultOf(expected), depth)
    : [];
  return [...parameters, ...results];
}

function propertySide(project: Project, owners: readonly ts.Type[], name: string, access: 'read' | 'write'): Side {
  const property = owners.length === 1 ? owners[0]?.getProperty(name) : undefined;
  const type = property && project.checker.getTypeOfSymbol(property);
  return { found: placeOfProperty(project, owners, name, access), type };
}

/** The pairs in one property. A member of a union that lacks the property may be the one that is meant. */
export function propertyPairs(
  project: Project,
  given: readonly ts.Type[],
  expected: readonly ts.Type[],
  name: string,
  depth = MAX_DEPTH,
): Pair[] {
  const properties = [...given, ...expected].map(type => type.getProperty(name));
  const [own] = properties;
  if (properties.includes(undefined) || properties.every(property => property === own)) return [];
  if (isPlatformDeclaration(project, declarationOf(own))) return [];
  const read = propertySide(project, given, name, 'read');
  return sidePairs(project, { kind: 'property', name }, read, propertySide(project, expected, name, 'write'), depth);
}

/** What two generic types of the standard library must share for their type arguments to correspond. */
function familyOf(project: Project, type: ts.TypeReference): unknown {
  if (isTupleTypeReference(type)) return type.target.fixedLength;
  const name = isPlatformSymbol(project, type.getSymbol()) ? type.symbol.name : '';
  return CONTAINERS.get(name) ?? (/^(Readonly)?Map$/.test(name) ? 'map' : type.target);
}

/** `undefined` unless the two are uses of one generic type, whose members then differ in its arguments alone. */
function typeArgumentPairs(project: Project, given: ts.Type, expected: ts.Type, depth: number): Pair[] | undefined {
  if (!isTypeReference(given) || !isTypeReference(expected)) return undefined;
  const family = familyOf(project, given);
  if (family !== familyOf(project, expected)) return undefined;
  const others = project.checker.getTypeArguments(expected);
  const count = given.target.typeParameters?.length;
  const isContainer = family === 'collection' || family === 'promise';
  return project.checker
    .getTypeArguments(given)
    .slice(0, isContainer ? 1 : count)
    .flatMap((type, index) => {
      // A container's numbers and strings are part of its own place.
      if (isContainer || typeof family === 'number') {
        const holding = (held: ts.Type | undefined): Side => declaredSide(project, undefined, held);
        return sidePairs(project, ELEMENT, holding(type), holding(others[index]), depth);
      }
      const step: PartStep = { kind: 'typeArgument', index };
      return sidePairs(project, step, argumentSide(project, type), argumentSide(project, others[index]), depth);
    });
}

/** A class is matched with what it extends or implements where it is declared, and not again at each use. */
function isDeclaredSubtype(project: Project, given: ts.Type, expected: ts.Type): boolean {
  const own = declarationOf(given.getSymbol());
  const base = expected.isClassOrInterface() && !expected.typeParameters ? declarationOf(expected.symbol) : undefined;
  return own !== undefined && base !== undefined && supertypesOf(project, own).includes(base);
}

function indexPairs(project: Project, given: ts.Type, expected: ts.Type, depth: number): Pair[] {
  const sideOf = (owner: ts.Type): Side => ({
    found: placeOfProperty(project, [owner], undefined, 'read'),
    type: owner.getStringIndexType() ?? owner.getNumberIndexType(),
  });
  const isRecord = (type: ts.Type): boolean => project.checker.getIndexInfosOfType(type).length > 0;
  return isRecord(expected) && isRecord(given)
    ? sidePairs(project, ELEMENT, sideOf(given), sideOf(expected), depth)
    : [];
}

function memberPairs(project: Project, given: readonly ts.Type[], expected: readonly ts.Type[], depth: number): Pair[] {
  const names = (expected[0]?.getProperties() ?? []).map(({ name }) => name);
  return names.flatMap(name => propertyPairs(project, given, expected, name, depth));
}

function singlePairs(project: Project, given: ts.Type, expected: ts.Type, depth: number): readonly Pair[] {
  if (isDeclaredSubtype(project, given, expected)) return [];
  const byArguments = typeArgumentPairs(project, given, expected, depth);
  if (byArguments) return byArguments;
  const [wanted, ...wantedOverloads] = expected.getCallSignatures();
  const [offered, ...offeredOverloads] = wanted ? given.getCallSignatures() : [];
  const isOneSignature = wanted && offered && wantedOverloads.length + offeredOverloads.length === 0;
  return [
    ...(isOneSignature ? signaturePairs(project, offered, wanted, depth) : []),
    ...memberPairs(project, [given], [expected], depth),
    ...indexPairs(project, given, expected, depth),
  ];
}

/** A program gives one type for another many times over. Each depth has its own answers, so none depends on the order. */
const knownPairs = oncePerProject((project, depth: number) =>
  perObject((given: ts.Type) => perObject((expected: ts.Type) => singlePairs(project, given, expected, depth))),
);

/** Whether a type has parts. A marker or a brand on a number does not give it any, and a module is no written type. */
function isObject(type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.every(isObject);
  return (type.flags & ts.TypeFlags.Object) !== 0 && !((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Module);
}

export function objectsIn(project: Project, type: ts.Type): ts.Type[] {
  const isGeneric = (type.flags & ts.TypeFlags.TypeParameter) !== 0;
  return objectTypesOf(project, isGeneric ? type.getConstraint() : type).filter(isObject);
}

function mayBeOf(given: ts.Type, expected: ts.Type): boolean {
  const isMet = ({ flags, name }: ts.Symbol): boolean =>
    (flags & ts.SymbolFlags.Optional) !== 0 || name.startsWith('__@') || given.getProperty(name) !== undefined;
  if (expected.getCallSignatures().length > 0 && given.getCallSignatures().length === 0) return false;
  return expected.getProperties().every(isMet);
}

/** The members of a union that a value can be meant for. An `async` function may return `T`, `Promise<T>` or `PromiseLike<T>`. */
function candidatesFor(project: Project, given: readonly ts.Type[], expected: readonly ts.Type[]): ts.Type[] {
  const possible = expected.filter(type => given.some(one => mayBeOf(one, type)));
  const isPromise = (type: ts.Type): boolean => isTypeReference(type) && familyOf(project, type) === 'promise';
  const awaited = new Set(possible.map(type => (isPromise(type) ? project.checker.getAwaitedType(type) : type)));
  return awaited.size === 1 ? possible.slice(0, 1) : possible;
}

/** The constrained parts that a given type has in common with any of some expected ones. */
export function pairsOf(
  project: Project,
  givenType: ts.Type,
  expectedTypes: readonly ts.Type[],
  depth = MAX_DEPTH,
): readonly Pair[] {
  if (depth === 0 || expectedTypes.includes(givenType)) return [];
  const given = objectsIn(project, givenType);
  const all = expectedTypes.flatMap(type => objectTypesOf(project, type)).filter(isObject);
  const [first] = given;
  if (!first || given.some(type => all.includes(type))) return [];
  const expected = all.length > 1 ? candidatesFor(project, given, all) : all;
  const [wanted] = expected;
  if (!wanted) return [];
  const isSingle = given.length === 1 && expected.length === 1;
  return isSingle ? knownPairs(project, depth)(first)(wanted) : memberPairs(project, given, expected, depth);
}
