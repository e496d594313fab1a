import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { usesOf } from '../../symbols/references.js';
import { holderOf } from '../../syntax/declarations.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { withWrappers } from '../../syntax/wrappers.js';
import { isPlainFunction } from '../../values/small-functions.js';

const REFUSAL = /^(throws?(Async|Error)?|rejects|rejected(With)?|toThrow\w*|toBeRejected\w*|assert(Throws|Rejects))$/;

/** The names in `expect(…).not.toThrow()`, or in `assert.throws(…)`. */
function namesOfChain(call: ts.CallExpression): string[] {
  const names = [lastNameOf(call.expression) ?? ''];
  for (let node: ts.Node = call; isAccess(node.parent) && node.parent.expression === node; node = node.parent)
    names.push(lastNameOf(node.parent) ?? '');
  return names;
}

function isExpectedToFail(subject: ts.Node): boolean {
  const argument = withWrappers(subject);
  const call = argument.parent;
  if (!ts.isCallExpression(call) || call.expression === argument) return false;
  const names = namesOfChain(call);
  // A `throw` that is called itself, as a web framework's is, raises an error and expects none.
  return names[0] !== 'throw' && names.some(name => REFUSAL.test(name)) && !names.includes('not');
}

/** Whether code is there to be refused: in a callback or a promise given to `expect(…).toThrow`, `throws` or `rejects`. */
export function isRefusalTest(project: Project, node: ts.Node): boolean {
  const isSubject = (outer: ts.Node): boolean | 'quit' => {
    if (ts.isSourceFile(outer)) return 'quit';
    // A test may name its callback first.
    const named = ts.isFunctionLike(outer) ? (holderOf(outer) ?? outer) : undefined;
    return (
      isExpectedToFail(outer) ||
      (named !== undefined && isPlainFunction(named) && usesOf(project, named).some(isExpectedToFail))
    );
  };
  return ts.findAncestor(node.parent, isSubject) !== undefined;
}
