import ts from 'typescript';
import { applyBinary } from '../../constants/operators.js';
import { isSameValue, type Numeric } from '../../constants/primitive.js';
import type { Project } from '../../project/project.js';
import { excerpt } from '../../syntax/names.js';
import { exactValueOf } from '../../values/value.js';
import { valuesOf } from '../../values/values-of.js';
import { chainOf, isOperandOf, operation } from './chains.js';
import type { Check, FlagFault } from './fault.js';
import { flagMemberOf, flagOf, hasFlagForm } from './flag-operands.js';

const { AmpersandAmpersandToken, AmpersandToken, BarBarToken, PlusToken } = ts.SyntaxKind;
const LOGICAL = [BarBarToken, AmpersandAmpersandToken];

/** The two operands that stand next to an operator: `B` and `c` for the second one of `a || B || c`. */
function neighboursOf({ left, operatorToken: { kind }, right }: ts.BinaryExpression): ts.Expression[] {
  const nearest = (side: ts.Expression, end: 'left' | 'right'): ts.Expression => {
    const link = operation(side, kind);
    return link ? nearest(link[end], end) : side;
  };
  return [nearest(right, 'left'), nearest(left, 'right')];
}

/** `A || B`, once for a chain. */
export const logical: Check = (project, node) => {
  if (isOperandOf(node, ...LOGICAL)) return undefined;
  const areMembers = (operands: readonly ts.Expression[]): boolean =>
    operands.every(hasFlagForm) && operands.every(operand => flagMemberOf(project, operand));
  const chain = chainOf(node, ...LOGICAL);
  const link = chain.links.find(candidate => areMembers(neighboursOf(candidate)));
  if (!link) return undefined;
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

/** `A + B` where they share a bit. */
export const overlap: Check = (project, node) => {
  if (isOperandOf(node, PlusToken)) return undefined;
  const { links, operands } = chainOf(node, PlusToken);
  const terms = operands.filter(hasFlagForm);
  if (terms.length < 2 || operands.some(ts.isStringLiteralLike)) return undefined;
  const values = terms.flatMap(term => flagOf(project, term)?.value ?? []);
  const fault = overlapOf(project, links, values);
  // In `base * 2 + A + A`, one `+` is meant.
  return fault && terms.length < operands.length ? { ...fault, swap: undefined } : fault;
};

/** `mode += A`, where one assignment certainly reaches `mode` and has set that bit. */
export const overlapInPlace: Check = (project, node) => {
  const added = flagOf(project, node.right)?.value;
  const held = added === undefined ? undefined : exactValueOf(valuesOf(project, node.left));
  if (added === undefined || held === undefined || typeof held === 'string') return undefined;
  return overlapOf(project, [node], [held, added]);
};
