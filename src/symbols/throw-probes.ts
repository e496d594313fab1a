import { isBooleanLiteral } from 'ts-api-utils';
import ts from 'typescript';

import type { Project } from '../project/project.js';
import { enclosingFunction, holderOf, isAssignment } from '../syntax/declarations.js';
import { isAccess, isNullish, lastNameOf } from '../syntax/names.js';
import { unwrap, withWrappers } from '../syntax/wrappers.js';
import { usesOf } from './references.js';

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
function isAssertedOn(project: Project, fn: ts.Node): boolean {
  const named = holderOf(fn) ?? fn;
  if (!ts.isVariableDeclaration(named) && !ts.isFunctionDeclaration(named)) return isGivenToAssertion(fn);
  return usesOf(project, named).some(isGivenToAssertion);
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
