// The part of the proof that asks whether a function may run apart from its module, as text or in another realm.
import ts from 'typescript';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { aliasesOf, isCallable, usesOfCallable, usesOfHolder, type Callable } from '../../symbols/function-uses.js';
import { localSymbolOf, symbolOf } from '../../symbols/names.js';
import { isPlatformSymbol } from '../../symbols/origins.js';
import { callsReturning, elementHolders, takersOf } from '../../symbols/takers.js';
import { calledBy, callOf, methodCalledOn } from '../../syntax/calls.js';
import { methodDoes } from '../../syntax/collection-methods.js';
import { bodyOf, holderOf, isAmbient, isAssignment } from '../../syntax/declarations.js';
import { holdsNoCode } from '../../syntax/file-nodes.js';
import { closureOf } from '../../syntax/lists.js';
import { isAccess, lastNameOf, nameOf } from '../../syntax/names.js';
import { isVariableUse, rootOf } from '../../syntax/references.js';
import { directivesOf, importOf } from '../../syntax/statements.js';
import { outermostValueOf } from '../../syntax/value-paths.js';
import { isInCompilerMacro } from '../../syntax/vue.js';
import { contains, someNode } from '../../syntax/walk.js';
import type { Change } from './change.js';

/** Functions that make text of a function, or have a browser, a worker or a build step run it apart from its module. */
const SENDERS = new RegExp(
  `^(?:${[
    'String|Blob|toString|serialize\\w*|uneval',
    'evaluate(?:All|Handle|OnNewDocument)?|\\$\\$?eval|waitForFunction|addInitScript|execute(?:Async)?Script',
    'useWorker|useWebWorkerFn|workerize|greenlet',
    'runOnUI|useAnimated\\w+|useDerivedValue|useFrameCallback|\\w*\\$',
  ].join('|')})$`,
);

/** Directives that leave the code where it is. */
const HARMLESS = /^use (?:strict|client|memo|no memo)$/;

/** At the top of a file, these too leave the module in one piece. */
const HARMLESS_IN_FILE = /^use (?:strict|client|server|cache|memo|no memo)$/;

/** Whether the changed code may run where the new name does not exist. */
export function mayRunElsewhere(project: Project, { at, binding, cache }: Change): boolean {
  const file = at.getSourceFile();
  const home = cache?.ready ?? binding;
  if (!directivesOf(file).every(directive => HARMLESS_IN_FILE.test(directive))) return true;
  if (isInCompilerMacro(at) && (cache || !importOf(binding))) return true;
  const holdsName = (node: ts.Node): boolean =>
    node === file || (home.getSourceFile() === file && contains(node, home));
  for (let node = at.parent; !holdsName(node); node = node.parent) {
    if (ts.isWithStatement(node)) return true;
    if (isCallable(node) && mayLeaveModule(project, node)) return true;
  }
  return false;
}

const mayLeaveModule = oncePerProject((project, callable: Callable): boolean => {
  const body = bodyOf(callable);
  if (body && ts.isBlock(body) && !directivesOf(body).every(directive => HARMLESS.test(directive))) return true;
  const { parent } = callable;
  const own = ts.isAccessor(callable) ? [] : usesOfCallable(project, callable, isHandled);
  const start = ts.isObjectLiteralExpression(parent) ? [...own, outermostValueOf(parent)] : own;
  const values = closureOf(start, value => onwardFrom(project, value));
  if (values.some(value => becomesText(value) || isSent(value))) return true;
  // One that needs its module today is known to run beside it.
  return values.some(value => goesOutOfSight(project, value)) && !usesSurroundings(project, callable);
});

/** A call tells nothing about where else a function goes. */
function isHandled(use: ts.Node): boolean {
  return !callOf(use);
}

function callTaking(value: ts.Node): ts.CallExpression | ts.NewExpression | undefined {
  const { parent } = value;
  return ts.isCallOrNewExpression(parent) && parent.expression !== value ? parent : undefined;
}

/** The expressions that give the function next, or an object or array that holds it. */
function onwardFrom(project: Project, value: ts.Node): ts.Node[] {
  const { parent } = value;
  const holders = [
    ...(callTaking(value) ? takersOf(project, value) : []),
    ...elementHolders(project, value),
    ...variablesStoring(project, value),
  ];
  const container = ts.isObjectLiteralElementLike(parent) ? parent.parent : parent;
  const isHeld = ts.isObjectLiteralExpression(container) || ts.isArrayLiteralExpression(container);
  return [
    ...aliasesOf(project, value, isHandled),
    ...holders.flatMap(holder => usesOfHolder(project, holder, isHandled)),
    ...[...callsReturning(project, value), ...(isHeld ? [container] : [])].map(outermostValueOf),
  ];
}

/** `job` in `job.task = value`. */
function variablesStoring(project: Project, value: ts.Node): ts.Node[] {
  const { parent } = value;
  const root =
    isAssignment(parent) && parent.right === value && isAccess(parent.left) ? rootOf(parent.left) : undefined;
  const variable = root && symbolOf(project, root)?.valueDeclaration;
  return variable && ts.hasOnlyExpressionInitializer(variable) && !isAmbient(variable) ? [variable] : [];
}

function becomesText(value: ts.Node): boolean {
  const { parent } = value;
  if (ts.isTemplateSpan(parent)) {
    const user = parent.parent.parent;
    return !ts.isTaggedTemplateExpression(user) || lastNameOf(user.tag) === 'raw';
  }
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return kind === ts.SyntaxKind.PlusToken || kind === ts.SyntaxKind.PlusEqualsToken;
  }
  const { name, call } = methodCalledOn(value) ?? {};
  const callback = call?.arguments[0];
  return name === 'map' && callback ? lastNameOf(callback) === 'String' : methodDoes(name, 'prints');
}

function isSent(value: ts.Node): boolean {
  const call = callTaking(value);
  return call !== undefined && SENDERS.test(lastNameOf(calledBy(call)) ?? '');
}

/** Whether a value is given to a function that is neither the platform's nor one whose parameter was followed. */
function goesOutOfSight(project: Project, value: ts.Node): boolean {
  const call = callTaking(value);
  if (!call) return ts.isTemplateSpan(value.parent) || ts.isSpreadElement(value.parent);
  if (isPlatformSymbol(project, symbolOf(project, call.expression))) return false;
  return !takersOf(project, value).some(parameter => nameOf(parameter) !== undefined);
}

/** Whether a function reads a variable from outside itself. Compilers write the members of an enum in place. */
function usesSurroundings(project: Project, callable: Callable): boolean {
  const isOutside = (declaration: ts.Node): boolean =>
    declaration.getSourceFile() === callable.getSourceFile() &&
    !contains(callable, declaration) &&
    declaration !== holderOf(callable) &&
    !isAmbient(declaration);
  const isInlined = (name: ts.Identifier): boolean =>
    isAccess(name.parent) && ((symbolOf(project, name)?.flags ?? 0) & ts.SymbolFlags.Enum) !== 0;
  const readsOutside = (node: ts.Node): boolean => {
    if (ts.isJsxOpeningLikeElement(node)) return true;
    if (node.kind === ts.SyntaxKind.ThisKeyword) {
      const owner = ts.findAncestor(
        node,
        outer => ts.isClassLike(outer) || (ts.isFunctionLike(outer) && !ts.isArrowFunction(outer)),
      );
      return !owner || !contains(callable, owner);
    }
    if (!ts.isIdentifier(node) || !isVariableUse(node) || isInlined(node)) return false;
    return localSymbolOf(project, node)?.declarations?.some(isOutside) ?? false;
  };
  return someNode(callable, readsOutside, node => !holdsNoCode(node));
}
