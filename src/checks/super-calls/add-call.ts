import { isThenableType } from 'ts-api-utils';
import ts from 'typescript';
import { indentOf, nodeFor, type Document, type Edit } from '../../edits/document.js';
import { addStatement, type Addition } from '../../edits/statements.js';
import type { Project } from '../../project/project.js';
import { isEmptyResult } from '../../symbols/callees.js';
import { bodyOf, hasModifier, heritageOf, isStatic, parametersOf, writtenTypeOf } from '../../syntax/declarations.js';
import { nameOf } from '../../syntax/names.js';
import { someStatement } from '../../syntax/walk.js';
import { isJavaScript } from '../../syntax/wrappers.js';
import type { Override } from './overrides.js';

export function superAccessOf({ name }: Override): string {
  if (ts.isIdentifier(name)) return `super.${name.text}`;
  return ts.isComputedPropertyName(name) ? `super${name.getText()}` : `super[${name.getText()}]`;
}

/** The base's signatures, with the type arguments of the `extends` clause in place. */
function baseSignatures({ checker }: Project, { member, bases }: Override): readonly ts.Signature[] {
  const [base] = heritageOf(member.parent, ts.SyntaxKind.ExtendsKeyword);
  const property =
    base && checker.getTypeAtLocation(isStatic(member) ? base.expression : base).getProperty(nameOf(member) ?? '');
  const type = property ? checker.getTypeOfSymbol(property) : bases[0] && checker.getTypeAtLocation(bases[0]);
  return type ? checker.getNonNullableType(type).getCallSignatures() : [];
}

/** The override's own parameters as arguments, if the base takes them as they are. */
function ownArguments({ checker }: Project, { fn }: Override, base: ts.Signature): string[] | undefined {
  const own = parametersOf(fn).filter(ts.isParameter);
  const texts: string[] = [];
  for (const [index, expected] of base.parameters.entries()) {
    const [parameter, declared] = [own[index], expected.valueDeclaration];
    if (!declared || !ts.isParameter(declared)) return undefined;
    if (!parameter) return checker.isOptionalParameter(declared) || declared.dotDotDotToken ? texts : undefined;
    if (!ts.isIdentifier(parameter.name)) return undefined;
    const type = checker.getTypeAtLocation(parameter);
    texts.push(`${parameter.dotDotDotToken ? '...' : ''}${parameter.name.text}`);
    if (parameter.dotDotDotToken && (checker.isTupleType(type) || isJavaScript(fn))) return texts;
    const fits =
      base.typeParameters !== undefined || checker.isTypeAssignableTo(type, checker.getTypeOfSymbol(expected));
    if (!fits || ts.isRestParameter(parameter) !== ts.isRestParameter(declared)) return undefined;
  }
  return texts;
}

/** Where the parameters cannot be passed on one by one, `arguments` can, except in an arrow function. */
function callText(
  project: Project,
  override: Override,
  [base, ...overloads]: readonly ts.Signature[],
): string | undefined {
  const { fn, bases } = override;
  const callee = superAccessOf(override);
  const isOptional = bases.some(declaration => 'questionToken' in declaration && declaration.questionToken);
  const args = base && overloads.length === 0 ? ownArguments(project, override, base) : undefined;
  if (args) return `${callee}${isOptional ? '?.' : ''}(${args.join(', ')})`;
  return isOptional || ts.isArrowFunction(fn) ? undefined : `Reflect.apply(${callee}, this, arguments)`;
}

function hasReturn(fn: ts.SignatureDeclaration): boolean {
  const body = bodyOf(fn);
  return body !== undefined && (!ts.isBlock(body) || someStatement(body, ts.isReturnStatement));
}

/** Whether the override returns nothing yet, and should pass on what the base gives. */
function owesResult(project: Project, { fn }: Override, result: ts.Type, isPromise: boolean): boolean {
  const written = writtenTypeOf(fn);
  const promised = written ? project.checker.getTypeFromTypeNode(written) : result;
  const staysPromise =
    isPromise && !hasModifier(fn, ts.ModifierFlags.Async) && isThenableType(project.checker, fn, promised);
  return !hasReturn(fn) && (staysPromise || !isEmptyResult(project, promised));
}

function methodAddition(project: Project, override: Override): Addition | undefined {
  const { fn } = override;
  const signatures = baseSignatures(project, override);
  const [call, result] = [callText(project, override, signatures), signatures[0]?.getReturnType()];
  if (call === undefined || !result) return undefined;
  if (ts.isMethodDeclaration(fn) && fn.asteriskToken) return { statement: `yield* ${call};`, place: 'first' };
  const isPromise = isThenableType(project.checker, fn, result);
  if (owesResult(project, override, result, isPromise)) return { statement: `return ${call};`, place: 'last' };
  const prefix = !isPromise ? '' : hasModifier(fn, ts.ModifierFlags.Async) ? 'await ' : 'void ';
  return { statement: `${prefix}${call};`, place: 'first' };
}

function additionFor(project: Project, override: Override): Addition | undefined {
  const { fn } = override;
  const base = superAccessOf(override);
  if (ts.isFunctionExpression(fn)) return undefined;
  if (ts.isGetAccessor(fn)) {
    return hasReturn(fn)
      ? { statement: `void ${base};`, place: 'first' }
      : { statement: `return ${base};`, place: 'last' };
  }
  if (!ts.isSetAccessor(fn)) return methodAddition(project, override);
  const name = fn.parameters[0]?.name;
  return { statement: `${base} = ${name && ts.isIdentifier(name) ? name.text : 'arguments[0]'};`, place: 'first' };
}

/** Adds the missing call, with the override's own arguments. */
export function addSuperCall(document: Document, override: Override): Edit[] | undefined {
  const addition = additionFor(document.project, override);
  const indent = indentOf(document, nodeFor(document, override.name));
  return addition && addStatement(document, nodeFor(document, override.body), addition, indent);
}
