import ts from 'typescript';
import { oncePerProject, perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { initializerOf, isAmbient, isConstBinding, writtenTypeOf } from '../syntax/declarations.js';
import { isCommonJsExport } from '../syntax/exports.js';
import { isObjectLiteral } from '../syntax/literals.js';
import { isAccess, keyOfBinding, lastNameOf } from '../syntax/names.js';
import { unwrap } from '../syntax/wrappers.js';

const { BinaryExpression, CallExpression, ElementAccessExpression, NewExpression, PropertyAccessExpression } =
  ts.SyntaxKind;
const OPERATIONS = new Set([BinaryExpression, CallExpression, ElementAccessExpression, NewExpression]);

/** What a symbol stands for, through imports, re-exports, CommonJS exports and `const { a } = namespace`. */
export function resolveAlias(project: Project, symbol: ts.Symbol | undefined): ts.Symbol | undefined {
  if (!symbol) return undefined;
  const { checker } = project;
  const isAlias = symbol.flags & ts.SymbolFlags.Alias && !(symbol.flags & ts.SymbolFlags.Value);
  const target = isAlias ? checker.getAliasedSymbol(symbol) : symbol;
  if (checker.isUnknownSymbol(target)) return undefined;
  const declaration = target.valueDeclaration;
  const mayPassOn = declaration && (ts.isBindingElement(declaration) || isCommonJsExport(declaration));
  // A local value may share its name with an exported type, and is then not what is exported.
  const isOwn = target.flags & (ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace);
  return (
    (mayPassOn ? passedOnBy(project, declaration) : undefined) ??
    (isOwn ? target : checker.getExportSymbolOfSymbol(target))
  );
}

const passedOnBy: (project: Project, declaration: ts.Node) => ts.Symbol | undefined = perProject(
  (project, declaration: ts.Node) => {
    if (!ts.isBindingElement(declaration))
      return resolveAlias(project, project.checker.getShorthandAssignmentValueSymbol(declaration));
    const key = keyOfBinding(declaration);
    const holder = declaration.parent.parent;
    const source = ts.isVariableDeclaration(holder) && isConstBinding(holder) ? holder.initializer : undefined;
    const module = source && !isAccess(source) ? staticSymbolOf(project, source) : undefined;
    return key !== undefined &&
      module &&
      module.flags & ts.SymbolFlags.ValueModule &&
      !(module.flags & ts.SymbolFlags.Enum)
      ? memberOf(project, module, key)
      : undefined;
  },
  undefined,
);

/** Whether a name is plainly a value in an expression. CommonJS's `module` and `exports` have rules of their own. */
function isOperand(name: ts.Identifier): boolean {
  const { parent } = name;
  if (parent.kind === PropertyAccessExpression)
    return (
      (parent as ts.PropertyAccessExpression).expression === name && name.text !== 'module' && name.text !== 'exports'
    );
  return OPERATIONS.has(parent.kind) && name.text !== 'exports';
}

/** The symbol that a name has in its own file: an import is not followed. */
export const localSymbolOf = oncePerProject(({ checker }, name: ts.Identifier): ts.Symbol | undefined => {
  const { parent } = name;
  // The general question first sorts out many special cases, which takes several times as long as the look-up.
  const found = isOperand(name) ? checker.resolveName(name.text, name, ts.SymbolFlags.Value, false) : undefined;
  if (found) return found;
  if (ts.isExportSpecifier(parent)) return checker.getExportSpecifierLocalTargetSymbol(parent);
  return ts.isShorthandPropertyAssignment(parent) && parent.name === name
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(name);
});

const symbolOfKey = oncePerProject(({ checker }, key: ts.Node) => checker.getSymbolAtLocation(key));

/** What a name or a member access refers to. A name is cheap, but an access asks for the type of its object. */
export function symbolOf(project: Project, expression: ts.Expression): ts.Symbol | undefined {
  const node = unwrap(expression);
  if (ts.isIdentifier(node)) return resolveAlias(project, localSymbolOf(project, node));
  if (!isAccess(node)) return undefined;
  const key = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  return ts.isPropertyAccessExpression(node) || ts.isLiteralExpression(key)
    ? resolveAlias(project, symbolOfKey(project, key))
    : undefined;
}

export function declarationOf(symbol: ts.Symbol | undefined): ts.Declaration | undefined {
  return symbol?.valueDeclaration ?? symbol?.declarations?.[0];
}

/** What a name would refer to if it were written at `location`, or among the globals without one. */
export function symbolInScope(project: Project, name: string, location?: ts.Node): ts.Symbol | undefined {
  const lookUp = (meaning: ts.SymbolFlags): ts.Symbol | undefined =>
    project.checker.resolveName(name, location, meaning, false);
  return resolveAlias(
    project,
    lookUp(ts.SymbolFlags.Value) ?? lookUp(ts.SymbolFlags.Namespace) ?? lookUp(ts.SymbolFlags.Type),
  );
}

/** A member of a module, namespace, enum, class or object, as a value. */
export function memberOf(project: Project, container: ts.Symbol, name: string): ts.Symbol | undefined {
  const { checker } = project;
  const exported =
    container.flags & ts.SymbolFlags.Module
      ? checker.tryGetMemberInModuleExports(name, container)
      : container.exports?.get(ts.escapeLeadingUnderscores(name));
  if (exported || !(container.flags & ts.SymbolFlags.Value)) return resolveAlias(project, exported);
  const type = checker.getTypeOfSymbol(container);
  // An interface or type literal that extends nothing has just the members in its table, which costs less to ask.
  const shape = type.getSymbol();
  const isFlat = shape?.declarations?.every(
    node =>
      ts.isTypeLiteralNode(node) || (ts.isInterfaceDeclaration(node) && !node.heritageClauses && !node.typeParameters),
  );
  return resolveAlias(
    project,
    isFlat ? shape?.members?.get(ts.escapeLeadingUnderscores(name)) : checker.getPropertyOfType(type, name),
  );
}

export function symbolAtPath(
  project: Project,
  root: ts.Symbol | undefined,
  path: readonly string[],
): ts.Symbol | undefined {
  return path.reduce((symbol, name) => symbol && memberOf(project, symbol, name), root);
}

/** What `A`, `ns.A` or `Mode.A` refers to, where the syntax alone says which object stands before each dot. */
export function staticSymbolOf(project: Project, expression: ts.Expression): ts.Symbol | undefined {
  const inner = unwrap(expression);
  if (ts.isIdentifier(inner)) return resolveAlias(project, localSymbolOf(project, inner));
  if (ts.isAwaitExpression(inner)) return moduleLoadedBy(project, unwrap(inner.expression));
  const name = lastNameOf(inner);
  const container = name !== undefined && isAccess(inner) ? staticSymbolOf(project, inner.expression) : undefined;
  return name !== undefined && container && isFixedContainer(project, container)
    ? memberOf(project, container, name)
    : undefined;
}

function moduleLoadedBy({ checker }: Project, call: ts.Expression): ts.Symbol | undefined {
  const isImport = ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.ImportKeyword;
  const specifier = isImport ? call.arguments[0] : undefined;
  return specifier && ts.isStringLiteralLike(specifier) ? checker.getSymbolAtLocation(specifier) : undefined;
}

export const isFixedContainer: (project: Project, symbol: ts.Symbol) => boolean = perProject(
  (project, symbol: ts.Symbol) => {
    if (symbol.flags & (ts.SymbolFlags.Module | ts.SymbolFlags.Enum | ts.SymbolFlags.Class)) return true;
    const declaration = declarationOf(symbol);
    if (!declaration) return false;
    if (ts.isVariableDeclaration(declaration) && isAmbient(declaration)) return true;
    const initializer = initializerOf(declaration);
    if (!initializer || writtenTypeOf(declaration) || ts.isParameter(declaration) || ts.isBindingElement(declaration))
      return false;
    if (ts.isVariableDeclaration(declaration) && !isConstBinding(declaration)) return false;
    if (isObjectLiteral(initializer)) return true;
    const aliased = ts.isVariableDeclaration(declaration) ? staticSymbolOf(project, initializer) : undefined;
    return aliased !== undefined && isFixedContainer(project, aliased);
  },
  false,
);
