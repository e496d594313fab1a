// Writes a cast, with the parentheses that it needs.
import ts from 'typescript';
import { guardBefore, takesAnyExpression } from '../../../edits/punctuation.js';
import type { Edit } from '../../rewrite/draft.js';

function bindsLoosely(node: ts.Expression): boolean {
  return (
    ts.isBinaryExpression(node) ||
    ts.isConditionalExpression(node) ||
    ts.isArrowFunction(node) ||
    ts.isYieldExpression(node) ||
    ts.isAwaitExpression(node)
  );
}

export function castEdits(node: ts.Expression, type: string): Edit[] {
  if (ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node)
    return [{ pos: node.end, text: `: ${node.getText()} as ${type}` }];
  const inner = bindsLoosely(node);
  const outer = !takesAnyExpression(node) && !ts.isEnumMember(node.parent);
  const before = `${outer ? '(' : ''}${inner ? '(' : ''}`;
  const after = { pos: node.end, text: `${inner ? ')' : ''} as ${type}${outer ? ')' : ''}` };
  return before === '' ? [after] : [{ pos: node.getStart(), text: guardBefore(node) + before }, after];
}
