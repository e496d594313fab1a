import ts from 'typescript';
import type { Project } from '../project/project.js';
import { isStatic } from '../syntax/declarations.js';
import { isAccess, lastNameOf, nameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { walk } from '../syntax/walk.js';
import { isThis, mentionsBase, runsBase } from './base-calls.js';
import type { Override } from './overrides.js';
import { canEndWithout } from './paths.js';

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
  for (const member of ts.isClassLike(owner) ? owner.members : []) {
    const name = nameOf(member);
    if (name !== undefined && !byName.get(name)?.push(member)) byName.set(name, [member]);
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
      for (const sibling of siblingsAt(project, override, node))
        if (!callersOf.get(sibling)?.push(member)) callersOf.set(sibling, [member]);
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

/** How an override fails to call what it overrides, if it does. */
export function missingSuperCall(
  project: Project,
  { override, everyPath }: { readonly override: Override; readonly everyPath: boolean },
): 'never' | 'notAlways' | undefined {
  const direct = nodesIn(override, node => runsBase(project, override, node));
  if (direct.length > 0 && !everyPath) return undefined;
  const calling = siblingsThatCall(project, override);
  const indirect = nodesIn(override, node => siblingsAt(project, override, node).some(other => calling.has(other)));
  if (direct.length + indirect.length === 0) return canEndWithout(project, override.body, []) ? 'never' : undefined;
  if (!everyPath) return undefined;
  // A path that has tested `super.m` and found nothing there owes no call.
  const tests = ts.isAccessor(override.member) ? [] : nodesIn(override, node => mentionsBase(project, override, node));
  return canEndWithout(project, override.body, [...direct, ...indirect, ...tests]) ? 'notAlways' : undefined;
}
