// Evaluates the text of a `@default`.
import ts from 'typescript';
import { literalValue } from '../../../constants/literals.js';
import { applyBinary, applyUnary } from '../../../constants/operators.js';
import type { Primitive } from '../../../constants/primitive.js';
import { textOfName } from '../../../syntax/names.js';
import type { Json } from '../shape.js';

/** The value of a constant, or `undefined` if the name is none. */
export type Resolve = (path: readonly string[]) => Json | undefined;

function computed(node: ts.Node, resolve: Resolve): Primitive | undefined {
  const operand = (part: ts.Node): Primitive | undefined =>
    [valueOf(part, resolve)].find(value => typeof value === 'number' || typeof value === 'string');
  if (!ts.isBinaryExpression(node) && !ts.isPrefixUnaryExpression(node)) return literalValue(node);
  const a = operand('operand' in node ? node.operand : node.left);
  const b = 'operand' in node ? 0 : operand(node.right);
  if (a === undefined || b === undefined) return undefined;
  return 'operand' in node ? applyUnary(node.operator, a) : applyBinary(node.operatorToken.kind, a, b);
}

function valueOf(node: ts.Node, resolve: Resolve): Json | undefined {
  if (node.flags & ts.NodeFlags.ThisNodeHasError) return undefined;
  if (ts.isParenthesizedExpression(node)) return valueOf(node.expression, resolve);
  if (ts.isPropertyAssignment(node)) return valueOf(node.initializer, resolve);
  if (ts.isArrayLiteralExpression(node)) {
    const items = node.elements.map(item => valueOf(item, resolve));
    return items.every(item => item !== undefined) ? items : undefined;
  }
  if (ts.isObjectLiteralExpression(node)) {
    const entries = node.properties.map(it => [textOfName(it.name), valueOf(it, resolve)] as const);
    return entries.flat().includes(undefined) ? undefined : new Map(entries as [string, Json][]);
  }
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) return resolve(node.getText().split('.'));
  const value = /^(true|false|null)$/.test(node.getText())
    ? (JSON.parse(node.getText()) as Json)
    : computed(node, resolve);
  return typeof value === 'bigint' ? undefined : value;
}

/** Outside strings, a tag may write `{@link A}`, `1.5f` and `05`. */
const TAG_SYNTAX = /("(?:\\.|[^"])*"|'(?:\\.|[^'])*')|\{@link\w* +([^\s|}]+)[^}]*\}|(?<![\w$.])0*([\d_.]*\d)[lfd]?\b/gi;

/**
 * Where a remark may start: after a stop or a dash, in parentheses or a comment, or with the next tag.
 * Words that follow directly change the meaning, as in `2 minutes` and `true on Windows`.
 */
const PAUSE = /[.,;](?:\s|$)|\s+(?:[-–—]+\s+(?![\d.]+\s*$)|\(|\/\/|@[A-Za-z]|(?:if|when) (?:unset|omitted|missing)\b)/g;

/** The value of the expression at the start of a text, which a remark may follow. */
export function parseDefault(written: string, resolve: Resolve): Json | undefined {
  const text = written.replace(TAG_SYNTAX, '$1$2$3');
  for (const { index } of [{ index: text.length }, ...text.matchAll(PAUSE)]) {
    const [statement] = ts.createSourceFile('', `(${text.slice(0, index)}\n)`, ts.ScriptTarget.Latest, true).statements;
    const value =
      statement?.end === index + 3 && ts.isExpressionStatement(statement)
        ? valueOf(statement.expression, resolve)
        : undefined;
    if (value !== undefined) return value;
  }
  return undefined;
}
