import ts from 'typescript';
import { perObject } from '../syntax/node-cache.js';
import { isJavaScript } from '../syntax/wrappers.js';

export interface Mention {
  readonly node: ts.Node;
  readonly word: string;
  readonly isComment: boolean;
}

function innermostAt(root: ts.Node, position: number): ts.Node {
  const holds = (child: ts.Node): ts.Node | undefined => (position < child.end ? child : undefined);
  let node = root;
  for (let child = ts.forEachChild(node, holds); child && child.pos <= position; child = ts.forEachChild(node, holds))
    node = child;
  return node;
}

/** Matches any of some names as a whole word, and nothing if there is none. The name in half-typed code may be empty. */
export function patternOf(names: readonly string[], after = ''): RegExp {
  const words = names.filter(Boolean).map(name => name.replace(/\W/g, '\\$&'));
  return new RegExp(String.raw`(?<![\w$])(?:${words.join('|') || '(?!)'})(?![\w$])${after}`, 'g');
}

function search(root: ts.Node, pattern: RegExp): Mention[] {
  const file = root.getSourceFile();
  const text = root === file ? file.text : file.text.slice(root.pos, root.end);
  const found: Mention[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const position = root.pos + match.index;
    const word = match[0];
    const node = innermostAt(root, position);
    const start = node.getStart(file);
    const isComment = position < start;
    if (isComment ? isJavaScript(file) : (node as Partial<ts.Identifier>).text === word)
      found.push({ node, word, isComment });
    else if (isComment) pattern.lastIndex = start - root.pos;
  }
  return found;
}

const MAX_REMEMBERED = 100;

/** An editor keeps a file from one program to the next, and asks the same of it. */
const searchesOf = perObject<ts.SourceFile, Map<string, Mention[]>>(() => new Map());

/**
 * The names and strings under a node that a pattern matches, found in the text and with no walk. In JavaScript, whose
 * types are in comments, a match in one gives the token after it.
 */
export function mentionsIn(root: ts.Node, pattern: RegExp): readonly Mention[] {
  if (!ts.isSourceFile(root)) return search(root, pattern);
  const searches = searchesOf(root);
  const found = searches.get(pattern.source) ?? search(root, pattern);
  if (searches.size >= MAX_REMEMBERED) searches.clear();
  searches.set(pattern.source, found);
  return found;
}
