import { intersectionConstituents, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { constantOf, evaluate } from '../../constants/constant.js';
import { valueOfType } from '../../constants/literals.js';
import { isSameValue, type Primitive } from '../../constants/primitive.js';
import type { Project } from '../../project/project.js';
import { isNullish } from '../../syntax/names.js';
import { isNot } from '../../syntax/truth-tests.js';
import { contains } from '../../syntax/walk.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { isComparison, relationOf } from '../../values/guards/comparisons.js';
import { guardsOf } from '../../values/guards/guard-index.js';
import { fallbackOf } from './fallbacks.js';
import type { FalsyMember } from './falsy-member.js';
import { falsyMemberIn } from './members.js';
import { lookedUpMember, siblingOf } from './untyped.js';

/* Finds a truthiness check that treats the `0` or `''` member of an enum as missing. */

/** A test of truth in which a member counts as missing. */
export interface LostMember {
  readonly member: FalsyMember;
  /** What the code takes it for. Missing for a bare test. */
  readonly fallback: ts.Expression | undefined;
}

const { SyntaxKind } = ts;

/** No value of an enum falls back on one of these, so they need no look at the type. */
const NO_MEMBER = new Set([
  SyntaxKind.ObjectLiteralExpression,
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.ArrowFunction,
  SyntaxKind.FunctionExpression,
  SyntaxKind.NewExpression,
  SyntaxKind.TrueKeyword,
  SyntaxKind.FalseKeyword,
]);

function isNoMember(node: ts.Expression): boolean {
  return NO_MEMBER.has(node.kind) || isComparison(node) || isNot(node);
}

function isMember(project: Project, expression: ts.Expression, { value }: FalsyMember): boolean {
  return (
    isSameValue(evaluate(project, expression) ?? constantOf(project, expression)?.value, value) ||
    isSameValue(valueOfType(project.checker.getTypeAtLocation(expression)), value)
  );
}

/** Whether a fallback can be a member at all. `day || 7` and `wanted || undefined` translate the falsy one on purpose. */
function mayBeOtherMember(project: Project, fallback: ts.Expression, { value, values }: FalsyMember): boolean {
  if (!values || values.includes(undefined)) return !isNullish(unwrap(fallback));
  const isOfEnum = (other: Primitive): boolean => values.some(own => isSameValue(own, other));
  const constant = evaluate(project, fallback) ?? constantOf(project, fallback)?.value;
  if (constant !== undefined) return isOfEnum(constant);

  const { checker } = project;
  const type = checker.getTypeAtLocation(fallback);
  const base = typeof value === 'string' ? ts.TypeFlags.StringLike : ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike;
  const mayBeOne = (part: ts.Type): boolean => {
    const literal = valueOfType(part);
    if (literal !== undefined) return isOfEnum(literal);
    return intersectionConstituents(part).some(({ flags }) => flags & (base | ts.TypeFlags.Any));
  };
  return unionConstituents(checker.getBaseConstraintOfType(type) ?? type).some(mayBeOne);
}

/** `custom?.(a, b) || byName(a, b)`, with an enum of -1, 0 and 1: a tie goes on to the next comparison. */
function breaksTie(fallback: ts.Expression, { values = [] }: FalsyMember): boolean {
  const isOrder = values.length === 3 && values.includes(-1) && values.includes(1);
  return isOrder && ts.isCallExpression(unwrap(fallback)) && !isComparison(fallback.parent);
}

/** `x || x === Zero`, and a comparison with that member in a branch of the test. Narrowing has seen to earlier ones. */
function isHandledNearby(project: Project, subject: ts.Expression, member: FalsyMember): boolean {
  const statement = ts.findAncestor(subject, node => !ts.isExpression(node) || ts.isFunctionLike(node)) ?? subject;
  const hasNoNarrowing = !member.type;
  return guardsOf(project, unwrap(subject)).some(({ node }) => {
    const relation = relationOf(withWrappers(node).parent, side => unwrap(side) === node);
    const isNear = contains(statement, node) || (hasNoNarrowing && node.end <= subject.pos);
    return (
      isNear &&
      (relation?.operator === '==' || relation?.operator === '!=') &&
      isMember(project, relation.other, member)
    );
  });
}

export function lostMemberAt(
  project: Project,
  { subject, everyTest }: { subject: ts.Expression; everyTest: boolean },
): LostMember | undefined {
  const written = fallbackOf(project, subject);
  // `x || 0` is the commonest fallback of all, and keeps the member.
  if (written && ts.isNumericLiteral(written) && written.text === '0') return undefined;
  const fallback = written && !isNoMember(unwrap(written)) ? written : undefined;
  if (!fallback && !everyTest) return undefined;
  const typed = falsyMemberIn(project, subject);
  const lookedUp = typed ? undefined : lookedUpMember(project, subject);
  const member = typed ?? lookedUp ?? (fallback && siblingOf(project, subject, fallback));
  if (!member || isHandledNearby(project, subject, member)) return undefined;
  if (!fallback) return { member, fallback };
  if (isMember(project, fallback, member) || breaksTie(fallback, member)) return undefined;
  // `rank[name] || 99` is often meant for unknown names alone, but that is a guess.
  const isGuess = everyTest && lookedUp !== undefined && evaluate(project, fallback) !== undefined;
  return isGuess || mayBeOtherMember(project, fallback, member) ? { member, fallback } : undefined;
}
