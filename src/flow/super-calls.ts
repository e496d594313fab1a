import ts from 'typescript';
import type { Project } from '../project/project.js';
import { isNever } from '../values/conditions.js';
import { bodyOf, isAssignment, isStatic, signatureIn } from '../syntax/declarations.js';
import { isAccess, lastNameOf, nameOf, type Access } from '../syntax/names.js';
import { isWritten } from '../syntax/references.js';
import { walk } from '../syntax/walk.js';
import { unwrap, withWrappers } from '../syntax/wrappers.js';
import type { Override } from './overrides.js';

function hasKey(access: Access, name: ts.PropertyName): boolean {
  const key = nameOf(name.parent);
  if (key !== undefined) return lastNameOf(access) === key;
  return (
    ts.isComputedPropertyName(name) &&
    ts.isElementAccessExpression(access) &&
    access.argumentExpression.getText() === name.expression.getText()
  );
}

function isThis(node: ts.Expression | undefined): boolean {
  return node !== undefined && unwrap(node).kind === ts.SyntaxKind.ThisKeyword;
}

/** `Base.prototype`, or for a static member `Base`, of a class other than the one that overrides. */
function isOtherPrototype({ member }: Override, object: ts.Expression): boolean {
  const inner = unwrap(object);
  if (ts.isCallExpression(inner)) return lastNameOf(inner.expression) === 'getPrototypeOf';
  const owner = isStatic(member)
    ? inner
    : isAccess(inner) && lastNameOf(inner) === 'prototype'
      ? inner.expression
      : undefined;
  return owner !== undefined && !isThis(owner) && lastNameOf(owner) !== nameOf(member.parent);
}

/** Whether this mention of the overridden member runs it, or hands it to code that will. */
function runsBase(override: Override, access: Access): boolean {
  const { member } = override;
  const node = withWrappers(access);
  const { parent } = node;
  const isForwarded = isAccess(parent) && /^(call|apply|bind)$/.test(lastNameOf(parent) ?? '');
  if (unwrap(access.expression).kind !== ts.SyntaxKind.SuperKeyword) {
    const call = isForwarded ? withWrappers(parent).parent : parent;
    const isOnThis =
      ts.isCallExpression(call) &&
      (isForwarded ? isThis(call.arguments[0]) : call.arguments[0] === node && isThis(call.arguments[1]));
    return (
      (isOnThis || (isStatic(member) && ts.isCallExpression(parent) && parent.expression === node)) &&
      isOtherPrototype(override, access.expression)
    );
  }
  if (ts.isSetAccessor(member)) return isWritten(access);
  if (ts.isGetAccessor(member))
    return !(isAssignment(parent) && parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken);
  return (
    isForwarded ||
    ts.isCallExpression(parent) ||
    ts.isTaggedTemplateExpression(parent) ||
    ts.isVariableDeclaration(parent)
  );
}

/** `Reflect.get(Base.prototype, 'x', this)`, the way to reach an accessor where `super` is not allowed. */
function reflectsBase(override: Override, call: ts.CallExpression): boolean {
  const [target, key] = call.arguments;
  const verb = ts.isSetAccessor(override.member) ? 'set' : 'get';
  const isKey = key !== undefined && ts.isStringLiteralLike(key) && key.text === nameOf(override.member);
  return (
    isKey &&
    call.expression.getText() === `Reflect.${verb}` &&
    target !== undefined &&
    isOtherPrototype(override, target)
  );
}

function siblingBodies({ member }: Override, access: Access): ts.Node[] {
  const owner = member.parent as ts.ClassLikeDeclaration;
  const isOwn = isThis(access.expression) || (isStatic(member) && lastNameOf(access.expression) === nameOf(owner));
  const siblings = isOwn
    ? owner.members.filter(other => nameOf(other) === lastNameOf(access) && isStatic(other) === isStatic(member))
    : [];
  return siblings.flatMap(sibling => {
    const fn = signatureIn(sibling);
    return (fn && bodyOf(fn)) ?? (ts.isPropertyDeclaration(sibling) ? (sibling.initializer ?? []) : []);
  });
}

/** The nodes in a body that run the overridden member, directly or through another method of the class. */
export function superCallsIn(
  override: Override,
  body: ts.Node = override.body,
  visited = new Map<ts.Node, boolean>(),
): ts.Node[] {
  const calls: ts.Node[] = [];
  visited.set(body, false);
  const leadsThere = (other: ts.Node): boolean =>
    visited.get(other) ?? superCallsIn(override, other, visited).length > 0;
  walk(body, node => {
    // Another class, or an object's method, has a `super` and a `this` of its own.
    if (ts.isClassLike(node) || ts.isMethodDeclaration(node) || ts.isAccessor(node)) return false;
    if (ts.isCallExpression(node) && reflectsBase(override, node)) calls.push(node);
    if (
      isAccess(node) &&
      ((hasKey(node, override.name) && runsBase(override, node)) || siblingBodies(override, node).some(leadsThere))
    )
      calls.push(node);
    return true;
  });
  visited.set(body, calls.length > 0);
  return calls;
}

/** The nodes past which a path owes no call: the calls, a test such as `if (super.m)`, and calls that never return. */
export function stopsIn(project: Project, override: Override, calls: readonly ts.Node[]): ts.Node[] {
  const stops = [...calls];
  walk(override.body, node => {
    const isMention =
      isAccess(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword && hasKey(node, override.name);
    const isLast = ts.isExpressionStatement(node.parent) || ts.isReturnStatement(node.parent) || node === override.body;
    if ((isMention && calls.length > 0) || (isLast && ts.isExpression(node) && isNever(project, node)))
      stops.push(node);
    return !ts.isFunctionLike(node);
  });
  return stops;
}
