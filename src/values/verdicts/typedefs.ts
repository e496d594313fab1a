import type { Constant } from '../../constants/constant.js';
import { isInteger, isSameValue, type Primitive } from '../../constants/primitive.js';
import { constraintOf, type Member, type Place, type Range, type Typedef } from '../../contracts/model.js';
import { memberIndexOf, membersWithValue, typedefsBeside, typedefsListing } from '../../contracts/typedef-lists.js';
import type { Project } from '../../project/project.js';
import { isPlatformDeclaration } from '../../symbols/origins.js';
import { enclosingFunction, isAmbient, isConstBinding } from '../../syntax/declarations.js';
import { nameOf } from '../../syntax/names.js';
import type { Operand, Value } from '../value.js';
import type { PartFaults } from './fault.js';
import { isInRange } from './ranges.js';

/** A typedef, with the range that stands beside it on the same place. */
interface Expected {
  readonly project: Project;
  readonly typedef: Typedef;
  readonly range: Range | undefined;
}

/** Flags as bits. Numbers are cut to the 32 that their operators see. */
function bitsOf(value: Primitive | undefined): bigint | undefined {
  if (value === undefined || typeof value === 'string' || !isInteger(value)) return undefined;
  return typeof value === 'number' && value < 0 && value >= -(2 ** 31) ? BigInt(value >>> 0) : BigInt(value);
}

/** The fewest members, widest first, whose union is exactly `value`. */
export function flagsMaking({ members }: Typedef, value: Primitive): Member[] | undefined {
  const wanted = bitsOf(value);
  if (wanted === undefined) return undefined;
  const inside = members.flatMap(member => {
    const bits = bitsOf(member.value);
    return bits && (bits & wanted) === bits ? [{ member, bits }] : [];
  });
  let covered = 0n;
  const chosen = new Set<Member>();
  for (const { member, bits } of inside.toSorted((a, b) => Number(b.bits - a.bits))) {
    if ((covered | bits) !== covered) chosen.add(member);
    covered |= bits;
  }
  return covered === wanted ? members.filter(member => chosen.has(member)) : undefined;
}

function hasMemberValue(typedef: Typedef, value: Primitive): boolean {
  if (memberIndexOf(typedef).hasLostValues || membersWithValue(typedef, value).length > 0) return true;
  return typedef.flag && flagsMaking(typedef, value) !== undefined;
}

/** Whether a value is a literal, perhaps by way of a local variable, that equals a member of one of a place's typedefs. */
export function isLiteralOfMember(place: Place, value: Value): boolean {
  const isLocal = ({ declaration }: Constant): boolean =>
    enclosingFunction(declaration) !== undefined && !isConstBinding(declaration);
  if (value.kind !== 'exact' || value.source !== 'literal' || !(value.names ?? []).every(isLocal)) return false;
  return place.some(part => {
    const typedef = constraintOf(part, 'typedef');
    return typedef !== undefined && hasMemberValue(typedef, value.value);
  });
}

function platformName(name: string | undefined): string | undefined {
  return name?.replace(/_(EXT|OES|WEBGL|ANGLE|KHR|OVR)$/, '');
}

/** The name of the standard library's or Node's constant that a value was read from. */
function platformNameOf(project: Project, { names = [] }: Value): string | undefined {
  const root = names.at(-1)?.root;
  const name = root && isPlatformDeclaration(project, root) ? nameOf(root) : undefined;
  return name !== undefined && /^[A-Z][A-Z\d_x]*$/.test(name) ? platformName(name) : undefined;
}

export function isPlatformConstant(project: Project, value: Value): boolean {
  return platformNameOf(project, value) !== undefined;
}

function exactOf(value: Value): Primitive | undefined {
  return value.kind === 'exact' ? value.value : undefined;
}

export function isNamedMember(project: Project, typedef: Typedef, value: Value): boolean {
  if (value.names?.some(({ root }) => memberIndexOf(typedef).byRoot.has(root))) return true;
  // A platform constant is one member wherever it is read from.
  const name = platformNameOf(project, value);
  const own = exactOf(value);
  const isAlike = (member: Member): boolean =>
    platformName(member.path?.at(-1)) === name &&
    (!member.constant || isPlatformDeclaration(project, member.constant.root)) &&
    (own === undefined || member.value === undefined || isSameValue(own, member.value));
  return name !== undefined && typedef.members.some(isAlike);
}

function isListedAnywhere(project: Project, { names = [] }: Value): boolean {
  return names.some(name => typedefsListing(project, name).length > 0);
}

function acceptsByValue({ typedef, range }: Expected, value: Primitive): boolean {
  if (range && typeof value !== 'string' && isInRange(value, range)) return true;
  if (typedef.flag && (isSameValue(value, 0) || isSameValue(value, -1))) return true;
  const literals = typedef.members.filter(({ path }) => !path);
  if (literals.length === typedef.members.length) return hasMemberValue(typedef, value);
  return membersWithValue(typedef, value).some(({ path }) => !path);
}

function acceptsOtherPlatformConstant({ typedef, range }: Expected, value: Value): boolean {
  return exactOf(value) === undefined && (range !== undefined || typedef.members.some(({ path }) => !path));
}

/** Whether a value that is no mix and no member by name is acceptable all the same. */
function acceptsSingle(expected: Expected, value: Value): boolean {
  const { project, typedef } = expected;
  const exact = exactOf(value);
  if (exact !== undefined && acceptsByValue(expected, exact)) return true;
  if (exact === undefined && (value.kind !== 'unknown' || !value.names)) return true;
  // A range says which other values an open typedef takes.
  if (typedef.open && expected.range && exact !== undefined) return false;
  if (typedef.open) return !value.names?.some(name => typedefsBeside(project, name).length > 0);

  if (typedef.origin.membership === 'value') {
    if (platformNameOf(project, value) !== undefined) return acceptsOtherPlatformConstant(expected, value);
    return exact === undefined || hasMemberValue(typedef, exact);
  }
  const root = value.names?.at(-1)?.root;
  const hasLostName = (value.kind === 'exact' && value.source === 'type') || (root !== undefined && isAmbient(root));
  if (exact === undefined) return expected.range !== undefined || !isListedAnywhere(project, value);
  return hasLostName && hasMemberValue(typedef, exact) && !isListedAnywhere(project, value);
}

/** One member of another typedef, as a value. */
export function valueOfMember({ constant, value }: Member, holder: Value): Value {
  const common = { node: holder.node, indirect: true, ...(constant && { names: [constant] }) };
  return value === undefined
    ? { ...common, kind: 'unknown' }
    : { ...common, kind: 'exact', value, source: constant ? 'computed' : 'type' };
}

/** Whether the typedef accepts one member of the typedef that a value was declared with. */
export function acceptsMember(expected: Expected, member: Member, holder: Value & { kind: 'typedef' }): boolean {
  const { project, typedef } = expected;
  const value = valueOfMember(member, holder);
  if (holder.typedef === typedef || isNamedMember(project, typedef, value)) return true;
  if (holder.typedef.origin.membership === 'value')
    return (
      member.value === undefined ||
      typedef.open ||
      hasMemberValue(typedef, member.value) ||
      acceptsByValue(expected, member.value)
    );
  if (typedef.origin.membership === 'value' || !member.constant) return acceptsSingle(expected, value);
  return member.value !== undefined && acceptsByValue(expected, member.value);
}

function operandFaults(
  expected: Expected,
  { value, masking }: Operand,
  siblings: readonly Operand[],
  seen: Set<unknown>,
): PartFaults {
  const { project, typedef } = expected;
  if (value.kind === 'typedef') {
    const isAccepted = (member: Member): boolean => acceptsMember(expected, member, value);
    const isLenient = masking || value.typedef.origin.reading !== 'all';
    const fits =
      value.tested !== undefined || (isLenient ? value.members.some(isAccepted) : value.members.every(isAccepted));
    return fits ? [] : [{ node: value.node, value, constraint: typedef }];
  }
  if (masking) {
    // `wide & ~EXTRA` is how a value of a larger typedef is made to fit.
    const isOfSibling = siblings.some(
      other => other.value.kind === 'typedef' && isNamedMember(project, other.value.typedef, value),
    );
    const isPlainMask =
      !isListedAnywhere(project, value) &&
      (typedef.origin.membership === 'name' || platformNameOf(project, value) === undefined);
    if (isOfSibling || isPlainMask) return [];
  }
  return typedefFaults(expected, value, seen);
}

function mixFaults(expected: Expected, value: Value, operands: readonly Operand[], seen: Set<unknown>): PartFaults {
  // Named mixes of named mixes share their operands, and would be judged once for every way down.
  if (seen.has(operands)) return [];
  seen.add(operands);
  const faults = operands.flatMap(operand => operandFaults(expected, operand, operands, seen));
  return value.indirect ? faults.slice(0, 1).map(fault => ({ ...fault, node: value.node })) : faults;
}

export function typedefFaults(expected: Expected, value: Value, seen = new Set<unknown>()): PartFaults {
  const { project, typedef } = expected;
  if (isNamedMember(project, typedef, value)) return [];
  const fault = { node: value.node, value, constraint: typedef };
  const { operands = [], sum = false } = value.mix ?? {};
  const hasMember = operands.some(operand => isNamedMember(project, typedef, operand.value));
  const exact = exactOf(value);
  const isNeutral = isSameValue(exact, 0) && (value.indirect === true || operands.length === 0);
  if (typedef.flag && value.mix && (!sum || hasMember) && !isNeutral && !isSameValue(exact, -1))
    return mixFaults(expected, value, operands, seen);

  const mixesValues =
    operands.length > 0 &&
    operands.every(operand => operand.value.kind === 'typedef' && operand.value.typedef === typedef);
  const isInRangeAnyway = expected.range && (exact === undefined || acceptsByValue(expected, exact));
  if (!typedef.flag && !sum && !typedef.open && !isInRangeAnyway && (hasMember || mixesValues))
    return [{ ...fault, mixed: true }];
  return acceptsSingle(expected, value) ? [] : [fault];
}
