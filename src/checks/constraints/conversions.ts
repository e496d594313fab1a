import { intersectionConstituents, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { UnitName } from '../../contracts/model.js';
import type { Project } from '../../project/project.js';
import type { Fault } from '../../values/verdicts/fault.js';

export interface Conversion {
  readonly operator: '*' | '/';
  readonly factor: string;
}

/** How to get each unit from its sibling. */
const CONVERSIONS: Partial<Record<UnitName, Conversion>> = {
  Millis: { operator: '*', factor: '1000' },
  Seconds: { operator: '/', factor: '1000' },
  Radians: { operator: '*', factor: 'Math.PI / 180' },
  Degrees: { operator: '*', factor: '180 / Math.PI' },
};

export function conversionFor({ constraint }: Fault): Conversion | undefined {
  const [wanted] = constraint.kind === 'unit' ? constraint.names : [];
  return wanted && CONVERSIONS[wanted];
}

function isNumber(type: ts.Type): boolean {
  return intersectionConstituents(type).some(({ flags }) => flags & ts.TypeFlags.NumberLike);
}

/** The text that replaces a faulty expression with its converted value, where arithmetic on it compiles. */
export function convertedText({ checker }: Project, fault: Fault): string | undefined {
  const [{ node, part }, conversion] = [fault, conversionFor(fault)];
  if (!conversion || !ts.isExpression(node) || part.literalMatters === 'listed') return undefined;
  if (ts.isSpreadElement(node) || !unionConstituents(checker.getTypeAtLocation(node)).every(isNumber)) return undefined;
  const operand =
    ts.isLeftHandSideExpression(node) || ts.isPrefixUnaryExpression(node) ? node.getText() : `(${node.getText()})`;
  const text = `${operand} ${conversion.operator} ${conversion.factor}`;
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return `${operand}: ${text}`;
  return ts.isNonNullExpression(parent) || ts.isAwaitExpression(parent) ? `(${text})` : text;
}
