import ts from 'typescript';
import { oncePerProject, perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { initializerOf, isConstBinding } from '../syntax/declarations.js';
import { frozenArgument, isImmutableLiteral, objectLiteralIn } from '../syntax/literals.js';
import { withWrappers } from '../syntax/wrappers.js';
import { declarationOf, staticSymbolOf } from './names.js';
import { globalNameOf } from './origins.js';
import { isReassigned } from './references.js';

/*
 * Decides what is an enum: a native one, or an object literal that a name always stands for. `constants/enumerations.ts`
 * adds its members for the checks, and `enumNamedBy` asks for more on behalf of the fixes.
 */

export interface EnumDefinition {
  /** The symbol that declares the enum, past any `const Alias = Color`. */
  readonly symbol: ts.Symbol;
  readonly node: ts.EnumDeclaration | ts.ObjectLiteralExpression;
  /** A `fixed` literal is frozen or `as const`. A `plain` one is an enum by convention at most. */
  readonly form: 'native' | 'fixed' | 'plain';
  /** False if the way to it leads through a property or a `let`. */
  readonly isBoundByConst: boolean;
}

/** The object literal that a declaration starts as, frozen or not. */
export function literalIn(declaration: ts.Node): ts.ObjectLiteralExpression | undefined {
  if (ts.isParameter(declaration) || ts.isBindingElement(declaration)) return undefined;
  const initializer = initializerOf(declaration);
  return initializer && objectLiteralIn(initializer);
}

export function formOfLiteral(literal: ts.ObjectLiteralExpression): EnumDefinition['form'] {
  return isImmutableLiteral(literal) ? 'fixed' : 'plain';
}

function definitionBehind(project: Project, symbol: ts.Symbol | undefined): EnumDefinition | undefined {
  const declaration = declarationOf(symbol);
  if (!symbol || !declaration || ts.isParameter(declaration) || ts.isBindingElement(declaration)) return undefined;
  const native = symbol.declarations?.find(ts.isEnumDeclaration);
  if (native) return { symbol, node: native, form: 'native', isBoundByConst: true };

  const literal = literalIn(declaration);
  const initializer = initializerOf(declaration);
  const found = literal
    ? { symbol, node: literal, form: formOfLiteral(literal), isBoundByConst: true }
    : initializer && enumDefinitionOf(project, staticSymbolOf(project, initializer));
  const isVariable = ts.isVariableDeclaration(declaration);
  if (!found || (isVariable && isReassigned(project, declaration))) return undefined;
  return isVariable && isConstBinding(declaration) ? found : { ...found, isBoundByConst: false };
}

/** The enum that a symbol stands for, also through `const Alias = Color`. */
export const enumDefinitionOf: (project: Project, symbol: ts.Symbol | undefined) => EnumDefinition | undefined =
  perProject(definitionBehind, undefined);

/** An enum that a fix can rely on: it exists at run time, is bound by `const`, is not plain and has no getter. */
export interface EnumObject {
  readonly declaration: ts.EnumDeclaration | ts.VariableDeclaration;
  /** Every declaration that adds to the object at run time, merged namespaces included. */
  readonly parts: readonly ts.Declaration[];
  readonly literal?: ts.ObjectLiteralExpression;
  readonly isFrozen: boolean;
}

/** The enum object that an expression names. */
export function enumNamedBy(project: Project, expression: ts.Expression): EnumObject | undefined {
  const definition = enumDefinitionOf(project, staticSymbolOf(project, expression));
  return definition?.isBoundByConst ? enumDeclaredAs(project, definition.symbol) : undefined;
}

const enumDeclaredAs = oncePerProject((project, symbol: ts.Symbol): EnumObject | undefined => {
  const definition = enumDefinitionOf(project, symbol);
  if (!definition || definition.form === 'plain' || symbol.flags & ts.SymbolFlags.ConstEnum) return undefined;
  const { node } = definition;
  const parts = runtimeDeclarations(symbol);
  if (ts.isEnumDeclaration(node)) return { declaration: node, parts, isFrozen: false };

  const declaration = ts.findAncestor(node, ts.isVariableDeclaration);
  if (!declaration || node.properties.some(ts.isGetAccessor)) return undefined;
  const call = withWrappers(node).parent;
  const isFrozen = ts.isCallExpression(call);
  // The `Object` of `Object.freeze` may be the program's own.
  return isFrozen && !frozenBy(project, call) ? undefined : { declaration, parts, literal: node, isFrozen };
});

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
