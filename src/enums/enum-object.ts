import ts from 'typescript';
import { isConstBinding } from '../syntax/declarations.js';
import { lastNameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { isConstCast, isWrapper } from '../syntax/wrappers.js';
import { bindingOf, builtInName } from './symbols.js';

/** A native enum, or a `const` bound to an `as const` or frozen object literal with no getter. */
export interface EnumObject {
  readonly declaration: ts.EnumDeclaration | ts.VariableDeclaration;
  /** Every declaration that adds to the object at run time, merged namespaces included. */
  readonly parts: readonly ts.Declaration[];
  readonly literal?: ts.ObjectLiteralExpression;
  readonly isFrozen: boolean;
}

/** The enum that an expression names, also through `const Alias = Color`. */
export function enumNamedBy(program: ts.Program, expression: ts.Expression): EnumObject | undefined {
  const seen = new Set<ts.Symbol>();
  for (let symbol = bindingOf(program, expression); symbol && !seen.has(symbol);) {
    seen.add(symbol);
    const found = enumDeclaredAs(program)(symbol);
    const initializer = constantOf(symbol)?.initializer;
    if (found || !initializer) return found;
    symbol = bindingOf(program, initializer);
  }
  return undefined;
}

const enumDeclaredAs = perObject((program: ts.Program) =>
  perObject((symbol: ts.Symbol): EnumObject | undefined => {
    const parts = runtimeDeclarations(symbol);
    const native = parts.find(ts.isEnumDeclaration);
    if (native && symbol.flags & ts.SymbolFlags.RegularEnum) return { declaration: native, parts, isFrozen: false };
    const declaration = constantOf(symbol);
    const constant = declaration?.initializer && constantLiteral(program, declaration.initializer);
    return constant && { declaration, parts, ...constant };
  }),
);

function constantOf({ valueDeclaration: declaration }: ts.Symbol): ts.VariableDeclaration | undefined {
  return declaration && ts.isVariableDeclaration(declaration) && isConstBinding(declaration) ? declaration : undefined;
}

function constantLiteral(
  program: ts.Program,
  initializer: ts.Expression,
): Pick<EnumObject, 'literal' | 'isFrozen'> | undefined {
  let [node, isConst, isFrozen] = [initializer, false, false];
  for (;;) {
    isConst ||= isConstCast(node);
    if (isWrapper(node)) node = node.expression;
    else if (ts.isCallExpression(node) && node.arguments[0] && isFreeze(program, node)) {
      [node, isFrozen] = [node.arguments[0], true];
    } else break;
  }
  if (!(isConst || isFrozen) || !ts.isObjectLiteralExpression(node)) return undefined;
  return node.properties.some(ts.isGetAccessor) ? undefined : { literal: node, isFrozen };
}

export function isFreeze(program: ts.Program, { expression }: ts.CallExpression): boolean {
  return lastNameOf(expression) === 'freeze' && builtInName(program, expression) === 'Object.freeze';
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
