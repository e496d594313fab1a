import ts from 'typescript';
import { constantOfDeclaration, evaluate } from '../../constants/constant.js';
import type { Enumeration } from '../../constants/enumerations.js';
import { flagSetOf, isInFlagRow } from '../../constants/flags.js';
import { applyBinary, applyUnary, isBitwise } from '../../constants/operators.js';
import type { Numeric, Primitive } from '../../constants/primitive.js';
import type { Member } from '../../contracts/model.js';
import { perProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { declarationOf, staticSymbolOf } from '../../symbols/names.js';
import { initializerOf, isConstBinding } from '../../syntax/declarations.js';
import { isAccess, keyOfBinding, nameOf } from '../../syntax/names.js';
import { unwrap } from '../../syntax/wrappers.js';
import { enumOfMember } from './flag-enums.js';
import { listedFlag, platformFlag } from './flag-typedefs.js';

/* Whether an operand is made of flags, and which. */

/** A constant value that is made of the members of flag enums or flag typedefs. */
export interface Flag {
  /** `undefined` where it is lost. */
  readonly value: Numeric | undefined;
  /** Missing for the members of a typedef. */
  readonly nativeEnum?: ts.Symbol | undefined;
  /**
   * True for members by their own names, alone or joined by `|`. False for `const DEBUG = Log.None`, a setting that its
   * author means to change, so that a test of it is no mistake although its result is fixed today.
   */
  readonly isSpelledOut: boolean;
  /** What makes it a flag where no typedef does: the enum or object that it is in, or a `row` of constants. */
  readonly seenIn?: Enumeration | 'row' | undefined;
}

function numeric(value: Primitive | undefined): Numeric | undefined {
  return typeof value === 'string' ? undefined : value;
}

export function numericValueOf(project: Project, expression: ts.Expression): Numeric | undefined {
  return numeric(evaluate(project, expression));
}

function flagOfMember(member: Member | undefined): Flag | undefined {
  return member && { value: numeric(member.value), isSpelledOut: true };
}

/** `const BOTH = A | B`, and `const { A } = Flags`. */
function derivedFlag(project: Project, declaration: ts.Declaration): Flag | undefined {
  const isVariable = ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration);
  if (ts.isParameter(declaration) || (isVariable && !isConstBinding(declaration))) return undefined;
  const initializer = initializerOf(declaration);
  const isDestructured = ts.isBindingElement(declaration) && /^[A-Z]/.test(keyOfBinding(declaration) ?? '');
  const source = initializer && flagOf(project, initializer);
  const constant = source || isDestructured ? constantOfDeclaration(project, declaration) : undefined;
  if (!constant || constant.mutable) return undefined;
  const flag = isDestructured && constant.root !== declaration ? declaredFlag(project, constant.root) : source;
  const keepsName =
    constant.root !== declaration && nameOf(constant.root)?.toLowerCase() === nameOf(declaration)?.toLowerCase();
  return flag && { ...flag, isSpelledOut: flag.isSpelledOut && keepsName };
}

function undeclaredFlag(project: Project, declaration: ts.Declaration): Flag | undefined {
  const seenIn = isInFlagRow(project, declaration) ? 'row' : flagSetOf(project, declaration);
  if (!seenIn) return undefined;
  const value = constantOfDeclaration(project, declaration)?.value;
  if (typeof value === 'string') return undefined;
  return { value, nativeEnum: enumOfMember(project, declaration), isSpelledOut: true, seenIn };
}

const declaredFlag: (project: Project, declaration: ts.Declaration) => Flag | undefined = perProject(
  (project, declaration: ts.Declaration) => {
    const listed = flagOfMember(listedFlag(project, declaration));
    if (!ts.isEnumMember(declaration))
      return listed ?? derivedFlag(project, declaration) ?? undeclaredFlag(project, declaration);
    const own = undeclaredFlag(project, declaration);
    return own && listed ? { ...own, seenIn: undefined } : (own ?? listed);
  },
  undefined,
);

function namedFlag(project: Project, reference: ts.Expression): Flag | undefined {
  const declaration = declarationOf(staticSymbolOf(project, reference));
  if (declaration && ts.isParameter(declaration)) return undefined;
  return flagOfMember(platformFlag(project, reference)) ?? (declaration && declaredFlag(project, declaration));
}

function mixedFlag(project: Project, { left, operatorToken: { kind }, right }: ts.BinaryExpression): Flag | undefined {
  const b = isBitwise(kind) || kind === ts.SyntaxKind.PlusToken ? flagOf(project, right) : undefined;
  const a = b && flagOf(project, left);
  if (!a) return undefined;
  return {
    value: a.value === undefined || b.value === undefined ? undefined : numeric(applyBinary(kind, a.value, b.value)),
    nativeEnum: a.nativeEnum,
    seenIn: a.seenIn ?? b.seenIn,
    isSpelledOut: a.isSpelledOut && b.isSpelledOut && kind === ts.SyntaxKind.BarToken,
  };
}

const computedFlag = perProject((project, node: ts.BinaryExpression | ts.PrefixUnaryExpression): Flag | undefined => {
  if (ts.isBinaryExpression(node)) return mixedFlag(project, node);
  const flag = flagOf(project, node.operand);
  return flag?.value === undefined
    ? flag
    : { ...flag, value: numeric(applyUnary(ts.SyntaxKind.TildeToken, flag.value)) };
}, undefined);

/** What an expression is, if it is made of flag members alone. This resolves names, and computes no type. */
export function flagOf(project: Project, expression: ts.Expression): Flag | undefined {
  const node = unwrap(expression);
  if (ts.isIdentifier(node) || isAccess(node)) return namedFlag(project, node);
  const isInverse = ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.TildeToken;
  return isInverse || ts.isBinaryExpression(node) ? computedFlag(project, node) : undefined;
}

/** A member by its own name, or several joined by `|`. */
export function flagMemberOf(project: Project, expression: ts.Expression): Flag | undefined {
  const flag = flagOf(project, expression);
  return flag?.isSpelledOut ? flag : undefined;
}

/** Whether an expression has the form of a member or of a mix of them, which a call, a test or a literal has not. */
export function hasFlagForm(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isBinaryExpression(node)) return isBitwise(node.operatorToken.kind);
  if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.TildeToken;
  return ts.isIdentifier(node) || isAccess(node);
}
