// Tells whether the program may change an enum, in which case a cache of it could go stale.
import ts from 'typescript';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { enumNamedBy, type EnumObject } from '../../symbols/enum-object.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { globalNameOf } from '../../symbols/origins.js';
import { usesInProgram } from '../../symbols/references.js';
import { callsReturning, takersOf } from '../../symbols/takers.js';
import { filesMentioning } from '../../symbols/word-index.js';
import { hasModifier, isAssignment, isConstBinding, writtenTypeOf } from '../../syntax/declarations.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { identifiersIn, isWritten } from '../../syntax/references.js';
import { outerValueOf } from '../../syntax/value-paths.js';
import { someNode } from '../../syntax/walk.js';
import { castType, isConstCast, isJavaScript, unwrap, withWrappers } from '../../syntax/wrappers.js';

/** Functions of `Object`, `Reflect` and the common utility libraries that change their first argument. */
const WRITERS = /^(?:assign(?:In)?|definePropert(?:y|ies)|deleteProperty|set|unset|merge|extend|defaults)$/;

/** Whether any file of the program may add, change or delete a member. */
export const mayBeWritten = oncePerProject(
  (project, target: EnumObject): boolean => !target.isFrozen && (changesItself(target) || hasWriter(project, target)),
);

/** A merged namespace can export a `let`, and a method can write through `this`. */
function changesItself({ parts, literal }: EnumObject): boolean {
  return literal ? literal.properties.some(usesThis) : parts.some(exportsVariable);
}

function usesThis(member: ts.ObjectLiteralElementLike): boolean {
  const isData = ts.isPropertyAssignment(member) && !ts.isFunctionExpression(unwrap(member.initializer));
  return !isData && someNode(member, ({ kind }) => kind === ts.SyntaxKind.ThisKeyword);
}

function exportsVariable(part: ts.Declaration): boolean {
  const isExportedVariable = (node: ts.Node): boolean =>
    ts.isVariableDeclaration(node) && !isConstBinding(node) && hasModifier(node, ts.ModifierFlags.Export);
  return ts.isModuleDeclaration(part) && someNode(part, isExportedVariable);
}

/** Whether an enum is read as a property, as in `lib.Color`, and some code gives such an export another value. */
export function mayBeReplaced(project: Project, name: ts.Expression, target: EnumObject): boolean {
  const access = unwrap(name);
  if (!isAccess(access)) return false;
  const module = fileDeclaring(project, access.expression);
  return writesTo(project, lastNameOf(access) ?? '').some(write => {
    const { parent } = withWrappers(write);
    const isSameEnum = isAssignment(parent) && enumNamedBy(project, parent.right) === target;
    return !isSameEnum && fileDeclaring(project, write.expression) === module;
  });
}

function fileDeclaring(project: Project, object: ts.Expression): ts.SourceFile | undefined {
  const declaration = lastNameOf(object) === 'exports' ? object : declarationOf(symbolOf(project, object));
  return declaration?.getSourceFile();
}

/** The writes to any property of one name. In JavaScript, the checker gives each a symbol of its own. */
const writesTo = oncePerProject((project, key: string): readonly ts.PropertyAccessExpression[] => {
  const names = filesMentioning(project, key).flatMap(file => identifiersIn(file, file, key));
  const accesses = names.map(({ parent }) => parent).filter(ts.isPropertyAccessExpression);
  return accesses.filter(access => access.name.text === key && isWritten(access));
});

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
