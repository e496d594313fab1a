import ts from 'typescript';
import { usageOf } from '../annotations/usage.js';
import { isReassigned } from '../constants/constant.js';
import { declarationOf, staticSymbolOf, symbolOfIdentifier } from '../constants/symbols.js';
import { perProject, type Project } from '../project/project.js';
import { initializerOf, isConstBinding, writtenTypeOf } from '../syntax/declarations.js';
import { isAccess } from '../syntax/names.js';
import { isWrapper, unwrap } from '../syntax/wrappers.js';
import { isComparison } from '../values/comparisons.js';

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

function isWideKeyword({ kind }: ts.TypeNode): boolean {
  return [
    SyntaxKind.NumberKeyword,
    SyntaxKind.StringKeyword,
    SyntaxKind.BooleanKeyword,
    SyntaxKind.AnyKeyword,
    SyntaxKind.UnknownKeyword,
  ].includes(kind);
}

const mayHoldKnown: (project: Project, declaration: ts.Node) => boolean = perProject(
  (project, declaration: ts.Node) => {
    if (ts.isFunctionLike(declaration) || ts.isClassLike(declaration)) return false;
    const { values, valueNames } = usageOf(project);
    if (values || valueNames.size > 0) return true;
    if (ts.isParameter(declaration)) {
      const type = writtenTypeOf(declaration);
      const isWide = type
        ? isWideKeyword(type) || ts.isFunctionTypeNode(type)
        : ts.isFunctionDeclaration(declaration.parent);
      return !isWide || isReassigned(project, declaration);
    }
    const initializer =
      ts.isVariableDeclaration(declaration) && isConstBinding(declaration) ? initializerOf(declaration) : undefined;
    return !initializer || mayBeKnown(project, initializer);
  },
  true,
);

/** False where the syntax shows that nothing can be said of a value. */
export function mayBeKnown(project: Project, expression: ts.Expression): boolean {
  if (isWrapper(expression)) return mayBeKnown(project, expression.expression) || usageOf(project).values;
  if (expression.kind === SyntaxKind.NullKeyword) return usageOf(project).families.has('nullness');
  if (!ts.isIdentifier(expression)) return !NEVER_KNOWN.has(expression.kind) && !isComparison(expression);
  if (expression.text === 'undefined') return usageOf(project).families.has('nullness');
  const declaration = declarationOf(symbolOfIdentifier(project, expression));
  return declaration !== undefined && mayHoldKnown(project, declaration);
}

/** Whether a value can be worked out with no help from types: literals, constants, and arithmetic on them. */
export function isPlainConstant(project: Project, expression: ts.Expression, depth = 0): boolean {
  const node = unwrap(expression);
  const isPlain = (operand: ts.Expression): boolean => depth < 8 && isPlainConstant(project, operand, depth + 1);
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
