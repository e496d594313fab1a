import { literalText, type Numeric } from '../../constants/primitive.js';
import {
  constraintOf,
  type Constraint,
  type Lengths,
  type Member,
  type Part,
  type Place,
  type Range,
  type Size,
  type Typedef,
  type UnitName,
} from '../../contracts/model.js';
import { holderNameOf, locationOf, spell, typeNameOf, type Viewpoint } from './viewpoint.js';

const MAX_LISTED = 10;

/** `A, B, C`, or with a conjunction `A, B or C`. A long list is cut short. */
export function listOf(items: readonly string[], conjunction?: 'and' | 'or'): string {
  if (items.length > MAX_LISTED)
    return `${items.slice(0, MAX_LISTED - 2).join(', ')} ${conjunction ?? 'and'} ${items.length - MAX_LISTED + 2} more`;
  return conjunction && items.length > 1
    ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`
    : items.join(', ');
}

/** The fewest consecutive numbers that read better as `0 to 11`. */
const MIN_RUN = 4;

function withRuns(labels: readonly string[]): string[] {
  const runs: string[][] = [];
  for (const label of labels) {
    const run = runs.at(-1);
    if (run && String(Number(run.at(-1)) + 1) === label && /^-?\d+$/.test(label)) run.push(label);
    else runs.push([label]);
  }
  return runs.flatMap(run => (run.length < MIN_RUN ? run : [[run[0], run.at(-1)].join(' to ')]));
}

function spellAll(view: Viewpoint, members: readonly Member[]): string[] {
  return members.map((member, index) => (index < MAX_LISTED ? spell(view, member) : member.label));
}

export function memberNames(view: Viewpoint, members: readonly Member[], conjunction: 'and' | 'or'): string {
  return listOf(spellAll(view, members), conjunction);
}

export function memberList(
  view: Viewpoint,
  members: readonly Member[],
  { origin }: Typedef,
  conjunction?: 'or',
): string {
  const labels =
    origin.membership === 'value' ? members.map(({ label, path }) => path?.at(-1) ?? label) : spellAll(view, members);
  return listOf(withRuns([...new Set(labels)]), conjunction);
}

function describeTypedef(view: Viewpoint, typedef: Typedef, range: Range | undefined): string {
  const members = memberList(view, typedef.members, typedef);
  const needsNoIntroduction =
    typedef.members.length === 1 || /^-?\d+ to -?\d+$/.test(members) || typeNameOf(typedef.origin) !== undefined;
  const single = needsNoIntroduction ? members : `one of ${members}`;
  const listed = typedef.flag ? `a mix of ${members}` : single;
  if (range) return `${listed} or ${describeRange(range)}`;
  return typedef.open ? `${listed} or a value of no other typedef` : listed;
}

export function describeRange({
  from,
  to,
  fromInclusive,
  toInclusive,
  numbers,
}: Omit<Range, 'kind' | 'origin'>): string {
  const noun = numbers === 'integer' ? 'an integer' : 'a number';
  const text = (end: Numeric): string => literalText(end);
  const low = from === -Infinity ? undefined : `${fromInclusive ? 'of at least' : 'above'} ${text(from)}`;
  const high =
    to === Infinity
      ? toInclusive
        ? undefined
        : 'that is finite'
      : `${toInclusive ? 'of at most' : 'below'} ${text(to)}`;
  if (!low || !high) return [noun, low ?? high ?? []].flat().join(' ');
  if (from === to) return text(from);
  return fromInclusive && toInclusive
    ? `${noun} from ${text(from)} to ${text(to)}`
    : `${noun} ${low} and ${high.replace(/^of /, '')}`;
}

export function describeLengths({ min, max, multiple }: Lengths): string {
  if (min === max) return String(min);
  const bounds =
    max === Infinity ? (min > 0 ? `at least ${min}` : '') : min > 0 ? `${min} to ${max}` : `at most ${max}`;
  return [bounds, multiple > 1 ? `a multiple of ${multiple}` : ''].filter(Boolean).join(' that is ');
}

export function sizeNoun({ counts }: Size, { base }: Part): string {
  return counts === 'codePoints' ? 'a length in code points' : base === 'string' ? 'a length' : 'a size';
}

export function kindList(kinds: readonly string[]): string {
  return kinds
    .map(kind => (kind === 'Dp' || kind === 'Sp' ? `@Dimension(unit=${kind.toLowerCase()})` : `@${kind}`))
    .join(' or ');
}

export const UNIT_NOUNS: Readonly<Record<UnitName, string>> = {
  Seconds: 'seconds',
  Millis: 'milliseconds',
  Degrees: 'degrees',
  Radians: 'radians',
  FileMode: 'a file mode',
};

function describeConstraint(view: Viewpoint, constraint: Constraint, part: Part): string {
  switch (constraint.kind) {
    case 'typedef':
      return describeTypedef(view, constraint, constraintOf(part, 'range'));
    case 'range':
      return describeRange(constraint);
    case 'size':
      return `${sizeNoun(constraint, part)} ${constraint.min === 0 && constraint.max === Infinity ? 'that is' : 'of'} ${describeLengths(constraint)}`;
    case 'resource':
      return `a ${kindList(constraint.kinds)} value`;
    case 'unit':
      return constraint.names.map(name => UNIT_NOUNS[name]).join(' or ');
    case 'nullness':
      return 'a value that is not null';
  }
}

/** `a NavMode (STANDARD, LIST; nav.ts:4)`, if a named type states the constraint. */
function describeWithType(view: Viewpoint, constraint: Constraint, part: Part): string {
  const description = describeConstraint(view, constraint, part);
  const name = typeNameOf(constraint.origin);
  if (name === undefined) return description;
  const article = /^([aeio]|u[np])/i.test(name) ? 'an' : 'a';
  const location = locationOf(view, constraint.origin);
  return `${article} ${name} (${location ? `${description}; ${location}` : description})`;
}

/** `` for `mode` (nav.ts:4)``, if a declaration states the constraint for itself. */
function describeHolder(view: Viewpoint, { origin }: Constraint): string {
  const name = holderNameOf(origin);
  const location = typeNameOf(origin) === undefined ? locationOf(view, origin) : undefined;
  return (name ? ` for ${name}` : '') + (location ? ` (${location})` : '');
}

/** What a place accepts, as far as one kind of constraint goes, and who says so: `-1 or an integer of at least 0`. */
export function describeExpected(view: Viewpoint, constraint: Constraint, faulted: Part, place: Place): string {
  const others =
    constraint.kind === 'nullness' || constraint.kind === 'unit' ? [] : place.filter(part => part !== faulted);
  const literals = others.flatMap(({ literal }) => (literal === undefined ? [] : [literalText(literal)]));
  const alternatives = others.flatMap(part => {
    const other = constraintOf(part, constraint.kind) ?? constraintOf(part, 'typedef') ?? constraintOf(part, 'range');
    return other ? [describeWithType(view, other, part)] : [];
  });
  const all = new Set([...literals.slice(0, MAX_LISTED), describeWithType(view, constraint, faulted), ...alternatives]);
  return [...all].join(' or ') + describeHolder(view, constraint);
}
