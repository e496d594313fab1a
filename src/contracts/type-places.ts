import { isTupleTypeReference } from 'ts-api-utils';
import ts from 'typescript';
import { valueOfType } from '../constants/literals.js';
import { oncePerProject, perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isPlatformSymbol } from '../symbols/origins.js';
import { aliasOf } from '../symbols/written-types.js';
import { addTo } from '../syntax/lists.js';
import { perObject } from '../syntax/node-cache.js';
import { statedAt, withConstraint } from './constraints.js';
import { readMarkType } from './markers.js';
import { isMarkType, markOf } from './marks.js';
import {
  ANYTHING,
  isConstrained,
  withoutLimits,
  type Constraint,
  type Part,
  type Place,
  type Typedef,
} from './model.js';
import { namedUnionsIn } from './named-unions.js';
import { placeOfAlias } from './written-places.js';
import { memberIndexOf, typedefFilesOf, typedefsIn } from './typedef-lists.js';

const partCountOf: (place: Place) => number = perObject((place: Place) =>
  place.reduce(
    (sum, { element = [], items = [] }) =>
      [element, ...items].reduce((count, inner) => count + partCountOf(inner), sum + 1),
    0,
  ),
);

/** Containers of containers share their parts, so their number can double at each step. Past this, nothing is read. */
const MAX_PARTS = 2000;

export function plainPlace(base: Part['base'], extra?: Partial<Part>): Place {
  const place = [{ base, constraints: [], ...extra }];
  return (extra?.element ?? extra?.items) && partCountOf(place) > MAX_PARTS ? [{ base, constraints: [] }] : place;
}

/** Generic types of the standard library whose first type argument is what they hold. */
export const CONTAINERS = new Map<string, Part['base']>([
  ...['Array', 'ReadonlyArray', 'Set', 'ReadonlySet', 'ArrayLike', 'ConcatArray']
    .concat(
      ['Iterable', 'Iterator', 'IterableIterator', 'IteratorObject', 'Generator'].flatMap(name => [
        name,
        `Async${name}`,
      ]),
    )
    .map(name => [name, 'collection'] as const),
  ['Promise', 'promise'],
  ['PromiseLike', 'promise'],
]);

/** A union past this size, such as all the names of CSS properties, is read as its base types. */
const MAX_UNION = 256;

const SCALAR_FLAGS = [
  [ts.TypeFlags.NumberLike, 'number'],
  [ts.TypeFlags.BigIntLike, 'bigint'],
  [ts.TypeFlags.StringLike, 'string'],
] as const;

/** Reads the checker's type. Markers survive in it, and so do the tags on the alias of a union. */
export function placeOfType(project: Project, type: ts.Type | undefined, nesting = 0): Place {
  return (type && READERS_BY_NESTING[nesting]?.(project, type)) ?? ANYTHING;
}

/** Containers of containers are read this deep, since a recursive generic type has no bottom. */
const READERS_BY_NESTING = Array.from({ length: 7 }, (_, nesting) =>
  perProject((project, type: ts.Type) => readType(project, type, nesting), ANYTHING),
);

function readType(project: Project, type: ts.Type, nesting: number): Place {
  const { flags } = type;
  if (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive)) return ANYTHING;
  if (flags & (ts.TypeFlags.VoidLike | ts.TypeFlags.Null | ts.TypeFlags.Never)) return [];
  if (type.isUnion()) return placeOfUnion(project, type, nesting);
  if (type.isIntersection()) return placeOfIntersection(project, type, nesting);
  const scalar = SCALAR_FLAGS.find(([flag]) => flags & flag)?.[1];
  if (scalar) return plainPlace(scalar, { literal: valueOfType(type) });
  if (flags & ts.TypeFlags.Instantiable) return plainPlace('generic');
  return flags & ts.TypeFlags.Object ? placeOfObject(project, type, nesting + 1) : plainPlace('other');
}

/** Reads the members of a union one by one, whichever aliases they came from. */
export function placeOfMembers(project: Project, members: readonly ts.Type[], nesting = 0): Place {
  const { checker } = project;
  const types =
    members.length > MAX_UNION ? new Set(members.map(part => checker.getBaseTypeOfLiteralType(part))) : members;
  return [...types].flatMap(part => (part.isUnion() ? ANYTHING : placeOfType(project, part, nesting)));
}

function placeOfUnion(project: Project, type: ts.UnionType, nesting: number): Place {
  const named = namedUnionsIn(project, type).filter(({ alias }) => isConstrained(placeOfAlias(project, alias)));
  const covered = new Set(named.flatMap(({ types }) => types));
  const others = placeOfMembers(
    project,
    type.types.filter(part => !covered.has(part)),
    nesting,
  );
  const [only] = named;
  if (only && named.length === 1 && others.length === 0) return placeOfAlias(project, only.alias);
  return [...named.flatMap(({ alias }) => placeOfAlias(project, alias)), ...others];
}

function placeOfObject(project: Project, type: ts.Type, nesting: number): Place {
  const nested = (inner: ts.Type | undefined): Place => placeOfType(project, inner, nesting);
  const { checker } = project;
  if (isTupleTypeReference(type)) {
    const { fixedLength, elementFlags } = type.target;
    const places = checker.getTypeArguments(type).slice(0, elementFlags.length).map(nested);
    const rest = places.slice(fixedLength).flat();
    return plainPlace('collection', {
      items: places.slice(0, fixedLength),
      element: rest.length > 0 ? rest : undefined,
    });
  }
  const symbol = type.getSymbol();
  const container = CONTAINERS.get(symbol?.name ?? '');
  if (container && isPlatformSymbol(project, symbol)) {
    return plainPlace(container, { element: nested(checker.getTypeArguments(type as ts.TypeReference)[0]) });
  }
  if (type.getProperty('length') ?? type.getProperty('size')) {
    const indexed = type.getNumberIndexType();
    return plainPlace('collection', { element: indexed ? nested(indexed) : plainPlace('other') });
  }
  if (type.getProperties().length > 0 || type.getCallSignatures().length > 0) return plainPlace('other');
  const [index] = checker.getIndexInfosOfType(type);
  // A marker in a record is found through its index signature, which knows whether the type was written.
  return index ? plainPlace('record', { element: withoutLimits(nested(index.type)) }) : ANYTHING;
}

function placeOfIntersection(project: Project, type: ts.IntersectionType, nesting: number): Place {
  const bases = type.types.filter(part => !isMarkType(part)).map(part => placeOfType(project, part, nesting));
  const constraints = type.types.flatMap(part =>
    isMarkType(part) ? (constraintOfMark(project, type, part) ?? []) : [],
  );
  return withBrandOf(type, constrain(intersectPlaces(bases), constraints));
}

/** Marks the place of an intersection that only a cast can get into. */
export function withBrandOf(type: ts.Type, place: Place): Place {
  const isRequired = ({ flags }: ts.Symbol): boolean => !(flags & ts.SymbolFlags.Optional);
  const isBrand = (part: ts.Type): boolean =>
    !!(part.flags & ts.TypeFlags.Object) && part.getProperties().some(isRequired);
  return type.isIntersection() && type.types.some(isBrand) ? place.map(part => ({ ...part, isBranded: true })) : place;
}

export function constrain(place: Place, constraints: readonly Constraint[]): Place {
  if (constraints.length === 0) return place;
  return place.map(part => ({ ...part, constraints: constraints.reduce(withConstraint, part.constraints) }));
}

const VAGUE: readonly Part['base'][] = ['any', 'generic', 'object', 'record', 'other'];

/** `Alpha & Brand` holds what `Alpha` does, and `Mode & IntRange<5>` has the constraints of both. */
export function intersectPlaces(places: readonly Place[]): Place {
  const concrete = places.filter(place => place.some(part => !VAGUE.includes(part.base)));
  const [first = places.find(place => place !== ANYTHING) ?? ANYTHING, ...others] = concrete;
  return others.reduce<Place>(
    (place, other) => (other.length === 1 ? constrain(place, other[0]?.constraints ?? []) : place),
    first,
  );
}

/** A file's typedefs by the type that the checker makes of them. Those with equal values may share one. */
const typedefsByType = oncePerProject((project, file: ts.SourceFile) => {
  const byType = new Map<ts.Type, Typedef[]>();
  for (const written of typedefsIn(project, file)) {
    const type = 'marker' in written ? project.checker.getTypeFromTypeNode(written.marker) : undefined;
    for (const key of type?.isIntersection() ? [type, ...type.types.filter(isMarkType)] : []) {
      addTo(byType, key, written.typedef);
    }
  }
  return byType;
});

function haveSameMembers(a: Typedef, b: Typedef): boolean {
  const first = memberIndexOf(a).byRoot;
  const second = memberIndexOf(b).byRoot;
  return (
    a.members.length === b.members.length &&
    first.size === second.size &&
    [...first.keys()].every(root => second.has(root))
  );
}

/** A typedef's names are only in its syntax. If that cannot be told from the type, its members are mere values. */
function constraintOfMark(project: Project, whole: ts.Type, mark: ts.TypeReference): Constraint | undefined {
  if (!markOf(project, mark)?.marker.endsWith('Def')) {
    const constraint = readMarkType(project, mark);
    const alias = whole.aliasTypeArguments ? undefined : aliasOf(whole.aliasSymbol);
    return constraint && alias ? statedAt(constraint, alias) : constraint;
  }
  const writtenAs = (type: ts.Type, files: readonly ts.SourceFile[]): Typedef[] =>
    files.flatMap(file => typedefsByType(project, file).get(type) ?? []);
  // An alias leads straight to the syntax. Only a marker written inline needs a search.
  const aliased = writtenAs(
    whole,
    whole.aliasSymbol?.declarations?.map(declaration => declaration.getSourceFile()) ?? [],
  );
  const [first, ...others] = aliased.length > 0 ? aliased : writtenAs(mark, typedefFilesOf(project));
  return first && others.every(other => haveSameMembers(first, other)) ? first : readMarkType(project, mark);
}
