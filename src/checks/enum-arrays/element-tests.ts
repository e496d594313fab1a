// Tells whether code tests the elements of an enum array, and so may skip its reverse mapping.
import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { implementationOf } from '../../symbols/implementations.js';
import { symbolOf } from '../../symbols/names.js';
import { usesOf } from '../../symbols/references.js';
import { isAssignment } from '../../syntax/declarations.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { isSameReference } from '../../syntax/references.js';
import { isLogical } from '../../syntax/truth-tests.js';
import { withWrappers } from '../../syntax/wrappers.js';
import { decidesBranch } from '../../values/guards/comparisons.js';

/**
 * Whether the code asks anything about an element, or about something made from it.
 * `start` is a variable or parameter that holds the element, or an expression that reads it.
 */
export function areElementsTested(project: Project, start: ts.Node, enumName: ts.Expression): boolean {
  const pending = new Set([start]);
  for (const node of pending) {
    if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)) {
      const parts = ts.isIdentifier(node.name) ? usesOf(project, node) : node.name.elements;
      for (const part of parts) pending.add(part);
      continue;
    }
    const { parent } = node;
    if (isOwnershipCheck(parent, enumName)) continue;
    if (decides(node)) return true;
    for (const next of receiversOf(project, node)) pending.add(next);
  }
  return false;
}

function decides(node: ts.Node): boolean {
  const { parent } = node;
  if (decidesBranch(node) || ts.isTypeOfExpression(parent)) return true;
  if (ts.isBinaryExpression(parent)) return parent.left === node && isLogical(parent.operatorToken.kind);
  // `labels[key]?.length` does nothing for a key that has no label.
  return (isAccess(parent) || ts.isCallExpression(parent)) && !!parent.questionDotToken && parent.expression === node;
}

/** A reverse mapping is an own property like any other, so asking the enum about a key tells nothing. */
export function isOwnershipCheck(node: ts.Node, enumName: ts.Expression): boolean {
  if (ts.isBinaryExpression(node)) {
    return node.operatorToken.kind === ts.SyntaxKind.InKeyword && isSameReference(node.right, enumName);
  }
  if (!ts.isCallExpression(node)) return false;
  const callee = node.expression;
  const owner = isAccess(callee) ? callee.expression : undefined;
  const asks = [callee, owner].some(part => part && /^hasOwn(?:Property|Prop)?$/.test(lastNameOf(part) ?? ''));
  return asks && [owner, node.arguments[0]].some(part => part && isSameReference(part, enumName));
}

/** The expression built from this one, and the variable or parameter that takes it. */
function receiversOf(project: Project, node: ts.Node): ts.Node[] {
  const { parent } = node;
  if (ts.isVariableDeclaration(parent)) return [parent];
  if (isAssignment(parent) && parent.right === node) {
    const variable = ts.isIdentifier(parent.left) ? symbolOf(project, parent.left)?.valueDeclaration : undefined;
    return variable ? [variable] : [];
  }
  if (ts.isCallExpression(parent) && parent.expression !== node) {
    const index = parent.arguments.indexOf(withWrappers(node) as ts.Expression);
    const parameter = implementationOf(project, parent.expression)?.parameters[index];
    return parameter ? [parent, parameter] : [parent];
  }
  if (ts.isTemplateSpan(parent)) return [parent.parent];
  return ts.isExpression(parent) && !ts.isFunctionLike(parent) ? [parent] : [];
}
