import ts from 'typescript';
import { constantOfDeclaration } from '../../constants/constant.js';
import { enumerationAt, type Enumeration } from '../../constants/enumerations.js';
import type { Primitive } from '../../constants/primitive.js';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { operation } from '../../syntax/chains.js';
import { initializerOf } from '../../syntax/declarations.js';
import { nameOf } from '../../syntax/names.js';
import { perObject } from '../../syntax/node-cache.js';
import { unwrap } from '../../syntax/wrappers.js';

/* How flags look where no type or tag says that they are flags. */

const { AsteriskToken, LessThanLessThanToken, PlusToken } = ts.SyntaxKind;

/** The `n` of a constant that is written `1 << n`. */
export function shiftIn(declaration: ts.Node): ts.Expression | undefined {
  const initializer = initializerOf(declaration);
  const shift = initializer && operation(initializer, LessThanLessThanToken);
  const one = shift && unwrap(shift.left);
  return one && ts.isLiteralExpression(one) && /^1n?$/.test(one.text) ? shift.right : undefined;
}

/** `4 * KILO` is a size, and `HEADER + 4` an offset. */
export function isSizeOrOffset(declaration: ts.Node): boolean {
  const initializer = initializerOf(declaration);
  const outermost = initializer && operation(initializer, AsteriskToken, PlusToken);
  if (!outermost) return false;
  const { left, operatorToken, right } = outermost;
  return operatorToken.kind === AsteriskToken || [left, right].some(side => ts.isNumericLiteral(unwrap(side)));
}

function positiveIn(values: readonly (Primitive | undefined)[]): Set<number> {
  return new Set(values.filter((value): value is number => typeof value === 'number' && value > 0));
}

export function isPowerOfTwo(value: number): boolean {
  return Number.isInteger(Math.log2(value)) && Number.isInteger(value);
}

export function areMostlyPowers(values: readonly (Primitive | undefined)[]): boolean {
  const positive = positiveIn(values);
  const powers = [...positive].filter(isPowerOfTwo).length;
  // 1, 2, 3, 4 is how any list starts.
  return powers >= (positive.has(3) ? 5 : 3) && powers * 2 >= positive.size;
}

function isCapitalised(declaration: ts.Node): boolean {
  return /^[A-Z]/.test(nameOf(declaration) ?? '');
}

/** Limits and sizes are powers of two as well, but they do not start at the lowest bits. */
function looksLikeFlags(project: Project, declarations: readonly ts.Declaration[]): boolean {
  const values = declarations.map(declaration => constantOfDeclaration(project, declaration)?.value);
  const numbers = values.map(value => (typeof value === 'bigint' ? Number(value) : value));
  const positive = positiveIn(numbers);
  if (!positive.has(2) || !(positive.has(1) || positive.has(4)) || declarations.some(isSizeOrOffset)) return false;
  return declarations.some(shiftIn) || areMostlyPowers(numbers);
}

/** Whether an object literal is a set of flags. */
export const isFlagObject = oncePerProject((project, { members }: Enumeration): boolean => {
  const declarations = members.map(({ declaration }) => declaration);
  const areNumbers = members.every(({ value }) => value !== undefined && typeof value !== 'string');
  return (
    areNumbers &&
    (declarations.every(isCapitalised) || declarations.some(shiftIn)) &&
    looksLikeFlags(project, declarations)
  );
});

function isWrittenAsNumber(declaration: ts.Node): boolean {
  const initializer = initializerOf(declaration);
  return initializer !== undefined && (ts.isNumericLiteral(initializer) || shiftIn(declaration) !== undefined);
}

/** For each capitalised number of a file, namespace or class, those that are declared in one row with it. */
export const rowsIn = perObject((scope: ts.Node): ReadonlyMap<ts.Node, readonly ts.Declaration[]> => {
  const rows = new Map<ts.Node, ts.Declaration[]>();
  let row: ts.Declaration[] = [];
  ts.forEachChild(scope, child => {
    for (const node of ts.isVariableStatement(child) ? child.declarationList.declarations : [child]) {
      const isConstant = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node);
      if (isConstant && isWrittenAsNumber(node) && isCapitalised(node)) {
        row.push(node);
        rows.set(node, row);
      } else row = [];
    }
  });
  return rows;
});

const isFlagRow = oncePerProject(looksLikeFlags);

/** Whether a constant is a member of an object of flags, or one bit in a row of them. */
export function isFlagByLook(project: Project, declaration: ts.Declaration): boolean {
  if (ts.isPropertyAssignment(declaration)) {
    const initializer = unwrap(declaration.initializer);
    const mayBeNumber = ts.isNumericLiteral(initializer) || ts.isBinaryExpression(initializer);
    const enumeration = mayBeNumber ? enumerationAt(project, declaration.parent) : undefined;
    return enumeration !== undefined && isFlagObject(project, enumeration);
  }
  if (ts.isParameter(declaration) || !isWrittenAsNumber(declaration)) return false;
  const scope = ts.isVariableDeclaration(declaration) ? declaration.parent.parent.parent : declaration.parent;
  const row = ts.isCatchClause(declaration.parent) ? undefined : rowsIn(scope).get(declaration);
  const value = row && constantOfDeclaration(project, declaration)?.value;
  return row !== undefined && isPowerOfTwo(Number(value)) && isFlagRow(project, row);
}
