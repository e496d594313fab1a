import ts from 'typescript';
import { constantOf } from '../../constants/constant.js';
import { isBitwise } from '../../constants/operators.js';
import type { Project } from '../../project/project.js';
import { operation } from '../../syntax/chains.js';
import { initializerOf } from '../../syntax/declarations.js';
import { lastNameOf } from '../../syntax/names.js';
import { unwrap } from '../../syntax/wrappers.js';
import { isPowerOfTwo } from './bit-patterns.js';
import { flagOf, numericValueOf } from './flag-operands.js';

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
  const isNumeric = [checker.getNumberType(), checker.getBigIntType()].some(base =>
    checker.isTypeAssignableTo(type, base),
  );
  return isNumeric ? 'number' : 'other';
}

/** A bit literal, a constant that is one bit and written as such, or a bit of a file's mode, which has no value in its type. */
export function isWrittenMask(project: Project, expression: ts.Expression): boolean {
  if (!isInCapitals(expression)) return isBitLiteral(expression);
  if (/^S_I[RWX](?:USR|GRP|OTH)$/.test(lastNameOf(expression) ?? '')) return true;
  // A limit that is 0 turns a feature off, so `count && MAX` is a fair test.
  if (/(?:^|_)(?:MAX|MIN|SIZE|LIMIT|LEN|LENGTH|COUNT|BYTES)(?:_|$)/.test(lastNameOf(expression) ?? '')) return false;
  const constant = constantOf(project, expression);
  const initializer = constant && initializerOf(constant.declaration);
  return initializer !== undefined && isBitLiteral(initializer) && isPowerOfTwo(Number(constant?.value));
}
