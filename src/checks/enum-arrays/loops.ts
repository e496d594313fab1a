// Tells how often a node runs, as far as its own function shows, and which calls run a callback repeatedly.
import ts from 'typescript';
import { equalityOf } from '../../constants/operators.js';
import type { Project } from '../../project/project.js';
import { brokenBy, exitAfter } from '../../symbols/control-flow.js';
import type { Callable } from '../../symbols/function-uses.js';
import { symbolOf } from '../../symbols/names.js';
import { isPlatformSymbol } from '../../symbols/origins.js';
import { methodDoes } from '../../syntax/collection-methods.js';
import { isAmbient, isAssignment, isStatic } from '../../syntax/declarations.js';
import { isAccess, isNullish, lastNameOf } from '../../syntax/names.js';
import { isSameReference } from '../../syntax/references.js';
import { unwrap } from '../../syntax/wrappers.js';

/** How often a node runs, as far as its own function shows: in a loop, once at most, or once for each call. */
export function howOftenRuns(start: ts.Node): 'loop' | 'once' | Callable {
  let leavesAllLoops = false;
  let leavesNextLoop = false;
  for (let node = start; !ts.isSourceFile(node); node = node.parent) {
    const { parent } = node;
    const exit = ts.isBlock(parent) ? exitAfter(node, parent) : parent;
    if ((exit && ts.isThrowStatement(exit)) || fillsCache(node)) return 'once';
    leavesAllLoops ||= exit !== undefined && ts.isReturnStatement(exit);
    leavesNextLoop ||= exit !== undefined && breaksLoop(exit);
    if (ts.isIterationStatement(parent, false)) {
      if (isRepeatedBy(parent, node) && !leavesAllLoops && !leavesNextLoop) return 'loop';
      leavesNextLoop = false;
    }
    if (ts.isFunctionLike(parent) && node !== parent.name && !ts.isDecorator(node)) return parent;
    if (ts.isPropertyDeclaration(parent) && node === parent.initializer && !isStatic(parent)) return parent.parent;
  }
  return 'once';
}

function isRepeatedBy(loop: ts.IterationStatement, part: ts.Node): boolean {
  if (ts.isForStatement(loop)) return part !== loop.initializer;
  return ts.isForOfStatement(loop) || ts.isForInStatement(loop) ? part !== loop.expression : true;
}

function breaksLoop(node: ts.Node): boolean {
  const left = brokenBy(node);
  return left !== undefined && ts.isIterationStatement(left, false);
}

/** Whether the node is the value in `cache ??= value`, or in a longer spelling of that. */
function fillsCache(value: ts.Node): boolean {
  const assignment = value.parent;
  if (!isAssignment(assignment) || assignment.right !== value) return false;
  const { kind } = assignment.operatorToken;
  if (kind === ts.SyntaxKind.QuestionQuestionEqualsToken || kind === ts.SyntaxKind.BarBarEqualsToken) return true;
  if (kind !== ts.SyntaxKind.EqualsToken) return false;
  let branch: ts.Node = assignment;
  while (ts.isParenthesizedExpression(branch.parent) || ts.isExpressionStatement(branch.parent)) branch = branch.parent;
  if (ts.isBlock(branch.parent)) branch = branch.parent;
  const guard = branch.parent;
  if (ts.isIfStatement(guard)) return guard.thenStatement === branch && testsUnset(guard.expression, assignment.left);
  if (!ts.isBinaryExpression(guard) || guard.right !== branch) return false;
  const operator = guard.operatorToken.kind;
  const isFallback = operator === ts.SyntaxKind.QuestionQuestionToken || operator === ts.SyntaxKind.BarBarToken;
  return isFallback && isSameReference(guard.left, assignment.left);
}

function testsUnset(condition: ts.Expression, cache: ts.Expression): boolean {
  const test = unwrap(condition);
  if (ts.isPrefixUnaryExpression(test)) {
    return test.operator === ts.SyntaxKind.ExclamationToken && isSameReference(test.operand, cache);
  }
  return (
    ts.isBinaryExpression(test) &&
    equalityOf(test.operatorToken.kind) === true &&
    isNullish(test.right) &&
    isSameReference(test.left, cache)
  );
}

const REPEATING_SECOND_ARGUMENT = new Set(['from', 'fromAsync', 'groupBy']);

const TIMERS = new Set(['requestAnimationFrame', 'setInterval']);

/** Whether the call runs this argument again and again. */
export function repeatsArgument(project: Project, call: ts.CallExpression, argument: ts.Node): boolean {
  const name = lastNameOf(call.expression) ?? '';
  if (call.arguments[1] === argument)
    return REPEATING_SECOND_ARGUMENT.has(name) && isPlatformSymbol(project, symbolOf(project, call.expression));
  if (call.arguments[0] !== argument) return false;
  const isMethod = isAccess(unwrap(call.expression));
  if (TIMERS.has(name) && !isMethod) {
    // A project without the platform's types leaves the global undeclared, or declares it itself.
    return (symbolOf(project, call.expression)?.declarations ?? []).every(isAmbient);
  }
  const repeats = TIMERS.has(name) || methodDoes(name, 'visits', 'folds', 'sorts');
  return repeats && isMethod && isPlatformSymbol(project, symbolOf(project, call.expression));
}
