// Tells whether a lookup in a `Set` or a `Map` gives exactly what a search of the array gave.
import ts from 'typescript';
import type { Project } from '../../../project/project.js';
import { symbolOf } from '../../../symbols/names.js';
import { globalNameOf, providerOf } from '../../../symbols/origins.js';
import { isAssignment } from '../../../syntax/declarations.js';
import { isAccess, nameOf } from '../../../syntax/names.js';
import { walk } from '../../../syntax/walk.js';
import { isWrapper, unwrap } from '../../../syntax/wrappers.js';
import { escapeOf } from '../../../values/storage/escapes.js';
import type { DirectArray } from '../enum-arrays.js';
import { distinctnessOf } from '../member-values.js';
import type { Search } from '../searches.js';
import { dependsOnCallback } from './needle-types.js';
import type { Obstacle } from './obstacles.js';
import { isTypeChecked } from './typing.js';

/** What keeps a `Set`, or a `Map` if the search has more than a yes or no for a result, from giving the same. */
export function differenceOfLookup(
  project: Project,
  search: Search,
  array: DirectArray,
  collection: 'Set' | 'Map',
): Obstacle | undefined {
  const { call, method, among, needle, predicate } = search;
  if (call.arguments.length > 1 || ts.isSpreadElement(needle) || among === 'entries') return 'inexact';
  if (isWrapper(call.expression)) return 'types';
  const { checker } = project;
  const result = checker.getResolvedSignature(call)?.declaration?.type;
  if (result && ts.isTypePredicateNode(result)) return 'types';
  if (predicate && !(predicate.isStrict && isRepeatable(project, needle, predicate.callback))) return 'inexact';
  if (predicate && (predicate.parameter.initializer || predicate.callback.parameters.length > 1)) return 'inexact';
  if (predicate && isTypeChecked(project, call) && dependsOnCallback(project, search)) return 'types';
  if (method === 'includes') return undefined;

  // `===` never finds NaN, which a collection does. Of equal keys, a search finds the first and a Map keeps the last.
  const values = among === 'values' ? distinctnessOf(project, array.target) : 'distinct';
  if (values === 'unknown' && (collection === 'Map' || mayBeNumber(checker, needle))) return 'inexact';
  const resultIsNeedle = method === 'find' && array.listing === 'values';
  if (collection === 'Map' && values === 'repeated' && !resultIsNeedle) return 'inexact';
  if (predicate && checker.getTypeAtLocation(unwrap(array.argument)).getProperties().length === 0) return 'inexact';
  if (method !== 'find') return undefined;
  if (isTypeChecked(project, call) && isNarrowed(checker, call)) return 'types';
  return array.listing === 'entries' ? escapeOf(project, [call]) : undefined;
}

function mayBeNumber(checker: ts.TypeChecker, needle: ts.Expression): boolean {
  const type = checker.getTypeAtLocation(unwrap(needle));
  return !(type.isUnion() ? type.types : [type]).every(part => part.flags & ts.TypeFlags.StringLike);
}

/** Whether the callback is a type guard, written or inferred, that makes `find` give less than an element. */
function isNarrowed(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  const callee = unwrap(call.expression);
  const element = isAccess(callee) ? checker.getTypeAtLocation(callee.expression).getNumberIndexType() : undefined;
  const found = checker.getTypeAtLocation(call).getNonNullableType();
  return element !== undefined && !checker.isTypeAssignableTo(element, found);
}

/** Whether evaluating the needle once, outside the callback, is the same as evaluating it for each element. */
function isRepeatable(project: Project, needle: ts.Expression, callback: ts.Node): boolean {
  let repeatable = true;
  walk(needle, node => {
    if (ts.isTypeNode(node)) return false;
    repeatable &&= hasNoEffect(project, node, callback);
    return repeatable;
  });
  return repeatable;
}

function hasNoEffect(project: Project, node: ts.Node, callback: ts.Node): boolean {
  // A `function` has a `this`, an `arguments` and perhaps a name of its own.
  if (node.kind === ts.SyntaxKind.ThisKeyword) return !ts.isFunctionExpression(callback);
  const own = ts.isFunctionExpression(callback) ? ['arguments', callback.name?.text] : [];
  if (node.kind <= ts.SyntaxKind.LastToken) return !ts.isIdentifier(node) || !own.includes(node.text);
  if (isAccess(node)) return !symbolOf(project, node)?.declarations?.some(ts.isGetAccessor);
  if (ts.isCallExpression(node)) return isStringFunction(project, node.expression);
  if (ts.isBinaryExpression(node)) return node.operatorToken.kind !== ts.SyntaxKind.CommaToken && !isAssignment(node);
  if (ts.isPrefixUnaryExpression(node)) {
    return node.operator !== ts.SyntaxKind.PlusPlusToken && node.operator !== ts.SyntaxKind.MinusMinusToken;
  }
  return (
    isWrapper(node) || ts.isConditionalExpression(node) || ts.isTemplateExpression(node) || ts.isTemplateSpan(node)
  );
}

function isStringFunction(project: Project, callee: ts.Expression): boolean {
  if (/^(?:String|Number|parseInt)$/.test(globalNameOf(project, callee) ?? '')) return true;
  const method = symbolOf(project, callee)?.valueDeclaration;
  if (!method || providerOf(project, method) !== 'language') return false;
  const takesCallback = nameOf(method)?.startsWith('replace');
  return ts.isInterfaceDeclaration(method.parent) && method.parent.name.text === 'String' && !takesCallback;
}
