import { isTupleTypeReference } from 'ts-api-utils';
import ts from 'typescript';
import { valueOfType } from '../constants/literals.js';
import {
  constraintOf,
  isConstrained,
  plausibleParts,
  type Constraint,
  type Part,
  type Place,
} from '../contracts/model.js';
import { unitOfPart } from '../contracts/units.js';
import type { Project } from '../project/project.js';
import { chosenSignatureOf } from '../symbols/callees.js';
import { presentParts } from '../symbols/checked-types.js';
import { isCall } from '../syntax/calls.js';
import { intervalOfRange } from './intervals.js';
import { ANY_LENGTH, exactLength, MAX_CARRIED, unknown, type BareValue, type Item, type Value } from './value.js';

/* The values that a constraint or a type promises, where nothing more is known. */

function valueOfConstraint(constraint: Constraint, part: Part, place: Place): BareValue | undefined {
  if (constraint.origin.reading === 'nothing') return undefined;
  switch (constraint.kind) {
    case 'typedef':
      return { kind: 'typedef', typedef: constraint, place, members: constraint.members };
    case 'range':
      // The catalog says what the platform allows, which is no promise that the user's value gets that far.
      return {
        kind: 'interval',
        interval: {
          ...intervalOfRange(constraint),
          certain: constraint.origin.reading === 'all',
          bigint: part.base === 'bigint',
        },
      };
    case 'resource':
      return { kind: 'resource', kinds: constraint.kinds, base: part.base };
    case 'nullness':
      return constraint.nullable ? { kind: 'nullable' } : undefined;
    case 'size':
    case 'unit':
      return undefined;
  }
}

function containerOf(part: Part, node: ts.Node): BareValue | undefined {
  const { base, items = [], element } = part;
  const size = constraintOf(part, 'size');
  if (base !== 'collection' && base !== 'promise' && (base !== 'string' || !size)) return undefined;
  const held: Item[] = [
    ...items.map((item, index) => ({ index, values: valuesOfPlace(item, node) })),
    ...(element ? [{ values: valuesOfPlace(element, node) }] : []),
  ];
  return { kind: 'container', base, lengths: size ?? ANY_LENGTH, counts: size?.counts ?? 'length', items: held };
}

/** What can be read from a place. */
export function valuesOfPlace(place: Place, node: ts.Node): Value[] {
  if (!isConstrained(place) || place.length > MAX_CARRIED) return unknown(node);
  const seen = new Set<unknown>();
  return plausibleParts(place).flatMap((part): Value[] => {
    if (part.literal !== undefined)
      return [{ kind: 'exact', value: part.literal, source: 'type', node, indirect: true }];
    // A tag on a union of literals stands on each of its parts.
    const constraints = part.constraints.filter(constraint => !seen.has(constraint) && seen.add(constraint));
    const held = [
      ...constraints.map(constraint => valueOfConstraint(constraint, part, place)),
      containerOf(part, node),
    ].flatMap(bare => bare ?? []);
    const unit = unitOfPart(part);
    if (held.length === 0 && constraints.length === part.constraints.length) return [{ kind: 'unknown', node, unit }];
    return held.map(bare => ({ ...bare, node, unit, indirect: true }));
  });
}

function valueOfLiteralType(type: ts.Type): BareValue {
  const value = valueOfType(type);
  if (value !== undefined) return { kind: 'exact', value, source: 'type' };
  if (!isTupleTypeReference(type)) return { kind: 'unknown' };
  const { minLength, fixedLength, elementFlags } = type.target;
  const lengths = { ...exactLength(minLength), max: elementFlags.length > fixedLength ? Infinity : fixedLength };
  return { kind: 'container', base: 'collection', lengths, counts: 'length', items: [] };
}

/** What the checker's type says: the members of a literal union, or the length of a tuple. */
export function valuesOfType(project: Project, node: ts.Expression): Value[] {
  const { checker } = project;
  // `clamp(100, 0, 9)` is inferred to give `100 | 0 | 9`, which nobody claimed.
  if (isCall(node) && !node.typeArguments && chosenSignatureOf(project, node)?.typeParameters) return unknown(node);
  const types = presentParts(checker.getTypeAtLocation(node));
  if (types.length > MAX_CARRIED || types.length === 0) return unknown(node);
  return types.map(type => ({ ...valueOfLiteralType(type), node, indirect: true }));
}
