import type ts from 'typescript';
import type { Constant } from '../constants/constant.js';
import type { Primitive } from '../constants/primitive.js';
import type { Lengths, Member, Part, Place, Size, Typedef, UnitName } from '../contracts/model.js';
import type { Interval } from './intervals.js';

/* The model of what an expression can evaluate to. */

/** One operand of a mix of flags. */
export interface Operand {
  readonly value: Value;
  /** True under `&`, where a mask need not be a member. */
  readonly masking: boolean;
}

export interface Item {
  readonly values: readonly Value[];
  /** Missing where the position is not known, as after a spread. */
  readonly index?: number | undefined;
}

export type BareValue =
  | { readonly kind: 'unknown' | 'null' | 'nullable' }
  /** A `type` is one member of a literal union type, which keeps no name. */
  | {
      readonly kind: 'exact';
      readonly value: Primitive;
      readonly source: 'literal' | 'computed' | 'type';
    }
  | { readonly kind: 'interval'; readonly interval: Interval }
  | {
      readonly kind: 'typedef';
      readonly typedef: Typedef;
      /** The place that the value was read from. */
      readonly place: Place;
      /** Those that no test has excluded. */
      readonly members: readonly Member[];
      /** Set after any test. An `opaque` one may have excluded further members. */
      readonly tested?: 'plain' | 'opaque';
    }
  | {
      readonly kind: 'container';
      readonly base: 'string' | 'collection' | 'promise';
      readonly lengths: Lengths;
      readonly counts: Size['counts'];
      readonly items: readonly Item[];
      /** True if this is what the container was made with, which later code may change, and not what it is declared as. */
      readonly built?: boolean;
      /** True for a typed array, which keeps its length whatever is done to its elements. */
      readonly isTyped?: boolean;
    }
  | { readonly kind: 'resource'; readonly kinds: readonly string[]; readonly base: Part['base'] };

/** One thing that an expression can evaluate to. An expression has a list of them. */
export type Value = BareValue & {
  /** Where a report belongs: the branch, operand or element. */
  readonly node: ts.Node;
  /** True if `node` only refers to the code that made the value, so that nothing inside it is a place to report or fix. */
  readonly indirect?: boolean;
  /** For such a value, the code that made it. */
  readonly made?: ts.Node;
  readonly unit?: UnitName | undefined;
  /**
   * Set if no constant or type promises the value. A `default` may be a sentinel. What is `traced` through a helper or
   * a writable object is enough to break a library's limit, but not to say what an author meant.
   */
  readonly basis?: 'default' | 'traced' | 'tracedDefault' | undefined;
  /** The constants through which the value was read, the last one read first. */
  readonly names?: readonly Constant[];
  /** Set if the value was made with `|`, `&`, `^` or `~`, or as a `sum` with `+`. */
  readonly mix?: { readonly operands: readonly Operand[]; readonly sum: boolean } | undefined;
};

export type ValueOfKind<Kind extends BareValue['kind']> = Value & { readonly kind: Kind };

export const ANY_LENGTH: Lengths = { min: 0, max: Infinity, multiple: 1 };

export function exactLength(length: number): Lengths {
  return { min: length, max: length, multiple: 1 };
}

export function unknown(node: ts.Node): Value[] {
  return [{ kind: 'unknown', node }];
}

export function isUnknown(value: Value): boolean {
  return value.kind === 'unknown' && !value.mix && !value.names;
}

/** The one value of an expression, if it has exactly one. */
export function exactValueOf(values: readonly Value[]): Primitive | undefined {
  const [first] = values;
  return values.length === 1 && first?.kind === 'exact' ? first.value : undefined;
}

/** The same value, without the claim that it reaches the ends of its range. */
export function loosen(value: Value): Value {
  return value.kind === 'interval' ? { ...value, interval: { ...value.interval, certain: false } } : value;
}

/** Past this many alternatives, operands or items that came by way of a variable, they are unknown. */
export const MAX_CARRIED = 512;

/** The expression that made a value, which may lie in another file. */
export function writtenAt({ made, node }: Value): ts.Node {
  return made ?? node;
}

/** The unit of some values, if those that have one agree. */
export function unitOf(values: readonly Value[]): UnitName | undefined {
  const units = new Set(values.flatMap(({ unit }) => unit ?? []));
  return units.size === 1 ? [...units][0] : undefined;
}

/** The same values, as seen from an expression that refers to them. */
export function seenFrom(node: ts.Node, values: readonly Value[], name?: Constant): Value[] {
  if (values.length > MAX_CARRIED) return unknown(node);
  return values.map(value => {
    const names = name ? [name, ...(value.names ?? []).filter(({ root }) => root !== name.root)] : value.names;
    return { ...value, node, made: writtenAt(value), indirect: true, ...(names && { names }) };
  });
}
