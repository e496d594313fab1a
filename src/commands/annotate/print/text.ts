/* Prints the outcome for a person to read. */
import { KINDS } from '../proposal.js';
import type { Listed, Listing, Location } from './listing.js';

const where = ({ file, line, column }: Location): string => `${file}:${line}:${column}`;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function heading(item: Listed): string[] {
  return [`  ${where(item)}: ${item.tags} on ${item.subject}`, `    ${item.kind}: ${item.reason}.`];
}

function section<Item extends Listed>(
  title: string,
  items: readonly Item[],
  details: (item: Item) => string[],
): string[] {
  return items.length > 0 ? [title, ...items.flatMap(item => [...heading(item), ...details(item)]), ''] : [];
}

/** `3 typedef, 1 range` */
function countsByKind(proposals: readonly Listed[]): string {
  const counts = KINDS.map(kind => ({ kind, count: proposals.filter(one => one.kind === kind).length }));
  return counts.flatMap(({ kind, count }) => (count > 0 ? `${count} ${kind}` : [])).join(', ');
}

/** The diff, and then text that `git apply` and `patch` pass over. */
export function textOf(diff: string, { written, proposals, skipped, conflicts }: Listing): string {
  const files = counted(new Set(proposals.map(({ file }) => file)).size, 'file');
  const tags = `${counted(proposals.length, 'proposal')} in ${files}: ${countsByKind(proposals)}`;
  const pronoun = proposals.length === 1 ? 'it' : 'them';
  const summary = written ? `Wrote ${tags}.` : `${tags}. Add --write to apply ${pronoun}.`;
  return [
    ...(diff === '' ? [] : [diff]),
    ...section('Evidence', proposals, ({ evidence }) => evidence.map(line => `    ${where(line)}: ${line.code}`)),
    ...section('Not written', skipped, ({ obstacle }) => [`    But ${obstacle}.`]),
    ...section('Conflicts: either the proposal or the lines under it are wrong', conflicts, ({ reports }) =>
      reports.map(report => `    ${where(report)}: ${report.message}`),
    ),
    [
      proposals.length > 0 ? summary : 'Nothing to propose.',
      ...(skipped.length > 0 ? [`${skipped.length} could not be written.`] : []),
      ...(conflicts.length > 0 ? [`${counted(conflicts.length, 'conflict')}.`] : []),
    ].join(' '),
  ].join('\n');
}
