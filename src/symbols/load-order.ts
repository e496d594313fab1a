// Tells whether code can run before a statement has, or before the modules of its import cycle have.
// It follows each function that holds the code (a "holder") to its uses, until one is made by a top-level statement.
import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isRequire } from '../syntax/calls.js';
import { isExported } from '../syntax/exports.js';
import { addTo } from '../syntax/lists.js';
import { deferringHolderOf, topLevelStatementOf } from './deferring-holders.js';
import { isCallable } from './function-uses.js';
import { mayLoadAnyModule } from './hidden-loads.js';
import { importCyclesOf, modulesLoadedBy } from './import-cycles.js';
import { resolveAlias } from './names.js';
import { summarising, type Step } from './reachability.js';
import { usesInProgram, usesOf } from './references.js';
import { sourceFilesOf } from './word-index.js';

/** `early`: code above the statement can reach the node. `cycle`: another module can, before this one has run. */
export type TooSoon = 'early' | 'cycle';

/** The holders that are known not to be used before a statement has run, or while a file's import cycle loads. */
const lateHolders = oncePerProject<Set<ts.Node>, ts.Node>(() => new Set());

/**
 * Why a node could run before a statement of a block around it has finished. Given its file in place of a statement,
 * why it could run before every module of the file's import cycle has. Modules outside the cycle wait for all of it.
 */
export function runsTooSoon(project: Project, start: ts.Node, deadline: ts.Node): TooSoon | undefined {
  const file = deadline.getSourceFile();
  const block = deadline === file ? file : deadline.parent;
  const late = lateHolders(project, deadline);
  const holders = new Set<ts.Node>();
  const pending = [start];
  for (const node of pending) {
    const isInFile = node.getSourceFile() === file;
    const statement = isInFile ? ts.findAncestor(node, ({ parent }) => parent === block) : topLevelStatementOf(node);
    if (!statement) return 'early';
    if (isInFile && statement.pos >= deadline.end && !ts.isFunctionDeclaration(statement)) continue;
    // A name of a function can be stored without a call, but the node itself runs wherever it is evaluated.
    const isEvaluated =
      node === start && !ts.findAncestor(node, outer => (outer === block ? 'quit' : isCallable(outer)));
    const holder = isEvaluated ? undefined : deferringHolderOf(project, node, statement);
    if (!holder) return isInFile && deadline !== file ? 'early' : 'cycle';
    if (late.has(holder) || holders.has(holder)) continue;
    holders.add(holder);
    if (isInFile && isExport(holder) && mayLoadAnyModule(project, file, deadline.end)) return 'cycle';
    if (block !== file && isSharedWithCycle(project, holder)) return 'cycle';
    if (!isInFile || deadline === file) {
      // The answer for the whole cycle serves every deadline, unless it is this file alone that calls the holder.
      const caller = callerWhileLoading(project)(holder);
      if (caller === undefined) continue;
      if (caller !== file || deadline === file) return 'cycle';
    }
    for (const use of usesInCycle(project, holder)) pending.push(use);
  }
  for (const holder of holders) late.add(holder);
  return undefined;
}

function isExport(holder: ts.Node): boolean {
  return isExported(holder) || ts.isExportAssignment(holder);
}

function isSharedWithCycle(project: Project, holder: ts.Node): boolean {
  return isExport(holder) && importCyclesOf(project).isOnCycle(holder.getSourceFile());
}

/** The uses of a holder in its own file, and in the modules of that file's import cycle. */
function usesInCycle(project: Project, holder: ts.Node): readonly ts.Node[] {
  if (!isSharedWithCycle(project, holder)) return usesOf(project, holder);
  const uses = [...usesInProgram(project, holder), ...(usesOfWholeModules(project).get(holder) ?? [])];
  return uses.filter(use => importCyclesOf(project).shareCycle(holder.getSourceFile(), use.getSourceFile()));
}

/** The file whose top-level code leads to a call, if there is just one. */
type Caller = ts.SourceFile | 'several' | undefined;

function joinCallers(first: Caller, second: Caller): Caller {
  if (first === undefined || second === undefined) return first ?? second;
  return first === second ? first : 'several';
}

/** Gives for a holder the modules of its import cycle that may call it while they load. */
const callerWhileLoading = oncePerProject(project => {
  const visit = (holder: ts.Node): Step<ts.Node, Caller> => {
    let own: Caller;
    const next: ts.Node[] = [];
    for (const use of usesInCycle(project, holder)) {
      const user = deferringHolderOf(project, use, topLevelStatementOf(use));
      if (user) next.push(user);
      else own = joinCallers(own, use.getSourceFile());
    }
    return { own, next: own === 'several' ? [] : next };
  };
  return summarising(visit, joinCallers);
});

/** For each export on an import cycle, where its module is used as a whole: `Object.assign(target, methods)`. */
const usesOfWholeModules = oncePerProject(project => {
  const { checker } = project;
  const byExport = new Map<ts.Node, ts.Node[]>();
  const onCycles = sourceFilesOf(project).filter(file => importCyclesOf(project).isOnCycle(file));
  for (const { node, file } of onCycles.flatMap(importer => modulesLoadedBy(project, importer))) {
    const whole = ts.isImportDeclaration(node) ? node.importClause?.namedBindings : node;
    const named =
      whole && (ts.isNamespaceImport(whole) || ts.isImportEqualsDeclaration(whole)) ? usesOf(project, whole) : [];
    const uses = isRequire(node) ? [node] : named.filter(use => !ts.isPropertyAccessExpression(use.parent));
    const module = uses.length > 0 ? checker.getSymbolAtLocation(file) : undefined;
    for (const exported of module ? checker.getExportsOfModule(module) : [])
      for (const declaration of resolveAlias(project, exported)?.declarations ?? [])
        for (const use of uses) addTo(byExport, declaration, use);
  }
  return byExport;
});
