import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isConstBinding } from '../syntax/declarations.js';
import { frozenArgument } from '../syntax/literals.js';
import { isConstCast, isWrapper } from '../syntax/wrappers.js';
import { staticSymbolOf } from './names.js';
import { globalNameOf } from './origins.js';

/** A native enum, or a `const` bound to an `as const` or frozen object literal with no getter. */
export interface EnumObject {
  readonly declaration: ts.EnumDeclaration | ts.VariableDeclaration;
  /** Every declaration that adds to the object at run time, merged namespaces included. */
  readonly parts: readonly ts.Declaration[];
  readonly literal?: ts.ObjectLiteralExpression;
  readonly isFrozen: boolean;
}

/** The enum that an expression names, also through `const Alias = Color`. */
export function enumNamedBy(project: Project, expression: ts.Expression): EnumObject | undefined {
  const seen = new Set<ts.Symbol>();
  for (let symbol = staticSymbolOf(project, expression); symbol && !seen.has(symbol);) {
    seen.add(symbol);
    const found = enumDeclaredAs(project, symbol);
    const initializer = constBindingOf(symbol)?.initializer;
    if (found || !initializer) return found;
    symbol = staticSymbolOf(project, initializer);
  }
  return undefined;
}

const enumDeclaredAs = oncePerProject((project, symbol: ts.Symbol): EnumObject | undefined => {
  const parts = runtimeDeclarations(symbol);
  const native = parts.find(ts.isEnumDeclaration);
  if (native && symbol.flags & ts.SymbolFlags.RegularEnum) return { declaration: native, parts, isFrozen: false };
  const declaration = constBindingOf(symbol);
  const constant = declaration?.initializer && constantLiteral(project, declaration.initializer);
  return constant && { declaration, parts, ...constant };
});

function constBindingOf({ valueDeclaration: declaration }: ts.Symbol): ts.VariableDeclaration | undefined {
  return declaration && ts.isVariableDeclaration(declaration) && isConstBinding(declaration) ? declaration : undefined;
}

function constantLiteral(
  project: Project,
  initializer: ts.Expression,
): Pick<EnumObject, 'literal' | 'isFrozen'> | undefined {
  let node = initializer;
  let isConst = false;
  let isFrozen = false;
  for (;;) {
    const frozen = frozenBy(project, node);
    isConst ||= isConstCast(node);
    if (isWrapper(node)) node = node.expression;
    else if (frozen) [node, isFrozen] = [frozen, true];
    else break;
  }
  if (!(isConst || isFrozen) || !ts.isObjectLiteralExpression(node)) return undefined;
  return node.properties.some(ts.isGetAccessor) ? undefined : { literal: node, isFrozen };
}

/** What a call of the platform's `Object.freeze` is given. */
export function frozenBy(project: Project, node: ts.Expression): ts.Expression | undefined {
  const frozen = frozenArgument(node);
  return frozen && globalNameOf(project, (node as ts.CallExpression).expression) === 'Object.freeze'
    ? frozen
    : undefined;
}

/** The declarations of a symbol that are more than types. */
export function runtimeDeclarations(symbol: ts.Symbol): ts.Declaration[] {
  return (symbol.declarations ?? []).filter(declaration => !isErased(declaration));
}

function isErased(node: ts.Node): boolean {
  if (ts.isModuleDeclaration(node)) return !node.body || isErased(node.body);
  if (ts.isModuleBlock(node)) return node.statements.every(isErased);
  return (
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isJSDocTypedefTag(node) ||
    isJsEnumTag(node)
  );
}

/** TypeScript lists an `@enum` tag, or the name that it stands on, among the declarations. */
function isJsEnumTag(node: ts.Node): boolean {
  return ts.isJSDocEnumTag(node) || ts.isIdentifier(node);
}
