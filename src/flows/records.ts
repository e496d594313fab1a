import ts from 'typescript';
import {
  awaitedPlace,
  constraintOf,
  elementPlace,
  isConstrained,
  somePart,
  type Part,
  type Place,
} from '../contracts/model.js';
import type { Project } from '../project/project.js';
import { initializerOf } from '../syntax/declarations.js';
import { itemsIn } from '../values/containers.js';
import { keyOfProperty } from '../values/storage/contents.js';
import { exactLength, type Value } from '../values/value.js';
import { valuesOf } from '../values/values-of.js';
import { NO_FLOWS, type Flow } from './flow.js';

/** A record's size is the number of its keys. */
function sizeFlows(project: Project, node: ts.ObjectLiteralExpression, record: Part): Flow[] {
  const keys = new Set(node.properties.map(property => keyOfProperty(project, property)));
  if (!constraintOf(record, 'size') || keys.has(undefined)) return [];
  const values = (): Value[] => [
    { kind: 'container', base: 'collection', lengths: exactLength(keys.size), counts: 'length', items: [], node },
  ];
  return [{ expression: node, place: [{ base: 'collection', constraints: record.constraints }], values }];
}

function flowsOfLiteral(project: Project, literal: ts.ObjectLiteralExpression, place: Place): Flow[] {
  const [record, rival] = place.filter(({ base }) => /^(record|object|other|any|generic)$/.test(base));
  if (record?.base !== 'record' || rival) return [];
  const entries = literal.properties
    .slice(literal.properties.findLastIndex(ts.isSpreadAssignment) + 1)
    .flatMap(property => initializerOf(property) ?? [])
    .map((expression): Flow => ({ expression, place: record.element ?? [] }));
  return [...sizeFlows(project, literal, record), ...entries, ...entries.flatMap(flow => entryFlows(project, flow))];
}

function flowsOfValues(project: Project, values: readonly Value[], place: Place): Flow[] {
  return values.flatMap(value => {
    if (ts.isObjectLiteralExpression(value.node)) return flowsOfLiteral(project, value.node, place);
    if (value.kind !== 'container') return [];
    const inner = (index?: number): Place =>
      value.base === 'promise' ? awaitedPlace(place) : elementPlace(place, index);
    return itemsIn(value).flatMap(item => flowsOfValues(project, item.values, inner(item.index)));
  });
}

/** Where an object literal goes to a tagged record, each of its values does. */
export function entryFlows(project: Project, { expression, place, values, use, isDefinition }: Flow): readonly Flow[] {
  if (use || !somePart(place, part => part.base === 'record' && isConstrained([part]))) return NO_FLOWS;
  // A tagged table of resources defines its ids.
  if (isDefinition && somePart(place, part => constraintOf(part, 'resource') !== undefined)) return NO_FLOWS;
  return flowsOfValues(project, values?.() ?? valuesOf(project, expression), place);
}
