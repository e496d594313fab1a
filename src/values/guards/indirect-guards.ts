import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { chosenSignatureOf } from '../../symbols/callees.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { isPlatformDeclaration } from '../../symbols/origins.js';
import { methodDoes } from '../../syntax/collection-methods.js';
import { hasModifier, initializerOf, isAmbient } from '../../syntax/declarations.js';
import { isAccess, keyOfBinding, lastNameOf, type Access } from '../../syntax/names.js';
import { identifiersIn, isSameReference, isVariableUse, rootOf } from '../../syntax/references.js';
import { contains, someNode, walk } from '../../syntax/walk.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { takenFrom } from '../storage/sources.js';
import { conditionsAt } from './conditions.js';
import { guardsOf, MAX_GUARDS, type Guard } from './guard-index.js';

/* Tests that do not name a value and may decide it all the same. None of them is followed: the value becomes unknown. */

/** `list.filter(test)` and its kin pass on only the elements that a callback has tested. */
function isFilter({ expression, arguments: [test] }: ts.CallExpression): boolean {
  const isMethod = isAccess(unwrap(expression)) && methodDoes(lastNameOf(expression), 'filters');
  return isMethod && test !== undefined && !ts.isLiteralExpression(test);
}

/** How far a value is traced back through variables. */
const MAX_HOPS = 8;

export function testsBefore(project: Project, reference: ts.Expression, use: ts.Node, since = 0): Guard[] {
  return guardsOf(project, reference)
    .slice(0, MAX_GUARDS)
    .filter(({ node }) => node.pos >= since && node.end <= use.pos);
}

/** `isValid(job)`, `job.isReady()`, a getter such as `job.isSet`, or the same key under another spelling. */
function testsInside(project: Project, { node, kind }: Guard, key: string | undefined): boolean {
  const { parent } = withWrappers(node);
  if (kind === 'write' || ts.isCallExpression(parent)) return true;
  if (!isAccess(parent)) return ts.isVariableDeclaration(parent) || ts.isForOfStatement(parent);
  const isOtherSpelling = key !== undefined && lastNameOf(parent) === key;
  return (
    isOtherSpelling ||
    ts.isCallExpression(parent.parent) ||
    ((symbolOf(project, parent)?.flags ?? 0) & ts.SymbolFlags.GetAccessor) !== 0
  );
}

/** Whether an object or collection that a value is read from was filtered or tested. */
function isHolderTested(
  project: Project,
  holder: ts.Expression,
  use: ts.Node,
  key: string | undefined,
  hops: number,
): boolean {
  const node = unwrap(holder);
  if (ts.isCallExpression(node)) {
    const callee = unwrap(node.expression);
    return (
      isFilter(node) ||
      (isAccess(callee) && hops > 0 && isHolderTested(project, callee.expression, use, undefined, hops - 1))
    );
  }
  const isReference = ts.isIdentifier(node) || isAccess(node) || node.kind === ts.SyntaxKind.ThisKeyword;
  if (!isReference || hops === 0) return false;
  const isElsewhere = (test: Guard): boolean =>
    !ts.isPropertyAccessExpression(use) ||
    !ts.isPropertyAccessExpression(test.node.parent) ||
    test.node.parent.name.text !== key;
  const isOwnLoop = ({ node: { parent } }: Guard): boolean => ts.isForOfStatement(parent) && contains(parent, use);
  if (
    testsBefore(project, node, use).some(
      test => isElsewhere(test) && !isOwnLoop(test) && testsInside(project, test, key),
    )
  )
    return true;
  const declaration = ts.isIdentifier(node) ? declarationOf(symbolOf(project, node)) : undefined;
  const source = isAccess(node) ? node.expression : declaration && takenFrom(declaration);
  return source?.getSourceFile() === use.getSourceFile() && isHolderTested(project, source, use, undefined, hops - 1);
}

/** The variables and properties that decide an initialiser, other than as the arguments of a call. */
function inputsOf(initializer: ts.Expression): ts.Expression[] {
  const inputs: ts.Expression[] = [];
  walk(initializer, node => {
    if (isAccess(node) || (ts.isIdentifier(node) && isVariableUse(node))) inputs.push(node);
    return isAccess(node)
      ? ts.isOptionalChain(node)
      : !ts.isCallLikeExpression(node) && !ts.isFunctionLike(node) && !ts.isArrayLiteralExpression(node);
  });
  return inputs.slice(0, MAX_HOPS);
}

/** After `this.assertOpen()` or `this.reset()`, a field of `this` may have been tested or set. */
function followsMethodCall(project: Project, field: Access): boolean {
  const declaration = declarationOf(symbolOf(project, field));
  if (!declaration || !ts.isClassLike(declaration.parent) || hasModifier(declaration, ts.ModifierFlags.Readonly))
    return false;
  const touchesField = (method: ts.Node): boolean =>
    identifiersIn(method.getSourceFile(), method, lastNameOf(field) ?? '').length > 0;
  const callsOwner = (statement: ts.Statement): boolean => {
    const call =
      ts.isExpressionStatement(statement) && statement.end <= field.pos ? unwrap(statement.expression) : undefined;
    const callee = call && ts.isCallExpression(call) ? call.expression : undefined;
    const method =
      callee && isAccess(callee) && isSameReference(callee.expression, field.expression)
        ? declarationOf(symbolOf(project, callee))
        : undefined;
    return method !== undefined && (isAmbient(method) || touchesField(method));
  };
  const follows = (node: ts.Node): boolean | 'quit' =>
    ts.isFunctionLike(node) ? 'quit' : ts.isBlock(node) && node.statements.slice(0, MAX_GUARDS).some(callsOwner);
  return ts.findAncestor(field, follows) !== undefined;
}

/** After `if (list.includes(item))`, more is known of `indexIn(list, item)` than its declaration says. */
function isResultTested(project: Project, call: ts.CallExpression): boolean {
  if (isFilter(call)) return isPlatformDeclaration(project, chosenSignatureOf(project, call)?.declaration);
  const isHandedOver = ({ node, kind }: Guard): boolean => kind !== 'write' && ts.isCallExpression(node.parent);
  return call.arguments.some(argument => rootOf(argument) && testsBefore(project, argument, call).some(isHandedOver));
}

/** After `const time = isOld() ? seconds : millis`, a branch on `isOld()` knows which it is. */
function repeatsChoice(project: Project, initializer: ts.Expression, use: ts.Node): boolean {
  const choice = unwrap(initializer);
  if (!ts.isConditionalExpression(choice)) return false;
  const isCalledIn = (test: ts.Node, call: ts.CallExpression): boolean =>
    someNode(test, node => ts.isCallExpression(node) && isSameReference(node, call));
  return someNode(
    choice.condition,
    node => ts.isCallExpression(node) && conditionsAt(project, use).some(({ test }) => isCalledIn(test, node)),
  );
}

/** After `const at = found ? found.index : -1`, a test of `found` is a test of `at`. */
function isInputTested(project: Project, initializer: ts.Expression, use: ts.Identifier): boolean {
  const isTested = (input: ts.Expression): boolean =>
    testsBefore(project, input, use, initializer.end).some(({ kind }) => kind !== 'write') ||
    (isAccess(input) && isHolderTested(project, input.expression, use, lastNameOf(input), MAX_HOPS));
  return inputsOf(initializer).some(isTested) || repeatsChoice(project, initializer, use);
}

export function isTestedIndirectly(project: Project, use: ts.Expression): boolean {
  const node = unwrap(use);
  if (isAccess(node))
    return (
      isHolderTested(project, node.expression, node, lastNameOf(node), MAX_HOPS) || followsMethodCall(project, node)
    );
  if (!ts.isIdentifier(node)) return ts.isCallExpression(node) && isResultTested(project, node);
  const declaration = declarationOf(symbolOf(project, node));
  if (declaration?.getSourceFile() !== node.getSourceFile()) return false;
  const initializer = ts.isVariableDeclaration(declaration) ? initializerOf(declaration) : undefined;
  if (initializer) return isInputTested(project, initializer, node);
  const source = takenFrom(declaration);
  const key = ts.isBindingElement(declaration) ? keyOfBinding(declaration) : undefined;
  return source !== undefined && isHolderTested(project, source, node, key, MAX_HOPS);
}
