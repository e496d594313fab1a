import ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { usesInProgram } from '../symbols/references.js';
import { operation } from '../syntax/chains.js';
import { initializerOf } from '../syntax/declarations.js';
import { isAccess, nameOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { someNode } from '../syntax/walk.js';
import { unwrap, withWrappers } from '../syntax/wrappers.js';
import { constantOfDeclaration } from './constant.js';
import {
  enumerationAt,
  enumerationOfSymbol,
  holderOfLiteral,
  memberAt,
  type Enumeration,
  type EnumMember,
} from './enumerations.js';
import { literalValue } from './literals.js';
import { isBitwise, operatorOf } from './operators.js';

/* Decides whether constants are flags where no type or tag says so: a native enum, an object, or a row of constants. */

const { AsteriskToken, BarToken, LessThanLessThanToken, PlusToken, TildeToken } = ts.SyntaxKind;

/** The `n` of a constant that is written `1 << n`. */
export function shiftIn(declaration: ts.Node): ts.Expression | undefined {
  const initializer = initializerOf(declaration);
  const shift = initializer && operation(initializer, LessThanLessThanToken);
  const one = shift && unwrap(shift.left);
  return one && ts.isLiteralExpression(one) && /^1n?$/.test(one.text) ? shift.right : undefined;
}

/** `4 * KILO` is a size, and `HEADER + 4` an offset. */
function isSizeOrOffset(declaration: ts.Node): boolean {
  const initializer = initializerOf(declaration);
  const outermost = initializer && operation(initializer, AsteriskToken, PlusToken);
  if (!outermost) return false;
  const { left, operatorToken, right } = outermost;
  return operatorToken.kind === AsteriskToken || [left, right].some(side => ts.isNumericLiteral(unwrap(side)));
}

export function isPowerOfTwo(value: number): boolean {
  return Number.isInteger(Math.log2(value)) && Number.isInteger(value);
}

/** Whether a member is written with `<<` or `|`. `x | 0` only cuts off a fraction. */
function isBuiltFromBits({ declaration }: EnumMember): boolean {
  const isBitOperation = (node: ts.Node): boolean => {
    if (!ts.isBinaryExpression(node)) return false;
    const { kind } = node.operatorToken;
    return kind === LessThanLessThanToken || (kind === BarToken && literalValue(node.right) !== 0);
  };
  const initializer = initializerOf(declaration);
  return initializer !== undefined && someNode(initializer, isBitOperation);
}

function positiveValuesOf(members: readonly EnumMember[]): number[] {
  const numbers = members.map(({ value }) => (typeof value === 'string' ? NaN : Number(value)));
  return [...new Set(numbers.filter(value => value > 0))];
}

function areMostlyPowers(values: readonly number[]): boolean {
  const powers = values.filter(isPowerOfTwo).length;
  // 1, 2, 3, 4 is how any list starts.
  return powers >= (values.includes(3) ? 5 : 3) && powers * 2 >= values.length;
}

/** `1 << 0`, `1 << 10`, `1 << 20`: a byte, a kilobyte and a megabyte. */
function areUnitsOfBytes(values: readonly number[]): boolean {
  return values.includes(1024) && values.every(value => value === 1 || value % 1024 === 0);
}

/** The three lowest bits. Flags start there, and sizes do not. */
const LOW_BITS = 0b111;

/**
 * What the members alone say. Low bits that are built with `<<` or `|` are `written` as flags, and 1, 2, 4, 8 `look` like
 * flags. Without a low bit they are `high`, as 256, 512 and 1024 are.
 */
const patternOf = perObject((members: readonly EnumMember[]): 'written' | 'look' | 'high' | undefined => {
  const built = members.filter(isBuiltFromBits);
  const values = positiveValuesOf(members);
  const arePowers = areMostlyPowers(values);
  if (built.length === 0 && !arePowers) return undefined;
  if (members.some(({ declaration }) => isSizeOrOffset(declaration))) return undefined;

  const climbsFromLowBit = arePowers && values.includes(2) && (values.includes(1) || values.includes(4));
  if (climbsFromLowBit) return built.length > 0 ? 'written' : 'look';
  const buildsLowBit = positiveValuesOf(built).some(value => value & LOW_BITS);
  return buildsLowBit && !areUnitsOfBytes(values) ? 'written' : 'high';
});

/** Whether an expression is an operand of `|`, `&`, `^` or `~`, apart from `size | 0`. */
function isUsedAsBits(member: ts.Node): boolean {
  const { parent } = withWrappers(member);
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === TildeToken;
  return ts.isBinaryExpression(parent) && isBitwise(operatorOf(parent)) && literalValue(parent.right) !== 0;
}

/** The enum declaration, or the variable or property of the object, through which code names a member. */
function containerOf({ declaration: { parent } }: EnumMember): ts.Node[] {
  const container = ts.isEnumDeclaration(parent) ? parent : holderOfLiteral(parent);
  return container ? [container] : [];
}

/** Whether any file combines or masks the members, as in `Modifier.Shift | Modifier.Alt`. */
const areCombined = oncePerProject((project, members: readonly EnumMember[]): boolean => {
  const readsBits = (container: ts.Node): boolean => {
    const { parent } = withWrappers(container);
    return isAccess(parent) && isUsedAsBits(parent);
  };
  const containers = [...new Set(members.flatMap(containerOf))];
  return containers.some(container => usesInProgram(project, container).some(readsBits));
});

function isCapitalised(declaration: ts.Node): boolean {
  return /^[A-Z]/.test(nameOf(declaration) ?? '');
}

/** Any object may hold a few powers of two, so it needs numbers alone, and capitalised keys or a `1 << n`. */
const mayHoldFlags = perObject(({ form, members }: Enumeration): boolean => {
  if (form === 'native') return true;
  const declarations = members.map(({ declaration }) => declaration);
  const areNumbers = members.every(({ value }) => value !== undefined && typeof value !== 'string');
  return areNumbers && (declarations.every(isCapitalised) || declarations.some(shiftIn));
});

/**
 * Whether an enum is flags. With `written`, a mere look of them is not enough, since 1, 2, 4 and 8 may be the steps of a
 * scale. Whatever the values, the program may settle it by combining or masking the members.
 */
export function holdsFlags(project: Project, enumeration: Enumeration, evidence: 'look' | 'written' = 'look'): boolean {
  const pattern = mayHoldFlags(enumeration) ? patternOf(enumeration.members) : undefined;
  if (pattern === undefined) return false;
  return pattern === 'written' || pattern === evidence || areCombined(project, enumeration.members);
}

/** The same for the symbol of a native enum. */
export function isFlagEnum(project: Project, symbol: ts.Symbol, evidence?: 'look' | 'written'): boolean {
  const enumeration = enumerationOfSymbol(project, symbol);
  return enumeration !== undefined && holdsFlags(project, enumeration, evidence);
}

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

/** A row may hold unrelated constants, so the use of one of them says nothing about the others. */
const isFlagRow = oncePerProject((project, row: readonly ts.Declaration[]): boolean => {
  const pattern = patternOf(row.map(declaration => memberAt(project, declaration)));
  return pattern === 'written' || pattern === 'look';
});

/** Whether a constant is one bit in a row of flags, such as `const READ = 1, WRITE = 2, EXEC = 4`. */
export function isInFlagRow(project: Project, declaration: ts.Declaration): boolean {
  if (ts.isParameter(declaration) || !isWrittenAsNumber(declaration)) return false;
  if (!ts.isVariableDeclaration(declaration) && !ts.isPropertyDeclaration(declaration)) return false;
  const scope = ts.isVariableDeclaration(declaration) ? declaration.parent.parent.parent : declaration.parent;
  const row = rowsIn(scope).get(declaration);
  if (!row) return false;
  return isPowerOfTwo(Number(constantOfDeclaration(project, declaration)?.value)) && isFlagRow(project, row);
}

/** The enum or object of flags that a declaration is a member of. */
export function flagSetOf(project: Project, member: ts.Declaration): Enumeration | undefined {
  const initializer = ts.isPropertyAssignment(member) ? unwrap(member.initializer) : undefined;
  const mayBeNumber = initializer && (ts.isNumericLiteral(initializer) || ts.isBinaryExpression(initializer));
  const enumeration = mayBeNumber || ts.isEnumMember(member) ? enumerationAt(project, member.parent) : undefined;
  return enumeration && holdsFlags(project, enumeration) ? enumeration : undefined;
}
