/*
 * Finds a dropped call of the user's own function that only returns a lazy request. A service wraps each request in a
 * method: `remove(id) { return this.http.delete(…); }`. Only the caller can subscribe to what is made in the `return`
 * itself, so a dropped `service.remove(id)` sends nothing. The packs say which functions are lazy.
 */
import ts from 'typescript';
import type { CatalogEntry } from '../../catalog/entry.js';
import type { Annotation } from '../../contracts/annotation.js';
import { catalogEntriesNamed, catalogOf } from '../../contracts/entries/entries.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { implementationOf } from '../../symbols/implementations.js';
import { ancestorsOf } from '../../symbols/inheritance.js';
import { declarationsNamed } from '../../symbols/member-index.js';
import type { Call } from '../../syntax/calls.js';
import { holderOf, returnedBy, signatureIn } from '../../syntax/declarations.js';
import { lastNameOf } from '../../syntax/names.js';
import { identifiersIn } from '../../syntax/references.js';
import { unwrap } from '../../syntax/wrappers.js';

type TagOf = (call: Call) => Annotation | undefined;

/** How many of the user's functions a request is followed through. */
const MAX_DEPTH = 3;

const hasRequests = oncePerProject(project => catalogOf(project).some(entry => entry.lazy === 'request'));

/** Going by its name alone, whether a callee may have this part in a lazy request. */
function mayBeLazy(project: Project, callee: ts.Expression, part: CatalogEntry['lazy']): boolean {
  return catalogEntriesNamed(project, lastNameOf(callee)).some(entry => entry.lazy === part);
}

function lazyPartOf(tag: Annotation | undefined): CatalogEntry['lazy'] {
  return tag && 'entry' in tag ? tag.entry.lazy : undefined;
}

interface Pipeline {
  readonly source: ts.CallExpression;
  readonly operators: readonly ts.Expression[];
}

/** `source` and the operators of `source.pipe(a).pipe(b)`, if `source` is a call. */
function pipelineOf(project: Project, expression: ts.Expression): Pipeline | undefined {
  const operators: ts.Expression[] = [];
  for (let node = unwrap(expression); ts.isCallExpression(node);) {
    const callee = node.expression;
    const isChained = ts.isPropertyAccessExpression(callee) && mayBeLazy(project, callee, 'chain');
    if (!isChained) return { source: node, operators };
    operators.push(...node.arguments);
    node = unwrap(callee.expression);
  }
  return undefined;
}

/** Going by names alone, whether the user's function that `callee` names may return nothing but requests. */
function mayReturnRequest(project: Project, callee: ts.Expression, depth: number): boolean {
  const isRequest = (value: ts.Expression): boolean => {
    const inner = pipelineOf(project, value)?.source.expression;
    if (!inner) return false;
    return mayBeLazy(project, inner, 'request') || (depth > 1 && mayReturnRequest(project, inner, depth - 1));
  };
  return declarationsNamed(project, lastNameOf(callee) ?? '').some(member => {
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
  // An operator of the user's own may subscribe.
  const isLazy = (operator: ts.Expression): boolean =>
    ts.isCallExpression(operator) && lazyPartOf(tagOf(operator)) === 'operator';
  const tags = resultsOf(project, call).map(value => {
    const pipeline = pipelineOf(project, value);
    if (!pipeline?.operators.every(isLazy)) return undefined;
    const tag = tagOf(pipeline.source);
    if (lazyPartOf(tag) === 'request') return tag;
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
    ts.isCallExpression(call) && hasRequests(project) && mayReturnRequest(project, call.expression, MAX_DEPTH);
  return mayBeOne && !isInTest(call) ? requestOf(project, call, tagOf, MAX_DEPTH) : undefined;
}
