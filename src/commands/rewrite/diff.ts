// Prints a draft as a unified diff that `git apply` takes.
import path from 'node:path';
import { endOf, withInsertions, type Draft, type Edit } from './draft.js';

const CONTEXT = 3;

/** As git sees them: each with its line feed, and a carriage return is part of the line. */
const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

const marked = (sign: string, line: string): string =>
  line.endsWith('\n') ? sign + line : `${sign}${line}\n\\ No newline at end of file\n`;

/** The rows of a diff for whole lines of the old text. */
function rowsFor(old: string, edits: readonly Edit[]): string[] {
  const now = linesOf(withInsertions(old, edits));
  const kept = now.lastIndexOf(old);
  const rows = now.map((text, index) => marked(index === kept ? ' ' : '+', text));
  return kept < 0 ? [...linesOf(old).map(line => marked('-', line)), ...rows] : rows;
}

/** The rows of the whole file. The edits say where it changes, so there is nothing to search for. */
function rowsOf({ original, edits }: Draft, mark: string): string[] {
  const lines = linesOf(mark + original);
  const rows: string[] = [];
  let next = 0;
  // The lines that have no rows yet, where they start, and their edits. There are several if an edit spans them.
  let old = '';
  let start = -mark.length;
  let own: Edit[] = [];
  for (const [index, line] of lines.entries()) {
    old += line;
    const limit = index === lines.length - 1 ? Infinity : start + old.length;
    for (let edit = edits[next]; edit && edit.pos < limit; edit = edits[++next])
      own.push({ pos: edit.pos - start, end: endOf(edit) - start, text: edit.text });
    const last = own.at(-1);
    if (last && start + endOf(last) >= limit) continue;
    rows.push(...(last ? rowsFor(old, own) : [marked(' ', old)]));
    start += old.length;
    old = '';
    own = [];
  }
  return rows;
}

/** Neighbouring changes read best as the old lines, and then the new. */
function removalsFirst(rows: readonly string[]): string {
  let text = '';
  let added = '';
  for (const row of rows) {
    if (row.startsWith('+')) added += row;
    else if (row.startsWith('-')) text += row;
    else {
      text += added + row;
      added = '';
    }
  }
  return text + added;
}

function quoted(name: string): string {
  // eslint-disable-next-line no-control-regex -- These are the characters that git wants escaped.
  const escaped = name.replace(/["\\\x00-\x1f]/g, found => `\\${found.charCodeAt(0).toString(8).padStart(3, '0')}`);
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(' ') ? `${name}\t` : name;
}

/** A unified diff. With no `diff --git` line, git reads its paths from the current folder, and not the repository's. */
export function diffOf(file: string, draft: Draft, mark: string): string {
  const rows = rowsOf(draft, mark);
  const hunks: { from: number; to: number }[] = [];
  for (const [index, row] of rows.entries()) {
    if (row.startsWith(' ')) continue;
    const last = hunks.at(-1);
    const to = index + CONTEXT + 1;
    if (last && index - CONTEXT <= last.to) last.to = to;
    else hunks.push({ from: Math.max(index - CONTEXT, 0), to });
  }
  let added = 0;
  let removed = 0;
  const texts = hunks.map(({ from, to }) => {
    const own = rows.slice(from, to);
    const count = (sign: string): number => own.filter(row => row.startsWith(sign)).length;
    const header = `@@ -${from - added + 1},${own.length - count('+')} +${from - removed + 1},${own.length - count('-')} @@\n`;
    added += count('+');
    removed += count('-');
    return header + removalsFirst(own);
  });
  const name = file.replaceAll(path.sep, '/');
  return `--- ${quoted(`a/${name}`)}\n+++ ${quoted(`b/${name}`)}\n${texts.join('')}`;
}
