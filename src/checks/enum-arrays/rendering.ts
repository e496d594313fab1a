// Recognises the functions that a view library runs on every render: components, hooks and `render` methods.
import ts from 'typescript';
import { packageNameOf } from '../../project/packages.js';
import type { Project } from '../../project/project.js';
import { wrapsComponent, type Callable } from '../../symbols/function-uses.js';
import { supertypesOf } from '../../symbols/inheritance.js';
import { localSymbolOf, symbolOf } from '../../symbols/names.js';
import { usesInProgram } from '../../symbols/references.js';
import { bodyOf, heritageOf, holderOf, initializerOf, isStatic, returnedBy } from '../../syntax/declarations.js';
import { isAccess, lastNameOf, nameOf, textOfName } from '../../syntax/names.js';
import { rootOf } from '../../syntax/references.js';
import { someNode } from '../../syntax/walk.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';

/** The kinds of function that a view library runs on every render. */
export type Rendering = 'component' | 'hook' | 'render';

const HOOK = /^use(?:[A-Z\d]|$)/;
const VIEW_LIBRARY = /^(?:react|preact|lit|lit-element)(?:\/|$)/;
const BASE_CLASS = /^(?:LitElement|(?:Pure)?Component)$/;

export function renderingOf(project: Project, callable: Callable): Rendering | undefined {
  const body = bodyOf(callable);
  const holder = holderOf(callable) ?? callable;
  if (!body) return undefined;
  if (ts.isClassElement(holder))
    return nameOf(holder) === 'render' && !isStatic(holder) && isView(project, holder.parent) ? 'render' : undefined;
  const name = nameOfCallable(project, callable) ?? '';
  if (HOOK.test(name)) return someNode(body, isHookCall, node => !ts.isFunctionLike(node)) ? 'hook' : undefined;
  return /^\p{Lu}/u.test(name) && returnedBy(callable).some(result => givesJsx(project, result))
    ? 'component'
    : undefined;
}

/** A function's own name, or that of what holds it, also as `const Row = memo(() => …)`. */
export function nameOfCallable(project: Project, callable: Callable): string | undefined {
  if (callable.name) return nameOf(callable);
  const argument = withWrappers(callable);
  let value = argument;
  while (ts.isCallExpression(value.parent) && value.parent.arguments[0] === value) value = withWrappers(value.parent);
  const holder = value.parent;
  if (initializerOf(holder) !== value) return undefined;
  // Any function may wrap a component, if what it gives is used as one.
  const isHeld =
    value === argument ||
    wrapsComponent(argument.parent) ||
    (!isHookCall(argument.parent) &&
      usesInProgram(project, holder).some(use => ts.isJsxOpeningLikeElement(use.parent))) ||
    (ts.isCallExpression(argument.parent) && /^with[A-Z]/.test(lastNameOf(argument.parent.expression) ?? ''));
  return isHeld ? nameOf(holder) : undefined;
}

function isHookCall(node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return false;
  const callee = unwrap(node.expression);
  // `React.useState` is a hook, and `app.use` or `vi.useFakeTimers` is not.
  const isFree = !isAccess(callee) || /^\p{Lu}|^react$/u.test(lastNameOf(callee.expression) ?? '');
  return isFree && HOOK.test(lastNameOf(callee) ?? '');
}

function isJsx(node: ts.Node): boolean {
  return ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);
}

function givesJsx(project: Project, result: ts.Expression): boolean {
  const variable = ts.isIdentifier(result) ? symbolOf(project, result)?.valueDeclaration : undefined;
  // An object with an element in it, or a function that makes one, is no element.
  const mayYield = (node: ts.Node): boolean =>
    ts.isFunctionLike(node)
      ? ts.isCallExpression(node.parent) && lastNameOf(node.parent.expression) === 'map'
      : !ts.isObjectLiteralExpression(node) && !ts.isClassLike(node);
  return someNode((variable && initializerOf(variable)) ?? result, isJsx, mayYield);
}

/** Whether a class comes from React's or Lit's. The import shows that even where their types are not installed. */
function isView(project: Project, owner: ts.Node): boolean {
  const isImportedBase = (node: ts.Node): boolean => {
    if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return false;
    const root = BASE_CLASS.test(lastNameOf(node) ?? '') ? rootOf(node) : undefined;
    const source = ts.findAncestor(root && localSymbolOf(project, root)?.declarations?.[0], ts.isImportDeclaration);
    return source !== undefined && VIEW_LIBRARY.test(textOfName(source.moduleSpecifier) ?? '');
  };
  const isBase = (type: ts.Node): boolean =>
    BASE_CLASS.test(nameOf(type) ?? '') &&
    VIEW_LIBRARY.test(packageNameOf(project, type.getSourceFile().fileName) ?? '');
  return supertypesOf(project, owner).some(
    type => isBase(type) || heritageOf(type, ts.SyntaxKind.ExtendsKeyword).some(base => someNode(base, isImportedBase)),
  );
}
