import { AST_NODE_TYPES } from '@typescript-eslint/utils';
import ts from 'typescript';
import { applyBinary, operatorOf } from '../../constants/operators.js';
import type { Primitive } from '../../constants/primitive.js';
import type { Member, Typedef } from '../../contracts/model.js';
import { membersWithValue } from '../../contracts/typedef-lists.js';
import { nodeFor, replace, type Document, type Edit } from '../../edits/document.js';
import { importEdits } from '../../edits/imports.js';
import { nameOfMember } from '../../edits/member-names.js';
import { isSafeToName } from '../../edits/member-safety.js';
import { isAmbient, isAssignment } from '../../syntax/declarations.js';
import { isConstCast, isWrapper } from '../../syntax/wrappers.js';
import type { Fault } from '../../values/verdicts/fault.js';
import { flagsMaking } from '../../values/verdicts/typedefs.js';
import { whatMatters } from './literal-types.js';

export interface Replacement {
  readonly text: string;
  readonly edits: Edit[];
  readonly addsImport: boolean;
  /** True if the program certainly does the same afterwards. */
  readonly isSafe: boolean;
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

function replacementWith(
  document: Document,
  fault: Fault,
  members: readonly Member[],
  isOnlyChoice: boolean,
): Replacement | undefined {
  const literal = withConstCasts(fault.node);
  const names = members.map(member => nameOfMember(document, member, literal));
  if (!names.every(name => name !== undefined)) return undefined;
  const text = names.map(name => name.text).join(' | ');
  const node = nodeFor(document, literal);
  const { sourceCode, project } = document;
  const grouped = names.length > 1 && bindsTighterThanOr(literal) ? `(${text})` : text;
  // `case'a':` and `return-1` need a space once the literal is a name.
  const spaced = /[\w$]/.test(sourceCode.text.charAt(node.range[0] - 1)) ? ` ${grouped}` : grouped;
  const written = node.parent?.type === AST_NODE_TYPES.JSXAttribute ? `{${text}}` : spaced;

  const needs = names.flatMap(name => name.needs ?? []);
  const isUsable = ({ constant }: Member, index: number): boolean => {
    const binding = names[index]?.binding;
    return (
      !constant ||
      (binding !== undefined &&
        isSafeToName(project, constant, binding, literal, whatMatters(project, literal, fault.part)))
    );
  };
  const isSafe = isOnlyChoice && sourceCode.getCommentsInside(node).length === 0 && members.every(isUsable);
  return {
    text,
    edits: [...importEdits(document, needs), replace(node, written)],
    addsImport: needs.length > 0,
    isSafe,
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
  const spellings = spellingsOf(constraint, value.value);
  const isUnambiguous = (members: readonly Member[]): boolean =>
    members.every(member => membersWithValue(constraint, member.value).length === 1);
  return spellings.flatMap(members => replacementWith(document, fault, members, isUnambiguous(members)) ?? []);
}
