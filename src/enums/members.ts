import ts from 'typescript';
import { isAmbient } from '../syntax/declarations.js';
import { nameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { unwrap } from '../syntax/wrappers.js';
import type { EnumObject } from './enum-object.js';

function nativeMembers({ parts }: EnumObject): ts.EnumMember[] {
  return parts.filter(ts.isEnumDeclaration).flatMap(part => [...part.members]);
}

function numericNames(checker: ts.TypeChecker, target: EnumObject): string[] {
  const isNumeric = (member: ts.EnumMember): boolean => {
    if (!member.initializer) return true;
    if (ts.isStringLiteralLike(member.initializer)) return false;
    const value = checker.getConstantValue(member);
    if (value !== undefined) return typeof value === 'number';
    return (checker.getTypeAtLocation(member.initializer).flags & ts.TypeFlags.NumberLike) !== 0;
  };
  return nativeMembers(target)
    .filter(isNumeric)
    .map(member => nameOf(member) ?? '');
}

/** The members that also map back from their number. What stands behind an ambient enum is not known. */
export const reverseMappedNames = perObject((program: ts.Program) =>
  perObject((target: EnumObject): readonly string[] =>
    target.parts.some(isAmbient) ? [] : numericNames(program.getTypeChecker(), target),
  ),
);

/** Whether the members are the same each time the declaration runs. */
export const hasFixedMembers = perObject(
  ({ literal }: EnumObject): boolean =>
    !literal || literal.properties.every(member => ts.isPropertyAssignment(member) && isFixed(member.initializer)),
);

function isFixed(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isPrefixUnaryExpression(node)) return isFixed(node.operand);
  if (ts.isBinaryExpression(node)) return ts.isNumericLiteral(node.left) && isFixed(node.right);
  return ts.isLiteralExpression(node);
}

/** Whether the values are all different, some are equal, or one is not a known string or number, and so may be NaN. */
export const distinctnessOf = perObject((program: ts.Program) =>
  perObject((target: EnumObject): 'distinct' | 'repeated' | 'unknown' => {
    const checker = program.getTypeChecker();
    const values = target.literal
      ? target.literal.properties.map(member => literalValue(checker, member))
      : [...nativeMembers(target).map(member => checker.getConstantValue(member)), ...numericNames(checker, target)];
    const isUnknown = values.some(value => value === undefined || Number.isNaN(value));
    if (isUnknown || target.parts.some(ts.isModuleDeclaration)) return 'unknown';
    return new Set(values).size === values.length ? 'distinct' : 'repeated';
  }),
);

function literalValue(checker: ts.TypeChecker, member: ts.ObjectLiteralElementLike): string | number | undefined {
  if (!ts.isPropertyAssignment(member) && !ts.isShorthandPropertyAssignment(member)) return undefined;
  const value = ts.isPropertyAssignment(member) ? unwrap(member.initializer) : member.name;
  if (ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.LessThanLessThanToken) {
    const { left, right } = value;
    return ts.isNumericLiteral(left) && ts.isNumericLiteral(right)
      ? Number(left.text) << Number(right.text)
      : undefined;
  }
  const type = checker.getTypeAtLocation(value);
  return type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;
}
