import ts from 'typescript';
import { holderOf, isConstBinding } from '../syntax/declarations.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { identifiersIn, isWritten } from '../syntax/references.js';
import { unwrap } from '../syntax/wrappers.js';
import { type Implementation, implementationOf, targetOf } from './symbols.js';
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
    const isMember = ts.isClassElement(declaration) || ts.isObjectLiteralElementLike(declaration);
    if (!isMember || !name || !ts.isMemberName(name)) return false;
    return filesMentioning(program, name.text).every(file =>
      identifiersIn(file, file, name.text).every(other => other === name || !mayReplace(program, other, declaration)),
    );
  }),
);

/** Whether a name assigns the method, or declares one that overrides it or that the types would let stand in for it. */
function mayReplace(program: ts.Program, name: ts.MemberName, method: ts.Node): boolean {
  const { parent } = name;
  if (isAccess(parent)) {
    return (
      lastNameOf(parent) === name.text &&
      isWritten(parent) &&
      (targetOf(program, parent)?.declarations?.includes(method as ts.Declaration) ?? true)
    );
  }
  const isMember = (ts.isClassElement(parent) || ts.isObjectLiteralElementLike(parent)) && parent.name === name;
  if (!isMember || parent.parent === method.parent) return false;
  if (ts.isClassLike(parent.parent) && parent.parent.heritageClauses) return true;
  const checker = program.getTypeChecker();
  return checker.isTypeAssignableTo(checker.getTypeAtLocation(parent.parent), checker.getTypeAtLocation(method.parent));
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
