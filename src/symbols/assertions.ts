import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { bodyOf, signatureIn, writtenTypeOf } from '../syntax/declarations.js';
import { isAccess, lastNameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { someStatement } from '../syntax/walk.js';
import { unwrap } from '../syntax/wrappers.js';
import { calleeOf } from './callees.js';
import { declarationOf, staticSymbolOf } from './names.js';
import { filesOutsidePlatform } from './origins.js';

/* Whether a call is an assertion, by its signature, its name or its body. */

const CERTAIN_NAME = /^(assert|invariant|ensure|require[A-Z])/;
const POSSIBLE_NAME =
  /assert|check|valid|ensure|require|expect|verif|invariant|guard|throw|must|precondition|^ok$|parse/i;

/** `assert` and `equal` for `assert.equal(…)`. */
export function namesOfCallee({ expression }: ts.CallExpression): string[] {
  const callee = unwrap(expression);
  return [callee, ...(isAccess(callee) ? [callee.expression] : [])].flatMap(part => lastNameOf(part) ?? []);
}

/** The keyword of `(x): asserts x`. After another word it is prose. */
const mayAssert = perObject((file: ts.SourceFile) => /asserts(?<!\w ?asserts)\s/.test(file.text));
const hasOwnAssertions = oncePerProject(project => filesOutsidePlatform(project).some(mayAssert));

function signaturesOf(project: Project, call: ts.CallExpression): readonly (ts.Node | undefined)[] {
  const declarations = staticSymbolOf(project, call.expression)?.declarations;
  if (declarations?.every(ts.isFunctionDeclaration)) return declarations;
  // The platform's assertions are plain functions, and the type of a callee is dear.
  return hasOwnAssertions(project)
    ? (calleeOf(project, call)?.overloads.map(({ declaration }) => declaration) ?? [])
    : [];
}

function hasAssertsSignature(project: Project, call: ts.CallExpression): boolean {
  // The compiler honours such a signature only in a statement of its own.
  const results = (ts.isExpressionStatement(call.parent) ? signaturesOf(project, call) : []).map(
    signature => signature && writtenTypeOf(signature),
  );
  return results.some(result => result && ts.isTypePredicateNode(result) && result.assertsModifier);
}

function mayRefuse(project: Project, { expression }: ts.CallExpression): boolean {
  const declaration = declarationOf(staticSymbolOf(project, expression));
  const signature = declaration && signatureIn(declaration);
  if (signature?.type && ts.isTypePredicateNode(signature.type)) return true;
  const body = signature && bodyOf(signature);
  return (
    body !== undefined &&
    signature?.type?.kind !== ts.SyntaxKind.NeverKeyword &&
    someStatement(body, ts.isThrowStatement)
  );
}

/**
 * Whether a call decides if the code after it runs. A `certain` assertion returns only if its condition holds. A
 * `possible` one may test its arguments in some way.
 */
export const assertionOf = oncePerProject((project, call: ts.CallExpression): 'certain' | 'possible' | undefined => {
  const names = namesOfCallee(call);
  if (names.some(name => CERTAIN_NAME.test(name)) || hasAssertsSignature(project, call)) return 'certain';
  return names.some(name => POSSIBLE_NAME.test(name)) || mayRefuse(project, call) ? 'possible' : undefined;
});
