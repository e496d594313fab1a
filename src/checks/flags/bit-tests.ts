import ts from 'typescript';
import { applyBinary, equalityOf, isBitwise } from '../../constants/operators.js';
import { isSameValue, type Numeric } from '../../constants/primitive.js';
import type { Project } from '../../project/project.js';
import { chainOf, operation } from '../../syntax/chains.js';
import { isAssignment } from '../../syntax/declarations.js';
import { isMadeOfLiterals } from '../../syntax/literals.js';
import { excerpt } from '../../syntax/names.js';
import { isAndOr, isCondition } from '../../syntax/truth-tests.js';
import { withWrappers } from '../../syntax/wrappers.js';
import type { Check, FlagFault } from './fault.js';
import { flagMemberOf, flagOf, numericValueOf } from './flag-operands.js';
import { isWrittenMask } from './masks.js';

/* Finds a test of bits whose result is the same for every value. */

const { AmpersandToken, BarToken, GreaterThanToken, LessThanToken } = ts.SyntaxKind;

/** The bits that an operator sees: a number has only 32 of them, and the top one is its sign. */
function bitsOf(value: Numeric | undefined): Numeric | undefined {
  return typeof value === 'number' ? value | 0 : value;
}

export function isComparedWithZero(project: Project, node: ts.Node): boolean {
  const outer = withWrappers(node);
  const { parent } = outer;
  if (!ts.isBinaryExpression(parent)) return false;
  const { kind } = parent.operatorToken;
  const [other, aboveZero] = parent.left === outer ? [parent.right, GreaterThanToken] : [parent.left, LessThanToken];
  if (equalityOf(kind) === undefined && kind !== aboveZero) return false;
  return isSameValue(flagOf(project, other)?.value ?? numericValueOf(project, other), 0);
}

/** Any constant will do, but for a plain 1, which may be a switch. */
function setsBit(project: Project, operand: ts.Expression): boolean {
  const flag = flagOf(project, operand);
  if (flag) return Boolean(bitsOf(flag.value));
  const bits = bitsOf(numericValueOf(project, operand));
  return bits === undefined || bits === 1 ? isWrittenMask(project, operand) : Boolean(bits);
}

/** `if (x | A)`. */
export const alwaysSet: Check = (project, node) => {
  if (!isCondition(node) && !isComparedWithZero(project, node)) return undefined;
  // `(A | B) || C` is a mistake of the other operator's.
  if (isAndOr(withWrappers(node).parent) && flagMemberOf(project, node)) return undefined;
  const member = chainOf(node, BarToken).operands.find(operand => setsBit(project, operand));
  if (!member) return undefined;
  // In `x & A | B` the parentheses are missing, and another `&` would not help.
  const isSimple =
    !isAssignment(node) && !(ts.isBinaryExpression(node.left) && isBitwise(node.left.operatorToken.kind));
  return {
    kind: 'alwaysSet',
    node,
    data: { test: excerpt(node), member: excerpt(member) },
    swap: isSimple ? { links: [node], operator: '&' } : undefined,
  };
};

/** `if (x & NONE)`. */
export const neverSet: Check = (project, node) => {
  if (!isCondition(node)) return undefined;
  const member = chainOf(node, AmpersandToken).operands.find(side =>
    isSameValue(flagMemberOf(project, side)?.value, 0),
  );
  return member && { kind: 'neverSet', node, data: { test: excerpt(node), member: excerpt(member) } };
};

/** `x & A`, where the bit of `A` lies above the 32 that a number's operators keep. */
export const lostBit: Check = (project, { left, right }) => {
  const member = [right, left].find(side => {
    const value = flagMemberOf(project, side)?.value;
    return typeof value === 'number' && value >= 2 ** 32 && bitsOf(value) === 0;
  });
  return member && { kind: 'lostBit', node: member.parent, data: { member: excerpt(member) } };
};

function literalValueOf(project: Project, expression: ts.Expression): Numeric | undefined {
  return isMadeOfLiterals(expression) ? numericValueOf(project, expression) : undefined;
}

/** The mask of `x & mask` and the value that it is compared with, if each is a literal or a member. */
function maskAndWanted(project: Project, and: ts.BinaryExpression, other: ts.Expression): (Numeric | undefined)[] {
  const sides = [and.right, and.left];
  const mask = sides.map(side => flagMemberOf(project, side)).find(Boolean);
  const wanted = flagMemberOf(project, other);
  if (mask) return [mask.value, wanted ? wanted.value : literalValueOf(project, other)];
  if (!wanted) return [sides.map(side => literalValueOf(project, side)).find(Boolean), literalValueOf(project, other)];
  const masks = [flagOf(project, and.right)?.value, ...sides.map(side => literalValueOf(project, side))];
  return [masks.find(Boolean), wanted.value];
}

function fixedResultOf(project: Project, node: ts.BinaryExpression, masked: ts.Expression): FlagFault | undefined {
  const and = operation(masked, AmpersandToken);
  const other = masked === node.left ? node.right : node.left;
  if (!and) return undefined;
  const [mask, wanted] = maskAndWanted(project, and, other);
  if (mask === undefined || wanted === undefined || typeof wanted !== typeof mask) return undefined;

  const kept = applyBinary(AmpersandToken, mask, wanted);
  const canBeEqual = isSameValue(kept, wanted);
  const canDiffer = !canBeEqual || !isSameValue(bitsOf(mask), 0);
  if (canBeEqual && canDiffer) return undefined;
  const result = String(equalityOf(node.operatorToken.kind) === canBeEqual);
  const isOnlySign = !canBeEqual && typeof wanted === 'number' && kept === bitsOf(wanted) && wanted >>> 0 === wanted;
  const data = { test: excerpt(node), wanted: excerpt(other), result };
  return { kind: isOnlySign ? 'signedResult' : 'fixedResult', node, data };
}

/** `(x & A) === B` where no `x` changes the answer. */
export const fixedResult: Check = (project, node) =>
  fixedResultOf(project, node, node.left) ?? fixedResultOf(project, node, node.right);

/** `(x & TOP) > 0`, where the mask is the sign bit alone, so that the result is 0 or negative. */
export const signBit: Check = (project, node) => {
  const and = ts.isNumericLiteral(node.right) && node.right.text === '0' && operation(node.left, AmpersandToken);
  const isSign = (side: ts.Expression): boolean =>
    bitsOf(flagMemberOf(project, side)?.value ?? numericValueOf(project, side)) === 1 << 31;
  const mask = and ? [and.right, and.left].find(isSign) : undefined;
  return mask && { kind: 'signBit', node, data: { test: excerpt(node), member: excerpt(mask) } };
};
