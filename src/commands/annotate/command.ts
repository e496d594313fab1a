/* The `annotate` command: its arguments, the writing of files, and what it prints. */
import path from 'node:path';
import { FINE, misuse, parseArguments, type Terminal } from '../command.js';
import { formatProblem } from '../../programs/refusal.js';
import { findSources } from '../../programs/source-files.js';
import { problemOfUnwritten, writeFiles, type Unwritten } from '../rewrite/write-files.js';
import { annotate } from './annotate.js';
import { diffOfDrafts, outputsOf } from '../rewrite/changes.js';
import type { Outcome } from './outcome.js';
import { listingOf } from './print/listing.js';
import { textOf } from './print/text.js';
import { KINDS, type EvidenceKind } from './proposal.js';
import { openWorkspace } from '../rewrite/workspace.js';

const USAGE = `Usage: enum-discipline annotate [PATH...] [--write] [--kinds LIST] [--project FILE] [--format json]

Proposes the doc tags that the code at each PATH, or in this folder, already implies.
It prints a diff for git apply, the evidence, and the conflicts. It changes nothing without --write.

Options:
  -w, --write         Add the tags to the files.
  -k, --kinds LIST    Propose only some of ${KINDS.join(',')}.
  -p, --project FILE  Use this tsconfig.json instead of the nearest one.
  -f, --format NAME   Print text or json. The default is text.
  -h, --help          Print this text.

Exit codes: 0 fine, 2 the command could not run.`;

const OPTIONS = {
  write: { type: 'boolean', short: 'w' },
  kinds: { type: 'string', short: 'k', multiple: true },
  project: { type: 'string', short: 'p' },
  format: { type: 'string', short: 'f' },
  help: { type: 'boolean', short: 'h' },
} as const;

function kindNamed(name: string): EvidenceKind {
  const kind = KINDS.find(known => known === name.trim());
  if (kind === undefined) throw misuse(USAGE, `There is no kind \`${name}\`. Choose among ${KINDS.join(', ')}.`);
  return kind;
}

/** Moves the proposals for files that could not be written to the skipped ones. */
function withoutFiles(outcome: Outcome, unwritten: readonly Unwritten[]): Outcome {
  const reasons = new Map(unwritten.map(({ file, reason }) => [file, reason]));
  const lost = outcome.proposals.flatMap(proposal => {
    const reason = reasons.get(proposal.at.file);
    return reason === undefined ? [] : [{ ...proposal, obstacle: `the file is left as it was, because ${reason}` }];
  });
  return {
    ...outcome,
    drafts: new Map([...outcome.drafts].filter(([file]) => !reasons.has(file))),
    proposals: outcome.proposals.filter(({ at }) => !reasons.has(at.file)),
    skipped: [...outcome.skipped, ...lost],
  };
}

export function run(args: string[], terminal: Terminal): number {
  const { values, positionals } = parseArguments(USAGE, OPTIONS, args);
  const { write = false, format = 'text' } = values;
  if (values.help) {
    terminal.log(USAGE);
    return FINE;
  }
  if (format !== 'text' && format !== 'json')
    throw misuse(USAGE, `There is no format \`${format}\`. Choose text or json.`);
  const kinds = new Set(values.kinds?.flatMap(list => list.split(',')).map(kindNamed) ?? KINDS);
  const resolve = (name: string): string => path.resolve(terminal.cwd, name);
  const sources = findSources((positionals.length > 0 ? positionals : ['.']).map(resolve));
  const workspace = openWorkspace(
    sources,
    values.project === undefined ? undefined : resolve(values.project),
    terminal,
  );
  const { cwd, problems } = workspace;
  for (const problem of problems) terminal.error(formatProblem(problem, cwd));

  const proposed = annotate(workspace, kinds, terminal);
  const unwritten = write ? writeFiles(outputsOf(workspace, proposed.drafts)) : [];
  for (const file of unwritten) terminal.error(formatProblem(problemOfUnwritten(file), cwd));
  const outcome = withoutFiles(proposed, unwritten);

  const { diff, root } = diffOfDrafts(workspace, outcome.drafts);
  if (root !== cwd && !write) terminal.error(`The paths in the diff start from ${path.relative(cwd, root)}.`);
  const listing = listingOf(outcome, cwd, write);
  terminal.log(format === 'json' ? JSON.stringify({ diff, ...listing }, undefined, 2) : textOf(diff, listing));
  return FINE;
}
