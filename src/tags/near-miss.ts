import { isBorrowed, spellingOf, SPELLINGS, tagNameOf } from './tag-names.js';

/** Other tools' tags that happen to lie close to one of ours. */
const FOREIGN = new Set(['notnull', 'nonnil', 'nullish', 'nullably', 'side', 'site', 'sized', 'keeps']);

const CANDIDATES = SPELLINGS.filter(spelling => spelling.length >= 4 && !isBorrowed(tagNameOf(spelling)));

/** Insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
export function editDistance(a: string, b: string): number {
  let older = [0];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  const at = (row: readonly number[], index: number): number => row[index] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = at(previous, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min(at(previous, j) + 1, at(row, j - 1) + 1, replaced, isSwap ? at(older, j - 2) + 1 : Infinity));
    }
    [older, previous] = [previous, row];
  }
  return at(previous, b.length);
}

/** How many characters of one word the other lacks. Each takes an edit, and this is far quicker to count. */
function strangersIn(word: string, other: string): number {
  let count = 0;
  for (const character of word) if (!other.includes(character)) count++;
  return count;
}

function closestTo(word: string): string | undefined {
  const lower = word.toLowerCase();
  if (FOREIGN.has(lower) || spellingOf(word)) return undefined;
  const isWithin = (limit: number, spelling: string): boolean =>
    Math.abs(spelling.length - word.length) <= limit &&
    strangersIn(lower, spelling.toLowerCase()) <= limit &&
    editDistance(lower, spelling.toLowerCase()) <= limit;
  return (
    CANDIDATES.find(spelling => isWithin(1, spelling)) ??
    CANDIDATES.find(spelling => spelling.length >= 10 && isWithin(2, spelling))
  );
}

const MAX_REMEMBERED = 1000;
const closest = new Map<string, string | undefined>();

/** The tag that a word was probably meant to be. Plain words such as `@dimensions` or `@Deep` are left alone. */
export function intendedTag(word: string, hasArguments: boolean): string | undefined {
  if (!hasArguments && (word.length < 6 || !/.[A-Z]/.test(word)) && !/^(check|call|nodis|must)/i.test(word))
    return undefined;
  if (!closest.has(word)) {
    if (closest.size >= MAX_REMEMBERED) closest.clear();
    closest.set(word, closestTo(word));
  }
  return closest.get(word);
}
