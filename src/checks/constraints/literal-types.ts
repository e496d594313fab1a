import ts from 'typescript';
import { equalityOf } from '../../constants/operators.js';
import type { Part } from '../../contracts/model.js';
import type { Project } from '../../project/project.js';
import { enclosingFunction, isAssignment } from '../../syntax/declarations.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { identifiersIn } from '../../syntax/references.js';
import { contains } from '../../syntax/walk.js';
import { isConstCast, isWrapper, withWrappers } from '../../syntax/wrappers.js';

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

/** A comparison with a literal narrows the other side to it, which `const A = 1 << 0` would not. */
function isNarrowingUsed({ checker }: Project, literal: ts.Node): boolean {
  const { parent } = withWrappers(literal);
  const isComparison = ts.isBinaryExpression(parent) && equalityOf(parent.operatorToken.kind) !== undefined;
  const subject = isComparison
    ? contains(parent.left, literal)
      ? parent.right
      : parent.left
    : ts.isCaseClause(parent)
      ? parent.parent.parent.expression
      : undefined;
  const name = subject && lastNameOf(subject);
  if (name === undefined) return false;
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
export function whatMatters(project: Project, literal: ts.Node, { literalMatters }: Part): Part['literalMatters'] {
  if (keepsOwnType(literal) || isNarrowingUsed(project, literal)) return 'listed';
  return literalMatters === 'inferred' && !feedsInference(literal) ? undefined : literalMatters;
}
