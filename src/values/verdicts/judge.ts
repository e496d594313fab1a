import ts from 'typescript';
import type { Constant } from '../../constants/constant.js';
import { isSameValue } from '../../constants/primitive.js';
import {
  constraintOf,
  elementPlace,
  isConstrained,
  isKind,
  type Constraint,
  type Part,
  type Place,
} from '../../contracts/model.js';
import type { Project } from '../../project/project.js';
import { writtenTypeOf } from '../../syntax/declarations.js';
import { addTo } from '../../syntax/lists.js';
import { itemsIn } from '../containers.js';
import { point } from '../intervals.js';
import { loosen, writtenAt, type Value, type ValueOfKind } from '../value.js';
import type { Fault, PartFaults } from './fault.js';
import { fitOf, isInRange, otherScaleOf } from './ranges.js';
import { unitFaults } from './units.js';
import { fitsResource } from './resources.js';
import { canOverlap, lengthsOf } from './sizes.js';
import { acceptsMember, typedefFaults, valueOfMember } from './typedefs.js';

function isDeclaredNumber({ root }: Constant): boolean {
  return writtenTypeOf(root)?.kind === ts.SyntaxKind.NumberKeyword;
}

function hasBase(value: Value, { base }: Part): boolean {
  const isNumeric = base === 'number' || base === 'bigint';
  switch (value.kind) {
    case 'exact':
      return typeof value.value === base;
    case 'container':
    case 'resource':
      return value.base === base;
    case 'typedef':
      return value.typedef.base === 'string' ? base === 'string' : isNumeric;
    case 'interval':
      return isNumeric;
    default:
      if (typeof value.names?.[0]?.value === 'string') return base === 'string';
      return isNumeric || (base === 'string' && !value.mix && !value.names?.some(isDeclaredNumber));
  }
}

function fits(value: Value, constraint: Constraint): boolean {
  if (constraint.kind === 'resource') return fitsResource(value, constraint);
  if (constraint.kind === 'range')
    return value.kind !== 'exact' || typeof value.value === 'string' || isInRange(value.value, constraint);
  const lengths = constraint.kind === 'size' ? lengthsOf(value, constraint) : undefined;
  return !lengths || constraint.kind !== 'size' || canOverlap(lengths, constraint);
}

/** `undefined` for a literal or branded part that the value is not: it neither accepts the value nor has a rule to report it. */
function faultsInPart(project: Project, value: Value, part: Part): PartFaults | undefined {
  if (part.literal !== undefined)
    return value.kind === 'exact' && isSameValue(value.value, part.literal) ? [] : undefined;
  const isOnlyBranded = part.isBranded === true && part.constraints.length === 0;
  if (isOnlyBranded && value.kind === 'exact' && value.source === 'literal') return undefined;
  const typedef = constraintOf(part, 'typedef');
  const range = constraintOf(part, 'range');
  const others = part.constraints.filter(constraint => !typedef || constraint !== range);
  return [
    ...(typedef ? typedefFaults({ project, typedef, range }, value) : []),
    ...others.flatMap(constraint => (fits(value, constraint) ? [] : [{ node: value.node, value, constraint }])),
  ];
}

function judgeByParts(project: Project, value: Value, place: Place): Fault[] {
  let fewest: Fault[] | undefined;
  for (const part of place) {
    const faults = faultsInPart(project, value, part);
    if (faults && faults.length < (fewest?.length ?? Infinity))
      fewest = faults.map(fault => ({ ...fault, part, place }));
  }
  return fewest ?? [];
}

/** Judges together the pieces that tests made of one range. */
function judgeInterval(value: ValueOfKind<'interval'>, siblings: readonly Value[], place: Place): Fault[] {
  const part = place.find(candidate => constraintOf(candidate, 'range'));
  const range = part && constraintOf(part, 'range');
  const isFree = (candidate: Part): boolean =>
    !constraintOf(candidate, 'range') && (constraintOf(candidate, 'typedef')?.open ?? candidate.literal === undefined);
  if (!part || !range || place.some(isFree)) return [];
  const pieces = siblings.flatMap(other =>
    other.kind === 'interval' && other.node === value.node && writtenAt(other) === writtenAt(value)
      ? other.interval
      : [],
  );
  const fit = fitOf(pieces, place, range);
  if (fit === 'whole') return [];
  const interval = pieces.reduce((a, b) => ({
    ...a,
    from: a.from < b.from ? a.from : b.from,
    to: a.to > b.to ? a.to : b.to,
  }));
  const constraint = constraintOf(part, 'typedef') ?? range;
  const excess = fit === 'none' ? undefined : fit;
  return [{ node: value.node, value: { ...value, interval }, constraint, part, place, excess }];
}

type Need = 'all' | 'some';

/** The months 0 to 11 of `getMonth()`, given to a range of 1 to 12. */
function isShiftedRun({ members }: ValueOfKind<'typedef'>, place: Place): boolean {
  const points = members.flatMap(({ path, value }) => (!path && typeof value === 'number' ? [point(value)] : []));
  return points.length === members.length && otherScaleOf(points, place) === 'shifted';
}

function judgeTypedefValue(project: Project, value: ValueOfKind<'typedef'>, place: Place, need: Need): Fault[] {
  const { typedef: own, tested } = value;
  if (tested && own.open && need === 'all') return [];
  const members = need === 'all' ? value.members : own.members;
  const isAccepted = (member: (typeof members)[number], part: Part): boolean => {
    const typedef = constraintOf(part, 'typedef');
    if (typedef) return acceptsMember({ project, typedef, range: constraintOf(part, 'range') }, member, value);
    return faultsInPart(project, valueOfMember(member, value), part)?.length === 0;
  };
  const refused = members.filter(member => !place.some(part => isAccepted(member, part)));
  const isEnough =
    need === 'some' || tested || (own.origin.reading !== 'all' && !isShiftedRun(value, place))
      ? refused.length < members.length
      : refused.length === 0;
  const limitOf = (part: Part): Constraint | undefined =>
    constraintOf(part, 'typedef') ?? part.constraints.find(({ kind }) => kind !== 'unit');
  const part = place.find(limitOf);
  const constraint = part && limitOf(part);
  return isEnough || members.length === 0 || !part || !constraint
    ? []
    : [{ node: value.node, value, constraint, part, place, refused }];
}

function judgeNull(value: Value, place: Place): Fault[] {
  const part = place.find(candidate => constraintOf(candidate, 'nullness')?.nullable === false);
  const constraint = part && constraintOf(part, 'nullness');
  return part && constraint ? [{ node: value.node, value, constraint, part, place }] : [];
}

function judgeItems(project: Project, value: ValueOfKind<'container'>, place: Place): Fault[] {
  const inner = (index?: number): Place =>
    value.base === 'promise' ? place.flatMap(({ element }) => element ?? []) : elementPlace(place, index);
  return isConstrained(inner())
    ? itemsIn(value).flatMap(({ values, index }) => judge(project, values, inner(index)))
    : [];
}

function judgeLimits(project: Project, value: Value, siblings: readonly Value[], place: Place, need: Need): Fault[] {
  if (value.kind === 'typedef') return judgeTypedefValue(project, value, place, need);
  const own = judgeByParts(project, value, place);
  if (value.kind === 'interval' && own.length === 0) return judgeInterval(value, siblings, place);
  return value.kind === 'container' ? [...own, ...judgeItems(project, value, place)] : own;
}

function judgeValue(project: Project, value: Value, siblings: readonly Value[], whole: Place, need: Need): Fault[] {
  if (value.kind === 'null' || value.kind === 'nullable') return judgeNull(value, whole);
  if (whole.some(({ base }) => base === 'any' || base === 'generic')) return [];
  const place = whole.filter(part => hasBase(value, part));
  return [...unitFaults(value, place), ...judgeLimits(project, value, siblings, place, need)];
}

/** The faults of values that flow into a place. */
export function judge(project: Project, values: readonly Value[], place: Place): Fault[] {
  const faults = values.flatMap(value => judgeValue(project, value, values, place, 'all'));
  const isMissized = (value: Value): boolean =>
    faults.some(fault => fault.value === value && fault.constraint.kind === 'size');
  // A declared size is wrong only if it cannot overlap, and a union of sizes overlaps where any of them does.
  const mayOverlap = ({ value, constraint }: Fault): boolean =>
    constraint.kind === 'size' &&
    value.kind === 'container' &&
    !value.built &&
    values.some(other => other.node === value.node && other.kind === 'container' && !isMissized(other));
  // A union type may gather all of a library's constants, of which one call is only ever given a few.
  const faulty = new Set(faults.map(({ value }) => value));
  const mayBeOther = ({ value, constraint }: Fault): boolean =>
    constraint.origin.isLimit &&
    value.kind === 'exact' &&
    value.source === 'type' &&
    values.some(other => other.kind === 'exact' && writtenAt(other) === writtenAt(value) && !faulty.has(other));
  return values.length > 1 ? faults.filter(fault => !mayOverlap(fault) && !mayBeOther(fault)) : faults;
}

/** The faults of values that are compared with a place's, or searched for in it: wrong only if none can be equal. */
export function judgeComparison(project: Project, values: readonly Value[], place: Place): Fault[] {
  const byNode = new Map<unknown, Fault[][]>();
  const ofKinds: Fault[] = [];
  const loosened = values.map(loosen);
  for (const value of loosened) {
    const faults = judgeValue(project, value, loosened, place, 'some');
    if (value.kind === 'resource' || value.unit) ofKinds.push(...faults.filter(({ constraint }) => isKind(constraint)));
    if (value.kind !== 'resource')
      addTo(
        byNode,
        value.node,
        faults.filter(({ constraint }) => constraint.kind !== 'unit'),
      );
  }
  const hopeless = [...byNode.values()].flatMap(group =>
    group.every(faults => faults.length > 0) ? (group[0] ?? []) : [],
  );
  return [...ofKinds, ...hopeless];
}
