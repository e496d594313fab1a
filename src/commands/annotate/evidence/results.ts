/* Proposes `@CheckResult` for a method that only returns a new instance of its class. */
import ts from 'typescript';
import { resultTagOf } from '../../../contracts/result-tags.js';
import { resultTypeTagOf } from '../../../contracts/result-types.js';
import type { Project } from '../../../project/project.js';
import { completes } from '../../../symbols/control-flow.js';
import { ancestorsOf } from '../../../symbols/inheritance.js';
import { hasModifier, returnedBy } from '../../../syntax/declarations.js';
import { nodesOf } from '../../../syntax/file-nodes.js';
import { nameOf } from '../../../syntax/names.js';
import type { Proposal } from '../proposal.js';
import { changesNothing } from './effects.js';
import { classMadeBy, makerOf } from './makers.js';
import { overridesByBase } from './overrides.js';
import { onlyThrows } from './refusals.js';
import type { Scope } from './scope.js';

/** The class that each result of a method is a new instance of, or `undefined` for one that is none. */
function classesReturnedBy(project: Project, method: ts.Node): (ts.Node | undefined)[] {
  return returnedBy(method).map(result => {
    const maker = makerOf(project, result);
    return maker && ts.isNewExpression(maker) ? classMadeBy(project, maker) : undefined;
  });
}

function makesOwnClass(project: Project, method: ts.MethodDeclaration): boolean {
  if (!method.body || method.asteriskToken || hasModifier(method, ts.ModifierFlags.Async)) return false;
  const classes = classesReturnedBy(project, method);
  return (
    classes.length > 0 &&
    classes.every(made => made === method.parent) &&
    !completes(project, method.body) &&
    changesNothing(project, method)
  );
}

/** The methods whose only point is the new object that they return. */
export function resultProposals(scope: Scope): Proposal[] {
  const { project, writable } = scope;
  // An override inherits the tag, so it must give a new object too.
  const agrees = (override: ts.Node): boolean =>
    ts.isMethodDeclaration(override) &&
    (!override.body ||
      onlyThrows(project, override.body) ||
      (returnedBy(override).length > 0 && classesReturnedBy(project, override).every(Boolean)));
  const isTagged = (method: ts.MethodDeclaration): boolean =>
    (resultTagOf(project, project.checker.getSignatureFromDeclaration(method), []) ??
      resultTypeTagOf(project, method)) !== undefined;
  const methods = new Set<ts.Node>(
    [...writable]
      .flatMap(file => nodesOf(file, ts.SyntaxKind.MethodDeclaration))
      .filter(method => ts.isClassLike(method.parent) && makesOwnClass(project, method) && !isTagged(method))
      .filter(method => (overridesByBase(scope).get(method) ?? []).every(agrees)),
  );
  return [...methods]
    .filter(method => !ancestorsOf(project, method).some(base => methods.has(base)))
    .map(method => ({
      kind: 'check-result',
      declaration: method,
      contract: 'CheckResult',
      reason: `it changes nothing, and returns a new ${nameOf(method.parent) ?? 'instance'}`,
      evidence: returnedBy(method),
    }));
}
