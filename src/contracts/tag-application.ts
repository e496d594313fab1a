import type { Project } from '../project/project.js';
import { withConstraint } from './constraints.js';
import { ANYTHING, type Constraint, type Part, type Place } from './model.js';
import { placeOfType } from './type-places.js';

type Base = Part['base'];

function basesFor(constraint: Constraint): readonly Base[] {
  switch (constraint.kind) {
    case 'typedef':
      return constraint.base === 'string' ? ['string'] : ['number', 'bigint'];
    case 'range':
    case 'unit':
      return ['number', 'bigint'];
    case 'nullness':
      return ['number', 'bigint', 'string', 'collection', 'record', 'promise', 'other'];
    case 'resource':
      return ['number', 'string'];
    case 'size':
      return {
        length: ['string', 'collection', 'record'] as const,
        codePoints: ['string'] as const,
        items: ['collection', 'record'] as const,
      }[constraint.counts];
  }
}

/** What an untyped place can hold. The elements go one level deep, or applying a tag would never end. */
const SCALARS: Place = (['number', 'bigint', 'string'] as const).map(base => ({ base, constraints: [] }));
const UNTYPED: Place = [...SCALARS, { base: 'collection', constraints: [], element: SCALARS }];

function expand(project: Project, part: Part): Place {
  if (part.base === 'any' || part.base === 'generic') return UNTYPED;
  if (part.base !== 'object' || !part.node) return [part];
  return placeOfType(project, project.checker.getTypeFromTypeNode(part.node)).flatMap(inner => expand(project, inner));
}

/** The place with one more constraint, or `undefined` if no part of it can take that constraint. */
export function applyConstraint(project: Project, place: Place, constraint: Constraint): Place | undefined {
  const parts = place.flatMap(part => expand(project, part));
  const applied = parts.map(part => applyToPart(project, part, parts, constraint));
  return applied.some(Boolean) ? withoutRepeats(parts.map((part, index) => applied[index] ?? part)) : undefined;
}

/** A tag on a union of literals takes their place, and leaves many parts that say the same. */
function withoutRepeats(place: Place): Place {
  const repeats = (part: Part, previous: Part | undefined): boolean =>
    part.literalMatters === 'listed' &&
    previous?.literalMatters === 'listed' &&
    part.base === previous.base &&
    part.constraints.length === previous.constraints.length &&
    part.constraints.every((constraint, index) => constraint === previous.constraints[index]);
  return place.filter((part, index) => part.constraints.length === 0 || !repeats(part, place[index - 1]));
}

function applyToPart(project: Project, part: Part, siblings: Place, constraint: Constraint): Part | undefined {
  if (basesFor(constraint).includes(part.base)) {
    const { literal, ...rest } = part;
    const constrained = { ...rest, constraints: withConstraint(part.constraints, constraint) };
    if (literal === undefined) return constrained;
    // Beside its base type, as in `number | -1`, a literal is an exception that the author made on purpose.
    const isException = siblings.some(other => other.base === part.base && other.literal === undefined);
    return isException ? undefined : { ...constrained, literalMatters: 'listed' };
  }
  const holdsMany = part.base === 'collection' || part.base === 'record';
  const reachesElements = part.base === 'promise' || (holdsMany && constraint.kind !== 'size');
  if (!reachesElements) return undefined;
  const items = part.items?.map(item => applyConstraint(project, item, constraint));
  const element =
    part.items && !part.element ? undefined : applyConstraint(project, part.element ?? ANYTHING, constraint);
  if (!element && !items?.some(Boolean)) return undefined;
  return { ...part, element: element ?? part.element, items: part.items?.map((item, index) => items?.[index] ?? item) };
}

/** Applies each constraint where it can apply, and skips it elsewhere. */
export function applyConstraints(project: Project, place: Place, constraints: readonly Constraint[]): Place {
  return constraints.reduce((current, constraint) => applyConstraint(project, current, constraint) ?? current, place);
}
