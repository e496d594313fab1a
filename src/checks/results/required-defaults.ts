import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { providerOf } from '../../symbols/origins.js';
import { initializerOf, isAssignment, writtenTypeOf } from '../../syntax/declarations.js';
import { isJavaScript, unwrap } from '../../syntax/wrappers.js';

/*
 * Some packages declare `export default Decimal` for what is `module.exports = Decimal`. The checker then has no type for
 * `new (require('decimal.js'))(0)`, or for anything made from it. Here the default export stands in for such a module.
 */

const MAX_STEPS = 12;

function typeOfProperty({ checker }: Project, owner: ts.Type | undefined, name: string): ts.Type | undefined {
  const property = owner?.getProperty(name);
  return property && checker.getTypeOfSymbol(property);
}

/** The value that a variable or field starts with, which is what the checker would take its type from. */
function firstValueOf(project: Project, node: ts.Expression): ts.Expression | undefined {
  const holder = declarationOf(symbolOf(project, node));
  if (!holder || ts.isParameter(holder) || ts.isBindingElement(holder) || writtenTypeOf(holder)) return undefined;
  return isAssignment(holder) ? holder.right : initializerOf(holder);
}

function typeOf(project: Project, expression: ts.Expression, steps: number): ts.Type | undefined {
  const node = unwrap(expression);
  const type = project.checker.getTypeAtLocation(node);
  if (!(type.flags & ts.TypeFlags.Any)) {
    const module = declarationOf(type.getSymbol());
    const isPackage = module && ts.isSourceFile(module) && providerOf(project, module) === 'package';
    return isPackage ? typeOfProperty(project, type, 'default') : undefined;
  }
  if (steps === 0) return undefined;
  if (ts.isCallOrNewExpression(node)) {
    const callee = typeOf(project, node.expression, steps - 1);
    const signatures = ts.isNewExpression(node) ? callee?.getConstructSignatures() : callee?.getCallSignatures();
    const [only, other] = new Set(signatures?.map(signature => signature.getReturnType()));
    return other ? undefined : only;
  }
  const value = firstValueOf(project, node);
  if (value) return typeOf(project, value, steps - 1);
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  return typeOfProperty(project, typeOf(project, node.expression, steps - 1), node.name.text);
}

/** The overloads of a callee that has no type only because its package was required. */
export function overloadsThroughRequire(project: Project, callee: ts.Expression): readonly ts.Signature[] {
  return (isJavaScript(callee) ? typeOf(project, callee, MAX_STEPS)?.getCallSignatures() : undefined) ?? [];
}
