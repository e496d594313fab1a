import ts from 'typescript';
import { isArithmetic } from '../constants/operators.js';
import { perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { isPlatformDeclaration } from '../symbols/origins.js';
import { bindingsFor, expandOnce, expandType, type ScopedType } from '../symbols/written-types.js';
import {
  enclosingFunction,
  heritageOf,
  initializerOf,
  isAssignment,
  isConstBinding,
  parameterAt,
  parametersOf,
  returnedBy,
  writtenTypeOf,
} from '../syntax/declarations.js';
import { lastNameOf } from '../syntax/names.js';
import { isComparison } from '../values/guards/comparisons.js';
import { declarationsBehind } from './members.js';

/*
 * A type is plain if it can be none of the catalog's functions: it is no function, or it declares its own. This goes by
 * what is written. The user's annotations in such a type are found by the search in `types.ts`.
 */

const { SyntaxKind } = ts;

const ITSELF = new Set([
  SyntaxKind.ArrowFunction,
  SyntaxKind.FunctionExpression,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.MethodSignature,
  SyntaxKind.SetAccessor,
  SyntaxKind.ObjectLiteralExpression,
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.TemplateExpression,
  SyntaxKind.PrefixUnaryExpression,
  SyntaxKind.PostfixUnaryExpression,
  SyntaxKind.TypeOfExpression,
  SyntaxKind.EnumMember,
  SyntaxKind.ModuleDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.SourceFile,
  SyntaxKind.FunctionType,
  SyntaxKind.ConstructorType,
  SyntaxKind.ArrayType,
  SyntaxKind.TupleType,
  SyntaxKind.TypePredicate,
  SyntaxKind.LiteralType,
]);

/** Whether a declaration, a value or a type is plain by its very kind. */
export function isItself({ kind }: ts.Node): boolean {
  return (
    ITSELF.has(kind) ||
    (kind <= SyntaxKind.LastToken && kind !== SyntaxKind.Identifier && kind !== SyntaxKind.UnknownKeyword)
  );
}

const isPlainOwner: (project: Project, owner: ts.Node) => boolean = perProject(
  (project, owner: ts.Node) =>
    !ts.isInterfaceDeclaration(owner) ||
    ((!owner.getSourceFile().isDeclarationFile || owner.members.every(({ name }) => name)) &&
      heritageOf(owner).every(node => isPlainType(project, { node }))),
  false,
);

export function isPlainType(project: Project, type: ScopedType, depth = 6): boolean {
  const { node, bindings } = type;
  if (isItself(node)) return true;
  if (depth === 0) return false;
  if (ts.isTypeLiteralNode(node)) return !node.getSourceFile().isDeclarationFile;
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node))
    return node.types.every(part => isPlainType(project, { node: part, bindings }, depth - 1));
  const { symbol, next } = expandOnce(project, type);
  if (next) return isPlainType(project, next, depth - 1);
  return (
    symbol !== undefined &&
    (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0 &&
    (symbol.declarations ?? []).every(owner => isPlainOwner(project, owner))
  );
}

/** The ways to call something. `undefined` where they are not written down. */
type Signatures = readonly ts.SignatureDeclaration[] | undefined;

function together(all: readonly Signatures[]): Signatures {
  return all.length > 0 && all.every(some => some !== undefined) ? all.flat() : undefined;
}

/** The type parameters around these are left open, so whatever names one is not plain. */
function signaturesOfType(project: Project, type: ScopedType, depth = 2): Signatures {
  const { node, bindings } = expandType(project, type);
  if (ts.isFunctionTypeNode(node)) return [node];
  if (ts.isTypeLiteralNode(node)) return node.members.filter(ts.isCallSignatureDeclaration);
  return ts.isIntersectionTypeNode(node) && depth > 0
    ? together(node.types.map(part => signaturesOfType(project, { node: part, bindings }, depth - 1)))
    : undefined;
}

/** What a signature's type parameters stand for in a call. Only written arguments count, since the rest is inferred. */
function bindingsIn({ typeArguments }: ts.CallExpression, signature: ts.SignatureDeclaration): ScopedType['bindings'] {
  const given = typeArguments?.map(node => ({ node }));
  return given && bindingsFor(signature, given);
}

function resultOf(signature: ts.SignatureDeclaration, call: ts.CallExpression): ScopedType | undefined {
  const node = writtenTypeOf(signature);
  return node && { node, bindings: bindingsIn(call, signature) };
}

const signaturesOfDeclaration: (project: Project, declaration: ts.Node) => Signatures = perProject(
  (project, declaration: ts.Node) => {
    if (ts.isFunctionDeclaration(declaration)) return [declaration];
    if (!ts.isVariableDeclaration(declaration) || !isConstBinding(declaration)) return undefined;
    const node = writtenTypeOf(declaration);
    if (node) return signaturesOfType(project, { node });
    const value = initializerOf(declaration);
    if (!value || ts.isArrowFunction(value) || ts.isFunctionExpression(value)) return value && [value];
    if (!ts.isCallExpression(value)) return signaturesOf(project, value);
    const results = signaturesOf(project, value.expression)?.map(signature => resultOf(signature, value));
    return results && together(results.map(result => result && signaturesOfType(project, result)));
  },
  undefined,
);

function signaturesOf(project: Project, callee: ts.Expression): Signatures {
  const values = declarationsBehind(project, callee).filter(
    node => !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node) && !ts.isModuleDeclaration(node),
  );
  const signatures = together(values.map(declaration => signaturesOfDeclaration(project, declaration)));
  return signatures?.length ? signatures : undefined;
}

function givesPlainType(project: Project, call: ts.CallExpression): boolean {
  const isPlain = (signature: ts.SignatureDeclaration): boolean => {
    const result = resultOf(signature, call);
    return result ? isPlainType(project, result) : 'body' in signature && returnedBy(signature).every(isItself);
  };
  return signaturesOf(project, call.expression)?.every(isPlain) ?? false;
}

/** Whether a value is plain by how it is made. */
export function isPlainValue(project: Project, value: ts.Expression): boolean {
  if (ts.isBinaryExpression(value)) return isComparison(value) || isArithmetic(value.operatorToken.kind);
  if (ts.isNewExpression(value)) {
    const isMaker = (maker: ts.Node): boolean => ts.isClassLike(maker) || isPlatformDeclaration(project, maker);
    return lastNameOf(value.expression) !== 'Proxy' && declarationsBehind(project, value.expression).some(isMaker);
  }
  return ts.isCallExpression(value) && givesPlainType(project, value);
}

/** Whether the type that is written for a parameter passes a test. A signature without that parameter has no say. */
function takes(signature: ts.SignatureDeclaration, index: number, test: (type: ts.TypeNode) => boolean): boolean {
  const parameter = parameterAt(signature, index);
  const node = parameter && !ts.isRestParameter(parameter) ? writtenTypeOf(parameter) : undefined;
  return !parameter || (node !== undefined && test(node));
}

/** Whether an expression is an argument whose parameter, in every overload, has a written type that passes a test. */
function isGivenTo(project: Project, argument: ts.Node, test: (type: ScopedType) => boolean): boolean {
  const call = argument.parent;
  if (!ts.isCallExpression(call) || call.arguments.some(ts.isSpreadElement)) return false;
  const index = call.arguments.findIndex(other => other === argument);
  const passes = (signature: ts.SignatureDeclaration): boolean =>
    takes(signature, index, node => test({ node, bindings: bindingsIn(call, signature) }));
  return index >= 0 && signaturesOf(project, call.expression)?.every(passes) === true;
}

/** Whether a callback's parameter is given a plain type by the function that takes the callback, or by `new Promise`. */
export function isPlainParameter(project: Project, parameter: ts.ParameterDeclaration): boolean {
  const callback = parameter.parent;
  if (ts.isNewExpression(callback.parent)) return lastNameOf(callback.parent.expression) === 'Promise';
  const index = parametersOf(callback).indexOf(parameter);
  const givesPlain = (type: ScopedType): boolean =>
    signaturesOfType(project, type)?.every(each => takes(each, index, node => isPlainType(project, { node }))) === true;
  return !parameter.initializer && isGivenTo(project, callback, givesPlain);
}

/** Whether an object goes straight to a written type, so that no access can come upon its own properties. */
export function isTypeDiscarded(project: Project, literal: ts.ObjectLiteralExpression): boolean {
  const { parent } = literal;
  if (ts.isCallExpression(parent)) return isGivenTo(project, literal, type => isPlainType(project, type));
  const isResult = ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
  const isAssigned = isAssignment(parent) && ts.isExpressionStatement(parent.parent) && ts.isIdentifier(parent.left);
  const taker = isResult
    ? enclosingFunction(literal)
    : isAssigned
      ? declarationsBehind(project, parent.left)[0]
      : parent;
  const isTaker = taker && (isResult || ts.isVariableDeclaration(taker) || ts.isPropertyDeclaration(taker));
  return isTaker === true && writtenTypeOf(taker) !== undefined;
}
