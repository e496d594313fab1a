// Gathers the constraints on one member of a union.
import { intersectionConstituents } from 'ts-api-utils';
import type ts from 'typescript';
import { isMarkType } from '../../../contracts/marks.js';
import type { Part, Size } from '../../../contracts/model.js';
import { applyConstraints } from '../../../contracts/tag-application.js';
import { placeOfType, plainPlace } from '../../../contracts/type-places.js';
import type { Alternative, Limit } from './alternative.js';
import type { Reader } from './reader.js';
import { isSchemaTag } from './schema-tags.js';

/** The constraints on one part of a type: those that are written, and its markers where the syntax did not show them. */
export function constraintsOn({ project }: Reader, part: ts.Type, alternative: Alternative): readonly Limit[] {
  if (alternative.marked || !intersectionConstituents(part).some(isMarkType)) return alternative.constraints;
  return [...placeOfType(project, part).flatMap(({ constraints }) => constraints), ...alternative.constraints];
}

/** A value of one base type under the constraints that apply to it, merged as the rules merge them. */
export function partUnder({ project }: Reader, base: Part['base'], limits: readonly Limit[]): Part {
  const constraints = limits.flatMap(limit => (isSchemaTag(limit) ? [] : [limit]));
  if (constraints.length === 0) return { base, constraints };
  const [part] = applyConstraints(project, plainPlace(base, { element: plainPlace('other') }), constraints);
  return part ?? { base, constraints: [] };
}

export function sizesOf({ constraints }: Part): Size[] {
  return constraints.filter(constraint => constraint.kind === 'size');
}

/** On a collection, a size is about the collection and every other constraint about its elements. */
export function forElements(constraints: readonly Limit[]): Limit[] {
  return constraints.filter(({ kind }) => kind !== 'size');
}
