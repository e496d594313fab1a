/* Tells whether a function changes anything that it did not make. */
import ts from 'typescript';
import { mayBeFunction } from '../../../checks/results/idle-callbacks.js';
import { perProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { chosenSignatureOf } from '../../../symbols/callees.js';
import { globalNameOf, providerOf } from '../../../symbols/origins.js';
import { methodDoes } from '../../../syntax/collection-methods.js';
import { bodyOf, initializerOf, isStatic } from '../../../syntax/declarations.js';
import { isAccess, lastNameOf } from '../../../syntax/names.js';
import { isWritten } from '../../../syntax/references.js';
import { droppedAt } from '../../../syntax/value-paths.js';
import { someNode } from '../../../syntax/walk.js';
import { unwrap } from '../../../syntax/wrappers.js';
import { classMadeBy, isReceiver, localSourceOf, localVariable, makerOf, methodCalledBy } from './makers.js';

const { SyntaxKind } = ts;

/** How far a change reaches: to what the function made itself, to its `this`, or to anything else. */
const LOCAL = 0;
const RECEIVER = 1;
const OUTSIDE = 2;

function isTarget(node: ts.Node): node is ts.Expression {
  return (ts.isIdentifier(node) || isAccess(node)) && isWritten(node);
}

/** What a chain of accesses starts from. */
function holderAt(expression: ts.Expression): ts.Expression {
  let root = unwrap(expression);
  while (isAccess(root)) root = unwrap(root.expression);
  return root;
}

/** Whose the object is that an expression gives, also after `const items = this.items`. */
function reachOfObject(project: Project, object: ts.Expression): number {
  const root = holderAt(object);
  const maker = makerOf(project, holderAt(localSourceOf(project, root) ?? root));
  if (!maker) return OUTSIDE;
  return isReceiver(maker) ? RECEIVER : LOCAL;
}

function reachOfWrite(project: Project, fn: ts.Node, target: ts.Expression): number {
  const node = unwrap(target);
  if (isAccess(node)) return reachOfObject(project, node.expression);
  return localVariable(project, fn, node) ? LOCAL : OUTSIDE;
}

function reachOfConstruction(project: Project, call: ts.NewExpression | ts.CallExpression): number {
  const made = ts.isNewExpression(call) ? classMadeBy(project, call) : undefined;
  if (made && providerOf(project, made) === 'language')
    return lastNameOf(call.expression) === 'Promise' ? OUTSIDE : LOCAL;
  const own = made && ts.isClassLike(made) ? made : undefined;
  const constructor =
    own?.members.find(member => ts.isConstructorDeclaration(member) && member.body) ??
    chosenSignatureOf(project, call)?.declaration;
  const isImplicit = !constructor && (own !== undefined || !ts.isNewExpression(call));
  return isImplicit || (constructor && reachOf(project, constructor) < OUTSIDE) ? LOCAL : OUTSIDE;
}

/** A function that is passed by name could do anything. */
function isUnseenCallback(project: Project, argument: ts.Expression): boolean {
  const wanted = ts.isFunctionLike(argument) ? undefined : project.checker.getContextualType(argument);
  return (wanted?.getNonNullableType().getCallSignatures().length ?? 0) > 0 && mayBeFunction(project, argument);
}

function reachOfCall(project: Project, call: ts.CallExpression): number {
  const callee = unwrap(call.expression);
  if (callee.kind === SyntaxKind.SuperKeyword) return reachOfConstruction(project, call);
  const onReceiver = (): number => (isAccess(callee) ? reachOfObject(project, callee.expression) : OUTSIDE);
  const method = methodCalledBy(project, call);
  if (method) {
    const reach = reachOf(project, method);
    return reach === RECEIVER ? onReceiver() : reach;
  }
  const declaration = chosenSignatureOf(project, call)?.declaration;
  const name = lastNameOf(callee) ?? '';
  const [first] = call.arguments;
  if (
    !declaration ||
    providerOf(project, declaration) !== 'language' ||
    /^(?:call|apply|then|catch|finally|next|exec)$/.test(name)
  )
    return OUTSIDE;
  if (/^(?:Object\.(?:assign|define|set|freeze|seal)|Reflect\.|Atomics\.)/.test(globalNameOf(project, callee) ?? ''))
    return first ? reachOfObject(project, first) : LOCAL;
  if (call.arguments.some(argument => isUnseenCallback(project, argument))) return OUTSIDE;
  return methodDoes(name, 'mutates') || name.startsWith('set') ? onReceiver() : LOCAL;
}

/** Drawing the next id is no effect that anyone makes an object for. */
function isCounter(fn: ts.Node, { parent }: ts.Node): boolean {
  return (
    ts.isConstructorDeclaration(fn) &&
    (ts.isPostfixUnaryExpression(parent) || ts.isPrefixUnaryExpression(parent)) &&
    !droppedAt(parent)
  );
}

const reachOf: (project: Project, fn: ts.Node) => number = perProject((project, fn: ts.Node) => {
  const body = bodyOf(fn);
  let reach = body ? LOCAL : OUTSIDE;
  const fields = ts.isConstructorDeclaration(fn)
    ? fn.parent.members.flatMap(member => (isStatic(member) ? [] : (initializerOf(member) ?? [])))
    : [];
  const goesOutside = (node: ts.Node): boolean => {
    if (isTarget(node) && !isCounter(fn, node)) reach = Math.max(reach, reachOfWrite(project, fn, node));
    if (ts.isCallExpression(node)) reach = Math.max(reach, reachOfCall(project, node));
    if (ts.isNewExpression(node)) reach = Math.max(reach, reachOfConstruction(project, node));
    return (
      reach === OUTSIDE ||
      ts.isAwaitExpression(node) ||
      ts.isYieldExpression(node) ||
      ts.isTaggedTemplateExpression(node)
    );
  };
  const parts = [...(body ? [body] : []), ...fields.filter(field => !ts.isFunctionLike(field))];
  return parts.some(part => someNode(part, goesOutside, node => !ts.isThrowStatement(node))) ? OUTSIDE : reach;
}, OUTSIDE);

/** Whether a function certainly changes nothing but what it makes. */
export function changesNothing(project: Project, fn: ts.Node): boolean {
  return reachOf(project, fn) === LOCAL;
}

/** The first write to its `this` or beyond, or call made for its effect, that a function has. Logging is neither. */
export function effectIn(
  project: Project,
  fn: ts.Node,
  counts: (node: ts.Node) => boolean = () => true,
): ts.Node | undefined {
  let found: ts.Node | undefined;
  const isBeyond = (expression: ts.Expression): boolean => {
    const root = holderAt(expression);
    const variable = localVariable(project, fn, root);
    return !variable || (ts.isParameter(variable) && root !== unwrap(expression));
  };
  const isEffect = (node: ts.Node): boolean => {
    const isCommand =
      ts.isCallExpression(node) &&
      droppedAt(node) &&
      !/console|log|warn|error|assert|debug|deprecat/i.test(node.expression.getText());
    const target = isCommand ? node.expression : isTarget(node) && node;
    if (target && isBeyond(target) && counts(node)) found = node;
    return found !== undefined;
  };
  const body = bodyOf(fn);
  return body && someNode(body, isEffect, node => !ts.isFunctionLike(node)) ? found : undefined;
}
