import ts from 'typescript';
import { perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { someStatement } from '../syntax/walk.js';
import { unwrap } from '../syntax/wrappers.js';

/* Whether control can get past a statement. */

/** Whether an expression is a call that does not return. */
export function isNever({ checker }: Project, expression: ts.Expression): boolean {
  const inner = unwrap(expression);
  const call = ts.isAwaitExpression(inner) ? unwrap(inner.expression) : inner;
  return ts.isCallExpression(call) && (checker.getTypeAtLocation(inner).flags & ts.TypeFlags.Never) !== 0;
}

/** A statement after which control does not go on to the next. */
export function isExit(project: Project, node: ts.Node): boolean {
  if (ts.isExpressionStatement(node)) return isNever(project, node.expression);
  return ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node);
}

/** The loop, `switch` or labelled statement that a `break` leaves. */
export function brokenBy(node: ts.Node): ts.Node | undefined {
  if (!ts.isBreakStatement(node)) return undefined;
  return ts.findAncestor(node, outer =>
    node.label
      ? ts.isLabeledStatement(outer) && outer.label.text === node.label.text
      : ts.isSwitchStatement(outer) || ts.isIterationStatement(outer, false),
  );
}

function isEndless(node: ts.Node): boolean {
  if (ts.isForStatement(node)) return !node.condition;
  return (ts.isWhileStatement(node) || ts.isDoStatement(node)) && node.expression.kind === ts.SyntaxKind.TrueKeyword;
}

function runsOffItsEnd(project: Project, node: ts.Node): boolean {
  const ends = (part: ts.Node | undefined): boolean => completes(project, part);
  if (ts.isBlock(node) || ts.isCaseOrDefaultClause(node))
    return ends(node.statements.findLast(statement => !ts.isFunctionDeclaration(statement)));
  if (ts.isIfStatement(node)) return ends(node.elseStatement) || ends(node.thenStatement);
  if (ts.isTryStatement(node))
    return ends(node.finallyBlock) && (ends(node.tryBlock) || ends(node.catchClause?.block ?? node.tryBlock));
  const isBroken = (): boolean => someStatement(node, inner => brokenBy(inner) === node);
  if (ts.isLabeledStatement(node)) return ends(node.statement) || isBroken();
  if (!ts.isSwitchStatement(node)) return isEndless(node) ? isBroken() : !isExit(project, node);
  const { clauses } = node.caseBlock;
  return !clauses.some(ts.isDefaultClause) || ends(clauses.at(-1)) || isBroken();
}

/** Whether control can run off the end of a statement or a `case`. */
export const completes: (project: Project, node: ts.Node | undefined) => boolean = perProject(
  (project, node: ts.Node | undefined) => !node || runsOffItsEnd(project, node),
  true,
);

/** How many statements may prepare a `throw` or an exit. The bound keeps a long block linear. */
const LONGEST_EXIT = 8;

/** The last statement of a branch, if control goes straight to it: `if (bad) { const list = …; throw … }`. */
export function exitAfter(statement: ts.Node, block: ts.Block): ts.Statement | undefined {
  if (!ts.isIfStatement(block.parent)) return undefined;
  const tail = block.statements.slice(-LONGEST_EXIT);
  const index = tail.indexOf(statement as ts.Statement);
  const isStraight = (node: ts.Node): boolean => ts.isExpressionStatement(node) || ts.isVariableStatement(node);
  return index >= 0 && tail.slice(index, -1).every(isStraight) ? tail.at(-1) : undefined;
}
