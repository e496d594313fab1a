/* The shape of an entry: the tags for one declaration in code that the user does not own. */

/** An item of the `annotations` setting. */
export interface AnnotationEntry {
  readonly from: 'lib' | 'file' | 'package';
  /** With `from: 'file'`. */
  readonly path?: string;
  /** With `from: 'package'`. */
  readonly package?: string;
  /** `parseInt`, `HTMLMediaElement.volume`, `Response.redirect` or `new ImageData`. */
  readonly name: string;
  /** Read as if they stood in the declaration's comment. */
  readonly tags?: string;
  /** Tags by a parameter's position or name. */
  readonly params?: Readonly<Record<string, string>>;
  /** Keeps only the overloads that have a parameter of this name. */
  readonly overload?: string;
  /** What happens to wrong code, as a clause that ends the message: `it throws a RangeError`. */
  readonly effect?: string;
  /** The section of the specification that backs an entry which no test can run. */
  readonly spec?: string;
}

/** An entry of a pack. The `annotations` setting does not accept the fields that it adds. */
export interface CatalogEntry extends AnnotationEntry {
  /** For a range, the effects that differ from `effect`. An empty one states none, so an open end may take `Infinity`. */
  readonly effects?: Readonly<Partial<Record<'below' | 'above' | 'nan' | 'infinite', string>>>;
  /** A fraction in an `@IntRange` has the effect too. Without this it is cut off, and what is left is judged. */
  readonly refusesFractions?: boolean;
  /**
   * Keeps only the calls in which each of these arguments certainly has one of the listed values, or is `given` and not
   * null. In such an entry, a key here or in `params` may go on into an object: `init.status`. With `{}`, that is all it does.
   */
  readonly when?: Readonly<Record<string, readonly (string | number)[] | 'given'>>;
  /** With `when`: a `@Size` counts bytes. */
  readonly countsBytes?: boolean;
  /** The position of a callback that a `@CheckResult` function runs. A dropped call counts only if that has no effect. */
  readonly callback?: number;
  /** No argument of a declared type makes this `@CheckResult` function throw, so a `try` around it is no reason to call it. */
  readonly neverThrows?: boolean;
  /** This `@CallSuper` method is empty, so the call is owed only where a class or mixin in between has filled it. */
  readonly isEmpty?: boolean;
  /** This `@CallSuper` method does nothing for a class that extends the class of this name directly, with no mixins. */
  readonly isEmptyOn?: string;
  /** The method with which this `@CallSuper` one does its work. An override that calls it has taken that work over. */
  readonly orCalls?: string;
  /** Keeps only the programs that declare none of these globals, which show a host that allows more. */
  readonly unless?: readonly string[];
  /**
   * The function's part in a lazy request, such as `http.get(url).pipe(map(f))`. A `request` sends nothing until something
   * subscribes to its result. Neither a `chain` method nor the `operator` that is passed to one subscribes.
   */
  readonly lazy?: 'request' | 'chain' | 'operator';
}
