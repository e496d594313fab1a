import ts from 'typescript';
import { constantOf } from '../../constants/constant.js';
import { enumerationAround } from '../../constants/enumerations.js';
import { isPowerOfTwo } from '../../constants/flags.js';
import { equalityOf, isBitwise } from '../../constants/operators.js';
import type { Project } from '../../project/project.js';
import { isPlatformDeclaration } from '../../symbols/origins.js';
import { chainOf, operation } from '../../syntax/chains.js';
import { excerpt, isAccess, lastNameOf } from '../../syntax/names.js';
import { isOnlyTested } from '../../syntax/truth-tests.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { isComparison } from '../../values/guards/comparisons.js';
import { neighboursOf } from './combinations.js';
import type { Check } from './fault.js';
import { flagMemberOf, flagOf, hasFlagForm } from './flag-operands.js';
import { isWrittenMask, sortOf } from './masks.js';

/* `&&` and `||` with a constant that is always true. */

const { BarBarToken, BarToken, GreaterThanGreaterThanToken, GreaterThanGreaterThanGreaterThanToken } = ts.SyntaxKind;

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

function isAllOnes(mask: ts.Expression): boolean {
  return ts.isNumericLiteral(mask) && /^0x0*[137f]f*$/i.test(mask.getText()) && mask.text !== '1';
}

/** `if (x && A)`. */
export const logicalMask: Check = (project, node) => {
  // `(color >> 8) && 0xff` is wrong as a value too.
  if (
    operation(node.left, GreaterThanGreaterThanToken, GreaterThanGreaterThanGreaterThanToken) &&
    isAllOnes(node.right)
  )
    return { kind: 'logicalMask', node, data: { member: excerpt(node.right) } };
  if (!isOnlyTested(node) && !isCompared(node)) return undefined;
  const { left, right } = neighboursOf(node);
  const mask = [right, left].find(side => isMask(project, side));
  const bits = mask === right ? left : right;
  if (!mask || !holdsBits(project, bits)) return undefined;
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

function isCapitalised(operand: ts.Expression): boolean {
  return /^[A-Z]/.test(lastNameOf(operand) ?? '');
}

function isTruthyConstant(project: Project, operand: ts.Expression): boolean {
  return isCapitalised(operand) && Boolean(constantOf(project, operand)?.value);
}

/** Whether two names are members of one native enum, or constants of one of the platform's interfaces. */
function areDeclaredTogether(project: Project, first: ts.Expression, second: ts.Expression): boolean {
  if (!isAccess(first) || !isAccess(second) || !isCapitalised(first) || !isCapitalised(second)) return false;
  const [a, b] = [first, second].map(side => constantOf(project, side));
  if (a?.value === undefined || b?.value === undefined || a.declaration.parent !== b.declaration.parent) return false;
  const isOfPlatform = ts.isPropertySignature(a.declaration) && isPlatformDeclaration(project, a.declaration);
  return a !== b && (ts.isEnumMember(a.declaration) || isOfPlatform);
}

/** Whether two names are members of one enum. In an object of settings, the second may be a switch or a default. */
function areSiblings(project: Project, first: ts.Expression, second: ts.Expression): boolean {
  if (areDeclaredTogether(project, first, second)) return true;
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
  const { left, right } = neighboursOf(node);
  const { parent } = withWrappers(node);
  const test = unwrap(left);
  const isOr = node.operatorToken.kind === BarBarToken;
  const isWrong =
    ts.isBinaryExpression(test) && equalityOf(test.operatorToken.kind) === isOr
      ? (isOr || isOnlyTested(node)) && areSiblings(project, test.right, right)
      : (ts.isCaseClause(parent) &&
          ([left, right].every(side => isTruthyConstant(project, side)) ||
            areDeclaredTogether(project, left, right))) ||
        (isCompared(node) && isTruthyConstant(project, left) && areSiblings(project, left, right));
  return isWrong ? { kind: 'alternatives', node, data: { test: excerpt(node) } } : undefined;
};

/** `case A | B` and `x === (A | B)`, with members that the enum only counts and that cannot be two flags. */
export const countedAlternatives: Check = (project, node) => {
  if (!ts.isCaseClause(withWrappers(node).parent) && !isCompared(node)) return undefined;
  const { operands } = chainOf(node, BarToken);
  const members = operands.map(operand => (isAccess(operand) ? constantOf(project, operand) : undefined));
  const owner = members[0]?.declaration.parent;
  const isCounted = owner && ts.isEnumDeclaration(owner) && owner.members.slice(1).every(member => !member.initializer);
  if (!isCounted || members.some(member => member?.declaration.parent !== owner)) return undefined;
  // `{ None, Read, Write, Both }` counts, and is flags all the same.
  const mayBeFlags = members.every(member => isPowerOfTwo(Number(member?.value))) && owner.members.length <= 4;
  return mayBeFlags ? undefined : { kind: 'mixedAlternatives', node, data: { test: excerpt(node) } };
};
