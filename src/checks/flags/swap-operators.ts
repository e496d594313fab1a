import ts from 'typescript';
import { insertAt, nodeFor, type Document, type Edit } from '../../edits/document.js';
import { outerRangeOf, replaceOperator } from '../../edits/expressions.js';
import { isAssignment } from '../../syntax/declarations.js';
import type { FlagFault } from './fault.js';

/* The edits of the suggestions of `flag-operations`. */

/** Puts a bitwise operator in place of each link's own. The first link is the whole chain. */
function swapOperators(document: Document, links: readonly ts.BinaryExpression[], operator: string): Edit[] {
  const swaps = links.flatMap(link => replaceOperator(document, link, isAssignment(link) ? `${operator}=` : operator));
  // `|` binds less tightly than the `+` that it replaces.
  const [whole] = links;
  const isOperand =
    whole?.operatorToken.kind === ts.SyntaxKind.PlusToken &&
    ts.isBinaryExpression(whole.parent) &&
    !isAssignment(whole.parent);
  if (!isOperand) return swaps;
  const [start, end] = nodeFor(document, whole).range;
  return [insertAt(start, '('), ...swaps, insertAt(end, ')')];
}

interface Repair {
  /** What it writes, for the suggestion's text. */
  readonly operator: string;
  readonly edits: readonly Edit[];
}

export function repairOf(document: Document, { swap, group, invert }: FlagFault): Repair | undefined {
  if (swap) return { operator: swap.operator, edits: swapOperators(document, swap.links, swap.operator) };
  if (invert) {
    const [start] = nodeFor(document, invert).range;
    return { operator: '~', edits: [{ range: [start, start + 1], text: '~' }] };
  }
  if (!group) return undefined;
  const first = outerRangeOf(document, group[0]);
  const last = outerRangeOf(document, group[1]);
  return { operator: 'parentheses', edits: [insertAt(first[0], '('), insertAt(last[1], ')')] };
}
