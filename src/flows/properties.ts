import { isTypeReference, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { evaluate } from '../constants/constant.js';
import { valueOfType } from '../constants/literals.js';
import type { Primitive } from '../constants/primitive.js';
import { isConstrained } from '../contracts/model.js';
import { placeOf } from '../contracts/places.js';
import { placeOfType } from '../contracts/type-places.js';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { literalIn } from '../symbols/enum-object.js';
import { declarationOf, symbolOf } from '../symbols/names.js';
import { globalNameOf } from '../symbols/origins.js';
import { usesOf } from '../symbols/references.js';
import { initializerOf, writtenTypeOf } from '../syntax/declarations.js';
import { closureOf } from '../syntax/lists.js';
import { isImmutableLiteral } from '../syntax/literals.js';
import { nameOf } from '../syntax/names.js';
import { tagsOn } from '../tags/doc-tags.js';
import { ifWritten, placeOfProperty } from '../values/places/property-places.js';
import { hasWrittenContext } from '../values/places/provenance.js';
import { keyOfProperty } from '../values/storage/contents.js';
import { tableIn } from '../values/storage/tables.js';
import { mayHaveValue, valuesOf } from '../values/values-of.js';
import { seenFrom, type Value } from '../values/value.js';
import { destinationsOf } from './destinations.js';
import { NO_FLOWS, type Flow, type Site } from './flow.js';

type Literal = ts.ObjectLiteralExpression | ts.JsxAttributes;

export function valueOfProperty(property: ts.Node): ts.Expression | undefined {
  if (!ts.isJsxAttribute(property)) return initializerOf(property);
  const { initializer } = property;
  return initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
}

/** The values that a property allows, if its type lists them all. */
const allowedBy = oncePerProject(({ checker }, property: ts.Symbol): ReadonlySet<Primitive | undefined> | undefined => {
  const allowed = new Set(unionConstituents(checker.getTypeOfSymbol(property)).map(valueOfType));
  return allowed.has(undefined) ? undefined : allowed;
});

/** Whether a member of a union is ruled out by one of the literal's properties, such as its `kind`. */
function isRuledOut(project: Project, type: ts.Type, literal: Literal): boolean {
  const properties: readonly ts.Node[] = literal.properties;
  return properties.some(property => {
    const name = nameOf(property);
    const initializer = valueOfProperty(property);
    const declared = name === undefined ? undefined : type.getProperty(name);
    const allowed = declared && allowedBy(project, declared);
    const value = initializer && allowed && evaluate(project, initializer);
    return value !== undefined && allowed?.has(value) === false;
  });
}

function flowsInContext(
  project: Project,
  literal: Literal,
  name: string | undefined,
  value: ts.Expression,
  uses?: readonly ts.Expression[],
): readonly Flow[] {
  return destinationsOf(project, literal, name, uses).map(({ types, context, isUse }): Flow => {
    const owners = types.length > 1 ? types.filter(type => !isRuledOut(project, type, literal)) : types;
    const place = ifWritten(placeOfProperty(project, owners, name, 'write'), () => hasWrittenContext(project, context));
    const [owner, other] = name === undefined ? [] : owners;
    const target = other ? undefined : declarationOf(owner?.getProperty(name ?? ''));
    if (!isUse) return { expression: value, place, target };
    // An array that has a name of its own may have changed since the object was made.
    const isKept = (held: Value): boolean => held.kind !== 'container' || !held.built || !held.indirect;
    const values = (): Value[] => seenFrom(context, valuesOf(project, value).filter(isKept));
    return { expression: context, place, target, key: name, values };
  });
}

export const propertyFlows: Site<ts.PropertyAssignment | ts.ShorthandPropertyAssignment | ts.JsxAttribute> = (
  project,
  node,
) => {
  const name = keyOfProperty(project, node);
  const value = valueOfProperty(node);
  if (!value || isDestructuringTarget(node.parent)) return NO_FLOWS;
  if (ts.isJsxAttribute(node)) {
    // An entity stands for a character, so the text as written is not the value.
    return ts.isStringLiteral(value) && value.parent === node && value.text.includes('&')
      ? NO_FLOWS
      : flowsInContext(project, node.parent, name, value);
  }
  const own = tagsOn(node).length > 0 ? placeOf(project, node) : [];
  if (isConstrained(own)) return [{ expression: value, target: node, place: own, isDefinition: true }];
  return flowsInContext(project, node.parent, name, value);
};

/** The properties of a constant object of another file flow where this file hands it on. */
export const importFlows: Site<ts.ImportSpecifier> = (project, specifier) => {
  const constant = declarationOf(symbolOf(project, specifier.name));
  const source =
    constant && ts.isVariableDeclaration(constant) && !writtenTypeOf(constant) ? constant.initializer : undefined;
  const table = source && tableIn(source);
  if (!table || !ts.isObjectLiteralExpression(table) || !isImmutableLiteral(table)) return NO_FLOWS;
  const objectsIn = ({ properties }: ts.ObjectLiteralExpression): ts.ObjectLiteralExpression[] =>
    properties.flatMap(property => literalIn(property) ?? []);
  const flowsOfLiteral = (literal: ts.ObjectLiteralExpression): Flow[] =>
    literal.properties.flatMap(property => {
      const value = valueOfProperty(property);
      if (!value || !mayHaveValue(value) || !project.prefilter(project, property, 'store')) return [];
      return flowsInContext(project, literal, keyOfProperty(project, property), value, usesOf(project, specifier));
    });
  return closureOf([table], objectsIn).flatMap(flowsOfLiteral);
};

/** The keys and values of `new Map([[key, value]])`, whose type arguments are those that are expected of it. */
export const mapEntryFlows: Site<ts.NewExpression> = (project, node) => {
  const list = node.arguments?.[0] && tableIn(node.arguments[0]);
  if (!list || !ts.isArrayLiteralExpression(list) || globalNameOf(project, node.expression) !== 'Map') return NO_FLOWS;
  const pairs = list.elements.flatMap(element => tableIn(element) ?? []).filter(ts.isArrayLiteralExpression);
  return destinationsOf(project, node).flatMap(({ types: [type, other], context, isUse }) => {
    const isMap = type && !other && isTypeReference(type) && /^(Readonly)?Map$/.test(type.symbol.name);
    if (!isMap || isUse || !hasWrittenContext(project, context)) return [];
    const places = project.checker.getTypeArguments(type).map(part => placeOfType(project, part));
    return pairs.flatMap(({ elements }) =>
      elements.slice(0, 2).map((expression, index): Flow => ({ expression, place: places[index] ?? [] })),
    );
  });
};

function isDestructuringTarget(literal: ts.Node): boolean {
  const { parent } = literal;
  if (ts.isPropertyAssignment(parent)) return isDestructuringTarget(parent.parent);
  return ts.isArrayLiteralExpression(parent)
    ? isDestructuringTarget(parent)
    : ts.isBinaryExpression(parent) && parent.left === literal;
}
