import ts from 'typescript';
import { docCommentsBefore, vueExportBefore, type DocComment } from '../syntax/comments.js';
import { holderOf, isAssignment, parametersOf } from '../syntax/declarations.js';
import { textOfName } from '../syntax/names.js';
import { perNode, perObject } from '../syntax/node-cache.js';
import { scanComment, type ForeignTag, type Tag } from './comment-scanner.js';

export interface DocTag extends Tag {
  readonly comment: DocComment;
}

export interface ReadComment {
  readonly tags: readonly DocTag[];
  readonly foreign: readonly ForeignTag[];
}

const commentsRead = perObject<ts.SourceFile, Map<number, ReadComment>>(() => new Map());

/** Reads a comment from the file's text, so tags do not depend on how much JSDoc the compiler parsed. */
export function readComment(comment: DocComment): ReadComment {
  const file = comment.host.getSourceFile();
  const known = commentsRead(file).get(comment.pos);
  if (known) return known;
  const start = comment.pos + '/**'.length;
  const { tags, foreign } = scanComment(file.text.slice(start, comment.end - '*/'.length), start);
  const read = { tags: tags.map(tag => ({ ...tag, comment })), foreign };
  commentsRead(file).set(comment.pos, read);
  return read;
}

/** The nodes whose comments document a declaration. */
function commentHosts(declaration: ts.Node): ts.Node[] {
  if (ts.isVariableDeclaration(declaration)) {
    const statement = declaration.parent.parent;
    return ts.isVariableStatement(statement) ? [declaration, statement] : [declaration];
  }
  if (ts.isPropertyAccessExpression(declaration) || isAssignment(declaration)) {
    const statement = ts.findAncestor(declaration, ts.isExpressionStatement);
    return statement?.pos === declaration.pos ? [statement] : [];
  }
  const isType = ts.isTypeAliasDeclaration(declaration) || ts.isInterfaceDeclaration(declaration);
  const keyword = isType ? vueExportBefore(declaration) : undefined;
  if (keyword) return [declaration, keyword];
  // A comment can also stand between a decorator and the rest.
  const afterDecorators = ts.canHaveDecorators(declaration) ? ts.getDecorators(declaration)?.at(-1)?.end : undefined;
  const next =
    afterDecorators && ts.forEachChild(declaration, child => (child.pos === afterDecorators ? child : undefined));
  const holder = holderOf(declaration);
  return [declaration, ...(next ? [next] : []), ...(holder ? commentHosts(holder) : [])];
}

export function commentsOn(declaration: ts.Node): ReadComment[] {
  return commentHosts(declaration)
    .flatMap(docCommentsBefore)
    .filter(comment => comment.attached)
    .map(readComment);
}

/** The tags of a declaration's comments, whichever of its parameters they are about. */
const tagsAround = perNode((declaration: ts.Node): readonly DocTag[] =>
  commentsOn(declaration).flatMap(({ tags }) => tags.filter(tag => !tag.standalone)),
);

/** The tags that `documented`'s comment gives to a parameter, on its `@param` line. */
function parameterTags(documented: ts.Node, parameter: ts.ParameterDeclaration): readonly DocTag[] {
  const name = textOfName(parameter.name);
  const parent = parameter.parent;
  return tagsAround(documented).filter(({ subject }) => {
    if (subject.kind !== 'param' || subject.name.includes('.')) return false;
    return name !== undefined ? subject.name === name : parametersOf(parent)[subject.index] === parameter;
  });
}

/** For what JSDoc itself declares: a `@typedef`, a `@callback`, or one of their properties or parameters. */
function tagsInsideJSDoc(declaration: ts.Node): readonly DocTag[] {
  const jsDoc = ts.findAncestor(declaration, ts.isJSDoc);
  if (!jsDoc) return [];
  const owners = ts.isJSDocSignature(declaration) ? [declaration.parent, declaration.type] : [declaration];
  const { tags } = readComment({ pos: jsDoc.pos, end: jsDoc.end, host: jsDoc.parent, attached: true });
  return tags.filter(({ subject }) => 'pos' in subject && owners.some(owner => owner?.pos === subject.pos));
}

/** The tags written for a declaration, broken ones included. A signature's value tags are about its result. */
export const tagsOn = perNode((declaration: ts.Node): readonly DocTag[] => {
  if (ts.isSourceFile(declaration)) {
    const comments = docCommentsBefore(declaration).map(readComment);
    return comments.flatMap(({ tags }) => tags.filter(tag => tag.subject.kind === 'file'));
  }
  if (declaration.flags & ts.NodeFlags.JSDoc) return tagsInsideJSDoc(declaration);
  const own = tagsAround(declaration).filter(({ subject }) => subject.kind === 'host' || subject.kind === 'returns');
  if (!ts.isParameter(declaration)) return own;
  // In `/** … */ x => x` the function and its parameter start at the same place, and the comment is the function's.
  const inline = declaration.pos === declaration.parent.pos ? [] : own;
  return [...inline, ...parameterTags(declaration.parent, declaration)];
});

export function isDeprecated(declaration: ts.Node): boolean {
  return commentsOn(declaration).some(({ foreign }) => foreign.some(({ word }) => word.toLowerCase() === 'deprecated'));
}
