export interface Insertion {
  readonly pos: number;
  readonly text: string;
}

/** A file with comments added. Nothing is ever taken out, so each position leads back to one in the file on disk. */
export interface Draft {
  readonly original: string;
  /** In order, at positions of `original`. */
  readonly insertions: readonly Insertion[];
  readonly text: string;
}

/** By the compiler's name of the file. */
export type Drafts = ReadonlyMap<string, Draft>;

export function draftOf(original: string): Draft {
  return { original, insertions: [], text: original };
}

/** `insertions` are in order. */
export function withInsertions(text: string, insertions: readonly Insertion[]): string {
  const pieces = insertions.map(({ pos, text: added }, index) => text.slice(insertions[index - 1]?.pos, pos) + added);
  return pieces.join('') + text.slice(insertions.at(-1)?.pos);
}

/** A position inside an insertion leads to where that was made. */
export function originalPosition({ insertions }: Draft, position: number): number {
  let added = 0;
  for (const { pos, text } of insertions) {
    if (position <= pos + added + text.length) return Math.min(pos, position - added);
    added += text.length;
  }
  return position - added;
}

export function draftPosition({ insertions }: Draft, original: number): number {
  return insertions.reduce((position, { pos, text }) => position + (pos <= original ? text.length : 0), original);
}

/** Adds to a draft. `additions` are in order, at positions of its text, so they may lie inside earlier insertions. */
export function extend(draft: Draft, additions: readonly Insertion[]): Draft {
  const byPosition = new Map(draft.insertions.map(({ pos, text }) => [pos, text]));
  for (const addition of additions.toReversed()) {
    const pos = originalPosition(draft, addition.pos);
    const offset = addition.pos - (draftPosition(draft, pos - 1) + 1);
    byPosition.set(pos, withInsertions(byPosition.get(pos) ?? '', [{ pos: offset, text: addition.text }]));
  }
  const insertions = [...byPosition].map(([pos, text]) => ({ pos, text })).sort((a, b) => a.pos - b.pos);
  return { original: draft.original, insertions, text: withInsertions(draft.original, insertions) };
}
