// Holds a file's edits in memory, and maps positions between the edited text and the file on disk.

export interface Insertion {
  readonly pos: number;
  readonly text: string;
}

/** Puts `text` in place of what lies from `pos` to `end`. With no `end`, it only inserts. */
export interface Edit extends Insertion {
  readonly end?: number;
}

export interface Draft {
  readonly original: string;
  /** In order, at positions of `original`. They do not overlap. */
  readonly edits: readonly Edit[];
  readonly text: string;
}

/** By the compiler's name of the file. */
export type Drafts = ReadonlyMap<string, Draft>;

export const endOf = ({ pos, end = pos }: Edit): number => end;

const growthOf = (edit: Edit): number => edit.text.length - (endOf(edit) - edit.pos);

/** `edits` are in order. */
export function withInsertions(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits) {
    result += text.slice(copied, edit.pos) + edit.text;
    copied = endOf(edit);
  }
  return result + text.slice(copied);
}

/** `edits` are in order. */
export function draftOf(original: string, edits: readonly Edit[] = []): Draft {
  return { original, edits, text: withInsertions(original, edits) };
}

/** A position inside the text of an edit leads to where that edit starts. */
export function originalPosition({ edits }: Draft, position: number): number {
  let added = 0;
  for (const edit of edits) {
    if (position < edit.pos + added + edit.text.length) return Math.min(edit.pos, position - added);
    added += growthOf(edit);
  }
  return position - added;
}

/** Where a character that no edit replaces has moved to. */
export function draftPosition({ edits }: Draft, original: number): number {
  return edits.reduce((position, edit) => position + (endOf(edit) <= original ? growthOf(edit) : 0), original);
}

/**
 * Adds to a draft that only inserts. `additions` are in order, at positions of its text, so they may lie inside earlier
 * insertions.
 */
export function extend(draft: Draft, additions: readonly Insertion[]): Draft {
  const byPosition = new Map(draft.edits.map(({ pos, text }) => [pos, text]));
  for (const addition of additions.toReversed()) {
    const pos = originalPosition(draft, addition.pos);
    const offset = addition.pos - (draftPosition(draft, pos - 1) + 1);
    byPosition.set(pos, withInsertions(byPosition.get(pos) ?? '', [{ pos: offset, text: addition.text }]));
  }
  const edits = [...byPosition].map(([pos, text]) => ({ pos, text })).sort((a, b) => a.pos - b.pos);
  return draftOf(draft.original, edits);
}
