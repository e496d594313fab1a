import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { firstIndexFrom } from '../syntax/lists.js';

const DIRECTIVE = /^\s*eslint-(disable-next-line|disable-line|disable|enable)(?=\s|$)([^]*?)(?:\s-{2,}\s|$)/;

/** Tells whether a comment turns a rule off on a line. A rule's reports pass through ESLint's filter, but its fixes do not. */
export function suppressionIn(
  sourceCode: Readonly<TSESLint.SourceCode>,
  ruleId: string,
): (node: TSESTree.Node) => boolean {
  const lines = new Set<number>();
  const switches: { readonly pos: number; readonly isOff: boolean }[] = [];
  for (const { value, loc, range } of sourceCode.getAllComments()) {
    const [, kind, list = ''] = DIRECTIVE.exec(value) ?? [];
    if (!kind || (list.trim() !== '' && !list.includes(ruleId))) continue;
    if (kind === 'disable-line') lines.add(loc.start.line);
    else if (kind === 'disable-next-line') lines.add(loc.end.line + 1);
    else switches.push({ pos: range[0], isOff: kind === 'disable' });
  }
  return ({ loc, range }) =>
    lines.has(loc.start.line) || switches[firstIndexFrom(switches, range[0]) - 1]?.isOff === true;
}
