import ts from 'typescript';
import { constantOf } from '../../constants/constant.js';
import { enumerationAround } from '../../constants/enumerations.js';
import { equalityOf, isBitwise } from '../../constants/operators.js';
import type { Project } from '../../project/project.js';
import { excerpt, lastNameOf } from '../../syntax/names.js';
import { isOnlyTested } from '../../syntax/truth-tests.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { isComparison } from '../../values/comparisons.js';
import { neighboursOf } from './combinations.js';
import type { Check } from './fault.js';
import { flagMemberOf, flagOf, hasFlagForm } from './flag-operands.js';
import { isWrittenMask, sortOf } from './masks.js';

/* `&&` and `||` with a constant that is always true. */

const { BarBarToken } = ts.SyntaxKind;

function isMask(project: Project, operand: ts.Expression): boolean {
  return isWrittenMask(project, operand) || (hasFlagForm(operand) && Boolean(flagMemberOf(project, operand)?.value));
}

/** Whether an operand holds bits, which a test such as `x & A` has used up. A value with no type is taken to. */
function holdsBits(project: Project, operand: ts.Expression): boolean {
  const node = unwrap(operand);
  if (ts.isBinaryExpression(node) || ts.isPrefixUnaryExpression(node) || isMask(project, node)) return false;
  return sortOf(project, operand) !== 'other';
}

/** `(x && A) !== 0` and `(x && A) === A`. */
function isCompared(node: ts.Node): boolean {
  const { parent } = withWrappers(node);
  return ts.isBinaryExpression(parent) && isComparison(parent);
}

/** `if (x && A)`. */
export const logicalMask: Check = (project, node) => {
  if (!isOnlyTested(node) && !isCompared(node)) return undefined;
  const [right, left] = neighboursOf(node);
  const [bits, mask] = isMask(project, right) ? [left, right] : [right, left];
  if (!isMask(project, mask) || !holdsBits(project, bits)) return undefined;
  const type = project.checker.getTypeAtLocation(bits);
  const isBig = typeof flagOf(project, mask)?.value === 'bigint';
  const compiles =
    type === project.checker.getNonNullableType(type) && isBig === Boolean(type.flags & ts.TypeFlags.BigIntLike);

  const canSwap =
    compiles &&
    node.right === right &&
    mask === right &&
    !(ts.isBinaryExpression(right) && isBitwise(right.operatorToken.kind));
  return {
    kind: 'logicalMask',
    node,
    data: { member: excerpt(mask) },
    swap: canSwap ? { links: [node], operator: '&' } : undefined,
  };
};

function isTruthyConstant(project: Project, operand: ts.Expression): boolean {
  return /^[A-Z]/.test(lastNameOf(operand) ?? '') && Boolean(constantOf(project, operand)?.value);
}

/** Whether two names are members of one enum. In an object of settings, the second may be a switch or a default. */
function areSiblings(project: Project, first: ts.Expression, second: ts.Expression): boolean {
  const enumeration = isTruthyConstant(project, second) ? enumerationAround(project, second) : undefined;
  if (!enumeration || enumeration !== enumerationAround(project, first)) return false;
  const [a, b] = [first, second].map(side => constantOf(project, side)?.value);
  const isSetting =
    typeof a !== typeof b ||
    /default|fallback/i.test(lastNameOf(second) ?? '') ||
    /config|setting|option/i.test(enumeration.name);
  return enumeration.form === 'native' || !isSetting;
}

/** `x === A || B`, `x !== A && B`, `x === (A || B)` and `case A || B`, which compare with one of the two. */
export const alternatives: Check = (project, node) => {
  const [right, left] = neighboursOf(node);
  const { parent } = withWrappers(node);
  const test = unwrap(left);
  const isOr = node.operatorToken.kind === BarBarToken;
  const isWrong =
    ts.isBinaryExpression(test) && equalityOf(test.operatorToken.kind) === isOr
      ? (isOr || isOnlyTested(node)) && areSiblings(project, test.right, right)
      : (ts.isCaseClause(parent) && [left, right].every(side => isTruthyConstant(project, side))) ||
        (isCompared(node) && isTruthyConstant(project, left) && areSiblings(project, left, right));
  return isWrong ? { kind: 'alternatives', node, data: { test: excerpt(node) } } : undefined;
};
