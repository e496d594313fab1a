// Finds the ways to write a reported literal as members of its typedef, and what keeps each from being an autofix.
import { AST_NODE_TYPES } from '@typescript-eslint/utils';
import ts from 'typescript';
import { applyBinary, operatorOf } from '../../constants/operators.js';
import type { Primitive } from '../../constants/primitive.js';
import type { Member, Typedef } from '../../contracts/model.js';
import { membersWithValue } from '../../contracts/typedef-lists.js';
import { insertAt, nodeFor, replace, type Document, type Edit } from '../../edits/document.js';
import { importEdits } from '../../edits/imports.js';
import { nameOfMember, obstacleToName } from '../../edits/member-names.js';
import { obstacleInComponent } from '../../edits/proof/components.js';
import { breaksBuild } from '../../edits/proof/obstacles.js';
import { gapBefore, guardBefore } from '../../edits/punctuation.js';
import { isReadAtRunTime } from '../../symbols/erased-imports.js';
import { isAmbient, isAssignment, writtenTypeOf } from '../../syntax/declarations.js';
import { importOf } from '../../syntax/statements.js';
import { isConstCast, isJavaScript, isWrapper } from '../../syntax/wrappers.js';
import type { Fault } from '../../values/verdicts/fault.js';
import { flagsMaking } from '../../values/verdicts/typedefs.js';
import { changesTypes } from './literal-types.js';
import { obstacleToConstants, type MemberObstacle } from './member-obstacles.js';

export interface Replacement {
  readonly text: string;
  readonly edits: Edit[];
  readonly addsImport: boolean;
  /** Missing if the program certainly does the same afterwards. */
  readonly obstacle: MemberObstacle | undefined;
  /** The imports that this is the first to read. */
  readonly unreadImports: readonly ts.Node[];
}

const MAX_SUGGESTIONS = 5;

/** The members, or the mixes of flags, that have exactly this value. */
function spellingsOf(typedef: Typedef, value: Primitive): (readonly Member[])[] {
  const equal = membersWithValue(typedef, value).filter(member => Object.is(member.value, value));
  if (equal.length > 0 || !typedef.flag) return equal.slice(0, MAX_SUGGESTIONS).map(member => [member]);
  const flags = flagsMaking(typedef, value) ?? [];
  const [first, ...rest] = flags.map(flag => flag.value);
  const mixed = rest.reduce(
    (sum, flag) =>
      sum === undefined || flag === undefined ? undefined : applyBinary(ts.SyntaxKind.BarToken, sum, flag),
    first,
  );
  return mixed === value ? [flags] : [];
}

/** `A as const` does not compile, so such a cast goes with the literal. */
function withConstCasts(literal: ts.Node): ts.Node {
  let replaced = literal;
  for (let node = literal.parent; isWrapper(node); node = node.parent)
    if (isConstCast(node) && !ts.isParenthesizedExpression(node)) replaced = node;
  return replaced;
}

function bindsTighterThanOr({ parent }: ts.Node): boolean {
  if (!ts.isBinaryExpression(parent))
    return (
      ts.isPrefixUnaryExpression(parent) ||
      ts.isAwaitExpression(parent) ||
      (isWrapper(parent) && !ts.isParenthesizedExpression(parent))
    );
  return !isAssignment(parent) && operatorOf(parent) !== ts.SyntaxKind.BarToken;
}

/** typescript-eslint may drop the type in `let a: number = 1` in the same pass, unless this fix spans it. A name needs it. */
function holdAnnotation(document: Document, literal: ts.Node): Edit[] {
  const { parent } = literal;
  const type = ts.hasOnlyExpressionInitializer(parent) && !isJavaScript(parent) ? writtenTypeOf(parent) : undefined;
  const name = type && !ts.isTypeReferenceNode(type) ? ts.getNameOfDeclaration(parent as ts.Declaration) : undefined;
  return name ? [insertAt(nodeFor(document, name).range[0], '')] : [];
}

function replacementWith(document: Document, fault: Fault, typedef: Typedef, members: readonly Member[]): Replacement {
  const { sourceCode, project } = document;
  const literal = withConstCasts(fault.node);
  const named = members.flatMap(member => {
    const name = nameOfMember(document, member, literal);
    return name ? { ...name, obstacle: obstacleToName(project, member, name, literal) } : [];
  });
  if (named.length < members.length)
    return { text: '', edits: [], addsImport: false, obstacle: 'hidden', unreadImports: [] };
  const text = named.map(name => name.text).join(' | ');
  const node = nodeFor(document, literal);
  const grouped = named.length > 1 && bindsTighterThanOr(literal) ? `${guardBefore(literal)}(${text})` : text;
  const written =
    node.parent?.type === AST_NODE_TYPES.JSXAttribute
      ? `{${text}}`
      : gapBefore(document, node.range[0], grouped) + grouped;

  const needs = named.flatMap(name => name.needs ?? []);
  const constants = members.flatMap(member => member.constant ?? []);
  const obstacles: (MemberObstacle | false | undefined)[] = [
    changesTypes(project, literal, fault.part, constants) && 'types',
    members.some(member => membersWithValue(typedef, member.value).length > 1) && 'ambiguous',
    needs.length > 0 && 'unimported',
    ...named.map(name => name.obstacle),
    ...named.map(({ binding }) => binding && obstacleInComponent(document, { at: literal, binding })),
    sourceCode.getCommentsInside(node).length > 0 && 'innerComment',
    obstacleToConstants(project, literal, constants),
  ];
  const found = obstacles.filter(obstacle => typeof obstacle === 'string');
  const imports = named.flatMap(({ binding }) => (binding && importOf(binding) ? binding : []));
  return {
    text,
    edits: [...importEdits(document, needs), ...holdAnnotation(document, literal), replace(node, written)],
    addsImport: needs.length > 0,
    obstacle: found.find(breaksBuild) ?? found[0],
    unreadImports: imports.filter(binding => !isReadAtRunTime(project, binding)),
  };
}

/** `1 << 2` spells a flag. That `60 * 1000` equals a member may be chance. */
function isArithmetic(node: ts.Node): boolean {
  return ts.isBinaryExpression(node) && node.operatorToken.kind !== ts.SyntaxKind.LessThanLessThanToken;
}

/** The ways to write a reported literal as members of its typedef. */
export function replacementsFor(document: Document, fault: Fault): Replacement[] {
  const { value, constraint, node } = fault;
  const isLiteral = value.kind === 'exact' && value.source === 'literal' && !value.indirect && value.node === node;
  if (!isLiteral || isArithmetic(node) || constraint.kind !== 'typedef' || isAmbient(node)) return [];
  return spellingsOf(constraint, value.value).map(members => replacementWith(document, fault, constraint, members));
}
