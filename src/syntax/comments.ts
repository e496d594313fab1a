import ts from 'typescript';
import { firstIndexFrom } from './lists.js';

/* Finds doc comments, and the node that each belongs to. */

export interface DocComment extends ts.ReadonlyTextRange {
  /** The outermost node that follows the comment, or the node that encloses it if none does. */
  readonly host: ts.Node;
  /** False for a comment that documents nothing, such as one at the end of a line of code. */
  readonly attached: boolean;
}

function isDoc(text: string, { pos }: ts.ReadonlyTextRange): boolean {
  return text.startsWith('/**', pos) && text[pos + 3] !== '/';
}

/** The doc comments between the previous token and this node. */
export function docCommentsBefore(host: ts.Node): DocComment[] {
  const { text } = host.getSourceFile();
  const onOwnLines = ts.getLeadingCommentRanges(text, host.pos) ?? [];
  const onPreviousLine = host.pos === 0 ? [] : (ts.getTrailingCommentRanges(text, host.pos) ?? []);
  const opensList = ts.isParameter(host) || /[{(]/.test(text.charAt(host.pos - 1));
  return [
    ...onPreviousLine.map(({ pos, end, hasTrailingNewLine }) => {
      const endsLine = hasTrailingNewLine === true || /^[ \t]*[\r\n]/.test(text.slice(end, end + 80));
      return { pos, end, host, attached: opensList || !endsLine };
    }),
    ...onOwnLines.map(({ pos, end }) => ({ pos, end, host, attached: true })),
  ].filter(comment => isDoc(text, comment));
}

/** The doc comments that hold any of these ascending positions. Subtrees without one are not entered. */
export function docCommentsAt(file: ts.SourceFile, positions: readonly number[]): DocComment[] {
  const marks = positions.map(pos => ({ pos }));
  const isMarked = (pos: number, end: number): boolean => (marks[firstIndexFrom(marks, pos)]?.pos ?? Infinity) < end;
  const found: DocComment[] = [];
  const pending: ts.Node[] = marks.length > 0 ? [file] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const parent = node;
    let covered = parent === file ? 0 : parent.getStart(file);
    const scanGap = (end: number): void => {
      if (isMarked(covered, end)) found.push(...commentsAmongTokens(parent, covered, end));
    };
    ts.forEachChild(parent, child => {
      scanGap(child.pos);
      const startsHere = child.pos >= covered;
      covered = Math.max(covered, child.end);
      if (!isMarked(child.pos, child.end) || ts.isJsxText(child)) return;
      if (startsHere) found.push(...docCommentsBefore(child));
      if (child.kind > ts.SyntaxKind.LastToken) pending.push(child);
    });
    scanGap(parent.end);
  }
  // A node and its first child can both start at a comment. The outer one was found first.
  const byPosition = new Map(found.toReversed().map(comment => [comment.pos, comment]));
  return [...byPosition.values()].filter(({ pos, end }) => isMarked(pos, end)).sort((a, b) => a.pos - b.pos);
}

/** Between two children stand only keywords and punctuation, so scanning needs no context there. */
function commentsAmongTokens(host: ts.Node, from: number, to: number): DocComment[] {
  const { text, languageVersion } = host.getSourceFile();
  const scanner = ts.createScanner(languageVersion, false, undefined, text, undefined, from, to - from);
  const comments: DocComment[] = [];
  for (let pos = from; scanner.scan() !== ts.SyntaxKind.EndOfFileToken;) {
    const comment = { pos, end: pos + scanner.getTokenText().length, host, attached: false };
    if (isDoc(text, comment)) comments.push(comment);
    pos = comment.end;
  }
  return comments;
}

/** In `<script setup>` beside a `<script>`, Vue's parser writes `;` for `export`, between a type and its comment. */
export function vueExportBefore(declaration: ts.Node): ts.Node | undefined {
  const { parent } = declaration;
  if (!ts.isBlock(parent) || !parent.getSourceFile().fileName.endsWith('.vue')) return undefined;
  const previous = parent.statements.find(({ end }) => end === declaration.pos);
  return previous && ts.isEmptyStatement(previous) ? previous : undefined;
}

/** A stretch of a comment. `host` is a node nearby, for editors that embed the code in another file. */
export interface CommentSpan extends ts.ReadonlyTextRange {
  readonly host: ts.Node;
}
