/* Finds the overrides of each method. */
import ts from 'typescript';
import type { Override } from '../../../checks/super-calls/overrides.js';
import { suspectOf } from '../../../checks/super-calls/suspects.js';
import type { Project } from '../../../project/project.js';
import { ancestorsOf } from '../../../symbols/inheritance.js';
import { heritageOf } from '../../../syntax/declarations.js';
import { nodesOf } from '../../../syntax/file-nodes.js';
import { addTo } from '../../../syntax/lists.js';
import { perObject } from '../../../syntax/node-cache.js';
import { onlyThrows } from './refusals.js';
import type { Scope } from './scope.js';

/** For each member of a class, those that override it, however far down. */
export const overridesByBase = perObject(
  ({ project, files }: Scope): ReadonlyMap<ts.Node, readonly ts.ClassElement[]> => {
    const byBase = new Map<ts.Node, ts.ClassElement[]>();
    const classes = files.flatMap(file => nodesOf(file, ts.SyntaxKind.ClassDeclaration, ts.SyntaxKind.ClassExpression));
    for (const owner of classes.filter(found => heritageOf(found, ts.SyntaxKind.ExtendsKeyword).length > 0))
      for (const member of owner.members) for (const base of ancestorsOf(project, member)) addTo(byBase, base, member);
    return byBase;
  },
);

/** An override may take more than the body of its base does, and would inherit a tag all the same. */
export function isOverridden(scope: Scope, parameter: ts.ParameterDeclaration): boolean {
  const { parent: fn } = parameter;
  return [fn, fn.parent].some(member => overridesByBase(scope).has(member));
}

/** Whether an override can end normally and has no call of what it overrides. */
export function skipsBase(project: Project, override: Override): boolean {
  return suspectOf(project, { override, everyPath: false }) !== undefined && !onlyThrows(project, override.body);
}
