import ts from 'typescript';
import { isArithmetic } from '../constants/operators.js';
import type { Project } from '../project/project.js';
import { certainCallee } from '../symbols/implementations.js';
import { declarationOf, staticSymbolOf, symbolOf } from '../symbols/names.js';
import { globalNameOf } from '../symbols/origins.js';
import { isCall } from '../syntax/calls.js';
import { parametersOf, signatureIn } from '../syntax/declarations.js';
import { isAccess } from '../syntax/names.js';
import { writtenResultOf } from '../syntax/statements.js';
import { MATH } from './intervals.js';
import { binaryValues, mathValues, unaryValues } from './operations.js';
import { exactValueOf, seenFrom, unitOf, unknown, type Value } from './value.js';
import { valuesOf } from './values-of.js';

/* A constant often reaches a library by way of a helper: `setTimeout(task, days(30))`, or `sleep(30 * DAY)`. */

type Given = ReadonlyMap<ts.Node | undefined, readonly Value[]>;

/** How many helpers may call each other. */
export const MAX_HELPERS = 3;

function valuesGiven(project: Project, node: ts.Expression, given: Given, depth: number): readonly Value[] {
  const of = (part: ts.Expression): readonly Value[] => valuesGiven(project, part, given, depth);
  if (ts.isParenthesizedExpression(node)) return of(node.expression);
  if (ts.isIdentifier(node)) return given.get(declarationOf(symbolOf(project, node))) ?? valuesOf(project, node);
  if (ts.isBinaryExpression(node) && isArithmetic(node.operatorToken.kind))
    return binaryValues(node, node.operatorToken.kind, of(node.left), of(node.right));
  if (ts.isPrefixUnaryExpression(node)) return unaryValues(node, of(node.operand));
  if (ts.isCallExpression(node) && !node.arguments.some(ts.isSpreadElement)) {
    const name = globalNameOf(project, node.expression) ?? '';
    const result = MATH.has(name)
      ? mathValues(node, name, node.arguments.map(of))
      : resultOf(project, node, of, depth + 1);
    if (result) return result;
  }
  // Anything else is worked out for no call in particular, so only its unit is sure to hold for this one.
  const values = valuesOf(project, node);
  const isConstant = exactValueOf(values) !== undefined;
  return isConstant
    ? values
    : [{ kind: 'unknown', node, unit: isAccess(node) || isCall(node) ? unitOf(values) : undefined }];
}

function argumentsFor(
  helper: ts.SignatureDeclaration,
  call: ts.CallExpression,
  of: (argument: ts.Expression) => readonly Value[],
): Given {
  const isSpread = call.arguments.some(ts.isSpreadElement);
  return new Map(
    parametersOf(helper).map((parameter, index) => {
      const argument =
        isSpread || parameter.dotDotDotToken ? undefined : (call.arguments[index] ?? parameter.initializer);
      return [parameter, argument ? of(argument) : unknown(parameter)];
    }),
  );
}

function resultOf(
  project: Project,
  call: ts.CallExpression,
  of: (argument: ts.Expression) => readonly Value[],
  depth: number,
): readonly Value[] | undefined {
  const declaration = depth < MAX_HELPERS ? declarationOf(staticSymbolOf(project, call.expression)) : undefined;
  const [helper, result] = declaration ? [signatureIn(declaration), resultOfHelper(declaration)] : [];
  if (!helper || !result || certainCallee(project, call.expression) !== helper) return undefined;
  return valuesGiven(project, result, argumentsFor(helper, call, of), depth);
}

/** A function or a constant that holds one. Whether a method is overridden would take a search of all files. */
export function isPlainFunction(declaration: ts.Node): boolean {
  return ts.isFunctionDeclaration(declaration) || ts.isVariableDeclaration(declaration);
}

/** The one expression that a plain function consists of. */
export function resultOfHelper(declaration: ts.Node): ts.Expression | undefined {
  const helper = isPlainFunction(declaration) ? signatureIn(declaration) : undefined;
  return helper && writtenResultOf(helper);
}

function traced(node: ts.Node, values: readonly Value[]): Value[] {
  return seenFrom(node, values).map(value =>
    value.kind === 'exact' || value.unit ? { ...value, basis: value.basis ?? 'traced' } : { kind: 'unknown', node },
  );
}

/** What a call of a function gives whose body is one expression. */
export function helperValuesOf(project: Project, call: ts.CallExpression): Value[] | undefined {
  const values = resultOf(project, call, argument => valuesOf(project, argument), 0);
  return values && traced(call, values);
}

/** What an expression inside a helper comes to in one call of it. */
export function valuesInCall(
  project: Project,
  expression: ts.Expression,
  helper: ts.SignatureDeclaration,
  call: ts.CallExpression,
): Value[] {
  const given = argumentsFor(helper, call, argument => valuesOf(project, argument));
  return traced(call, valuesGiven(project, expression, given, 0));
}
