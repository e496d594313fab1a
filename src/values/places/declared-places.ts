import ts from 'typescript';
import { evaluate } from '../../constants/constant.js';
import { annotationsOn } from '../../contracts/annotation.js';
import { inventoryOf } from '../../contracts/inventory.js';
import { ANYTHING, awaitedPlace, elementPlace, isConstrained, type Place } from '../../contracts/model.js';
import { placeOf } from '../../contracts/places.js';
import { applyConstraints } from '../../contracts/tag-application.js';
import { placeOfType } from '../../contracts/type-places.js';
import { constraintsOf } from '../../contracts/value-tags.js';
import { placeOfTypeNode } from '../../contracts/written-places.js';
import { perProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { chosenSignatureOf, holdersOf } from '../../symbols/callees.js';
import { declarationOf, staticSymbolOf, symbolOf } from '../../symbols/names.js';
import { isReassigned } from '../../symbols/references.js';
import { calledBy, isCall, type Call } from '../../syntax/calls.js';
import { initializerOf, signatureIn, writtenTypeOf } from '../../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf, type Access } from '../../syntax/names.js';
import { castType, isConstCast, isWrapper } from '../../syntax/wrappers.js';
import { listVisitedBy } from '../storage/contents.js';
import {
  GENERIC,
  ifWritten,
  instantiate,
  NOT_FOUND,
  objectTypesOf,
  placeOfProperty,
  type FoundPlace,
} from './property-places.js';
import { hasWrittenType } from './provenance.js';

function direct(place: Place): FoundPlace {
  return { place, instantiated: false };
}

export function placeOfAccess(project: Project, node: Access, access: 'read' | 'write'): FoundPlace {
  const { checker } = project;
  const name = lastNameOf(node);
  if (name === undefined && ts.isElementAccessExpression(node)) {
    const holder = declaredPlaceOf(project, node.expression);
    const index = evaluate(project, node.argumentExpression);
    if (isConstrained(holder)) return direct(elementPlace(holder, typeof index === 'number' ? index : undefined));
    if (!checker.getTypeAtLocation(node.argumentExpression).isUnion() && typeof index !== 'string') {
      return placeOfProperty(
        project,
        objectTypesOf(project, checker.getTypeAtLocation(node.expression)),
        undefined,
        access,
      );
    }
    if (typeof index !== 'string') return NOT_FOUND;
    return placeOfProperty(project, objectTypesOf(project, checker.getTypeAtLocation(node.expression)), index, access);
  }
  // The checker keys private names and a module's exports in its own way.
  const isPrivate = ts.isPropertyAccessExpression(node) && ts.isPrivateIdentifier(node.name);
  const declaration = declarationOf(isPrivate ? checker.getSymbolAtLocation(node.name) : staticSymbolOf(project, node));
  if (declaration && (isPrivate || ts.isVariableDeclaration(declaration) || ts.isEnumMember(declaration)))
    return placeOfVariable(project, declaration);
  const owners = objectTypesOf(project, checker.getTypeAtLocation(node.expression));
  // The checker has erased a tag on a record, and the record's declaration has not.
  const isEntry = inventoryOf(project).values && owners.length === 1 && !owners[0]?.getProperty(name ?? '');
  const entry = isEntry
    ? elementPlace(declaredPlaceOf(project, node.expression).filter(({ base }) => base === 'record'))
    : [];
  return isConstrained(entry) ? direct(entry) : placeOfProperty(project, owners, name, access);
}

/** The place that a destructuring element reads from. Out of a union there is none: a test of a sibling narrows it. */
export function placeOfBinding(project: Project, element: ts.BindingElement): FoundPlace {
  const { checker } = project;
  const { parent: pattern } = element;
  const owners = objectTypesOf(project, checker.getTypeAtLocation(pattern));
  if (element.dotDotDotToken) return NOT_FOUND;
  if (ts.isObjectBindingPattern(pattern)) {
    const key = keyOfBinding(element);
    const isOneProperty =
      key !== undefined && new Set(owners.map(owner => owner.getProperty(key)?.declarations?.[0])).size === 1;
    return isOneProperty ? placeOfProperty(project, owners, key, 'read') : NOT_FOUND;
  }
  if (owners.length > 1) return NOT_FOUND;
  const source = initializerOf(pattern.parent);
  const own = placeOfVariable(project, pattern.parent);
  const holder = isConstrained(own.place) || !source ? own : direct(declaredPlaceOf(project, source));
  if (!isConstrained(holder.place)) return instantiate(project, GENERIC, () => checker.getTypeAtLocation(element));
  return { ...holder, place: elementPlace(holder.place, pattern.elements.indexOf(element)) };
}

/** What the declaration of a variable or parameter says about the values read from it. */
function placeOfVariable(project: Project, declaration: ts.Node): FoundPlace {
  if (ts.isBindingElement(declaration)) return placeOfBinding(project, declaration);
  if (ts.isFunctionLike(declaration) && !ts.isAccessor(declaration)) return NOT_FOUND;
  const place = placeOf(project, declaration);
  const loop = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : undefined;
  if (loop && ts.isForOfStatement(loop) && !isConstrained(place))
    return direct(elementPlace(declaredPlaceOf(project, loop.expression)));
  if (writtenTypeOf(declaration)) return direct(place);
  // A callback's parameter takes its type from the call, which has lost a tag on the elements of a list.
  const isContextual = ts.isParameter(declaration) && !declaration.initializer && place === ANYTHING;
  const found = instantiate(project, isContextual ? GENERIC : place, () =>
    project.checker.getTypeAtLocation(declaration),
  );
  const isOpen = !isConstrained(found.place) && ts.isParameter(declaration) && inventoryOf(project).values;
  const list = isOpen && !declaration.dotDotDotToken ? listVisitedBy(project, declaration) : undefined;
  const element = list && elementPlace(declaredPlaceOf(project, list));
  return element && isConstrained(element) && !isReassigned(project, declaration as ts.ParameterDeclaration)
    ? direct(element)
    : found;
}

function placeOfResult(project: Project, call: Call): FoundPlace {
  const declaration = ts.isNewExpression(call) ? undefined : chosenSignatureOf(project, call)?.declaration;
  const typeOf = (): ts.Type => project.checker.getTypeAtLocation(call);
  if (!declaration) {
    const isTyped = ts.isNewExpression(call) && call.typeArguments && inventoryOf(project).inTypes;
    return isTyped ? { place: placeOfType(project, typeOf()), instantiated: true } : NOT_FOUND;
  }
  const place = placeOf(project, declaration);
  const holder = isConstrained(place) ? undefined : holdersOf(project, calledBy(call))[0];
  const onHolder =
    holder && signatureIn(holder) !== declaration ? constraintsOf(project, annotationsOn(project, holder)) : [];
  const aboutResult = onHolder.filter(({ kind }) => kind !== 'nullness');
  return aboutResult.length > 0
    ? direct(applyConstraints(project, place, aboutResult))
    : instantiate(project, place, typeOf);
}

function findPlace(project: Project, node: ts.Expression): FoundPlace {
  if (isWrapper(node)) {
    const type = isConstCast(node) ? undefined : castType(node);
    return direct(type ? placeOfTypeNode(project, type) : declaredPlaceOf(project, node.expression));
  }
  if (ts.isIdentifier(node)) {
    const declaration = declarationOf(symbolOf(project, node));
    return declaration ? placeOfVariable(project, declaration) : NOT_FOUND;
  }
  if (isAccess(node)) return placeOfAccess(project, node, 'read');
  if (ts.isAwaitExpression(node)) return direct(awaitedPlace(declaredPlaceOf(project, node.expression)));
  return isCall(node) ? placeOfResult(project, node) : NOT_FOUND;
}

/** What the declarations behind an expression promise about its value. */
export const declaredPlaceOf: (project: Project, expression: ts.Expression) => Place = perProject(
  (project, node: ts.Expression) => ifWritten(findPlace(project, node), () => hasWrittenType(project, node)),
  ANYTHING,
);
