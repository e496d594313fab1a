import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { isReassigned } from '../../symbols/references.js';
import { isAssignment } from '../../syntax/declarations.js';
import { unwrap } from '../../syntax/wrappers.js';
import { reachingValueOf } from './assignments.js';

/** The expression that a variable was certainly given before this use of it, for checks that ask how a value was made. */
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

const MAX_STEPS = 16;

/** The same, through any wrappers and further variables. An expression that is no variable is its own origin. */
export function firstSourceOf(project: Project, use: ts.Expression, steps = MAX_STEPS): ts.Expression {
  const source = steps > 0 ? sourceOf(project, use) : undefined;
  return source ? firstSourceOf(project, source, steps - 1) : unwrap(use);
}
