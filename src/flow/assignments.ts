import ts from 'typescript';
import { isConstrained, type Place } from '../annotations/model.js';
import { isArithmetic, operatorOf } from '../constants/operators.js';
import type { Project } from '../project/project.js';
import { declarationOf, symbolOf } from '../symbols/names.js';
import { initializerOf, writtenTypeOf } from '../syntax/declarations.js';
import { isAccess, nameOf } from '../syntax/names.js';
import { isJavaScript, unwrap } from '../syntax/wrappers.js';
import { declaredPlaceOf, placeOfAccess } from '../values/declared-places.js';
import { valuesOfPlace } from '../values/declared-values.js';
import { binaryValues } from '../values/operations.js';
import { ifWritten } from '../values/property-places.js';
import { hasWrittenType } from '../values/provenance.js';
import { loosen, type Value } from '../values/value.js';
import { valuesOf } from '../values/values-of.js';
import type { Fault } from '../values/verdicts/fault.js';
import { withoutDefinitions } from './declarations.js';
import { mayFaultStore } from './shortcuts.js';
import { FINE, flowInto, type Site } from './site.js';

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

export const assignmentFaults: Site<ts.BinaryExpression> = (project, node) => {
  const { left, right } = node;
  if (!ts.isArrayLiteralExpression(left) && !ts.isObjectLiteralExpression(left))
    return faultsOfStore(project, node, left, right);
  return pairsOf(left, unwrap(right)).flatMap(([target, value]) =>
    target && value ? faultsOfStore(project, node, target, value) : [],
  );
};

function faultsOfStore(
  project: Project,
  node: ts.BinaryExpression,
  left: ts.Expression,
  right: ts.Expression,
): readonly Fault[] {
  // A cast on the left opts out, so only parentheses and `!` are looked through.
  const target = withoutParentheses(left);
  const operator = operatorOf(node);
  const isCompound = isArithmetic(operator);
  const place = mayFaultStore(project, target, isCompound ? undefined : right) ? placeOfTarget(project, target) : [];
  if (!isConstrained(place)) return FINE;
  if (isCompound)
    return flowInto(project, place, () =>
      binaryValues(node, operator, looseValuesOf(place, target), valuesOf(project, right)),
    );
  const faults = flowInto(project, place, right);
  return isJavaScript(node) &&
    isAccess(target) &&
    unwrap(target.expression).kind !== ts.SyntaxKind.ThisKeyword &&
    isDeclaredHere(project, target)
    ? withoutDefinitions(project, target, faults)
    : faults;
}

function withoutParentheses(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)
    ? withoutParentheses(node.expression)
    : node;
}

function isDeclaredHere({ checker }: Project, target: ts.Expression): boolean {
  return checker.getSymbolAtLocation(target)?.valueDeclaration?.pos === target.pos;
}

/** The left side of `+=` or `|=` holds whatever its place allows, and is not itself in question. */
function looseValuesOf(place: Place, target: ts.Expression): Value[] {
  return valuesOfPlace(place, target).map(value =>
    value.kind === 'exact' ? { kind: 'unknown', node: target } : { ...loosen(value), isLookedUp: false },
  );
}
