import ts from 'typescript';
import { evaluate } from '../constants/constant.js';
import { inventoryOf } from '../contracts/inventory.js';
import { oncePerProject } from '../project/cache.js';
import type { Prefilter, Project, Topic } from '../project/project.js';
import { isPlatformDeclaration, originOf } from '../symbols/origins.js';
import { calledBy, callOf, isCall, type Call } from '../syntax/calls.js';
import { holderOf, writtenTypeOf } from '../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf, nameOf } from '../syntax/names.js';
import { calleeSearchOf } from './callees.js';
import { hasContractNamed, isCatalogued, mayCallEntry, mayHaveContract } from './entries.js';
import { declarationsBehind, declarationsNamed, exportAt, isUntyped, ownMember } from './members.js';
import { isAnnotated, userNamesOf } from './names.js';
import type { Question } from './search.js';
import { isInSpread } from './spread.js';
import { contextOf, typeSearchOf } from './types.js';

function mayCarry(
  project: Project,
  topic: Topic,
  node: ts.Node,
  questions: () => readonly (Question | undefined)[],
): boolean {
  // What carries a contract to an argument carries it to a store, so the two share their answers.
  const shared = topic === 'argument' ? 'store' : topic;
  return (
    isAnnotated(project, topic) && isInSpread(project, shared, node) && questions().some(typeSearchOf(project, shared))
  );
}

function mayCallMember(project: Project, topic: Topic, call: Call, access: ts.PropertyAccessExpression): boolean {
  const name = access.name.text;
  if (userNamesOf(project, topic).all.has(name) || mayCallEntry(project, topic, call, name)) return true;
  const isWorthNaming = access.expression.kind === ts.SyntaxKind.ThisKeyword || isAnnotated(project, topic);
  const declarations = isWorthNaming ? ownMember(project, access)?.declarations : undefined;
  const mayHold = calleeSearchOf(project, topic);
  const named = declarations ?? exportAt(project, access);
  if (named ? named.some(mayHold) : mayHold(name)) return true;
  // Only markers get into a member through its object's type arguments, and tags into the platform's collections.
  const isSettled =
    declarations &&
    !declarations.some(isUntyped) &&
    !inventoryOf(project).markers &&
    !isPlatformDeclaration(project, declarations[0]);
  return mayCarry(project, topic, call, () => (isSettled ? declarations : [access]));
}

/** A bundle may declare a function under another name than the one that it exports, and that the catalog knows. */
function mayCallRenamed(project: Project, topic: Topic, callee: ts.Expression): boolean {
  return (
    ts.isIdentifier(callee) &&
    isCatalogued(project, topic, callee.text) &&
    declarationsBehind(project, callee).some(declaration => originOf(project, declaration) === 'package')
  );
}

function mayCall(project: Project, topic: Topic, call: Call): boolean {
  const callee = calledBy(call);
  const mayBe = ts.isPropertyAccessExpression(callee)
    ? mayCallMember(project, topic, call, callee)
    : mayCallRenamed(project, topic, callee) ||
      calleeSearchOf(project, topic)(callee) ||
      mayCarry(project, topic, call, () => [callee]);
  return (
    mayBe ||
    mayCarry(project, topic, call, () => [
      ...(call.typeArguments ?? []),
      ...(ts.isNewExpression(call) ? contextOf(call) : []),
    ])
  );
}

const exportsNamed = oncePerProject((project, name: string) =>
  declarationsNamed(project, name)
    .filter(ts.isExportSpecifier)
    .map(specifier => specifier.name),
);

/** The written types of the members of a name. Only a written type constrains a place. */
const typesNamed = oncePerProject((project, name: string) =>
  declarationsNamed(project, name).flatMap(member =>
    ts.isFunctionLike(member) ? member : (writtenTypeOf(member) ?? []),
  ),
);

/** A requirement is on the declaration that a name refers to, whatever its type. */
function mayName(project: Project, topic: Topic, node: ts.Node): boolean {
  const name = ts.isBindingElement(node) ? keyOfBinding(node) : lastNameOf(node as ts.Expression);
  const call = callOf(node);
  const renamed = ts.isIdentifier(node) ? [node] : exportsNamed(project, name ?? '');
  const declarations = renamed.flatMap(other => declarationsBehind(project, other));
  return (
    name === 'default' ||
    hasContractNamed(project, topic, name) ||
    declarations.some(declaration => mayHaveContract(project, topic, declaration)) ||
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

function mayStoreInMember(project: Project, topic: Topic, node: ts.Node): boolean {
  const key = keyOfMember(project, node);
  if (hasContractNamed(project, topic, key)) return true;
  if (key === undefined && !isAccess(node)) return isAnnotated(project, topic);
  // The type may also be a type argument of the object.
  return (
    mayTravel(project, topic) &&
    (mayCarry(project, topic, node, () => typesNamed(project, key ?? '')) ||
      mayCarry(project, topic, node, () => (isAccess(node) ? [node.expression] : contextOf(node))))
  );
}

function mayTravel(project: Project, topic: Topic): boolean {
  return topic !== 'super' && (userNamesOf(project, topic).travels || inventoryOf(project).markers);
}

function mayStore(project: Project, topic: Topic, node: ts.Node): boolean {
  if (isAccess(node) || ts.isObjectLiteralElement(node) || (ts.isClassElement(node) && node.name))
    return mayStoreInMember(project, topic, node);
  if (!isAnnotated(project, topic)) return false;
  if (ts.isIdentifier(node))
    return declarationsBehind(project, node).some(declaration => mayStore(project, topic, declaration));
  if (userNamesOf(project, topic).all.has(node)) return true;
  if (ts.isParameter(node) && node.modifiers && mayStoreInMember(project, topic, node)) return true;
  if (ts.isBindingElement(node))
    return userNamesOf(project, topic).all.has(keyOfBinding(node)) || mayCarry(project, topic, node, () => [node]);
  // A function and its parameters take contracts from what holds it, from what that overrides, and from its context.
  const fn = ts.isParameter(node) ? node.parent : node;
  const holder = ts.isFunctionLike(fn) ? (holderOf(fn) ?? fn) : undefined;
  if (holder && holder !== node && mayStore(project, topic, holder)) return true;
  // An implementation takes them from its overloads, and a callback from the function that it is given to.
  const inherited = ts.isFunctionDeclaration(fn) && fn.name ? [fn.name] : [];
  if (ts.isParameter(node) && inherited.some(calleeSearchOf(project, 'argument'))) return true;
  const taker =
    holder &&
    ts.findAncestor(
      fn.parent,
      outer => isCall(outer) || (!ts.isExpression(outer) && !ts.isObjectLiteralElement(outer) && 'quit'),
    );
  if (taker && isCall(taker) && mayCall(project, 'argument', taker)) return true;
  return (
    (ts.isParameter(node) || mayTravel(project, topic)) &&
    mayCarry(project, topic, node, () => [
      ts.isTypeNode(node) ? node : writtenTypeOf(node),
      ...(ts.isParameter(node) ? [nameOf(node)] : []),
      ...inherited,
      ...(holder ? contextOf(fn) : []),
    ])
  );
}

/** Whether a node can reach a declaration with a contract. Yes is always right, so a no needs a reason. */
export const mayReachContract: Prefilter = (project, node, topic) => {
  if (topic === 'reading') return typeSearchOf(project, topic)(node);
  if (isCall(node)) return mayCall(project, topic, node);
  if (
    topic === 'store' &&
    ts.isFunctionLike(node) &&
    !userNamesOf(project, topic).reachesResults &&
    !inventoryOf(project).markers
  )
    return false;
  return topic === 'requirement' ? mayName(project, topic, node) : mayStore(project, topic, node);
};
