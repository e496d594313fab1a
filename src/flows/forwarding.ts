import ts from 'typescript';
import { evaluate } from '../constants/constant.js';
import { isArithmetic } from '../constants/operators.js';
import { isConstrained } from '../contracts/model.js';
import { placeOf } from '../contracts/places.js';
import type { Project } from '../project/project.js';
import { certainCallee } from '../symbols/implementations.js';
import { declarationOf, symbolOf } from '../symbols/names.js';
import { isReassigned, usesOf } from '../symbols/references.js';
import { bodyOf, holderOf, parametersOf } from '../syntax/declarations.js';
import { contains } from '../syntax/walk.js';
import { unwrap, withWrappers } from '../syntax/wrappers.js';
import { conditionsAt } from '../values/guards/conditions.js';
import { isTestedBefore } from '../values/guards/guard-index.js';
import { isPlainFunction, MAX_HELPERS, valuesInCall } from '../values/small-functions.js';
import type { Flow } from './flow.js';

const MAX_STATEMENTS = 3;

/** The names that an expression does arithmetic on. */
function operandsOf(node: ts.Expression): ts.Identifier[] {
  if (ts.isParenthesizedExpression(node)) return operandsOf(node.expression);
  if (ts.isBinaryExpression(node) && isArithmetic(node.operatorToken.kind))
    return [node.left, node.right].flatMap(operandsOf);
  return ts.isIdentifier(node) ? [node] : [];
}

/** The parameter that a name is, if it belongs to a small function that hands it on whatever it is. */
function forwardedBy(project: Project, name: ts.Identifier): ts.ParameterDeclaration | undefined {
  const parameter = declarationOf(symbolOf(project, name));
  if (!parameter || !ts.isParameter(parameter) || parameter.dotDotDotToken) return undefined;
  const helper = parameter.parent;
  const body = bodyOf(helper);
  if (!body || (ts.isBlock(body) && body.statements.length > MAX_STATEMENTS)) return undefined;
  if (!isPlainFunction(holderOf(helper) ?? helper) || isReassigned(project, parameter)) return undefined;
  const isTried = ts.findAncestor(name, node => (node === helper ? 'quit' : ts.isTryStatement(node)));
  const isConditional = isTried ?? conditionsAt(project, name).some(({ test }) => contains(helper, test));
  return isConditional || isTestedBefore(project, parameter, Infinity) || isConstrained(placeOf(project, parameter))
    ? undefined
    : parameter;
}

/** The arguments, in the same file, that reach a library through a small function: `ms` in `sleep(ms)`. */
export function forwardedFlows(project: Project, flow: Flow, depth = 0): Flow[] {
  const isLimit = flow.place.some(({ constraints }) => constraints.some(({ origin }) => origin.isLimit));
  if (!isLimit || flow.use || depth === MAX_HELPERS) return [];
  const [parameter] = operandsOf(flow.expression).flatMap(name => forwardedBy(project, name) ?? []);
  if (!parameter) return [];
  const helper = parameter.parent;
  return usesOf(project, holderOf(helper) ?? helper).flatMap(use => {
    const call = withWrappers(use).parent;
    if (!ts.isCallExpression(call) || unwrap(call.expression) !== use || call.arguments.some(ts.isSpreadElement))
      return [];
    const argument = call.arguments[parametersOf(helper).indexOf(parameter)];
    if (!argument || certainCallee(project, use) !== helper) return [];
    if (!ts.isIdentifier(flow.expression)) {
      const isPlain = operandsOf(flow.expression).every(
        name => forwardedBy(project, name) ?? evaluate(project, name) !== undefined,
      );
      return isPlain && !flow.valuesAt
        ? [{ ...flow, expression: call, values: () => valuesInCall(project, flow.expression, helper, call) }]
        : [];
    }
    const { valuesAt } = flow;
    const outer: Flow = { ...flow, expression: argument, values: valuesAt && (() => valuesAt(argument)) };
    return [outer, ...forwardedFlows(project, outer, depth + 1)];
  });
}
