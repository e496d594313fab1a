// Recognises the ways in which code makes up for the reverse mapping of a numeric enum, such as halving a length.
import ts from 'typescript';
import { equalityOf, operatorOf } from '../../constants/operators.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { symbolOf } from '../../symbols/names.js';
import { usesOf } from '../../symbols/references.js';
import { methodCalledOn } from '../../syntax/calls.js';
import { methodDoes } from '../../syntax/collection-methods.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { isVariableUse, isWritten } from '../../syntax/references.js';
import { outerValueOf, outermostValueOf } from '../../syntax/value-paths.js';
import { walk } from '../../syntax/walk.js';
import { unwrap } from '../../syntax/wrappers.js';
import { writtenNumber } from './searches.js';

/** The expressions that have this value: itself, and each use of a variable that it initialises. */
function copiesOf(project: Project, start: ts.Node, next?: (node: ts.Node) => ts.Node | undefined): Set<ts.Node> {
  const copies = new Set([start]);
  for (const node of copies) {
    const derived = outerValueOf(node) ?? next?.(node);
    if (derived) copies.add(derived);
    if (ts.isVariableDeclaration(node.parent)) for (const use of usesOf(project, node.parent)) copies.add(use);
  }
  return copies;
}

/** Whether a mapped array is filtered afterwards, as in `.map(Number).filter(…)`. */
export function isSelectedFrom(project: Project, mapped: ts.Node): boolean {
  const chain = copiesOf(project, mapped, node => {
    const method = methodCalledOn(node);
    return method && !methodDoes(method.name, 'prints') ? method.call : undefined;
  });
  return [...chain].some(node => {
    if (isAccess(node.parent) && lastNameOf(node.parent) === 'length') return isLengthCorrected(project, node.parent);
    return methodDoes(methodCalledOn(node)?.name, 'selects');
  });
}

/** For each operator, the operand that makes it halve. */
const HALVING = new Map([
  [ts.SyntaxKind.SlashToken, 2],
  [ts.SyntaxKind.GreaterThanGreaterThanToken, 1],
  [ts.SyntaxKind.GreaterThanGreaterThanGreaterThanToken, 1],
  [ts.SyntaxKind.AsteriskToken, 0.5],
]);

const ARITHMETIC = new Set([
  ts.SyntaxKind.PlusToken,
  ts.SyntaxKind.MinusToken,
  ts.SyntaxKind.AsteriskToken,
  ts.SyntaxKind.SlashToken,
]);

function hasOperand({ left, right }: ts.BinaryExpression, value: number | undefined): boolean {
  return [left, right].some(side => writtenNumber(side) === value && value !== undefined);
}

function halves(node: ts.Node): boolean {
  return ts.isBinaryExpression(node) && hasOperand(node, HALVING.get(operatorOf(node)));
}

/** Whether the length is halved, only asked for being zero, or used to reach the numbers at the end. */
export function isLengthCorrected(project: Project, length: ts.Node): boolean {
  const isArithmetic = (node: ts.Node): boolean =>
    ts.isBinaryExpression(node) && ARITHMETIC.has(node.operatorToken.kind);
  const values = [...copiesOf(project, length, ({ parent }) => (isArithmetic(parent) ? parent : undefined))];
  const isCorrection = ({ parent }: ts.Node): boolean =>
    halves(parent) || (ts.isElementAccessExpression(parent) && isFromTheEnd(parent.argumentExpression));
  return isRightWhenDoubled(outermostValueOf(length).parent) || values.some(isCorrection);
}

/** A test for emptiness, or a comparison with twice a count. */
function isRightWhenDoubled(use: ts.Node): boolean {
  if (!ts.isBinaryExpression(use)) {
    return ts.isIfStatement(use) || ts.isPrefixUnaryExpression(use) || ts.isConditionalExpression(use);
  }
  const { kind } = use.operatorToken;
  const other = unwrap(use.right);
  const isZero = writtenNumber(other) === 0;
  if (kind === ts.SyntaxKind.GreaterThanToken) return isZero;
  if (equalityOf(kind) === undefined) return kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return isZero || isDoubled(other);
}

/** `2 * n` or `n * 2`, also as a part of a longer product. */
function isDoubled(node: ts.Expression): boolean {
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.AsteriskToken) return false;
  return hasOperand(node, 2) || isDoubled(unwrap(node.left));
}

/** Whether an index counts from the end or from the middle, where the members themselves are. */
export function isFromTheEnd(index: ts.Expression): boolean {
  const node = unwrap(index);
  if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.MinusToken;
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind === ts.SyntaxKind.MinusToken || kind === ts.SyntaxKind.PlusToken || halves(node);
}

/** Whether a loop's body fills a list that is filtered later, or counts up a number that is halved. */
export function isCorrectedAfter(project: Project, body: ts.Node): boolean {
  const filled = new Set<ts.Node>();
  walk(body, node => {
    if (!ts.isIdentifier(node) || !isVariableUse(node)) return;
    const isFilled = isWritten(node) || methodCalledOn(node)?.name === 'push';
    const variable = isFilled ? symbolOf(project, node)?.valueDeclaration : undefined;
    if (variable) filled.add(variable);
  });
  return [...filled].some(variable => isCorrected(project, variable));
}

const isCorrected = oncePerProject((project, variable: ts.Node) =>
  usesOf(project, variable).some(use => halves(use.parent) || isSelectedFrom(project, use)),
);
