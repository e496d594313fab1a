// The suggestion of `call-super`: adds the missing call, in a form that is known to compile.
import { isThenableType } from 'ts-api-utils';
import ts from 'typescript';
import { indentOf, nodeFor, type Document, type Edit } from '../../edits/document.js';
import { addStatement, type Addition } from '../../edits/statements.js';
import type { Project } from '../../project/project.js';
import { isEmptyResult } from '../../symbols/callees.js';
import { symbolInScope } from '../../symbols/names.js';
import { isPlatformSymbol } from '../../symbols/origins.js';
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

/** The type parameters of two generic methods are different types, so such methods are compared as they print. */
function hasSameTypes(checker: ts.TypeChecker, fn: ts.SignatureDeclaration, base: ts.Signature): boolean {
  const own = checker.getSignatureFromDeclaration(fn);
  if (!own?.typeParameters || !base.typeParameters) return false;
  const printed = ({ parameters, typeParameters = [] }: ts.Signature): string => {
    const bounds = typeParameters.map(type => type.getConstraint() ?? type);
    const types = parameters.slice(0, own.parameters.length).map(parameter => checker.getTypeOfSymbol(parameter));
    return [...bounds, ...types].map(type => checker.typeToString(type)).join();
  };
  return printed(own) === printed(base);
}

/** Whether the elements of a tuple are one for each of these parameters, and fit them. */
function tupleFits(checker: ts.TypeChecker, tuple: ts.Type, parameters: readonly ts.Symbol[]): boolean {
  const elements = checker.getTypeArguments(tuple as ts.TypeReference);
  const fits = (parameter: ts.Symbol, index: number): boolean => {
    const element = tuple.getProperty(String(index));
    return (
      !!element && checker.isTypeAssignableTo(checker.getTypeOfSymbol(element), checker.getTypeOfSymbol(parameter))
    );
  };
  return elements.length === parameters.length && parameters.every(fits);
}

/** The override's own parameters as arguments, if the base takes them as they are. */
function ownArguments({ checker }: Project, { fn }: Override, base: ts.Signature): string[] | undefined {
  const isAlike = hasSameTypes(checker, fn, base);
  const own = parametersOf(fn).filter(ts.isParameter);
  const texts: string[] = [];
  for (const [index, expected] of base.parameters.entries()) {
    const parameter = own[index];
    const declared = expected.valueDeclaration;
    if (!declared || !ts.isParameter(declared)) return undefined;
    if (!parameter) return checker.isOptionalParameter(declared) || declared.dotDotDotToken ? texts : undefined;
    if (!ts.isIdentifier(parameter.name)) return undefined;
    const type = checker.getTypeAtLocation(parameter);
    texts.push(`${parameter.dotDotDotToken ? '...' : ''}${parameter.name.text}`);
    if (parameter.dotDotDotToken && isJavaScript(fn)) return texts;
    if (parameter.dotDotDotToken && checker.isTupleType(type))
      return tupleFits(checker, type, base.parameters.slice(index)) ? texts : undefined;
    const fits = isAlike || checker.isTypeAssignableTo(type, checker.getTypeOfSymbol(expected));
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
  const hasReflect = isJavaScript(fn) || isPlatformSymbol(project, symbolInScope(project, 'Reflect', fn));
  return isOptional || ts.isArrowFunction(fn) || !hasReflect ? undefined : `Reflect.apply(${callee}, this, arguments)`;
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
  return !hasReturn(fn) && (staysPromise || !isEmptyResult(project, promised)) && mayReturn(project, fn, result);
}

/** Whether a function's written result type, if it has one, takes a value. An override may promise less than its base. */
function mayReturn({ checker }: Project, fn: ts.SignatureDeclaration, value: ts.Type): boolean {
  const written = writtenTypeOf(fn);
  if (!written) return true;
  const isAsync = hasModifier(fn, ts.ModifierFlags.Async);
  const settled = (type: ts.Type): ts.Type => (isAsync ? checker.getAwaitedType(type) : undefined) ?? type;
  return checker.isTypeAssignableTo(settled(value), settled(checker.getTypeFromTypeNode(written)));
}

const ITERABLES = /^(?:Async)?(?:Generator|Iterable|IterableIterator)$/;

/** Whether a generator can pass on all that the base's result yields, and keep its own type. */
function mayDelegate(project: Project, fn: ts.MethodDeclaration, result: ts.Type): boolean {
  const { checker } = project;
  if (isJavaScript(fn) || result.flags & ts.TypeFlags.Any) return true;
  const yieldedBy = (type: ts.Type | undefined): ts.Type | undefined => {
    const symbol = type?.getSymbol();
    const isIterable = isPlatformSymbol(project, symbol) && ITERABLES.test(symbol?.name ?? '');
    return isIterable ? checker.getTypeArguments(type as ts.TypeReference)[0] : undefined;
  };
  const given = yieldedBy(result);
  const own = yieldedBy(checker.getSignatureFromDeclaration(fn)?.getReturnType());
  if (!given || !own) return false;
  // An inferred type grows to hold the new items. One with no `yield` yet, or with `yield 1`, is not meant to be narrower.
  if (writtenTypeOf(fn)) return checker.isTypeAssignableTo(given, own);
  return (
    (own.flags & ts.TypeFlags.Never) !== 0 || checker.isTypeAssignableTo(given, checker.getBaseTypeOfLiteralType(own))
  );
}

function methodAddition(project: Project, override: Override): Addition | undefined {
  const { fn } = override;
  const signatures = baseSignatures(project, override);
  const call = callText(project, override, signatures);
  const result = signatures[0]?.getReturnType();
  if (call === undefined || !result) return undefined;
  if (ts.isMethodDeclaration(fn) && fn.asteriskToken) {
    if (!isJavaScript(fn) && isEmptyResult(project, result)) return { statement: `${call};`, place: 'first' };
    return mayDelegate(project, fn, result) ? { statement: `yield* ${call};`, place: 'first' } : undefined;
  }
  const isPromise = isThenableType(project.checker, fn, result);
  if (owesResult(project, override, result, isPromise)) return { statement: `return ${call};`, place: 'last' };
  if (!isPromise) return { statement: `${call};`, place: 'first' };
  return { statement: `${hasModifier(fn, ts.ModifierFlags.Async) ? 'await' : 'void'} ${call};`, place: 'first' };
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
  return { statement: `${base} = ${valueToSet(project, override)};`, place: 'first' };
}

/** The setter's own parameter if the base takes it, or else the untyped `arguments[0]`. */
function valueToSet({ checker }: Project, { fn, bases }: Override): string {
  const name = fn.parameters[0]?.name;
  const expected = bases.find(ts.isSetAccessor)?.parameters[0] ?? bases[0];
  if (!name || !ts.isIdentifier(name)) return 'arguments[0]';
  const fits =
    !expected || checker.isTypeAssignableTo(checker.getTypeAtLocation(name), checker.getTypeAtLocation(expected));
  return fits ? name.text : 'arguments[0]';
}

/** Adds the missing call, with the override's own arguments. */
export function addSuperCall(document: Document, override: Override): Edit[] | undefined {
  const addition = additionFor(document.project, override);
  const indent = indentOf(document, nodeFor(document, override.name));
  return addition && addStatement(document, nodeFor(document, override.body), addition, indent);
}
