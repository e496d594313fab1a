/* Finds the comment of a declaration, and the line in it that describes a parameter or a result. */
import ts from 'typescript';
import { docCommentsBefore, type DocComment } from '../../../syntax/comments.js';
import { holderOf } from '../../../syntax/declarations.js';

export type DocLine = ts.JSDocPropertyLikeTag | ts.JSDocReturnTag;

/** The `@param`, `@property` or `@returns` that describes the values of a declaration. */
export function docLineOf(declaration: ts.Node): DocLine | undefined {
  if (ts.isJSDocPropertyLikeTag(declaration)) return declaration;
  if (ts.isParameter(declaration)) return ts.getJSDocParameterTags(declaration).at(0);
  return ts.isFunctionLike(declaration) && !ts.isAccessor(declaration) ? ts.getJSDocReturnTag(declaration) : undefined;
}

/** The text of a doc line after its type and name. Unlike the compiler's, it goes on past a tag in mid-line. */
export function descriptionOf(line: DocLine): ts.ReadonlyTextRange {
  const { text } = line.getSourceFile();
  const head = Math.max(line.tagName.end, line.typeExpression?.end ?? 0, 'name' in line ? line.name.end : 0);
  const rest = text.slice(head, text.indexOf('*/', head));
  const isBracketed = 'isBracketed' in line && line.isBracketed && head === line.name.end;
  const [lead = ''] = (isBracketed ? /^[^\]\r\n]*\]+(?:[ \t]+-(?=\s))?/ : /^(?:[ \t]+-(?=\s))?/).exec(rest) ?? [];
  const [own = ''] = rest.split(/[\r\n][ \t*]*@|\s@(?:param|arg|argument|prop|property|returns?)\b/, 1);
  const length = own.replace(/[\r\n][\s*]*$/, '').trimEnd().length;
  return { pos: head + lead.length, end: head + Math.max(length, lead.length) };
}

/** The node before which a declaration's comment stands. */
export function hostOf(declaration: ts.Node): ts.Node {
  const holder = holderOf(declaration) ?? declaration;
  if (ts.isExpressionStatement(holder.parent)) return holder.parent;
  const statement = ts.isVariableDeclaration(holder) ? holder.parent.parent : undefined;
  const isAlone = statement && ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1;
  return isAlone ? statement : holder;
}

const ABOUT_SOMETHING_ELSE =
  /@(?:typedef|callback|overload|import|file|fileoverview|overview|module|packageDocumentation|license|preserve|ts-\w+|jsx\w*)\b|copyright|^\/\*\*\s*eslint/i;

/** The comment that documents a host. One that only happens to stand above it, such as a licence, does not. */
export function ownCommentOf(host: ts.Node): DocComment | undefined {
  const { text } = host.getSourceFile();
  const comment = docCommentsBefore(host).findLast(({ attached }) => attached);
  if (!comment) return undefined;
  const written = text.slice(comment.pos, comment.end);
  // In JavaScript only the last comment gives types, so one that has them must stay the last.
  const isSignature =
    /@(?:param|returns?|type|template|this)\b/.test(written) && !/@(?:callback|overload|typedef)\b/.test(written);
  const isApart = /^[ \t]*\r?\n[ \t]*\r?\n/.test(text.slice(comment.end, host.getStart()));
  return isSignature || !(isApart || ABOUT_SOMETHING_ELSE.test(written)) ? comment : undefined;
}
