import ts from 'typescript';
import type { Annotation } from '../../contracts/annotation.js';
import { declarationsNamed } from '../../prefilter/members.js';
import { filesByPackage } from '../../project/packages.js';
import type { Project } from '../../project/project.js';
import { implementationOf } from '../../symbols/implementations.js';
import { ancestorsOf } from '../../symbols/inheritance.js';
import type { Call } from '../../syntax/calls.js';
import { holderOf, returnedBy, signatureIn } from '../../syntax/declarations.js';
import { lastNameOf } from '../../syntax/names.js';
import { identifiersIn } from '../../syntax/references.js';
import { unwrap } from '../../syntax/wrappers.js';

/*
 * An Angular service wraps each request in a method: `remove(id) { return this.http.delete(…); }`. Only the caller can
 * subscribe to what is made in the `return` itself, so a dropped `service.remove(id)` sends nothing.
 */

type TagOf = (call: Call) => Annotation | undefined;

const MAX_DEPTH = 3;
const VERB = /^(request|delete|get|head|jsonp|options|patch|post|put)$/;

/** `source` and the operators of `source.pipe(a).pipe(b)`, if `source` is a call. */
function pipelineOf(expression: ts.Expression): { source: ts.CallExpression; operators: ts.Expression[] } | undefined {
  const operators: ts.Expression[] = [];
  for (let node = unwrap(expression); ts.isCallExpression(node);) {
    const callee = node.expression;
    if (!ts.isPropertyAccessExpression(callee) || callee.name.text !== 'pipe') return { source: node, operators };
    operators.push(...node.arguments);
    node = unwrap(callee.expression);
  }
  return undefined;
}

/** Going by names alone, whether a method of this name may return nothing but requests. */
function mayReturnRequest(project: Project, name: string | undefined, depth: number): boolean {
  const isRequest = (value: ts.Expression): boolean => {
    const source = pipelineOf(value)?.source;
    const inner = source && lastNameOf(source.expression);
    return VERB.test(inner ?? '') || (depth > 1 && mayReturnRequest(project, inner, depth - 1));
  };
  return declarationsNamed(project, name ?? '').some(member => {
    const returned = returnedBy(signatureIn(member) ?? member);
    return returned.length > 0 && returned.every(isRequest);
  });
}

/** What a call returns, unless a decorator or an override may make it do something else. */
function resultsOf(project: Project, call: ts.CallExpression): ts.Expression[] {
  const fn = implementationOf(project, call.expression);
  const member = fn && (holderOf(fn) ?? fn);
  if (!fn || !member || (ts.canHaveDecorators(member) && ts.getDecorators(member))) return [];
  const overrides = (other: ts.Node): boolean =>
    ts.isClassElement(other) && ancestorsOf(project, other).includes(member);
  return declarationsNamed(project, lastNameOf(call.expression) ?? '').some(overrides) ? [] : returnedBy(fn);
}

function requestOf(project: Project, call: ts.CallExpression, tagOf: TagOf, depth: number): Annotation | undefined {
  const entryOf = (tag: Annotation | undefined): string =>
    tag && 'entry' in tag ? `${tag.entry.package ?? ''}:${tag.entry.name}` : '';
  // An operator of the user's own may subscribe.
  const isLazy = (operator: ts.Expression): boolean =>
    ts.isCallExpression(operator) && entryOf(tagOf(operator)).startsWith('rxjs:');
  const tags = resultsOf(project, call).map(value => {
    const pipeline = pipelineOf(value);
    if (!pipeline?.operators.every(isLazy)) return undefined;
    const tag = tagOf(pipeline.source);
    if (entryOf(tag).startsWith('@angular/common:HttpClient.')) return tag;
    return depth > 1 ? requestOf(project, pipeline.source, tagOf, depth - 1) : undefined;
  });
  return tags.every(Boolean) ? tags[0] : undefined;
}

/** A test calls the method to see what it asks of a mock. */
function isInTest(call: Call): boolean {
  const file = call.getSourceFile();
  return identifiersIn(file, file, 'expect').length > 0;
}

/** The tag of the request that a call of the user's own function makes, and returns unsent. */
export function unsentRequestOf(project: Project, call: Call, tagOf: TagOf): Annotation | undefined {
  const mayBeOne =
    ts.isCallExpression(call) &&
    filesByPackage(project, 'installed').has('@angular/common') &&
    mayReturnRequest(project, lastNameOf(call.expression), MAX_DEPTH);
  return mayBeOne && !isInTest(call) ? requestOf(project, call, tagOf, MAX_DEPTH) : undefined;
}
