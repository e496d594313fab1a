import ts from 'typescript';
import { awaitedPlace, isConstrained, type Place } from '../annotations/model.js';
import { placeOf } from '../annotations/places.js';
import { memberIndexOf } from '../annotations/typedef-lists.js';
import { placeOfTypeNode } from '../annotations/written-places.js';
import { constantOfDeclaration } from '../constants/constant.js';
import type { Project } from '../project/project.js';
import { contextualSignatureOf } from '../symbols/inheritance.js';
import { enclosingFunction, hasModifier, writtenTypeOf } from '../syntax/declarations.js';
import { awaitedValues } from '../values/containers.js';
import { placeOfBinding } from '../values/declared-places.js';
import { ifWritten, instantiate } from '../values/property-places.js';
import { hasWrittenContext } from '../values/provenance.js';
import { valuesOf } from '../values/values-of.js';
import type { Fault } from '../values/verdicts/fault.js';
import { mayBeAnnotated } from './gates/carriers.js';
import { mayBeKnown } from './gates/shapes.js';
import { FINE, flowInto, type Site } from './site.js';

/** Leaves out what a constant's initialiser defines: a member of the typedef, or an id of the resource. */
export function withoutDefinitions(
  project: Project,
  declaration: ts.Declaration,
  faults: readonly Fault[],
): readonly Fault[] {
  const constant = faults.length > 0 ? constantOfDeclaration(project, declaration) : undefined;
  if (!constant) return faults;
  return faults.filter(({ constraint, value }) => {
    if (constraint.kind === 'resource') return value.kind === 'resource';
    return constraint.kind !== 'typedef' || !memberIndexOf(constraint).byRoot.has(constant.root);
  });
}

export const initializerFaults: Site<ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration> = (
  project,
  node,
) => {
  const { initializer } = node;
  if (!initializer || !mayBeKnown(project, initializer) || !mayBeAnnotated(project, node)) return FINE;
  const place = placeOf(project, node);
  return withoutDefinitions(project, node, flowInto(project, place, initializer));
};

export const bindingDefaultFaults: Site<ts.BindingElement> = (project, node) => {
  const { initializer } = node;
  if (!initializer || !mayBeAnnotated(project, node)) return FINE;
  // Without a type of its own the variable is a local like any other, and its default may be a sentinel.
  if (!writtenTypeOf(ts.walkUpBindingElementsAndPatterns(node))) return FINE;
  return flowInto(project, placeOfBinding(project, node).place, initializer).filter(
    ({ constraint }) => !constraint.origin.platform,
  );
};

function resultPlaceOf(project: Project, fn: ts.SignatureDeclaration): Place {
  const place = placeOf(project, fn);
  if (writtenTypeOf(fn) || isConstrained(place)) return place;
  return ifWritten(
    instantiate(project, place, () => contextualSignatureOf(project, fn)?.getReturnType()),
    () => hasWrittenContext(project, fn),
  );
}

function resultFaults(
  project: Project,
  fn: ts.SignatureDeclaration | undefined,
  value: ts.Expression,
): readonly Fault[] {
  if (!fn || ('asteriskToken' in fn && fn.asteriskToken) || !mayBeKnown(project, value) || !mayBeAnnotated(project, fn))
    return FINE;
  const place = resultPlaceOf(project, fn);
  if (!hasModifier(fn, ts.ModifierFlags.Async)) return flowInto(project, place, value);
  return flowInto(project, awaitedPlace(place), () => awaitedValues(valuesOf(project, value)));
}

export const returnFaults: Site<ts.ReturnStatement> = (project, node) =>
  node.expression ? resultFaults(project, enclosingFunction(node), node.expression) : FINE;

export const arrowBodyFaults: Site<ts.ArrowFunction> = (project, node) =>
  ts.isBlock(node.body) ? FINE : resultFaults(project, node, node.body);

export const satisfiesFaults: Site<ts.SatisfiesExpression> = (project, node) =>
  mayBeAnnotated(project, node.type) ? flowInto(project, placeOfTypeNode(project, node.type), node.expression) : FINE;
