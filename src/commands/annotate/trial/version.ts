import type ts from 'typescript';
import { addTo } from '../../../syntax/lists.js';
import { piecesFor } from '../comments/insertions.js';
import { draftOf, extend, type Drafts } from '../../rewrite/draft.js';
import type { Tagging } from '../proposal.js';

/** Where the text of each tagging lies in its file's draft. */
export type Layout = ReadonlyMap<string, readonly (ts.ReadonlyTextRange & { readonly tagging: Tagging })[]>;

/** The code with some taggings written. */
export interface Version {
  readonly drafts: Drafts;
  readonly layout: Layout;
}

/** The taggings were found in the program that has `base` written. */
export function versionWith(base: Drafts, taggings: readonly Tagging[]): Version {
  const byFile = new Map<ts.SourceFile, Tagging[]>();
  for (const tagging of taggings) addTo(byFile, tagging.declaration.getSourceFile(), tagging);
  const drafts = new Map(base);
  const layout = new Map<string, { pos: number; end: number; tagging: Tagging }[]>();
  for (const [{ fileName, text }, own] of byFile) {
    const pieces = piecesFor(own);
    drafts.set(fileName, extend(base.get(fileName) ?? draftOf(text), pieces));
    let added = 0;
    for (const { pos, text: piece, tagging } of pieces) {
      if (tagging) addTo(layout, fileName, { pos: pos + added, end: pos + added + piece.length, tagging });
      added += piece.length;
    }
  }
  return { drafts, layout };
}

export function taggingAt(layout: Layout, { fileName }: ts.SourceFile, position: number): Tagging | undefined {
  return layout.get(fileName)?.find(({ pos, end }) => pos <= position && position < end)?.tagging;
}
