import type ts from 'typescript';
import type { Project } from '../../project/project.js';

export interface FlagFault {
  readonly kind:
    'logical' | 'overlap' | 'alwaysSet' | 'neverSet' | 'fixedResult' | 'signedResult' | 'wideShift' | 'twoEnums';
  readonly node: ts.Node;
  readonly data: Readonly<Record<string, string>>;
  /** The operations whose operator is wrong, outermost first, and the operator that was meant. */
  readonly swap?: { readonly links: readonly ts.BinaryExpression[]; readonly operator: '|' | '&' } | undefined;
}

export type Check = (project: Project, node: ts.BinaryExpression) => FlagFault | undefined;
