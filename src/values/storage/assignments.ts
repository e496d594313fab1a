import ts from 'typescript';
import { evaluate } from '../../constants/constant.js';
import { applyBinary, isArithmetic, operatorOf } from '../../constants/operators.js';
import { perProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { brokenBy } from '../../symbols/control-flow.js';
import { usesOf } from '../../symbols/references.js';
import { operation } from '../../syntax/chains.js';
import { isAssignment } from '../../syntax/declarations.js';
import { firstIndexFrom } from '../../syntax/lists.js';
import { isNullish } from '../../syntax/names.js';
import { isSameReference, isWritten } from '../../syntax/references.js';
import { isLogical, isNot } from '../../syntax/truth-tests.js';
import { contains, someStatement } from '../../syntax/walk.js';
import { unwrap, withWrappers } from '../../syntax/wrappers.js';
import { holds, relationOf } from '../guards/comparisons.js';
import type { NumberInterval } from '../intervals.js';

/* What a reassigned variable holds at one use: the last assignment, a default, or the count of a loop. */

export type Variable = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

/** The function, or the field's initialiser, whose run a node is part of. */
function bodyAround(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node.parent, outer => ts.isFunctionLike(outer) || ts.isPropertyDeclaration(outer));
}

const writesOf = perProject((project, variable: Variable): readonly ts.Expression[] | undefined => {
  if ((project.checker.getSymbolAtLocation(variable.name)?.declarations?.length ?? 0) > 1) return undefined;
  const writes = usesOf(project, variable).filter(isWritten);
  // A write in another function can happen at any time.
  return writes.every(write => bodyAround(write) === bodyAround(variable)) ? writes : undefined;
}, undefined);

/** The expression whose value a reassigned variable certainly holds at `use`. */
export function reachingValueOf(project: Project, variable: Variable, use: ts.Identifier): ts.Expression | undefined {
  const writes = writesOf(project, variable);
  if (!writes || bodyAround(use) !== bodyAround(variable) || use.getSourceFile() !== variable.getSourceFile())
    return undefined;

  let index = firstIndexFrom(writes, use.pos) - 1;
  const assignmentAt = (at: number): ts.Node | undefined => writes[at] && withWrappers(writes[at]).parent;
  // In `x = f(x)` the write stands first and happens last.
  const enclosing = assignmentAt(index);
  if (enclosing && isAssignment(enclosing) && contains(enclosing.right, use)) index--;

  const assignment = assignmentAt(index);
  if (assignment && !isAssignment(assignment)) return undefined;
  const source = assignment ?? (ts.isVariableDeclaration(variable) ? variable.initializer : undefined);
  const statement = assignment ? assignment.parent : variable.parent.parent;
  if (!source || source.end > use.pos || !(ts.isExpressionStatement(statement) || ts.isVariableStatement(statement)))
    return undefined;
  if (!('statements' in statement.parent) || !contains(statement.parent, use)) return undefined;

  const isRewrittenInLoop = (node: ts.Node): boolean =>
    ts.isIterationStatement(node, false) &&
    !contains(node, statement) &&
    (writes[firstIndexFrom(writes, node.pos)]?.pos ?? Infinity) < node.end;
  return ts.findAncestor(use, isRewrittenInLoop) ? undefined : source;
}

/** `!x`, `x == null`, `x === undefined`, or any comparison of `typeof x`. */
function asksIfMissing(test: ts.Expression, variable: ts.Expression): boolean {
  if (isNot(test)) return isSameReference(test.operand, variable);
  const relation = relationOf(test, side => isSameReference(side, variable));
  if (relation) return relation.operator === '==' && isNullish(relation.other);
  return !!relationOf(test, side => ts.isTypeOfExpression(side) && isSameReference(side.expression, variable));
}

/** The `OTHER` of an `if (!x) x = OTHER` that runs before `use`, if that is the variable's only write. */
export function fallbackBefore(project: Project, variable: Variable, use: ts.Identifier): ts.Expression | undefined {
  const [write, ...others] = writesOf(project, variable) ?? [];
  const statement = write && others.length === 0 ? write.parent.parent : undefined;
  if (!write || !statement || !ts.isExpressionStatement(statement)) return undefined;
  const assignment = operation(statement.expression, ts.SyntaxKind.EqualsToken);
  const branch =
    ts.isBlock(statement.parent) && statement.parent.statements.length === 1 ? statement.parent : statement;
  const { parent: test } = branch;
  if (!ts.isIfStatement(test) || test.thenStatement !== branch || !asksIfMissing(unwrap(test.expression), write))
    return undefined;
  const isBefore = use.getSourceFile() === test.getSourceFile() && test.end <= use.pos && contains(test.parent, use);
  return isBefore ? assignment?.right : undefined;
}

/** Whether a write only supplies a constant, as in `if (!x) x = 5`, `x ??= 5`, `x = x || 5` and `x = x ? x : 5`. */
export function isGivenDefault(project: Project, target: ts.Expression): boolean {
  const assignment = withWrappers(target).parent;
  if (!isAssignment(assignment) || isArithmetic(operatorOf(assignment))) return false;
  const keepsOrDefaults = (value: ts.Expression): boolean => {
    const node = unwrap(value);
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].every(keepsOrDefaults);
    if (ts.isBinaryExpression(node) && isLogical(node.operatorToken.kind))
      return [node.left, node.right].every(keepsOrDefaults);
    return isSameReference(node, target) || evaluate(project, node) !== undefined;
  };
  return keepsOrDefaults(assignment.right);
}

function stepOf(project: Project, update: ts.Node): number | undefined {
  if (ts.isPostfixUnaryExpression(update) || ts.isPrefixUnaryExpression(update))
    return update.operator === ts.SyntaxKind.PlusPlusToken ? 1 : -1;
  if (!isAssignment(update)) return undefined;
  const operator = operatorOf(update);
  const amount = evaluate(project, update.right);
  const isAdditive = operator === ts.SyntaxKind.PlusToken || operator === ts.SyntaxKind.MinusToken;
  return isAdditive && typeof amount === 'number' ? Number(applyBinary(operator, 0, amount)) : undefined;
}

/** Fractional steps gather rounding errors, so such a loop is run, up to this many times. */
const MAX_STEPS = 10_000;

function lastValue(
  first: number,
  step: number,
  limit: number,
  continues: (value: number) => boolean,
): number | undefined {
  if (continues(Math.sign(step) * Infinity) || !Number.isFinite(limit)) return undefined;
  const skipped =
    Number.isInteger(first) && Number.isInteger(step) ? Math.max(Math.floor((limit - first) / step) - 1, 0) : 0;
  let value = first + skipped * step;
  for (let steps = 0; steps < MAX_STEPS; steps++, value += step) {
    if (!continues(value + step)) return value;
  }
  return undefined;
}

/** Whether a loop may stop before its counter gets to the limit. */
function mayStopEarly(loop: ts.ForStatement): boolean {
  const leaves = (node: ts.Node): boolean => {
    if (!ts.isBreakOrContinueStatement(node)) return ts.isReturnStatement(node);
    if (ts.isBreakStatement(node)) return !contains(loop.statement, brokenBy(node) ?? loop);
    // `continue outer` leaves this loop too.
    const label = node.label?.text;
    const target = ts.findAncestor(node, outer => ts.isLabeledStatement(outer) && outer.label.text === label);
    return target !== undefined && target !== loop.parent && contains(target, loop);
  };
  return someStatement(loop.statement, leaves);
}

export interface Counter {
  readonly interval: NumberInterval;
  readonly body: ts.Statement;
}

/** The values that the counter of `for (let i = 0; i < 8; i++)` takes in the loop's body. */
export const counterOf = perProject((project, variable: Variable): Counter | undefined => {
  const loop = variable.parent.parent;
  const [write, ...others] = writesOf(project, variable) ?? [];
  if (
    !ts.isForStatement(loop) ||
    !loop.condition ||
    !loop.incrementor ||
    !variable.initializer ||
    !write ||
    others.length > 0
  )
    return undefined;
  const update = withWrappers(write).parent;
  const isCounter = (node: ts.Expression): boolean => isSameReference(node, write);
  const relation = relationOf(unwrap(loop.condition), isCounter);
  if (!relation || update !== loop.incrementor || mayStopEarly(loop)) return undefined;

  const first = evaluate(project, variable.initializer);
  const step = stepOf(project, update);
  const limit = evaluate(project, relation.other);
  if (typeof first !== 'number' || !step || typeof limit !== 'number') return undefined;
  const continues = (value: number): boolean => holds(value, relation.operator, limit);
  const last = continues(first) ? lastValue(first, step, limit, continues) : undefined;
  if (last === undefined) return undefined;
  const numbers = Number.isInteger(first) && Number.isInteger(step) ? 'integer' : 'float';
  return {
    interval: { from: Math.min(first, last), to: Math.max(first, last), numbers, certain: true, counted: true },
    body: loop.statement,
  };
}, undefined);
