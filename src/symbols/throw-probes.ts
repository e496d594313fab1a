import { isBooleanLiteral } from 'ts-api-utils';
import ts from 'typescript';
import type { Project } from '../project/project.js';
import { enclosingFunction, holderOf, isAssignment } from '../syntax/declarations.js';
import { isAccess, isNullish, lastNameOf } from '../syntax/names.js';
import { unwrap, withWrappers } from '../syntax/wrappers.js';
import { usesOf } from './references.js';

/* Recognises code that is run to see whether it throws. */

const ASSERTION = /^(expect|rejects|doesNot(Throw|Reject)|(throws|notThrows)(Async)?|assert\w*)$/;
const ASSERTION_LIBRARY = /^(expect|assert)$/;

function isGivenToAssertion(callback: ts.Node): boolean {
  const call = withWrappers(callback).parent;
  if (!ts.isCallExpression(call)) return false;
  const callee = unwrap(call.expression);
  return (
    ASSERTION.test(lastNameOf(callee) ?? '') ||
    (isAccess(callee) && ASSERTION_LIBRARY.test(lastNameOf(callee.expression) ?? ''))
  );
}

/** A test may name its callback first: `const act = () => { … }; expect(act).toThrow()`. */
function namedUsesOf(project: Project, fn: ts.Node): readonly ts.Node[] | undefined {
  const named = holderOf(fn) ?? fn;
  return ts.isVariableDeclaration(named) || ts.isFunctionDeclaration(named) ? usesOf(project, named) : undefined;
}

function isAssertedOn(project: Project, fn: ts.Node): boolean {
  return (namedUsesOf(project, fn) ?? [fn]).some(isGivenToAssertion);
}

function isCaught(block: ts.Block): boolean {
  return ts.isTryStatement(block.parent) && block.parent.tryBlock === block && block.parent.catchClause !== undefined;
}

function isFailure(statement: ts.Statement): boolean {
  const value =
    ts.isExpressionStatement(statement) || ts.isReturnStatement(statement) ? statement.expression : undefined;
  const call = value && unwrap(value);
  if (!call || !ts.isCallExpression(call)) return ts.isThrowStatement(statement);
  return /^(fail|unreachable)$/.test(lastNameOf(call.expression) ?? '');
}

/** The block of a statement and the statements after it. */
function restOfBlock(statement: ts.Node): { block: ts.Block; rest: ts.Statement[] } | undefined {
  const block = statement.parent;
  return ts.isBlock(block) ? { block, rest: block.statements.filter(({ pos }) => pos >= statement.end) } : undefined;
}

/**
 * Whether a statement is there to see whether it throws: it is last in a `try`, or in a
 * callback given to an assertion.
 */
export function isThrowProbe(project: Project, statement: ts.Node): boolean {
  const { block, rest = [] } = restOfBlock(statement) ?? {};
  if (!block || rest.length > 1 || !rest.every(isFailure)) return false;
  return isCaught(block) || (ts.isFunctionLike(block.parent) && isAssertedOn(project, block.parent));
}

function assignsLiteral(statement: ts.Statement): boolean {
  const assignment = ts.isExpressionStatement(statement) ? unwrap(statement.expression) : undefined;
  if (!assignment || !isAssignment(assignment)) return false;
  const value = unwrap(assignment.right);
  return ts.isLiteralExpression(value) || isNullish(value) || isBooleanLiteral(value);
}

/** `try { encodeURI(text); return text; } catch { … }`: all that follows in the `try` is there to give the answer. */
export function isValidityTest(statement: ts.Node, isProbe: (next: ts.Statement) => boolean): boolean {
  const { block, rest = [] } = restOfBlock(statement) ?? {};
  const answers = (next: ts.Statement): boolean =>
    ts.isReturnStatement(next) || isFailure(next) || assignsLiteral(next) || isProbe(next);
  return block !== undefined && isCaught(block) && rest.every(answers);
}

/** `expect(() => text.repeat(-1)).toThrow()` passes a wrong value on purpose. */
export function isUnderAssertion(project: Project, node: ts.Node): boolean {
  const fn = enclosingFunction(node);
  return fn !== undefined && isAssertedOn(project, fn);
}

const REFUSAL = /^(throws?(Async|Error)?|rejects|rejected(With)?|toThrow\w*|toBeRejected\w*|assert(Throws|Rejects))$/;

/** The names in `expect(…).not.toThrow()`, or in `assert.throws(…)`. */
function namesOfChain(call: ts.CallExpression): string[] {
  const names = [lastNameOf(call.expression) ?? ''];
  for (let node: ts.Node = call; isAccess(node.parent) && node.parent.expression === node; node = node.parent)
    names.push(lastNameOf(node.parent) ?? '');
  return names;
}

function isExpectedToFail(subject: ts.Node): boolean {
  const argument = withWrappers(subject);
  const call = argument.parent;
  if (!ts.isCallExpression(call) || call.expression === argument) return false;
  const names = namesOfChain(call);
  // A `throw` that is called itself, as a web framework's is, raises an error and expects none.
  return names[0] !== 'throw' && names.some(name => REFUSAL.test(name)) && !names.includes('not');
}

/** Whether code is there to be refused: in a callback or a promise given to `expect(…).toThrow`, `throws` or `rejects`. */
export function isRefusalTest(project: Project, node: ts.Node): boolean {
  const isSubject = (outer: ts.Node): boolean | 'quit' => {
    if (ts.isSourceFile(outer)) return 'quit';
    const uses = ts.isFunctionLike(outer) ? namedUsesOf(project, outer) : undefined;
    return [outer, ...(uses ?? [])].some(isExpectedToFail);
  };
  return ts.findAncestor(node.parent, isSubject) !== undefined;
}
