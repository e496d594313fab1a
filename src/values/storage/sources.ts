import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { isReassigned } from '../../symbols/references.js';
import { listBehind } from '../../syntax/collection-methods.js';
import { initializerOf, isAssignment } from '../../syntax/declarations.js';
import { isAccess } from '../../syntax/names.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { reachingValueOf } from './assignments.js';

/* What a variable was given, for the checks that ask how a value was made. */

/** What a variable that is never reassigned, or a property, starts as. */
export function definitionOf(project: Project, declaration: ts.Declaration | undefined): ts.Expression | undefined {
  if (!declaration || ts.isParameter(declaration) || ts.isBindingElement(declaration)) return undefined;
  const initializer = initializerOf(declaration);
  return initializer && ts.isVariableDeclaration(declaration) && isReassigned(project, declaration)
    ? undefined
    : initializer;
}

/** The expression that a variable was certainly given before this use of it. */
export function sourceOf(project: Project, use: ts.Expression): ts.Expression | undefined {
  const name = unwrap(use);
  if (!ts.isIdentifier(name)) return undefined;
  const variable = declarationOf(symbolOf(project, name));
  if (!variable || !ts.isVariableDeclaration(variable)) return undefined;
  if (!isReassigned(project, variable)) return variable.initializer;
  const source = reachingValueOf(project, variable, name);
  if (!source || !isAssignment(source)) return source;
  return source.operatorToken.kind === ts.SyntaxKind.EqualsToken ? source.right : undefined;
}

/** How many variables a value is followed through. */
const MAX_STEPS = 16;

/** An expression, and then each that its value came from by way of a variable, all without their wrappers. */
export function sourcesOf(project: Project, use: ts.Expression): ts.Expression[] {
  const sources: ts.Expression[] = [];
  for (let next: ts.Expression | undefined = use; next && sources.length <= MAX_STEPS; next = sourceOf(project, next))
    sources.push(unwrap(next));
  return sources;
}

/** The last of those: the expression that made the value. One that is no variable made its own. */
export function firstSourceOf(project: Project, use: ts.Expression): ts.Expression {
  const node = unwrap(use);
  return ts.isIdentifier(node) ? (sourcesOf(project, node).at(-1) ?? node) : node;
}

/**
 * What a variable may take its value or a part of it from: its initialiser, the list of its loop, or the receiver of any
 * method that takes its function. This is a guess, which may only silence a report.
 */
export function takenFrom(declaration: ts.Node): ts.Expression | undefined {
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  if (ts.isVariableDeclaration(root)) return listBehind(root) ?? root.initializer;
  const call = ts.isParameter(root) ? withWrappers(root.parent).parent : undefined;
  return call && ts.isCallExpression(call) && isAccess(call.expression) ? call.expression.expression : undefined;
}
