import type ts from 'typescript';
import { equalityOf } from '../constants/operators.js';
import type { Project } from '../project/project.js';
import { isNullish } from '../syntax/names.js';
import { labelsOf } from '../values/guards/conditions.js';
import { typedefValueOf } from '../values/typedef-values.js';
import { mayHaveValue } from '../values/values-of.js';
import { comparedKindFlows } from './kinds.js';
import { NO_FLOWS, type Flow, type Site } from './flow.js';

function comparedWith(project: Project, subject: ts.Expression, others: readonly ts.Expression[]): Flow[] | undefined {
  const place = typedefValueOf(project, subject)?.place;
  return place && others.map(expression => ({ expression, place, use: 'compared' }));
}

function mayBeCompared(side: ts.Expression): boolean {
  return mayHaveValue(side) && !isNullish(side);
}

export function isEqualityOfValues({ left, operatorToken, right }: ts.BinaryExpression): boolean {
  return equalityOf(operatorToken.kind) !== undefined && mayBeCompared(left) && mayBeCompared(right);
}

export const equalityFlows: Site<ts.BinaryExpression> = (project, { left, right }) =>
  comparedWith(project, left, [right]) ?? comparedWith(project, right, [left]) ?? NO_FLOWS;

export const caseFlows: Site<ts.SwitchStatement> = (project, { expression, caseBlock }) =>
  comparedWith(project, expression, labelsOf(caseBlock)) ?? comparedKindFlows(project, expression, labelsOf(caseBlock));
