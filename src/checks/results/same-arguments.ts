// Tells whether another function is known to accept the arguments of a call, so that a suggestion may swap the two.
import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { chosenSignatureOf } from '../../symbols/callees.js';
import type { Call } from '../../syntax/calls.js';
import { someNode } from '../../syntax/walk.js';

/** The type that a signature wants for the argument at `index`. */
function typeAt({ checker }: Project, { parameters }: ts.Signature, index: number): ts.Type | undefined {
  const last = parameters.at(-1);
  const declaration = last?.valueDeclaration;
  const hasRest = declaration !== undefined && ts.isParameter(declaration) && ts.isRestParameter(declaration);
  if (last && hasRest && index >= parameters.length - 1) {
    const list = checker.getTypeOfSymbol(last);
    return checker.isArrayType(list) ? list.getNumberIndexType() : undefined;
  }
  const parameter = parameters[index];
  return parameter && checker.getTypeOfSymbol(parameter);
}

function isRequired({ checker }: Project, { valueDeclaration: declaration }: ts.Symbol): boolean {
  if (!declaration || !ts.isParameter(declaration)) return true;
  return !declaration.dotDotDotToken && !checker.isOptionalParameter(declaration);
}

/** A callback takes the types of its parameters from the callee, and an object literal may have no other properties. */
function dependsOnCallee(argument: ts.Expression): boolean {
  return someNode(argument, node => ts.isFunctionLike(node) || ts.isObjectLiteralExpression(node));
}

function accepts(project: Project, signature: ts.Signature, call: ts.CallExpression): boolean {
  const { checker } = project;
  if (signature.thisParameter) return false;
  if (signature.parameters.slice(call.arguments.length).some(parameter => isRequired(project, parameter))) return false;
  const old = chosenSignatureOf(project, call);
  const wanted = call.arguments.map((_, index) => typeAt(project, signature, index));
  return call.arguments.every((argument, index) => {
    const type = wanted[index];
    if (!type || ts.isSpreadElement(argument)) return false;
    if (dependsOnCallee(argument)) return old !== undefined && isSameType(project, type, typeAt(project, old, index));
    // A type parameter takes any argument within its bound, as long as no second argument has to agree with it.
    const isOwnParameter = signature.typeParameters?.includes(type) === true;
    if (isOwnParameter && wanted.indexOf(type) !== index) return false;
    const bound = isOwnParameter ? checker.getBaseConstraintOfType(type) : type;
    return !bound || checker.isTypeAssignableTo(checker.getTypeAtLocation(argument), bound);
  });
}

function isSameType({ checker }: Project, first: ts.Type, second: ts.Type | undefined): boolean {
  if (first === second) return true;
  if (!second || checker.typeToString(first) !== checker.typeToString(second)) return false;
  return checker.isTypeAssignableTo(first, second) && checker.isTypeAssignableTo(second, first);
}

/** Whether a function can be called with the arguments of `call`. Type arguments were written for the other one. */
export function takesArguments(project: Project, symbol: ts.Symbol | undefined, call: Call): boolean {
  if (!symbol || !ts.isCallExpression(call) || call.typeArguments) return false;
  const signatures = project.checker.getTypeOfSymbol(symbol).getCallSignatures();
  return signatures.some(signature => accepts(project, signature, call));
}
