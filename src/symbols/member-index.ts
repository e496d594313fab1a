/* The members and exports of the user's code by their names, whichever object they belong to. It needs no types. */
import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { nodesOf } from '../syntax/file-nodes.js';
import { addTo } from '../syntax/lists.js';
import { textOfName } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { isJavaScript } from '../syntax/wrappers.js';
import { filesOutsidePlatform, providerOf } from './origins.js';

const { SyntaxKind } = ts;

type Named = ts.Node & { readonly name?: ts.Node | undefined };

/** What can be reached after a dot, apart from a module's plain exports. */
export const membersIn = perObject((file: ts.SourceFile): readonly Named[] => {
  const members: Named[] = nodesOf(
    file,
    SyntaxKind.PropertyAssignment,
    SyntaxKind.ShorthandPropertyAssignment,
    SyntaxKind.PropertyDeclaration,
    SyntaxKind.PropertySignature,
    SyntaxKind.MethodDeclaration,
    SyntaxKind.MethodSignature,
    SyntaxKind.GetAccessor,
    SyntaxKind.SetAccessor,
  ).slice();
  for (const parameter of nodesOf(file, SyntaxKind.Parameter)) if (parameter.modifiers) members.push(parameter);
  for (const node of nodesOf(file, SyntaxKind.BinaryExpression)) {
    if (node.operatorToken.kind !== SyntaxKind.EqualsToken || !ts.isPropertyAccessExpression(node.left)) continue;
    // JavaScript declares by assigning, and TypeScript infers a field, or a function's property, from what is assigned.
    const isDeclaring =
      isJavaScript(node) || node.left.expression.kind === SyntaxKind.ThisKeyword || ts.isSourceFile(node.parent.parent);
    if (isDeclaring) members.push(node.left);
  }
  for (const { statements } of [file, ...nodesOf(file, SyntaxKind.ModuleBlock)])
    for (const statement of statements) addExports(members, statement);
  return members;
});

function addBound(members: Named[], node: ts.VariableDeclaration | ts.ArrayBindingElement): void {
  if (ts.isOmittedExpression(node)) return;
  if (ts.isIdentifier(node.name)) members.push(node);
  else for (const element of node.name.elements) addBound(members, element);
}

function addExports(members: Named[], statement: ts.Statement): void {
  if (ts.isVariableStatement(statement))
    for (const variable of statement.declarationList.declarations) addBound(members, variable);
  else if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) members.push(statement);
  else if (ts.isExportDeclaration(statement) && statement.exportClause && ts.isNamedExports(statement.exportClause))
    for (const specifier of statement.exportClause.elements) members.push(specifier);
}

export type ByName = Map<string | undefined, ts.Node[]>;

export function indexByName(
  files: readonly ts.SourceFile[],
  membersOf: (file: ts.SourceFile) => readonly Named[],
): ByName {
  const all: ByName = new Map();
  for (const file of files) for (const member of membersOf(file)) addTo(all, textOfName(member.name), member);
  return all;
}

const index = oncePerProject(project => {
  const own = filesOutsidePlatform(project).filter(file => providerOf(project, file) === 'own');
  return indexByName(own, membersIn);
});

const NONE: readonly ts.Node[] = [];

export function declarationsNamed(project: Project, name: string): readonly ts.Node[] {
  return index(project).get(name) ?? NONE;
}
