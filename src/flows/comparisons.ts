import ts from 'typescript';
import { enumerationAround } from '../constants/enumerations.js';
import { equalityOf } from '../constants/operators.js';
import { inventoryOf } from '../contracts/inventory.js';
import { isOfUnion } from '../contracts/model.js';
import { placeOfType } from '../contracts/type-places.js';
import type { Project } from '../project/project.js';
import { declarationOf, symbolOf } from '../symbols/names.js';
import { isReassigned } from '../symbols/references.js';
import { isAccess, isNullish } from '../syntax/names.js';
import { labelsOf } from '../values/guards/conditions.js';
import { typedefValueOf } from '../values/typedef-values.js';
import { mayHaveValue } from '../values/values-of.js';
import { comparedKindFlows } from './kinds.js';
import { NO_FLOWS, type Flow, type Site } from './flow.js';

function comparedWith(project: Project, subject: ts.Expression, others: readonly ts.Expression[]): Flow[] | undefined {
  const place = typedefValueOf(project, subject)?.place;
  return place && others.map(expression => ({ expression, place, use: 'compared' }));
}

/** A value whose type was only inferred to be a `Colour` promises nothing, but is still no member of another enum. */
function comparedByType(
  project: Project,
  subject: ts.Expression,
  others: readonly ts.Expression[],
): Flow[] | undefined {
  const members = inventoryOf(project).inTypes ? others.filter(other => isMemberOfObject(project, other)) : [];
  if (members.length === 0) return undefined;
  const declaration = declarationOf(symbolOf(project, subject));
  if (declaration && ts.isVariableDeclaration(declaration) && isReassigned(project, declaration)) return undefined;
  const place = placeOfType(project, project.checker.getTypeAtLocation(subject));
  return isOfUnion(place) ? members.map(expression => ({ expression, place, use: 'compared' })) : undefined;
}

function isMemberOfObject(project: Project, expression: ts.Expression): boolean {
  return isAccess(expression) && enumerationAround(project, expression)?.form === 'fixed';
}

function mayBeCompared(side: ts.Expression): boolean {
  return mayHaveValue(side) && !isNullish(side);
}

export function isEqualityOfValues({ left, operatorToken, right }: ts.BinaryExpression): boolean {
  return equalityOf(operatorToken.kind) !== undefined && mayBeCompared(left) && mayBeCompared(right);
}

export const equalityFlows: Site<ts.BinaryExpression> = (project, { left, right }) =>
  comparedWith(project, left, [right]) ??
  comparedWith(project, right, [left]) ??
  comparedByType(project, left, [right]) ??
  comparedByType(project, right, [left]) ??
  NO_FLOWS;

export const caseFlows: Site<ts.SwitchStatement> = (project, { expression, caseBlock }) =>
  comparedWith(project, expression, labelsOf(caseBlock)) ??
  comparedByType(project, expression, labelsOf(caseBlock)) ??
  comparedKindFlows(project, expression, labelsOf(caseBlock));
