import ts from 'typescript';
import { flagSetOf, isInFlagRow } from '../../constants/flags.js';
import type { Project } from '../../project/project.js';
import { isTestFile } from '../../project/test-files.js';
import { excerpt } from '../../syntax/names.js';
import type { Check } from './fault.js';
import { numericValueOf } from './flag-operands.js';
import { listedFlag } from './flag-typedefs.js';

/* Arithmetic that does not give the number which it seems to: a shift that wraps around, and `^` for a power. */

/** The initialiser that a node is part of, if it defines a flag. */
function flagInitializerAround(project: Project, node: ts.Node): ts.Expression | undefined {
  const holder = ts.findAncestor(node, ancestor => !ts.isExpression(ancestor));
  if (!holder || !ts.hasOnlyExpressionInitializer(holder)) return undefined;
  const isFlag = flagSetOf(project, holder) ?? listedFlag(project, holder) ?? isInFlagRow(project, holder);
  return isFlag ? holder.initializer : undefined;
}

/** `Audit = 1 << 32`, which is 1, and `high << 32` anywhere but in a test. A `bigint` has no such limit. */
export const wideShift: Check = (project, node) => {
  const distance = numericValueOf(project, node.right);
  if (typeof distance !== 'number' || distance < 32) return undefined;
  const isWritten = ts.isNumericLiteral(node.right) && !isTestFile(project, node.getSourceFile());
  const initializer = flagInitializerAround(project, node);
  if (!initializer && !isWritten) return undefined;
  const data = { distance: String(distance), actual: String(distance & 31) };
  return { kind: 'wideShift', node: initializer ?? node, data };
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
