import ts from 'typescript';
import type { Project } from '../project/project.js';
import { globalNameOf } from '../symbols/origins.js';
import { usesOf } from '../symbols/references.js';
import { enclosingFunction, hasModifier } from '../syntax/declarations.js';
import { isImmutableLiteral } from '../syntax/literals.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { isWritten } from '../syntax/references.js';
import { isOpenToTemplate } from '../syntax/vue.js';
import { contains } from '../syntax/walk.js';
import { unwrap, withWrappers } from '../syntax/wrappers.js';
import { isTypedArrayName } from './containers.js';

const READING_MEMBER =
  /^(length|size|has|get|at|includes|indexOf|lastIndexOf|join|slice|concat|keys|values|entries|to[A-Z]\w+)$/;
const ITERATING_METHOD = /^(forEach|map|flatMap|filter|some|every|find\w*)$/;

function isReadonlyArgument({ checker }: Project, argument: ts.Expression): boolean {
  const expected = checker.getContextualType(argument);
  const parts = expected?.isIntersection() ? expected.types : expected ? [expected] : [];
  return parts.some(part => /^Readonly(Array|Set|Map)$/.test(part.getSymbol()?.name ?? ''));
}

/** Whether a use of a collection leaves it as it is, and gives no other code a way to change it. */
function onlyReads(project: Project, use: ts.Expression): boolean {
  const node = withWrappers(use);
  const { parent } = node;
  if (ts.isSpreadElement(parent) || (ts.isForOfStatement(parent) && parent.expression === node)) return true;
  if (ts.isVariableDeclaration(parent)) return ts.isArrayBindingPattern(parent.name);
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
    return isReadonlyArgument(project, node as ts.Expression);
  if (!isAccess(parent) || isWritten(parent)) return false;
  const name = lastNameOf(parent);
  // An element may be a collection of its own.
  if (name === undefined) return !isAccess(withWrappers(parent).parent);
  const callback = ts.isCallExpression(parent.parent) ? parent.parent.arguments[0] : undefined;
  const seesOnlyElements = callback !== undefined && ts.isArrowFunction(callback) && callback.parameters.length < 3;
  return READING_MEMBER.test(name) || (ITERATING_METHOD.test(name) && seesOnlyElements);
}

/** Whether the collection that a variable was given still has the same length and elements at `use`. */
export function isUntouched(project: Project, declaration: ts.Node, source: ts.Expression, use: ts.Node): boolean {
  const inner = unwrap(source);
  if (ts.isArrayLiteralExpression(inner) && isImmutableLiteral(inner)) return true;
  const builder =
    ts.isNewExpression(inner) || ts.isCallExpression(inner) ? globalNameOf(project, inner.expression) : undefined;
  if (isTypedArrayName(builder) || builder === 'Object.freeze' || builder?.startsWith('Buffer.')) return true;

  if (!ts.isVariableDeclaration(declaration) || isOpenToTemplate(declaration)) return false;

  const file = declaration.getSourceFile();
  const isGlobal = declaration.parent.parent.parent === file && !ts.isExternalModule(file);
  if (isGlobal || hasModifier(declaration, ts.ModifierFlags.Export)) return false;

  const home = enclosingFunction(declaration);
  const loop = ts.findAncestor(use, node => ts.isIterationStatement(node, false) && !contains(node, declaration));
  const runsOnce = enclosingFunction(use) === home && !loop;
  const comesLater = (other: ts.Node): boolean => runsOnce && other.pos >= use.end && enclosingFunction(other) === home;
  return usesOf(project, declaration).every(other => other === use || comesLater(other) || onlyReads(project, other));
}
