import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { usesOf } from '../../symbols/references.js';
import { initializerOf, isAssignment, isStatic } from '../../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf, nameOf, type Access } from '../../syntax/names.js';
import { dottedNameOf, isWritten } from '../../syntax/references.js';
import { isCondition, isUnderTypeof } from '../../syntax/truth-tests.js';
import { droppedAt } from '../../syntax/value-paths.js';
import { contains } from '../../syntax/walk.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { isComparison } from '../../values/guards/comparisons.js';
import type { Override } from './overrides.js';

/* The ways in which an override can run the member that it overrides. */

const FORWARDERS = /^(call|apply|bind)$/;

/** `this`, or a variable that was set to it. */
export function isThis(project: Project, expression: ts.Expression | undefined): boolean {
  const node = expression && unwrap(expression);
  const variable = node && ts.isIdentifier(node) ? declarationOf(symbolOf(project, node)) : undefined;
  const value = variable ? initializerOf(variable) : node;
  return value !== undefined && unwrap(value).kind === ts.SyntaxKind.ThisKeyword;
}

/** Whether an access may name the overridden member. A key that is only known at run time may. */
function mayHaveKey({ checker }: Project, { member, name }: Override, access: Access): boolean {
  const written = lastNameOf(access);
  if (written !== undefined && nameOf(member) !== undefined) return written === nameOf(member);
  const own = ts.isComputedPropertyName(name) ? checker.getTypeAtLocation(name.expression) : undefined;
  const key = ts.isElementAccessExpression(access) ? checker.getTypeAtLocation(access.argumentExpression) : undefined;
  const found = key?.isStringLiteral() ? key.value : written;
  if (found !== undefined) return found === (own?.isStringLiteral() ? own.value : nameOf(member));
  return !key || !(key.flags & ts.TypeFlags.UniqueESSymbol) || key === own;
}

/** `this._super` means another method in each member of an extension. */
function isOwnSuper(project: Project, { extension, member }: Override, node: ts.Node): boolean {
  if (!extension || !contains(member, node)) return false;
  if (ts.isBindingElement(node)) return keyOfBinding(node) === '_super';
  return isAccess(node) && lastNameOf(node) === '_super' && isThis(project, node.expression);
}

/** `super.m` or `this._super`, whatever is done with it. */
export function mentionsBase(project: Project, override: Override, node: ts.Node): boolean {
  const isOnSuper = isAccess(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;
  return isOnSuper ? mayHaveKey(project, override, node) : isOwnSuper(project, override, node);
}

/** Whether a function is called here, or handed to code that may call it. */
function mayRun(project: Project, reference: ts.Node): boolean {
  const node = withWrappers(reference);
  const { parent } = node;
  if (isAccess(parent)) return FORWARDERS.test(lastNameOf(parent) ?? '');
  if (ts.isVariableDeclaration(parent))
    return usesOf(project, parent).some(use => use.pos >= parent.end && mayRun(project, use));
  const isFallback = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.BarBarToken;
  if (isFallback) return mayRun(project, parent);
  return !(
    droppedAt(node) ??
    (ts.isVoidExpression(parent) || isUnderTypeof(node) || isComparison(parent) || isCondition(node))
  );
}

function usesSuper(project: Project, { member }: Override, access: Access): boolean {
  if (ts.isSetAccessor(member)) return isWritten(access);
  if (!ts.isGetAccessor(member)) return mayRun(project, access);
  const node = withWrappers(access);
  const { parent } = node;
  return !(isAssignment(parent) && parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken);
}

/** The function that a call runs on `this`: `f` in `f.call(this)` and in `Reflect.apply(f, this, …)`. */
function appliedToThis(
  project: Project,
  { expression, arguments: args }: ts.CallExpression,
): ts.Expression | undefined {
  const callee = unwrap(expression);
  if (!isAccess(callee) || !FORWARDERS.test(lastNameOf(callee) ?? '')) return undefined;
  const [fn, receiver] = lastNameOf(callee.expression) === 'Reflect' ? args : [callee.expression, args[0]];
  return isThis(project, receiver) ? fn : undefined;
}

/** Whether an expression is the overridden method of a class above, as `Base.prototype.m` is. */
function isBaseMethod(project: Project, override: Override, fn: ts.Expression): boolean {
  const signatures = project.checker.getNonNullableType(project.checker.getTypeAtLocation(fn)).getCallSignatures();
  const inner = unwrap(fn);
  // What `extend` returns is loosely typed, so there the name decides.
  if (signatures.length === 0 || (override.extension && isAccess(inner)))
    return isAccess(inner) && mayHaveKey(project, override, inner);
  const declarations = [...signatures.map(({ declaration }) => declaration), declarationOf(symbolOf(project, fn))];
  return override.ancestors.some(base => declarations.some(found => found === base));
}

/** `Reflect.get(Base.prototype, 'x', this)`, the way to reach an accessor where `super` is not allowed. */
function reflectsBase({ member }: Override, { expression, arguments: [, key] }: ts.CallExpression): boolean {
  const verb = ts.isSetAccessor(member) ? 'set' : 'get';
  const isKey = key !== undefined && ts.isStringLiteralLike(key) && key.text === nameOf(member);
  return isKey && ts.isAccessor(member) && dottedNameOf(expression) === `Reflect.${verb}`;
}

/** Whether this very node runs the overridden member. */
export function runsBase(project: Project, override: Override, node: ts.Node): boolean {
  if (mentionsBase(project, override, node)) return !isAccess(node) || usesSuper(project, override, node);
  if (!ts.isCallExpression(node)) return false;
  const isByName = isStatic(override.member) && lastNameOf(node.expression) === nameOf(override.member);
  const fn = isByName ? node.expression : appliedToThis(project, node);
  return fn ? isBaseMethod(project, override, fn) : reflectsBase(override, node);
}
