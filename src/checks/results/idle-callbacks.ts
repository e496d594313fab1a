import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { globalNameOf, providerOf } from '../../symbols/origins.js';
import { isCall, type Call } from '../../syntax/calls.js';
import { isAssignment } from '../../syntax/declarations.js';
import { isAccess, lastNameOf, type Access } from '../../syntax/names.js';
import { someNode } from '../../syntax/walk.js';
import { unwrap } from '../../syntax/wrappers.js';

/* Whether a callback does nothing but return a value, so that the call which runs it has no other purpose. */

const { SyntaxKind } = ts;

const ACTS = new Set([
  SyntaxKind.AwaitExpression,
  SyntaxKind.YieldExpression,
  SyntaxKind.DeleteExpression,
  SyntaxKind.ThrowStatement,
  SyntaxKind.PostfixUnaryExpression,
  SyntaxKind.DebuggerStatement,
]);

/** What untyped code reads to force layout. */
const LAYOUT = /^(offset|client|scroll)(Width|Height|Top|Left)$/;

const CONVERSION = /^(Boolean|Number|String|(Number\.)?parse(Int|Float))$/;

function acts(node: ts.Node): boolean {
  if (!ts.isPrefixUnaryExpression(node)) return ACTS.has(node.kind) || isAssignment(node);
  return node.operator === SyntaxKind.PlusPlusToken || node.operator === SyntaxKind.MinusMinusToken;
}

/** A DOM property may be read to force layout, and `map` may read a getter just to run it. */
function isReadForEffect(project: Project, access: Access, callback: ts.Node): boolean {
  const declaration = declarationOf(symbolOf(project, access));
  if (!declaration) return LAYOUT.test(lastNameOf(access) ?? '');
  if (ts.isFunctionLike(declaration) && !ts.isAccessor(declaration)) return false;
  const isMapped = ts.isCallExpression(callback.parent) && lastNameOf(callback.parent.expression) === 'map';
  return providerOf(project, declaration) === 'host' || (ts.isAccessor(declaration) && isMapped);
}

/** In untyped code, `replace(pattern, x)` may be the overload that runs a callback. */
export function mayBeFunction({ checker }: Project, argument: ts.Expression): boolean {
  return unionConstituents(checker.getTypeAtLocation(argument)).some(
    type => type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Instantiable) || type.getCallSignatures().length > 0,
  );
}

/** Whether an argument is no function, or one that can be seen to do nothing but give a value. */
export function isIdleCallback(
  project: Project,
  argument: ts.Expression,
  isIdleCall: (call: Call) => boolean,
): boolean {
  const callback = unwrap(argument);
  if (!ts.isArrowFunction(callback) && !ts.isFunctionExpression(callback)) {
    if (ts.isObjectLiteralExpression(callback) || ts.isArrayLiteralExpression(callback)) return true;
    if (CONVERSION.test(globalNameOf(project, callback) ?? '')) return true;
    // `Function` has no call signature.
    return (
      !(project.checker.getTypeAtLocation(callback).flags & ts.TypeFlags.Object) && !mayBeFunction(project, callback)
    );
  }
  const mayAct = (node: ts.Node): boolean =>
    isCall(node) ? !isIdleCall(node) : isAccess(node) && isReadForEffect(project, node, callback);
  return !someNode(callback, acts) && !someNode(callback, mayAct);
}
