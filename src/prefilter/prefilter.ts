import ts from 'typescript';
import { evaluate } from '../constants/constant.js';
import type { Prefilter, Project, Topic } from '../project/project.js';
import { calledBy, callOf, isCall, type Call } from '../syntax/calls.js';
import { holderOf } from '../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf, nameOf } from '../syntax/names.js';
import { calleeSearchOf } from './callees.js';
import { declarationsBehind, declarationsNamed } from './members.js';
import { hasContractNamed, isAnnotated, nameOrDefault, userNamesOf } from './names.js';
import type { Question } from './search.js';
import { typeSearchOf, contextOf } from './types.js';

function mayCarry(project: Project, topic: Topic, questions: () => readonly (Question | undefined)[]): boolean {
  // What carries a contract to an argument carries it to a store, so the two share their answers.
  return isAnnotated(project, topic) && questions().some(typeSearchOf(project, topic === 'argument' ? 'store' : topic));
}

function mayCall(project: Project, topic: Topic, call: Call): boolean {
  const callee = calledBy(call);
  const name = ts.isPropertyAccessExpression(callee) && callee.name.text !== 'default' ? callee.name.text : undefined;
  return (
    calleeSearchOf(project, topic)(name ?? callee) ||
    mayCarry(project, topic, () => [
      callee,
      ...(call.typeArguments ?? []),
      ...(ts.isNewExpression(call) ? contextOf(call) : []),
    ])
  );
}

/** A requirement is on the declaration that a name refers to, whatever its type. */
function mayName(project: Project, topic: Topic, node: ts.Node): boolean {
  const name = ts.isBindingElement(node) ? keyOfBinding(node) : lastNameOf(node as ts.Expression);
  const call = callOf(node);
  const renamed = ts.isIdentifier(node)
    ? [node]
    : declarationsNamed(project, name ?? '')
        .filter(ts.isExportSpecifier)
        .map(specifier => specifier.name);
  const names = [name, ...renamed.flatMap(other => declarationsBehind(project, other).map(nameOrDefault))];
  return (
    name === 'default' ||
    names.some(found => hasContractNamed(project, topic, found)) ||
    (call !== undefined && isCall(call) && mayCall(project, topic, call))
  );
}

/** The key of a member. One that is computed from no constant may be any of the user's, and is `undefined`. */
function keyOfMember(project: Project, node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const key = ts.isElementAccessExpression(node) ? node.argumentExpression : (node as ts.NamedDeclaration).name;
  const computed =
    key && ts.isComputedPropertyName(key)
      ? key.expression
      : ts.isElementAccessExpression(node)
        ? node.argumentExpression
        : undefined;
  const value = computed ? evaluate(project, computed) : nameOf(node);
  return value === undefined ? undefined : String(value);
}

function mayStore(project: Project, topic: Topic, node: ts.Node): boolean {
  const isMember = isAccess(node) || ts.isObjectLiteralElement(node) || ts.isClassElement(node);
  const key = isMember ? keyOfMember(project, node) : undefined;
  if (hasContractNamed(project, topic, key)) return true;
  if (!isAnnotated(project, topic)) return false;
  if (isMember && key === undefined && !isAccess(node)) return true;
  // A declaration takes its contract from what holds it, and from what that overrides.
  const fn = ts.isParameter(node) ? node.parent : node;
  const declarations = ts.isIdentifier(node) ? declarationsBehind(project, node) : [node, fn, holderOf(fn) ?? fn];
  const names =
    isAccess(node) || ts.isPropertyAssignment(node)
      ? [key]
      : declarations.map(found => (ts.isBindingElement(found) ? keyOfBinding(found) : nameOrDefault(found)));
  const hasContext = ts.isObjectLiteralElement(fn) || ts.isFunctionLike(fn);
  return (
    names.some(name => userNamesOf(project, topic).all.has(name)) ||
    mayCarry(project, topic, () => [
      ...(ts.isPropertyAssignment(node) ? [] : [node]),
      ...(ts.isIdentifier(node) || ts.isVariableDeclaration(node) ? [] : names),
      ...(hasContext ? contextOf(fn) : []),
    ])
  );
}

/** Whether a node can reach a declaration with a contract. Yes is always right, so a no needs a reason. */
export const mayReachContract: Prefilter = (project, node, topic) => {
  if (topic === 'reading') return typeSearchOf(project, topic)(node);
  if (isCall(node)) return mayCall(project, topic, node);
  return topic === 'requirement' ? mayName(project, topic, node) : mayStore(project, topic, node);
};
