/*
 * Holds the programs that the plugin opens where its host gives it none.
 *
 * A program has the host's text for the file that is being linted, and the saved text of every other. No host says when
 * a buffer is closed, so this is the one way never to judge a file by text that was thrown away.
 */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import v8 from 'node:v8';
import type ts from 'typescript';
import { diskState, type DiskState } from './disk-state.js';
import { foldersUpFrom, namesIn } from './folders.js';
import { keepLibrariesOf, openProgram, type EditableProgram } from './program.js';
import { groupFinder, type FileGroup } from './projects.js';

export interface OwnProgram {
  readonly program: ts.Program;
  readonly group: FileGroup;
}

/** One look at the disk. A run over many files shares it for a while, since a look for each would take quadratic time. */
interface Survey {
  readonly groupOf: (file: string) => FileGroup;
  readonly lintedFiles: Set<string>;
  readonly startedAt: number;
  /** The milliseconds that it has taken to read configurations and to look for changes. */
  cost: number;
}

interface OpenProgram {
  /** Differs between configurations that give different programs. */
  readonly fingerprint: string;
  readonly editable: EditableProgram;
  readonly disk: DiskState;
  /** The group as the latest survey that this program has followed found it. */
  group: FileGroup;
  lastLint: number;
}

/** A survey serves for this many times as long as it took, which keeps surveys to about 2% of a run. */
const SURVEY_LIFE = 50;
/** An editor goes back and forth between a few projects. */
const ALWAYS_KEPT = 4;
/** Any other program goes after this many lints without it. Each of oxlint's threads may be in a project of its own. */
const PATIENCE = 8 * os.availableParallelism();
/** With more of the heap than this in use, one program goes for each that is opened. */
const FULL_HEAP = 0.7;
const IDLE_MILLISECONDS = 5 * 60 * 1000;

/** The least recently used comes first. */
const programs = new Map<string, OpenProgram>();
let survey: Survey | undefined;
let lintCount = 0;
let idleTimer: NodeJS.Timeout | undefined;

function surveyFor(file: string): Survey {
  const now = performance.now();
  // A file that comes a second time is being edited or fixed, and any other may have been saved meanwhile.
  if (!survey || survey.lintedFiles.has(file) || now - survey.startedAt > SURVEY_LIFE * survey.cost) {
    survey = { groupOf: groupFinder(), lintedFiles: new Set(), startedAt: now, cost: 0 };
  }
  survey.lintedFiles.add(file);
  return survey;
}

function timed<Result>(payer: Survey, look: () => Result): Result {
  const start = performance.now();
  const result = look();
  payer.cost += performance.now() - start;
  return result;
}

/** No configuration lists a file that was never saved, so the nearest saved file of its language stands in for it. */
function savedNeighbourOf(file: string): string {
  if (fs.existsSync(file)) return file;
  const language = /\.[cm]?tsx?$/.test(file) ? /\.[cm]?tsx?$/ : /\.[cm]?jsx?$/;
  for (const folder of foldersUpFrom(path.dirname(file))) {
    const names = namesIn(folder);
    const neighbour = names.find(name => language.test(name));
    if (neighbour !== undefined) return path.join(folder, neighbour);
    if (names.some(name => /^(?:[jt]sconfig|package)\.json$/.test(name))) break;
  }
  return file;
}

function fingerprintOf({ config }: FileGroup): string {
  return JSON.stringify([config.options, config.fileNames, config.projectReferences]);
}

function open(group: FileGroup): OpenProgram {
  const heap = v8.getHeapStatistics();
  const [oldest] = programs.keys();
  if (oldest !== undefined && heap.used_heap_size > FULL_HEAP * heap.heap_size_limit) programs.delete(oldest);
  const disk = diskState();
  const editable = openProgram(group.config, { isForRules: true, onAccess: disk.note });
  return { fingerprint: fingerprintOf(group), editable, disk, group, lastLint: lintCount };
}

/** Brings a program up to date with a survey, or gives `undefined` if its configuration has changed. */
function followed(known: OpenProgram, group: FileGroup, current: Survey): OpenProgram | undefined {
  if (known.group === group) return known;
  if (known.fingerprint !== fingerprintOf(group)) return undefined;
  known.editable.reload(timed(current, known.disk.takeChanges));
  known.group = group;
  return known;
}

function dropUnused(): boolean {
  const count = programs.size;
  for (const [key, { lastLint }] of programs) {
    if (programs.size > ALWAYS_KEPT && lintCount - lastLint > PATIENCE) programs.delete(key);
  }
  return programs.size < count;
}

function dropAll(): void {
  programs.clear();
  survey = undefined;
  keepLibrariesOf([]);
}

/** The program of a file's project, with this text for the file. `file` is absolute, and need not exist. */
export function ownProgramFor(file: string, text: string): OwnProgram {
  const current = surveyFor(file);
  const group = timed(current, () => current.groupOf(savedNeighbourOf(file)));
  const key = `${group.name} ${String(group.isInferred)}`;
  const known = programs.get(key);
  programs.delete(key);
  const used = (known && followed(known, group, current)) ?? open(group);
  programs.set(key, used);
  used.lastLint = ++lintCount;
  used.editable.editOnly(file, text);

  if (dropUnused() || used !== known) keepLibrariesOf([...programs.values()].map(({ editable }) => editable.current()));
  clearTimeout(idleTimer);
  idleTimer = setTimeout(dropAll, IDLE_MILLISECONDS).unref();
  return { program: used.editable.current(), group };
}
