import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project, Topic } from '../project/project.js';
import { calleeOf } from '../symbols/callees.js';
import { isPlatformDeclaration } from '../symbols/origins.js';
import type { Call } from '../syntax/calls.js';
import { heritageOf, initializerOf, isConstBinding, writtenTypeOf } from '../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf } from '../syntax/names.js';
import { isWritten } from '../syntax/references.js';
import { isLogical } from '../syntax/truth-tests.js';
import { castType } from '../syntax/wrappers.js';
import { hasContractNamed, mayHaveContract } from './entries.js';
import { declarationsBehind, candidatesNamed, exportAt } from './members.js';
import { userNamesOf } from './names.js';
import { isItself, isPlainParameter, isPlainType, isPlainValue, isTypeDiscarded } from './plain-types.js';
import { searchBy, type Ask, type Question, type Step } from './search.js';

/*
 * Whether a callee may be a function with a contract, going by names. A declaration of another name may hold one, and
 * unless its syntax rules that out, the checker is asked what it holds: once, and not at each call.
 */

const { SyntaxKind } = ts;

function choicesIn(node: ts.Expression): ts.Expression[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  return ts.isBinaryExpression(node) && isLogical(node.operatorToken.kind) ? [node.left, node.right] : [node];
}

function haveContract(project: Project, topic: Topic, signatures: readonly ts.Signature[]): boolean {
  return signatures.some(({ declaration }) => declaration && mayHaveContract(project, topic, declaration));
}

function typeMayHave(project: Project, topic: Topic, declaration: ts.Node): boolean {
  return unionConstituents(project.checker.getTypeAtLocation(declaration)).some(
    part =>
      (part.flags & (ts.TypeFlags.Instantiable | ts.TypeFlags.Unknown)) !== 0 ||
      haveContract(project, topic, [...part.getCallSignatures(), ...part.getConstructSignatures()]),
  );
}

function stepOfDeclaration(project: Project, topic: Topic, node: ts.Node): Step {
  if (mayHaveContract(project, topic, node)) return true;
  if (isItself(node) || isPlatformDeclaration(project, node)) return [];
  if (ts.isExportSpecifier(node)) return !ts.isIdentifier(node.name) || [node.name];
  if (ts.isClassLike(node)) return heritageOf(node, SyntaxKind.ExtendsKeyword).map(base => base.expression);
  const type = writtenTypeOf(node);
  if (type) return (!isPlainType(project, { node: type }) && typeMayHave(project, topic, node)) || [];
  if (ts.isObjectLiteralExpression(node.parent) && isTypeDiscarded(project, node.parent)) return [];
  if (ts.isParameter(node) && isPlainParameter(project, node)) return [];
  const value = ts.isBindingElement(node) ? undefined : initializerOf(node);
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
  // The type of `let f;` is whatever was last assigned.
  const isEvolving = !value && ts.isVariableDeclaration(node) && !isConstBinding(node);
  return isEvolving || typeMayHave(project, topic, node) || [];
}

function step(project: Project, topic: Topic, question: Question): Step {
  if (typeof question === 'string')
    return (
      question === 'default' || userNamesOf(project, topic).all.has(question) || candidatesNamed(project, question)
    );
  if (ts.isIdentifier(question)) return declarationsBehind(project, question);
  if (question.kind === SyntaxKind.SuperKeyword) return [ts.findAncestor(question, ts.isClassLike)];
  if (ts.isParenthesizedExpression(question) || ts.isNonNullExpression(question))
    return castType(question) !== undefined || [question.expression];
  if (ts.isPropertyAccessExpression(question) && !isWritten(question))
    return hasContractNamed(project, topic, question.name.text) || [question.name.text];
  if (ts.isCallExpression(question) && isPlainValue(project, question)) return [];
  const isDeclaration =
    !ts.isExpression(question) ||
    isItself(question) ||
    ts.isClassLike(question) ||
    ts.isPropertyAccessExpression(question);
  return !isDeclaration || stepOfDeclaration(project, topic, question);
}

/** For a callee, or for the name of a member, about which the caller has asked the catalog. */
export const calleeSearchOf = oncePerProject((project, topic: Topic): Ask =>
  searchBy(question => step(project, topic, question)),
);

/** Asks the checker what a call runs, which the analysis would do first in any case. */
export function mayRunContract(project: Project, topic: Topic, call: Call): boolean {
  return haveContract(project, topic, calleeOf(project, call)?.overloads ?? []);
}
