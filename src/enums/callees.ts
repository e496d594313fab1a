import ts from 'typescript';
import { holderOf, isConstBinding } from '../syntax/declarations.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { identifiersIn, isWritten } from '../syntax/references.js';
import { unwrap } from '../syntax/wrappers.js';
import { type Implementation, implementationOf } from './symbols.js';
import { filesMentioning, usesInFile } from './usages.js';

/** The function that calling this expression certainly runs: nothing reassigns or overrides it. */
export function certainCallee(program: ts.Program, expression: ts.Expression): Implementation | undefined {
  const implementation = implementationOf(program, expression);
  if (!implementation) return undefined;
  if (readsArguments(implementation)) return undefined;
  return implementation === unwrap(expression) || isFinal(program)(implementation) ? implementation : undefined;
}

function readsArguments(implementation: Implementation): boolean {
  const file = implementation.getSourceFile();
  return !ts.isArrowFunction(implementation) && identifiersIn(file, implementation, 'arguments').length > 0;
}

const isFinal = perObject((program: ts.Program) =>
  perObject((implementation: Implementation): boolean => {
    const declaration = holderOf(implementation) ?? implementation;
    if (ts.isVariableDeclaration(declaration) && isConstBinding(declaration)) return true;
    if (ts.isVariableDeclaration(declaration) || ts.isFunctionDeclaration(declaration)) {
      return !usesInFile(program, declaration).some(isWritten);
    }
    const name = ts.getNameOfDeclaration(declaration as ts.Declaration);
    if (!name || !ts.isMemberName(name)) return false;
    // Types are structural, so any other member of this name could stand in for the method.
    return filesMentioning(program, name.text).every(file =>
      identifiersIn(file, file, name.text).every(other => other === name || !definesMember(other)),
    );
  }),
);

function definesMember(name: ts.MemberName): boolean {
  const { parent } = name;
  if (isAccess(parent)) return lastNameOf(parent) === name.text && isWritten(parent);
  if (ts.isMethodDeclaration(parent)) return parent.body !== undefined;
  return (ts.isClassElement(parent) || ts.isObjectLiteralElementLike(parent)) && parent.name === name;
}

/** The parameter that takes this argument, unless a spread or a rest parameter hides which it is. */
export function parameterFor(
  callee: Implementation,
  call: ts.CallExpression | ts.NewExpression,
  argument: ts.Node,
): ts.ParameterDeclaration | undefined {
  const before = call.arguments?.filter(other => other.end <= argument.pos) ?? [];
  const parameter = before.some(ts.isSpreadElement) ? undefined : valueParameters(callee)[before.length];
  return parameter?.dotDotDotToken ? undefined : parameter;
}

export function valueParameters(callee: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return callee.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== 'this');
}
