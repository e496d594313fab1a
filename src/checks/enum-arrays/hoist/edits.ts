import { AST_TOKEN_TYPES, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { indentOf, lineEndOf, writtenNode, type Document, type Edit } from '../../../edits/document.js';
import { perObject } from '../../../syntax/node-cache.js';
import { walk } from '../../../syntax/walk.js';
import { nextSibling } from './cache-home.js';
import { PURE, type Hoist } from './hoist.js';

/** The edits that make an expression read the cache, or none if a part of it is not in the text. */
export function replacementEdits(
  document: Document,
  { replaced, rewrite, kept }: Hoist,
  cache: string,
): Edit[] | undefined {
  const whole = writtenNode(document, replaced);
  if (!whole) return undefined;
  const [start, end] = whole.range;
  // `return(list).includes(x)` needs a space once its parenthesis is gone.
  const gap = /[\w$]/.test(document.sourceCode.text.charAt(start - 1)) ? ' ' : '';
  if (!kept) return [keepingComments(document, whole, [start, end], gap + rewrite(cache))];
  const [call, callee] = [writtenNode(document, kept.call), writtenNode(document, kept.call.expression)];
  if (!call || !callee) return undefined;
  return [
    keepingComments(document, whole, [start, callee.range[1]], gap + rewrite(cache)),
    keepingComments(document, whole, [call.range[1], end], kept.suffix),
  ];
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

/** Whether the file's first simple statements leave their semicolons out. */
const omitsSemicolons = perObject((file: ts.SourceFile): boolean => {
  let first: ts.Node | undefined;
  walk(file, node => {
    const isSimple =
      ts.isImportDeclaration(node) ||
      ts.isVariableStatement(node) ||
      ts.isExpressionStatement(node) ||
      ts.isReturnStatement(node);
    if (isSimple) first ??= node;
    return !first;
  });
  return first !== undefined && !/\S;$/.test(file.text.slice(first.end - 2, first.end));
});

/** The edit that declares constants after a statement, below the caches that earlier fixes put there. */
export function declarationEdit(
  document: Document,
  statement: ts.Statement,
  declarations: readonly string[],
): Edit | undefined {
  const { sourceCode } = document;
  let last = statement;
  for (let next = nextSibling(last); next && isCache(next); next = nextSibling(last)) last = next;
  const written = writtenNode(document, last);
  const end = written && endOfLine(sourceCode, written);
  if (!written || !end) return undefined;
  const [lineEnd, indent] = [lineEndOf(document), indentOf(document, written)];
  const position = end.range[1];
  const following = sourceCode.text.slice(position, position + 200);
  const nextToken = sourceCode.getTokenAfter(end)?.value ?? '';
  const semicolon = omitsSemicolons(statement.getSourceFile()) ? '' : ';';
  // Without its semicolon, the declaration would run on into a line that starts with a bracket or an operator.
  const guard = semicolon === '' && /^(?:[([`/]|[-+<]$)/.test(nextToken) ? ';' : '';
  const lines = declarations.map(declaration => lineEnd + indent + declaration + semicolon).join('') + guard;
  const before = last === statement ? lineEnd : '';
  const sharesLine = /^[ \t]*\S/.test(following);
  if (sharesLine) {
    const spaces = following.length - following.trimStart().length;
    return { range: [position, position + spaces], text: before + lines + lineEnd + indent };
  }
  const touchesNext = /^[ \t]*\r?\n[ \t]*(?![}\s]|<\/|$)/.test(following) && last === statement;
  return { range: [position, position], text: before + lines + (touchesNext ? lineEnd : '') };
}

/** A cache as the fix writes it. It runs none of the file's code, so nothing can need a later cache while it runs. */
function isCache(statement: ts.Statement): boolean {
  const [only, other] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
  const code = only?.initializer?.getFullText().trim() ?? '';
  const calls = code.match(/[\w$]+(?=(?:<\w+>)?\()/g) ?? [];
  return !other && code.startsWith(PURE) && calls.every(name => /^(?:Set|Map|values|keys|entries|map)$/.test(name));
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
