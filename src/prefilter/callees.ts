import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { isArithmetic } from '../constants/operators.js';
import { oncePerProject } from '../project/cache.js';
import type { Project, Topic } from '../project/project.js';
import { isPlatformDeclaration } from '../symbols/origins.js';
import { expandOnce } from '../symbols/written-types.js';
import { heritageOf, initializerOf, isConstBinding, returnedBy, writtenTypeOf } from '../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf } from '../syntax/names.js';
import { isWritten } from '../syntax/references.js';
import { isLogical } from '../syntax/truth-tests.js';
import { castType } from '../syntax/wrappers.js';
import { isComparison } from '../values/comparisons.js';
import { hasContractNamed, mayHaveContract } from './entries.js';
import { declarationsBehind, declarationsNamed, exportAt } from './members.js';
import { userNamesOf } from './names.js';
import { searchBy, type Ask, type Step } from './search.js';

/*
 * Whether a callee may be a function with a contract, going by names. A declaration of another name may hold one, and
 * unless its syntax rules that out, the checker is asked what it holds: once, and not at each call.
 */

const { SyntaxKind } = ts;

/** Declarations, values and types that are no function, or that declare their own. */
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
  SyntaxKind.LiteralType,
]);

function isItself({ kind }: ts.Node): boolean {
  return (
    ITSELF.has(kind) ||
    (kind <= SyntaxKind.LastToken && kind !== SyntaxKind.Identifier && kind !== SyntaxKind.UnknownKeyword)
  );
}

/** Whether a type can be none of the catalog's functions. The user's annotations in it are found by the other search. */
function isPlainType(project: Project, type: ts.TypeNode | undefined, depth = 4): boolean {
  if (!type || isItself(type)) return type !== undefined;
  const isPlain = (part: ts.TypeNode): boolean => depth > 0 && isPlainType(project, part, depth - 1);
  if (ts.isTypeLiteralNode(type)) return !type.getSourceFile().isDeclarationFile;
  if (ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type)) return type.types.every(isPlain);
  const { symbol, next } = expandOnce(project, { node: type });
  const isPlainOwner = (owner: ts.Node): boolean =>
    !ts.isInterfaceDeclaration(owner) ||
    ((!owner.getSourceFile().isDeclarationFile || owner.members.every(({ name }) => name)) &&
      heritageOf(owner).every(isPlain));
  if (next) return isPlain(next.node);
  return (
    symbol !== undefined &&
    (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0 &&
    (symbol.declarations ?? []).every(isPlainOwner)
  );
}

function givesPlainType(project: Project, call: ts.Node): boolean {
  const declarations =
    ts.isCallExpression(call) && ts.isIdentifier(call.expression) ? declarationsBehind(project, call.expression) : [];
  return (
    declarations.length > 0 &&
    declarations.every(
      fn =>
        ts.isFunctionDeclaration(fn) &&
        (fn.type || !fn.body ? isPlainType(project, fn.type) : returnedBy(fn).every(isItself)),
    )
  );
}

/** The `resolve` and `reject` of a new promise. */
function isOfExecutor(node: ts.Node): boolean {
  const maker = ts.isParameter(node) ? node.parent.parent : undefined;
  return maker !== undefined && ts.isNewExpression(maker) && lastNameOf(maker.expression) === 'Promise';
}

function choicesIn(node: ts.Expression): ts.Expression[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  return ts.isBinaryExpression(node) && isLogical(node.operatorToken.kind) ? [node.left, node.right] : [node];
}

/** Whether a value can be none of the catalog's functions, by how it is made. */
function isPlainValue(project: Project, value: ts.Expression): boolean {
  if (ts.isBinaryExpression(value)) return isComparison(value) || isArithmetic(value.operatorToken.kind);
  if (ts.isNewExpression(value)) {
    const isMaker = (maker: ts.Node): boolean => ts.isClassLike(maker) || isPlatformDeclaration(project, maker);
    return lastNameOf(value.expression) !== 'Proxy' && declarationsBehind(project, value.expression).some(isMaker);
  }
  return givesPlainType(project, value);
}

function typeMayHave(project: Project, topic: Topic, declaration: ts.Node): boolean {
  const type = project.checker.getTypeAtLocation(declaration);
  const hasContract = ({ declaration: signature }: ts.Signature): boolean =>
    signature !== undefined && mayHaveContract(project, topic, signature);
  const mayHave = (part: ts.Type): boolean =>
    (part.flags & (ts.TypeFlags.Instantiable | ts.TypeFlags.Unknown)) !== 0 ||
    part.getCallSignatures().some(hasContract) ||
    part.getConstructSignatures().some(hasContract);
  return unionConstituents(type).some(mayHave);
}

function stepOfDeclaration(project: Project, topic: Topic, node: ts.Node): Step {
  if (mayHaveContract(project, topic, node)) return true;
  if (isItself(node) || isPlatformDeclaration(project, node)) return [];
  if (ts.isExportSpecifier(node)) return !ts.isIdentifier(node.name) || [node.name];
  if (ts.isClassLike(node)) return heritageOf(node, SyntaxKind.ExtendsKeyword).map(base => base.expression);
  const type = writtenTypeOf(node);
  const value = type || ts.isBindingElement(node) ? undefined : initializerOf(node);
  const exported = value && ts.isPropertyAccessExpression(value) ? exportAt(project, value) : undefined;
  if (exported) return exported;
  // A variable pollutes no other name, so what a member of its source's name may be is answer enough.
  const key =
    ts.isBindingElement(node) && !node.initializer
      ? keyOfBinding(node)
      : value && ts.isVariableDeclaration(node) && isAccess(value)
        ? lastNameOf(value)
        : undefined;
  if (key !== undefined && !hasContractNamed(project, topic, key)) return [key];
  const choices = value && choicesIn(value).filter(choice => !isPlainValue(project, choice));
  if (choices?.every(choice => ts.isIdentifier(choice) || isItself(choice))) return choices;
  if (isPlainType(project, type) || isOfExecutor(node)) return [];
  // The type of `let f;` is whatever was last assigned.
  const isEvolving = !type && !value && ts.isVariableDeclaration(node) && !isConstBinding(node);
  return isEvolving || typeMayHave(project, topic, node) || [];
}

/** For a callee, or for the name of a member, about which the caller has asked the catalog. */
export const calleeSearchOf = oncePerProject((project, topic: Topic): Ask =>
  searchBy(question => {
    if (typeof question === 'string')
      return (
        question === 'default' || userNamesOf(project, topic).all.has(question) || declarationsNamed(project, question)
      );
    if (ts.isIdentifier(question)) return declarationsBehind(project, question);
    if (question.kind === SyntaxKind.SuperKeyword) return [ts.findAncestor(question, ts.isClassLike)];
    if (ts.isParenthesizedExpression(question) || ts.isNonNullExpression(question))
      return castType(question) !== undefined || [question.expression];
    if (ts.isPropertyAccessExpression(question) && !isWritten(question))
      return hasContractNamed(project, topic, question.name.text) || [question.name.text];
    if (givesPlainType(project, question)) return [];
    const isDeclaration =
      !ts.isExpression(question) ||
      isItself(question) ||
      ts.isClassLike(question) ||
      ts.isPropertyAccessExpression(question);
    return !isDeclaration || stepOfDeclaration(project, topic, question);
  }),
);
