import ts from 'typescript';
import { symbolOfReference } from '../../annotations/type-scope.js';
import { usageOf } from '../../annotations/usage.js';
import { isArithmetic, isBitwise, operatorOf } from '../../constants/operators.js';
import { perProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { declarationOf, isFixedContainer, staticSymbolOf, symbolOf } from '../../symbols/names.js';
import { globalNameOf } from '../../symbols/origins.js';
import { isReassigned } from '../../symbols/references.js';
import { initializerOf, isConstBinding, writtenTypeOf } from '../../syntax/declarations.js';
import { isImmutableLiteral } from '../../syntax/literals.js';
import { isAccess, isNullish, keyOfBinding, lastNameOf } from '../../syntax/names.js';
import { isWrapper, unwrap } from '../../syntax/wrappers.js';
import { isComparison } from '../../values/comparisons.js';
import { mayBeAnnotated } from './carriers.js';

const { SyntaxKind } = ts;

/** Expressions that are never a number, a string or a collection that can be known. */
const NEVER_KNOWN = new Set([
  SyntaxKind.ArrowFunction,
  SyntaxKind.FunctionExpression,
  SyntaxKind.ClassExpression,
  SyntaxKind.ObjectLiteralExpression,
  SyntaxKind.RegularExpressionLiteral,
  SyntaxKind.TrueKeyword,
  SyntaxKind.FalseKeyword,
  SyntaxKind.ThisKeyword,
  SyntaxKind.TypeOfExpression,
  SyntaxKind.VoidExpression,
  SyntaxKind.PostfixUnaryExpression,
  SyntaxKind.TaggedTemplateExpression,
  SyntaxKind.JsxElement,
  SyntaxKind.JsxSelfClosingElement,
  SyntaxKind.JsxFragment,
]);

const WIDE_TYPES = new Set([
  SyntaxKind.NumberKeyword,
  SyntaxKind.StringKeyword,
  SyntaxKind.BooleanKeyword,
  SyntaxKind.AnyKeyword,
  SyntaxKind.UnknownKeyword,
  SyntaxKind.ArrayType,
  SyntaxKind.FunctionType,
  SyntaxKind.TypeLiteral,
]);

/** Whether a type is certainly no union of literals and no tuple. */
function isWide(project: Project, type: ts.TypeNode): boolean {
  const flags = ts.isTypeReferenceNode(type) ? (symbolOfReference(project, type)?.flags ?? 0) : 0;
  return (
    WIDE_TYPES.has(type.kind) ||
    (flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeParameter)) !== 0
  );
}

/** Whether a property of this name can be a constant of the platform. */
function isTellingName(name = ''): boolean {
  return /^[A-Z]/.test(name);
}

function isFixed(project: Project, object: ts.Expression | undefined): boolean {
  const symbol = object && staticSymbolOf(project, object);
  const initializer = symbol?.valueDeclaration && initializerOf(symbol.valueDeclaration);
  // The properties of a plain object can change, so they are not known.
  const isPlain =
    initializer !== undefined && ts.isObjectLiteralExpression(initializer) && !isImmutableLiteral(initializer);
  return symbol !== undefined && !isPlain && isFixedContainer(project, symbol);
}

const mayHoldKnown: (project: Project, declaration: ts.Node) => boolean = perProject(
  (project, declaration: ts.Node) => {
    if (ts.isFunctionLike(declaration) || ts.isClassLike(declaration)) return false;
    const isVariable =
      ts.isParameter(declaration) || ts.isBindingElement(declaration) || ts.isVariableDeclaration(declaration);
    if (!isVariable) return true;
    const type = writtenTypeOf(declaration);
    if ((type && !isWide(project, type)) || declaration.getSourceFile().isDeclarationFile) return true;
    const isTold = ts.isBindingElement(declaration)
      ? isTellingName(keyOfBinding(declaration)) || isFixed(project, initializerOf(declaration.parent.parent))
      : ts.isVariableDeclaration(declaration) &&
        declaration.initializer !== undefined &&
        mayInterestCatalog(project, declaration.initializer);
    return isTold || isReassigned(project, declaration);
  },
  true,
);

function mayReadKnown(project: Project, node: ts.Expression): boolean {
  if (isAccess(node)) return isTellingName(lastNameOf(node)) || isFixed(project, node.expression);
  const callee = (node as ts.CallExpression | ts.NewExpression).expression;
  const name = lastNameOf(callee);
  return name === 'fill' || globalNameOf(project, callee) !== undefined;
}

function mayComputeKnown(project: Project, node: ts.BinaryExpression, depth: number): boolean {
  const operator = operatorOf(node);
  const isKnown = (operand: ts.Expression): boolean => mayInterestCatalog(project, operand, depth + 1);
  if (operator === SyntaxKind.EqualsToken) return isKnown(node.right);
  // A mask or a remainder has a range whatever the other side is, and a mix of flags is judged operand by operand.
  const needsBoth = isArithmetic(operator) && !isBitwise(operator) && operator !== SyntaxKind.PercentToken;
  return needsBoth ? isKnown(node.right) && isKnown(node.left) : isKnown(node.right) || isKnown(node.left);
}

/** Past this depth, an expression is left to the full analysis. */
const MAX_DEPTH = 8;

/** False for a function, an object, a boolean and the like, of which no rule knows anything. */
export function mayBeKnown(project: Project, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (isNullish(node)) return usageOf(project).families.has('nullness');
  return node !== expression || (!NEVER_KNOWN.has(node.kind) && !isComparison(node));
}

/** False where the syntax shows that the catalog has nothing to go by. */
export function mayInterestCatalog(project: Project, node: ts.Expression, depth = 0): boolean {
  if (!mayBeKnown(project, node)) return false;
  if (depth > MAX_DEPTH || mayBeAnnotated(project, node)) return true;
  if (isWrapper(node)) return mayInterestCatalog(project, node.expression, depth);
  switch (node.kind) {
    case SyntaxKind.Identifier: {
      const declaration = declarationOf(symbolOf(project, node as ts.Identifier));
      return declaration !== undefined && mayHoldKnown(project, declaration);
    }
    case SyntaxKind.SpreadElement:
      return mayInterestCatalog(project, (node as ts.SpreadElement).expression, depth + 1);
    case SyntaxKind.PrefixUnaryExpression:
      return mayInterestCatalog(project, (node as ts.PrefixUnaryExpression).operand, depth + 1);
    case SyntaxKind.ConditionalExpression: {
      const { whenTrue, whenFalse } = node as ts.ConditionalExpression;
      return mayInterestCatalog(project, whenTrue, depth + 1) || mayInterestCatalog(project, whenFalse, depth + 1);
    }
    case SyntaxKind.BinaryExpression:
      return mayComputeKnown(project, node as ts.BinaryExpression, depth);
    case SyntaxKind.PropertyAccessExpression:
    case SyntaxKind.ElementAccessExpression:
    case SyntaxKind.CallExpression:
    case SyntaxKind.NewExpression:
      return mayReadKnown(project, node);
    default:
      return true;
  }
}

/** Whether a value can be worked out with no help from types: literals, constants, and arithmetic on them. */
export function isPlainConstant(project: Project, expression: ts.Expression, depth = 0): boolean {
  const node = unwrap(expression);
  const isPlain = (operand: ts.Expression): boolean =>
    depth < MAX_DEPTH && isPlainConstant(project, operand, depth + 1);
  if (ts.isLiteralExpression(node)) return true;
  if (ts.isPrefixUnaryExpression(node)) return isPlain(node.operand);
  if (ts.isBinaryExpression(node)) return isPlain(node.right) && isPlain(node.left);
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isPlain);
  const declaration =
    ts.isIdentifier(node) || isAccess(node) ? declarationOf(staticSymbolOf(project, node)) : undefined;
  if (!declaration) return false;
  const initializer =
    ts.isVariableDeclaration(declaration) && isConstBinding(declaration) ? declaration.initializer : undefined;
  return ts.isEnumMember(declaration) || (initializer !== undefined && isPlain(initializer));
}
