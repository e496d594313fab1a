import ts from 'typescript';
import { constantOfDeclaration } from '../../constants/constant.js';
import type { Document, Edit } from '../../edits/document.js';
import { outerRangeOf } from '../../edits/expressions.js';
import { nameOfMember } from '../../edits/member-names.js';
import type { Project } from '../../project/project.js';
import { symbolAtPath, symbolInScope } from '../../symbols/names.js';
import { isPlatformSymbol } from '../../symbols/origins.js';
import { isAmbient } from '../../syntax/declarations.js';
import { contains } from '../../syntax/walk.js';
import { isJavaScript, isWrapper, unwrap } from '../../syntax/wrappers.js';
import type { MixUp } from './mix-ups.js';

/* The edits of the suggestions of `no-key-as-value`. */

export interface Rewrite {
  /** What it writes. */
  readonly text: string;
  readonly edit: Edit;
}

function hasObjectValues(project: Project, at: ts.Node): boolean {
  const object = symbolInScope(project, 'Object', at);
  return isPlatformSymbol(project, object) && symbolAtPath(project, object, ['values']) !== undefined;
}

function rewrite(document: Document, node: ts.Node, text: string): Rewrite {
  return { text, edit: { range: outerRangeOf(document, node), text } };
}

export function rewriteOf(document: Document, { node, listed, search, meant }: MixUp): Rewrite | undefined {
  const { project } = document;
  if (meant) {
    const constant = constantOfDeclaration(project, meant.declaration);
    const name = nameOfMember(document, { label: meant.name, value: meant.value, constant }, node);
    // An ambient enum may not exist at run time.
    const isUsable =
      name &&
      !name.needs &&
      !isAmbient(meant.declaration) &&
      isWrapper(node) &&
      (meant.declaration.getSourceFile() !== document.file || meant.declaration.end <= node.pos);
    return isUsable ? rewrite(document, node.expression, name.text) : undefined;
  }
  if (!hasObjectValues(project, node)) return undefined;
  const callee = listed?.call?.expression;
  if (
    callee &&
    listed.side === 'key' &&
    ts.isPropertyAccessExpression(callee) &&
    isWrapper(node) &&
    unwrap(node) === listed.call
  )
    return { ...rewrite(document, callee.name, 'values'), text: 'Object.values' };
  // The name of the enum has to be written here, and not only where a list of its keys was made.
  if (!search?.isTest || search.among !== 'key' || !contains(node, search.name)) return undefined;
  const values = `Object.values${isJavaScript(node) ? '' : '<unknown>'}(${search.name.getText()})`;
  return rewrite(document, node, `${values}.includes(${unwrap(search.needle).getText()})`);
}
