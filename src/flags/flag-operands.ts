import ts from 'typescript';
import { usageOf } from '../annotations/usage.js';
import { typedefsListing } from '../annotations/typedef-lists.js';
import { constantOfSymbol, evaluate } from '../constants/constant.js';
import { isBitwise } from '../constants/operators.js';
import type { Numeric } from '../constants/primitive.js';
import { staticSymbolOf } from '../constants/symbols.js';
import { perProject, type Project } from '../project/project.js';
import { isAccess } from '../syntax/names.js';
import { unwrap } from '../syntax/wrappers.js';
import { enumOfMember, isFlagEnum } from './flag-enums.js';

/** A member of a flag enum or flag typedef, or a mix of such members. */
export interface Flag {
  /** `undefined` where it is lost. */
  readonly value: Numeric | undefined;
  /** Missing for the members of a typedef. */
  readonly nativeEnum: ts.Symbol | undefined;
}

export function numericValueOf(project: Project, expression: ts.Expression): Numeric | undefined {
  const value = evaluate(project, expression);
  return typeof value === 'string' ? undefined : value;
}

function namedFlag(project: Project, node: ts.Expression): Flag | undefined {
  const constant = constantOfSymbol(project, staticSymbolOf(project, node));
  if (!constant || constant.mutable || typeof constant.value === 'string') return undefined;
  const { value } = constant;
  const nativeEnum = enumOfMember(project, constant.declaration) ?? enumOfMember(project, constant.root);
  if (nativeEnum && isFlagEnum(project, nativeEnum)) return { value, nativeEnum };
  const isListed = usageOf(project).typedefs && typedefsListing(project, constant, 'project').some(({ flag }) => flag);
  return isListed ? { value, nativeEnum: undefined } : undefined;
}

/** What an expression is, if it is made of flag members alone. This resolves names and computes no type. */
export const flagOf: (project: Project, expression: ts.Expression) => Flag | undefined = perProject(
  (project, expression: ts.Expression) => {
    const node = unwrap(expression);
    if (ts.isIdentifier(node) || isAccess(node)) return namedFlag(project, node);
    const isMix =
      ts.isBinaryExpression(node) &&
      (isBitwise(node.operatorToken.kind) || node.operatorToken.kind === ts.SyntaxKind.PlusToken);
    const isInverse = ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.TildeToken;
    const first = isMix
      ? flagOf(project, node.right) && flagOf(project, node.left)
      : isInverse
        ? flagOf(project, node.operand)
        : undefined;
    return first && { value: numericValueOf(project, node), nativeEnum: first.nativeEnum };
  },
  undefined,
);
