/* Follows an object back to the expression that made it. */
import ts from 'typescript';
import { perProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { implementationOf } from '../../../symbols/implementations.js';
import { declarationOf, symbolOf } from '../../../symbols/names.js';
import { bodyOf, enclosingFunction, returnedBy } from '../../../syntax/declarations.js';
import { isAccess, lastNameOf } from '../../../syntax/names.js';
import { contains } from '../../../syntax/walk.js';
import { unwrap } from '../../../syntax/wrappers.js';
import { sourceOf } from '../../../values/storage/sources.js';

const { SyntaxKind } = ts;

export function localVariable(project: Project, fn: ts.Node, name: ts.Expression): ts.Declaration | undefined {
  const declaration = ts.isIdentifier(name) ? declarationOf(symbolOf(project, name)) : undefined;
  return declaration?.getSourceFile() === fn.getSourceFile() && contains(fn, declaration) ? declaration : undefined;
}

export const isReceiver = (node: ts.Node): boolean =>
  node.kind === SyntaxKind.ThisKeyword || node.kind === SyntaxKind.SuperKeyword;

/** What a function's own variable was certainly given. One from outside holds what an earlier call made. */
export function localSourceOf(project: Project, name: ts.Expression): ts.Expression | undefined {
  const fn = enclosingFunction(name);
  return fn && localVariable(project, fn, name) ? sourceOf(project, name) : undefined;
}

/** The `new`, literal or `this` that an expression gives, through constants, chained methods and factories. */
export const makerOf: (project: Project, expression: ts.Expression) => ts.Expression | undefined = perProject(
  (project, expression: ts.Expression) => {
    const node = unwrap(expression);
    if (
      isReceiver(node) ||
      ts.isNewExpression(node) ||
      ts.isObjectLiteralExpression(node) ||
      ts.isArrayLiteralExpression(node)
    )
      return node;
    const source = localSourceOf(project, node);
    if (source) return makerOf(project, source);
    if (!ts.isCallExpression(node)) return undefined;
    const [callee, method] = [unwrap(node.expression), methodCalledBy(project, node)];
    const makers = (method ? returnedBy(method) : []).map(result => makerOf(project, result));
    if (makers.every(maker => maker && !isReceiver(maker))) return makers[0];
    return isAccess(callee) && makers.every(maker => maker && isReceiver(maker))
      ? makerOf(project, callee.expression)
      : undefined;
  },
  undefined,
);

/** `new this.constructor()` has no type to speak of, but is of the class around it. */
export function classMadeBy(project: Project, node: ts.NewExpression): ts.Node | undefined {
  const callee = unwrap(node.expression);
  const isOwn =
    isReceiver(callee) ||
    (isAccess(callee) && isReceiver(unwrap(callee.expression)) && lastNameOf(callee) === 'constructor');
  return isOwn ? ts.findAncestor(node, ts.isClassLike) : declarationOf(symbolOf(project, callee));
}

export function methodCalledBy(project: Project, call: ts.CallExpression): ts.Node | undefined {
  const callee = unwrap(call.expression);
  const known = implementationOf(project, callee);
  const maker = !known && isAccess(callee) ? makerOf(project, callee.expression) : undefined;
  const owner = maker && ts.isNewExpression(maker) ? classMadeBy(project, maker) : undefined;
  if (!owner || !ts.isClassLike(owner)) return known;
  const member = project.checker.getTypeAtLocation(owner).getProperty(lastNameOf(callee) ?? '');
  return member?.declarations?.find(declaration => bodyOf(declaration) && !ts.isAccessor(declaration));
}
