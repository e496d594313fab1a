/* The sites at which a value is the key of a record: `LABELS[key]` and `{ [key]: label }`. */
import ts from 'typescript';
import { enumerationAround } from '../constants/enumerations.js';
import { literalValue } from '../constants/literals.js';
import { keyPlaceOf } from '../contracts/key-places.js';
import { ANYTHING, isConstrained, isOfUnion, type Place } from '../contracts/model.js';
import type { Project } from '../project/project.js';
import { objectTypesOf } from '../values/places/property-places.js';
import { hasWrittenContext, hasWrittenType } from '../values/places/provenance.js';
import { expectedTypesOf } from './destinations.js';
import { NO_FLOWS, type Flow, type Site } from './flow.js';

/** A literal key is the same as a property's name, which is the compiler's business. */
export function computedKeyOf(node: ts.ElementAccessExpression | ts.PropertyAssignment): ts.Expression | undefined {
  if (ts.isPropertyAssignment(node) && !ts.isComputedPropertyName(node.name)) return undefined;
  const key = ts.isPropertyAssignment(node)
    ? (node.name as ts.ComputedPropertyName).expression
    : node.argumentExpression;
  return literalValue(key) === undefined ? key : undefined;
}

function flowsInto(project: Project, key: ts.Expression, types: readonly ts.Type[], isWritten: () => boolean): Flow[] {
  const [record, other] = types;
  const place = record && !other ? keyPlaceOf(project, record) : ANYTHING;
  const isMember = (): boolean => enumerationAround(project, key) !== undefined;
  const confirm = (): Place | undefined => ((isMember() && isOfUnion(place)) || isWritten() ? place : undefined);
  return isConstrained(place) ? [{ expression: key, place, use: 'searched', confirm }] : [];
}

export const keyFlows: Site<ts.ElementAccessExpression | ts.PropertyAssignment> = (project, node) => {
  const key = computedKeyOf(node);
  if (!key) return NO_FLOWS;
  if (ts.isPropertyAssignment(node)) {
    const { types, isBound } = expectedTypesOf(project, node.parent);
    return flowsInto(project, key, types, () => isBound || hasWrittenContext(project, node.parent));
  }
  const types = objectTypesOf(project, project.checker.getTypeAtLocation(node.expression));
  return flowsInto(project, key, types, () => hasWrittenType(project, node.expression));
};
