import ts from 'typescript';
import { evaluate } from '../constants/constant.js';
import type { Entry } from '../contracts/entries/entries.js';
import { inventoryOf } from '../contracts/inventory.js';
import { oncePerProject } from '../project/cache.js';
import type { Prefilter, Project, Topic } from '../project/project.js';
import { isPlatformDeclaration, providerOf } from '../symbols/origins.js';
import { calledBy, callOf, forwardingOf, isCall, writtenCalleeOf, type Call } from '../syntax/calls.js';
import { holderOf, writtenTypeOf } from '../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf, nameOf } from '../syntax/names.js';
import { unwrap } from '../syntax/wrappers.js';
import { calleeSearchOf, mayRunContract } from './callees.js';
import { entriesAbout, hasContractNamed, mayBreakEntry, mayHaveContract } from './entries.js';
import { declarationsAt, declarationsBehind, candidatesNamed, hasNoWrittenType, ownMember } from './members.js';
import { isAnnotated, userNamesOf, type Names } from './names.js';
import { mayMismatch } from './parts.js';
import { isItself } from './plain-types.js';
import type { Ask, Question } from './search.js';
import { isInSpread } from './tag-reach.js';
import { contextOf, typeSearchOf } from './types.js';

/** Where a program has contracts on one topic. Nearly every node is dismissed by this alone. */
interface Contracts {
  readonly project: Project;
  readonly topic: Topic;
  readonly names: Names;
  readonly isAnnotated: boolean;
  readonly entriesNamed: (name: string | undefined) => readonly Entry[];
  readonly mayHold: Ask;
}

const contractsOf = oncePerProject((project, topic: Topic): Contracts => ({
  project,
  topic,
  names: userNamesOf(project, topic),
  isAnnotated: isAnnotated(project, topic),
  entriesNamed: entriesAbout(project, topic),
  mayHold: calleeSearchOf(project, topic),
}));

/** The search of types, for a node in code where a type can have one of the user's contracts in it. */
function typeSearchAt({ project, topic, isAnnotated }: Contracts, node: ts.Node): Ask | undefined {
  // What carries a contract to an argument carries it to a store, so the two share their answers.
  const shared = topic === 'argument' ? 'store' : topic;
  return isAnnotated && isInSpread(project, shared, node) ? typeSearchOf(project, shared) : undefined;
}

function mayCarry(contracts: Contracts, node: ts.Node, questions: () => readonly (Question | undefined)[]): boolean {
  const search = typeSearchAt(contracts, node);
  return search !== undefined && questions().some(search);
}

const isPlainName = oncePerProject((project, name: string) => candidatesNamed(project, name).every(isItself));

/** Whether a name is the platform's own for some declarations, so that only the entries of that name are about them. */
function isPlatformsOwn(project: Project, declarations: readonly ts.Node[], name: string): boolean {
  const isIt = (declaration: ts.Node): boolean =>
    nameOf(declaration) === name && isPlatformDeclaration(project, declaration);
  return declarations.length > 0 && declarations.every(isIt);
}

function mayCallMember(contracts: Contracts, call: Call, access: ts.PropertyAccessExpression): boolean {
  const { project, topic } = contracts;
  const name = access.name.text;
  if (contracts.names.all.has(name)) return true;
  const entries = contracts.entriesNamed(name);
  // An argument goes to a parameter of the signature that runs, and a result's entry may be on what holds that.
  if (entries.length > 0 && mayBreakEntry(project, topic, call, access, entries))
    if (topic !== 'argument' || entries.some(({ when }) => when) || mayRunContract(project, topic, call)) return true;
  // Most members are methods wherever they are declared, and then the object does not matter.
  if (isPlainName(project, name)) return contracts.mayHold(name);
  const declarations = declarationsAt(project, access);
  if (!declarations) return contracts.mayHold(name);
  return !isPlatformsOwn(project, declarations, name) && declarations.some(contracts.mayHold);
}

function mayCallName(contracts: Contracts, call: Call, callee: ts.Identifier): boolean {
  const { project, topic } = contracts;
  const entries = contracts.entriesNamed(callee.text);
  const declarations = entries.length > 0 ? declarationsBehind(project, callee) : undefined;
  if (!declarations || contracts.names.all.has(callee.text)) return contracts.mayHold(callee);
  if (isPlatformsOwn(project, declarations, callee.text)) return mayBreakEntry(project, topic, call, callee, entries);
  // A bundle may declare a function under another name than the one that it exports, and that the catalog knows.
  return declarations.some(declaration => providerOf(project, declaration) === 'package') || contracts.mayHold(callee);
}

/** What gives a callee its type. */
function sourcesOf(project: Project, callee: ts.Expression): readonly ts.Node[] {
  const declarations = ts.isPropertyAccessExpression(callee) ? ownMember(project, callee)?.declarations : undefined;
  // A plain tag gets into a member through its object's type arguments only in the platform's collections.
  const isSettled =
    declarations &&
    !declarations.some(hasNoWrittenType) &&
    !inventoryOf(project).inTypes &&
    !isPlatformDeclaration(project, declarations[0]);
  return isSettled ? declarations : [callee];
}

function mayCall(contracts: Contracts, call: Call): boolean {
  // `patch.apply(…)` may be a method of that name.
  const isOwnMethod = forwardingOf(call) !== undefined && mayCallAs(contracts, call, unwrap(writtenCalleeOf(call)));
  return isOwnMethod || mayCallAs(contracts, call, calledBy(call));
}

function mayCallAs(contracts: Contracts, call: Call, callee: ts.Expression): boolean {
  const mayBe = ts.isPropertyAccessExpression(callee)
    ? mayCallMember(contracts, call, callee)
    : ts.isIdentifier(callee)
      ? mayCallName(contracts, call, callee)
      : contracts.mayHold(callee);
  const search = mayBe ? undefined : typeSearchAt(contracts, call);
  if (!search) return mayBe;
  return (
    sourcesOf(contracts.project, callee).some(search) ||
    call.typeArguments?.some(search) === true ||
    (ts.isNewExpression(call) && contextOf(call).some(search))
  );
}

const exportsNamed = oncePerProject((project, name: string) =>
  candidatesNamed(project, name)
    .filter(ts.isExportSpecifier)
    .map(specifier => specifier.name),
);

/** The written types of the members of a name. Only a written type constrains a place. */
const typesNamed = oncePerProject((project, name: string) =>
  candidatesNamed(project, name).flatMap(member =>
    ts.isFunctionLike(member) ? member : (writtenTypeOf(member) ?? []),
  ),
);

/** A requirement is on the declaration that a name refers to, whatever its type. */
function mayName(contracts: Contracts, node: ts.Node): boolean {
  const { project, topic } = contracts;
  const name = ts.isBindingElement(node) ? keyOfBinding(node) : lastNameOf(node as ts.Expression);
  const call = callOf(node);
  const renamed = ts.isIdentifier(node) ? [node] : exportsNamed(project, name ?? '');
  const declarations = renamed.flatMap(other => declarationsBehind(project, other));
  return (
    name === 'default' ||
    hasContractNamed(project, topic, name) ||
    declarations.some(declaration => mayHaveContract(project, topic, declaration)) ||
    (call !== undefined && isCall(call) && mayCall(contracts, call))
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

function mayStoreInMember(contracts: Contracts, node: ts.Node): boolean {
  const { project } = contracts;
  const key = keyOfMember(project, node);
  const entries = contracts.entriesNamed(key);
  if (contracts.names.all.has(key) || entries.length > 0) return true;
  if (key === undefined && !isAccess(node)) return contracts.isAnnotated;
  // The type may also be a type argument of the object.
  return (
    mayTravel(contracts) &&
    (mayCarry(contracts, node, () => typesNamed(project, key ?? '')) ||
      mayCarry(contracts, node, () => (isAccess(node) ? [node.expression] : contextOf(node))))
  );
}

function mayTravel({ project, topic, names, isAnnotated }: Contracts): boolean {
  return isAnnotated && topic !== 'super' && (names.travels || inventoryOf(project).markers);
}

function mayStore(contracts: Contracts, node: ts.Node): boolean {
  const { project } = contracts;
  if (isAccess(node) || ts.isObjectLiteralElement(node) || (ts.isClassElement(node) && node.name))
    return mayStoreInMember(contracts, node);
  if (!contracts.isAnnotated) return false;
  if (ts.isIdentifier(node))
    return declarationsBehind(project, node).some(declaration => mayStore(contracts, declaration));
  if (contracts.names.all.has(node)) return true;
  if (ts.isParameter(node) && node.modifiers && mayStoreInMember(contracts, node)) return true;
  if (ts.isBindingElement(node))
    return contracts.names.all.has(keyOfBinding(node)) || mayCarry(contracts, node, () => [node]);
  // A function and its parameters take contracts from what holds it, from what that overrides, and from its context.
  const fn = ts.isParameter(node) ? node.parent : node;
  const holder = ts.isFunctionLike(fn) ? (holderOf(fn) ?? fn) : undefined;
  if (holder && holder !== node && mayStore(contracts, holder)) return true;
  // An implementation takes them from its overloads, and a callback from the function that it is given to.
  const inherited = ts.isFunctionDeclaration(fn) && fn.name ? [fn.name] : [];
  if (ts.isParameter(node) && inherited.some(contractsOf(project, 'argument').mayHold)) return true;
  const taker =
    holder &&
    ts.findAncestor(
      fn.parent,
      outer => isCall(outer) || (!ts.isExpression(outer) && !ts.isObjectLiteralElement(outer) && 'quit'),
    );
  if (taker && isCall(taker) && mayCall(contractsOf(project, 'argument'), taker)) return true;
  return (
    (ts.isParameter(node) || mayTravel(contracts)) &&
    mayCarry(contracts, node, () => [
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
  if (topic === 'parts') return mayMismatch(project, node);
  const contracts = contractsOf(project, topic);
  if (isCall(node)) return mayCall(contracts, node);
  if (topic === 'store' && ts.isFunctionLike(node) && !contracts.names.reachesResults && !inventoryOf(project).markers)
    return false;
  return topic === 'requirement' ? mayName(contracts, node) : mayStore(contracts, node);
};
