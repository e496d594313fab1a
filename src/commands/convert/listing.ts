// Says what was converted, which numbers were cast and which enums were left, as data and as text.
import path from 'node:path';
import ts from 'typescript';
import { remember } from '../../programs/remember.js';
import { isExported } from '../../syntax/exports.js';
import { addTo } from '../../syntax/lists.js';
import { excerpt } from '../../syntax/names.js';
import { draftPosition, type Drafts } from '../rewrite/draft.js';
import type { Candidate, Obstacle } from './model.js';
import type { Plan } from './plan.js';

/** Counted from 1, in the file as the command leaves it. */
interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

interface Named extends Location {
  readonly name: string;
}

interface Reason {
  readonly reason: string;
  readonly lines: readonly (Location & { readonly message: string })[];
}

export interface Listing {
  readonly written: boolean;
  readonly converted: readonly (Named & { readonly tag: string; readonly exported: boolean })[];
  readonly casts: readonly (Named & { readonly code: string })[];
  readonly left: readonly (Named & { readonly reasons: readonly Reason[] })[];
}

const byLocation = (a: Location, b: Location): number =>
  Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column;

/** `drafts` are those that were written. */
function locator(cwd: string, drafts: Drafts): (node: ts.Node) => Location {
  const texts = new Map<string, ts.SourceMapSource>();
  return node => {
    const old = node.getSourceFile();
    const draft = drafts.get(old.fileName);
    const start = (ts.isEnumDeclaration(node) ? node.name : node).getStart();
    const text = draft ? remember(texts, old.fileName, () => ts.createSourceMapSource(old.fileName, draft.text)) : old;
    const { line, character } = ts.getLineAndCharacterOfPosition(text, draft ? draftPosition(draft, start) : start);
    return { file: path.relative(cwd, old.fileName).replaceAll(path.sep, '/'), line: line + 1, column: character + 1 };
  };
}

export function listingOf(plan: Plan, cwd: string, written: Drafts | undefined): Listing {
  const locate = locator(cwd, written ?? new Map());
  const named = ({ name, node }: Candidate): Named => ({ name, ...locate(node) });
  const reasonsFor = (obstacles: readonly Obstacle[]): Reason[] => {
    const lines = new Map<string, Reason['lines'][number][]>();
    for (const { reason, at, message } of obstacles)
      addTo(lines, reason, { ...locate(at), message: message ?? excerpt(ts.isEnumDeclaration(at) ? at.name : at) });
    return [...lines].map(([reason, own]) => ({ reason, lines: own.sort(byLocation) }));
  };
  const converted = [...plan.converted.values()];
  const casts = plan.mends.filter(({ kind }) => kind === 'cast');
  return {
    written: written !== undefined,
    converted: converted.map(one => ({ ...named(one), tag: one.tag, exported: isExported(one.node) })).sort(byLocation),
    casts: casts.map(({ owner, at }) => ({ name: owner.name, ...locate(at), code: excerpt(at) })).sort(byLocation),
    left: [...plan.left]
      .map(([one, obstacles]) => ({ ...named(one), reasons: reasonsFor(obstacles) }))
      .sort(byLocation),
  };
}

const where = ({ file, line, column }: Location): string => `${file}:${line}:${column}`;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const section = (title: string, lines: readonly string[]): string[] => (lines.length > 0 ? [title, ...lines, ''] : []);

function summaryOf({ written, converted, casts, left }: Listing): string {
  const total = converted.length + left.length;
  if (total === 0) return 'There is no enum to convert.';
  const amount = `${converted.length} of ${counted(total, 'enum')}`;
  const withCasts = casts.length > 0 ? `, with ${counted(casts.length, 'cast')}` : '';
  if (written) return `Converted ${amount}${withCasts}.`;
  return `${amount} can be converted${withCasts}.${converted.length > 0 ? ' Add --write to apply the diff.' : ''}`;
}

/** The diff, and then text that `git apply` and `patch` pass over. */
export function textOf(diff: string, listing: Listing): string {
  const converted = listing.converted.map(one => `  ${where(one)}: ${one.name}, with @${one.tag}`);
  const casts = listing.casts.map(one => `  ${where(one)}: ${one.code} as ${one.name}`);
  const left = listing.left.flatMap(one =>
    one.reasons.flatMap(({ reason, lines }) => [
      `  ${where(one)}: ${one.name}, because ${reason}`,
      ...lines
        .filter(line => where(line) !== where(one) || line.message !== one.name)
        .map(line => `    ${where(line)}: ${line.message}`),
    ]),
  );
  return [
    ...(diff === '' ? [] : [diff]),
    ...section('Converted', converted),
    ...section('Casts: nothing checks that these numbers are members', casts),
    ...section('Left', left),
    summaryOf(listing),
  ].join('\n');
}
