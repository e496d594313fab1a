import ts from 'typescript';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { globalNameOf } from '../../symbols/origins.js';
import { usesInProgram, usesOf } from '../../symbols/references.js';
import { enclosingFunction } from '../../syntax/declarations.js';
import { isExported } from '../../syntax/exports.js';
import { isImmutableLiteral, isObjectLiteral } from '../../syntax/literals.js';
import { hasName, scopeOf } from '../../syntax/references.js';
import { isOpenToTemplate } from '../../syntax/vue.js';
import { contains } from '../../syntax/walk.js';
import { isJavaScript, unwrap } from '../../syntax/wrappers.js';
import { isTypedArrayName } from '../containers.js';
import { fateAt } from './changes.js';

/* Whether the list or object that a variable was given still has the same contents at one use of it. */

function isCommonJsModule(file: ts.SourceFile): boolean {
  return isJavaScript(file) && hasName(file, 'require', 'exports');
}

/** The uses of a variable that change its list or object, or pass it to code that could. */
const escapingUsesOf = oncePerProject((project, variable: ts.VariableDeclaration) => {
  const isObject = variable.initializer !== undefined && isObjectLiteral(variable.initializer);
  return (isExported(variable) ? usesInProgram : usesOf)(project, variable).filter(
    use => fateAt(project, use, isObject ? 'object' : 'list') !== 'unchanged',
  );
});

/** Whether the collection or object that a variable was given still has the same contents at `use`. */
export function isUnchanged(project: Project, declaration: ts.Node, source: ts.Expression, use: ts.Node): boolean {
  const inner = unwrap(source);
  if (ts.isArrayLiteralExpression(inner) && isImmutableLiteral(inner)) return true;
  const builder =
    ts.isNewExpression(inner) || ts.isCallExpression(inner) ? globalNameOf(project, inner.expression) : undefined;
  if (isTypedArrayName(builder) || builder === 'Object.freeze' || builder?.startsWith('Buffer.')) return true;

  if (!ts.isVariableDeclaration(declaration) || isOpenToTemplate(declaration)) return false;

  const file = declaration.getSourceFile();
  // A search of all files is worth its cost only for an object that may be declared wider than it is.
  const isWorthSearch = ts.isObjectLiteralExpression(inner) && declaration.type !== undefined;
  const isGlobal = scopeOf(declaration) === file && !ts.isExternalModule(file) && !isCommonJsModule(file);
  if (isGlobal || (isExported(declaration) && !isWorthSearch)) return false;
  const home = enclosingFunction(declaration);
  const loop = ts.findAncestor(use, node => ts.isIterationStatement(node, false) && !contains(node, declaration));
  const runsOnce = enclosingFunction(use) === home && !loop;
  const comesLater = (other: ts.Node): boolean =>
    runsOnce &&
    other.getSourceFile() === file &&
    use.getSourceFile() === file &&
    other.pos >= use.end &&
    enclosingFunction(other) === home;
  return escapingUsesOf(project, declaration).every(other => other === use || comesLater(other));
}
