import ts from 'typescript';
import { perProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { declarationOf, staticSymbolOf } from '../../symbols/names.js';
import { isPlatformDeclaration } from '../../symbols/origins.js';
import { bodyOf, initializerOf, isAmbient } from '../../syntax/declarations.js';
import { isAccess } from '../../syntax/names.js';
import { dottedNameOf } from '../../syntax/references.js';
import { isCondition, isUnderTypeof } from '../../syntax/truth-tests.js';
import { someNode } from '../../syntax/walk.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { isComparison } from '../../values/guards/comparisons.js';
import { conditionsAt } from '../../values/guards/conditions.js';
import type { Use } from './uses.js';

/* Whether a use stands under a test of what the platform has, such as `typeof document`. */

function isGlobal(project: Project, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (isAccess(node)) return isGlobal(project, node.expression);
  const declaration = ts.isIdentifier(node) ? declarationOf(staticSymbolOf(project, node)) : undefined;
  return ts.isIdentifier(node) && (!declaration || isAmbient(declaration));
}

/** Whether a property is read in a way that expects it may be missing. Unlike a missing variable, it does not throw. */
function isProbed(access: ts.Node): boolean {
  const { parent } = withWrappers(access);
  const isOptional = (isAccess(parent) || ts.isCallExpression(parent)) && parent.questionDotToken !== undefined;
  const hasFallback =
    ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken;
  return isOptional || hasFallback || isCondition(access) || isComparison(parent);
}

function asksForGlobal(project: Project, node: ts.Node): boolean {
  if (ts.isTypeOfExpression(node)) return isGlobal(project, node.expression);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword)
    return isGlobal(project, node.right);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword)
    return isGlobal(project, node.left);
  return isAccess(node) && /^(self|globalThis|navigator)$/.test(dottedNameOf(node.expression) ?? '') && isProbed(node);
}

/** Whether a test finds out what the platform has, itself or through the constants and functions that it names. */
const testsPlatform: (project: Project, test: ts.Node) => boolean = perProject((project, test: ts.Node) => {
  return someNode(test, node => {
    const named = ts.isIdentifier(node) ? declarationOf(staticSymbolOf(project, node)) : undefined;
    const definition =
      named && !isPlatformDeclaration(project, named) ? (bodyOf(named) ?? initializerOf(named)) : undefined;
    return asksForGlobal(project, node) || (definition !== undefined && testsPlatform(project, definition));
  });
}, false);

/** `typeof document` throws nowhere, and the code that it guards runs only where there is a document. */
export function isFeatureTested(project: Project, { reference }: Use): boolean {
  if (isUnderTypeof(reference) || (isAccess(reference) && isProbed(reference))) return true;
  return conditionsAt(project, reference).some(({ test }) => testsPlatform(project, test));
}
