import ts from 'typescript';
import { isJavaScript } from '../syntax/wrappers.js';

function innermostAt(root: ts.Node, position: number): ts.Node {
  const holds = (child: ts.Node): ts.Node | undefined => (position < child.end ? child : undefined);
  let node = root;
  for (let child = ts.forEachChild(node, holds); child && child.pos <= position; child = ts.forEachChild(node, holds))
    node = child;
  return node;
}

/** Matches any of some names as a whole word, and nothing if there is none. The name in half-typed code may be empty. */
export function patternOf(names: readonly string[], { before = '', after = '' } = {}): RegExp {
  const words = names.filter(Boolean).map(name => name.replace(/\W/g, '\\$&'));
  return new RegExp(String.raw`${before}(?<![\w$])(?:${words.join('|') || '(?!)'})(?![\w$])${after}`, 'g');
}

/**
 * The names and strings under a node that a pattern matches, found in the text and with no walk. In JavaScript, whose
 * types are in comments, a match in one gives the token after it.
 */
export function mentionsIn(root: ts.Node, pattern: RegExp): { node: ts.Node; word: string; isComment: boolean }[] {
  const file = root.getSourceFile();
  const text = root === file ? file.text : file.text.slice(root.pos, root.end);
  const found = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [position, word] = [root.pos + match.index, match[0]];
    const node = innermostAt(root, position);
    const start = node.getStart(file);
    const isComment = position < start;
    if (isComment ? isJavaScript(file) : (node as Partial<ts.Identifier>).text === word)
      found.push({ node, word, isComment });
    else if (isComment) pattern.lastIndex = start - root.pos;
  }
  return found;
}
