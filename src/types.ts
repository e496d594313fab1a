/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars */

/** One of these numeric constants: `IntDef<[typeof A, typeof B]>`, or `IntDef<typeof Mode>` for all its members. */
export type IntDef<Members extends object, Options extends TypedefOptions = Closed> = number & OneOf<Members, Options>;

/** Any mix of these flags: `FlagDef<[typeof A, typeof B]>`, or `FlagDef<typeof Style>` for all its members. */
export type FlagDef<Members extends object, Options extends TypedefOptions = Closed> = number & MixOf<Members, Options>;

/** One of these string constants: `StringDef<[typeof A, typeof B]>`, or `StringDef<typeof Mode>`. */
export type StringDef<Members extends object, Options extends TypedefOptions = Closed> = string &
  OneStringOf<Members, Options>;

/** An integer between two inclusive ends. `number` is an open end. */
export type IntRange<From extends number, To extends number = number> = number & IntBetween<From, To>;

/** A number between two ends, inclusive unless the options say otherwise. `number` is an open end. */
export type FloatRange<
  From extends number,
  To extends number = number,
  Options extends FloatRangeOptions = Inclusive,
> = number & FloatBetween<From, To, Options>;

/** A string or collection of an exact size (`Size<string, 4>`), or within limits (`Size<number[], { min: 2 }>`). */
export type Size<Base, Limits extends number | SizeOptions> = Base & OfSize<Limits>;

/** An id or unit of one kind, named like its tag: `Kind<number, 'StringRes'>`. A union accepts any of its kinds. */
export type Kind<Base, Name extends string> = Base & OfKind<Name>;

export interface TypedefOptions {
  /** Also accept values that are no member, except the members of other typedefs. */
  open?: boolean;
}

export interface FloatRangeOptions {
  fromInclusive?: boolean;
  toInclusive?: boolean;
}

export interface SizeOptions {
  min?: number;
  max?: number;
  multiple?: number;
}

/**
 * Carries a marker's arguments. It is empty, so any value of the base type is assignable, and it is an interface,
 * so the compiler keeps its type arguments through other generics. The rules know a marker by this name.
 */
export interface EnumDisciplineMark<_Marker extends string, _Arguments extends readonly unknown[]> {}

// What an editor shows for a marker, as in `number & IntBetween<0, 255>`. They are exported for declaration files.
export interface OneOf<Members, Options> extends EnumDisciplineMark<'IntDef', [Members, Options]> {}
export interface MixOf<Members, Options> extends EnumDisciplineMark<'FlagDef', [Members, Options]> {}
export interface OneStringOf<Members, Options> extends EnumDisciplineMark<'StringDef', [Members, Options]> {}
export interface IntBetween<From, To> extends EnumDisciplineMark<'IntRange', [From, To]> {}
export interface FloatBetween<From, To, Options> extends EnumDisciplineMark<'FloatRange', [From, To, Options]> {}
export interface OfSize<Limits> extends EnumDisciplineMark<'Size', [Limits]> {}
export interface OfKind<Name> extends EnumDisciplineMark<'Kind', [Name]> {}
export interface Closed extends TypedefOptions {}
export interface Inclusive extends FloatRangeOptions {}
