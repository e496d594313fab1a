/*
 * Tries a plan in memory until the project has no new problem. Each round adds the mends that its problems call for, or
 * else leaves the enums that they are about. The next round checks only the files that had problems.
 */
import path from 'node:path';
import type ts from 'typescript';
import { foldersUpFrom, isInside } from '../../../programs/folders.js';
import type { Project } from '../../../project/project.js';
import { perObject } from '../../../syntax/node-cache.js';
import type { Terminal } from '../../command.js';
import { progressOf } from '../../progress.js';
import { programWith, type Unit, type Workspace } from '../../rewrite/workspace.js';
import { draftsOf } from '../mends/drafts.js';
import type { Mend, Obstacle } from '../model.js';
import type { Plan } from '../plan.js';
import { nodeAt, remediesFor, suspectsOf } from './causes.js';
import { Judge, type Problem } from './judge.js';
import { freeMemory } from './memory.js';

/** A file as it was before any edit, in the program that it is judged in. */
export interface Source {
  readonly unit: Unit;
  readonly project: Project;
  readonly file: ts.SourceFile;
}

interface Found {
  readonly source: Source;
  readonly problem: Problem;
}

/** A problem that outlasts this many groups of mends is not one that mends can solve. */
const MAX_ATTEMPTS = 4;

const MAX_MESSAGE_LENGTH = 240;

export class Trial {
  private readonly judge: Judge;
  private readonly attempts = new Map<string, number>();
  /** Counts the changes to the plan. */
  private revision = 0;
  /** Counts those that may give an enum's type to code in another file, and so give that file a report. */
  private widenings = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly plan: Plan,
    private readonly sources: readonly Source[],
    private readonly terminal: Terminal,
  ) {
    const holdsAll = (folder: string): boolean =>
      sources.every(({ file }) => isInside(path.resolve(file.fileName), folder));
    this.judge = new Judge(foldersUpFrom(workspace.cwd).find(holdsAll) ?? workspace.cwd);
  }

  /** The rules cost as much as the compiler, so they run once the types have settled, and again only if those change. */
  async run(): Promise<void> {
    let checkedAt: number | undefined;
    let lintedAt: number | undefined;
    while (checkedAt !== this.revision) {
      checkedAt = this.revision;
      await this.settle('compiler');
      if (lintedAt === this.widenings) continue;
      lintedAt = this.widenings;
      await this.settle('rule');
    }
  }

  /** Checks every file, and then those with problems until none is left. */
  private async settle(kind: Problem['source']): Promise<void> {
    let pending = this.sources;
    while (pending.length > 0 && this.plan.converted.size > 0) {
      const found = await this.problemsIn(pending, kind);
      // A mend for one problem often solves others, so no enum is left while there is a mend to try.
      const mends = found.flatMap(one => this.mendsFor(one));
      for (const finding of mends.length > 0 ? mends : this.obstaclesFor(found)) this.plan.add(finding);
      if (found.length > 0) this.revision++;
      if (kind === 'compiler' && mends.length > 0) this.widenings++;
      pending = [...new Set(found.map(({ source }) => source))];
    }
  }

  private async problemsIn(sources: readonly Source[], kind: Problem['source']): Promise<Found[]> {
    const drafts = draftsOf(this.plan.mends);
    const progress = progressOf(this.terminal, sources.length, kind === 'compiler' ? 'Type-checking' : 'Linting');
    const programOf = perObject((unit: Unit) => {
      const [program] = programWith(this.workspace, unit, drafts);
      if (sources === this.sources && unit === sources[0]?.unit) freeMemory();
      return program;
    });
    const found: Found[] = [];
    for (const source of sources) {
      const { fileName } = source.file;
      progress.starting(fileName);
      const program = programOf(source.unit);
      const file = program.getSourceFile(fileName);
      if (!file) continue;
      const before = { program: source.project.program, file: source.file };
      const change = { before, after: { program, file }, draft: drafts.get(fileName) };
      const problems = kind === 'compiler' ? this.judge.newErrors(change) : await this.judge.newReports(change);
      for (const problem of problems) found.push({ source, problem });
    }
    return found;
  }

  private mendsFor({ source: { project, file }, problem }: Found): Mend[] {
    const { plan, attempts } = this;
    const key = `${file.fileName} ${problem.pos} ${problem.code}`;
    const count = attempts.get(key) ?? 0;
    if (count >= MAX_ATTEMPTS) return [];
    for (const group of remediesFor(project, plan.converted, nodeAt(file, problem), problem)) {
      const untried = group.filter(mend => !plan.has(mend) && plan.canMake(mend));
      if (untried.length === 0) continue;
      attempts.set(key, count + 1);
      return untried;
    }
    attempts.set(key, MAX_ATTEMPTS);
    return [];
  }

  /** A problem with several suspects waits for the next round if one of them is left for another problem. */
  private obstaclesFor(found: readonly Found[]): Obstacle[] {
    const groups = found.map(({ source: { project, file }, problem }): Obstacle[] => {
      const at = nodeAt(file, problem);
      const reason = problem.source === 'compiler' ? 'there would be a new type error' : 'there would be a new report';
      const isLong = problem.message.length > MAX_MESSAGE_LENGTH;
      const message = `${problem.code}: ${problem.message.slice(0, MAX_MESSAGE_LENGTH)}${isLong ? '…' : ''}`;
      return suspectsOf(project, this.plan.converted, at, problem).map(owner => ({ owner, reason, at, message }));
    });
    const certain = new Set(groups.flatMap(group => (group.length === 1 ? group.map(({ owner }) => owner) : [])));
    return groups.filter(group => group.length === 1 || !group.some(({ owner }) => certain.has(owner))).flat();
  }
}
