import path from 'node:path';
import { FINE, misuse, parseArguments, type Terminal } from '../command.js';
import { foldersUpFrom, isInside } from '../../programs/folders.js';
import { formatProblem } from '../../programs/refusal.js';
import { findSources } from '../../programs/source-files.js';
import { writeFiles } from '../rewrite/write-files.js';
import { annotate } from './annotate.js';
import { diffOf } from '../rewrite/diff.js';
import { listingOf } from './print/listing.js';
import { textOf } from './print/text.js';
import { KINDS, type EvidenceKind } from './proposal.js';
import { openWorkspace } from './workspace.js';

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
  const { cwd, writable, problems } = workspace;
  for (const problem of problems) terminal.error(formatProblem(problem, cwd));

  const outcome = annotate(workspace, kinds, terminal);
  const changes = [...outcome.drafts]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([file, draft]) => ({ file, draft, mark: writable.get(file)?.mark ?? '' }));
  if (write)
    writeFiles(
      changes.map(({ file, draft, mark }) => ({ file, text: mark + draft.text, before: mark + draft.original })),
    );

  // `git apply` takes no path that leads upwards.
  const root =
    foldersUpFrom(cwd).find(folder => changes.every(({ file }) => isInside(path.resolve(file), folder))) ?? cwd;
  if (root !== cwd && !write) terminal.error(`The paths in the diff start from ${path.relative(cwd, root)}.`);
  const diff = changes.map(({ file, draft, mark }) => diffOf(path.relative(root, file), draft, mark)).join('');
  const listing = listingOf(outcome, cwd, write);
  terminal.log(format === 'json' ? JSON.stringify({ diff, ...listing }, undefined, 2) : textOf(diff, listing));
  return FINE;
}
