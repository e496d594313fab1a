import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { isTestFile } from '../../project/test-files.js';
import { excerpt } from '../../syntax/names.js';
import { isFlagByLook } from './bit-patterns.js';
import type { Check } from './fault.js';
import { enumOfMember, isFlagEnum } from './flag-enums.js';
import { numericValueOf } from './flag-operands.js';
import { listedFlag } from './flag-typedefs.js';

/** The initialiser that a node is part of, if it defines a flag. */
function flagInitializerAround(project: Project, node: ts.Node): ts.Expression | undefined {
  const holder = ts.findAncestor(node, ancestor => !ts.isExpression(ancestor));
  if (!holder || !ts.hasOnlyExpressionInitializer(holder)) return undefined;
  const nativeEnum = enumOfMember(project, holder);
  return (nativeEnum && isFlagEnum(project, nativeEnum)) || listedFlag(project, holder) || isFlagByLook(project, holder)
    ? holder.initializer
    : undefined;
}

/** `Audit = 1 << 32`, which is 1, and `high << 32` anywhere but in a test. A `bigint` has no such limit. */
export const wideShift: Check = (project, node) => {
  const isWritten = ts.isNumericLiteral(node.right) && Number(node.right.text) >= 32;
  const initializer =
    flagInitializerAround(project, node) ??
    (isWritten && !isTestFile(project, node.getSourceFile()) ? node : undefined);
  const distance = initializer && numericValueOf(project, node.right);
  if (!initializer || typeof distance !== 'number' || distance < 32) return undefined;
  return { kind: 'wideShift', node: initializer, data: { distance: String(distance), actual: String(distance & 31) } };
};

/** `2 ^ 8` and `10 ^ 6`, in decimal. Bits would be written in another base. */
export const xorAsPower: Check = (project, node) => {
  const { left, right } = node;
  if (
    !ts.isNumericLiteral(left) ||
    !ts.isNumericLiteral(right) ||
    !/^(?:2|10)$/.test(left.getText()) ||
    !/^\d+$/.test(right.getText())
  )
    return undefined;
  const data = { power: excerpt(node), actual: String(Number(left.text) ^ Number(right.text)) };
  return isTestFile(project, node.getSourceFile()) ? undefined : { kind: 'xorAsPower', node, data };
};
