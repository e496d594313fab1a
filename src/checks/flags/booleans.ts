import ts from 'typescript';
import { equalityOf, isBitwise } from '../../constants/operators.js';
import type { Project } from '../../project/project.js';
import { operation } from '../../syntax/chains.js';
import { excerpt, lastNameOf } from '../../syntax/names.js';
import { isSameReference } from '../../syntax/references.js';
import { isNot } from '../../syntax/truth-tests.js';
import { unwrap } from '../../syntax/wrappers.js';
import { isComparison } from '../../values/guards/comparisons.js';
import { firstSourceOf } from '../../values/storage/sources.js';
import type { Check, FlagFault } from './fault.js';
import { numericValueOf } from './flag-operands.js';
import { isFixedNumber, sortOf } from './masks.js';

/* A boolean where a mask belongs: `x & A === B`, `!x & A` and `x & !A`. */

const { AmpersandToken } = ts.SyntaxKind;

/** `a === 0 & b === 0` uses `&` for `&&`, which works. */
function isTest(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (!ts.isBinaryExpression(node)) return isNot(node);
  return isComparison(node) || (isBitwise(node.operatorToken.kind) && isTest(node.right));
}

/** In `bits & mask === wanted`, whether the first two belong together. */
function isMasking(project: Project, bits: ts.Expression, test: ts.BinaryExpression): boolean {
  const sort = sortOf(project, bits);
  if (sort === 'other') return false;
  const { left: mask, right: wanted } = test;
  if (isFixedNumber(project, mask) || [bits, mask].some(side => isSameReference(side, wanted))) return true;
  if (sortOf(project, mask) === 'other') return false;
  const isAgainstZero = numericValueOf(project, wanted) === 0;
  if (sort === 'number' || isFixedNumber(project, bits))
    return isAgainstZero || equalityOf(test.operatorToken.kind) !== undefined;
  // With no type, `ready & count === 0` may be two tests.
  return isAgainstZero && /(?:flag|mask|bit|permission)s?$/i.test(lastNameOf(mask) ?? '');
}

function comparisonIn(node: ts.Expression): ts.BinaryExpression | undefined {
  return ts.isBinaryExpression(node) && isComparison(node) ? node : undefined;
}

/** Whether `x & A` was meant in `x & A === B`. `bits << 1 | a > b` packs a boolean, so `|` and `^` need constants. */
function splitsLeft(
  project: Project,
  { left, operatorToken }: ts.BinaryExpression,
  test: ts.BinaryExpression,
): boolean {
  if (operatorToken.kind === AmpersandToken) return isMasking(project, left, test);
  if (!isFixedNumber(project, test.left) || sortOf(project, left) === 'other') return false;
  return isSameReference(left, test.right) || isFixedNumber(project, test.right);
}

/** Whether `x & A` was meant in `B === x & A`, or `A | B` in `x === A | B`. `a > b | 0` turns a boolean into a number. */
function splitsRight(
  project: Project,
  { operatorToken, right }: ts.BinaryExpression,
  test: ts.BinaryExpression,
): boolean {
  if (equalityOf(test.operatorToken.kind) === undefined || !isFixedNumber(project, right)) return false;
  if (operatorToken.kind === AmpersandToken)
    return isFixedNumber(project, test.left) && sortOf(project, test.right) !== 'other';
  return !ts.isNumericLiteral(right) && isFixedNumber(project, test.right);
}

/** A comparison with no parentheses, which binds before the bitwise operator next to it. */
export const precedence: Check = (project, node) => {
  const { left, operatorToken, right } = node;
  const test = comparisonIn(right) ?? comparisonIn(left);
  if (!test || isTest(firstSourceOf(project, test === right ? left : right))) return undefined;
  if (!(test === right ? splitsLeft : splitsRight)(project, node, test)) return undefined;
  const data = { operator: operatorToken.getText(), test: excerpt(test) };
  return { kind: 'precedence', node, data, group: test === right ? [left, test.left] : [test.right, right] };
};

function negationIn(project: Project, node: ts.BinaryExpression): FlagFault | undefined {
  const { left, operatorToken, right } = node;
  const negated = unwrap(right);
  if (isNot(negated) && isFixedNumber(project, negated.operand) && !isTest(left) && sortOf(project, left) !== 'other')
    return { kind: 'negatedMask', node, data: { mask: excerpt(negated) }, invert: negated };
  // `!x & 1` is one way to turn a boolean into a number.
  const isMask = (): boolean => isFixedNumber(project, right) && !(ts.isNumericLiteral(right) && right.text === '1');
  if (operatorToken.kind !== AmpersandToken || !isNot(left) || !isMask()) return undefined;
  const operand = isNot(left.operand) ? left.operand.operand : left.operand;
  return isTest(operand)
    ? undefined
    : { kind: 'precedence', node, data: { operator: '&', test: excerpt(left) }, group: [operand, right] };
}

/** `!x & A` and `x &= !A`. */
export const negation: Check = (project, node) =>
  isNot(node.left) || isNot(unwrap(node.right)) ? negationIn(project, node) : undefined;

/** `(x & A) === true`, which no number is. */
export const comparedWithBoolean: Check = (_project, node) => {
  const { left, operatorToken, right } = node;
  const isBoolean = right.kind === ts.SyntaxKind.TrueKeyword || right.kind === ts.SyntaxKind.FalseKeyword;
  if (!isBoolean || !operation(left, AmpersandToken)) return undefined;
  return { kind: 'fixedResult', node, data: { test: excerpt(node), result: String(!equalityOf(operatorToken.kind)) } };
};
