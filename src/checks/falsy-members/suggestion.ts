import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { valueOfType } from '../../constants/literals.js';
import type { Document, Edit } from '../../edits/document.js';
import { outerRangeOf, replaceOperator } from '../../edits/expressions.js';
import type { Project } from '../../project/project.js';
import { usesOf } from '../../symbols/references.js';
import { enclosingFunction, isAssignment } from '../../syntax/declarations.js';
import { isAccess } from '../../syntax/names.js';
import { isSameReference, isVariableUse } from '../../syntax/references.js';
import { isAndOr, isOnlyTested } from '../../syntax/truth-tests.js';
import { droppedAt, outermostValueOf, outerValueOf } from '../../syntax/value-paths.js';
import { someNode } from '../../syntax/walk.js';
import { isWrapper, unwrap, withWrappers } from '../../syntax/wrappers.js';
import { isComparison } from '../../values/guards/comparisons.js';
import type { FalsyMember } from './falsy-member.js';
import { testAround } from './truth-tests.js';

/* Rewrites a truthiness check as a test for `null` or `undefined`, where that still compiles. */

const { BarBarEqualsToken, BarBarToken } = ts.SyntaxKind;

export interface NullTest {
  /** What it writes. */
  readonly text: string;
  readonly edits: readonly Edit[];
}

/** Whether the place that a value goes to, or a variable that holds it, has a type without the member. */
function isRefused(project: Project, start: ts.Node, type: ts.Type, follows = true): boolean {
  const { checker } = project;
  const node = outermostValueOf(start) as ts.Expression;
  const { parent } = node;
  if (ts.isElementAccessExpression(parent) && parent.argumentExpression === node) {
    const table = checker.getNonNullableType(checker.getTypeAtLocation(parent.expression));
    const isOpen = table.flags & ts.TypeFlags.Any || checker.getIndexInfosOfType(table).length > 0;
    return !isOpen && !table.getProperty(String(valueOfType(type)));
  }
  // A `switch` without the member's case may stop being exhaustive.
  if (ts.isSwitchStatement(parent)) return true;
  const place = checker.getContextualType(node);
  if (place) return !place.isTypeParameter() && !checker.isTypeAssignableTo(type, place);
  return (
    follows &&
    ts.isVariableDeclaration(parent) &&
    usesOf(project, parent).some(use => isRefused(project, use, type, false))
  );
}

/** Whether later code compiles only because the test has taken the member out of the type. */
function reliesOnNarrowing(project: Project, subject: ts.Expression, { type }: FalsyMember): boolean {
  if (!type) return false;
  const scope = enclosingFunction(subject) ?? subject.getSourceFile();
  const isLaterUse = (node: ts.Node): boolean =>
    node.pos >= subject.end &&
    (isAccess(node) || (ts.isIdentifier(node) && isVariableUse(node))) &&
    isSameReference(node, subject);
  return (
    (outerValueOf(subject) !== undefined && isRefused(project, subject, type)) ||
    someNode(scope, node => isLaterUse(node) && isRefused(project, node, type))
  );
}

/** `??` does not mix with `||` or `&&`, so it takes the place of every operator of the chain. */
function coalescing(document: Document, link: ts.BinaryExpression): NullTest | undefined {
  let root = link;
  while (isAndOr(root.parent)) root = root.parent;
  const links: ts.BinaryExpression[] = [];
  for (let node: ts.Expression = root; ts.isBinaryExpression(node); node = node.left) links.push(node);
  const mayBeMissing = (operand: ts.Expression): boolean => {
    const node = unwrap(operand);
    return ts.isIdentifier(node) || isAccess(node) || ts.isCallExpression(node);
  };
  const isPlain = links.every(
    ({ left, operatorToken, right }) =>
      operatorToken.kind === BarBarToken &&
      !isAndOr(right) &&
      (isAndOr(left) ? mayBeMissing(left.right) : mayBeMissing(left)),
  );
  const haveOneType =
    new Set(links.map(({ left }) => document.project.checker.getTypeAtLocation(isAndOr(left) ? left.right : left)))
      .size === 1;
  return isPlain && haveOneType
    ? { text: '??', edits: links.flatMap(each => replaceOperator(document, each, '??')) }
    : undefined;
}

function comparison(document: Document, subject: ts.Expression, parts: readonly ts.Type[]): NullTest | undefined {
  const { node, isNegated } = testAround(subject);
  const { parent } = withWrappers(node);
  // The value of `x && y` would turn from `undefined` into `false`, which only a boolean `y` makes up for.
  const isKept = isAndOr(parent) && !isOnlyTested(parent) && !droppedAt(parent) && !isComparison(unwrap(parent.right));
  if (node === subject && (isAssignment(parent) || isKept)) return undefined;
  const [hasNull, hasUndefined] = [ts.TypeFlags.Null, ts.TypeFlags.VoidLike].map(flag =>
    parts.some(({ flags }) => flags & flag),
  );
  const strictTest = hasNull ? '== null' : '== undefined';
  const text = (isNegated ? '=' : '!') + (hasNull === hasUndefined ? '= null' : strictTest);
  const [start, end] = outerRangeOf(document, node);
  const [innerStart, innerEnd] = outerRangeOf(document, subject);
  const isOperand =
    node !== subject &&
    ((ts.isBinaryExpression(node.parent) && !isAndOr(node.parent) && !isAssignment(node.parent)) ||
      ts.isPrefixUnaryExpression(node.parent) ||
      (isWrapper(node.parent) && !ts.isParenthesizedExpression(node.parent)));
  const written = `${document.sourceCode.text.slice(innerStart, innerEnd)} ${text}`;
  const isGlued = /\w/.test(document.sourceCode.text.charAt(start - 1));
  return { text, edits: [{ range: [start, end], text: isOperand || isGlued ? `(${written})` : written }] };
}

/** The same test for `null` and `undefined` alone, where that still compiles. */
export function nullTestFor(document: Document, subject: ts.Expression, member: FalsyMember): NullTest | undefined {
  const { project } = document;
  const parts = unionConstituents(project.checker.getTypeAtLocation(subject));
  if (parts.some(({ flags }) => flags & ts.TypeFlags.BooleanLike) || reliesOnNarrowing(project, subject, member))
    return undefined;
  const { parent } = subject;
  if (!ts.isBinaryExpression(parent)) return comparison(document, subject, parts);
  const { kind } = parent.operatorToken;
  if (kind === BarBarEqualsToken) return { text: '??=', edits: replaceOperator(document, parent, '??=') };
  return kind === BarBarToken && !isOnlyTested(parent)
    ? coalescing(document, parent)
    : comparison(document, subject, parts);
}
