import ts from 'typescript';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import type { EnumObject } from '../../symbols/enum-object.js';
import { globalNameOf } from '../../symbols/origins.js';
import { usesInProgram } from '../../symbols/references.js';
import { callsReturning, takersOf } from '../../symbols/takers.js';
import { isAssignment, writtenTypeOf } from '../../syntax/declarations.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { isWritten } from '../../syntax/references.js';
import { outerValueOf } from '../../syntax/value-paths.js';
import { castType, isConstCast, isJavaScript } from '../../syntax/wrappers.js';

/** Functions of `Object`, `Reflect` and the common utility libraries that change their first argument. */
const WRITERS = /^(?:assign(?:In)?|definePropert(?:y|ies)|deleteProperty|set|unset|merge|extend|defaults)$/;

/** Whether any file of the program may add, change or delete a member. */
export const mayBeWritten = oncePerProject(
  (project, target: EnumObject): boolean => !target.isFrozen && (changesItself(target) || hasWriter(project, target)),
);

/** A merged namespace can export a `let`, and a method can write through `this`. */
function changesItself({ parts, literal }: EnumObject): boolean {
  if (literal) return literal.properties.some(member => /\bthis\b/.test(withoutData(member)));
  return parts.some(part => ts.isModuleDeclaration(part) && /\bexport\s+(?:let|var)\b/.test(part.getText()));
}

function withoutData(member: ts.ObjectLiteralElementLike): string {
  return ts.isPropertyAssignment(member) && !ts.isFunctionExpression(member.initializer) ? '' : member.getText();
}

/**
 * Follows the object through variables, lists and the functions of the program. Where it goes out of sight, it counts
 * as written only if a cast or an annotation took its `readonly` away: handing an enum to a library is common.
 */
function hasWriter(project: Project, { declaration }: EnumObject): boolean {
  const pending: { node: ts.Node; isLoose: boolean }[] = [];
  const followed = new Set<ts.Node>();
  const follow = (holder: ts.Node, isLoose: boolean): void => {
    if (followed.has(holder)) return;
    followed.add(holder);
    for (const node of usesInProgram(project, holder)) pending.push({ node, isLoose });
  };
  follow(declaration, writtenTypeOf(declaration) !== undefined);
  for (const { node, isLoose } of pending) {
    const { parent } = node;
    const outer = outerValueOf(node);
    const holders = outer ? [] : takersOf(project, node);
    if (outer) pending.push({ node: outer, isLoose: isLoose || loosens(outer) });
    else if (isAccess(parent)) {
      if (parent.expression === node && isWritten(parent)) return true;
    } else if (holders.length > 0) {
      for (const holder of holders) follow(holder, isLoose || (!ts.isParameter(holder) && !!writtenTypeOf(holder)));
    } else if (ts.isCallExpression(parent)) {
      if (parent.arguments[0] === node && WRITERS.test(lastNameOf(parent.expression) ?? '')) return true;
      if (isLoose && globalNameOf(project, parent.expression) === undefined) return true;
    } else if (isLoose && !onlyReads(parent)) return true;
    else {
      for (const call of callsReturning(project, node).filter(found => !followed.has(found))) {
        followed.add(call);
        pending.push({ node: call, isLoose });
      }
    }
  }
  return false;
}

function loosens(wrapper: ts.Node): boolean {
  return castType(wrapper) !== undefined && !isConstCast(wrapper) && !isJavaScript(wrapper);
}

function onlyReads(use: ts.Node): boolean {
  return (
    ts.isForInStatement(use) ||
    ts.isSpreadAssignment(use) ||
    ts.isExportAssignment(use) ||
    (ts.isBinaryExpression(use) && !isAssignment(use))
  );
}
