import ts from 'typescript';
import { enumSideOf } from '../../constants/enum-types.js';
import type { Enumeration, EnumMember } from '../../constants/enumerations.js';
import { equalityOf } from '../../constants/operators.js';
import { foundAt } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { isTestFile } from '../../project/test-files.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { isNullish } from '../../syntax/names.js';
import { contains } from '../../syntax/walk.js';
import { castType, isConstCast, isJavaScript, unwrap } from '../../syntax/wrappers.js';
import { guardsOtherSide } from './guarded.js';
import { acceptsBothSides, comparesBothSides, isOnlyCompared } from './meant.js';
import { sideSearchAt, type SideSearch } from './searches.js';
import { hasTwoSides, listedBy, sideOf, type Listed } from './sides.js';

/* Finds a key of a string enum that stands for a value, or the reverse: in a cast, a search or a comparison. */

/** A key of an enum that stands for a value, or the reverse. */
export interface MixUp {
  readonly kind: 'keyAsValue' | 'valueAsKey' | 'foundKey' | 'foundValue' | 'noMember' | 'inList';
  readonly node: ts.Node;
  readonly enumeration: Enumeration;
  /** What a suggestion can rewrite. */
  readonly listed?: Listed | undefined;
  readonly search?: SideSearch;
  readonly meant?: EnumMember | undefined;
}

function literalCast(
  project: Project,
  node: ts.Node,
  { text }: ts.StringLiteralLike,
  enumeration: Enumeration,
): MixUp | undefined {
  const { form, members } = enumeration;
  const isForeign = members.length > 0 && members.every(({ value }) => value !== undefined && value !== text);
  if (form !== 'native' || text === '' || !isForeign || isTestFile(project, node.getSourceFile())) return undefined;
  if (isOnlyCompared(project, node)) return undefined;
  const meant = members.find(({ name, value }) =>
    [name, String(value)].some(own => own.toLowerCase() === text.toLowerCase()),
  );
  return { kind: 'noMember', node, enumeration, meant };
}

function inCast(project: Project, node: ts.AssertionExpression | ts.ParenthesizedExpression): MixUp | undefined {
  const type = isConstCast(node) ? undefined : castType(node);
  const wanted = type && enumSideOf(project, { node: type });
  if (!wanted) return undefined;
  const { enumeration, side, isList } = wanted;
  const operand = unwrap(node.expression);
  if (ts.isStringLiteralLike(operand)) {
    const isStraight = !ts.findAncestor(operand, outer => (outer === node ? 'quit' : castType(outer) !== undefined));
    return isStraight && side === 'value' && !isList ? literalCast(project, node, operand, enumeration) : undefined;
  }
  if (!hasTwoSides(enumeration)) return undefined;
  const listed = isList ? listedBy(project, operand) : undefined;
  const listedSide = listed?.isList && listed.enumeration === enumeration ? listed.side : undefined;
  const found = isList ? listedSide : sideOf(project, operand, enumeration);
  if (found === undefined || found === side) return undefined;
  return { kind: found === 'key' ? 'keyAsValue' : 'valueAsKey', node, enumeration, listed };
}

function inSearch(project: Project, search: SideSearch): MixUp | undefined {
  const { node, enumeration, among, needle } = search;
  const side = sideOf(project, needle, enumeration);
  if (side === among) return undefined;
  if (side) {
    const kind = side === 'key' ? 'keyAsValue' : 'valueAsKey';
    return acceptsBothSides(project, search) ? undefined : { kind, node, enumeration, search };
  }
  const kind = among === 'key' ? 'foundKey' : 'foundValue';
  return guardsOtherSide(project, search) ? { kind, node, enumeration, search } : undefined;
}

/** `key === Color.Red`, in a loop over the keys. */
function inComparison(project: Project, node: ts.BinaryExpression): MixUp | undefined {
  if (equalityOf(node.operatorToken.kind) === undefined) return undefined;
  if (!ts.isIdentifier(node.left) && !ts.isIdentifier(node.right)) return undefined;
  if ([node.left, node.right].some(side => ts.isNumericLiteral(side) || isNullish(side))) return undefined;
  const sides = [node.left, node.right].map(side => (ts.isIdentifier(side) ? listedBy(project, side) : undefined));
  const { enumeration, side, isList } = sides[0] ?? sides[1] ?? {};
  if (!enumeration || side !== 'key' || isList) return undefined;
  const wanted = sides[0] ? node.right : node.left;
  const isMixUp = sideOf(project, wanted, enumeration) === 'value' && !comparesBothSides(project, node, wanted);
  return isMixUp ? { kind: 'keyAsValue', node, enumeration } : undefined;
}

/** `x in Object.values(E)`, which looks among the indexes of the list. */
function inList(project: Project, node: ts.BinaryExpression): MixUp | undefined {
  const list = node.operatorToken.kind === ts.SyntaxKind.InKeyword ? listedBy(project, node.right) : undefined;
  if (!list?.isList) return undefined;
  const { checker } = project;
  const type = checker.getTypeAtLocation(node.left);
  const isIndex = !(type.flags & ts.TypeFlags.Any) && checker.isTypeAssignableTo(type, checker.getNumberType());
  return isIndex || ts.isLiteralExpression(node.left)
    ? undefined
    : { kind: 'inList', node, enumeration: list.enumeration };
}

function searchMixUpAt(project: Project, node: Parameters<typeof sideSearchAt>[1]): MixUp | undefined {
  const search = sideSearchAt(project, node);
  if (search) return inSearch(project, search);
  return ts.isBinaryExpression(node) ? inList(project, node) : undefined;
}

function mayListKeys(file: ts.SourceFile): boolean {
  if (nodesOf(file, ts.SyntaxKind.ForInStatement).length > 0) return true;
  const listsKeys = ({ name }: ts.PropertyAccessExpression): boolean => name.text === 'keys' || name.text === 'entries';
  return /keys|entries/.test(file.text) && nodesOf(file, ts.SyntaxKind.PropertyAccessExpression).some(listsKeys);
}

export function mixUpsIn(project: Project, file: ts.SourceFile): MixUp[] {
  const { SyntaxKind } = ts;
  const casts = isJavaScript(file)
    ? nodesOf(file, SyntaxKind.ParenthesizedExpression)
    : nodesOf(file, SyntaxKind.AsExpression, SyntaxKind.TypeAssertionExpression);
  const searches = nodesOf(
    file,
    SyntaxKind.BinaryExpression,
    SyntaxKind.CallExpression,
    SyntaxKind.ElementAccessExpression,
  );
  const found = [...foundAt(searchMixUpAt, project, searches), ...foundAt(inCast, project, casts)];
  if (mayListKeys(file)) found.push(...foundAt(inComparison, project, nodesOf(file, SyntaxKind.BinaryExpression)));
  // `Object.keys(E).includes(v as keyof typeof E)` is one mistake.
  return found.filter(({ node }) => !found.some(other => other.node !== node && contains(other.node, node)));
}
