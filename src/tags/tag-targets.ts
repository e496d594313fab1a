import ts from 'typescript';
import { vueExportBefore } from '../syntax/comments.js';
import { isAssignment, parametersOf, signatureIn } from '../syntax/declarations.js';
import { nameOf } from '../syntax/names.js';
import { walk } from '../syntax/walk.js';
import { isJavaScript } from '../syntax/wrappers.js';
import type { DocTag } from './doc-tags.js';

function isDocumentable(node: ts.Node): boolean {
  return (
    ts.isFunctionLike(node) ||
    ts.isClassLike(node) ||
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isEnumMember(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isExportAssignment(node)
  );
}

/** The declarations that a comment before `host` documents. */
function documentedBy(host: ts.Node): readonly ts.Node[] {
  if (ts.isVariableStatement(host)) return host.declarationList.declarations;
  if (ts.isEmptyStatement(host) && ts.isBlock(host.parent))
    return host.parent.statements.filter(next => next.pos === host.end && vueExportBefore(next) === host);
  if (ts.isExpressionStatement(host)) {
    const { expression } = host;
    return isJavaScript(host) && (isAssignment(expression) || ts.isPropertyAccessExpression(expression))
      ? [expression]
      : [];
  }
  if (isDocumentable(host)) return [host];
  const isAfterDecorators =
    ts.canHaveDecorators(host.parent) && ts.getDecorators(host.parent)?.at(-1)?.end === host.pos;
  return isAfterDecorators ? [host.parent] : [];
}

/** The node that the compiler made of the JSDoc tag at `pos`. */
function jsDocNodeAt(host: ts.Node, pos: number): ts.Node | undefined {
  let found: ts.Node | undefined;
  for (const jsDoc of host.getChildren().filter(ts.isJSDoc)) {
    walk(jsDoc, node => {
      if (node.pos === pos && node !== jsDoc && 'tagName' in node) found ??= node;
    });
  }
  return found;
}

export type Targets =
  | { readonly declarations: readonly ts.Node[] }
  /** Why the tag is about nothing, as a clause. */
  | { readonly problem: string };

/** Whether `@property` or `@param` lines follow a tag, and the compiler took the tag for the end of their list. */
function cutsListShort({ end, comment }: DocTag, declaration: ts.Node): boolean {
  const list = declaration.parent;
  const next = /@(?:prop|property|returns?)\b|@param\b[^@]*/.exec(
    comment.host.getSourceFile().text.slice(end, comment.end),
  )?.[0];
  if (next === undefined || !ts.isJSDocPropertyLikeTag(declaration) || list.end > end) return false;
  if (ts.isJSDocSignature(list)) return !next.startsWith('@prop');
  return ts.isJSDocPropertyTag(declaration)
    ? next.startsWith('@prop')
    : next.includes(`${declaration.name.getText().split('.')[0] ?? ''}.`);
}

function inJSDoc(tag: DocTag, pos: number): Targets {
  const { host } = tag.comment;
  if (!isJavaScript(host))
    return { problem: 'in TypeScript, JSDoc declares no type or property, so put it on the declaration itself' };
  const node = jsDocNodeAt(host, pos);
  if (!node)
    return {
      problem:
        "TypeScript did not parse the JSDoc on this line; check its syntax, and that `jsDocParsingMode` is not 'none'",
    };
  if (cutsListShort(tag, node))
    return {
      problem: `TypeScript drops the lines after it from the type; write it in parentheses, as (@${tag.spelling}(…))`,
    };
  if (ts.isJSDocCallbackTag(node)) return { declarations: [node.typeExpression] };
  return { declarations: [ts.isJSDocReturnTag(node) ? node.parent : node] };
}

/** The declarations that a tag is about. For a result, that is the signature. */
export function targetsOf(tag: DocTag): Targets {
  const { subject, comment } = tag;
  if (subject.kind === 'file') {
    return comment.host.pos === 0
      ? { declarations: [comment.host.getSourceFile()] }
      : { problem: 'a `@file` comment must come before the code' };
  }
  const isNested = subject.kind === 'property' || (subject.kind === 'param' && subject.name.includes('.'));
  if ('pos' in subject && (tag.standalone || isNested)) return inJSDoc(tag, subject.pos);

  const documented = comment.attached ? documentedBy(comment.host) : [];
  if (documented.length === 0) return { problem: 'it stands before no declaration' };
  if (subject.kind !== 'param') return { declarations: documented };

  const signatures = documented.flatMap(declaration => signatureIn(declaration) ?? []);
  const parameters = signatures.flatMap(signature =>
    parametersOf(signature).filter(
      (parameter, index) =>
        (nameOf(parameter) ?? index) === (nameOf(parameter) === undefined ? subject.index : subject.name),
    ),
  );
  return parameters.length > 0
    ? { declarations: parameters }
    : { problem: `there is no parameter \`${subject.name}\`` };
}

/** The same, or none for a tag that is about nothing. */
export function declarationsOfTag(tag: DocTag): readonly ts.Node[] {
  const targets = targetsOf(tag);
  return 'declarations' in targets ? targets.declarations : [];
}
