import ts from 'typescript';
import { isAccess, lastNameOf, type Access } from './names.js';
import { unwrap, withWrappers } from './wrappers.js';

/* The parts of a call, whichever way it is written. */

const { SyntaxKind } = ts;

export type Call = ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression;

export function isCall(node: ts.Node): node is Call {
  return ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isTaggedTemplateExpression(node);
}

/** `call` for `f.call(…)` and `apply` for `f.apply(…)`, going by the name alone. */
export function forwardingOf(call: Call): 'call' | 'apply' | undefined {
  const name =
    call.kind === SyntaxKind.CallExpression && isAccess(unwrap(call.expression))
      ? lastNameOf(call.expression)
      : undefined;
  return name === 'call' || name === 'apply' ? name : undefined;
}

export function writtenCalleeOf(call: Call): ts.Expression {
  return call.kind === SyntaxKind.TaggedTemplateExpression ? call.tag : call.expression;
}

/** What a call runs, going by the syntax: `f` in `f(…)` and in `f.call(…)`. */
export function calledBy(call: Call): ts.Expression {
  const callee = writtenCalleeOf(call);
  return forwardingOf(call) ? (unwrap(callee) as Access).expression : callee;
}

/** The reverse: the call, element or decorator that runs what an expression refers to. */
export function callOf(reference: ts.Node): Call | ts.JsxOpeningLikeElement | ts.Decorator | undefined {
  const callee = withWrappers(reference);
  const { parent } = callee;
  if (ts.isJsxOpeningLikeElement(parent) || ts.isDecorator(parent)) return parent;
  if (isCall(parent)) return writtenCalleeOf(parent) === callee ? parent : undefined;
  const method = methodCalledOn(callee);
  return method && forwardingOf(method.call) ? method.call : undefined;
}

export interface MethodCall {
  readonly name: string;
  readonly call: ts.CallExpression;
}

/** The call in `receiver.name(…)`. */
export function methodCalledOn(receiver: ts.Node): MethodCall | undefined {
  const outer = withWrappers(receiver);
  const access = outer.parent;
  if (!isAccess(access) || access.expression !== outer) return undefined;
  const name = lastNameOf(access);
  const callee = withWrappers(access);
  const call = callee.parent;
  return name !== undefined && ts.isCallExpression(call) && call.expression === callee ? { name, call } : undefined;
}

export function isRequire(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === 'require';
}
