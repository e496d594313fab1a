import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { inventoryOf } from '../../contracts/inventory.js';
import { typesMappedOnto } from '../../contracts/mapped-types.js';
import { ANYTHING, isConstrained, isGeneric, type Place } from '../../contracts/model.js';
import { placeOf } from '../../contracts/places.js';
import { placeOfType } from '../../contracts/type-places.js';
import { placeOfTypeNode } from '../../contracts/written-places.js';
import type { Project } from '../../project/project.js';

/** A place, and whether its constraints came in through type arguments, which may have been inferred. */
export interface FoundPlace {
  readonly place: Place;
  readonly instantiated: boolean;
}

export const NOT_FOUND: FoundPlace = { place: ANYTHING, instantiated: false };

/** Fills in a generic place from the checker's type. Where no constraint can survive that, it asks nothing. */
export function instantiate(project: Project, place: Place, typeOf: () => ts.Type | undefined): FoundPlace {
  const type = isGeneric(place) && inventoryOf(project).inTypes ? typeOf() : undefined;
  const filled = type && placeOfType(project, type);
  return filled && isConstrained(filled) ? { place: filled, instantiated: true } : { place, instantiated: false };
}

/** A place that came through type arguments counts only if those were written. */
export function ifWritten({ place, instantiated }: FoundPlace, isWritten: () => boolean): Place {
  return !instantiated || isWritten() ? place : ANYTHING;
}

export const GENERIC: Place = [{ base: 'generic', constraints: [] }];

function placeInType(
  project: Project,
  type: ts.Type,
  name: string | undefined,
  access: 'read' | 'write',
): FoundPlace | undefined {
  const { checker } = project;
  const property = name === undefined ? undefined : type.getProperty(name);
  if (!property) {
    const isWord = name !== undefined && Number.isNaN(Number(name));
    const index = checker
      .getIndexInfosOfType(type)
      .find(({ keyType }) => !isWord || keyType.flags & ts.TypeFlags.String);
    return (
      index && instantiate(project, index.declaration ? placeOf(project, index.declaration) : GENERIC, () => index.type)
    );
  }
  const isOtherAccessor = access === 'read' ? ts.isSetAccessor : ts.isGetAccessor;
  const added = typesMappedOnto(project, type, property);
  const all = added ? (property.declarations ?? []) : [];
  const declarations = (all.length > 1 ? all.filter(declaration => !isOtherAccessor(declaration)) : all).filter(
    declaration => !ts.isFunctionLike(declaration) || ts.isAccessor(declaration),
  );
  const places = declarations.map(declaration => placeOf(project, declaration));
  const declared = places.find(isConstrained) ?? places[0] ?? GENERIC;
  const place = added?.length ? [...declared, ...added.flatMap(node => placeOfTypeNode(project, node))] : declared;
  return instantiate(project, place, () => checker.getTypeOfSymbol(property));
}

/** The place of a property in any of some types. Without a name, it is that of their index signature. */
export function placeOfProperty(
  project: Project,
  owners: readonly ts.Type[],
  name: string | undefined,
  access: 'read' | 'write',
): FoundPlace {
  const found = owners.flatMap(
    owner => placeInType(project, project.checker.getApparentType(owner), name, access) ?? [],
  );
  if (found.length <= 1) return found[0] ?? NOT_FOUND;
  return {
    place: [...new Set(found.flatMap(({ place }) => place))],
    instantiated: found.some(({ instantiated }) => instantiated),
  };
}

export function objectTypesOf({ checker }: Project, type: ts.Type | undefined): ts.Type[] {
  return type ? unionConstituents(checker.getNonNullableType(type)) : [];
}
