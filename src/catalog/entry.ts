/** Tags for one declaration in code that the user does not own: an item of the catalog or of the `annotations` setting. */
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
