import ts from 'typescript';
import { isArithmetic, operatorOf } from '../constants/operators.js';
import { oncePerProject } from '../project/cache.js';
import type { Project, Topic } from '../project/project.js';
import { expandOnce, isReference } from '../symbols/written-types.js';
import { heritageOf, initializerOf, isAssignment, returnedBy, writtenTypeOf } from '../syntax/declarations.js';
import { lastNameOf, type Access } from '../syntax/names.js';
import { castType, isWrapper, unwrap } from '../syntax/wrappers.js';
import { declarationsBehind, declarationsNamed } from './members.js';
import { hasContractNamed, nameOrDefault } from './names.js';
import { searchBy, type Ask, type Step } from './search.js';

/*
 * Whether a callee may be a function with a contract, going by names. It is not if it leads only to functions that are
 * declared without one, or to what is no function. Anything else may be, and is left to the checker.
 */

const { SyntaxKind } = ts;

/** Values and types that are no function, or that declare their own. */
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
  SyntaxKind.EnumDeclaration,
  SyntaxKind.ModuleDeclaration,
  SyntaxKind.SourceFile,
  SyntaxKind.FunctionType,
  SyntaxKind.ConstructorType,
  SyntaxKind.TypeLiteral,
  SyntaxKind.LiteralType,
  SyntaxKind.ArrayType,
  SyntaxKind.TupleType,
]);

function stepOfType(project: Project, type: ts.TypeNode): Step {
  if (ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type)) return type.types;
  const { symbol, next } = expandOnce(project, { node: type });
  if (!symbol) return next ? [next.node] : !isReference(type) || [];
  // An instance of a class is no function.
  return symbol.flags & ts.SymbolFlags.Class ? [] : (symbol.declarations ?? []);
}

function stepOfExpression(project: Project, node: ts.Expression): Step {
  if (ts.isIdentifier(node)) return declarationsBehind(project, node);
  if (isWrapper(node)) return [castType(node) ?? node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node)) return isArithmetic(operatorOf(node)) ? [] : [node.left, node.right];
  if (ts.isNewExpression(node)) return lastNameOf(node.expression) === 'Proxy' || [];
  if (ts.isCallExpression(node))
    return lastNameOf(node.expression) !== 'bind' || [(unwrap(node.expression) as Access).expression];
  const name = lastNameOf(node);
  return name === undefined || name === 'default' || [name];
}

function stepOfDeclaration(project: Project, node: ts.Node): Step {
  if (ts.isExportSpecifier(node)) return ts.isIdentifier(node.name) ? declarationsBehind(project, node.name) : true;
  if (ts.isClassLike(node)) return heritageOf(node, SyntaxKind.ExtendsKeyword).map(base => base.expression);
  if (ts.isInterfaceDeclaration(node)) return node.members.some(({ name }) => !name) || heritageOf(node);
  const [type, initializer] = [writtenTypeOf(node), initializerOf(node)];
  if (ts.isGetAccessor(node) && !type) return returnedBy(node);
  // Only a function that is written as a value gets its parameters' types from elsewhere.
  const isContextual =
    ts.isParameter(node) && (ts.isExpression(node.parent) || ts.isObjectLiteralExpression(node.parent.parent));
  if (ts.isBindingElement(node) || (isContextual && !type)) return true;
  if (ts.isParameter(node) || ts.isPropertyDeclaration(node)) return [type ?? initializer];
  return !(type ?? initializer) || [type ?? initializer];
}

export const calleeSearchOf = oncePerProject((project, topic: Topic): Ask => {
  const isNamed = (name: string | undefined): boolean => hasContractNamed(project, topic, name);
  return searchBy(question => {
    if (typeof question === 'string') return isNamed(question) || declarationsNamed(project, question);
    const { kind } = question;
    if (kind === SyntaxKind.SuperKeyword) return [ts.findAncestor(question, ts.isClassLike)];
    if (kind === SyntaxKind.Identifier) return stepOfExpression(project, question as ts.Identifier);
    if (kind <= SyntaxKind.LastToken) return [];
    const isAssigned =
      ts.isPropertyAccessExpression(question) && isAssignment(question.parent) && question.parent.left === question;
    const isValue = ts.isExpression(question) && !isAssigned && !ts.isClassLike(question);
    if (!isValue && isNamed(nameOrDefault(question))) return true;
    if (ITSELF.has(kind)) return [];
    if (ts.isTypeNode(question)) return stepOfType(project, question);
    return isValue ? stepOfExpression(project, question) : stepOfDeclaration(project, question);
  });
});
