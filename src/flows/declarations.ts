import ts from 'typescript';
import { awaitedPlace, elementPlace, isConstrained, somePart, type Place } from '../contracts/model.js';
import { placeOf, taggedConstraints } from '../contracts/places.js';
import { applyConstraints } from '../contracts/tag-application.js';
import { plainPlace } from '../contracts/type-places.js';
import { placeOfTypeNode } from '../contracts/written-places.js';
import type { Project } from '../project/project.js';
import { calleeOf } from '../symbols/callees.js';
import { contextualSignatureOf } from '../symbols/inheritance.js';
import { declarationOf, symbolOf } from '../symbols/names.js';
import {
  enclosingFunction,
  hasModifier,
  isAssignment,
  parameterAt,
  signatureIn,
  writtenTypeOf,
} from '../syntax/declarations.js';
import { awaitedValues } from '../values/containers.js';
import { placeOfBinding } from '../values/places/declared-places.js';
import { ifWritten, instantiate } from '../values/places/property-places.js';
import { hasWrittenContext } from '../values/places/provenance.js';
import { valuesOf } from '../values/values-of.js';
import { NO_FLOWS, type Flow, type Site } from './flow.js';

export const initializerFlows: Site<ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration> = (
  project,
  target,
) =>
  target.initializer
    ? [{ expression: target.initializer, target, place: placeOf(project, target), isDefinition: true }]
    : NO_FLOWS;

export const bindingDefaultFlows: Site<ts.BindingElement> = (project, node) => {
  // Without a type of its own the variable is a local like any other, and its default may be a sentinel.
  if (!node.initializer || !writtenTypeOf(ts.walkUpBindingElementsAndPatterns(node))) return NO_FLOWS;
  const { place } = placeOfBinding(project, node);
  const isLimit = somePart(place, ({ constraints }) => constraints.some(({ origin }) => origin.isLimit));
  return isLimit ? NO_FLOWS : [{ expression: node.initializer, target: node, place }];
};

/** The parameter, property or variable that a function is given to. */
function receiverOf(project: Project, fn: ts.Node): ts.Node | undefined {
  const { parent } = fn;
  if (!ts.isExpression(fn)) return undefined;
  if (isAssignment(parent)) return declarationOf(symbolOf(project, parent.left));
  if (ts.isPropertyAssignment(parent)) return parent;
  if (!ts.isCallOrNewExpression(parent)) return undefined;
  const [only, other] = calleeOf(project, parent)?.overloads ?? [];
  const index = parent.arguments?.indexOf(fn) ?? -1;
  return only?.declaration && !other && index >= 0 ? parameterAt(only.declaration, index) : undefined;
}

function resultPlaceOf(project: Project, fn: ts.SignatureDeclaration): Place {
  const place = placeOf(project, fn);
  if (isConstrained(place)) return place;
  const receiver = receiverOf(project, fn);
  // Where the receiver spells out its function type, the function has inherited the tags already.
  const tagged =
    receiver && (!signatureIn(receiver) || receiver === fn.parent) ? taggedConstraints(project, receiver) : [];
  const aboutResult = tagged.filter(({ kind }) => kind !== 'nullness');
  if (aboutResult.length > 0) return applyConstraints(project, place, aboutResult);
  if (writtenTypeOf(fn)) return place;
  return ifWritten(
    instantiate(project, place, () => contextualSignatureOf(project, fn)?.getReturnType()),
    () => hasWrittenContext(project, fn),
  );
}

function resultFlows(
  project: Project,
  target: ts.SignatureDeclaration | undefined,
  expression: ts.Expression,
): readonly Flow[] {
  if (!target || ('asteriskToken' in target && target.asteriskToken)) return NO_FLOWS;
  const place = resultPlaceOf(project, target);
  if (!hasModifier(target, ts.ModifierFlags.Async)) return [{ expression, target, place }];
  return [
    { expression, target, place: awaitedPlace(place), values: () => awaitedValues(valuesOf(project, expression)) },
  ];
}

export const returnFlows: Site<ts.ReturnStatement> = (project, node) =>
  node.expression ? resultFlows(project, enclosingFunction(node), node.expression) : NO_FLOWS;

export const yieldFlows: Site<ts.YieldExpression> = (project, node) => {
  const { expression, asteriskToken } = node;
  const target = enclosingFunction(node);
  if (!expression || !target) return NO_FLOWS;
  const element = elementPlace(resultPlaceOf(project, target));
  if (asteriskToken) return [{ expression, place: plainPlace('collection', { element }) }];
  const isAsync = hasModifier(target, ts.ModifierFlags.Async);
  return [
    { expression, place: element, values: isAsync ? () => awaitedValues(valuesOf(project, expression)) : undefined },
  ];
};

export const arrowBodyFlows: Site<ts.ArrowFunction> = (project, node) =>
  ts.isBlock(node.body) ? NO_FLOWS : resultFlows(project, node, node.body);

export const satisfiesFlows: Site<ts.SatisfiesExpression> = (project, node) => [
  { expression: node.expression, place: placeOfTypeNode(project, node.type) },
];
