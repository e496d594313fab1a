/**
 * Carries a marker's arguments. It is empty, so any value of the base type is assignable, and it is an interface,
 * so the compiler keeps its type arguments through other generics. The rules know a marker by this name.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface EnumDisciplineMark<_Marker extends string, _Arguments extends readonly unknown[]> {}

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

/** One of these numeric constants: `IntDef<[typeof A, typeof B]>`, or `IntDef<typeof Mode>` for all its members. */
export type IntDef<Members extends object, Options extends TypedefOptions = TypedefOptions> = number &
  EnumDisciplineMark<'IntDef', [Members, Options]>;

/** Any mix of these flags: `FlagDef<[typeof A, typeof B]>`, or `FlagDef<typeof Style>` for all its members. */
export type FlagDef<Members extends object, Options extends TypedefOptions = TypedefOptions> = number &
  EnumDisciplineMark<'FlagDef', [Members, Options]>;

/** One of these string constants: `StringDef<[typeof A, typeof B]>`, or `StringDef<typeof Mode>`. */
export type StringDef<Members extends object, Options extends TypedefOptions = TypedefOptions> = string &
  EnumDisciplineMark<'StringDef', [Members, Options]>;

/** An integer between two inclusive ends. `number` is an open end. */
export type IntRange<From extends number, To extends number = number> = number &
  EnumDisciplineMark<'IntRange', [From, To]>;

/** A number between two ends, inclusive unless the options say otherwise. `number` is an open end. */
export type FloatRange<
  From extends number,
  To extends number = number,
  Options extends FloatRangeOptions = FloatRangeOptions,
> = number & EnumDisciplineMark<'FloatRange', [From, To, Options]>;

/** A string or collection of an exact size (`Size<string, 4>`), or within limits (`Size<number[], { min: 2 }>`). */
export type Size<Base, Limits extends number | SizeOptions> = Base & EnumDisciplineMark<'Size', [Limits]>;

/** An id or unit of one kind, named like its tag: `Kind<number, 'StringRes'>`. A union accepts any of its kinds. */
export type Kind<Base, Name extends string> = Base & EnumDisciplineMark<'Kind', [Name]>;
