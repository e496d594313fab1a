import ts from 'typescript';
import { isRequire } from './calls.js';
import { bodyOf, hasModifier } from './declarations.js';
import { firstIndexFrom } from './lists.js';
import { isAccess } from './names.js';
import { unwrap } from './wrappers.js';

/* The statements around a node, and what a short function returns. */

/** The list of statements that a node is one of. */
export function siblingsOf({ parent }: ts.Node): readonly ts.Statement[] | undefined {
  const isList =
    ts.isSourceFile(parent) || ts.isBlock(parent) || ts.isModuleBlock(parent) || ts.isCaseOrDefaultClause(parent);
  return isList ? parent.statements : undefined;
}

export function nextSibling(statement: ts.Node): ts.Statement | undefined {
  const siblings = siblingsOf(statement) ?? [];
  return siblings[firstIndexFrom(siblings, statement.end)];
}

/** The statement that certainly gives a name its value. The `var` in `if (test) var a = 1` has none. */
export function declaringStatementOf(declaration: ts.Node): ts.Statement | undefined {
  const statement = ts.findAncestor(declaration, node => !ts.isSourceFile(node) && siblingsOf(node) !== undefined);
  const declares =
    statement &&
    (statement === declaration ||
      ts.isVariableStatement(statement) ||
      ts.isImportDeclaration(statement) ||
      ts.isEnumDeclaration(statement) ||
      ts.isClassDeclaration(statement));
  return declares ? (statement as ts.Statement) : undefined;
}

/** The `require` call in `const a = require('b')` and `const a = require('b').c`. */
export function requireIn({ initializer }: ts.VariableDeclaration): ts.CallExpression | undefined {
  let value = initializer && unwrap(initializer);
  while (value && isAccess(value)) value = value.expression;
  return value && isRequire(value) && value.arguments.every(ts.isStringLiteralLike) ? value : undefined;
}

/** The import or `require` call that a name comes from. */
export function importOf(binding: ts.Node): ts.Node | undefined {
  const variable = ts.findAncestor(binding, ts.isVariableDeclaration);
  if (variable) return requireIn(variable);
  return ts.findAncestor(binding, node => ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node));
}

/** The strings such as `'use strict'` that a file or a function's body starts with. */
export function directivesOf({ statements }: ts.SourceFile | ts.Block): string[] {
  const directives: string[] = [];
  for (const statement of statements) {
    if (!ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression)) break;
    directives.push(statement.expression.text);
  }
  return directives;
}

/** Whether a declaration lies in a function or loop, and runs again each time that a use of it does. */
export function runsAsOftenAs(use: ts.Node, declaration: ts.Node): boolean {
  const repeater = (start: ts.Node): ts.Node | undefined =>
    ts.findAncestor(start, node => ts.isFunctionLike(node) || ts.isIterationStatement(node, false));
  const around = repeater(declaration);
  if (!around) return false;
  const nearest = repeater(use);
  const isInHead = nearest && ts.isForOfStatement(nearest) && use.end <= nearest.expression.end;
  return around === (isInHead ? repeater(nearest.parent) : nearest);
}

/** The expression that a function returns, if it does nothing else. */
export function writtenResultOf(fn: ts.SignatureDeclaration): ts.Expression | undefined {
  const body = bodyOf(fn);
  const isGenerator = 'asteriskToken' in fn && fn.asteriskToken !== undefined;
  if (!body || isGenerator || hasModifier(fn, ts.ModifierFlags.Async)) return undefined;
  if (!ts.isBlock(body)) return body;
  const [only, other] = body.statements;
  return only && !other && ts.isReturnStatement(only) ? only.expression : undefined;
}

/** The same, without its parentheses and casts. */
export function soleResultOf(fn: ts.SignatureDeclaration): ts.Expression | undefined {
  const result = writtenResultOf(fn);
  return result && unwrap(result);
}
