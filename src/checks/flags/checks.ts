import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { alwaysSet, fixedResult, lostBit, neverSet, signBit } from './bit-tests.js';
import { comparedWithBoolean, negation, precedence } from './booleans.js';
import { disjoint, logical, overlap, overlapInPlace, repeated } from './combinations.js';
import { wideShift, xorAsPower } from './definitions.js';
import type { Check, FlagFault } from './fault.js';
import { foreignFlags } from './foreign-flags.js';
import { alternatives, countedAlternatives, logicalMask } from './logical-tests.js';
import { signedShift } from './signed-shifts.js';

/* The checks of `flag-operations`, by the operator that each looks at. The first fault counts. */

const { SyntaxKind } = ts;

const CHECKS: Partial<Record<ts.SyntaxKind, readonly Check[]>> = {
  [SyntaxKind.BarBarToken]: [logical, alternatives],
  [SyntaxKind.AmpersandAmpersandToken]: [logical, logicalMask, alternatives],
  [SyntaxKind.PlusToken]: [overlap],
  [SyntaxKind.PlusEqualsToken]: [overlapInPlace],
  [SyntaxKind.BarToken]: [precedence, alwaysSet, foreignFlags, repeated, lostBit, countedAlternatives],
  [SyntaxKind.BarEqualsToken]: [alwaysSet, foreignFlags, lostBit],
  [SyntaxKind.AmpersandToken]: [precedence, negation, neverSet, foreignFlags, lostBit, disjoint],
  [SyntaxKind.AmpersandEqualsToken]: [negation, neverSet, foreignFlags],
  [SyntaxKind.CaretToken]: [precedence, xorAsPower, foreignFlags],
  [SyntaxKind.CaretEqualsToken]: [foreignFlags],
  [SyntaxKind.LessThanLessThanToken]: [wideShift],
  [SyntaxKind.GreaterThanGreaterThanToken]: [wideShift, signedShift],
  [SyntaxKind.GreaterThanGreaterThanGreaterThanToken]: [wideShift],
  [SyntaxKind.GreaterThanToken]: [signBit],
  [SyntaxKind.EqualsEqualsEqualsToken]: [fixedResult, comparedWithBoolean],
  [SyntaxKind.ExclamationEqualsEqualsToken]: [fixedResult, comparedWithBoolean],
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
