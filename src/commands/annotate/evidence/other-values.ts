/* Tells what the code that tests a value against some members does with any other value. */
import ts from 'typescript';
import type { Project } from '../../../project/project.js';
import { onlyThrows } from './refusals.js';

/** `refused` is a throw. `passed` is a `switch` with no `default`, or a test with no `else`. */
export type Fate = 'refused' | 'handled' | 'passed';

function statementAfter(statement: ts.Statement): ts.Statement | undefined {
  if (ts.isIfStatement(statement.parent)) return statementAfter(statement.parent);
  const statements = ts.isBlock(statement.parent) ? statement.parent.statements : undefined;
  return statements?.[statements.indexOf(statement) + 1];
}

function fateInSwitch(project: Project, statement: ts.SwitchStatement): Fate {
  const { clauses } = statement.caseBlock;
  const index = clauses.findIndex(ts.isDefaultClause);
  if (index < 0) return onlyThrows(project, statementAfter(statement)) ? 'refused' : 'passed';
  const running = clauses.slice(index).find(({ statements }) => statements.length > 0);
  const first = running?.statements.find(one => ts.isReturnStatement(one) || onlyThrows(project, one));
  return first && !ts.isReturnStatement(first) ? 'refused' : 'handled';
}

function fateInIf(project: Project, statement: ts.IfStatement, isEquality: boolean): Fate {
  if (!isEquality) return onlyThrows(project, statement.thenStatement) ? 'refused' : 'passed';
  const next = statement.elseStatement ?? statementAfter(statement);
  return onlyThrows(project, next) ? 'refused' : 'passed';
}

/** The test that a member is named in: its `switch`, or its `if`. */
export function testAround(member: ts.Node): ts.Node | undefined {
  const outer = ts.findAncestor(member, node => !ts.isExpression(node));
  return outer && ts.isCaseClause(outer) ? outer.parent.parent : outer;
}

export function fateOfOthers(project: Project, member: ts.Node): Fate {
  const test = testAround(member);
  if (test && ts.isSwitchStatement(test)) return fateInSwitch(project, test);
  if (!test || !ts.isIfStatement(test) || !ts.isBinaryExpression(member.parent)) return 'passed';
  const { kind } = member.parent.operatorToken;
  const isEquality = kind === ts.SyntaxKind.EqualsEqualsEqualsToken || kind === ts.SyntaxKind.EqualsEqualsToken;
  return fateInIf(project, test, isEquality);
}
