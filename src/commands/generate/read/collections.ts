import { intersectionConstituents, isTupleTypeReference } from 'ts-api-utils';
import ts from 'typescript';
import { keyword, type Shape } from '../shape.js';
import { unionOf } from '../union.js';
import { constrained, UNWRITTEN, type Alternative, type Key } from './alternative.js';
import { inside } from './contents.js';
import { constraintsOn, forElements, partUnder, sizesOf } from './limits.js';
import type { Reader, Site } from './reader.js';
import { isBranded } from './scalars.js';
import { readType } from './types.js';

/** The array or tuple that a type is, without its markers and brands. `interface List extends Array<T> {}` is one. */
export function listIn(reader: Reader, type: ts.Type): ts.Type | undefined {
  const { checker } = reader.project;
  return intersectionConstituents(type).find(piece => {
    if (checker.isArrayType(piece) || checker.isTupleType(piece)) return true;
    const declared = piece.getSymbol() && checker.getDeclaredTypeOfSymbol(piece.symbol);
    const [base] = declared?.isClassOrInterface() && !declared.isClass() ? checker.getBaseTypes(declared) : [];
    return base && checker.isArrayType(base) && base.getProperties().length === piece.getProperties().length;
  });
}

export function readList(reader: Reader, whole: ts.Type, list: ts.Type, alternative: Alternative, site: Site): Shape {
  const { checker } = reader.project;
  const constraints = constraintsOn(reader, whole, alternative);
  const sizes = sizesOf(partUnder(reader, 'collection', constraints));
  const read = (type: ts.Type | undefined, key: Key): Shape => {
    const written = inside(reader, alternative, key);
    const alternatives = constrained(written.length > 0 ? written : [UNWRITTEN], forElements(constraints));
    const label = `${site.label}[${key ?? ''}]`;
    return type ? readType(reader, type, alternatives, { ...site, label }) : keyword('never');
  };
  if (!isTupleTypeReference(list))
    return {
      kind: 'array',
      element: read(list.getNumberIndexType(), undefined),
      sizes,
      nominal: isBranded(whole, list),
    };

  const { elementFlags, fixedLength } = list.target;
  const types = checker.getTypeArguments(list);
  const shapes = elementFlags.map((flags, index) => {
    const shape = read(types[index], index);
    return flags & ts.ElementFlags.Optional ? unionOf([shape, keyword('undefined')]) : shape;
  });
  const [rest, ...tail] = shapes.slice(fixedLength);
  const items = shapes.slice(0, fixedLength);
  // Zod's type for a tuple takes `[A | undefined]` for `[A?]`, and without `strictNullChecks` every item for optional.
  return { kind: 'tuple', items, rest, tail, sizes, nominal: true };
}
