import ts from 'typescript';
import { isConstrained, type Place } from '../annotations/model.js';
import { isArithmetic, operatorOf } from '../constants/operators.js';
import { declarationOf, symbolOfIdentifier } from '../constants/symbols.js';
import type { Project } from '../project/project.js';
import { writtenTypeOf } from '../syntax/declarations.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { isJavaScript, unwrap } from '../syntax/wrappers.js';
import { declaredPlaceOf, placeOfAccess } from '../values/declared-places.js';
import { valuesOfPlace } from '../values/declared-values.js';
import { binaryValues } from '../values/operations.js';
import { loosen, type Value } from '../values/value.js';
import { valuesOf } from '../values/values-of.js';
import { withoutDefinitions } from './declarations.js';
import { hasWrittenType, isWrittenDeclaration } from '../values/provenance.js';
import { hasAnyAnnotations, mayBeAnnotated, mayBeKnown, mayFaultProperty } from './shortcuts.js';
import { FINE, flowInto, ifWritten, type Site } from './site.js';

function placeOfTarget(project: Project, target: ts.Expression): Place {
  if (isAccess(target))
    return ifWritten(placeOfAccess(project, target, 'write'), () => hasWrittenType(project, target.expression));
  const declaration = ts.isIdentifier(target) ? declarationOf(symbolOfIdentifier(project, target)) : undefined;
  if (!declaration) return [];
  // A variable that a pattern or a loop fills has no written type, unless the pattern has one.
  const isLoopVariable = ts.isVariableDeclaration(declaration) && ts.isForOfStatement(declaration.parent.parent);
  if (
    isLoopVariable ||
    (ts.isBindingElement(declaration) && !writtenTypeOf(ts.walkUpBindingElementsAndPatterns(declaration)))
  )
    return [];
  return ifWritten(declaredPlaceOf(project, target), () => isWrittenDeclaration(project, declaration));
}

export const assignmentFaults: Site<ts.BinaryExpression> = (project, node) => {
  // A cast on the left opts out, so only parentheses and `!` are looked through.
  const target = withoutParentheses(node.left);
  const name = lastNameOf(target);
  const operator = operatorOf(node);
  const isCompound = isArithmetic(operator);
  const isCandidate =
    isAccess(target) && name !== undefined
      ? mayFaultProperty(project, name, isCompound ? undefined : node.right)
      : (mayBeAnnotated(project, name) || (isAccess(target) && hasAnyAnnotations(project))) &&
        mayBeKnown(project, node.right);
  const place = isCandidate ? placeOfTarget(project, target) : [];
  if (!isConstrained(place)) return FINE;
  if (isCompound)
    return flowInto(project, place, () =>
      binaryValues(node, operator, looseValuesOf(place, target), valuesOf(project, node.right)),
    );
  const faults = flowInto(project, place, node.right);
  return isJavaScript(node) &&
    isAccess(target) &&
    unwrap(target.expression).kind !== ts.SyntaxKind.ThisKeyword &&
    isDeclaredHere(project, target)
    ? withoutDefinitions(project, target, faults)
    : faults;
};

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
    value.kind === 'exact' ? { kind: 'unknown', node: target } : loosen(value),
  );
}
