import ts from 'typescript';
import { insertAt, nodeFor, replace, type Document, type Edit } from '../../edits/document.js';
import { isAssignment } from '../../syntax/declarations.js';

/** Puts a bitwise operator in place of each link's own. The first link is the whole chain. */
export function swapOperators(document: Document, links: readonly ts.BinaryExpression[], operator: string): Edit[] {
  const swaps = links.flatMap(link => {
    const written = link.operatorToken.getText();
    const token = document.sourceCode.getTokenAfter(nodeFor(document, link.left), ({ value }) => value === written);
    return token ? [replace(token, isAssignment(link) ? `${operator}=` : operator)] : [];
  });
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
