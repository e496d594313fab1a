import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project, Topic } from '../project/project.js';
import { isPlatformDeclaration } from '../symbols/origins.js';
import { heritageOf, initializerOf, isConstBinding, writtenTypeOf } from '../syntax/declarations.js';
import { isWritten } from '../syntax/references.js';
import { castType } from '../syntax/wrappers.js';
import { hasContractNamed, mayHaveContract } from './entries.js';
import { declarationsBehind, declarationsNamed } from './members.js';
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
  SyntaxKind.ModuleDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.SourceFile,
  SyntaxKind.FunctionType,
  SyntaxKind.ConstructorType,
  SyntaxKind.ArrayType,
]);

function isItself({ kind }: ts.Node): boolean {
  return (
    ITSELF.has(kind) ||
    (kind <= SyntaxKind.LastToken && kind !== SyntaxKind.Identifier && kind !== SyntaxKind.UnknownKeyword)
  );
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
  const written = writtenTypeOf(node) ?? initializerOf(node);
  if (written && ts.isIdentifier(written) && !ts.isBindingElement(node)) return [written];
  if (written && isItself(written) && !ts.isBindingElement(node)) return [];
  // The type of `let f;` is whatever was last assigned.
  const isEvolving = !written && ts.isVariableDeclaration(node) && !isConstBinding(node);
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
    const isDeclaration =
      !ts.isExpression(question) ||
      isItself(question) ||
      ts.isClassLike(question) ||
      ts.isPropertyAccessExpression(question);
    return !isDeclaration || stepOfDeclaration(project, topic, question);
  }),
);
