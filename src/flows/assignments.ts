import ts from 'typescript';
import { isArithmetic, operatorOf } from '../constants/operators.js';
import type { Place } from '../contracts/model.js';
import type { Project } from '../project/project.js';
import { declarationOf, symbolOf } from '../symbols/names.js';
import { initializerOf, writtenTypeOf } from '../syntax/declarations.js';
import { isAccess, nameOf } from '../syntax/names.js';
import { isJavaScript, unwrap } from '../syntax/wrappers.js';
import { declaredPlaceOf, placeOfAccess } from '../values/places/declared-places.js';
import { valuesOfPlace } from '../values/declared-values.js';
import { binaryValues } from '../values/operations.js';
import { ifWritten } from '../values/places/property-places.js';
import { hasWrittenType } from '../values/places/provenance.js';
import { loosen, type Value } from '../values/value.js';
import { mayHaveValue, valuesOf } from '../values/values-of.js';
import type { Flow, Site } from './flow.js';

function placeOfTarget(project: Project, target: ts.Expression): Place {
  if (isAccess(target))
    return ifWritten(placeOfAccess(project, target, 'write'), () => hasWrittenType(project, target.expression));
  const declaration = ts.isIdentifier(target) ? declarationOf(symbolOf(project, target)) : undefined;
  if (!declaration) return [];
  // A variable that a pattern or a loop fills has no written type, unless the pattern has one.
  const isLoopVariable = ts.isVariableDeclaration(declaration) && ts.isForOfStatement(declaration.parent.parent);
  if (
    isLoopVariable ||
    (ts.isBindingElement(declaration) && !writtenTypeOf(ts.walkUpBindingElementsAndPatterns(declaration)))
  )
    return [];
  return declaredPlaceOf(project, target);
}

/** The targets of `[a, b] = [1, 2]` or `({ a } = { a: 1 })`, each with its value. */
function pairsOf(
  pattern: ts.Expression,
  source: ts.Expression,
): (readonly [ts.Expression | undefined, ts.Expression | undefined])[] {
  if (ts.isArrayLiteralExpression(pattern) && ts.isArrayLiteralExpression(source)) {
    return source.elements.some(ts.isSpreadElement)
      ? []
      : pattern.elements.map((target, index) => [target, source.elements[index]]);
  }
  if (
    !ts.isObjectLiteralExpression(pattern) ||
    !ts.isObjectLiteralExpression(source) ||
    source.properties.some(ts.isSpreadAssignment)
  )
    return [];
  return pattern.properties.map(property => {
    const given = source.properties.findLast(
      other => nameOf(other) !== undefined && nameOf(other) === nameOf(property),
    );
    return [initializerOf(property), given && initializerOf(given)];
  });
}

/** The targets of an assignment, each with its value. A cast on the left opts out, so it is not looked through. */
function storesOf({ left, right }: ts.BinaryExpression): (readonly [ts.Expression, ts.Expression])[] {
  const isPattern = ts.isArrayLiteralExpression(left) || ts.isObjectLiteralExpression(left);
  const pairs = isPattern ? pairsOf(left, unwrap(right)) : [[left, right] as const];
  return pairs.flatMap(([target, value]) =>
    target && value && mayHaveValue(value) ? [[bareTarget(target), value] as const] : [],
  );
}

/** The targets alone. Nearly every assignment has one. */
export function storeTargetsOf(node: ts.BinaryExpression): ts.Expression | ts.Expression[] | false {
  const isPlain = ts.isIdentifier(node.left) || isAccess(node.left);
  return isPlain ? mayHaveValue(node.right) && node.left : storesOf(node).map(([target]) => target);
}

export const assignmentFlows: Site<ts.BinaryExpression> = (project, node) =>
  storesOf(node).map(([left, expression]): Flow => {
    const place = placeOfTarget(project, left);
    const operator = operatorOf(node);
    const target = declarationOf(symbolOf(project, left));
    if (isArithmetic(operator)) {
      const values = (): Value[] =>
        binaryValues(node, operator, looseValuesOf(place, left), valuesOf(project, expression));
      return { expression: node, target, place, values };
    }
    // JavaScript declares a constant by assigning it.
    const isDefinition =
      isJavaScript(node) &&
      isAccess(left) &&
      unwrap(left.expression).kind !== ts.SyntaxKind.ThisKeyword &&
      target?.pos === left.pos;
    return { expression, target, place, isDefinition };
  });

function bareTarget(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) ? bareTarget(node.expression) : node;
}

/** The left side of `+=` or `|=` holds whatever its place allows, and is not itself in question. */
function looseValuesOf(place: Place, target: ts.Expression): Value[] {
  return valuesOfPlace(place, target).map(value =>
    value.kind === 'exact' ? { kind: 'unknown', node: target } : loosen(value),
  );
}
