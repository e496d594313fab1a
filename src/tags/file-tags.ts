import ts from 'typescript';
import { docCommentsAt, type DocComment } from '../syntax/comments.js';
import { perObject } from '../syntax/node-cache.js';
import { walk } from '../syntax/walk.js';
import { readComment, type DocTag } from './doc-tags.js';
import { SPELLINGS } from './tag-names.js';

/** The doc comments in which a pattern matches. The search is of the text, so a file with no match costs no walk. */
export function commentsMatching(
  file: ts.SourceFile,
  pattern: RegExp,
  accept?: (match: RegExpExecArray) => boolean,
): DocComment[] {
  // `matchAll` copies its pattern, which costs more than a search that finds nothing.
  if (file.text.search(pattern) < 0) return [];
  const matches = [...file.text.matchAll(pattern)];
  return docCommentsAt(
    file,
    (accept ? matches.filter(accept) : matches).map(({ index }) => index),
  );
}

// `@default` is everywhere and constrains nothing.
const KNOWN = SPELLINGS.filter(spelling => spelling !== 'default').join('|');
const TAG = new RegExp(String.raw`@(?:(${KNOWN})|[a-z\d]+res)\b`, 'gi');

export const tagsInFile = perObject((file: ts.SourceFile): readonly DocTag[] =>
  commentsMatching(file, TAG, ([word, known]) => known !== undefined || word.endsWith('Res')).flatMap(
    comment => readComment(comment).tags,
  ),
);

/** All that the compiler made of the doc comments in which a pattern matches. */
export function jsDocNodesIn(file: ts.SourceFile, pattern: RegExp): ts.Node[] {
  const nodes: ts.Node[] = [];
  const hosts = commentsMatching(file, pattern).map(({ host }) => host);
  for (const jsDoc of new Set(hosts.flatMap(host => host.getChildren().filter(ts.isJSDoc))))
    walk(jsDoc, node => nodes.push(node));
  return nodes;
}
