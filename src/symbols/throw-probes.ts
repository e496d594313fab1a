import ts from 'typescript';
import type { Project } from '../project/project.js';
import { enclosingFunction, holderOf } from '../syntax/declarations.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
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

/** The block that a statement ends, if nothing follows it but one statement of the kind that `mayFollow` allows. */
function blockEndedBy(statement: ts.Node, mayFollow: (next: ts.Statement) => boolean): ts.Block | undefined {
  const block = statement.parent;
  if (!ts.isBlock(block)) return undefined;
  const [beforeLast, last] = [block.statements.at(-2), block.statements.at(-1)];
  return statement === last || (statement === beforeLast && last && mayFollow(last)) ? block : undefined;
}

/** Whether a statement is there to see whether it throws: last in a `try`, or in a callback given to an assertion. */
export function isThrowProbe(project: Project, statement: ts.Node): boolean {
  const block = blockEndedBy(statement, isFailure);
  if (!block) return false;
  return isCaught(block) || (ts.isFunctionLike(block.parent) && isAssertedOn(project, block.parent));
}

function returnsBoolean(statement: ts.Statement): boolean {
  const kind = ts.isReturnStatement(statement) ? statement.expression?.kind : undefined;
  return kind === ts.SyntaxKind.TrueKeyword || kind === ts.SyntaxKind.FalseKeyword;
}

/** `try { encodeURI(text); return true; } catch { … }`, the usual way to ask the platform whether it takes a value. */
export function isValidityTest(statement: ts.Node): boolean {
  const block = blockEndedBy(statement, returnsBoolean);
  return block !== undefined && isCaught(block);
}

/** `expect(() => text.repeat(-1)).toThrow()` passes a wrong value on purpose. */
export function isUnderAssertion(project: Project, node: ts.Node): boolean {
  const fn = enclosingFunction(node);
  return fn !== undefined && isAssertedOn(project, fn);
}
