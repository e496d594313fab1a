import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { inventoryOf } from '../../contracts/inventory.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { calleeOf } from '../../symbols/callees.js';
import { globalNameOf, providerOf } from '../../symbols/origins.js';
import { usesInProgram, usesOf } from '../../symbols/references.js';
import { isCall, writtenCalleeOf } from '../../syntax/calls.js';
import { methodDoes } from '../../syntax/collection-methods.js';
import { enclosingFunction } from '../../syntax/declarations.js';
import { isExported } from '../../syntax/exports.js';
import { isImmutableLiteral, isObjectLiteral } from '../../syntax/literals.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { isWritten, scopeOf } from '../../syntax/references.js';
import { isOpenToTemplate } from '../../syntax/vue.js';
import { contains } from '../../syntax/walk.js';
import { isJavaScript, unwrap, withWrappers } from '../../syntax/wrappers.js';
import { isTypedArrayName } from '../containers.js';
import { escapeOf } from './escapes.js';

function isCommonJsModule(file: ts.SourceFile): boolean {
  return isJavaScript(file) && /\brequire\(|\bexports\b/.test(file.text);
}

function isReadOnlyCall(project: Project, call: ts.CallExpression | ts.NewExpression, argument: ts.Node): boolean {
  const name = globalNameOf(project, call.expression);
  if (name === 'Object.assign') return call.arguments?.[0] !== argument;
  if (name !== undefined && /^(Object|Reflect)\./.test(name))
    return /\.(keys|values|entries|freeze|hasOwn)$/.test(name);
  if (name === 'JSON.stringify' || name?.startsWith('console.')) return true;
  // The language's own collections keep what they are given, and a timer hands its further arguments on.
  const declaration = calleeOf(project, call)?.overloads[0]?.declaration;
  return declaration !== undefined && providerOf(project, declaration) === 'host' && !ts.hasRestParameter(declaration);
}

/** Whether a use of an object writes to it, or hands it, or an object in it, to code that could. */
function mayChangeObject(project: Project, use: ts.Expression): boolean {
  let node = withWrappers(use) as ts.Expression;
  const whole = node;
  while (isAccess(node.parent) && node.parent.expression === node) node = withWrappers(node.parent) as ts.Expression;
  const { parent } = node;
  if (isWritten(node)) return true;
  if (isCall(parent) && writtenCalleeOf(parent) === node)
    return node === whole || whole.parent === unwrap(node) || methodDoes(lastNameOf(node), 'mutates');
  const isPattern = ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name);
  if (isPattern || ts.isSpreadAssignment(parent) || ts.isForInStatement(parent)) return false;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword) return false;
  const isObject = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.Object) !== 0;
  if (node !== whole && !unionConstituents(project.checker.getTypeAtLocation(node)).some(isObject)) return false;
  return !(ts.isCallOrNewExpression(parent) && isReadOnlyCall(project, parent, node));
}

const escapingUsesOf = oncePerProject((project, variable: ts.VariableDeclaration) => {
  const isObject = variable.initializer !== undefined && isObjectLiteral(variable.initializer);
  return (isExported(variable) ? usesInProgram : usesOf)(project, variable).filter(use =>
    isObject ? mayChangeObject(project, use) : escapeOf(project, [use], { trustsTypes: true }),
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
  const isWorthSearch = ts.isObjectLiteralExpression(inner) && declaration.type && inventoryOf(project).values;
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
