import ts from 'typescript';
import type { Project } from '../project/project.js';
import { walk } from '../syntax/walk.js';
import { isCall } from '../values/calls.js';
import { isNever } from '../values/conditions.js';
import { canSkip, stopsAt, waysAround, type Stops } from './skipped-operands.js';
import { isExhaustive } from './switches.js';

/*
 * ESLint's code paths would do, but they join a `return` and a `throw` inside `finally`, and take each `yield` for a
 * way out. Both make a path appear that no run can take.
 */

/** A way out of a statement, along a path that has passed no stop. A jump ends in its label, if it has one. */
type Exit = 'next' | 'return' | 'throw' | `break ${string}` | `continue ${string}`;

interface Search {
  readonly project: Project;
  readonly stops: Stops;
}

function mayThrow({ stops }: Search, node: ts.Node): boolean {
  if (!canSkip(stops, node)) return false;
  let found = false;
  walk(node, inner => {
    found ||= isCall(inner) || ts.isAwaitExpression(inner);
    return !found && !ts.isFunctionLike(inner);
  });
  return found;
}

/** The exits of evaluating `head`, and then of what follows where it is truthy and where it is falsy. */
function after(search: Search, head: ts.Node | undefined, whenTruthy: () => Exit[], whenFalsy?: () => Exit[]): Exit[] {
  if (!head) return whenTruthy();
  const { truthy, falsy } = waysAround(search.stops, head);
  return [
    ...(mayThrow(search, head) ? (['throw'] as const) : []),
    ...(truthy || (falsy && !whenFalsy) ? whenTruthy() : []),
    ...(falsy && whenFalsy ? whenFalsy() : []),
  ];
}

/** Returning a promise that can only reject is how a function that is not `async` throws. */
function neverGives(project: Project, value: ts.Expression, exit: Exit): boolean {
  const { checker } = project;
  if (exit !== 'return' || !ts.isCallExpression(value)) return isNever(project, value);
  return ((checker.getAwaitedType(checker.getTypeAtLocation(value))?.flags ?? 0) & ts.TypeFlags.Never) !== 0;
}

function exitsOfValue(search: Search, value: ts.Expression | undefined, exit: Exit): Exit[] {
  return after(search, value, () => [value && neverGives(search.project, value, exit) ? 'throw' : exit]);
}

function exitsOfList(search: Search, statements: readonly ts.Statement[]): Exit[] {
  const exits = new Set<Exit>(['next']);
  for (const statement of statements) {
    if (!exits.delete('next')) break;
    for (const exit of exitsOf(search, statement)) exits.add(exit);
  }
  return [...exits];
}

function exitsOfLoop(search: Search, loop: ts.IterationStatement): Exit[] {
  const label = ts.isLabeledStatement(loop.parent) ? loop.parent.label.text : '';
  const repeats = (exit: Exit): boolean => exit === 'next' || exit === 'continue ' || exit === `continue ${label}`;
  const round = (again: () => Exit[]): Exit[] =>
    exitsOf(search, loop.statement).flatMap(exit => (repeats(exit) ? again() : [exit === 'break ' ? 'next' : exit]));
  // A further round has no way out that the first one lacks.
  const [nothing, leave] = [(): Exit[] => [], (): Exit[] => ['next']];
  const enter = (): Exit[] => round(nothing);
  if (ts.isDoStatement(loop)) return round(() => after(search, loop.expression, nothing, leave));
  if (ts.isWhileStatement(loop)) return after(search, loop.expression, enter, leave);
  if (ts.isForStatement(loop))
    return after(search, loop.initializer, () => after(search, loop.condition, enter, leave));
  return after(search, (loop as ts.ForInOrOfStatement).expression, () => [...leave(), ...enter()]);
}

function exitsOfSwitch(search: Search, statement: ts.SwitchStatement): Exit[] {
  const { clauses } = statement.caseBlock;
  // Each clause can be entered directly, so falling into one opens no new path.
  const exits = clauses.flatMap((clause, index) =>
    exitsOfList(search, clause.statements).filter(exit => exit !== 'next' || index === clauses.length - 1),
  );
  const alwaysMatches = clauses.some(ts.isDefaultClause) || isExhaustive(search.project, statement);
  return [...exits.map(exit => (exit === 'break ' ? 'next' : exit)), ...(alwaysMatches ? [] : (['next'] as const))];
}

function exitsOfTry(search: Search, { tryBlock, catchClause, finallyBlock }: ts.TryStatement): Exit[] {
  const tried = exitsOf(search, tryBlock);
  const caught = tried.flatMap(exit => (exit === 'throw' && catchClause ? exitsOf(search, catchClause.block) : [exit]));
  if (!finallyBlock || caught.length === 0) return caught;
  return exitsOf(search, finallyBlock).flatMap(exit => (exit === 'next' ? caught : [exit]));
}

function exitsOfIf(search: Search, { expression, thenStatement, elseStatement }: ts.IfStatement): Exit[] {
  const otherwise = (): Exit[] => (elseStatement ? exitsOf(search, elseStatement) : ['next']);
  return after(search, expression, () => exitsOf(search, thenStatement), otherwise);
}

function exitsByKind(search: Search, node: ts.Statement): Exit[] {
  if (ts.isBlock(node)) return exitsOfList(search, node.statements);
  if (ts.isExpressionStatement(node)) return exitsOfValue(search, node.expression, 'next');
  if (ts.isReturnStatement(node)) return exitsOfValue(search, node.expression, 'return');
  if (ts.isThrowStatement(node)) return after(search, node.expression, () => ['throw']);
  if (ts.isBreakStatement(node)) return [`break ${node.label?.text ?? ''}`];
  if (ts.isContinueStatement(node)) return [`continue ${node.label?.text ?? ''}`];
  if (ts.isIfStatement(node)) return exitsOfIf(search, node);
  if (ts.isIterationStatement(node, false)) return exitsOfLoop(search, node);
  if (ts.isSwitchStatement(node)) return after(search, node.expression, () => exitsOfSwitch(search, node));
  if (ts.isTryStatement(node)) return exitsOfTry(search, node);
  if (!ts.isLabeledStatement(node)) return after(search, node, () => ['next']);
  return exitsOf(search, node.statement).map(exit => (exit === `break ${node.label.text}` ? 'next' : exit));
}

function exitsOf(search: Search, statement: ts.Statement): Exit[] {
  return [...new Set(exitsByKind(search, statement))];
}

/** Whether some path through a function's body ends normally and passes none of these nodes. */
export function canEndWithout(project: Project, body: ts.ConciseBody, nodes: readonly ts.Node[]): boolean {
  const search = { project, stops: stopsAt(nodes) };
  // A stop in a parameter's default value comes before the body.
  if (nodes.length > 0 && !search.stops.holders.has(body)) return false;
  const exits = ts.isBlock(body) ? exitsOf(search, body) : exitsOfValue(search, body, 'return');
  return exits.includes('next') || exits.includes('return');
}
