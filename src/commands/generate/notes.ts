// Words what the command skipped, in one line for each reason.

/** Types and files that get no schema. A line names the first few. */
const OMISSIONS = {
  empty: 'No schemas for files that export no interface or type that can have one',
  generics: 'No schema for generic types that need arguments',
  unusable: 'No schema for generic types that JSON cannot hold under their defaults (--only says why)',
  namespaces: 'No schema for the types inside namespaces, unless you export an alias',
  unchosen: 'No schemas for files that export none of the types of --only',
  unheld: 'Left out of unions, since JSON cannot hold them',
  never: 'Read as keys that must be absent, since their type is `never`',
  brands: 'Read as brands, which are no keys of the JSON',
  steps: 'Only single members are accepted, unless you write @FlagDef or `1 << n`, of enums that look like flags',
  words: 'Read a @default without quotes as a string',
} as const;

/** Constraints and tags that a schema does not honour. A line names them all. */
const GAPS = {
  schemaTags: 'Skipped, since --json-schema-tags is not given',
  unenforced: 'Skipped, since Zod has no such check for that type',
  foreignTags: "Skipped JSON Schema's tags that the command does not read, or that are malformed or misplaced",
  decorators: 'Skipped decorators, which the command does not read',
  prose: 'Skipped a @default that is no literal or constant (a string needs quotes)',
  defaults: "Skipped a package's @default that is no value of its property",
  aliasNames: 'Skipped @SerializedName on type aliases, where it means nothing',
  adapters: 'Not checked, since only the adapter looks inside what it takes and gives, are the constraints in',
  lost: 'Tags may be lost in a computed type, and are then not enforced, in',
  intricate: 'Too intricate to follow, so any tags on the aliases inside are not enforced',
} as const;

const TOPICS = {
  ...OMISSIONS,
  ...GAPS,
  zod: 'Install Zod 4.1 or later (`npm install zod`), which is imported by',
} as const;

/** Something that the command skipped, and that does not stop it. */
export interface Note {
  readonly topic: keyof typeof TOPICS;
  readonly item: string;
}

const OPENINGS = Object.entries(TOPICS);
const MAX_LISTED = 5;

/** One line for each topic, however many files and members it is about. */
export function linesOf(notes: readonly Note[]): string[] {
  return OPENINGS.flatMap(([topic, opening]) => {
    const items = [...new Set(notes.filter(note => note.topic === topic).map(({ item }) => item))];
    const listed = topic in GAPS ? items : items.slice(0, MAX_LISTED);
    const more = items.length > listed.length ? ` and ${items.length - listed.length} more` : '';
    return items.length > 0 ? [`${opening}: ${listed.join(', ')}${more}.`] : [];
  });
}
