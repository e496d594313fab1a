import ts from 'typescript';
import { evaluate } from '../../constants/constant.js';
import type { Primitive } from '../../constants/primitive.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { isReassigned } from '../../symbols/references.js';
import { filesMentioning } from '../../symbols/word-index.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { hasName, isSameReference, regionOf } from '../../syntax/references.js';
import { soleResultOf } from '../../syntax/statements.js';
import { fateBehind } from '../../values/storage/changes.js';
import { firstSourceOf } from '../../values/storage/sources.js';
import type { Given } from './arguments.js';
import type { DateFault } from './fault.js';
import { separatorsOfKey, textsIn } from './printing.js';

/* A year, a month and a day that are cut from one text, in which January is 1. */

const TO_NUMBER = /^(?:Number|parseInt|parseFloat)$/;

/** The operand of `+x`, `Number(x)` or `parseInt(x, 10)`. */
function convertedBy(node: ts.Expression): ts.Expression | undefined {
  if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.PlusToken ? node.operand : undefined;
  return ts.isCallExpression(node) && TO_NUMBER.test(lastNameOf(node.expression) ?? '') ? node.arguments[0] : undefined;
}

function onlyConverts(callback: ts.Expression | undefined): boolean {
  if (!callback || !(ts.isArrowFunction(callback) || ts.isFunctionExpression(callback)))
    return callback !== undefined && TO_NUMBER.test(lastNameOf(callback) ?? '');
  const result = soleResultOf(callback);
  const operand = result && convertedBy(result);
  return operand !== undefined && ts.isIdentifier(operand);
}

/** The call of `split`, `match` or `exec` that made a list, if nothing can change its elements. */
function cutBehind(project: Project, list: ts.Expression): ts.CallExpression | undefined {
  const source = firstSourceOf(project, list);
  const cut = cutMaking(project, source);
  const subject = lastNameOf(source) === 'groups' ? 'object' : 'list';
  return cut && fateBehind(project, list, subject) === 'unchanged' ? cut : undefined;
}

function cutMaking(project: Project, node: ts.Expression): ts.CallExpression | undefined {
  if (isAccess(node)) return lastNameOf(node) === 'groups' ? cutBehind(project, node.expression) : undefined;
  if (!ts.isCallExpression(node) || !isAccess(node.expression)) return undefined;
  const method = lastNameOf(node.expression);
  if (method === 'slice' || (method === 'map' && onlyConverts(node.arguments[0])))
    return cutBehind(project, node.expression.expression);
  return method === 'split' || method === 'match' || method === 'exec' ? node : undefined;
}

/** The call that cut a field out of its text. */
function cutOf(project: Project, expression: ts.Expression): ts.CallExpression | undefined {
  const node = firstSourceOf(project, expression);
  const converted = convertedBy(node);
  if (converted) return cutOf(project, converted);
  if (isAccess(node)) return cutBehind(project, node.expression);
  if (ts.isCallExpression(node))
    return /^(?:slice|substr|substring)$/.test(lastNameOf(node.expression) ?? '') ? node : undefined;
  const element = ts.isIdentifier(node) ? declarationOf(symbolOf(project, node)) : undefined;
  const list =
    element && ts.isBindingElement(element) && !isReassigned(project, element) ? element.parent.parent : undefined;
  return list && ts.isVariableDeclaration(list) && list.initializer ? cutBehind(project, list.initializer) : undefined;
}

const separatorsIn = oncePerProject((project, file: ts.SourceFile) =>
  textsIn(file).flatMap(text => separatorsOfKey(project, text)),
);

/** Whether the text may be a key with a month from 0, which this file makes, or another with this separator. */
function mayBeKey(project: Project, file: ts.SourceFile, separator: Primitive | undefined): boolean {
  const files = ['getMonth', 'getUTCMonth'].flatMap(name => filesMentioning(project, name));
  return files.some(other => separatorsIn(project, other).some(own => other === file || own === separator));
}

/** Whether the separator or the pattern has a comma, apart from one in `{1,2}`. */
function hasComma(project: Project, { expression, arguments: [first] }: ts.CallExpression): boolean {
  const pattern = isAccess(expression) && lastNameOf(expression) === 'exec' ? expression.expression : first;
  const source = pattern && firstSourceOf(project, pattern);
  return source !== undefined && ts.isLiteralExpression(source) && /,(?!\d*\})/.test(source.text);
}

export function parsedMonth(project: Project, { year, month, day }: Given): DateFault | undefined {
  const cut = year && month && day && cutOf(project, month);
  if (!cut || !isAccess(cut.expression)) return undefined;
  const text = cut.expression.expression;
  const isOfSameText = (field: ts.Expression): boolean => {
    const other = cutOf(project, field)?.expression;
    return other !== undefined && isAccess(other) && isSameReference(other.expression, text);
  };
  if (!isOfSameText(year) || !isOfSameText(day)) return undefined;
  const separator =
    lastNameOf(cut.expression) === 'split' && cut.arguments[0] ? evaluate(project, cut.arguments[0]) : undefined;
  // A list with commas may be the arguments of `new Date`, written out. And the month may be put right afterwards.
  if (
    hasComma(project, cut) ||
    hasName(regionOf(month), 'setMonth', 'setUTCMonth') ||
    mayBeKey(project, month.getSourceFile(), separator)
  )
    return undefined;
  const isSimple = ts.isIdentifier(month) || isAccess(month) || convertedBy(month) !== undefined;
  return {
    kind: 'parsedMonth',
    node: month,
    change: isSimple ? { node: month, text: `${month.getText()} - 1` } : undefined,
  };
}
