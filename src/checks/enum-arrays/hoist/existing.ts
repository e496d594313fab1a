// Finds the constants of a file that list an enum already, so that a fix can reuse one.
import ts from 'typescript';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { isComponent } from '../../../symbols/erased-imports.js';
import { isConstBinding } from '../../../syntax/declarations.js';
import { isExported } from '../../../syntax/exports.js';
import { perObject } from '../../../syntax/node-cache.js';
import { identifiersIn, isSameReference, isVariableUse, scopeOf } from '../../../syntax/references.js';
import { contains } from '../../../syntax/walk.js';
import { directArraysIn, type DirectArray } from '../enum-arrays.js';
import { isMarkedPure } from './same-code.js';

/** A constant whose initialiser lists an enum, perhaps on the way to something else. */
export interface ExistingCache {
  readonly declaration: ts.VariableDeclaration;
  readonly name: string;
  readonly initializer: ts.Expression;
  readonly statement: ts.VariableStatement;
  readonly array: DirectArray;
}

function constantAround(array: DirectArray): ExistingCache | undefined {
  const declaration = ts.findAncestor(array.call.parent, node => !ts.isExpression(node) || ts.isFunctionLike(node));
  if (!declaration || !ts.isVariableDeclaration(declaration) || !isConstBinding(declaration)) return undefined;
  const { name, initializer } = declaration;
  const statement = declaration.parent.parent;
  return ts.isIdentifier(name) && initializer && ts.isVariableStatement(statement)
    ? { declaration, name: name.text, initializer, statement, array }
    : undefined;
}

/** The constants of a file, by the block that declares them and by their enum. */
const constantsIn = oncePerProject((project, file: ts.SourceFile) => {
  const byBlock = perObject<ts.Node, (target: ts.Node) => ExistingCache[]>(() => perObject(() => []));
  for (const constant of directArraysIn(project, file).flatMap(array => constantAround(array) ?? [])) {
    byBlock(constant.statement.parent)(constant.array.target.declaration).push(constant);
  }
  return byBlock;
});

/** The constants beside an enum that list it under the same name, and are not shadowed at the use. */
export function existingCaches(
  project: Project,
  { call, target, argument }: DirectArray,
  ready: ts.Statement,
): ExistingCache[] {
  return constantsIn(
    project,
    call.getSourceFile(),
  )(ready.parent)(target.declaration).filter(
    constant =>
      (target.parts.length === 1 || constant.statement.pos >= ready.end) &&
      isSameReference(constant.array.argument, argument) &&
      !namesakesOf(constant).some(scope => contains(scope, call)),
  );
}

/** The scopes inside the constant's block that may give its name to something else. */
const namesakesOf = perObject(({ declaration, name, statement }: ExistingCache): ts.Node[] =>
  identifiersIn(statement.getSourceFile(), statement.parent, name)
    .filter(other => other !== declaration.name && !isVariableUse(other) && !isPropertyName(other))
    .map(other => scopeOf(other.parent)),
);

function isPropertyName({ parent }: ts.Node): boolean {
  return ts.isPropertyAccessExpression(parent) || ts.isObjectLiteralElementLike(parent) || ts.isClassElement(parent);
}

/** An export, or a hand-written constant of a component, whose template is no part of the program. */
export function isOpenToOthers(declaration: ts.VariableDeclaration): boolean {
  const isFromFix = declaration.initializer !== undefined && isMarkedPure(declaration.initializer);
  return isExported(declaration) || (isComponent(declaration.getSourceFile()) && !isFromFix);
}
