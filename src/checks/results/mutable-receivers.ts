import ts from 'typescript';

import type { Annotation } from '../../contracts/annotation.js';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { providerOf } from '../../symbols/origins.js';
import { usesInProgram } from '../../symbols/references.js';
import { filesMentioning } from '../../symbols/word-index.js';
import { calledBy, type Call } from '../../syntax/calls.js';
import { holderOf, initializerOf, isAssignment, returnedBy, signatureIn } from '../../syntax/declarations.js';
import { closureOf } from '../../syntax/lists.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';

/*
 * Immutable's `withMutations` and `asMutable` give a collection of the same type that changes in place. So a receiver is
 * followed back to all that it may come from, and one mention of such a method on the way is enough for silence.
 */

/** What gives a parameter its values: the arguments of its function's calls, and the calls that take it as a callback. */
function sourcesOfParameter(project: Project, parameter: ts.ParameterDeclaration): ts.Node[] {
  const fn = parameter.parent;
  const named = holderOf(fn) ?? fn;
  const references = ts.isExpression(named) ? [named] : usesInProgram(project, named);
  return references.map(withWrappers).flatMap((reference): ts.Node[] => {
    const { parent } = reference;
    if (!ts.isCallExpression(parent)) return isAccess(parent) ? [parent.parent] : [];
    if (parent.expression !== reference) return [parent.expression, ...parent.arguments];
    const index = fn.parameters.indexOf(parameter);
    return parent.arguments.slice(index, index + 1);
  });
}

function sourcesOfDeclaration(project: Project, declaration: ts.Node): ts.Node[] {
  if (ts.isBindingElement(declaration)) return sourcesOfDeclaration(project, declaration.parent.parent);
  const stored = usesInProgram(project, declaration).flatMap(({ parent }) =>
    isAssignment(parent) ? parent.right : [],
  );
  const fn = signatureIn(declaration);
  return [
    ...stored,
    ...(fn ? returnedBy(fn) : [initializerOf(declaration) ?? []].flat()),
    ...(ts.isParameter(declaration) ? sourcesOfParameter(project, declaration) : []),
  ];
}

function sourcesOf(project: Project, node: ts.Node, methods: readonly string[]): ts.Node[] {
  if (ts.isFunctionLike(node)) return returnedBy(node);
  const callee = ts.isCallExpression(node) && node.arguments.length > 0 ? unwrap(node.expression) : undefined;
  // A method that hands the mutable value to a callback returns a frozen one.
  if (callee && isAccess(callee) && methods.includes(lastNameOf(callee) ?? '')) return [callee.expression];
  const declaration = ts.isIdentifier(node) || isAccess(node) ? declarationOf(symbolOf(project, node)) : undefined;
  const isOwn = declaration && !ts.isSourceFile(declaration) && providerOf(project, declaration) === 'own';
  const sources = isOwn ? sourcesOfDeclaration(project, declaration) : [];
  if (isAccess(node)) return [node.expression, ...sources];
  ts.forEachChild(node, child => {
    if (!ts.isTypeNode(child)) sources.push(child);
  });
  return sources;
}

/** Whether a pack's call may be made on a value that it changes after all. */
export function mayBeMutable(project: Project, call: Call, tag: Annotation): boolean {
  const methods = ('entry' in tag ? tag.entry.pack?.mutableThrough : undefined) ?? [];
  if (!ts.isCallExpression(call) || !methods.some(name => filesMentioning(project, name).length > 0)) return false;
  const callee = unwrap(calledBy(call));
  // `set(map, key, value)` takes its receiver as an argument.
  const receivers = [...(isAccess(callee) ? [callee.expression] : []), ...call.arguments.slice(0, 1)];
  return closureOf<ts.Node>(receivers, node => sourcesOf(project, node, methods)).some(
    node => isAccess(node) && methods.includes(lastNameOf(node) ?? ''),
  );
}
