import ts from 'typescript';
import { isBitwise, operatorOf } from '../constants/operators.js';
import type { Project } from '../project/project.js';
import { isAccess } from '../syntax/names.js';
import { castType, isConstCast, isJavaScript, isWrapper, withWrappers } from '../syntax/wrappers.js';
import { symbolOf } from '../values/calls.js';
import { areRelated, enumsOfType, isFlagEnum } from './flag-enums.js';
import { flagOf } from './flag-operands.js';
import type { Mistake } from './mistakes.js';

function operandsOf(root: ts.Expression): ts.Expression[] {
  const operands: ts.Expression[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isWrapper(node) && (!castType(node) || isConstCast(node))) pending.push(node.expression);
    else if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.TildeToken) pending.push(node.operand);
    else if (ts.isBinaryExpression(node) && isBitwise(operatorOf(node))) pending.push(node.right, node.left);
    else operands.push(node);
  }
  return operands;
}

/** The enums that an operand is declared with. Narrowing would hide that it may be of either of two. */
function enumsOf(project: Project, operand: ts.Expression): ts.Symbol[] | undefined {
  const { checker } = project;
  const known = isWrapper(operand) ? undefined : flagOf(project, operand);
  // Zero is a member of every set of flags.
  if (known) return known.nativeEnum && known.value !== 0 ? [known.nativeEnum] : undefined;
  const symbol = ts.isIdentifier(operand) || isAccess(operand) ? symbolOf(project, operand) : undefined;
  const enums = enumsOfType(project, symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(operand));
  return enums?.length && enums.every(found => isFlagEnum(project, found)) ? enums : undefined;
}

/** Whether a mix goes to a place that is declared as the union of its enums. */
function isExpectedMix(project: Project, node: ts.Node, enums: readonly ts.Symbol[]): boolean {
  const expected = project.checker.getContextualType(node as ts.Expression);
  const allowed = expected && enumsOfType(project, expected);
  return allowed !== undefined && enums.every(symbol => allowed.includes(symbol));
}

/** `node.flags & SymbolFlags.Class`: one expression with the flags of two unrelated enums. */
export function foreignFlags(project: Project, node: ts.BinaryExpression): Mistake | undefined {
  let outer: ts.Node = node;
  while (
    ts.isParenthesizedExpression(outer.parent) ||
    (ts.isPrefixUnaryExpression(outer.parent) && outer.parent.operator === ts.SyntaxKind.TildeToken)
  )
    outer = outer.parent;
  if (ts.isBinaryExpression(outer.parent) && isBitwise(operatorOf(outer.parent))) return undefined;
  const operands = operandsOf(node);
  const candidates = operands.filter(operand => !ts.isLiteralExpression(operand) && !ts.isBinaryExpression(operand));
  // Plain JavaScript has no enum types to speak of, unless it names a member.
  const isWorthAsking =
    candidates.length > 1 && (!isJavaScript(node) || candidates.some(operand => flagOf(project, operand)?.nativeEnum));
  if (!isWorthAsking || ts.findAncestor(node, ts.isEnumMember)) return undefined;

  const typed = candidates.flatMap(operand => {
    const enums = enumsOf(project, operand);
    return enums ? [enums] : [];
  });
  const home = typed.find(enums => enums.length > 1) ?? typed[0] ?? [];
  const stranger = typed.find(enums => !enums.some(symbol => home.some(own => areRelated(project, own, symbol))))?.[0];
  const [first] = home;
  if (
    !first ||
    !stranger ||
    isExpectedMix(project, node, [first, stranger]) ||
    isExpectedMix(project, withWrappers(node), [first, stranger])
  )
    return undefined;
  return { kind: 'twoEnums', node, data: { expected: first.name, found: stranger.name } };
}
