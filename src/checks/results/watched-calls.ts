import ts from 'typescript';
import { enclosingFunction } from '../../syntax/declarations.js';
import { lastNameOf } from '../../syntax/names.js';
import { someNode } from '../../syntax/walk.js';
import { withWrappers } from '../../syntax/wrappers.js';
import { startOf } from '../../values/guards/guard-index.js';

/* Recognises a call that is made to be timed, or to subscribe to the state that it reads. */

/** What times its callback, or reruns it when the state that it read changes. */
const WATCHER = /^(bench|benchmark|measure|\$?effect|createEffect|watchEffect|autorun)$/;

/** What a benchmark's cases are added to, as in `bench.add('name', () => …).add(…)`. */
const SUITE = /^(bench|benchmark|suite)$/i;

const CLOCK = /^(now|hrtime|getTime|time|timeEnd)$/;

function readsClock(root: ts.Node | undefined): boolean {
  const isClock = (node: ts.Node): boolean => ts.isPropertyAccessExpression(node) && CLOCK.test(node.name.text);
  return root !== undefined && someNode(root, isClock, node => !ts.isFunctionLike(node) && !ts.isBlock(node));
}

function isBetweenReadings(statement: ts.Node): boolean {
  const siblings: readonly ts.Node[] =
    ts.isBlock(statement.parent) || ts.isSourceFile(statement.parent) ? statement.parent.statements : [];
  const index = siblings.indexOf(statement);
  return readsClock(siblings[index - 1]) && readsClock(siblings[index + 1]);
}

/** A loop that only repeats the statement, until a time or a great many times. A short one may mean to build a value. */
function isBusyLoop(statement: ts.Node): boolean {
  const { parent } = statement;
  const loop = ts.isBlock(parent) && parent.statements.length === 1 ? parent.parent : parent;
  if (ts.isWhileStatement(loop) || ts.isDoStatement(loop)) return readsClock(loop.expression);
  if (!ts.isForStatement(loop) || !loop.condition) return false;
  const isLarge = (node: ts.Node): boolean => ts.isNumericLiteral(node) && Number(node.text) >= 1000;
  const isOfMath = ts.isExpressionStatement(statement) && lastNameOf(startOf(statement.expression)) === 'Math';
  const isArithmetic = isOfMath && !someNode(statement, ts.isElementAccessExpression);
  return isArithmetic || someNode(loop.condition, isLarge);
}

function isGivenToWatcher(statement: ts.Node): boolean {
  const fn = enclosingFunction(statement);
  const call = fn && withWrappers(fn).parent;
  if (!call || !ts.isCallExpression(call)) return false;
  const name = lastNameOf(call.expression) ?? '';
  return WATCHER.test(name) || (name === 'add' && SUITE.test(lastNameOf(startOf(call.expression)) ?? ''));
}

/** Whether a statement is there for the time that it takes, or to tell a reactive framework what it reads. */
export function isWatched(statement: ts.Node): boolean {
  return isGivenToWatcher(statement) || isBusyLoop(statement) || isBetweenReadings(statement);
}
