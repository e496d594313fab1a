// Opens the programs of a project for a command that edits it, and says which files may be edited.
import fs from 'node:fs';
import path from 'node:path';
import type ts from 'typescript';
import { gapsIn } from '../check/gaps.js';
import type { Terminal } from '../command.js';
import { isUnknownOption } from '../../programs/compiler-options.js';
import { isInside } from '../../programs/folders.js';
import { problemOfDiagnostic } from '../../programs/problem.js';
import { openProgram, type EditableProgram, type ProgramOptions } from '../../programs/program.js';
import { progressOf } from '../progress.js';
import { groupsOf } from '../../programs/projects.js';
import { Refusal, type Problem } from '../../programs/refusal.js';
import { findSources, type Sources } from '../../programs/source-files.js';
import type { Drafts } from './draft.js';
import { byteOrderMarkOf, isSomeoneElses } from './writable.js';

/** A program, and the files that are analysed in it and in no other. */
export interface Unit {
  readonly program: EditableProgram;
  readonly files: readonly string[];
}

export interface Workspace {
  readonly cwd: string;
  readonly units: readonly Unit[];
  /** The files that may be edited, each with its text and its byte-order mark. */
  readonly writable: ReadonlyMap<string, { readonly text: string; readonly mark: string }>;
  /** The files that were asked for and cannot be, and the code in which a conflict would not be seen. */
  readonly problems: readonly Problem[];
}

export function isProjectFolder(folder: string): boolean {
  return ['package.json', 'tsconfig.json', 'jsconfig.json'].some(name => fs.existsSync(path.join(folder, name)));
}

/** An edit can give reports to any file that uses its own, so in a project's folder all of them are read. */
function sourcesAround(wanted: Sources, cwd: string): Sources {
  const isPart = !wanted.named.includes(cwd) && wanted.named.some(name => isInside(name, cwd));
  return isProjectFolder(cwd) && isPart ? findSources([cwd, ...wanted.named]) : wanted;
}

function refuse(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new Refusal(problems);
}

export interface WorkspaceOptions extends ProgramOptions {
  /** How the warning about a file that cannot be edited starts. */
  readonly unchanged?: string;
}

export function openWorkspace(
  wanted: Sources,
  project: string | undefined,
  terminal: Terminal,
  { unchanged = 'This file gets no tags', ...choices }: WorkspaceOptions = {},
): Workspace {
  const cwd = fs.realpathSync.native(terminal.cwd);
  const sources = sourcesAround(wanted, cwd);
  const groups = groupsOf(sources, cwd, project);
  const asked = new Set(wanted.files);
  const chosen = groups.filter(({ files }) => files.some(file => asked.has(file)));
  if (chosen.length === 0)
    refuse(wanted.named.map(file => ({ file, text: 'There is no TypeScript or JavaScript here.' })));
  refuse(
    chosen.flatMap(({ name, config }) =>
      config.errors.filter(error => !isUnknownOption(error)).map(error => problemOfDiagnostic(error, name)),
    ),
  );

  const claimed = new Set(groups.flatMap(({ files }) => files));
  const writable = new Map<string, { text: string; mark: string }>();
  const units: Unit[] = [];
  const problems = gapsIn(sources, groups);
  const syntaxErrors: Problem[] = [];
  const progress = progressOf(terminal, claimed.size);
  for (const group of groups) {
    progress.loading(group.name);
    const program = openProgram(group.config, choices);
    const all = program.current().getSourceFiles();
    if (!all.some(({ fileName }) => asked.has(path.resolve(fileName)))) continue;
    const own = new Set(group.files);
    const files = all.filter(({ fileName, isDeclarationFile }) => {
      const name = path.resolve(fileName);
      const isStray = !claimed.has(name) && !isDeclarationFile && !fileName.includes('/node_modules/');
      if (isStray) claimed.add(name);
      return isStray || own.has(name);
    });
    units.push({ program, files: files.map(({ fileName }) => fileName) });
    for (const file of files) {
      const name = path.resolve(file.fileName);
      const root = wanted.named.find(folder => isInside(name, folder));
      if (!asked.has(name) || root === undefined || name.includes(`${path.sep}node_modules${path.sep}`)) continue;
      if (isSomeoneElses(file, isInside(root, cwd) ? cwd : path.dirname(root))) continue;
      const mark = byteOrderMarkOf(name);
      const [error] = program.current().getSyntacticDiagnostics(file);
      if (mark === undefined) problems.push({ file: name, text: `${unchanged}, because it is not in UTF-8.` });
      else if (error) syntaxErrors.push(problemOfDiagnostic(error));
      else writable.set(file.fileName, { text: file.text, mark });
    }
  }
  refuse(syntaxErrors);
  return { cwd, units, writable, problems };
}

/** A unit's program as it would be with some drafts written, and the unit's own files in it. */
export function programWith({ writable }: Workspace, unit: Unit, drafts: Drafts): [ts.Program, ts.SourceFile[]] {
  for (const [name, { text }] of writable) unit.program.edit(name, drafts.get(name)?.text ?? text);
  const program = unit.program.current();
  return [program, unit.files.flatMap(name => program.getSourceFile(name) ?? [])];
}
