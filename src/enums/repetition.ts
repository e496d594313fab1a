import ts from 'typescript';
import { isAssignment, isStatic } from '../syntax/declarations.js';
import { isNullish } from '../syntax/names.js';
import { isSameReference } from '../syntax/references.js';
import { unwrap } from '../syntax/wrappers.js';

/** Code that runs when it is called: a function, or a class for its constructor and fields. */
export type Callable = ts.SignatureDeclaration | ts.ClassLikeDeclaration;

/** How often a node runs, as far as its own function shows: in a loop, once at most, or once for each call. */
export function repetitionOf(start: ts.Node): 'loop' | 'once' | Callable {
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

/** How many statements may prepare a `throw` or an exit. The bound keeps a long block linear. */
const LONGEST_EXIT = 8;

/** The last statement of a branch, if control goes straight to it: `if (bad) { const list = …; throw … }`. */
function exitAfter(statement: ts.Node, block: ts.Block): ts.Statement | undefined {
  if (!ts.isIfStatement(block.parent)) return undefined;
  const tail = block.statements.slice(-LONGEST_EXIT);
  const index = tail.indexOf(statement as ts.Statement);
  const isStraight = (node: ts.Node): boolean => ts.isExpressionStatement(node) || ts.isVariableStatement(node);
  return index >= 0 && tail.slice(index, -1).every(isStraight) ? tail.at(-1) : undefined;
}

function breaksLoop(node: ts.Node): boolean {
  if (!ts.isBreakStatement(node) || node.label) return false;
  const left = ts.findAncestor(node, outer => ts.isSwitchStatement(outer) || ts.isIterationStatement(outer, false));
  return left !== undefined && !ts.isSwitchStatement(left);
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
    /^===?$/.test(test.operatorToken.getText()) &&
    isNullish(test.right) &&
    isSameReference(test.left, cache)
  );
}
