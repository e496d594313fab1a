import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { globalNameOf } from '../symbols/origins.js';
import { usesOf } from '../symbols/references.js';
import { enclosingFunction } from '../syntax/declarations.js';
import { isExported } from '../syntax/exports.js';
import { isImmutableLiteral } from '../syntax/literals.js';
import { scopeOf } from '../syntax/references.js';
import { isOpenToTemplate } from '../syntax/vue.js';
import { contains } from '../syntax/walk.js';
import { unwrap } from '../syntax/wrappers.js';
import { isTypedArrayName } from './containers.js';
import { escapeOf } from './escapes.js';

const escapingUsesOf = oncePerProject((project, variable: ts.Node) =>
  usesOf(project, variable).filter(use => escapeOf(project, [use], { trustsTypes: true })),
);

/** Whether the collection that a variable was given still has the same length and elements at `use`. */
export function isUnchanged(project: Project, declaration: ts.Node, source: ts.Expression, use: ts.Node): boolean {
  const inner = unwrap(source);
  if (ts.isArrayLiteralExpression(inner) && isImmutableLiteral(inner)) return true;
  const builder =
    ts.isNewExpression(inner) || ts.isCallExpression(inner) ? globalNameOf(project, inner.expression) : undefined;
  if (isTypedArrayName(builder) || builder === 'Object.freeze' || builder?.startsWith('Buffer.')) return true;

  if (!ts.isVariableDeclaration(declaration) || isOpenToTemplate(declaration)) return false;

  const file = declaration.getSourceFile();
  if (isExported(declaration) || (scopeOf(declaration) === file && !ts.isExternalModule(file))) return false;
  const home = enclosingFunction(declaration);
  const loop = ts.findAncestor(use, node => ts.isIterationStatement(node, false) && !contains(node, declaration));
  const runsOnce = enclosingFunction(use) === home && !loop;
  const comesLater = (other: ts.Node): boolean => runsOnce && other.pos >= use.end && enclosingFunction(other) === home;
  return escapingUsesOf(project, declaration).every(other => other === use || comesLater(other));
}
