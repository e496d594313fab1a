// Writes the text of a hoist: the declaration of a cache, and the reads that replace each use.
import { AST_TOKEN_TYPES, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import {
  indentOf,
  indentUnitOf,
  insertAt,
  lineEndOf,
  nodeFor,
  writtenNode,
  type Document,
  type Edit,
} from '../../../edits/document.js';
import { outerRangeOf } from '../../../edits/expressions.js';
import { gapBefore, guardBefore, omitsSemicolons } from '../../../edits/punctuation.js';
import { isCall, writtenCalleeOf } from '../../../syntax/calls.js';
import { lastNameOf } from '../../../syntax/names.js';
import { nextSibling } from '../../../syntax/statements.js';
import { someNode } from '../../../syntax/walk.js';
import { isJavaScript, withoutParentheses } from '../../../syntax/wrappers.js';
import { PURE, valueOfCache, type Hoist, type NamedCache } from './hoist.js';
import { isMarkedPure } from './same-code.js';

/** The edits that make an expression read the cache, or none if a part of it is not in the text. */
export function replacementEdits(document: Document, hoist: Hoist, name: string): Edit[] | undefined {
  const { at, cache, rewrite, keptCall } = hoist;
  const written = writtenRange(document, at);
  if (!written) return undefined;
  const { whole, start, end } = written;
  const filling = `${name} ??= ${valueOfCache(cache.contents)}`;
  const isGrouped = ts.isParenthesizedExpression(at.parent) && rewrite(name) === name;
  const lazyRead = isGrouped ? filling : `(${filling})`;
  const text = rewrite(cache.isFilledOnUse ? lazyRead : name);
  const opening = (text.startsWith('(') ? guardBefore(at) : gapBefore(document, start, text)) + text;
  const typed = hoist.untypedName ? [insertAt(nodeFor(document, hoist.untypedName).range[1], ': number')] : [];
  if (!keptCall) return [...typed, keepingComments(document, whole, [start, end], opening)];
  const call = writtenNode(document, keptCall.call);
  const callee = writtenNode(document, keptCall.call.expression);
  if (!call || !callee) return undefined;
  return [
    ...typed,
    keepingComments(document, whole, [start, callee.range[1]], opening),
    keepingComments(document, whole, [call.range[1], end], keptCall.suffix),
  ];
}

/** Where an expression lies, and a node around that. ESLint's tree has no node for parentheses. */
function writtenRange(
  document: Document,
  at: ts.Node,
): { whole: TSESTree.Node; start: number; end: number } | undefined {
  const inner = withoutParentheses(at);
  const node = writtenNode(document, inner);
  if (!node) return undefined;
  const [start, end] = outerRangeOf(document, at);
  return { whole: inner === at ? node : (node.parent ?? node), start, end };
}

const LINE_WIDTH = 100;

/** The lines that declare a cache. A long one is broken as a formatter would break it. */
export function declarationOfCache(
  document: Document,
  { contents, type, isFilledOnUse }: NamedCache,
  name: string,
): string[] {
  if (isFilledOnUse) {
    if (type === undefined) return [`let ${name}`];
    return isJavaScript(document.file)
      ? [`/** @type {${type} | undefined} */`, `let ${name}`]
      : [`let ${name}: ${type} | undefined`];
  }
  const head = `const ${name} =`;
  const list = `${PURE} ${contents.list}`;
  if (!contents.collection) return [`${head} ${list}`];
  const opening = `${head} ${PURE} ${contents.collection}(`;
  return opening.length + list.length + 2 <= LINE_WIDTH
    ? [`${opening}${list})`]
    : [opening, `${indentUnitOf(document)}${list},`, ')'];
}

/** A comment in the replaced text stays, on one line: a line break could end a `return` or cut off an `as`. */
function keepingComments({ sourceCode }: Document, around: TSESTree.Node, range: TSESTree.Range, text: string): Edit {
  const comments = sourceCode
    .getCommentsInside(around)
    .filter(comment => range[0] <= comment.range[0] && comment.range[1] <= range[1])
    .filter(comment => !text.includes(sourceCode.getText(comment)) && !/^\*\s*@type\b/.test(comment.value))
    .map(({ value }) => ` /* ${value.replace(/\s+/g, ' ').replaceAll('*/', '* /').trim()} */`);
  return { range, text: text + comments.join('') };
}

/** The edit that declares caches after a statement, below the caches that earlier fixes put there. */
export function declarationEdit(
  document: Document,
  statement: ts.Statement,
  declarations: readonly (readonly string[])[],
): Edit | undefined {
  const { sourceCode } = document;
  let last = statement;
  for (let next = nextSibling(last); next && isCache(next); next = nextSibling(last)) last = next;
  const written = writtenNode(document, last);
  const end = written && endOfLine(sourceCode, written);
  if (!written || !end) return undefined;
  const lineEnd = lineEndOf(document);
  const indent = indentOf(document, written);
  const position = end.range[1];
  const following = sourceCode.text.slice(position, position + 200);
  const nextToken = sourceCode.getTokenAfter(end)?.value ?? '';
  const semicolon = omitsSemicolons(statement.getSourceFile()) ? '' : ';';
  // Without its semicolon, the declaration would run on into a line that starts with a bracket or an operator.
  const guard = semicolon === '' && /^(?:[([`/]|[-+<]$)/.test(nextToken) ? ';' : '';
  const lines =
    declarations.map(declaration => declaration.map(line => lineEnd + indent + line).join('') + semicolon).join('') +
    guard;
  const before = last === statement ? lineEnd : '';
  const sharesLine = /^[ \t]*\S/.test(following);
  if (sharesLine) {
    const spaces = following.length - following.trimStart().length;
    return { range: [position, position + spaces], text: before + lines + lineEnd + indent };
  }
  const touchesNext = /^[ \t]*\r?\n[ \t]*(?![}\s]|<\/|$)/.test(following) && last === statement;
  return { range: [position, position], text: before + lines + (touchesNext ? lineEnd : '') };
}

const CALLED_BY_CACHES = new Set(['Set', 'Map', 'values', 'keys', 'entries', 'map']);

/** A cache as the fix writes it. It runs none of the file's code, so nothing can need a later cache while it runs. */
function isCache(statement: ts.Statement): boolean {
  const [only, other] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
  const callsOther = (node: ts.Node): boolean =>
    isCall(node) && !CALLED_BY_CACHES.has(lastNameOf(writtenCalleeOf(node)) ?? '');
  const value = other ? undefined : only?.initializer;
  return value !== undefined && isMarkedPure(value) && !someNode(value, callsOther);
}

/** The last token of a statement, or the last of the comments that follow it on its line. */
function endOfLine(sourceCode: Document['sourceCode'], statement: TSESTree.Node): TSESTree.Token | undefined {
  const [beforeLast, last] = sourceCode.getLastTokens(statement, 2);
  if (!beforeLast || !last) return undefined;
  // In a file without semicolons, the `;` of `;[a, b].forEach(…)` belongs to the statement above it.
  let end: TSESTree.Token = last.value === ';' && last.loc.start.line > beforeLast.loc.end.line ? beforeLast : last;
  const nextLine = sourceCode.getTokenAfter(end)?.loc.start.line ?? Infinity;
  for (const comment of sourceCode.getCommentsAfter(end)) {
    const trails = comment.loc.start.line === end.loc.end.line && nextLine > comment.loc.end.line;
    const isAboutNextLine = comment.type === AST_TOKEN_TYPES.Block && comment.loc.end.line > comment.loc.start.line;
    if (!trails || isAboutNextLine) break;
    end = comment;
  }
  return end;
}
