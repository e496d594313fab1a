// Finds the places where the compiler makes a choice by the type of a literal: among overloads, of a type argument, or
// of a predicate that it infers. A member in the literal's place could change that choice.
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { equalityOf } from '../../constants/operators.js';
import type { Project } from '../../project/project.js';
import { calleeOf } from '../../symbols/callees.js';
import { isCall, type Call } from '../../syntax/calls.js';
import { enclosingFunction, writtenTypeOf } from '../../syntax/declarations.js';
import { isLogical, isNot } from '../../syntax/truth-tests.js';
import { outerValueOf } from '../../syntax/value-paths.js';
import { castType, isConstCast, withWrappers } from '../../syntax/wrappers.js';

export interface TypeChoice {
  /** `listed`: the literal's exact type may decide. `inferred`: so may how it widens. Missing if neither can. */
  readonly literalMatters?: 'listed' | 'inferred' | undefined;
}

/** The function whose result type is inferred from an expression. */
function inferringFunction(result: ts.Node): ts.SignatureDeclaration | undefined {
  const { parent } = result;
  const returns = ts.isReturnStatement(parent) || ts.isYieldExpression(parent) || ts.isArrowFunction(parent);
  const owner = returns ? enclosingFunction(result) : undefined;
  return owner && !writtenTypeOf(owner) ? owner : undefined;
}

/** The expression whose type is made from this one's: a choice, a container, or a function that returns it. */
function typedAfter(node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (castType(parent) && !isConstCast(parent)) return undefined;
  const holds =
    ts.isObjectLiteralElementLike(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isJsxExpression(parent) ||
    ts.isJsxAttributes(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isTemplateExpression(parent);
  return holds ? parent : (outerValueOf(node) ?? inferringFunction(node));
}

function signaturesOf(project: Project, call: Call | ts.JsxOpeningLikeElement): readonly ts.Signature[] {
  if (isCall(call)) return calleeOf(project, call)?.overloads ?? [];
  const type = project.checker.getTypeAtLocation(call.tagName);
  return [...type.getCallSignatures(), ...type.getConstructSignatures()];
}

/** Whether every signature takes an argument as one and the same type, which has no type parameter in it. */
function takeAlike({ checker }: Project, signatures: readonly ts.Signature[], index: number): boolean {
  const parameters = signatures.map(signature => signature.parameters[index]);
  const [type, ...others] = parameters.map(parameter => parameter && checker.getTypeOfSymbol(parameter));
  const isFixed = ({ flags }: ts.Type): boolean => !(flags & ts.TypeFlags.StructuredOrInstantiable);
  return type !== undefined && unionConstituents(type).every(isFixed) && others.every(other => other === type);
}

function choiceOfCall(project: Project, literal: ts.Node): TypeChoice | undefined {
  let argument = literal;
  for (let outer = typedAfter(argument); outer; outer = typedAfter(argument)) argument = outer;
  const call = argument.parent;
  if (!isCall(call) && !ts.isJsxOpeningLikeElement(call)) return undefined;
  const signatures = signaturesOf(project, call);
  const infers = !call.typeArguments && signatures.some(({ typeParameters }) => typeParameters !== undefined);
  if (signatures.length < 2 && !infers) return undefined;
  const list: readonly ts.Node[] = (ts.isCallOrNewExpression(call) ? call.arguments : undefined) ?? [];
  if (!list.some(ts.isSpreadElement) && takeAlike(project, signatures, list.indexOf(argument))) return {};
  return { literalMatters: infers ? 'inferred' : 'listed' };
}

/** `mode => mode === 1` is a type guard to the compiler, if that narrows `mode` on both sides. */
function isInInferredPredicate({ checker }: Project, literal: ts.Node): boolean {
  let test = withWrappers(literal).parent;
  if (!ts.isBinaryExpression(test) || equalityOf(test.operatorToken.kind) === undefined) return false;
  const combines = (node: ts.Node): boolean =>
    isNot(node) || (ts.isBinaryExpression(node) && isLogical(node.operatorToken.kind));
  for (test = withWrappers(test); combines(test.parent);) test = withWrappers(test.parent);
  const owner = inferringFunction(test);
  const signature = owner && checker.getSignatureFromDeclaration(owner);
  return signature !== undefined && checker.getTypePredicateOfSignature(signature) !== undefined;
}

/** The choice that a literal takes part in, if it does. */
export function typeChoiceAt(project: Project, literal: ts.Node): TypeChoice | undefined {
  return isInInferredPredicate(project, literal) ? { literalMatters: 'listed' } : choiceOfCall(project, literal);
}
