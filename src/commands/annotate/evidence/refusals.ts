/* Finds the tests on which a function throws or asserts before it does anything else. */
import ts from 'typescript';
import type { Project } from '../../../project/project.js';
import { assertionOf } from '../../../symbols/assertions.js';
import { completes } from '../../../symbols/control-flow.js';
import { lastNameOf } from '../../../syntax/names.js';
import { someStatement } from '../../../syntax/walk.js';
import { foldTest, outcomeOf } from '../../../values/guards/implications.js';

/** A test, and the outcome that it must have for a function to go on. */
export interface Demand {
  readonly test: ts.Expression;
  readonly truth: boolean;
}

/** Whether a function's body, or a branch of an `if` at its top, can only end by throwing. */
export function onlyThrows(project: Project, code: ts.Node | undefined): boolean {
  return code !== undefined && !completes(project, code) && !someStatement(code, ts.isReturnStatement);
}

/** The names of assertions that ask for more than a true first argument, or for a false one. */
const OTHER_ASSERTION = /false|not|equal|fail|throw|reject|error|never|match|defined|null/i;

/** `undefined` for a statement that is no refusal. */
function demandsOf(project: Project, statement: ts.Statement): Demand[] | undefined {
  if (ts.isIfStatement(statement)) {
    const { expression: test, thenStatement, elseStatement } = statement;
    if (!onlyThrows(project, thenStatement))
      return onlyThrows(project, elseStatement) ? [{ test, truth: true }] : undefined;
    return [{ test, truth: false }, ...((elseStatement && demandsOf(project, elseStatement)) ?? [])];
  }
  const call = ts.isExpressionStatement(statement) ? statement.expression : undefined;
  if (!call || !ts.isCallExpression(call) || assertionOf(project, call) !== 'certain') return undefined;
  const [test] = call.arguments;
  return test && !OTHER_ASSERTION.test(lastNameOf(call.expression) ?? '') ? [{ test, truth: true }] : [];
}

/** What the statements at the start of a function throw or assert on. */
export function openingDemands(project: Project, body: ts.Block): Demand[] {
  const demands: Demand[] = [];
  for (const statement of body.statements) {
    const own = demandsOf(project, statement);
    const inner = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    const isPreamble =
      ts.isVariableStatement(statement) ||
      (inner &&
        (ts.isStringLiteral(inner) ||
          (ts.isCallExpression(inner) && inner.expression.kind === ts.SyntaxKind.SuperKeyword)));
    demands.push(...(own ?? []));
    if (own ? someStatement(statement, ts.isReturnStatement) : !isPreamble) break;
  }
  return demands;
}

/** The simple tests that must all come out as said. `isAbsence` knows the tests that only excuse a missing value. */
export function conjunctsOf(project: Project, demand: Demand, isAbsence: (demand: Demand) => boolean): Demand[] {
  const outcomes = foldTest<Demand[]>(project, demand.test, {
    leaf: test => ({ whenTrue: [{ test, truth: true }], whenFalse: [{ test, truth: false }] }),
    both: (first, second) => [...first, ...second],
    either: (first, second) => (first.length === 1 && first.every(isAbsence) ? second : []),
    // A bare name may be the parameter itself.
    enters: test => !ts.isIdentifier(test),
  });
  return outcomeOf(outcomes, demand.truth);
}
