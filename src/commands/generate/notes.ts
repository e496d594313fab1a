const TOPICS = {
  generics: 'No schema for generic types that need arguments',
  unusable: 'No schema for generic types that JSON cannot hold under their defaults (--only says why)',
  namespaces: 'No schema for the types inside namespaces, unless you export an alias',
  unchosen: 'No schemas for files that export none of the types of --only',
  unheld: 'Left out of unions, since JSON cannot hold them',
  schemaTags: 'Skipped, since --json-schema-tags is not given',
  unenforced: 'Skipped, since Zod has no such check for that type',
  defaults: "Skipped a package's @default that is no value of its property",
  aliasNames: 'Skipped @SerializedName on type aliases, where it means nothing',
  intricate: 'Too intricate to follow, so any tags on the aliases inside are not enforced',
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
    const more = items.length > MAX_LISTED ? ` and ${items.length - MAX_LISTED} more` : '';
    return items.length > 0 ? [`${opening}: ${items.slice(0, MAX_LISTED).join(', ')}${more}.`] : [];
  });
}
