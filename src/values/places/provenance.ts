import ts from 'typescript';
import type { Part } from '../../contracts/model.js';
import { placeOfType } from '../../contracts/type-places.js';
import { placeOfTypeNode } from '../../contracts/written-places.js';
import { perProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { chosenSignatureOf } from '../../symbols/callees.js';
import { lineageOf } from '../../symbols/inheritance.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { globalNameOf } from '../../symbols/origins.js';
import { isCall, writtenCalleeOf, type Call } from '../../syntax/calls.js';
import { methodDoes } from '../../syntax/collection-methods.js';
import {
  enclosingFunction,
  initializerOf,
  isAssignment,
  parameterAt,
  returnedBy,
  writtenTypeOf,
  type Signature,
} from '../../syntax/declarations.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { contains } from '../../syntax/walk.js';
import { castType, isConstCast, isWrapper } from '../../syntax/wrappers.js';
import { guardsOf } from '../guards/guard-index.js';
import type { Value } from '../value.js';
import { valuesOf } from '../values-of.js';
import { isBare, soleSourceOf, typeParametersIn } from './inference.js';

/*
 * The checker carries a marker into every type argument that it infers, so after `const list = [alpha]` it says that
 * `list.push` takes an `Alpha`. Only what the user wrote constrains a place, and this file tells the two apart.
 */

function hasWrittenTypeArguments(project: Project, call: Call | ts.JsxOpeningLikeElement): boolean {
  if (call.typeArguments || !ts.isNewExpression(call)) return call.typeArguments !== undefined;
  // Nothing but the expected type can say what a new promise resolves to.
  if (globalNameOf(project, call.expression) === 'Promise') return hasWrittenContext(project, call);
  const owner = declarationOf(symbolOf(project, call.expression));
  return owner !== undefined && ts.isClassLike(owner) && !isGeneric(owner);
}

function isGeneric(owner: ts.DeclarationWithTypeParameters): boolean {
  return ts.getEffectiveTypeParameterDeclarations(owner).length > 0;
}

/** Whether a type in a call's signature owes nothing to inference. */
export function isWrittenInCall(
  project: Project,
  call: Call | ts.JsxOpeningLikeElement,
  signature: Signature,
  type: ts.Node | undefined,
): boolean {
  // One overload of `reduce` gives the accumulator the elements' type, though it may be a sum or a count.
  if (isCall(call) && !call.typeArguments && methodDoes(lastNameOf(writtenCalleeOf(call)), 'folds')) return false;
  const parameters = typeParametersIn(project, type);
  const owner = ts.isConstructorDeclaration(signature) && ts.isNewExpression(call) ? signature.parent : signature;
  const isOwn = (parameter: ts.Node): boolean =>
    parameter.getSourceFile() === owner.getSourceFile() && contains(owner, parameter);
  const isJSDocOwn = (parameter: ts.Node): boolean =>
    ts.getEffectiveTypeParameterDeclarations(owner).some(own => own === parameter);
  const own = parameters.filter(parameter => isOwn(parameter) || isJSDocOwn(parameter));
  if (own.length > 0 && hasWrittenTypeArguments(project, call)) return true;
  if (!own.every(parameter => isPassedThrough(project, call, signature, parameter, type))) return false;
  return parameters.length === own.length || !isCall(call) || hasWrittenType(project, writtenCalleeOf(call));
}

/** Whether an expression holds all that a written type allows, and nothing else. A variable that was copied from it may not. */
function holdsWrittenType(project: Project, node: ts.Expression): boolean {
  const isScalar = placeOfType(project, project.checker.getTypeAtLocation(node)).some(isScalarPart);
  if (!isScalar) return hasWrittenType(project, node);
  const isDeclared = ({ kind, unit }: Value): boolean => /^(typedef|interval|resource|null)/.test(kind) || !!unit;
  return guardsOf(project, node).length === 0 && valuesOf(project, node).every(isDeclared);
}

function isScalarPart({ base }: Part): boolean {
  return base === 'number' || base === 'string';
}

/** For a function, this is about its result. */
function givesWrittenType(project: Project, argument: ts.Expression): boolean {
  const [signature, overload] = project.checker.getTypeAtLocation(argument).getCallSignatures();
  const fn = signature?.declaration;
  if (!fn) return holdsWrittenType(project, argument);
  if (overload) return false;
  const type = writtenTypeOf(fn);
  if (type) return typeParametersIn(project, type).length === 0 || hasWrittenType(project, argument);
  const [result, other] = returnedBy(fn);
  return result !== undefined && !other && holdsWrittenType(project, result);
}

/**
 * Whether a generic function only hands back what one argument gave it, as `useContext(context)` and
 * `select(state => state.status)` do. A new holder, such as the result of `useRef(digit)`, may be given anything later.
 */
function isPassedThrough(
  project: Project,
  call: Call | ts.JsxOpeningLikeElement,
  signature: Signature,
  parameter: ts.Node,
  type: ts.Node | undefined,
): boolean {
  if (!ts.isCallExpression(call) || !type || !ts.isTypeNode(type) || !isBare(project, type)) return false;
  // A function of `T extends number` can compute with it.
  const bound = ts.isTypeParameterDeclaration(parameter) ? parameter.constraint : undefined;
  if (bound && placeOfTypeNode(project, bound).some(isScalarPart)) return false;
  const source = soleSourceOf(project, call, signature, parameter);
  return source !== undefined && source.type !== type && givesWrittenType(project, source.argument);
}

function hasWrittenResult(project: Project, call: Call): boolean {
  if (call.typeArguments) return true;
  const signature = chosenSignatureOf(project, call)?.declaration;
  if (!signature || ts.isConstructorDeclaration(signature)) return hasWrittenTypeArguments(project, call);
  const type = writtenTypeOf(signature);
  if (type)
    return (
      isWrittenInCall(project, call, signature, type) &&
      (type.kind !== ts.SyntaxKind.ThisType || hasWrittenType(project, writtenCalleeOf(call)))
    );
  return !isGeneric(signature) && returnedBy(signature).every(value => hasWrittenType(project, value));
}

function isWrittenDeclaration(project: Project, declaration: ts.Node): boolean {
  if (ts.isBindingElement(declaration))
    return isWrittenDeclaration(project, ts.walkUpBindingElementsAndPatterns(declaration));
  if (writtenTypeOf(declaration)) return true;
  const initializer = initializerOf(declaration);
  if (initializer) return hasWrittenType(project, initializer);
  if (ts.isParameter(declaration))
    return hasWrittenContext(project, declaration.parent, lineageOf(project, declaration)[1]);
  const loop = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : undefined;
  return !loop || (ts.isForOfStatement(loop) && hasWrittenType(project, loop.expression));
}

/** Whether the type arguments in an expression's type were all written somewhere. */
export const hasWrittenType: (project: Project, expression: ts.Expression) => boolean = perProject(
  (project, node: ts.Expression) => {
    if (isWrapper(node))
      return (castType(node) !== undefined && !isConstCast(node)) || hasWrittenType(project, node.expression);
    if (ts.isAwaitExpression(node)) return hasWrittenType(project, node.expression);
    if (isCall(node)) return hasWrittenResult(project, node);
    if (!ts.isIdentifier(node) && !isAccess(node)) {
      return (
        node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword || ts.isFunctionLike(node)
      );
    }
    const declaration = declarationOf(symbolOf(project, node));
    if (!isAccess(node)) return declaration !== undefined && isWrittenDeclaration(project, declaration);
    if (!declaration) return hasWrittenType(project, node.expression);
    const type =
      ts.isFunctionLike(declaration) && !ts.isAccessor(declaration) ? declaration : writtenTypeOf(declaration);
    if (!type) return isWrittenDeclaration(project, declaration);
    return typeParametersIn(project, type).length === 0 || hasWrittenType(project, node.expression);
  },
  false,
);

/** Whether the type that is expected of an expression was written somewhere, or just its `part`: a callback's parameter. */
export function hasWrittenContext(project: Project, node: ts.Node, part?: ts.Node): boolean {
  const { parent } = node;
  if (ts.isSatisfiesExpression(parent)) return true;
  if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isPropertyDeclaration(parent))
    return writtenTypeOf(parent) !== undefined;
  if (isAssignment(parent)) return hasWrittenType(project, parent.left);
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const fn = enclosingFunction(node);
    return fn !== undefined && (writtenTypeOf(fn) !== undefined || hasWrittenContext(project, fn));
  }
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    const signature = chosenSignatureOf(project, parent)?.declaration;
    const parameter = signature && parameterAt(signature, parent.arguments?.indexOf(node as ts.Expression) ?? -1);
    if (!signature || !parameter) return false;
    const isInside = part?.getSourceFile() === parameter.getSourceFile() && contains(parameter, part);
    return isWrittenInCall(project, parent, signature, writtenTypeOf(isInside ? part : parameter));
  }
  if (ts.isJsxOpeningLikeElement(parent)) {
    const signature = project.checker.getResolvedSignature(parent)?.declaration;
    const owner =
      signature && ts.isConstructorDeclaration(signature)
        ? declarationOf(symbolOf(project, parent.tagName as ts.Expression))
        : signature;
    return parent.typeArguments !== undefined || !(owner as { typeParameters?: unknown } | undefined)?.typeParameters;
  }
  const passesOn =
    ts.isExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isJsxAttributes(parent) ||
    ts.isJsxExpression(parent);
  return passesOn && hasWrittenContext(project, parent);
}
