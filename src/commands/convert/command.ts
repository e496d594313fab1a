// The command line of `convert`: its options, what it reads, and what it prints and writes.
import fs from 'node:fs';
import path from 'node:path';
import { foldersUpFrom, isInside } from '../../programs/folders.js';
import { formatProblem, Refusal, type Problem } from '../../programs/refusal.js';
import { findSources, type Sources } from '../../programs/source-files.js';
import { FINE, misuse, parseArguments, type Terminal } from '../command.js';
import { diffOfDrafts, outputsOf } from '../rewrite/changes.js';
import { isProjectFolder, openWorkspace } from '../rewrite/workspace.js';
import { problemOfUnwritten, writeAllOrNone } from '../rewrite/write-files.js';
import { convert } from './convert.js';
import { listingOf, textOf } from './listing.js';
import { draftsOf } from './mends/drafts.js';

const USAGE = `Usage: enum-discipline convert [PATH...] [--write] [--only A,B] [--project FILE] [--format json]

Converts the enums declared at each PATH, or in this folder, to tagged const objects, and mends their uses in the
whole project. It prints a diff for git apply, the casts, and the enums that it leaves. It changes nothing without --write.

Options:
  -w, --write         Change the files: all of them, or none.
  -o, --only LIST     Convert only the enums with these names.
  -p, --project FILE  Use this tsconfig.json instead of the nearest one.
  -f, --format NAME   Print text or json. The default is text.
  -h, --help          Print this text.

Exit codes: 0 fine, 2 the command could not run.`;

const OPTIONS = {
  write: { type: 'boolean', short: 'w' },
  only: { type: 'string', short: 'o', multiple: true },
  project: { type: 'string', short: 'p' },
  format: { type: 'string', short: 'f' },
  help: { type: 'boolean', short: 'h' },
} as const;

const OUTSIDE =
  'Code outside this project was not read. It needs the same edits if it reads an exported enum in reverse, lists it, ' +
  'uses a member as a type, infers a type from one, or passes it a plain number.';

/** The files of each project that a path is in, since the uses of an enum may be anywhere there. */
function sourcesAround(paths: readonly string[], cwd: string, project: string | undefined): Sources {
  const nearest = paths.flatMap(named => foldersUpFrom(named).find(isProjectFolder) ?? []);
  const own = isProjectFolder(cwd) && paths.some(named => isInside(named, cwd)) ? [cwd] : [];
  const configured = project !== undefined && fs.existsSync(project) ? [path.dirname(project)] : [];
  const all = [...new Set([...own, ...configured, ...nearest, ...paths])];
  return findSources(all.filter(inner => !all.some(outer => outer !== inner && isInside(inner, outer))));
}

function componentWarnings([file, ...others]: readonly string[]): Problem[] {
  if (file === undefined) return [];
  const subject = others.length === 0 ? 'This component was' : `This component and ${others.length} more were`;
  return [{ file, text: `${subject} not read. Check by hand how components use the converted enums.` }];
}

export async function run(args: string[], terminal: Terminal): Promise<number> {
  const { values, positionals } = parseArguments(USAGE, OPTIONS, args);
  const { write = false, format = 'text' } = values;
  if (values.help) {
    terminal.log(USAGE);
    return FINE;
  }
  if (format !== 'text' && format !== 'json')
    throw misuse(USAGE, `There is no format \`${format}\`. Choose text or json.`);
  const names = values.only && new Set(values.only.flatMap(list => list.split(',')).map(name => name.trim()));
  if (names?.has('')) throw misuse(USAGE, '--only needs the names of enums, with commas between them.');

  const cwd = fs.realpathSync.native(terminal.cwd);
  const project = values.project === undefined ? undefined : path.resolve(cwd, values.project);
  const asked = findSources((positionals.length > 0 ? positionals : ['.']).map(name => path.resolve(cwd, name)));
  const around = sourcesAround(asked.named, cwd, project);
  // A file that was asked for by name is read even if a search of its project skips it.
  const sources = { ...around, files: [...new Set([...around.files, ...asked.files])], components: [] };
  const workspace = openWorkspace(sources, project, terminal, {
    unchanged: 'This file is not changed',
    isForRules: true,
  });
  for (const problem of [...workspace.problems, ...componentWarnings(around.components)])
    terminal.error(formatProblem(problem, cwd));

  const plan = await convert(workspace, { paths: asked.named, names }, terminal);
  const drafts = draftsOf(plan.mends);
  const unwritten = write ? writeAllOrNone(outputsOf(workspace, drafts)) : [];
  if (unwritten.length > 0) throw new Refusal([...unwritten.map(problemOfUnwritten), { text: 'No file was changed.' }]);

  const { diff, root } = diffOfDrafts(workspace, drafts);
  if (root !== cwd && !write) terminal.error(`The paths in the diff start from ${path.relative(cwd, root)}.`);
  const listing = listingOf(plan, cwd, write ? drafts : undefined);
  terminal.log(format === 'json' ? JSON.stringify({ diff, ...listing }, undefined, 2) : textOf(diff, listing));
  if (listing.converted.some(({ exported }) => exported)) terminal.error(OUTSIDE);
  return FINE;
}
