import ts from 'typescript';
import { typedefsListing } from '../annotations/typedef-lists.js';
import { usageOf } from '../annotations/usage.js';
import { constantOfDeclaration } from '../constants/constant.js';
import { applyBinary, equalityOf, operatorOf } from '../constants/operators.js';
import { isSameValue, type Numeric } from '../constants/primitive.js';
import type { Project } from '../project/project.js';
import { isAssignment } from '../syntax/declarations.js';
import { excerpt } from '../syntax/names.js';
import { unwrap, withWrappers } from '../syntax/wrappers.js';
import { exactValueOf } from '../values/value.js';
import { valuesOf } from '../values/values-of.js';
import { foreignFlags } from './foreign-flags.js';
import { flagOf, numericValueOf } from './flag-operands.js';

export interface Mistake {
  readonly kind:
    'logical' | 'overlap' | 'alwaysSet' | 'neverSet' | 'fixedResult' | 'signedResult' | 'wideShift' | 'twoEnums';
  readonly node: ts.Node;
  readonly data: Readonly<Record<string, string>>;
  /** Operators to swap, and what for. */
  readonly swap?: { readonly operators: readonly ts.BinaryExpression[]; readonly text: string };
}

type Check = (project: Project, node: ts.BinaryExpression) => Mistake | undefined;

const { SyntaxKind } = ts;

function binary(node: ts.Expression, ...operators: ts.SyntaxKind[]): ts.BinaryExpression | undefined {
  const inner = unwrap(node);
  return ts.isBinaryExpression(inner) && operators.includes(operatorOf(inner)) ? inner : undefined;
}

/** The links of `a + b + c`, leftmost last. */
function chainOf(node: ts.BinaryExpression, ...operators: ts.SyntaxKind[]): ts.BinaryExpression[] {
  const links = [node];
  for (const { left, right } of links) links.push(...[right, left].flatMap(side => binary(side, ...operators) ?? []));
  return links;
}

function isInsideChain(node: ts.Node, ...operators: ts.SyntaxKind[]): boolean {
  const { parent } = withWrappers(node);
  return ts.isBinaryExpression(parent) && !isAssignment(parent) && operators.includes(parent.operatorToken.kind);
}

const LOGICAL = [SyntaxKind.BarBarToken, SyntaxKind.AmpersandAmpersandToken];

/** The operand that ends up next to an operator: `B` on the left of `a || B || c`'s second one. */
function nearest(side: ts.Expression, end: 'left' | 'right', operator: ts.SyntaxKind): ts.Expression {
  const inner = binary(side, operator);
  return inner ? nearest(inner[end], end, operator) : side;
}

const logical: Check = (project, node) => {
  if (isInsideChain(node, ...LOGICAL)) return undefined;
  const operators = chainOf(node, ...LOGICAL).filter(
    ({ left, operatorToken: { kind }, right }) =>
      flagOf(project, nearest(right, 'left', kind)) && flagOf(project, nearest(left, 'right', kind)),
  );
  const [first] = operators;
  if (!first) return undefined;
  const operator = first.operatorToken.getText();
  const isPure = operators.length === chainOf(node, ...LOGICAL).length;
  return {
    kind: 'logical',
    node: isPure ? node : first,
    data: { operator },
    ...(isPure && { swap: { operators, text: '|' } }),
  };
};

function shareBits(a: Numeric | undefined, b: Numeric | undefined): boolean {
  const common = a === undefined || b === undefined ? undefined : applyBinary(SyntaxKind.AmpersandToken, a, b);
  return common !== undefined && !isSameValue(common, 0);
}

const overlap: Check = (project, node) => {
  if (isInsideChain(node, SyntaxKind.PlusToken)) return undefined;
  const links = chainOf(node, SyntaxKind.PlusToken);
  const terms = links.flatMap(({ left, right }) => [right, left]).filter(term => !binary(term, SyntaxKind.PlusToken));
  if (terms.some(term => ts.isStringLiteralLike(term) || ts.isTemplateExpression(term))) return undefined;
  const values = terms.flatMap(term => flagOf(project, term)?.value ?? []);
  // In `mode += A` the left side is a variable, whose value is known where one assignment reaches it.
  const held = isAssignment(node) && values.length > 0 ? exactValueOf(valuesOf(project, node.left)) : undefined;
  if (held !== undefined && typeof held !== 'string') values.push(held);
  if (!values.some((value, index) => values.slice(0, index).some(other => shareBits(value, other)))) return undefined;
  if (project.checker.getTypeAtLocation(node).flags & ts.TypeFlags.StringLike) return undefined;
  return { kind: 'overlap', node, data: { sum: excerpt(node) }, swap: { operators: links, text: '|' } };
};

function isCondition(node: ts.Node): boolean {
  const outer = withWrappers(node);
  const { parent } = outer;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent)) return true;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === outer;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.ExclamationToken;
  if (ts.isCallExpression(parent)) return ts.isIdentifier(parent.expression) && parent.expression.text === 'Boolean';
  return (
    ts.isBinaryExpression(parent) &&
    LOGICAL.includes(parent.operatorToken.kind) &&
    (parent.left === outer || isCondition(parent))
  );
}

function isComparedWithZero(project: Project, node: ts.Node): boolean {
  const outer = withWrappers(node);
  const { parent } = outer;
  if (!ts.isBinaryExpression(parent)) return false;
  const { kind } = parent.operatorToken;
  const isAboveZero = kind === (parent.left === outer ? SyntaxKind.GreaterThanToken : SyntaxKind.LessThanToken);
  return (
    (equalityOf(kind) !== undefined || isAboveZero) &&
    isSameValue(numericValueOf(project, parent.left === outer ? parent.right : parent.left), 0)
  );
}

const alwaysSet: Check = (project, node) => {
  if (!isCondition(node) && !isComparedWithZero(project, node)) return undefined;
  const operands = chainOf(node, SyntaxKind.BarToken).flatMap(({ left, right }) => [right, left]);
  const isSet = (operand: ts.Expression): boolean => Boolean(flagOf(project, operand)?.value);
  const member = operands.find(isSet);
  const isSimple = !isAssignment(node) && !binary(node.left, SyntaxKind.BarToken);
  return (
    member && {
      kind: 'alwaysSet',
      node,
      data: { test: excerpt(node), member: excerpt(member) },
      ...(isSimple && { swap: { operators: [node], text: '&' } }),
    }
  );
};

const neverSet: Check = (project, node) => {
  if (!isCondition(node)) return undefined;
  const member = [node.right, node.left].find(
    side => !binary(side, SyntaxKind.AmpersandToken) && isSameValue(flagOf(project, side)?.value, 0),
  );
  return member && { kind: 'neverSet', node, data: { test: excerpt(node), member: excerpt(member) } };
};

/** A number, or arithmetic on numbers such as `1 << 31`. */
function isLiteral(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isPrefixUnaryExpression(node)) return isLiteral(node.operand);
  return ts.isBinaryExpression(node) ? isLiteral(node.right) && isLiteral(node.left) : ts.isLiteralExpression(node);
}

function fixedResultOf(
  project: Project,
  node: ts.BinaryExpression,
  masked: ts.Expression,
  other: ts.Expression,
): Mistake | undefined {
  const and = binary(masked, SyntaxKind.AmpersandToken);
  const mask = and && (flagOf(project, and.right) ?? flagOf(project, and.left))?.value;
  if (mask === undefined) return undefined;
  const wanted = flagOf(project, other)?.value ?? (isLiteral(other) ? numericValueOf(project, other) : undefined);
  if (wanted === undefined || typeof wanted !== typeof mask) return undefined;

  const result = String(equalityOf(node.operatorToken.kind) === false);
  const data = { test: excerpt(node), masked: excerpt(unwrap(masked)), wanted: excerpt(other), result };
  const kept = applyBinary(SyntaxKind.AmpersandToken, mask, wanted);
  if (isSameValue(mask, 0))
    return {
      kind: 'fixedResult',
      node,
      data: { ...data, result: isSameValue(wanted, 0) ? String(result === 'false') : result },
    };
  if (isSameValue(kept, wanted)) return undefined;
  const isOnlySign = typeof wanted === 'number' && kept === (wanted | 0) && wanted < 2 ** 32;
  return { kind: isOnlySign ? 'signedResult' : 'fixedResult', node, data };
}

const fixedResult: Check = (project, node) =>
  fixedResultOf(project, node, node.left, node.right) ?? fixedResultOf(project, node, node.right, node.left);

/** The constant whose initialiser a node is part of, if that is a flag. */
function flagDefinedBy(project: Project, node: ts.Node): ts.HasExpressionInitializer | undefined {
  const holder = ts.findAncestor(node, ancestor => !ts.isExpression(ancestor));
  if (!holder || !ts.hasOnlyExpressionInitializer(holder)) return undefined;
  if (ts.isEnumMember(holder)) return holder;
  const constant =
    usageOf(project).typedefs && !ts.isParameter(holder) ? constantOfDeclaration(project, holder) : undefined;
  return constant && typedefsListing(project, constant, 'project').some(({ flag }) => flag) ? holder : undefined;
}

const wideShift: Check = (project, node) => {
  const member = flagDefinedBy(project, node);
  const distance = member && numericValueOf(project, node.right);
  if (!member?.initializer || typeof distance !== 'number' || distance < 32) return undefined;
  return {
    kind: 'wideShift',
    node: member.initializer,
    data: { distance: String(distance), actual: String(distance % 32) },
  };
};

const CHECKS = new Map<ts.SyntaxKind, readonly Check[]>([
  [SyntaxKind.BarBarToken, [logical]],
  [SyntaxKind.AmpersandAmpersandToken, [logical]],
  [SyntaxKind.PlusToken, [overlap]],
  [SyntaxKind.BarToken, [alwaysSet, foreignFlags]],
  [SyntaxKind.AmpersandToken, [neverSet, foreignFlags]],
  [SyntaxKind.CaretToken, [foreignFlags]],
  [SyntaxKind.LessThanLessThanToken, [wideShift]],
  [SyntaxKind.EqualsEqualsEqualsToken, [fixedResult]],
  [SyntaxKind.ExclamationEqualsEqualsToken, [fixedResult]],
  [SyntaxKind.EqualsEqualsToken, [fixedResult]],
  [SyntaxKind.ExclamationEqualsToken, [fixedResult]],
]);

export function flagMistakeAt(project: Project, node: ts.BinaryExpression): Mistake | undefined {
  for (const check of CHECKS.get(operatorOf(node)) ?? []) {
    const mistake = check(project, node);
    if (mistake) return mistake;
  }
  return undefined;
}
