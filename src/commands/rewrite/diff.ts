import path from 'node:path';
import { withInsertions, type Draft, type Insertion } from './draft.js';

const CONTEXT = 3;

/** As git sees them: each with its line feed, and a carriage return is part of the line. */
const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

const marked = (sign: string, line: string): string =>
  line.endsWith('\n') ? sign + line : `${sign}${line}\n\\ No newline at end of file\n`;

/** The lines of a diff for one line of the old text. */
function rowsFor(line: string, insertions: readonly Insertion[]): string[] {
  const now = linesOf(withInsertions(line, insertions));
  const kept = now.lastIndexOf(line);
  const rows = now.map((text, index) => marked(index === kept ? ' ' : '+', text));
  return kept < 0 ? [marked('-', line), ...rows] : rows;
}

/** The rows of the whole file. A draft only inserts, so there is nothing to search for. */
function rowsOf({ original, insertions }: Draft, mark: string): string[] {
  let [start, next] = [-mark.length, 0];
  return linesOf(mark + original).flatMap((line, index, lines) => {
    const own: Insertion[] = [];
    const end = index === lines.length - 1 ? Infinity : start + line.length;
    for (let found = insertions[next]; found && found.pos < end; found = insertions[++next])
      own.push({ pos: found.pos - start, text: found.text });
    start = end;
    return own.length > 0 ? rowsFor(line, own) : marked(' ', line);
  });
}

/** Neighbouring changes read best as the old lines, and then the new. */
function removalsFirst(rows: readonly string[]): string {
  let [text, added] = ['', ''];
  for (const row of rows) {
    if (row.startsWith('+')) added += row;
    else if (row.startsWith('-')) text += row;
    else [text, added] = [text + added + row, ''];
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
    const [last, to] = [hunks.at(-1), index + CONTEXT + 1];
    if (last && index - CONTEXT <= last.to) last.to = to;
    else hunks.push({ from: Math.max(index - CONTEXT, 0), to });
  }
  let [added, removed] = [0, 0];
  const texts = hunks.map(({ from, to }) => {
    const own = rows.slice(from, to);
    const count = (sign: string): number => own.filter(row => row.startsWith(sign)).length;
    const header = `@@ -${from - added + 1},${own.length - count('+')} +${from - removed + 1},${own.length - count('-')} @@\n`;
    [added, removed] = [added + count('+'), removed + count('-')];
    return header + removalsFirst(own);
  });
  const name = file.replaceAll(path.sep, '/');
  return `--- ${quoted(`a/${name}`)}\n+++ ${quoted(`b/${name}`)}\n${texts.join('')}`;
}
