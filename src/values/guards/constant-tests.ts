import { isBooleanLiteral } from 'ts-api-utils';
import ts from 'typescript';
import { constantOf, evaluate } from '../../constants/constant.js';
import type { Project } from '../../project/project.js';
import { initializerOf } from '../../syntax/declarations.js';
import { isAccess } from '../../syntax/names.js';
import { holds, relationOf } from './comparisons.js';
import { foldTest, type Outcomes } from './implications.js';

/* Tests that constants decide, such as the `BITS === 8` of `BITS === 8 ? 255 : 65535`. */

function truthOfLeaf(project: Project, test: ts.Expression): boolean | undefined {
  if (test.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (test.kind === ts.SyntaxKind.FalseKeyword) return false;
  const relation = relationOf(test, () => true);
  if (!relation || !ts.isBinaryExpression(test)) {
    const value = evaluate(project, test);
    return value === undefined ? truthOfSetting(project, test) : Boolean(value);
  }
  const right = evaluate(project, test.right);
  const left = right === undefined ? undefined : evaluate(project, test.left);
  const isComparable = left !== undefined && right !== undefined && typeof left === typeof right;
  return isComparable ? holds(left, relation.operator, right) : undefined;
}

/** `Config.WIDE`, where that is a `true` or `false` that cannot change. */
function truthOfSetting(project: Project, test: ts.Expression): boolean | undefined {
  const constant = isAccess(test) ? constantOf(project, test) : undefined;
  const written = constant && !constant.mutable ? initializerOf(constant.root) : undefined;
  return written && isBooleanLiteral(written) ? written.kind === ts.SyntaxKind.TrueKeyword : undefined;
}

/** Whether a test can come out each way. Both can, unless constants decide it. */
export function possibleOutcomesOf(project: Project, condition: ts.Expression): Outcomes<boolean> {
  return foldTest(project, condition, {
    leaf(test) {
      const truth = truthOfLeaf(project, test);
      return { whenTrue: truth !== false, whenFalse: truth !== true };
    },
    both: (first, second) => first && second,
    either: (first, second, otherwise) => first || (otherwise && second),
  });
}
