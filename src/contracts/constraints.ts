import ts from 'typescript';
import { literalText, valueKey, type Numeric } from '../constants/primitive.js';
import type { Bounds, Constraint, Lengths, Member, Origin, Range, Size, Typedef } from './model.js';

/** What is wrong with an annotation, as a clause. */
export class AnnotationProblem extends Error {}

export interface Reading<Meaning> {
  /** Missing if the annotation is broken, or rests on something that cannot be known. */
  readonly meaning?: Meaning | undefined;
  readonly problem?: string;
}

export function reading<Meaning>(read: () => Meaning | undefined): Reading<Meaning> {
  try {
    return { meaning: read() };
  } catch (error) {
    if (error instanceof AnnotationProblem) return { problem: error.message };
    throw error;
  }
}

/** A constraint that a type states, with the declaration in which that type stands. */
export function statedAt<Stated extends Constraint>(constraint: Stated, type: ts.Node): Stated {
  const statedBy = (): ts.Node | undefined =>
    ts.findAncestor(type, node => (!ts.isTypeNode(node) && 'name' in node) || (ts.isExpression(node) && 'quit'));
  return { ...constraint, origin: { ...constraint.origin, statedBy } };
}

type Given<Fields> = { readonly [Key in keyof Fields]?: Fields[Key] | undefined };

export function createTypedef(fields: Omit<Typedef, 'kind'>): Typedef {
  if (fields.members.length === 0) throw new AnnotationProblem('it lists no member');
  const seen = new Set<unknown>();
  for (const member of fields.members) {
    const { label, value } = member;
    if (value !== undefined && (typeof value === 'string') !== (fields.base === 'string')) {
      throw new AnnotationProblem(`\`${label}\` is not a ${fields.base}`);
    }
    const identity = identityOf(member);
    if (seen.has(identity) && !fields.origin.isLimit) throw new AnnotationProblem(`\`${label}\` is listed twice`);
    seen.add(identity);
  }
  return { kind: 'typedef', ...fields };
}

function identityOf({ constant, path, label, value }: Member): unknown {
  return constant?.declaration ?? (path || value === undefined ? label : valueKey(value));
}

export function createRange(numbers: Range['numbers'], origin: Origin, given: Given<Bounds>): Range {
  const { from = -Infinity, to = Infinity, fromInclusive = true, toInclusive = true } = given;
  if (Number.isNaN(from) || Number.isNaN(to)) throw new AnnotationProblem('a bound is NaN');
  if (from > to) throw new AnnotationProblem(`\`from\` (${literalText(from)}) is above \`to\` (${literalText(to)})`);
  if (!(from < to) && !(fromInclusive && toInclusive)) throw new AnnotationProblem('no value lies between its ends');
  if (numbers === 'integer' && [from, to].some(isFraction)) throw new AnnotationProblem('its bounds must be integers');
  return { kind: 'range', origin, numbers, from, to, fromInclusive, toInclusive };
}

function isFraction(value: Numeric): boolean {
  return typeof value === 'number' && Number.isFinite(value) && !Number.isInteger(value);
}

export function createSize(counts: Size['counts'], origin: Origin, given: Given<Lengths>): Size {
  const { min = 0, max = Infinity, multiple = 1 } = given;
  if (min < 0 || max < 0) throw new AnnotationProblem('a size cannot be negative');
  if (multiple < 1) throw new AnnotationProblem('`multiple` must be at least 1');
  if (![min, max === Infinity ? 0 : max, multiple].every(Number.isInteger))
    throw new AnnotationProblem('a size must be an integer');
  if (min > max) throw new AnnotationProblem(`\`min\` (${min}) is above \`max\` (${max})`);
  if (Math.ceil(min / multiple) * multiple > max)
    throw new AnnotationProblem(`no multiple of ${multiple} lies from ${min} to ${max}`);
  return { kind: 'size', origin, counts, min, max, multiple };
}

function intersectBounds(a: Bounds, b: Bounds): Bounds {
  const low = a.from > b.from || (!(a.from < b.from) && !a.fromInclusive) ? a : b;
  const high = a.to < b.to || (!(a.to > b.to) && !a.toInclusive) ? a : b;
  return { from: low.from, fromInclusive: low.fromInclusive, to: high.to, toInclusive: high.toInclusive };
}

export function leastCommonMultiple(a: number, b: number): number {
  let x = a;
  let y = b;
  while (y > 0) [x, y] = [y, x % y];
  return (a / x) * b;
}

/** Two constraints of one kind on one place, as one. Sizes that count different things stay apart. */
function merge(a: Constraint, b: Constraint): Constraint | undefined {
  const origin = a.origin.isLimit ? b.origin : a.origin;
  if (a.kind === 'range' && b.kind === 'range') {
    const numbers = b.numbers === 'integer' || a.numbers === 'any' ? b.numbers : a.numbers;
    return { ...a, ...intersectBounds(a, b), origin, numbers };
  }
  if (a.kind === 'size' && b.kind === 'size' && a.counts === b.counts) {
    const multiple = leastCommonMultiple(a.multiple, b.multiple);
    return { ...a, origin, min: Math.max(a.min, b.min), max: Math.min(a.max, b.max), multiple };
  }
  if (a.kind === 'resource' && b.kind === 'resource') return { ...a, kinds: [...new Set([...a.kinds, ...b.kinds])] };
  if (a.kind === 'unit' && b.kind === 'unit') return { ...a, names: [...new Set([...a.names, ...b.names])] };
  // The later typedef is the nearer one: a tag on a parameter narrows the typedef of its type.
  return a.kind === 'typedef' && b.kind === 'typedef' ? b : undefined;
}

export function withConstraint(constraints: readonly Constraint[], added: Constraint): readonly Constraint[] {
  for (const [index, existing] of constraints.entries()) {
    const merged = merge(existing, added);
    if (merged) return constraints.with(index, merged);
  }
  return [...constraints, added];
}

/** Whether two ranges or two sizes that were merged leave no value. */
export function isEmpty(constraint: Constraint): boolean {
  if (constraint.kind === 'range') return constraint.from > constraint.to;
  return constraint.kind === 'size' && constraint.min > constraint.max;
}
