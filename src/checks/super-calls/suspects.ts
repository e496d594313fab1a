import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { isNever } from '../../symbols/control-flow.js';
import { isStatic } from '../../syntax/declarations.js';
import { addTo } from '../../syntax/lists.js';
import { isAccess, lastNameOf, nameOf } from '../../syntax/names.js';
import { perObject } from '../../syntax/node-cache.js';
import { contains, walk } from '../../syntax/walk.js';
import { isExhaustive } from '../switches/missing-cases.js';
import { isThis, mentionsBase, runsBase } from './base-calls.js';
import type { Override } from './overrides.js';

/* Sorts out the overrides that certainly make their super call, so that only the rest need their paths followed. */

/** Visits the code of a member that shares its `this` and `super`, which a nested class or object's method does not. */
function walkOwnCode(member: ts.Node, visit: (node: ts.Node) => void): void {
  walk(member, node => {
    if (node !== member && (ts.isClassElement(node) || ts.isMethodDeclaration(node))) return false;
    visit(node);
    return true;
  });
}

const membersByName = perObject((owner: ts.Node) => {
  const byName = new Map<string | undefined, ts.Node[]>();
  const members = ts.isClassLike(owner) ? owner.members : (owner as ts.ObjectLiteralExpression).properties;
  for (const member of members) {
    const name = nameOf(member);
    if (name !== undefined) addTo(byName, name, member);
  }
  return byName;
});

/** The members of the override's own class that a node names, as `this.finish` does. */
function siblingsAt(project: Project, { member }: Override, node: ts.Node): ts.Node[] {
  const named = isAccess(node) ? membersByName(member.parent).get(lastNameOf(node)) : undefined;
  if (!named || !isAccess(node)) return [];
  const isOnClass = isStatic(member) && lastNameOf(node.expression) === nameOf(member.parent);
  const isOwn = isOnClass || isThis(project, node.expression);
  return isOwn ? named.filter(other => other !== member && isStatic(other) === isStatic(member)) : [];
}

/** Among the members that an override leads to, those that run the overridden member, at any depth. */
function siblingsThatCall(project: Project, override: Override): Set<ts.Node> {
  const callersOf = new Map<ts.Node, ts.Node[]>([[override.member, []]]);
  const calling = new Set<ts.Node>();
  for (const member of callersOf.keys()) {
    walkOwnCode(member, node => {
      if (runsBase(project, override, node)) calling.add(member);
      for (const sibling of siblingsAt(project, override, node)) addTo(callersOf, sibling, member);
    });
  }
  calling.delete(override.member);
  for (const member of calling) {
    for (const caller of callersOf.get(member) ?? []) if (caller !== override.member) calling.add(caller);
  }
  return calling;
}

function nodesIn({ member }: Override, test: (node: ts.Node) => boolean): ts.Node[] {
  const found: ts.Node[] = [];
  walkOwnCode(member, node => {
    if (test(node)) found.push(node);
  });
  return found;
}

/** An override that may skip its call, and what the search for such a path needs to know. */
export interface Suspect {
  readonly override: Override;
  readonly isEverCalled: boolean;
  readonly stops: readonly ts.Node[];
  readonly failures: readonly ts.Node[];
  readonly exhaustive: readonly ts.Node[];
}

/** A call that never returns. Returning a promise that can only reject is how a function that is not `async` throws. */
function isFailure(project: Project, { body }: Override, node: ts.Node): boolean {
  const { checker } = project;
  const isResult = ts.isReturnStatement(node.parent) || node === body;
  if (!ts.isExpression(node) || !(isResult || ts.isExpressionStatement(node.parent))) return false;
  if (!isResult || !ts.isCallExpression(node)) return isNever(project, node);
  return ((checker.getAwaitedType(checker.getTypeAtLocation(node))?.flags ?? 0) & ts.TypeFlags.Never) !== 0;
}

/** ESLint's paths do not follow a truth value through `!`, or a jump through `finally`, and they skip default values. */
function hidesCall(node: ts.Node, calls: readonly ts.Node[]): boolean {
  const holdsCall = (holder: ts.Node | undefined): boolean =>
    holder !== undefined && calls.some(call => contains(holder, call));
  if (ts.isPrefixUnaryExpression(node) || ts.isParameter(node)) return holdsCall(node);
  return (
    ts.isBreakOrContinueStatement(node) &&
    ts.findAncestor(node, outer => ts.isTryStatement(outer) && holdsCall(outer.finallyBlock)) !== undefined
  );
}

/** `undefined` if the override certainly does all that is asked of it. */
export function suspectOf(
  project: Project,
  { override, everyPath }: { readonly override: Override; readonly everyPath: boolean },
): Suspect | undefined {
  const direct = nodesIn(override, node => runsBase(project, override, node));
  if (direct.length > 0 && !everyPath) return undefined;
  const calling = siblingsThatCall(project, override);
  const calls = [
    ...direct,
    ...nodesIn(override, node => siblingsAt(project, override, node).some(other => calling.has(other))),
  ];
  if (calls.length > 0 && !everyPath) return undefined;
  // A path that has tested `super.m` and found nothing there owes no call.
  const tests =
    calls.length === 0 || ts.isAccessor(override.member)
      ? []
      : nodesIn(override, node => mentionsBase(project, override, node));
  return {
    override,
    isEverCalled: calls.length > 0,
    stops: [...tests, ...nodesIn(override, node => hidesCall(node, calls)), ...calls],
    failures: nodesIn(override, node => isFailure(project, override, node)),
    exhaustive: nodesIn(override, node => ts.isSwitchStatement(node) && isExhaustive(project, node)),
  };
}
