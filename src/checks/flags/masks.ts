import { intersectionConstituents, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { constantOf } from '../../constants/constant.js';
import { isPowerOfTwo } from '../../constants/flags.js';
import { isBitwise } from '../../constants/operators.js';
import type { Project } from '../../project/project.js';
import { operation } from '../../syntax/chains.js';
import { initializerOf } from '../../syntax/declarations.js';
import { lastNameOf } from '../../syntax/names.js';
import { unwrap } from '../../syntax/wrappers.js';
import { flagOf, numericValueOf } from './flag-operands.js';

/* Whether an operand is a mask or can hold bits, where it is no member of a set of flags. */

/** `0x10`, `0b10`, `0o20` and `1 << 4`. A decimal 1 or 0 may be a switch that someone left in a test. */
function isBitLiteral(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  const shift = operation(node, ts.SyntaxKind.LessThanLessThanToken);
  if (shift) return [shift.left, shift.right].every(side => ts.isNumericLiteral(unwrap(side)));
  return ts.isNumericLiteral(node) && Number(node.text) !== 0 && /^0[xbo\d]/i.test(node.getText());
}

/** Whether an expression is a fixed number, such as a mask is. A name in capitals counts where it has no type. */
export function isFixedNumber(project: Project, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isBinaryExpression(node) && isBitwise(node.operatorToken.kind))
    return isFixedNumber(project, node.right) && isFixedNumber(project, node.left);
  if (numericValueOf(project, node) !== undefined || flagOf(project, node)) return true;
  return isInCapitals(node) && sortOf(project, node) !== 'other';
}

function isInCapitals(expression: ts.Expression): boolean {
  return /^[A-Z][A-Z\d_]+$/.test(lastNameOf(expression) ?? '');
}

export function isNamedConstant(project: Project, expression: ts.Expression): boolean {
  return isInCapitals(expression) || constantOf(project, expression)?.value !== undefined;
}

/** Whether an operand can hold bits, going by its type. A marker is a number too. */
export function sortOf({ checker }: Project, expression: ts.Expression): 'number' | 'unknown' | 'other' {
  const type = checker.getNonNullableType(checker.getTypeAtLocation(expression));
  if (type.flags & ts.TypeFlags.Any) return 'unknown';
  const isNumeric = (part: ts.Type): boolean =>
    intersectionConstituents(part).some(({ flags }) => flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike));
  return unionConstituents(checker.getBaseConstraintOfType(type) ?? type).every(isNumeric) ? 'number' : 'other';
}

/** A bit literal, a constant that is one bit and written as such, or a bit of a file's mode, which has no value in its type. */
export function isWrittenMask(project: Project, expression: ts.Expression): boolean {
  if (!isInCapitals(expression)) return isBitLiteral(expression);
  if (/^S_I[RWX](?:USR|GRP|OTH)$/.test(lastNameOf(expression) ?? '')) return true;
  // A limit that is 0 turns a feature off, so `count && MAX` is a fair test.
  if (/(?:^|_)(?:MAX|MIN|SIZE|LIMIT|LEN|LENGTH|COUNT|BYTES)(?:_|$)/.test(lastNameOf(expression) ?? '')) return false;
  const constant = constantOf(project, expression);
  const initializer = constant && initializerOf(constant.declaration);
  if (!initializer || !isBitLiteral(initializer)) return false;
  // A lone `TRACE = 0x1` may be a switch.
  return isPowerOfTwo(Number(constant.value)) && constant.value !== 1;
}
