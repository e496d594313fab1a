import ts from 'typescript';
import { evaluate } from '../constants/constant.js';
import { digitsParsedBy, literalValue } from '../constants/literals.js';
import { isArithmetic, operatorOf } from '../constants/operators.js';
import { isConstrained } from '../contracts/model.js';
import { placeOfTypeNode } from '../contracts/written-places.js';
import { perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { globalNameOf } from '../symbols/origins.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { castType, isConstCast, isWrapper, unwrap } from '../syntax/wrappers.js';
import { awaitedValues, builtValues, listValue, mappedValues, templateValues } from './containers.js';
import { possibleOutcomesOf } from './guards/constant-tests.js';
import { startOf } from './guards/guard-index.js';
import { afterGuards } from './guards/guards.js';
import { truthyValues } from './guards/narrowing.js';
import { MATH } from './intervals.js';
import { binaryValues, mathValues, unaryValues } from './operations.js';
import { declaredPlaceOf } from './places/declared-places.js';
import { helperValuesOf } from './small-functions.js';
import { isUnknown, seenFrom, unitOf, unknown, type Value } from './value.js';
import { declaredValuesOf, referenceValues, valuesHeldIn } from './variables.js';

/* Evaluates an expression to the list of all that it can be, by the kind of its syntax. */

const { SyntaxKind } = ts;

const analyse = perProject((project, node: ts.Expression): readonly Value[] | undefined => {
  const value = literalValue(node);
  if (value !== undefined) return [{ kind: 'exact', value, source: 'literal', node }];
  if (ts.isIdentifier(node) || isAccess(node)) return referenceValues(project, node);
  if (isWrapper(node)) return wrappedValues(project, node, node.expression);
  if (ts.isBinaryExpression(node)) return operatorValues(project, node);
  if (isTimeOfDate(project, node)) return [{ kind: 'unknown', node, unit: 'Millis' }];
  if (ts.isPrefixUnaryExpression(node)) return unaryValues(node, valuesOf(project, node.operand));
  if (ts.isConditionalExpression(node)) return branchValues(project, node);
  if (ts.isArrayLiteralExpression(node)) return [listValue(project, node, node.elements)];
  if (ts.isTemplateExpression(node)) return templateValues(project, node);
  if (ts.isAwaitExpression(node)) return awaitedValues(valuesOf(project, node.expression));
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return callValues(project, node);
  return node.kind === SyntaxKind.NullKeyword ? [{ kind: 'null', node }] : undefined;
}, undefined);

/** Everything that an expression can evaluate to. Where that cannot be worked out, one of the values is `unknown`. */
export function valuesOf(project: Project, node: ts.Expression): readonly Value[] {
  return analyse(project, node) ?? unknown(node);
}

/** `+new Date()`, which is how older code writes `Date.now()`. */
function isTimeOfDate(project: Project, node: ts.Expression): boolean {
  const date = ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.PlusToken && unwrap(node.operand);
  return (
    date && ts.isNewExpression(date) && project.settings.catalog && globalNameOf(project, date.expression) === 'Date'
  );
}

function wrappedValues(project: Project, node: ts.Expression, inner: ts.Expression): readonly Value[] {
  const type = isConstCast(node) ? undefined : castType(node);
  if (ts.isNonNullExpression(node))
    return valuesOf(project, inner).filter(({ kind }) => kind !== 'null' && kind !== 'nullable');
  if (!type) return valuesOf(project, inner);
  if (type.kind === SyntaxKind.NumberKeyword || type.kind === SyntaxKind.StringKeyword) return valuesOf(project, inner);
  const place = placeOfTypeNode(project, type);
  // A cast to a constrained type is taken at its word. Any other cast hides the value.
  return isConstrained(place)
    ? valuesHeldIn(project, place, seenFrom(node, valuesOf(project, inner)), node)
    : unknown(node);
}

/** Both branches of `?:`, or the one that is taken where the condition is constant. */
function branchValues(project: Project, node: ts.ConditionalExpression): readonly Value[] {
  const { whenTrue, whenFalse } = possibleOutcomesOf(project, node.condition);
  return [
    ...(whenTrue ? valuesOf(project, node.whenTrue) : []),
    ...(whenFalse ? valuesOf(project, node.whenFalse) : []),
  ];
}

/** A product or quotient with an unknown operand is unknown, whatever the other is. */
function productValues(project: Project, node: ts.BinaryExpression, operator: ts.SyntaxKind): readonly Value[] {
  const right = valuesOf(project, node.right);
  const isOpen = right.length > 0 && right.every(isUnknown);
  return isOpen ? unknown(node) : binaryValues(node, operator, valuesOf(project, node.left), right);
}

function operatorValues(project: Project, node: ts.BinaryExpression): readonly Value[] | undefined {
  const operator = operatorOf(node);
  if (operator === SyntaxKind.AsteriskToken || operator === SyntaxKind.SlashToken)
    return productValues(project, node, operator);
  if (isArithmetic(operator))
    return binaryValues(node, operator, valuesOf(project, node.left), valuesOf(project, node.right));
  if (operator === SyntaxKind.CommaToken || operator === SyntaxKind.AmpersandAmpersandToken)
    return valuesOf(project, node.right);
  if (operator === SyntaxKind.EqualsToken)
    return valuesOf(project, node.right).map(value =>
      value.kind === 'container' ? { ...value, node, indirect: true } : value,
    );
  if (operator !== SyntaxKind.BarBarToken && operator !== SyntaxKind.QuestionQuestionToken) return undefined;
  const constant = evaluate(project, node.left);
  const isDecided = operator === SyntaxKind.BarBarToken ? Boolean(constant) : constant !== undefined;
  if (isDecided) return valuesOf(project, node.left);
  const left = valuesOf(project, node.left).filter(({ kind }) => kind !== 'null' && kind !== 'nullable');
  return [...(operator === SyntaxKind.BarBarToken ? truthyValues(left) : left), ...valuesOf(project, node.right)];
}

function callValues(project: Project, node: ts.CallExpression | ts.NewExpression): readonly Value[] {
  const name = globalNameOf(project, node.expression);
  const args = node.arguments ?? [];
  if (name !== undefined && MATH.has(name)) {
    return mathValues(
      node,
      name,
      args.map(argument => valuesOf(project, argument)),
    );
  }
  if (name === 'Math.pow' && args[0] && args[1])
    return binaryValues(node, SyntaxKind.AsteriskAsteriskToken, valuesOf(project, args[0]), valuesOf(project, args[1]));
  const digits = name === 'parseInt' || name === 'Number.parseInt' ? digitsParsedBy(node) : undefined;
  if (digits !== undefined) return [{ kind: 'exact', value: Number(digits), source: 'computed', node }];
  if (name === 'Number' && args[0]) return [{ kind: 'unknown', node, unit: unitOf(valuesOf(project, args[0])) }];
  const callee = unwrap(node.expression);
  if (lastNameOf(callee) === 'fill' && isAccess(callee)) return filledValues(project, node, callee.expression);
  const values = builtValues(project, node) ?? mappedValues(project, node) ?? declaredValuesOf(project, node);
  const isOpen =
    values.every(value => isUnknown(value) && !value.unit) && !isConstrained(declaredPlaceOf(project, node));
  const traced = isOpen && ts.isCallExpression(node) ? helperValuesOf(project, node) : undefined;
  return traced ? afterGuards(project, node, traced) : values;
}

/** `new Array(3)`, `Array(3)` or `Array.from(…)`. */
function isMadeByArray(list: ts.Expression): boolean {
  const start = startOf(list);
  return lastNameOf(ts.isNewExpression(start) ? start.expression : start) === 'Array';
}

/** `new Array(3).fill(0)` keeps its length. */
function filledValues(
  project: Project,
  node: ts.CallExpression | ts.NewExpression,
  receiver: ts.Expression,
): readonly Value[] {
  const [made, ...others] = valuesOf(project, receiver);
  if (made?.kind !== 'container' || made.indirect || others.length > 0) return declaredValuesOf(project, node);
  // A typed array or a buffer converts what it is filled with.
  const isWhole = node.arguments?.length === 1 && isMadeByArray(receiver);
  const filling = isWhole && made.lengths.min > 0 ? listValue(project, node, node.arguments).items : [];
  return [{ ...made, items: filling.map(({ values }) => ({ values })), node }];
}

const WITHOUT_VALUE = new Set([
  SyntaxKind.ArrowFunction,
  SyntaxKind.FunctionExpression,
  SyntaxKind.TrueKeyword,
  SyntaxKind.FalseKeyword,
  SyntaxKind.ThisKeyword,
  SyntaxKind.TypeOfExpression,
  SyntaxKind.JsxElement,
  SyntaxKind.JsxSelfClosingElement,
]);

/** False for a function, a boolean and the like, of which no rule knows anything. */
export function mayHaveValue(expression: ts.Expression | undefined): boolean {
  return expression !== undefined && !WITHOUT_VALUE.has(expression.kind);
}
