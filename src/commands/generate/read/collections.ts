// Reads arrays, tuples and their intersections.
import { intersectionConstituents, isTupleTypeReference, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { valueOfType } from '../../../constants/literals.js';
import { createSize } from '../../../contracts/constraints.js';
import { isMarkType } from '../../../contracts/marks.js';
import { USER, type Size } from '../../../contracts/model.js';
import { keyword, type Shape } from '../shape.js';
import { unionOf } from '../union.js';
import { constrained, UNWRITTEN, type Alternative } from './alternative.js';
import { inside } from './contents.js';
import { isOptional } from './fields.js';
import { constraintsOn, forElements, partUnder, sizesOf } from './limits.js';
import { scalarOf } from './matching.js';
import { refuse, type Reader, type Site } from './reader.js';
import { isBranded } from './scalars.js';
import { readType } from './types.js';

function isList({ project: { checker } }: Reader, type: ts.Type): boolean {
  if (checker.isArrayType(type) || checker.isTupleType(type)) return true;
  const declared = type.getSymbol() && checker.getDeclaredTypeOfSymbol(type.symbol);
  const [base] = declared?.isClassOrInterface() && !declared.isClass() ? checker.getBaseTypes(declared) : [];
  return base !== undefined && checker.isArrayType(base) && base.getProperties().length === type.getProperties().length;
}

/** The array or tuple that a type is, without its markers and brands. `interface List extends Array<T> {}` is one. */
export function listIn(reader: Reader, type: ts.Type): ts.Type | undefined {
  const lists = intersectionConstituents(type).filter(piece => isList(reader, piece));
  return lists.find(isTupleTypeReference) ?? lists[0];
}

/** What each list of an intersection holds at a position. `any` and `unknown` count only where there is nothing else. */
function itemTypesOf({ project }: Reader, lists: readonly ts.Type[], index: number | undefined): ts.Type[] {
  const all = lists.flatMap(list => {
    const isTuple = index !== undefined && isTupleTypeReference(list);
    return (isTuple ? project.checker.getTypeArguments(list)[index] : list.getNumberIndexType()) ?? [];
  });
  const known = all.filter(({ flags }) => !(flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)));
  return known.length > 0 ? [...new Set(known)] : all.slice(0, 1);
}

/** The checker intersects the elements of arrays, and not those of tuples. Of scalars, the narrowest will do. */
function commonTypeOf(
  { project: { checker } }: Reader,
  types: readonly ts.Type[],
  intersected: ts.Type | undefined,
): ts.Type | undefined {
  if (types.length === 1) return types[0];
  if (intersected && !(intersected.flags & ts.TypeFlags.Any)) return intersected;
  if (!types.flatMap(unionConstituents).every(scalarOf)) return undefined;
  return types.find(type => types.every(other => checker.isTypeAssignableTo(type, other)));
}

/** The sizes that `T[] & { 0: T }` and `T[] & { length: 2 }` state. */
function sizesBeside({ project }: Reader, pieces: readonly ts.Type[]): Size[] {
  const required = pieces.flatMap(piece => piece.getProperties()).filter(property => !isOptional(property));
  return required.flatMap(property => {
    if (/^\d+$/.test(property.name)) return createSize('items', USER, { min: Number(property.name) + 1 });
    const length = property.name === 'length' ? valueOfType(project.checker.getTypeOfSymbol(property)) : undefined;
    const isLength = typeof length === 'number' && Number.isInteger(length) && length >= 0;
    return isLength ? createSize('items', USER, { min: length, max: length }) : [];
  });
}

const UNREADABLE =
  'is an intersection of a tuple and a list that differ, which one schema cannot check. Write one tuple';

export function readList(reader: Reader, whole: ts.Type, list: ts.Type, alternative: Alternative, site: Site): Shape {
  const pieces = intersectionConstituents(whole);
  const lists = pieces.filter(piece => isList(reader, piece));
  const others = pieces.filter(piece => !lists.includes(piece) && !isMarkType(piece));
  const constraints = constraintsOn(reader, whole, alternative);
  const sizes = sizesOf(partUnder(reader, 'collection', [...constraints, ...sizesBeside(reader, others)]));
  const read = (index: number | undefined): Shape => {
    const types = itemTypesOf(reader, lists, index);
    if (types.length === 0) return keyword('never');
    const type = commonTypeOf(reader, types, index === undefined ? whole.getNumberIndexType() : undefined);
    if (!type) return refuse(site, UNREADABLE);
    const written = inside(reader, alternative, index);
    const alternatives = constrained(written.length > 0 ? written : [UNWRITTEN], forElements(constraints));
    return readType(reader, type, alternatives, { ...site, label: `${site.label}[${index ?? ''}]` });
  };
  if (!isTupleTypeReference(list))
    return { kind: 'array', element: read(undefined), sizes, nominal: isBranded(whole, list) };

  const { elementFlags, fixedLength } = list.target;
  const layouts = new Set(lists.filter(isTupleTypeReference).map(({ target }) => target.elementFlags.join()));
  if (layouts.size > 1) return refuse(site, UNREADABLE);
  const shapes = elementFlags.map((flags, index) =>
    flags & ts.ElementFlags.Optional ? unionOf([read(index), keyword('undefined')]) : read(index),
  );
  const [rest, ...tail] = shapes.slice(fixedLength);
  const items = shapes.slice(0, fixedLength);
  // Zod's type for a tuple takes `[A | undefined]` for `[A?]`, and without `strictNullChecks` every item for optional.
  return { kind: 'tuple', items, rest, tail, sizes, nominal: true };
}
