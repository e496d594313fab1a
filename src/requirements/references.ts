import ts from 'typescript';
import { nodesOf } from '../flow/file-nodes.js';
import { mayNameRequirement } from '../flow/shortcuts.js';
import type { Project } from '../project/project.js';
import { heritageOf } from '../annotations/inheritance.js';
import { lastNameOf, type Access } from '../syntax/names.js';
import { isVariableUse } from '../syntax/references.js';

const { BindingElement, CallExpression, ElementAccessExpression, Identifier, PropertyAccessExpression } = ts.SyntaxKind;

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
  return nodesOf(file, Identifier, PropertyAccessExpression, ElementAccessExpression).filter(
    node =>
      (ts.isIdentifier(node) ? isVariableUse(node) : lastNameOf(node) !== undefined) &&
      mayNameRequirement(project, node) &&
      isInRunningCode(node),
  );
}

export function destructuredIn(project: Project, file: ts.SourceFile): ts.BindingElement[] {
  return nodesOf(file, BindingElement).filter(node => mayNameRequirement(project, node));
}

/** The `super(…)` calls whose base class may have a requirement. */
export function superConstructionsIn(project: Project, file: ts.SourceFile): ts.CallExpression[] {
  return nodesOf(file, CallExpression).filter(call => {
    const owner =
      call.expression.kind === ts.SyntaxKind.SuperKeyword ? ts.findAncestor(call, ts.isClassLike) : undefined;
    const base = owner && heritageOf(owner, ts.SyntaxKind.ExtendsKeyword)[0]?.expression;
    const isNamed = base && (ts.isIdentifier(base) || ts.isPropertyAccessExpression(base));
    return isNamed ? mayNameRequirement(project, base) : base !== undefined;
  });
}
