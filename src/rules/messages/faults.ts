import type ts from 'typescript';
import { literalValue } from '../../constants/literals.js';
import { literalText, type Numeric, type Primitive } from '../../constants/primitive.js';
import type { Origin } from '../../contracts/model.js';
import { membersWithValue } from '../../contracts/typedef-lists.js';
import type { Document } from '../../edits/document.js';
import { excerpt } from '../../syntax/names.js';
import { neighbour, type Interval } from '../../values/intervals.js';
import type { ValueOfKind } from '../../values/value.js';
import type { Fault, PartStep } from '../../values/verdicts/fault.js';
import { effectOfFault } from '../../values/verdicts/effects.js';
import { unitSpeltBy } from '../../values/verdicts/units.js';
import { adviceFor, isLiteralHere } from './advice.js';
import { lengthsOf } from '../../values/verdicts/sizes.js';
import {
  describeExpected,
  describeLengths,
  describeRange,
  kindList,
  memberList,
  sizeNoun,
  UNIT_NOUNS,
} from './constraints.js';
import type { Viewpoint } from './viewpoint.js';

function shortText(value: Primitive): string {
  return literalText(typeof value === 'string' && value.length > 40 ? `${value.slice(0, 39)}…` : value);
}

function describeExact({ value, node, source, basis }: ValueOfKind<'exact'>, written: string): string {
  const shown = shortText(value);
  if (written === shown || (typeof value === 'string' && literalValue(node) !== undefined)) return shown;
  if (basis === 'default') return `${written}, which is ${shown} by default`;
  return source === 'type' ? `${written}, which can be ${shown}` : `${written} (${shown})`;
}

/** An exclusive end was stored as its neighbour, and reads better as the round number again. */
function roundEnd(end: Numeric, outwards: 1 | -1): [Numeric, boolean] {
  const beyond = neighbour(end, outwards);
  return typeof end === 'number' && String(beyond).length + 3 < String(end).length ? [beyond, false] : [end, true];
}

function describeInterval({ from: low, to: high, numbers }: Interval): string {
  const [[from, fromInclusive], [to, toInclusive]] = [roundEnd(low, -1), roundEnd(high, 1)];
  return describeRange({ from, to, fromInclusive, toInclusive, numbers });
}

function describeStep(whole: string, step: PartStep): string {
  switch (step.kind) {
    case 'property':
      return `the ${step.name} of ${whole}`;
    case 'element':
      return `an element of ${whole}`;
    case 'result':
      return `the result of ${whole}`;
    case 'typeArgument':
      return `type argument ${step.index + 1} of ${whole}`;
    case 'parameter':
      return `argument ${step.index + 1} of ${whole}`;
  }
}

/** `the code of reply`, or for a callback or an override, what its callers pass. */
function describePart(node: ts.Node, path: readonly PartStep[]): string {
  const [first, ...rest] = path;
  const isAtParameter = first?.kind === 'parameter' && first.given?.name === node;
  return isAtParameter
    ? rest.reduce(describeStep, `what callers pass for ${excerpt(node)}`)
    : path.reduce(describeStep, excerpt(node));
}

function describeFound(
  view: Viewpoint,
  { value, node, constraint, part, mixed, path = [], refused = [] }: Fault,
): string {
  const written = describePart(node, path);
  const lengths = constraint.kind === 'size' ? lengthsOf(value, constraint) : undefined;
  if (constraint.kind === 'unit' && value.unit) return `${written}, which is in ${UNIT_NOUNS[value.unit]}`;
  const spelt = constraint.kind === 'unit' ? unitSpeltBy(value) : undefined;
  if (spelt) return `${written}, which looks like ${UNIT_NOUNS[spelt]}`;
  if (mixed) return `${written}, and these members are not flags`;
  if (lengths && constraint.kind === 'size') {
    const subject = value.kind === 'exact' && !value.indirect ? shortText(value.value) : written;
    return `${subject}, with ${sizeNoun(constraint, part)} of ${describeLengths(lengths)}`;
  }
  switch (value.kind) {
    case 'exact': {
      // Membership goes by name, so say why an equal value is not enough.
      const [twin] =
        constraint.kind === 'typedef' && !isLiteralHere(value) ? membersWithValue(constraint, value.value) : [];
      const remark =
        twin && constraint.kind === 'typedef'
          ? `, which only has the value of ${memberList(view, [twin], constraint)}`
          : '';
      const isAngle = constraint.kind === 'unit' && constraint.names.includes('Radians');
      return describeExact({ ...value, node }, written) + (isAngle ? ', which looks like degrees' : remark);
    }
    case 'interval':
      return `${written}, which is ${describeInterval(value.interval)}`;
    case 'typedef':
      return `${written}, which can be ${memberList(view, refused.length > 0 ? refused : value.members, value.typedef, 'or')}`;
    case 'resource':
      return `${written}, which is a ${kindList(value.kinds)} value`;
    case 'nullable':
      return `${written}, which is @Nullable and has not been tested`;
    default:
      return written;
  }
}

/** The end of a message about an entry that says what happens: `: it throws a RangeError`. */
export function effectText(effect: Origin['effect']): string {
  return effect === undefined ? '' : `: ${effect}`;
}

export const UNEXPECTED = 'Expected {{expected}}, but got {{found}}{{effect}}.';

/** The data for `UNEXPECTED`. */
export function describeFault(fault: Fault, document?: Document): Record<'expected' | 'found' | 'effect', string> {
  const { constraint, part, place } = fault;
  const view = { document, node: fault.node };
  return {
    expected: describeExpected(view, constraint, part, place),
    found: describeFound(view, fault),
    effect: effectText(adviceFor(view, fault) ?? effectOfFault(fault)),
  };
}
