/* Turns the outcome into sorted lists with lines and columns, for both formats. */
import path from 'node:path';
import ts from 'typescript';
import { remember } from '../../../programs/remember.js';
import { draftPosition } from '../../rewrite/draft.js';
import type { Outcome, Spot, Summary } from '../outcome.js';
import { KINDS, type EvidenceKind } from '../proposal.js';

/** Counted from 1, in the file as the command leaves it. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Listed extends Location {
  readonly kind: EvidenceKind;
  readonly subject: string;
  readonly tags: string;
  readonly reason: string;
  readonly evidence: readonly (Location & { readonly code: string })[];
}

/** What both formats print after the diff. */
export interface Listing {
  readonly written: boolean;
  readonly proposals: readonly Listed[];
  readonly skipped: readonly (Listed & { readonly obstacle: string })[];
  readonly conflicts: readonly (Listed & { readonly reports: readonly (Location & { readonly message: string })[] })[];
}

const MAX_CODE = 80;

/** The line around a spot, or the part of a long one that is near it. */
function codeAt({ source, pos }: Spot): string {
  const before = /.*$/.exec(source.slice(Math.max(pos - MAX_CODE, 0), pos))?.[0] ?? '';
  const rest = /.*/.exec(source.slice(pos, pos + MAX_CODE))?.[0] ?? '';
  const cut = (part: string): string => (part.length === MAX_CODE ? '…' : '');
  return cut(before) + (before + rest).trim() + cut(rest);
}

function compareLocations(a: Location, b: Location): number {
  if (a.file === b.file) return a.line - b.line || a.column - b.column;
  return a.file < b.file ? -1 : 1;
}

/** By kind, so that typedefs come first, and then by position. */
function inOrder<Item extends Listed>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || compareLocations(a, b));
}

export function listingOf({ drafts, proposals, skipped, conflicts }: Outcome, cwd: string, written: boolean): Listing {
  const texts = new Map<string, ts.SourceMapSource>();
  /** The same spot in the file as the command leaves it. */
  const current = (spot: Spot): Spot => {
    const draft = written ? drafts.get(spot.file) : undefined;
    return draft ? { file: spot.file, source: draft.text, pos: draftPosition(draft, spot.pos) } : spot;
  };
  const locate = (spot: Spot): Location => {
    const { file, source, pos } = current(spot);
    const text = remember(texts, file, () => ts.createSourceMapSource(file, source));
    const { line, character } = text.getLineAndCharacterOfPosition(pos);
    return { file: path.relative(cwd, file).replaceAll(path.sep, '/'), line: line + 1, column: character + 1 };
  };
  const list = ({ kind, at, subject, tags, reason, evidence }: Summary): Listed => ({
    ...locate(at),
    kind,
    subject,
    tags,
    reason,
    evidence: evidence
      .map(spot => ({ ...locate(spot), code: codeAt(current(spot)) }))
      .filter(
        ({ file, line }, index, all) => all.findIndex(other => other.file === file && other.line === line) === index,
      ),
  });
  return {
    written,
    proposals: inOrder(proposals.map(list)),
    skipped: inOrder(skipped.map(item => ({ ...list(item), obstacle: item.obstacle }))),
    conflicts: inOrder(
      conflicts.map(item => ({
        ...list(item),
        reports: item.reports.map(({ at, text }) => ({ ...locate(at), message: text })).sort(compareLocations),
      })),
    ),
  };
}
