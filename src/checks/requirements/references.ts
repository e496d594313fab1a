import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { holdsNoCode, nodesOf } from '../../syntax/file-nodes.js';
import { isAccess, lastNameOf, type Access } from '../../syntax/names.js';
import { isVariableUse } from '../../syntax/references.js';
import { walk } from '../../syntax/walk.js';

/* Lists the nodes of a file that may name a declaration with a requirement. */

const { BindingElement, CallExpression } = ts.SyntaxKind;

/** An import, an export and a type run nothing, and a closing tag only repeats the opening one. */
function isInRunningCode(reference: ts.Identifier | Access): boolean {
  let whole: ts.Node = reference;
  while (ts.isPropertyAccessExpression(whole.parent)) whole = whole.parent;
  const { parent } = whole;
  if (ts.isExpressionWithTypeArguments(parent) && ts.isHeritageClause(parent.parent))
    return parent.parent.token === ts.SyntaxKind.ExtendsKeyword;
  const isImportOrExport =
    ts.isQualifiedName(parent) ||
    ts.isImportEqualsDeclaration(parent) ||
    (ts.isExportAssignment(parent) && whole === reference);
  return !isImportOrExport && !ts.isJsxClosingElement(parent);
}

/** The names and property reads in a file's running code that may be of something with a requirement. */
export function referencesIn(project: Project, file: ts.SourceFile): (ts.Identifier | Access)[] {
  const references: (ts.Identifier | Access)[] = [];
  walk(file, node => {
    const isReference = ts.isIdentifier(node) ? isVariableUse(node) : isAccess(node) && lastNameOf(node) !== undefined;
    const reference = node as ts.Identifier | Access;
    if (isReference && isInRunningCode(reference) && project.prefilter(project, reference, 'requirement'))
      references.push(reference);
    return !holdsNoCode(node);
  });
  return references;
}

export function destructuredIn(project: Project, file: ts.SourceFile): ts.BindingElement[] {
  return nodesOf(file, BindingElement).filter(node => project.prefilter(project, node, 'requirement'));
}

/** The `super(…)` calls whose base class may have a requirement. */
export function superConstructionsIn(project: Project, file: ts.SourceFile): ts.CallExpression[] {
  return nodesOf(file, CallExpression).filter(
    call => call.expression.kind === ts.SyntaxKind.SuperKeyword && project.prefilter(project, call, 'requirement'),
  );
}
