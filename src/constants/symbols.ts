import ts from 'typescript';
import { perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { initializerOf, isAmbient, isConstBinding, writtenTypeOf } from '../syntax/declarations.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { identifiersIn, isVariableUse, scopeOf } from '../syntax/references.js';
import { isConstCast, isWrapper, unwrap } from '../syntax/wrappers.js';

export function resolveAlias({ checker }: Project, symbol: ts.Symbol | undefined): ts.Symbol | undefined {
  if (!symbol) return undefined;
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return checker.isUnknownSymbol(target) ? undefined : checker.getExportSymbolOfSymbol(target);
}

export function declarationOf(symbol: ts.Symbol | undefined): ts.Declaration | undefined {
  return symbol?.valueDeclaration ?? symbol?.declarations?.[0];
}

/** What an identifier refers to, through imports. This resolves a name and computes no type, so it is cheap. */
export function symbolOfIdentifier(project: Project, identifier: ts.Identifier): ts.Symbol | undefined {
  const { checker } = project;
  const { parent } = identifier;
  if (ts.isExportSpecifier(parent)) return resolveAlias(project, checker.getExportSpecifierLocalTargetSymbol(parent));
  const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === identifier;
  const symbol = isShorthand
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(identifier);
  return resolveAlias(project, symbol);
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
export const staticSymbolOf: (project: Project, expression: ts.Expression) => ts.Symbol | undefined = perProject(
  (project, expression: ts.Expression) => {
    const inner = unwrap(expression);
    if (ts.isIdentifier(inner)) return symbolOfIdentifier(project, inner);
    const loaded = ts.isAwaitExpression(inner) ? unwrap(inner.expression) : undefined;
    const [specifier] =
      loaded && ts.isCallExpression(loaded) && loaded.expression.kind === ts.SyntaxKind.ImportKeyword
        ? loaded.arguments
        : [];
    if (specifier && ts.isStringLiteralLike(specifier)) return project.checker.getSymbolAtLocation(specifier);
    const name = isAccess(inner) ? lastNameOf(inner) : undefined;
    if (name === undefined || !isAccess(inner)) return undefined;
    const container = staticSymbolOf(project, inner.expression);
    return container && isFixedContainer(project, container) ? memberOf(project, container, name) : undefined;
  },
  undefined,
);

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
    if (objectLiteralIn(initializer)) return true;
    const aliased = ts.isVariableDeclaration(declaration) ? staticSymbolOf(project, initializer) : undefined;
    return aliased !== undefined && isFixedContainer(project, aliased);
  },
  false,
);

function frozenArgument(node: ts.Node): ts.Expression | undefined {
  const isFreeze = ts.isCallExpression(node) && lastNameOf(node.expression) === 'freeze' && isAccess(node.expression);
  return isFreeze && lastNameOf(node.expression.expression) === 'Object' ? node.arguments[0] : undefined;
}

function objectLiteralIn(expression: ts.Expression): boolean {
  const inner = unwrap(expression);
  return ts.isObjectLiteralExpression(unwrap(frozenArgument(inner) ?? inner));
}

/** Whether an object or array literal is under `as const` or given to `Object.freeze`. */
export function isImmutableLiteral(literal: ts.Node): boolean {
  let isOutermost = true;
  for (let node = literal.parent; ; node = node.parent) {
    if (isConstCast(node) || (isOutermost && frozenArgument(node))) return true;
    if (isWrapper(node)) continue;
    if (!ts.isPropertyAssignment(node) && !ts.isObjectLiteralExpression(node) && !ts.isArrayLiteralExpression(node))
      return false;
    // `as const` reaches all the way down, and `Object.freeze` does not.
    isOutermost = false;
  }
}

/** Every use of a variable or parameter in its own file, in source order. */
export const usesOf = perProject((project, declaration: ts.NamedDeclaration): readonly ts.Identifier[] => {
  const { name } = declaration;
  if (!name || !ts.isIdentifier(name)) return [];
  const symbol = symbolOfIdentifier(project, name);
  // A parameter property's name stands for the property, and its uses for the parameter.
  const isTheVariable = (use: ts.Identifier): boolean => {
    const found = symbolOfIdentifier(project, use);
    return found === symbol || found?.valueDeclaration === declaration;
  };
  return identifiersIn(declaration.getSourceFile(), scopeOf(declaration), name.text)
    .filter(isVariableUse)
    .filter(isTheVariable);
}, []);

/** Whether a declaration is the standard library's or Node's. */
export function isPlatformDeclaration({ program }: Project, declaration: ts.Node): boolean {
  const file = declaration.getSourceFile();
  return (
    program.isSourceFileDefaultLibrary(file) ||
    /\/node_modules\/(@types\/node|@types\/web|undici-types)\//.test(file.fileName)
  );
}

/** `Math.min` for that expression, unless the user's code has a `Math` of its own. */
export function globalNameOf(project: Project, expression: ts.Expression): string | undefined {
  const inner = unwrap(expression);
  const root = ts.isPropertyAccessExpression(inner) ? inner.expression : inner;
  if (!ts.isIdentifier(root) || !/^[A-Z]/.test(root.text)) return undefined;
  const declaration = declarationOf(symbolOfIdentifier(project, root));
  if (!declaration || !isPlatformDeclaration(project, declaration)) return undefined;
  return ts.isPropertyAccessExpression(inner) ? `${root.text}.${inner.name.text}` : root.text;
}
