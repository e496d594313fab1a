// Reads the comments that turn a rule off. A host filters a rule's reports by them, but not the edits of a fix that
// several reports share. Hosts differ in which comments they accept, so in doubt a line counts as turned off.
import type { TSESLint } from '@typescript-eslint/utils';
import { firstIndexFrom } from '../syntax/lists.js';

const DIRECTIVE = /^\s*(eslint|oxlint)-(disable-next-line|disable-line|disable|enable)(?=\s|$)([^]*?)(?:\s-{2,}\s|$)/;

/** The names in a comment's list of rules, which may be quoted. */
function rulesIn(list: string): string[] {
  return list.split(/[\s,'"]+/).filter(name => name !== '');
}

function withoutPlugin(ruleId: string): string {
  return ruleId.slice(ruleId.lastIndexOf('/') + 1);
}

interface Comment {
  readonly type: string;
  readonly value: string;
  readonly range: readonly [number, number];
}

/** The comments of the code, and those of the markup, which Svelte's parser lists among the tokens. */
function commentsIn(sourceCode: Readonly<TSESLint.SourceCode>): Comment[] {
  const tokens: readonly Comment[] = sourceCode.text.includes('<!--') ? sourceCode.ast.tokens : [];
  const inMarkup = tokens
    .filter(({ type }) => type === 'HTMLComment')
    .map(({ type, value, range }) => ({ type, range, value: value.replace(/^<!--|-->$/g, '') }));
  return [...sourceCode.getAllComments(), ...inMarkup].sort((a, b) => a.range[0] - b.range[0]);
}

/** Gives a test of whether a comment turns a rule off anywhere in a range of the text. */
export function suppressionIn(
  sourceCode: Readonly<TSESLint.SourceCode>,
  ruleId: string,
): (range: readonly [number, number]) => boolean {
  const lineAt = (position: number): number => sourceCode.getLocFromIndex(position).line;
  const lines = new Set<number>();
  const switches: { readonly pos: number; readonly isOff: boolean }[] = [];
  // ESLint does not read `oxlint-enable`, so each tool's comments end only that tool's own.
  const offFor = new Set<string>();
  for (const { type, value, range } of commentsIn(sourceCode)) {
    const [, tool, kind, list = ''] = DIRECTIVE.exec(value) ?? [];
    const rules = rulesIn(list);
    const mayMeanRule = rules.length === 0 || rules.map(withoutPlugin).includes(withoutPlugin(ruleId));
    if (!tool || !mayMeanRule) continue;
    if (kind === 'disable-line') lines.add(lineAt(range[0]));
    if (kind === 'disable-next-line') lines.add(lineAt(range[1]) + 1);
    if (kind === 'disable') offFor.add(tool);
    // ESLint ignores `// eslint-enable` in a line comment.
    const isRead = type !== 'Line' || tool === 'oxlint';
    if (kind === 'enable' && isRead && (rules.length === 0 || rules.includes(ruleId))) offFor.delete(tool);
    switches.push({ pos: range[0], isOff: offFor.size > 0 });
  }
  return ([start, end]) => {
    for (let line = lineAt(start); line <= lineAt(end); line++) if (lines.has(line)) return true;
    const inForce = Math.max(firstIndexFrom(switches, start) - 1, 0);
    return switches.slice(inForce, firstIndexFrom(switches, end)).some(({ isOff }) => isOff);
  };
}
