import type ts from 'typescript';
import type { Project } from '../../project/project.js';

/* A mistake with flags, and what a suggestion needs to mend it. */

export interface FlagFault {
  readonly kind:
    | 'logical'
    | 'overlap'
    | 'alwaysSet'
    | 'neverSet'
    | 'fixedResult'
    | 'signedResult'
    | 'wideShift'
    | 'signedShift'
    | 'twoEnums'
    | 'logicalMask'
    | 'alternatives'
    | 'mixedAlternatives'
    | 'signBit'
    | 'testedState'
    | 'disjoint'
    | 'repeated'
    | 'lostBit'
    | 'precedence'
    | 'negatedMask'
    | 'xorAsPower';
  readonly node: ts.Node;
  readonly data: Readonly<Record<string, string>>;
  /** The operations whose operator is wrong, outermost first, and the operator that was meant. */
  readonly swap?: { readonly links: readonly ts.BinaryExpression[]; readonly operator: '|' | '&' | '>>>' } | undefined;
  /** The first and the last of the operands that belong in parentheses. */
  readonly group?: readonly [ts.Node, ts.Node];
  /** A `!` that should be `~`. */
  readonly invert?: ts.PrefixUnaryExpression;
}

export type Check = (project: Project, node: ts.BinaryExpression) => FlagFault | undefined;
