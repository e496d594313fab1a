import ts from 'typescript';
import { holdsFlags } from '../../constants/flags.js';
import { applyBinary } from '../../constants/operators.js';
import { isSameValue, type Numeric } from '../../constants/primitive.js';
import type { Project } from '../../project/project.js';
import { isTestFile } from '../../project/test-files.js';
import { assertionOf } from '../../symbols/assertions.js';
import { chainOf, isOperandOf, operation } from '../../syntax/chains.js';
import { excerpt, lastNameOf } from '../../syntax/names.js';
import { isSameReference, repeatedNamesIn } from '../../syntax/references.js';
import { isAndOr, isCondition, isNot } from '../../syntax/truth-tests.js';
import { someStatement } from '../../syntax/walk.js';
import { isWrapper } from '../../syntax/wrappers.js';
import { valuesOf } from '../../values/values-of.js';
import { exactValueOf } from '../../values/value.js';
import { isComparedWithZero } from './bit-tests.js';
import type { Check, FlagFault } from './fault.js';
import { flagMemberOf, flagOf, hasFlagForm } from './flag-operands.js';
import { isNamedConstant } from './masks.js';

/* Flags that are joined with the wrong operator, or one flag that is joined twice. */

const { AmpersandAmpersandToken, AmpersandToken, BarBarToken, BarToken, PlusToken } = ts.SyntaxKind;
const LOGICAL = [BarBarToken, AmpersandAmpersandToken] as const;

function nearest(side: ts.Expression, operator: ts.SyntaxKind, end: 'left' | 'right'): ts.Expression {
  const link = operation(side, operator);
  return link ? nearest(link[end], operator, end) : side;
}

/** The two operands that stand next to an operator: `B` and `c` for the second one of `a || B || c`. */
export function neighboursOf({
  left,
  operatorToken,
  right,
}: ts.BinaryExpression): Record<'left' | 'right', ts.Expression> {
  return { left: nearest(left, operatorToken.kind, 'right'), right: nearest(right, operatorToken.kind, 'left') };
}

function joinsMembers(project: Project, link: ts.BinaryExpression): boolean {
  const { left, right } = neighboursOf(link);
  if (!hasFlagForm(left) || !hasFlagForm(right) || !flagMemberOf(project, right) || !flagMemberOf(project, left))
    return false;
  // `fs.constants.R_OK || fs.R_OK` looks for one flag in two places.
  return lastNameOf(left) === undefined || lastNameOf(left) !== lastNameOf(right) || isSameReference(left, right);
}

/** `A || B`, once for a chain. */
export const logical: Check = (project, node) => {
  if (isOperandOf(node, ...LOGICAL)) return undefined;
  const chain = chainOf(node, ...LOGICAL);
  const link = chain.links.find(each => joinsMembers(project, each));
  if (!link) return undefined;
  const areMembers = (operands: readonly ts.Expression[]): boolean =>
    operands.every(operand => hasFlagForm(operand) && flagMemberOf(project, operand));
  const whole = areMembers(chain.operands) ? node : link;
  const { links, operands } = chainOf(whole, ...LOGICAL);
  return {
    kind: 'logical',
    node: whole,
    data: { operator: link.operatorToken.getText() },
    swap: areMembers(operands) ? { links, operator: '|' } : undefined,
  };
};

function haveCommonBit(values: readonly Numeric[]): boolean {
  const distinct = [...new Set(values)].filter(value => !isSameValue(value, 0));
  const sharesBit = (a: Numeric, b: Numeric): boolean => Boolean(applyBinary(AmpersandToken, a, b));
  return (
    distinct.length < values.filter(value => !isSameValue(value, 0)).length ||
    distinct.some((value, index) => distinct.slice(0, index).some(other => sharesBit(value, other)))
  );
}

function overlapOf(
  project: Project,
  links: readonly ts.BinaryExpression[],
  values: readonly Numeric[],
): FlagFault | undefined {
  const [node] = links;
  if (!node || !haveCommonBit(values)) return undefined;
  const mayBeText = project.checker.getTypeAtLocation(node).flags & (ts.TypeFlags.StringLike | ts.TypeFlags.Any);
  return mayBeText
    ? undefined
    : { kind: 'overlap', node, data: { sum: excerpt(node) }, swap: { links, operator: '|' } };
}

/** The steps of a scale, such as 1, 2, 4 and 8 pixels, look like flags and are meant to be added. */
function addedBits(project: Project, term: ts.Expression): Numeric | undefined {
  const { seenIn, value } = flagOf(project, term) ?? {};
  const mayBeScale = seenIn === 'row' || (seenIn !== undefined && !holdsFlags(project, seenIn, 'written'));
  return mayBeScale ? undefined : value;
}

/** `A + B` where they share a bit. */
export const overlap: Check = (project, node) => {
  if (isOperandOf(node, PlusToken) || ts.isStringLiteralLike(node.right)) return undefined;
  const { links, operands } = chainOf(node, PlusToken);
  const terms = operands.filter(hasFlagForm);
  if (terms.length < 2 || operands.some(ts.isStringLiteralLike)) return undefined;
  const values = terms.flatMap(term => addedBits(project, term) ?? []);
  const fault = values.length > 1 ? overlapOf(project, links, values) : undefined;
  // In `base * 2 + A + A`, one `+` is meant.
  return fault && terms.length < operands.length ? { ...fault, swap: undefined } : fault;
};

/** `mode += A`, where one assignment certainly reaches `mode` and has set that bit. */
export const overlapInPlace: Check = (project, node) => {
  const added = addedBits(project, node.right);
  const held = added === undefined ? undefined : exactValueOf(valuesOf(project, node.left));
  if (added === undefined || held === undefined || typeof held === 'string') return undefined;
  return overlapOf(project, [node], [held, added]);
};

/** `assert(!(A & B))` and `if (A & B) throw …`, which make sure that two flags share no bit. */
function isSanityCheck(project: Project, node: ts.Node): boolean {
  const user = ts.findAncestor(node.parent, outer => !isWrapper(outer) && !isNot(outer) && !isAndOr(outer));
  if (user && ts.isIfStatement(user)) return someStatement(user.thenStatement, ts.isThrowStatement);
  return (
    user !== undefined && ts.isCallExpression(user) && isCondition(node) && assertionOf(project, user) === 'certain'
  );
}

/** `A & B` for `A | B`. A test, or a comparison with 0, may mean to show that they share no bit. */
export const disjoint: Check = (project, node) => {
  if (isOperandOf(node, AmpersandToken)) return undefined;
  const { links, operands } = chainOf(node, AmpersandToken);
  const members = operands.filter(operand => {
    const flag = flagMemberOf(project, operand);
    // One of a row of constants may be a setting that is tested for a bit.
    return flag?.value && !(flag.seenIn === 'row' && isCondition(node));
  });
  const [first, second] = members.map(member => flagMemberOf(project, member)?.value);
  if (first === undefined || second === undefined || !isSameValue(applyBinary(AmpersandToken, first, second), 0))
    return undefined;
  const isWhole = members.length === operands.length;
  const isMeant =
    isComparedWithZero(project, node) || isSanityCheck(project, node) || isTestFile(project, node.getSourceFile());
  if (isWhole && isMeant) return undefined;
  return {
    kind: 'disjoint',
    node,
    data: { test: excerpt(node) },
    swap: isWhole ? { links, operator: '|' } : undefined,
  };
};

/** `A | B | A`, where another name was meant. */
export const repeated: Check = (project, node) => {
  if (isOperandOf(node, BarToken)) return undefined;
  const operands = chainOf(node, BarToken).operands.toSorted((a, b) => a.pos - b.pos);
  const again = repeatedNamesIn(operands).find(operand => isNamedConstant(project, operand));
  return again && { kind: 'repeated', node: again, data: { member: excerpt(again) } };
};
