import ts from 'typescript';
import { constantOfDeclaration } from '../constants/constant.js';
import { inventoryOf } from '../contracts/inventory.js';
import { isConstrained, somePart, type Part } from '../contracts/model.js';
import { placeOf } from '../contracts/places.js';
import type { Project } from '../project/project.js';
import { declarationOf, symbolOf } from '../symbols/names.js';
import { isReassigned } from '../symbols/references.js';
import { enclosingFunction, writtenTypeOf } from '../syntax/declarations.js';
import { lastNameOf, nameOf } from '../syntax/names.js';
import { scopeOf } from '../syntax/references.js';
import { contains, someNode } from '../syntax/walk.js';
import { conditionsAt } from './guards/conditions.js';
import { contentsOf } from './storage/contents.js';
import { declaredPlaceOf } from './places/declared-places.js';
import { constantSettingOf } from './storage/fields.js';
import { guardsOf, isTestedBefore } from './guards/guard-index.js';
import { afterGuards } from './guards/guards.js';
import { isHolderChosen, variablesBoundWith } from './guards/correlated-properties.js';
import { isTestedIndirectly } from './guards/indirect-guards.js';
import { isUnknown, seenFrom, unknown, type Value } from './value.js';
import { valuesOf } from './values-of.js';
import { declaredValuesOf, valuesHeldIn } from './variables.js';

/* The values of a read that no constant or assignment decides: a parameter, a property, an element or a binding. */

/** An entry is a constant by its own name. One that a computed key picks is compared by value, as a type's literals are. */
function valuesOfEntry(project: Project, entry: ts.Expression, read: ts.Expression): readonly Value[] {
  const { parent } = entry;
  const member = ts.isObjectLiteralElement(parent) || ts.isPropertyDeclaration(parent) ? parent : undefined;
  const name = member && constantOfDeclaration(project, member);
  // A tag on the whole table gives its kind to each entry.
  const isTagged = member && inventoryOf(project).values && !isConstrained(declaredPlaceOf(project, read));
  const held = valuesHeldIn(project, isTagged ? placeOf(project, member) : [], valuesOf(project, entry), entry);
  const isPicked = ts.isElementAccessExpression(read) && lastNameOf(read) === undefined;
  return seenFrom(entry, held, name).map(value =>
    isPicked && value.kind === 'exact' && value.source === 'literal' ? { ...value, source: 'type' } : value,
  );
}

function asDefaults(read: ts.Expression, values: readonly Value[], isTraced = false): Value[] {
  const plain = values.filter(({ kind, unit }) => kind === 'exact' || kind === 'resource' || unit);
  return seenFrom(read, plain).map(value => ({
    ...value,
    basis: isTraced || value.basis ? 'tracedDefault' : 'default',
  }));
}

/** What a table holds counts before what it is declared to hold. */
export function tableValuesOf(project: Project, node: ts.Expression): readonly Value[] | undefined {
  const found = contentsOf(project, node);
  if (!found) return undefined;
  const place = declaredPlaceOf(project, node);
  const isDeclared = isConstrained(place);
  const written = found.expressions.flatMap(expression => valuesOfEntry(project, expression, node));
  const isKnown =
    written.some(({ kind, unit, mix }) => kind !== 'unknown' || (unit ?? mix)) &&
    written.every(({ kind }) => kind !== 'container');
  if (found.areDefaults) {
    const isUsable = !isDeclared && guardsOf(project, node).length === 0 && !isHolderChosen(project, node);
    return isUsable ? [...asDefaults(node, written, true), ...declaredValuesOf(project, node)] : undefined;
  }
  if (!isKnown || (found.trust === 'doubtful' && !isDeclared)) return undefined;
  // Of several rows, a test of another column may have picked one.
  const given = written.length > 1 && isHolderChosen(project, node) ? unknown(node) : seenFrom(node, written);
  const basis = found.trust === 'writable' && !isDeclared ? 'traced' : undefined;
  const held = valuesHeldIn(project, place, basis ? given.map(value => ({ ...value, basis })) : given, node);
  return afterGuards(project, node, given.every(isUnknown) ? given : held);
}

/** Whether a default is judged where it is written, as that of a constrained parameter is. */
function isJudgedInPlace(
  project: Project,
  node: ts.Expression,
  variable: ts.ParameterDeclaration | ts.BindingElement,
): boolean {
  const hasType = ts.isParameter(variable) || writtenTypeOf(ts.walkUpBindingElementsAndPatterns(variable));
  const isPromise = ({ constraints }: Part): boolean => constraints.some(({ origin }) => !origin.isLimit);
  return Boolean(hasType) && somePart(declaredPlaceOf(project, node), isPromise);
}

/** A default that is tested first is a sentinel, and so may be one whose neighbour is: `(paged = false, size = 0)`. */
function defaultValuesOf(project: Project, node: ts.Expression): readonly Value[] {
  const variable = ts.isIdentifier(node) ? declarationOf(symbolOf(project, node)) : undefined;
  if (!variable || !(ts.isParameter(variable) || ts.isBindingElement(variable)) || !variable.initializer) return [];
  if (isReassigned(project, variable) || isJudgedInPlace(project, node, variable)) return [];
  const isDeferred = enclosingFunction(node) !== enclosingFunction(variable);
  if (isTestedBefore(project, variable, isDeferred ? Infinity : node.pos) || isTestedIndirectly(project, node))
    return [];
  const neighbours = new Set(variablesBoundWith(variable).map(nameOf));
  const namesNeighbour = ({ test }: { test: ts.Node }): boolean =>
    contains(scopeOf(variable), test) && someNode(test, part => ts.isIdentifier(part) && neighbours.has(part.text));
  if (conditionsAt(project, node).some(namesNeighbour)) return [];
  return asDefaults(node, valuesOf(project, variable.initializer));
}

/** The constant that a field with no constraint of its own is set to. Code elsewhere may give it any other value. */
export function fieldValuesOf(project: Project, node: ts.Expression): readonly Value[] {
  const setting = constantSettingOf(project, node);
  if (!setting || isConstrained(declaredPlaceOf(project, node))) return [];
  const basis = setting.isDefault ? 'tracedDefault' : 'traced';
  const constants = valuesOf(project, setting.expression).filter(({ kind }) => kind === 'exact');
  return afterGuards(
    project,
    node,
    seenFrom(node, constants).map(value => ({ ...value, basis })),
  );
}

export function readValuesOf(project: Project, node: ts.Expression): readonly Value[] {
  return (
    tableValuesOf(project, node) ?? [
      ...defaultValuesOf(project, node),
      ...fieldValuesOf(project, node),
      ...declaredValuesOf(project, node),
    ]
  );
}
