import ts from 'typescript';
import { bodyOf, initializerOf, isCommonJsExport, isConstBinding } from '../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf } from '../syntax/names.js';
import { unwrap } from '../syntax/wrappers.js';

/** The symbol that a name has in its own file: an import is not followed. */
export function localSymbolOf(program: ts.Program, name: ts.Identifier): ts.Symbol | undefined {
  const checker = program.getTypeChecker();
  const { parent } = name;
  return ts.isShorthandPropertyAssignment(parent) && parent.name === name
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(name);
}

/** What a name or a member access refers to, through imports and re-exports. */
export function targetOf(program: ts.Program, expression: ts.Expression): ts.Symbol | undefined {
  const node = unwrap(expression);
  if (ts.isIdentifier(node)) return followImports(program, localSymbolOf(program, node));
  if (!isAccess(node) || lastNameOf(node) === undefined) return undefined;
  const name = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  return followImports(program, program.getTypeChecker().getSymbolAtLocation(name));
}

function followImports(program: ts.Program, start: ts.Symbol | undefined): ts.Symbol | undefined {
  const checker = program.getTypeChecker();
  const seen = new Set<ts.Symbol>();
  let symbol = start;
  while (symbol && !seen.has(symbol)) {
    seen.add(symbol);
    const declaration = symbol.valueDeclaration;
    if (symbol.flags & ts.SymbolFlags.Alias && !(symbol.flags & ts.SymbolFlags.Value)) {
      symbol = checker.getAliasedSymbol(symbol);
    } else if (declaration && isCommonJsExport(declaration)) {
      symbol = checker.getShorthandAssignmentValueSymbol(declaration);
    } else if (declaration && ts.isBindingElement(declaration)) {
      symbol = destructuredExport(program, declaration) ?? symbol;
    }
  }
  return symbol;
}

/** The export that `const { Color } = namespace` reads. */
function destructuredExport(program: ts.Program, element: ts.BindingElement): ts.Symbol | undefined {
  const holder = element.parent.parent;
  const key = keyOfBinding(element);
  if (key === undefined || !ts.isVariableDeclaration(holder) || !isConstBinding(holder)) return undefined;
  if (!holder.initializer || !ts.isIdentifier(holder.initializer)) return undefined;
  const checker = program.getTypeChecker();
  const local = localSymbolOf(program, holder.initializer);
  const owner = local && local.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(local) : local;
  return owner && owner.flags & ts.SymbolFlags.Module ? checker.tryGetMemberInModuleExports(key, owner) : undefined;
}

/** `a` for `a`, `a.b.c` and `a['b']`. */
export function rootOf(expression: ts.Expression): ts.Identifier | undefined {
  let node = unwrap(expression);
  while (isAccess(node) && lastNameOf(node) !== undefined) node = unwrap(node.expression);
  return ts.isIdentifier(node) ? node : undefined;
}

/** Like `targetOf`, but only through modules and namespaces, so that no object's type has to be inferred. */
export function bindingOf(program: ts.Program, expression: ts.Expression): ts.Symbol | undefined {
  const root = rootOf(expression);
  if (!root) return undefined;
  if (root !== unwrap(expression)) {
    const owner = targetOf(program, root);
    const isModule = owner && (owner.flags & ts.SymbolFlags.Module || owner.name === 'export=');
    if (!isModule) return undefined;
  }
  return targetOf(program, expression);
}

/** Whether the language or the platform declares this function, object or method. */
export function isBuiltIn(program: ts.Program, expression: ts.Expression): boolean {
  return (targetOf(program, expression)?.declarations ?? []).some(declaration => {
    const file = declaration.getSourceFile();
    return program.isSourceFileDefaultLibrary(file) || file.fileName.includes('/@types/node/');
  });
}

/** `Object.keys` or `Set` for an expression that spells this global, unless the file gives the name to something else. */
export function builtInName(program: ts.Program, expression: ts.Expression): string | undefined {
  const node = unwrap(expression);
  const root = rootOf(node);
  if (!root) return undefined;
  const owner = isAccess(node) ? lastNameOf(node.expression) : undefined;
  const isGlobal = root.text === 'globalThis' || isBuiltIn(program, root);
  if (!isGlobal) return undefined;
  return owner === undefined || owner === 'globalThis' ? lastNameOf(node) : `${owner}.${lastNameOf(node) ?? ''}`;
}

export type Implementation = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

/** The function that an expression is, or that its declaration gives it. */
export function implementationOf(program: ts.Program, expression: ts.Expression): Implementation | undefined {
  const candidates = [unwrap(expression), ...(targetOf(program, expression)?.declarations ?? [])].map(node => {
    const initializer = ts.isParameter(node) || ts.isBindingElement(node) ? undefined : initializerOf(node);
    return initializer ? unwrap(initializer) : node;
  });
  const found = candidates.filter(node => bodyOf(node) !== undefined && !ts.isAccessor(node));
  return found.length === 1 ? (found[0] as Implementation) : undefined;
}
