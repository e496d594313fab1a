import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { literalValue } from '../constants/literals.js';
import { equalityOf, isArithmetic, isBitwise, operatorOf } from '../constants/operators.js';
import { USER, type Place } from '../contracts/model.js';
import type { Project } from '../project/project.js';
import { isNullish } from '../syntax/names.js';
import { unwrap } from '../syntax/wrappers.js';
import { isComparison } from '../values/guards/comparisons.js';
import { unitOf, type Operand, type Value } from '../values/value.js';
import { mayHaveValue, valuesOf } from '../values/values-of.js';
import { looksLikeOctal } from '../values/verdicts/units.js';
import { NO_FLOWS, type Flow, type Site } from './flow.js';

/* What is compared with a value of some kind or unit must be of the same, and so must what is added to a unit. */

function isAdditive(node: ts.BinaryExpression): boolean {
  const operator = operatorOf(node);
  return operator === ts.SyntaxKind.PlusToken || operator === ts.SyntaxKind.MinusToken;
}

function mayHaveKind(operand: ts.Expression): boolean {
  const node = unwrap(operand);
  if (ts.isBinaryExpression(node)) return isAdditive(node) || !isArithmetic(operatorOf(node));
  return mayHaveValue(node) && literalValue(node) === undefined && !isNullish(node) && !ts.isTemplateExpression(node);
}

export function mayMixKinds(node: ts.BinaryExpression): boolean {
  return (isAdditive(node) || isComparison(node)) && mayHaveKind(node.left) && mayHaveKind(node.right);
}

function placeOfUnit(values: readonly Value[]): Place {
  const unit = unitOf(values);
  return unit ? [{ base: 'number', constraints: [{ kind: 'unit', origin: USER, names: [unit] }] }] : [];
}

function placeOfResources(values: readonly Value[]): Place {
  const isUnknown = (value: Value): boolean =>
    value.kind === 'unknown' || (value.kind === 'resource' && value.kinds.includes('AnyRes'));
  if (values.some(isUnknown)) return [];
  return values.flatMap((value): Place =>
    value.kind === 'resource'
      ? [{ base: value.base, constraints: [{ kind: 'resource', origin: USER, kinds: value.kinds }] }]
      : [],
  );
}

function flowOfKinds(project: Project, place: Place, expression: ts.Expression): Flow {
  const values = (): Value[] => valuesOf(project, expression).filter(({ kind, unit }) => kind === 'resource' || unit);
  return { expression, place, values, use: 'compared' };
}

export function comparedKindFlows(project: Project, subject: ts.Expression, others: readonly ts.Expression[]): Flow[] {
  const values = valuesOf(project, subject);
  const place = [...placeOfUnit(values), ...placeOfResources(values)];
  return place.length > 0 ? others.map(other => flowOfKinds(project, place, other)) : [];
}

/** With a string on either side, `+` joins text. */
function addsNumbers({ checker }: Project, node: ts.BinaryExpression): boolean {
  const isText = ({ flags }: ts.Type): boolean => (flags & (ts.TypeFlags.StringLike | ts.TypeFlags.Any)) !== 0;
  return !unionConstituents(checker.getTypeAtLocation(node)).some(isText);
}

export const operandKindFlows: Site<ts.BinaryExpression> = (project, node) => {
  if (isComparison(node)) return comparedKindFlows(project, node.left, [node.right]);
  const place = placeOfUnit(valuesOf(project, node.left));
  return place.length > 0 && addsNumbers(project, node) ? [flowOfKinds(project, place, node.right)] : NO_FLOWS;
};

/** The other operand of `mode === 644` or `mode & 777`. A mask of 512 is the sticky bit. */
export function modeBeside(node: ts.BinaryExpression): ts.Expression | undefined {
  const literal = node.right.kind === ts.SyntaxKind.NumericLiteral ? node.right : node.left;
  if (!ts.isNumericLiteral(literal) && !ts.isCallExpression(literal)) return undefined;
  const isTest = isBitwise(operatorOf(node)) || equalityOf(node.operatorToken.kind) !== undefined;
  if (!isTest || !looksLikeOctal(literal) || literalValue(literal) === 512) return undefined;
  return literal === node.right ? node.left : node.right;
}

export const fileModeFlows: Site<ts.BinaryExpression> = (project, node) => {
  const mode = modeBeside(node);
  const values = mode ? valuesOf(project, mode) : [];
  const expression = mode === node.left ? node.right : node.left;
  // Where the mask leaves out one of the literal's bits, `flag-operations` reports the comparison.
  const isCutOff = ({ value, masking }: Operand): boolean =>
    masking && value.kind === 'exact' && (Number(literalValue(expression)) & ~Number(value.value)) !== 0;
  const isFixed = isComparison(node) && values.some(({ mix, indirect }) => !indirect && mix?.operands.some(isCutOff));
  return unitOf(values) === 'FileMode' && !isFixed ? [{ expression, place: placeOfUnit(values) }] : NO_FLOWS;
};
