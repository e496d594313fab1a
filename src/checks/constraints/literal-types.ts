// Tells whether a member in place of a literal could add a type error, or a report of typescript-eslint.
import { intersectionConstituents, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Constant } from '../../constants/constant.js';
import { equalityOf } from '../../constants/operators.js';
import type { Part } from '../../contracts/model.js';
import type { Project } from '../../project/project.js';
import { enclosingFunction, initializerOf, isAssignment, writtenTypeOf } from '../../syntax/declarations.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { identifiersIn } from '../../syntax/references.js';
import { outermostValueOf } from '../../syntax/value-paths.js';
import { contains } from '../../syntax/walk.js';
import { isConstCast, isWrapper, withWrappers } from '../../syntax/wrappers.js';
import { typeChoiceAt } from './type-choices.js';

/** Under `satisfies`, or inside an `as const` literal, the value's own type stays visible to other code. */
function keepsOwnType({ parent }: ts.Node): boolean {
  if (ts.isSatisfiesExpression(parent) || isConstCast(parent)) return true;
  const isInside =
    isWrapper(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isArrayLiteralExpression(parent);
  return (isInside || ts.isConditionalExpression(parent)) && keepsOwnType(parent);
}

/** The other side of the comparison or `case` that a literal is in. */
function comparedWith(literal: ts.Node): ts.Expression | undefined {
  const { parent } = withWrappers(literal);
  if (ts.isCaseClause(parent)) return parent.parent.parent.expression;
  if (!ts.isBinaryExpression(parent) || equalityOf(parent.operatorToken.kind) === undefined) return undefined;
  return contains(parent.left, literal) ? parent.right : parent.left;
}

/** A comparison with a literal narrows the other side to it, which `const A = 1 << 0` would not. */
function isNarrowingUsed({ checker }: Project, literal: ts.Node): boolean {
  const subject = comparedWith(literal);
  const name = subject && lastNameOf(subject);
  if (!subject || name === undefined) return false;
  // The holder of a discriminant is narrowed too, and that shows in uses of any name.
  const isPlainLiteral = (type: ts.Type): boolean => type.isLiteral() && !(type.flags & ts.TypeFlags.EnumLike);
  if (unionConstituents(checker.getTypeAtLocation(subject)).some(isPlainLiteral)) return true;
  const rest = { pos: literal.end, end: (enclosingFunction(literal) ?? literal.getSourceFile()).end };
  return identifiersIn(literal.getSourceFile(), rest, name).some(use => {
    const reference = isAccess(use.parent) && use.parent.expression !== use ? use.parent : use;
    return checker.getTypeAtLocation(reference).isLiteral() && !isAssignment(reference.parent);
  });
}

/** Whether a declaration or a function takes its type from this value. */
function feedsInference({ parent }: ts.Node): boolean {
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent) || ts.hasOnlyExpressionInitializer(parent))
    return true;
  return ts.isExpression(parent) && !isAssignment(parent) && !ts.isCallLikeExpression(parent) && feedsInference(parent);
}

/** How other code depends on the type of a literal, if it does. */
function whatMatters(project: Project, literal: ts.Node, { literalMatters }: Part): Part['literalMatters'] {
  if (keepsOwnType(literal) || isNarrowingUsed(project, literal)) return 'listed';
  const own = literalMatters === 'inferred' && !feedsInference(literal) ? undefined : literalMatters;
  return own ?? typeChoiceAt(project, literal)?.literalMatters;
}

/** Whether a constant has the type that the literal had, wherever that type is listed or inferred. */
function hasTypeOfLiteral(type: ts.Type, declaration: ts.Node, matters: NonNullable<Part['literalMatters']>): boolean {
  if (type.flags & ts.TypeFlags.EnumLike) return false;
  if (matters === 'listed') return (type.flags & ts.TypeFlags.Literal) !== 0;
  // A variable initialised from an `as const` member or an annotated constant would get that narrow type.
  const initializer =
    ts.isVariableDeclaration(declaration) && !writtenTypeOf(declaration) ? initializerOf(declaration) : undefined;
  return (
    initializer !== undefined &&
    (ts.isLiteralExpression(initializer) ||
      ts.isPrefixUnaryExpression(initializer) ||
      ts.isBinaryExpression(initializer))
  );
}

/** `isolatedDeclarations` can read a type off a literal, but not off a name. */
function isDeclaredByLiteral({ program }: Project, literal: ts.Node): boolean {
  if (!program.getCompilerOptions().isolatedDeclarations) return false;
  const taker = ts.findAncestor(
    literal.parent,
    node =>
      ts.isFunctionLike(node) ||
      ts.isCallLikeExpression(node) ||
      !(ts.isExpression(node) || ts.isPropertyAssignment(node)),
  );
  const declaration = taker && ts.isReturnStatement(taker) ? enclosingFunction(taker) : taker;
  if (!declaration || writtenTypeOf(declaration)) return false;
  if (ts.isVariableDeclaration(declaration)) return !enclosingFunction(declaration);
  return (
    ts.isFunctionLike(declaration) || ts.isExportAssignment(declaration) || ts.hasOnlyExpressionInitializer(declaration)
  );
}

/** Whether the compiler lets a value of this type be compared with the subject. */
export function isComparable({ checker }: Project, type: ts.Type, subject: ts.Expression): boolean {
  const other = checker.getTypeAtLocation(subject);
  const isRelated = (a: ts.Type, b: ts.Type): boolean =>
    checker.isTypeAssignableTo(a, b) || checker.isTypeAssignableTo(b, a);
  const parts = unionConstituents(checker.getBaseConstraintOfType(other) ?? other).flatMap(intersectionConstituents);
  return parts.some(part => !(part.flags & ts.TypeFlags.Object) && isRelated(type, part));
}

const PRIMITIVE = ts.TypeFlags.NumberLike | ts.TypeFlags.StringLike | ts.TypeFlags.BigIntLike;

/** In a list, an object or an inferred result, a member widens to its enum, which may have both strings and numbers. */
function mayWidenToMixedEnum({ checker }: Project, literal: ts.Node, member: ts.Type): boolean {
  const parts = unionConstituents(checker.getBaseTypeOfLiteralType(member));
  if (new Set(parts.map(({ flags }) => (flags & ts.TypeFlags.StringLike) !== 0)).size < 2) return false;
  const { parent } = outermostValueOf(literal);
  const isDeclared = ts.hasOnlyExpressionInitializer(parent) && writtenTypeOf(parent) !== undefined;
  return !(isDeclared || ts.isCallOrNewExpression(parent) || ts.isBinaryExpression(parent) || ts.isCaseClause(parent));
}

/** Whether writing these constants in place of a literal could add a type error, here or where its type goes. */
export function changesTypes(project: Project, literal: ts.Node, part: Part, constants: readonly Constant[]): boolean {
  const { checker } = project;
  const matters = whatMatters(project, literal, part);
  const subject = comparedWith(literal);
  // `A | B` has the type `number`, whatever its operands are.
  if (constants.length > 1 && matters === 'listed') return true;
  if (constants.length > 0 && (isDeclaredByLiteral(project, literal) || ts.findAncestor(literal, ts.isEnumMember)))
    return true;
  return constants.some(({ declaration }) => {
    const type = checker.getTypeAtLocation(declaration);
    const isPrimitive = (one: ts.Type): boolean => intersectionConstituents(one).some(({ flags }) => flags & PRIMITIVE);
    if (!unionConstituents(type).every(isPrimitive)) return true;
    if (mayWidenToMixedEnum(project, literal, type)) return true;
    if (subject && constants.length === 1 && !isComparable(project, type, subject)) return true;
    return matters !== undefined && !hasTypeOfLiteral(type, declaration, matters);
  });
}

/** typescript-eslint's `no-unsafe-enum-comparison` reports an enum's member that is compared with a plain value. */
export function comparesEnumLoosely({ checker }: Project, literal: ts.Node, { declaration }: Constant): boolean {
  const subject = comparedWith(literal);
  const isEnum = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.EnumLike) !== 0;
  if (!subject || !isEnum(checker.getTypeAtLocation(declaration))) return false;
  return !unionConstituents(checker.getTypeAtLocation(subject).getNonNullableType()).every(isEnum);
}
