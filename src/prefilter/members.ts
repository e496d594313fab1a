import ts from 'typescript';
import { inventoryOf } from '../contracts/inventory.js';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { declarationOf, resolveAlias, staticSymbolOf, symbolOf } from '../symbols/names.js';
import { filesOutsidePlatform, originOf } from '../symbols/origins.js';
import { symbolOfReference } from '../symbols/written-types.js';
import { initializerOf, isAssignment, isConstBinding, isStatic, writtenTypeOf } from '../syntax/declarations.js';
import { nodesOf } from '../syntax/file-nodes.js';
import { addTo, firstIndexFrom } from '../syntax/lists.js';
import { nameOf, textOfName } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { scopeOf } from '../syntax/references.js';
import { isJavaScript } from '../syntax/wrappers.js';
import { jsDocNodesIn } from '../tags/file-tags.js';

const { SyntaxKind } = ts;

type ByName = Map<string, ts.Node[]>;

function addNamed(byName: ByName, name: ts.Node | undefined, declaration: ts.Node): void {
  const text = textOfName(name);
  if (text !== undefined) addTo(byName, text, declaration);
}

/** What can be reached after a dot, apart from a module's plain exports. */
const membersIn = perObject((file: ts.SourceFile): ByName => {
  const members: ByName = new Map();
  const named = nodesOf(
    file,
    SyntaxKind.PropertyAssignment,
    SyntaxKind.ShorthandPropertyAssignment,
    SyntaxKind.PropertyDeclaration,
    SyntaxKind.PropertySignature,
    SyntaxKind.MethodDeclaration,
    SyntaxKind.MethodSignature,
    SyntaxKind.GetAccessor,
    SyntaxKind.SetAccessor,
  );
  for (const member of named) addNamed(members, member.name, member);
  for (const parameter of nodesOf(file, SyntaxKind.Parameter))
    if (parameter.modifiers) addNamed(members, parameter.name, parameter);
  for (const node of nodesOf(file, SyntaxKind.BinaryExpression)) {
    if (node.operatorToken.kind !== SyntaxKind.EqualsToken || !ts.isPropertyAccessExpression(node.left)) continue;
    // JavaScript declares by assigning, and TypeScript infers a field, or a function's property, from what is assigned.
    const isDeclaring =
      isJavaScript(node) || node.left.expression.kind === SyntaxKind.ThisKeyword || ts.isSourceFile(node.parent.parent);
    if (isDeclaring) addNamed(members, node.left.name, node.left);
  }
  for (const statement of [file, ...nodesOf(file, SyntaxKind.ModuleBlock)].flatMap(({ statements }) => statements))
    for (const declaration of exportedBy(statement)) addNamed(members, declaration.name, declaration);
  for (const tag of isJavaScript(file) && file.text.includes('@prop') ? jsDocNodesIn(file, /@prop/g) : [])
    if (ts.isJSDocPropertyTag(tag)) addNamed(members, tag.name, tag);
  return members;
});

function exportedBy(statement: ts.Statement): readonly ts.NamedDeclaration[] {
  if (ts.isExportDeclaration(statement)) {
    const list = statement.exportClause;
    return list && ts.isNamedExports(list) ? list.elements : [];
  }
  if (!ts.isVariableStatement(statement))
    return ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement) ? [statement] : [];
  const boundBy = (node: ts.VariableDeclaration | ts.ArrayBindingElement): ts.NamedDeclaration[] =>
    ts.isOmittedExpression(node) ? [] : ts.isIdentifier(node.name) ? [node] : [...node.name.elements].flatMap(boundBy);
  return statement.declarationList.declarations.flatMap(boundBy);
}

const index = oncePerProject((project): Map<string, ts.Node[][]> => {
  const { values, families } = inventoryOf(project);
  const isWorthReading = values || [...families].some(family => family !== 'other');
  const all = new Map<string, ts.Node[][]>();
  for (const file of filesOutsidePlatform(project)) {
    // Packages are many times the size of the user's code, and worth reading only if annotations may be in them.
    if (!isWorthReading && originOf(project, file) !== 'own') continue;
    for (const [name, members] of membersIn(file)) addTo(all, name, members);
  }
  return all;
});

/** The members and exports of a name, whichever object they belong to. Finding that out would take its type. */
export const declarationsNamed = oncePerProject(
  (project, name: string): readonly ts.Node[] => index(project).get(name)?.flat() ?? [],
);

const assignmentsIn = perObject((file: ts.SourceFile): ByName => {
  const byName: ByName = new Map();
  for (const node of nodesOf(file, SyntaxKind.BinaryExpression))
    if (isAssignment(node) && node.left.kind === SyntaxKind.Identifier) addNamed(byName, node.left, node.right);
  return byName;
});

/** What is assigned to a variable, or to another of its name in its scope. */
export function assignedTo(variable: ts.Node): readonly ts.Node[] {
  const file = variable.getSourceFile();
  const values =
    file.isDeclarationFile || isConstBinding(variable) ? undefined : assignmentsIn(file).get(nameOf(variable) ?? '');
  const scope = values && scopeOf(variable);
  return scope ? values.slice(firstIndexFrom(values, scope.pos), firstIndexFrom(values, scope.end)) : [];
}

/** The declarations of what a name refers to, through imports. */
export function declarationsBehind(project: Project, name: ts.EntityName | ts.Expression): readonly ts.Node[] {
  const symbol = ts.isQualifiedName(name)
    ? resolveAlias(project, project.checker.getSymbolAtLocation(name))
    : staticSymbolOf(project, name);
  return symbol?.declarations ?? [];
}

function classNamedBy(project: Project, type: ts.TypeNode | undefined): ts.Symbol | undefined {
  const parts =
    type && ts.isUnionTypeNode(type)
      ? type.types.filter(part => !ts.isLiteralTypeNode(part) && part.kind !== SyntaxKind.UndefinedKeyword)
      : [type];
  const [only] = parts;
  return only && parts.length === 1 && ts.isTypeReferenceNode(only) ? symbolOfReference(project, only) : undefined;
}

function classOfResult(project: Project, callee: ts.Expression): ts.Symbol | undefined {
  const classes = declarationsBehind(project, callee).map(fn =>
    ts.isFunctionDeclaration(fn) ? classNamedBy(project, fn.type) : undefined,
  );
  return classes.every(found => found === classes[0]) ? classes[0] : undefined;
}

/** The class or interface that an object is plainly of: `this`, or a variable with that type or made with `new`. */
function classOf(project: Project, object: ts.Expression): ts.Symbol | undefined {
  if (object.kind === ts.SyntaxKind.ThisKeyword) {
    const member = ts.findAncestor(
      object,
      node => ts.isClassElement(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node)),
    );
    const name = member && ts.isClassLike(member.parent) && !isStatic(member) ? member.parent.name : undefined;
    return name && symbolOf(project, name);
  }
  if (ts.isCallExpression(object))
    return ts.isIdentifier(object.expression) ? classOfResult(project, object.expression) : undefined;
  if (ts.isNonNullExpression(object)) return classOf(project, object.expression);
  const isField = ts.isPropertyAccessExpression(object) && object.expression.kind === ts.SyntaxKind.ThisKeyword;
  const symbol = isField ? ownMember(project, object) : ts.isIdentifier(object) ? symbolOf(project, object) : undefined;
  const declaration = declarationOf(symbol);
  const type = declaration && !ts.isFunctionLike(declaration) ? writtenTypeOf(declaration) : undefined;
  if (type) return classNamedBy(project, type);
  const value = declaration && symbol?.declarations?.length === 1 ? initializerOf(declaration) : undefined;
  return value && ts.isNewExpression(value) ? staticSymbolOf(project, value.expression) : undefined;
}

/** The member that an access names, where the object's class declares it itself, as `Map` does `set`. */
export function ownMember(project: Project, { expression, name }: ts.PropertyAccessExpression): ts.Symbol | undefined {
  return classOf(project, expression)?.members?.get(name.escapedText);
}

/** Whether a declaration takes its type from what is assigned to it. */
export function isUntyped(declaration: ts.Node): boolean {
  return !ts.isFunctionLike(declaration) && !writtenTypeOf(declaration) && !initializerOf(declaration);
}

/** The declarations of `list.map` after `import * as list`, where other things have that name too. */
export function exportAt(project: Project, access: ts.PropertyAccessExpression): readonly ts.Node[] | undefined {
  const isShared = ts.isIdentifier(access.expression) && declarationsNamed(project, access.name.text).length > 1;
  const isModule = isShared && declarationsBehind(project, access.expression).some(ts.isSourceFile);
  return isModule ? staticSymbolOf(project, access)?.declarations : undefined;
}
