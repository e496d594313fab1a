import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { evaluate } from '../constants/constant.js';
import { valueOfType } from '../constants/literals.js';
import { isConstrained } from '../contracts/model.js';
import { placeOf } from '../contracts/places.js';
import type { Project } from '../project/project.js';
import { declarationOf } from '../symbols/names.js';
import { initializerOf } from '../syntax/declarations.js';
import { nameOf } from '../syntax/names.js';
import { castType, isConstCast, isWrapper } from '../syntax/wrappers.js';
import { tagsOn } from '../tags/doc-tags.js';
import { ifWritten, objectTypesOf, placeOfProperty } from '../values/property-places.js';
import { hasWrittenContext } from '../values/provenance.js';
import { NO_FLOWS, type Flow, type Site } from './flow.js';

type Literal = ts.ObjectLiteralExpression | ts.JsxAttributes;

export function valueOfProperty(property: ts.Node): ts.Expression | undefined {
  if (!ts.isJsxAttribute(property)) return initializerOf(property);
  const { initializer } = property;
  return initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
}

function keyOf(project: Project, property: ts.NamedDeclaration): string | undefined {
  const { name } = property;
  const computed = name && ts.isComputedPropertyName(name) ? evaluate(project, name.expression) : undefined;
  return computed === undefined ? nameOf(property) : String(computed);
}

/** Whether a member of a union is ruled out by one of the literal's properties, such as its `kind`. */
function isRuledOut(project: Project, type: ts.Type, literal: Literal): boolean {
  const properties: readonly ts.Node[] = literal.properties;
  return properties.some(property => {
    const [name, initializer] = [nameOf(property), valueOfProperty(property)];
    const declared = name === undefined ? undefined : type.getProperty(name);
    const allowed = declared
      ? unionConstituents(project.checker.getTypeOfSymbol(declared)).map(valueOfType)
      : [undefined];
    const value = initializer && !allowed.includes(undefined) ? evaluate(project, initializer) : undefined;
    return value !== undefined && !allowed.includes(value);
  });
}

/** A cast around the literal, or around one that holds it, is the deliberate escape. */
function isUnderCast(literal: Literal): boolean {
  for (let node = literal.parent; ; node = node.parent) {
    if (castType(node) && !isConstCast(node)) return true;
    if (
      !isWrapper(node) &&
      !ts.isPropertyAssignment(node) &&
      !ts.isObjectLiteralExpression(node) &&
      !ts.isArrayLiteralExpression(node)
    )
      return false;
  }
}

function flowsInContext(
  project: Project,
  literal: Literal,
  name: string | undefined,
  value: ts.Expression,
): readonly Flow[] {
  if (isUnderCast(literal)) return NO_FLOWS;
  const types = objectTypesOf(project, project.checker.getContextualType(literal));
  const owners = types.length > 1 ? types.filter(type => !isRuledOut(project, type, literal)) : types;
  const place = ifWritten(placeOfProperty(project, owners, name, 'write'), () => hasWrittenContext(project, literal));
  const [owner, other] = name === undefined ? [] : owners;
  return [{ expression: value, place, target: other ? undefined : declarationOf(owner?.getProperty(name ?? '')) }];
}

export const propertyFlows: Site<ts.PropertyAssignment | ts.ShorthandPropertyAssignment | ts.JsxAttribute> = (
  project,
  node,
) => {
  const [name, value] = [keyOf(project, node), valueOfProperty(node)];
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

function isDestructuringTarget(literal: ts.Node): boolean {
  const { parent } = literal;
  if (ts.isPropertyAssignment(parent)) return isDestructuringTarget(parent.parent);
  return ts.isArrayLiteralExpression(parent)
    ? isDestructuringTarget(parent)
    : ts.isBinaryExpression(parent) && parent.left === literal;
}
