import ts from 'typescript';
import { perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { conditionAt } from '../values/conditions.js';
import type { Demand } from './demands.js';
import { asksForPresence, levelUnder } from './level-guards.js';

const ASSERTION = /^(assert|invariant|ensure|require[A-Z])/;

/** What a statement such as `assert(level >= 26)` or `requireApi(26)` makes certain for the code after it. */
function assertedBy(project: Project, statement: ts.Node): number {
  const call = ts.isExpressionStatement(statement) ? statement.expression : undefined;
  if (!call || !ts.isCallExpression(call)) return 0;
  const names = [call.expression, ...(isAccess(call.expression) ? [call.expression.expression] : [])].map(lastNameOf);
  const [test] = call.arguments;
  if (!names.some(name => ASSERTION.test(name ?? ''))) return 0;
  if (names.some(name => /api|level|sdk|version/i.test(name ?? ''))) return Infinity;
  return test ? levelUnder(project, { kind: 'test', test, truth: true }) : 0;
}

/** The level that a branching statement or operator makes certain at `place`. */
function guardedBy(project: Project, branching: ts.Node, place: ts.Node): number {
  const condition = conditionAt(project, branching, place);
  return condition ? levelUnder(project, condition) : 0;
}

/** For each statement of a block, the level that the early exits and assertions before it make certain. */
const levelsInBlock = perProject((project, statements: readonly ts.Statement[]) => {
  const levels = new Map<ts.Node, number>();
  let level = 0;
  for (const [index, statement] of statements.entries()) {
    let before = statements[index - 1];
    if (before) level = Math.max(level, assertedBy(project, before));
    for (; before && ts.isIfStatement(before); before = before.elseStatement)
      level = Math.max(level, guardedBy(project, before, statement));
    levels.set(statement, level);
  }
  return levels;
}, new Map<ts.Node, number>());

function levelAt(project: Project, use: ts.Node): number {
  let level = 0;
  for (let node = use; !ts.isSourceFile(node); node = node.parent) {
    const { statements } = node.parent as { statements?: readonly ts.Statement[] };
    const reached = statements && levelsInBlock(project, statements).get(node);
    level = Math.max(level, reached ?? guardedBy(project, node.parent, use));
  }
  return level;
}

export interface MissingLevel {
  readonly needed: number;
  readonly assured: number;
}

export function missingLevelOf(project: Project, { use, needs, holds }: Demand<'api'>): MissingLevel | undefined {
  const { minApi = Infinity } = project.settings;
  const needed = Math.max(...needs.flat().map(({ level }) => level));
  const carried = Math.max(minApi, ...holds.flat().map(({ level }) => level));
  if (needed <= carried || use.declarations.every(named => asksForPresence(use.reference, named))) return undefined;
  const assured = Math.max(carried, levelAt(project, use.reference));
  return needed > assured ? { needed, assured } : undefined;
}
