/* Tries tags in memory, and drops those that give the code a new report. */
import type ts from 'typescript';
import { mayReachContract } from '../../../prefilter/prefilter.js';
import { projectOf, type Project } from '../../../project/project.js';
import type { Settings } from '../../../project/settings.js';
import { addTo } from '../../../syntax/lists.js';
import { contains } from '../../../syntax/walk.js';
import { tagsInFile } from '../../../tags/file-tags.js';
import type { Progress } from '../../progress.js';
import { remembered } from '../../../programs/remember.js';
import { spotAt, type Remark } from '../outcome.js';
import type { Drafts } from '../../rewrite/draft.js';
import type { Tagging } from '../proposal.js';
import { programWith, type Workspace } from '../../rewrite/workspace.js';
import { reportsIn, tagReportsIn, type Report } from './reports.js';
import { suspectsAt, tracesIn } from './suspects.js';
import { taggingAt, versionWith, type Layout, type Version } from './version.js';

export interface Verdict {
  readonly kept: readonly Tagging[];
  /** With the kept ones written. */
  readonly drafts: Drafts;
  readonly conflicts: ReadonlyMap<Tagging, readonly Remark[]>;
  /** What is wrong with a tag itself, as a clause. */
  readonly obstacles: ReadonlyMap<Tagging, string>;
}

/** A report that the files on disk do not have. */
interface NewReport extends Remark {
  readonly key: string;
  readonly isOnTag: boolean;
  /** Who may have caused it, the likeliest first. */
  readonly suspects: readonly (readonly Tagging[])[];
}

const startOf = ({ at }: Report): number => ('kind' in at ? at.getStart() : at.pos);

function keyOf(drafts: Drafts, report: Report): string {
  const { check, at } = report;
  const file = ('kind' in at ? at : at.host).getSourceFile();
  const start = spotAt(drafts, file, startOf(report)).pos;
  const end = spotAt(drafts, file, at.end).pos;
  return [check, file.fileName, start, end].join(' ');
}

/** A code fence that is never closed makes prose of all that follows it. */
function unreadTagsIn(layout: Layout, file: ts.SourceFile): Report[] {
  return (layout.get(file.fileName) ?? [])
    .filter(piece => !tagsInFile(file).some(tag => contains(piece, tag)))
    .map(({ pos, end }) => ({
      check: 'unread',
      at: { pos, end, host: file },
      text: 'it would not be read in this comment',
    }));
}

/** Writes tags in memory, and runs the rules' checks to see which of them the code bears. */
export class Trial {
  /** The reports that a file has on disk. Only a file with a report in some trial is asked. */
  private readonly known: (file: string) => ReadonlySet<string>;
  /** The files that have had a new report. Most trials that fail do so in these, and need no look at the rest. */
  private readonly troubled = new Set<string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly settings: Settings,
    private readonly startProgress: () => Progress,
  ) {
    const programs = new Map(
      workspace.units.flatMap(({ program, files }) => {
        const original = program.current();
        return files.map(name => [name, original] as const);
      }),
    );
    this.known = remembered(name => {
      const program = programs.get(name);
      const file = program?.getSourceFile(name);
      const reports = program && file ? reportsIn(projectOf(program, settings, mayReachContract), file) : [];
      return new Set(reports.map(report => keyOf(new Map(), report)));
    });
  }

  run(base: Drafts, taggings: readonly Tagging[]): Verdict {
    const conflicts = new Map<Tagging, Remark[]>();
    const obstacles = new Map<Tagging, string>();
    for (const node of taggings.flatMap(({ doubts = [] }) => doubts)) this.troubled.add(node.getSourceFile().fileName);
    const attempts = new Map<string, number>();
    for (let kept = taggings; ;) {
      const version = versionWith(base, kept);
      const reports = kept.length > 0 ? this.firstReports(version) : [];
      if (reports.length === 0) return { kept, drafts: version.drafts, conflicts, obstacles };

      const blamed = reports.map(report => {
        // If a report outlasts its suspects, they were not the only ones.
        const attempt = attempts.get(report.key) ?? 0;
        const suspects = report.suspects.slice(attempt).find(list => list.length > 0);
        return { report, attempt, suspects: suspects ?? [] };
      });
      const [first] = blamed;
      if (first && blamed.every(({ suspects }) => suspects.length === 0))
        first.suspects = this.search(base, kept, first.report);
      const certain = new Set(blamed.flatMap(({ suspects }) => (suspects.length === 1 ? suspects : [])));
      for (const { report, attempt, suspects } of blamed) {
        const culprits = suspects.some(one => certain.has(one)) ? suspects.filter(one => certain.has(one)) : suspects;
        if (culprits.length === suspects.length) attempts.set(report.key, attempt + 1);
        for (const culprit of culprits) {
          if (report.isOnTag) obstacles.set(culprit, report.text);
          else addTo(conflicts, culprit, report);
        }
      }
      for (const tagging of obstacles.keys()) conflicts.delete(tagging);
      const fallen = new Set<unknown>([...conflicts.keys(), ...obstacles.keys()]);
      kept = kept.filter(tagging => !fallen.has(tagging) && !fallen.has(tagging.basis));
    }
  }

  /** Each version needs its types worked out anew, so the whole code is checked only once the likely trouble is gone. */
  private firstReports(version: Version): NewReport[] {
    const untroubled = [...version.layout.keys()].filter(name => !this.troubled.has(name));
    const early = [
      ...this.newReports(version, new Set(untroubled), tagReportsIn),
      ...this.newReports(version, this.troubled),
    ];
    return early.length > 0 ? early : this.newReports(version);
  }

  /** Finds the tagging that brings a report about by halving, where nothing leads from the report to it. */
  private search(base: Drafts, taggings: readonly Tagging[], { key, at }: NewReport): Tagging[] {
    let low = 1;
    let high = taggings.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const reports = this.newReports(versionWith(base, taggings.slice(0, middle)), new Set([at.file]));
      if (reports.some(report => report.key === key)) high = middle;
      else low = middle + 1;
    }
    return taggings.slice(low - 1, low);
  }

  private newReports({ drafts, layout }: Version, only?: ReadonlySet<string>, check = reportsIn): NewReport[] {
    const found: NewReport[] = [];
    this.forEachFile(drafts, only, (project, file) => {
      for (const report of [...check(project, file), ...unreadTagsIn(layout, file)]) {
        const { at, text, cause } = report;
        const key = keyOf(drafts, report);
        const traces = tracesIn(project, layout);
        const tagging = 'kind' in at ? undefined : taggingAt(layout, file, at.pos);
        if (!tagging && this.known(file.fileName).has(key)) continue;
        const suspects = [(cause && traces.get(cause)) ?? [], 'kind' in at ? suspectsAt(project, traces, at) : []];
        const spot = spotAt(drafts, file, startOf(report));
        found.push({ key, at: spot, text, isOnTag: tagging !== undefined, suspects: tagging ? [[tagging]] : suspects });
        if (!only) this.troubled.add(file.fileName);
      }
    });
    return found;
  }

  private forEachFile(
    drafts: Drafts,
    only: ReadonlySet<string> | undefined,
    visit: (project: Project, file: ts.SourceFile) => void,
  ): void {
    const progress = only ? undefined : this.startProgress();
    for (const unit of this.workspace.units) {
      if (only && !unit.files.some(name => only.has(name))) continue;
      const [program, files] = programWith(this.workspace, unit, drafts);
      const project = projectOf(program, this.settings, mayReachContract);
      for (const file of files) {
        progress?.starting(file.fileName);
        if (!only || only.has(file.fileName)) visit(project, file);
      }
    }
  }
}
