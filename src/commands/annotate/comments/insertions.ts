/* Works out where in a comment a tag goes, and writes a new comment where there is none. */
import ts from 'typescript';
import { addTo } from '../../../syntax/lists.js';
import { nameOf } from '../../../syntax/names.js';
import { isJavaScript } from '../../../syntax/wrappers.js';
import type { Insertion } from '../../rewrite/draft.js';
import type { Tagging } from '../proposal.js';
import { descriptionOf, docLineOf, hostOf, ownCommentOf, type DocLine } from './doc-lines.js';

/** Text for a comment: a tagging's own, or what frames it. */
export interface Piece extends Insertion {
  readonly tagging?: Tagging | undefined;
}

function lineStartAt(text: string, pos: number): number {
  let start = pos;
  while (start > 0 && !'\r\n'.includes(text.charAt(start - 1))) start--;
  return start;
}

/** The white space before a position, if nothing else stands there on its line. */
function indentAt(text: string, pos: number): string | undefined {
  return /^[ \t]*$/.exec(text.slice(lineStartAt(text, pos), pos))?.[0];
}

function lineEndNear(text: string, pos: number): string {
  const LINE_END = /\r\n?|\n/;
  return (LINE_END.exec(text.slice(pos)) ?? LINE_END.exec(text))?.[0] ?? '\n';
}

/** A tag cannot follow a default value or a code fence. */
function hasNoRoomAtEnd(line: DocLine): boolean {
  const { pos, end } = descriptionOf(line);
  return /@default|```|~~~/.test(line.getSourceFile().text.slice(pos, end));
}

function onDocLine(line: DocLine, tagging: Tagging): Piece {
  const { pos, end } = descriptionOf(line);
  // The compiler takes a tag for the end of a list of properties, unless it is in parentheses.
  const isInList = !ts.isJSDoc(line.parent) || ts.isJSDocPropertyTag(line);
  const hidden = tagging.tags.replace(/@\w+(?: \([^]*?\)(?= @|$))?/g, '($&)');
  if (hasNoRoomAtEnd(line)) return { pos, text: ` ${hidden}`, tagging };
  return { pos: end, text: ` ${isInList ? hidden : tagging.tags}`, tagging };
}

/** The line on which a tag goes. TSDoc refuses a tag in parentheses, so in TypeScript it must be able to go at the end. */
function lineFor({ declaration, contract }: Tagging): DocLine | undefined {
  const line = typeof contract === 'string' ? undefined : docLineOf(declaration);
  return line && (isJavaScript(line) || !hasNoRoomAtEnd(line)) ? line : undefined;
}

const DIRECTIVE = /^\/[/*]+\s*(?:@ts-(?:ignore|expect-error)|[\w-]+-(?:disable-next-line|ignore)\b|\w+ ignore\b)/;

/** A comment that is about the next line has to stay right above it. */
function startOf(host: ts.Node): number {
  const { text } = host.getSourceFile();
  const comments = ts.getLeadingCommentRanges(text, host.pos) ?? [];
  const directive = comments.find(({ pos, end }) => DIRECTIVE.test(text.slice(pos, end)));
  return directive?.pos ?? host.getStart();
}

/** `x => …` leaves no room for a comment on `x`. */
function isBareParameter(node: ts.Node): boolean {
  return ts.isParameter(node) && !node.parent.getChildren().some(({ kind }) => kind === ts.SyntaxKind.OpenParenToken);
}

function lineOf({ declaration, tags }: Tagging, host: ts.Node): string {
  return ts.isParameter(declaration) && declaration !== host ? `@param ${nameOf(declaration) ?? ''} - ${tags}` : tags;
}

function onHost(host: ts.Node, taggings: readonly Tagging[]): Piece[] {
  const { text } = host.getSourceFile();
  const comment = ownCommentOf(host);
  const start = comment?.pos ?? startOf(host);
  const indent = ts.isParameter(host) && !comment ? undefined : indentAt(text, start);
  const eol = lineEndNear(text, start);
  const newLine = `${eol}${indent ?? /^[ \t]*/.exec(text.slice(lineStartAt(text, start)))?.[0] ?? ''}`;
  const lines = (pos: number, before: string, after = ''): Piece[] =>
    taggings.map(tagging => ({ pos, text: before + lineOf(tagging, host) + after, tagging }));

  if (!comment) {
    const isShort = indent === undefined || taggings.length === 1;
    const closing = `${isShort ? '' : newLine} */${indent === undefined ? ' ' : newLine}`;
    return [
      { pos: start, text: '/**' },
      ...lines(start, isShort ? ' ' : `${newLine} * `),
      { pos: start, text: closing },
    ];
  }
  const closing = comment.end - '*/'.length;
  const closingIndent = indentAt(text, closing);
  if (closingIndent !== undefined) return lines(closing - closingIndent.length, `${closingIndent}* `, eol);

  const inside = text.slice(comment.pos + '/**'.length, closing);
  const end = closing - (inside.length - inside.trimEnd().length);
  const space: Piece[] = end === closing ? [{ pos: end, text: ' ' }] : [];
  if (/[\r\n]/.test(inside)) return [...lines(end, `${newLine} * `), ...space];
  // On the line of another tag, a new one would be about that tag's subject.
  const staysOnLine = ts.isParameter(host)
    ? !inside.includes('@default')
    : indent === undefined && !inside.includes('@');
  if (staysOnLine) return [...lines(end, ' '), ...space];
  const opening = { pos: comment.pos + '/**'.length, text: `${newLine} *${inside.startsWith(' ') ? '' : ' '}` };
  return [opening, ...lines(end, `${newLine} * `), { pos: end, text: newLine }, ...space];
}

/** What to insert into one file, in order. */
export function piecesFor(taggings: readonly Tagging[]): Piece[] {
  const pieces: Piece[] = [];
  const byHost = new Map<ts.Node, Tagging[]>();
  for (const tagging of taggings) {
    const { declaration } = tagging;
    const line = lineFor(tagging);
    if (line) pieces.push(onDocLine(line, tagging));
    else addTo(byHost, hostOf(isBareParameter(declaration) ? declaration.parent : declaration), tagging);
  }
  for (const [host, own] of byHost) {
    // The tag of a result comes first, where it cannot be taken for that of a parameter.
    const isOfParameter = ({ declaration }: Tagging): number => Number(ts.isParameter(declaration));
    pieces.push(
      ...onHost(
        host,
        own.toSorted((a, b) => isOfParameter(a) - isOfParameter(b)),
      ),
    );
  }
  return pieces.sort((a, b) => a.pos - b.pos);
}
