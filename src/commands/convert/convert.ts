// Works out which enums can be converted, and the edits for them. It writes nothing.
import path from 'node:path';
import type ts from 'typescript';
import { mayReachContract } from '../../prefilter/prefilter.js';
import { isInside } from '../../programs/folders.js';
import { Refusal } from '../../programs/refusal.js';
import { projectOf } from '../../project/project.js';
import { defaultSettings } from '../../project/settings.js';
import type { Terminal } from '../command.js';
import { progressOf } from '../progress.js';
import type { Workspace } from '../rewrite/workspace.js';
import { declarationFindings } from './mends/declaration.js';
import { tableNamesAvoiding } from './mends/name-table.js';
import type { Candidate } from './model.js';
import { Plan, type Dependency } from './plan.js';
import { candidateAt, enumsBehind, enumsIn, obstaclesInDeclaration } from './survey/candidates.js';
import { mentionsIn, spellingsOf } from './survey/mentions.js';
import { findingsAt } from './survey/uses.js';
import { Trial, type Source } from './trial/trial.js';

/** Which enums the user asked for. */
export interface Choice {
  readonly paths: readonly string[];
  readonly names: ReadonlySet<string> | undefined;
}

function sourcesIn({ units, cwd }: Workspace): Source[] {
  const settings = defaultSettings(cwd);
  return units.flatMap(unit => {
    const program = unit.program.current();
    const project = projectOf(program, settings, mayReachContract);
    const files = unit.files.flatMap(name => program.getSourceFile(name) ?? []);
    return files.map(file => ({ unit, project, file }));
  });
}

function candidatesIn(sources: readonly Source[], { paths, names }: Choice): Candidate[] {
  const isAsked = ({ isDeclarationFile, fileName }: ts.SourceFile): boolean =>
    !isDeclarationFile && paths.some(named => isInside(path.resolve(fileName), named));
  const candidates = sources
    .filter(({ file }) => isAsked(file))
    .flatMap(({ project, file }) =>
      enumsIn(file)
        .filter(({ name }) => names?.has(name.text) ?? true)
        .map(node => candidateAt(project, node)),
    );
  const missing = [...(names ?? [])].filter(wanted => !candidates.some(({ name }) => name === wanted));
  if (missing.length > 0) throw new Refusal(missing.map(name => ({ text: `There is no enum \`${name}\` here.` })));
  return candidates;
}

function dependenciesIn({ project, file }: Source): Dependency[] {
  return enumsIn(file)
    .flatMap(({ members }) => members)
    .flatMap(member => enumsBehind(project, member).map(on => ({ member, on })));
}

/** Adds what the uses of the enums call for. It goes on after an enum is left, so that every obstacle is listed. */
function survey(plan: Plan, sources: readonly Source[], terminal: Terminal): void {
  const candidates = new Map(plan.converted);
  if (candidates.size === 0) return;
  const files = sources.map(({ file }) => file);
  const names = [...candidates.values()].map(({ name }) => name);
  const spellings = spellingsOf(names, files);
  const tableNames = tableNamesAvoiding(files);
  const progress = progressOf(terminal, sources.length, 'Reading');
  for (const { project, file } of sources) {
    progress.starting(file.fileName);
    const mentions = mentionsIn(file, spellings);
    for (const finding of mentions.flatMap(at => findingsAt({ project, candidates, tableNames }, at)))
      plan.add(finding);
  }
}

export async function convert(workspace: Workspace, choice: Choice, terminal: Terminal): Promise<Plan> {
  const sources = sourcesIn(workspace);
  const candidates = candidatesIn(sources, choice);
  const plan = new Plan(workspace, candidates, sources.flatMap(dependenciesIn));
  for (const candidate of candidates) {
    const obstacles = obstaclesInDeclaration(candidate);
    for (const finding of obstacles.length > 0 ? obstacles : declarationFindings(candidate)) plan.add(finding);
  }
  survey(plan, sources, terminal);
  await new Trial(workspace, plan, sources, terminal).run();
  return plan;
}
