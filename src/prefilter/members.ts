import ts from 'typescript';
import { inventoryOf } from '../contracts/inventory.js';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { declarationsNamed, indexByName, membersIn, type ByName } from '../symbols/member-index.js';
import { declarationOf, resolveAlias, staticSymbolOf, symbolOf } from '../symbols/names.js';
import { filesOutsidePlatform, isPlatformDeclaration, providerOf } from '../symbols/origins.js';
import { symbolOfReference } from '../symbols/written-types.js';
import { initializerOf, isAssignment, isConstBinding, isStatic, writtenTypeOf } from '../syntax/declarations.js';
import { nodesOf } from '../syntax/file-nodes.js';
import { addTo, firstIndexFrom } from '../syntax/lists.js';
import { nameOf, textOfName } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { scopeOf } from '../syntax/references.js';
import { contains } from '../syntax/walk.js';
import { isJavaScript } from '../syntax/wrappers.js';
import { jsDocNodesIn } from '../tags/file-tags.js';

const { SyntaxKind } = ts;

function jsDocPropertiesIn(file: ts.SourceFile): ts.JSDocPropertyTag[] {
  return isJavaScript(file) && file.text.includes('@prop')
    ? jsDocNodesIn(file, /@prop/g).filter(ts.isJSDocPropertyTag)
    : [];
}

/** What the index of the user's code lacks: the properties that JSDoc declares, and the members of packages. */
const furtherIndex = oncePerProject((project): ByName => {
  const { values, families } = inventoryOf(project);
  // Packages are many times the size of the user's code, and worth reading only if annotations may be in them.
  const isWorthReading = values || [...families].some(family => family !== 'other');
  return indexByName(filesOutsidePlatform(project), file => {
    if (providerOf(project, file) === 'own') return jsDocPropertiesIn(file);
    return isWorthReading ? [...membersIn(file), ...jsDocPropertiesIn(file)] : [];
  });
});

/** Every member and export of a name that may have a contract, or lead to one. */
export function candidatesNamed(project: Project, name: string): readonly ts.Node[] {
  const own = declarationsNamed(project, name);
  const further = furtherIndex(project).get(name);
  return further ? [...own, ...further] : own;
}

/** The fields that a class gets from `this.name = …`. */
export function declaredByAssigning(owner: ts.Node): readonly ts.Node[] {
  return membersIn(owner.getSourceFile()).filter(
    member => ts.isPropertyAccessExpression(member) && contains(owner, member),
  );
}

const assignmentsIn = perObject((file: ts.SourceFile): ByName => {
  const byName: ByName = new Map();
  for (const node of nodesOf(file, SyntaxKind.BinaryExpression))
    if (isAssignment(node) && node.left.kind === SyntaxKind.Identifier)
      addTo(byName, textOfName(node.left), node.right);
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
export function hasNoWrittenType(declaration: ts.Node): boolean {
  return !ts.isFunctionLike(declaration) && !writtenTypeOf(declaration) && !initializerOf(declaration);
}

/** The declarations of `list.map` after `import * as list` and of `Math.log`, which need no type. */
export function exportAt(project: Project, access: ts.PropertyAccessExpression): readonly ts.Node[] | undefined {
  const owners = ts.isIdentifier(access.expression) ? declarationsBehind(project, access.expression) : [];
  const isFixed = owners.some(ts.isSourceFile) || isPlatformDeclaration(project, owners[0]);
  return isFixed ? staticSymbolOf(project, access)?.declarations : undefined;
}

/** The declarations of a member, where the syntax says whose it is. */
export function declarationsAt(project: Project, access: ts.PropertyAccessExpression): readonly ts.Node[] | undefined {
  return ownMember(project, access)?.declarations ?? exportAt(project, access);
}
