import type ts from 'typescript';
import type { CatalogEntry } from '../catalog/entry.js';
import type { Constant } from '../constants/constant.js';
import type { Numeric, Primitive } from '../constants/primitive.js';

/** How a constraint is to be judged, which depends on who states it. */
export interface Origin {
  /** Whether a typedef takes only its members' names, or any value of theirs that is no other platform constant. */
  readonly membership: 'name' | 'value';
  /** What is read from the place can be `all` that it allows, or is just `some` of that, or says `nothing`. */
  readonly reading: 'all' | 'some' | 'nothing';
  /** True for what a library refuses, and false for what an author intends. */
  readonly isLimit: boolean;
  /** What happens to wrong code: `it throws a RangeError`. */
  readonly effect?: string | undefined;
  readonly effects?: CatalogEntry['effects'];
  /** True where a fraction given for an integer is cut off, so that what is left counts. */
  readonly cutsFractions?: boolean;
  /** Finds the alias, parameter, property, variable or function on which the user wrote the constraint. */
  readonly statedBy?: () => ts.Node | undefined;
}

export const USER: Origin = { membership: 'name', reading: 'all', isLimit: false };

export const CATALOG: Origin = { membership: 'value', reading: 'some', isLimit: true };

export interface Member {
  /** As the annotation spells it. */
  readonly label: string;
  readonly value: Primitive | undefined;
  /** Missing for a member that is listed as a literal, or only by a stated value. */
  readonly constant?: Constant | undefined;
  /** The dotted name, for a member that has one. */
  readonly path?: readonly string[];
}

export interface Typedef {
  readonly kind: 'typedef';
  readonly origin: Origin;
  readonly base: 'number' | 'string';
  readonly members: readonly Member[];
  readonly flag: boolean;
  readonly open: boolean;
}

/** An open end is an inclusive infinity. */
export interface Bounds {
  readonly from: Numeric;
  readonly to: Numeric;
  readonly fromInclusive: boolean;
  readonly toInclusive: boolean;
}

export interface Range extends Bounds {
  readonly kind: 'range';
  readonly origin: Origin;
  /** `any` is JSON Schema's: fractions are allowed, but the tag does not say that there are any. */
  readonly numbers: 'integer' | 'float' | 'any';
}

export interface Lengths {
  readonly min: number;
  readonly max: number;
  readonly multiple: number;
}

export interface Size extends Lengths {
  readonly kind: 'size';
  readonly origin: Origin;
  /** JSON Schema's tags are for strings alone, whose code points they count, or for arrays alone. */
  readonly counts: 'length' | 'codePoints' | 'items';
}

export interface Resource {
  readonly kind: 'resource';
  readonly origin: Origin;
  /** `StringRes`, `ColorInt`, `Px`, `Dp`… Any one of them will do. */
  readonly kinds: readonly string[];
}

export type UnitName = 'Seconds' | 'Millis' | 'Degrees' | 'Radians' | 'FileMode';

export interface Unit {
  readonly kind: 'unit';
  readonly origin: Origin;
  /** Any one of them will do. */
  readonly names: readonly UnitName[];
}

export interface Nullness {
  readonly kind: 'nullness';
  readonly origin: Origin;
  readonly nullable: boolean;
}

export type Constraint = Typedef | Range | Size | Resource | Unit | Nullness;

/** Whether a constraint says what a value stands for, whatever its size: a resource type or a unit. */
export function isKind({ kind }: Constraint): boolean {
  return kind === 'resource' || kind === 'unit';
}

/** One alternative of a place's type. */
export interface Part {
  /** `generic` depends on type arguments. `object` has not been looked into, since no tag asked. */
  readonly base:
    'number' | 'bigint' | 'string' | 'collection' | 'record' | 'promise' | 'any' | 'generic' | 'object' | 'other';
  /** All must hold, except that a typedef and a range accept either's values. */
  readonly constraints: readonly Constraint[];
  readonly literal?: Primitive | undefined;
  /** What a collection or a record holds, or what a promise resolves to. */
  readonly element?: Place | undefined;
  /** A tuple's leading elements. */
  readonly items?: readonly Place[] | undefined;
  /** For an `object`, the node to ask for its type. */
  readonly node?: ts.TypeNode;
  /** True for `string & { brand: … }`, which no literal is. */
  readonly isBranded?: boolean;
  /** Set where swapping a literal for a constant could change a type: the place infers it, or lists literal types. */
  readonly literalMatters?: 'inferred' | 'listed';
}

/** What a parameter, property, variable or result accepts: whatever any of its parts accepts. */
export type Place = readonly Part[];

export const ANYTHING: Place = [{ base: 'any', constraints: [] }];

/** What the catalog's tags can apply to, for a place whose declaration is not in hand. */
export const PLAIN: Place = (['number', 'string', 'collection'] as const).map(base => ({ base, constraints: [] }));

export function somePart(place: Place, test: (part: Part) => boolean): boolean {
  for (const part of place) {
    if (test(part) || (part.element && somePart(part.element, test))) return true;
    if (part.items) for (const item of part.items) if (somePart(item, test)) return true;
  }
  return false;
}

export function isConstrained(place: Place): boolean {
  return somePart(place, part => part.constraints.length > 0);
}

export function hasUserConstraint(place: Place): boolean {
  return somePart(place, ({ constraints }) => constraints.some(({ origin }) => !origin.isLimit));
}

/** Whether a place is a union of literals with a typedef, which the compiler holds to its values even where it is inferred. */
export function isOfUnion(place: Place): boolean {
  return place.length > 0 && place.every(part => part.literalMatters === 'listed' && constraintOf(part, 'typedef'));
}

export function isGeneric(place: Place): boolean {
  return somePart(place, part => part.base === 'generic');
}

/** What the collections of a place hold, at `index` or anywhere. */
export function elementPlace(place: Place, index?: number): Place {
  return place.flatMap(({ base, items = [], element }) => {
    if (base === 'record') return element ?? ANYTHING;
    if (base !== 'collection') return base === 'any' || base === 'generic' ? ANYTHING : [];
    // A tuple that is too short has no say.
    if (index !== undefined) return items[index] ?? element ?? (items.length > 0 ? [] : ANYTHING);
    return [...items.flat(), ...(element ?? (items.length > 0 ? [] : ANYTHING))];
  });
}

/** What a tag can apply to in a place, without the markers and literals that constrain it. */
export function withoutLimits(place: Place): Place {
  return place.map(({ base, element, items, literal, literalMatters }): Part => ({
    base,
    constraints: [],
    element: element && withoutLimits(element),
    items: items?.map(withoutLimits),
    literalMatters: literal === undefined ? (literalMatters ?? 'inferred') : 'listed',
  }));
}

export function awaitedPlace(place: Place): Place {
  return place.flatMap(part => (part.base === 'promise' ? awaitedPlace(part.element ?? ANYTHING) : [part]));
}

export function constraintOf<Kind extends Constraint['kind']>(
  part: Part,
  kind: Kind,
): Extract<Constraint, { kind: Kind }> | undefined {
  return part.constraints.find(
    (constraint): constraint is Extract<Constraint, { kind: Kind }> => constraint.kind === kind,
  );
}

/** An untyped place has a part for each base that its tags can apply to, and the value is of the first. */
export function plausibleParts(place: Place): Place {
  const isUntyped = ['number', 'bigint', 'string', 'collection'].every(base => place.some(part => part.base === base));
  return isUntyped ? place.filter(part => part.constraints.length > 0).slice(0, 1) : place;
}
