// `enum-discipline check`: finds the files, lints them program by program, writes the fixes and prints the reports.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import type { ESLint } from 'eslint';
import ts from 'typescript';
import { FINE, misuse, parseArguments, type Terminal } from '../command.js';
import { foldersUpFrom, isInside } from '../../programs/folders.js';
import { openProgram, type EditableProgram } from '../../programs/program.js';
import { progressOf } from '../progress.js';
import { groupsOf, type FileGroup } from '../../programs/projects.js';
import { formatProblem, Refusal, type Problem } from '../../programs/refusal.js';
import { findSources, problemOfUnreadable } from '../../programs/source-files.js';
import { interruptsReleased } from '../rewrite/interrupts.js';
import { writeFiles } from '../rewrite/write-files.js';
import { gapsIn } from './gaps.js';
import { createLinter, DEFAULT_FORMAT, type FileLinter } from './linter.js';
import { obstacleToFixing } from './obstacles.js';
import { closingLine, totalsOf } from './summary.js';

const HAS_ERRORS = 1;

const USAGE = `Usage: enum-discipline check [PATH...] [--fix] [--strict] [--max-warnings N] [--format NAME] [--project FILE]

Lints the TypeScript and JavaScript at each PATH, or in this folder, with this plugin's rules alone.
It reads no ESLint configuration, and changes nothing without --fix.

Options:
      --fix             Apply the autofixes.
      --strict          Use the strict config instead of recommended.
      --max-warnings N  Exit with 1 if there are more than N warnings.
  -f, --format NAME     Print with this ESLint formatter, such as json. The default is stylish.
  -p, --project FILE    Use this tsconfig.json instead of the nearest one.
  -h, --help            Print this text.

Exit codes: 0 no errors, 1 errors in the code or too many warnings, 2 the command could not run.`;

const OPTIONS = {
  fix: { type: 'boolean' },
  strict: { type: 'boolean' },
  'max-warnings': { type: 'string' },
  format: { type: 'string', short: 'f' },
  project: { type: 'string', short: 'p' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** The compiler decodes UTF-16 too, but drops a byte-order mark, which a fixed file must keep. */
function textOf(file: string): string {
  const bytes = fs.readFileSync(file);
  return isUtf8(bytes) ? bytes.toString() : (ts.sys.readFile(file) ?? '');
}

/** Lints one file and writes its fixes. Adds to `notes` why it was not read or not fixed. */
async function lintFile(
  linter: FileLinter,
  { file, group, program }: { file: string; group: FileGroup; program: EditableProgram },
  notes: { unread: Problem[]; unfixed: Problem[] },
): Promise<ESLint.LintResult[]> {
  let text: string;
  try {
    text = textOf(file);
  } catch (error) {
    notes.unread.push(problemOfUnreadable(file, error));
    return [];
  }
  const noteUnfixed = (reason: string): void => {
    notes.unfixed.push({ file, text: `This file is not fixed, because ${reason}.` });
  };
  const mayFix = (): boolean => {
    const obstacle = obstacleToFixing(group, file, text);
    if (obstacle !== undefined) noteUnfixed(obstacle);
    return obstacle === undefined;
  };
  const results = await linter.lint({ file, text, program, mayFix });
  const output = results[0]?.output;
  if (output === undefined) return results;
  const [unwritten] = writeFiles([{ file, text: output, before: text }]);
  await interruptsReleased();
  if (!unwritten) return results;
  noteUnfixed(unwritten.reason);
  // The reports, and the program for the next file, must be those of the text without the fixes.
  return linter.lint({ file, text, program, mayFix: () => false });
}

/** Holds one program at a time. */
async function lintAll(
  linter: FileLinter,
  groups: readonly FileGroup[],
  terminal: Terminal,
): Promise<{ results: ESLint.LintResult[]; unread: Problem[]; unfixed: Problem[] }> {
  const progress = progressOf(terminal, groups.flatMap(({ files }) => files).length);
  const results: ESLint.LintResult[] = [];
  const notes = { unread: [], unfixed: [] };
  for (const group of groups) {
    progress.loading(group.name);
    const program = openProgram(group.config, { isForRules: true });
    for (const file of group.files) {
      progress.starting(file);
      results.push(...(await lintFile(linter, { file, group, program }, notes)));
    }
  }
  return { results, ...notes };
}

function warn(problems: readonly Problem[], { cwd, error }: Terminal): void {
  for (const line of new Set(problems.map(problem => formatProblem(problem, cwd)))) error(line);
}

/** As in ESLint, -1 is no limit. */
function warningLimit(written: string | undefined): number {
  if (written === undefined || written === '-1') return Infinity;
  if (!/^\d+$/.test(written)) throw misuse(USAGE, `--max-warnings needs a whole number, but got \`${written}\`.`);
  return Number(written);
}

export async function run(args: string[], terminal: Terminal): Promise<number> {
  const { values, positionals } = parseArguments(USAGE, OPTIONS, args);
  const { fix = false, strict = false, format = DEFAULT_FORMAT } = values;
  if (values.help) {
    terminal.log(USAGE);
    return FINE;
  }
  const maxWarnings = warningLimit(values['max-warnings']);
  const resolve = (name: string): string => path.resolve(terminal.cwd, name);
  const sources = findSources((positionals.length > 0 ? positionals : ['.']).map(resolve));
  const groups = groupsOf(sources, terminal.cwd, values.project === undefined ? undefined : resolve(values.project));
  warn(gapsIn(sources, groups), terminal);
  if (groups.length === 0) {
    throw new Refusal(sources.named.map(file => ({ file, text: 'There is no TypeScript or JavaScript to check.' })));
  }

  const cwd = foldersUpFrom(terminal.cwd).find(folder => sources.named.every(name => isInside(name, folder)));
  const linter = createLinter({ cwd: cwd ?? terminal.cwd, strict, fix });
  const formatter = await linter.loadFormatter(format).catch(() => {
    throw misuse(USAGE, `The formatter \`${format}\` cannot be loaded. ESLint has stylish, json and html.`);
  });
  const { results, unread, unfixed } = await lintAll(linter, groups, terminal);
  const output = await formatter(results);
  if (output !== '') terminal.log(output);
  warn(unread, terminal);
  if (fix) warn(unfixed, terminal);
  const totals = totalsOf(results);
  terminal.error(closingLine(totals, sources.minified.length, maxWarnings));
  return totals.errors > 0 || totals.warnings > maxWarnings ? HAS_ERRORS : FINE;
}
