import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { alwaysSet, fixedResult, neverSet } from './bit-tests.js';
import { logical, overlap, overlapInPlace } from './combinations.js';
import type { Check, FlagFault } from './fault.js';
import { foreignFlags } from './foreign-flags.js';
import { wideShift } from './wide-shifts.js';

const { SyntaxKind } = ts;

const CHECKS: Partial<Record<ts.SyntaxKind, readonly Check[]>> = {
  [SyntaxKind.BarBarToken]: [logical],
  [SyntaxKind.AmpersandAmpersandToken]: [logical],
  [SyntaxKind.PlusToken]: [overlap],
  [SyntaxKind.PlusEqualsToken]: [overlapInPlace],
  [SyntaxKind.BarToken]: [alwaysSet, foreignFlags],
  [SyntaxKind.BarEqualsToken]: [alwaysSet, foreignFlags],
  [SyntaxKind.AmpersandToken]: [neverSet, foreignFlags],
  [SyntaxKind.AmpersandEqualsToken]: [neverSet, foreignFlags],
  [SyntaxKind.CaretToken]: [foreignFlags],
  [SyntaxKind.CaretEqualsToken]: [foreignFlags],
  [SyntaxKind.LessThanLessThanToken]: [wideShift],
  [SyntaxKind.GreaterThanGreaterThanToken]: [wideShift],
  [SyntaxKind.GreaterThanGreaterThanGreaterThanToken]: [wideShift],
  [SyntaxKind.EqualsEqualsEqualsToken]: [fixedResult],
  [SyntaxKind.ExclamationEqualsEqualsToken]: [fixedResult],
  [SyntaxKind.EqualsEqualsToken]: [fixedResult],
  [SyntaxKind.ExclamationEqualsToken]: [fixedResult],
};

export function flagFaultAt(project: Project, node: ts.BinaryExpression): FlagFault | undefined {
  for (const check of CHECKS[node.operatorToken.kind] ?? []) {
    const fault = check(project, node);
    if (fault) return fault;
  }
  return undefined;
}
