import ts from 'typescript';
import { isFlagEnum } from '../../constants/flags.js';
import { isBitwise, operatorOf } from '../../constants/operators.js';
import type { Project } from '../../project/project.js';
import { declarationOf, staticSymbolOf, symbolOf } from '../../symbols/names.js';
import { chainOf, operation } from '../../syntax/chains.js';
import { writtenTypeOf } from '../../syntax/declarations.js';
import { closureOf } from '../../syntax/lists.js';
import { isCondition } from '../../syntax/truth-tests.js';
import { castType, isConstCast, isJavaScript, isWrapper } from '../../syntax/wrappers.js';
import type { Check, FlagFault } from './fault.js';
import { areRelated, enumsOfType, shareBit } from './flag-enums.js';
import { flagOf } from './flag-operands.js';
import { listedFlag } from './flag-typedefs.js';

/* Finds an expression that mixes the flags of two unrelated native enums. */

type Enums = readonly ts.Symbol[];

const { AmpersandToken, BarToken, TildeToken } = ts.SyntaxKind;

/** The children whose bits become a node's own. A cast says what the author means by them, so it ends the search. */
function bitSourcesOf(node: ts.Node): ts.Expression[] {
  if (ts.isBinaryExpression(node)) return isBitwise(operatorOf(node)) ? [node.right, node.left] : [];
  if (ts.isPrefixUnaryExpression(node)) return node.operator === TildeToken ? [node.operand] : [];
  return isWrapper(node) && (!castType(node) || isConstCast(node)) ? [node.expression] : [];
}

function operandsOf(root: ts.Expression): ts.Expression[] {
  const operands: ts.Expression[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const sources = bitSourcesOf(node);
    if (sources.length > 0) pending.push(...sources);
    else if (!ts.isLiteralExpression(node) && !ts.isBinaryExpression(node)) operands.push(node);
  }
  return operands;
}

function isOutermost(node: ts.Node): boolean {
  const { parent } = node;
  return bitSourcesOf(parent).length === 0 || (!ts.isBinaryExpression(parent) && isOutermost(parent));
}

/** The enums that an operand is declared with. Narrowing would hide that it may be of either of two. */
function enumsOf(project: Project, operand: ts.Expression): Enums | undefined {
  const { checker } = project;
  const declaration = declarationOf(staticSymbolOf(project, operand));
  const isDeclared = declaration !== undefined && writtenTypeOf(declaration) !== undefined;
  const known = isWrapper(operand) || isDeclared ? undefined : flagOf(project, operand);
  // Zero is a member of every set of flags.
  if (known) return known.nativeEnum && known.value !== 0 ? [known.nativeEnum] : undefined;
  const symbol = isWrapper(operand) ? undefined : symbolOf(project, operand);
  const enums = enumsOfType(project, symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(operand));
  return enums?.length && enums.every(found => isFlagEnum(project, found)) ? enums : undefined;
}

/** The enums of each operand that has any, in source order. The last type is not asked for if it has no partner. */
function enumsOfOperands(project: Project, operands: readonly ts.Expression[]): Enums[] {
  const [first, ...others] = operands;
  const found = others.map(operand => enumsOf(project, operand)).filter(enums => enums !== undefined);
  const leading = first && found.length > 0 ? enumsOf(project, first) : undefined;
  return leading ? [leading, ...found] : found;
}

function unrelatedIn(project: Project, typed: readonly Enums[], expected: Enums): ts.Symbol | undefined {
  const unions = [...typed, expected].filter(enums => enums.length > 1).flat();
  const home = unions.length > 0 ? unions : (typed[0] ?? []);
  return typed.find(enums => !enums.some(symbol => home.some(own => areRelated(project, own, symbol))))?.[0];
}

/** A typedef may list the members of several enums, and `int-def` knows which. */
function isInTypedef(project: Project, operand: ts.Expression): boolean {
  const declaration = declarationOf(staticSymbolOf(project, operand));
  return declaration !== undefined && listedFlag(project, declaration) !== undefined;
}

/** Whether the enums of two lists always go together: they are related, or `mayPack` and they share no bit. */
function goTogether(project: Project, first: Enums, second: Enums, mayPack: boolean): boolean {
  const fit = (a: ts.Symbol, b: ts.Symbol): boolean =>
    areRelated(project, a, b) || (mayPack && !shareBit(project, a, b));
  return first.every(a => second.every(b => fit(a, b)));
}

/** `Modifier.Control | Button.Left`: two enums that take different bits of one word, and meet only under `|`. */
function isPackedWord(project: Project, root: ts.Expression): boolean {
  const enumsIn = (side: ts.Expression): Enums => [
    ...new Set(operandsOf(side).flatMap(operand => enumsOf(project, operand) ?? [])),
  ];
  const links = closureOf([root], bitSourcesOf).filter(ts.isBinaryExpression);
  return links
    .filter(link => isBitwise(operatorOf(link)))
    .every(link => goTogether(project, enumsIn(link.left), enumsIn(link.right), operatorOf(link) === BarToken));
}

function mixIn(project: Project, node: ts.BinaryExpression): FlagFault | undefined {
  const operands = operandsOf(node);
  // Plain JavaScript has no enum types to speak of, unless it names a member.
  if (operands.length < 2 || (isJavaScript(node) && !operands.some(operand => flagOf(project, operand)?.nativeEnum)))
    return undefined;
  const typed = enumsOfOperands(project, operands);
  const unrelated = unrelatedIn(project, typed, []);
  const own = typed.find(enums => unrelated && !enums.includes(unrelated));
  if (!unrelated || !own || ts.findAncestor(node, ts.isEnumMember)) return undefined;
  if (operands.every(operand => !enumsOf(project, operand) || isInTypedef(project, operand))) return undefined;
  if (isPackedWord(project, node)) return undefined;
  const place = project.checker.getContextualType(node);
  if (!unrelatedIn(project, typed, (place && enumsOfType(project, place)) ?? [])) return undefined;
  return {
    kind: 'twoEnums',
    node,
    data: { expected: own.map(({ name }) => name).join(' or '), found: unrelated.name },
  };
}

/** `if ((a & A.X) | (b & B.Y))` is two tests, and keeps none of the mixed bits. */
function separateTestsIn(node: ts.BinaryExpression): ts.BinaryExpression[] | undefined {
  if (node.operatorToken.kind !== BarToken || !isCondition(node)) return undefined;
  const tests = chainOf(node, BarToken).operands.map(operand => operation(operand, AmpersandToken));
  return tests.every(test => test !== undefined) ? tests : undefined;
}

/** `node.flags & SymbolFlags.Class`: one expression with the flags of two unrelated enums. */
export const foreignFlags: Check = (project, node) =>
  isOutermost(node) ? (separateTestsIn(node) ?? [node]).map(part => mixIn(project, part)).find(Boolean) : undefined;
