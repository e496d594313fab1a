// Joins the edits of several reports into one fix.
import type { Edit } from './document.js';

/** An edit can be as long as the file, so only this many reports of a file carry one. The rest are fixed with them. */
export const MAX_CARRIERS = 25;

/** Several edits as one, which no other rule's fix can come between in the same pass. */
export function mergeEdits(text: string, edits: readonly Edit[]): Edit | undefined {
  const [first, ...rest] = edits.toSorted((a, b) => a.range[0] - b.range[0]);
  if (!first) return undefined;
  let merged = first.text;
  let end = first.range[1];
  for (const { range, text: insert } of rest) {
    // What lies inside text that is already replaced is left for the next pass.
    if (range[0] < end) continue;
    merged += text.slice(end, range[0]) + insert;
    end = range[1];
  }
  return { range: [first.range[0], end], text: merged };
}
