/** Which part of the plugin reads a tag. A project without a family's tags skips that family's work. */
export type Family = 'value' | 'nullness' | 'result' | 'super' | 'requirement' | 'thread' | 'other';

export interface TagSpec {
  readonly family: Family;
  /** The argument names, in positional order. */
  readonly parameters: readonly string[];
  /** `list`: all positional arguments make up the first parameter. `bare`: one number follows, with no parentheses. */
  readonly form: 'none' | 'optional' | 'required' | 'list' | 'bare' | 'text';
}

const plain = (family: Family): TagSpec => ({ family, parameters: [], form: 'none' });
const JSON_SCHEMA: TagSpec = { family: 'value', parameters: ['value'], form: 'bare' };
const TEXT: TagSpec = { family: 'other', parameters: [], form: 'text' };

export const TAG_SPECS = {
  IntDef: { family: 'value', parameters: ['value', 'flag', 'open'], form: 'list' },
  FlagDef: { family: 'value', parameters: ['value', 'open'], form: 'list' },
  StringDef: { family: 'value', parameters: ['value', 'open'], form: 'list' },
  IntRange: { family: 'value', parameters: ['from', 'to'], form: 'required' },
  FloatRange: { family: 'value', parameters: ['from', 'to', 'fromInclusive', 'toInclusive'], form: 'required' },
  Size: { family: 'value', parameters: ['value', 'min', 'max', 'multiple'], form: 'required' },
  minimum: JSON_SCHEMA,
  maximum: JSON_SCHEMA,
  exclusiveMinimum: JSON_SCHEMA,
  exclusiveMaximum: JSON_SCHEMA,
  minLength: JSON_SCHEMA,
  maxLength: JSON_SCHEMA,
  minItems: JSON_SCHEMA,
  maxItems: JSON_SCHEMA,
  /** Stands for every `@XxxRes`. */
  AnyRes: plain('value'),
  ColorInt: plain('value'),
  Px: plain('value'),
  Dimension: { family: 'value', parameters: ['unit'], form: 'optional' },
  Seconds: plain('value'),
  Millis: plain('value'),
  Degrees: plain('value'),
  Radians: plain('value'),
  FileMode: plain('value'),
  NonNull: plain('nullness'),
  Nullable: plain('nullness'),
  CheckResult: { family: 'result', parameters: ['suggest'], form: 'optional' },
  CanIgnoreReturnValue: plain('other'),
  CallSuper: plain('super'),
  HotPath: plain('other'),
  Exhaustive: { family: 'other', parameters: ['value'], form: 'optional' },
  MainThread: plain('thread'),
  WorkerThread: plain('thread'),
  BinderThread: plain('thread'),
  AnyThread: plain('thread'),
  RequiresPermission: { family: 'requirement', parameters: ['value', 'anyOf', 'allOf', 'conditional'], form: 'list' },
  RequiresApi: { family: 'requirement', parameters: ['value', 'api'], form: 'required' },
  ApiLevel: plain('other'),
  RestrictTo: { family: 'requirement', parameters: ['value'], form: 'list' },
  VisibleForTesting: { family: 'requirement', parameters: ['otherwise'], form: 'optional' },
  Keep: plain('other'),
  SerializedName: { family: 'other', parameters: ['value', 'alternate'], form: 'required' },
  EmptyToNull: plain('other'),
  JsonAdapter: { family: 'other', parameters: ['value', 'encode'], form: 'required' },
  JsonIgnore: plain('other'),
  SkipUnknown: plain('other'),
  default: TEXT,
  pattern: TEXT,
  format: TEXT,
  multipleOf: { ...JSON_SCHEMA, family: 'other' },
} as const satisfies Record<string, TagSpec>;

export type TagName = keyof typeof TAG_SPECS;

const SYNONYMS: Readonly<Record<string, TagName>> = {
  LongDef: 'IntDef',
  CheckReturnValue: 'CheckResult',
  nodiscard: 'CheckResult',
  mustUse: 'CheckResult',
  UiThread: 'MainThread',
};

/** Android's resource types. Any other `@XxxRes` needs its capital R, or `@requires` and `@fires` would be two. */
const RESOURCES = (
  'Anim Animator Array Attr Bool Color Dimen Drawable Font Fraction Id Integer Interpolator Layout Menu Navigation ' +
  'Plurals Raw String Style Styleable Transition Xml'
)
  .split(' ')
  .map(type => `${type}Res`);

/** Every spelling of a tag, without its `@`. */
export const SPELLINGS: readonly string[] = [...Object.keys(TAG_SPECS), ...Object.keys(SYNONYMS), ...RESOURCES];

const SPELLING_BY_LOWER_CASE = new Map(SPELLINGS.map(spelling => [spelling.toLowerCase(), spelling]));

/** A tag's word in the letter case of the manual, or `undefined` for someone else's tag. */
export function spellingOf(word: string): string | undefined {
  return SPELLING_BY_LOWER_CASE.get(word.toLowerCase()) ?? (/^[A-Za-z][A-Za-z\d]*Res$/.test(word) ? word : undefined);
}

export function tagNameOf(spelling: string): TagName {
  if (spelling.endsWith('Res')) return 'AnyRes';
  return SYNONYMS[spelling] ?? (spelling as TagName);
}

/** JSON Schema's tags and `@default` belong to other tools as well, so they are never called broken. */
export function isBorrowed(name: TagName): boolean {
  const { form } = TAG_SPECS[name];
  return form === 'bare' || form === 'text';
}

/** Whether a tag is about a value, and so belongs to the parameter or result on whose line it stands. */
export function isValueTag(name: TagName): boolean {
  const { family } = TAG_SPECS[name];
  return family === 'value' || family === 'nullness';
}
