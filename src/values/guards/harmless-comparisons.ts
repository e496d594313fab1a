import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { assertionOf, namesOfCallee } from '../../symbols/assertions.js';
import { isExit, isNever } from '../../symbols/control-flow.js';
import { enclosingFunction } from '../../syntax/declarations.js';
import { lastNameOf } from '../../syntax/names.js';
import { namesIn } from '../../syntax/references.js';
import { isAndOr, isNot } from '../../syntax/truth-tests.js';
import { someNode } from '../../syntax/walk.js';
import { isWrapper, withWrappers } from '../../syntax/wrappers.js';
import { isComparison } from './comparisons.js';
import { conditionsAt } from './conditions.js';
import type { Guard } from './guard-index.js';

/* After `if (n > 9) log(n);`, `n` still has its whole range. This recognises such a comparison. */

/** Calls that may not return, though their types do not say so. */
const FAILURE = /^(fail|error|raise|panic|abort|fatal|die|exit|bail)/i;

/** The `if` or `?:` that a comparison decides. */
function branchingOf(operand: ts.Node): ts.Node | undefined {
  let test = withWrappers(operand).parent;
  if (!isComparison(test)) return undefined;
  while (isWrapper(test.parent) || isAndOr(test.parent) || isNot(test.parent)) test = test.parent;
  const { parent } = test;
  return ts.isIfStatement(parent) || (ts.isConditionalExpression(parent) && parent.condition === test)
    ? parent
    : undefined;
}

function mayLeave(project: Project, node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return isExit(project, node);
  const [name = '', owner] = namesOfCallee(node);
  return (
    (owner !== 'console' && FAILURE.test(name)) || assertionOf(project, node) !== undefined || isNever(project, node)
  );
}

/** Whether a test is a comparison whose branches have met again before `use`, and left no trace that is tested later. */
export function isIdle(project: Project, { node, kind }: Guard, use: ts.Node): boolean {
  const branching = kind === 'test' ? branchingOf(node) : undefined;
  if (!branching || branching.end > use.pos || enclosingFunction(branching) !== enclosingFunction(use)) return false;
  if (
    someNode(
      branching,
      part => mayLeave(project, part),
      part => !ts.isFunctionLike(part),
    )
  )
    return false;
  const names = namesIn(ts.findAncestor(branching, ts.isStatement) ?? branching);
  names.delete(lastNameOf(node) ?? '');
  const readsTrace = (test: ts.Node): boolean =>
    test.pos >= branching.end && [...namesIn(test)].some(name => names.has(name));
  return !conditionsAt(project, use).some(({ test }) => readsTrace(test));
}
