/* Proposes tags and tries them, in rounds, until no more can be written. */
import { projectOf } from '../../project/project.js';
import { defaultSettings } from '../../project/settings.js';
import type { Terminal } from '../command.js';
import { progressOf } from '../progress.js';
import { tagsFor } from './comments/tag-text.js';
import type { Drafts } from '../rewrite/draft.js';
import { proposalsIn } from './evidence/proposals.js';
import { summaryOf, type Outcome, type Summary } from './outcome.js';
import type { EvidenceKind, Proposal, Tagging } from './proposal.js';
import { Trial } from './trial/trial.js';
import { programWith, type Workspace } from '../rewrite/workspace.js';

const keyOf = ({ at, tags }: Summary): string => `${at.file} ${at.pos} ${tags}`;

/**
 * Proposes tags, and keeps those that give no new report. A new tag can be evidence for another, so that is repeated
 * until nothing more is kept. The last round is thus what a second run of the command would do.
 */
export function annotate(workspace: Workspace, kinds: ReadonlySet<EvidenceKind>, terminal: Terminal): Outcome {
  const settings = defaultSettings(workspace.cwd);
  const fileCount = workspace.units.flatMap(({ files }) => files).length;
  const trial = new Trial(workspace, settings, () => progressOf(terminal, fileCount, 'Checking'));
  const proposals = new Map<string, Summary>();
  for (let drafts: Drafts = new Map(); ;) {
    const progress = progressOf(terminal, fileCount, 'Reading');
    const summarise = (proposal: Proposal, tags: string): Summary => summaryOf(drafts, proposal, tags);
    const skipped: Outcome['skipped'][number][] = [];
    const taggings = new Map<Proposal | undefined, Tagging>();
    for (const unit of workspace.units) {
      const [program, files] = programWith(workspace, unit, drafts);
      const project = projectOf(program, settings);
      const writable = new Set(files.filter(({ fileName }) => workspace.writable.has(fileName)));
      if (writable.size === 0) continue;
      for (const proposal of proposalsIn({ project, files, writable, progress }, kinds)) {
        const { tags, obstacle } = tagsFor(project, proposal);
        const basis = taggings.get(proposal.basis);
        if ((proposal.basis && !basis) || proposals.has(keyOf(summarise(proposal, tags)))) continue;
        if (obstacle === undefined) taggings.set(proposal, { ...proposal, tags, basis });
        else skipped.push({ ...summarise(proposal, tags), obstacle });
      }
    }

    const verdict = trial.run(drafts, [...taggings.values()]);
    for (const summary of verdict.kept.map(kept => summarise(kept, kept.tags))) proposals.set(keyOf(summary), summary);
    if (verdict.kept.length === 0) {
      for (const [tagging, obstacle] of verdict.obstacles)
        skipped.push({ ...summarise(tagging, tagging.tags), obstacle });
      const conflicts = [...verdict.conflicts].map(([tagging, reports]) => ({
        ...summarise(tagging, tagging.tags),
        reports,
      }));
      return { drafts, proposals: [...proposals.values()], skipped, conflicts };
    }
    drafts = verdict.drafts;
  }
}
