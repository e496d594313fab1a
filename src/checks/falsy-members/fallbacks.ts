import ts from 'typescript';
import { constantOf } from '../../constants/constant.js';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { operation } from '../../syntax/chains.js';
import { initializerOf, isAssignment } from '../../syntax/declarations.js';
import { firstIndexFrom } from '../../syntax/lists.js';
import { isNullish } from '../../syntax/names.js';
import { isSameReference } from '../../syntax/references.js';
import { isAndOr, isOnlyTested } from '../../syntax/truth-tests.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { relationOf } from '../../values/guards/comparisons.js';
import { testAround, type Test } from './truth-tests.js';

/* What the code takes a falsy value for. */

const { AmpersandAmpersandToken, BarBarEqualsToken, BarBarToken, EqualsToken } = ts.SyntaxKind;

/** The operation whose left side ends in this operand, as the outer one in `a || x || b` does. */
function operationAfter(operand: ts.Node, operator: ts.SyntaxKind): ts.BinaryExpression | undefined {
  let node = withWrappers(operand);
  // `a && x || b` passes `x` on to the `||` too.
  const passesOn = (parent: ts.Node): boolean =>
    isAndOr(parent) && parent.right === node && (operator === BarBarToken || parent.operatorToken.kind === operator);
  while (passesOn(node.parent)) node = withWrappers(node.parent);
  const { parent } = node;
  return ts.isBinaryExpression(parent) && parent.operatorToken.kind === operator && parent.left === node
    ? parent
    : undefined;
}

/** `x || OTHER` where the result is kept. */
function afterOr(subject: ts.Expression): ts.Expression | undefined {
  const { parent } = subject;
  if (isAssignment(parent)) return parent.operatorToken.kind === BarBarEqualsToken ? parent.right : undefined;
  const or = operationAfter(subject, BarBarToken);
  return or && !isOnlyTested(or) ? or.right : undefined;
}

/** `x && x !== OTHER`, and `!x || x === OTHER`. */
function comparedNext(subject: ts.Expression, { node, isNegated }: Test): ts.Expression | undefined {
  const next = operationAfter(node, isNegated ? BarBarToken : AmpersandAmpersandToken);
  const relation = next && relationOf(unwrap(next.right), side => isSameReference(side, subject));
  return relation?.operator === (isNegated ? '==' : '!=') && !isNullish(unwrap(relation.other))
    ? relation.other
    : undefined;
}

/** What a branch that has one statement returns, or assigns and to what. */
interface Outcome {
  readonly target?: ts.Expression;
  readonly value: ts.Expression;
}

function outcomeOf(branch: ts.Statement | undefined): Outcome | undefined {
  const only = branch && ts.isBlock(branch) ? branch.statements.length === 1 && branch.statements[0] : branch;
  if (!only) return undefined;
  if (ts.isReturnStatement(only)) return only.expression && { value: only.expression };
  const assignment = ts.isExpressionStatement(only) ? operation(only.expression, EqualsToken) : undefined;
  return assignment && { target: assignment.left, value: assignment.right };
}

function siblingAt(statement: ts.Statement, step: 1 | -1): ts.Statement | undefined {
  const { statements = [] } = statement.parent as { statements?: readonly ts.Statement[] };
  return statements[firstIndexFrom(statements, statement.pos) + step];
}

/** The member that a variable or field was just given, or starts as, and keeps where `if (x) level = x` skips it. */
function initialMember(project: Project, target: ts.Expression, statement: ts.Statement): ts.Expression | undefined {
  const before = outcomeOf(siblingAt(statement, -1));
  const isGiven = before?.target && isSameReference(before.target, target);
  const declaration = isGiven ? undefined : declarationOf(symbolOf(project, target));
  const value = isGiven ? before.value : declaration && initializerOf(declaration);
  return value && constantOf(project, value)?.value !== undefined ? value : undefined;
}

/** `if (!x) x = OTHER`, and the statements that spell out `x ? x : OTHER`. */
function inStatement(
  project: Project,
  subject: ts.Expression,
  statement: ts.IfStatement,
  isNegated: boolean,
): ts.Expression | undefined {
  const isSubject = (node: ts.Expression | undefined): boolean => node !== undefined && isSameReference(node, subject);
  const { thenStatement, elseStatement } = statement;
  const missing = isNegated ? thenStatement : elseStatement;
  const replaced = (missing && ts.isBlock(missing) ? missing.statements : [missing])
    .map(outcomeOf)
    .find(outcome => isSubject(outcome?.target));
  if (replaced) return replaced.value;

  const first = outcomeOf(thenStatement);
  if (!first) return undefined;
  const second = outcomeOf(elseStatement ?? (first.target ? undefined : siblingAt(statement, 1)));
  const [given, otherwise] = isNegated ? [second, first] : [first, second];
  if (!given || !isSubject(given.value)) return undefined;
  if (!otherwise) return given.target && !elseStatement ? initialMember(project, given.target, statement) : undefined;
  const haveOneTarget =
    given.target && otherwise.target
      ? isSameReference(given.target, otherwise.target)
      : given.target === otherwise.target;
  return haveOneTarget ? otherwise.value : undefined;
}

/** The other value that stands in for a tested one where that is falsy. */
export function fallbackOf(project: Project, subject: ts.Expression): ts.Expression | undefined {
  const test = testAround(subject);
  const found = (test.node === subject ? afterOr(subject) : undefined) ?? comparedNext(subject, test);
  if (found) return found;
  let whole = withWrappers(test.node);
  // `options && options.mode` is how older code writes `options?.mode`.
  const guard = test.isNegated ? BarBarToken : AmpersandAmpersandToken;
  while (isAndOr(whole.parent) && whole.parent.right === whole && whole.parent.operatorToken.kind === guard)
    whole = withWrappers(whole.parent);
  const { parent } = whole;
  if (ts.isIfStatement(parent)) return inStatement(project, subject, parent, test.isNegated);
  if (!ts.isConditionalExpression(parent)) return undefined;
  const [given, otherwise] = test.isNegated ? [parent.whenFalse, parent.whenTrue] : [parent.whenTrue, parent.whenFalse];
  return isSameReference(given, subject) ? otherwise : undefined;
}
