// What the reader makes of a type and the writer turns into Zod: the shape of its JSON.
import type { Lengths, Range, Size } from '../../contracts/model.js';
import type { Problem } from '../../programs/refusal.js';

export type Scalar = string | number | boolean;
export type Json = Scalar | null | readonly Json[] | ReadonlyMap<string, Json>;

/** One accepted value. `wire` is how JSON spells it, which `@SerializedName` can make differ from `value`. */
export interface Option {
  readonly wire: Scalar;
  readonly value: Scalar;
  readonly label?: string | undefined;
}

/** The keys that lead to a value in JSON. */
export type Path = readonly string[];

export type Direction = 'decode' | 'encode';

/** One of JSON Schema's tags that only a schema can enforce. */
export type SchemaTag =
  | { readonly kind: 'pattern'; readonly source: string; readonly flags: string; readonly format?: string }
  | { readonly kind: 'format'; readonly name: string; readonly of: 'string' | 'number'; readonly call: string }
  | { readonly kind: 'multipleOf'; readonly step: number };

export interface Field {
  readonly name: string;
  /** It is read from the first of these that is there, and written to the first. An ignored property has none. */
  readonly paths: readonly Path[];
  readonly shape: Shape;
}

/** A function that the generated file imports, or a global one if it has no `module`. */
export interface Adapter {
  readonly module?: { readonly file: string } | { readonly specifier: string };
  /** The exported name, then the members that lead to the function. */
  readonly path: readonly string[];
  readonly isAsync: boolean;
}

/** A type that may get a constant of its own. It is read when its shape is first asked for, so it can be recursive. */
export interface Definition {
  readonly id: number;
  readonly name: string;
  /** False for a type that the user gave no name to, such as `Page<User>` or `string[]`. */
  readonly named: boolean;
  readonly shape: () => Shape;
}

export interface Kinds {
  keyword: { readonly name: 'unknown' | 'never' | 'null' | 'undefined' | 'boolean' };
  literals: { readonly options: readonly Option[] };
  number: { readonly range?: Range | undefined; readonly tags?: readonly SchemaTag[] };
  /** What an adapter may give: any in a range, one of some members, or as `flags` any mix of them. */
  bigint: {
    readonly range?: Range | undefined;
    readonly members?: readonly bigint[] | undefined;
    readonly flags?: boolean;
  };
  flags: { readonly options: readonly Option[] };
  string: {
    readonly sizes: readonly Size[];
    readonly pattern?: { source: string; text: string } | undefined;
    readonly tags?: readonly SchemaTag[];
  };
  array: { readonly element: Shape; readonly sizes: readonly Size[] };
  tuple: {
    readonly items: readonly Shape[];
    readonly rest?: Shape | undefined;
    /** The items after the rest. */
    readonly tail: readonly Shape[];
    readonly sizes: readonly Size[];
  };
  object: {
    readonly fields: readonly Field[];
    /** The properties under `@JsonIgnore`. Those with a default are among the fields too. */
    readonly ignored?: readonly string[];
    readonly index?: { readonly key: Shape; readonly value: Shape } | undefined;
    readonly sizes: readonly Size[];
  };
  union: { readonly members: readonly Shape[] };
  reference: { readonly definition: Definition };
  /** `@EmptyToNull` and `@default`, which change the raw value before it is checked. */
  prepared: {
    readonly emptyToNull: boolean;
    readonly fallback?: Json | undefined;
    /** True if a value that is to be written may lack it, though one that was read never does. */
    readonly optional?: boolean;
    readonly shape: Shape;
  };
  /** `@SkipUnknown`. It is `misplaced` unless the shape turns out to be an array of a discriminated union. */
  skipping: { readonly shape: Shape; readonly misplaced: Problem };
  adapted: {
    readonly decode: Adapter;
    readonly encode?: Adapter | undefined;
    /** What `typeof` says of the values that `encode` is meant for, or `'null'`. */
    readonly sorts: readonly string[];
    /** What the raw value must be: a shape, anything that is there, or anything but `null`. */
    readonly input: Shape | 'present' | 'nonNull';
    readonly output?: Shape | undefined;
  };
  refused: { readonly problem: Problem };
}

export type ShapeOf<Kind extends keyof Kinds> = Kinds[Kind] & {
  readonly kind: Kind;
  /** Set where the compiler cannot see that the checked value has the type: a string enum, a brand, a template. */
  readonly nominal?: boolean | undefined;
};

/** What JSON must look like to become a value of some type. */
export type Shape = { [Kind in keyof Kinds]: ShapeOf<Kind> }[keyof Kinds];

/** One function for each kind of shape. */
export type ByKind<Argument, Result> = {
  readonly [Kind in keyof Kinds]: (shape: ShapeOf<Kind>, argument: Argument) => Result;
};

export function byKind<Argument, Result, Kind extends keyof Kinds>(
  table: ByKind<Argument, Result>,
  shape: ShapeOf<Kind>,
  argument: Argument,
): Result {
  return table[shape.kind](shape, argument);
}

export function keyword(name: Kinds['keyword']['name']): Shape {
  return { kind: 'keyword', name };
}

export function isKeyword(shape: Shape, name: Kinds['keyword']['name']): boolean {
  return shape.kind === 'keyword' && shape.name === name;
}

export function membersOf(shape: Shape): readonly Shape[] {
  return shape.kind === 'union' ? shape.members : [shape];
}

/** The members of a union, through references. */
export function resolvedMembersOf(shape: Shape): readonly Shape[] {
  if (shape.kind === 'reference') return resolvedMembersOf(shape.definition.shape());
  return shape.kind === 'union' ? shape.members.flatMap(resolvedMembersOf) : [shape];
}

export function isAnyString(shape: Shape): boolean {
  return shape.kind === 'string' && !shape.pattern && shape.sizes.length === 0 && !shape.tags?.length;
}

export function isMapped({ wire, value }: Option): boolean {
  return wire !== value;
}

export function isWithin(length: number, { min, max, multiple }: Lengths): boolean {
  return length >= min && length <= max && length % multiple === 0;
}

const NONE = (): Shape[] => [];

const CHILDREN: ByKind<undefined, readonly (Shape | undefined)[]> = {
  keyword: NONE,
  literals: NONE,
  number: NONE,
  bigint: NONE,
  flags: NONE,
  string: NONE,
  reference: NONE,
  refused: NONE,
  array: ({ element }) => [element],
  tuple: ({ items, rest, tail }) => [...items, rest, ...tail],
  object: ({ fields, index }) => [...fields.map(({ shape }) => shape), index?.key, index?.value],
  union: ({ members }) => members,
  prepared: ({ shape }) => [shape],
  skipping: ({ shape }) => [shape],
  adapted: ({ input, output }) => [typeof input === 'string' ? undefined : input, output],
};

/** A shape and all those inside it, without following references. */
export function shapesIn(shape: Shape, found: Shape[] = []): Shape[] {
  found.push(shape);
  for (const child of byKind(CHILDREN, shape, undefined)) if (child) shapesIn(child, found);
  return found;
}
