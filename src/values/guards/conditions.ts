import ts from 'typescript';
import { oncePerProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { assertionOf } from '../../symbols/assertions.js';
import { completes } from '../../symbols/control-flow.js';
import { perObject } from '../../syntax/node-cache.js';
import { contains } from '../../syntax/walk.js';

/* The conditions that hold at a point in the code. */

/** Something that is known to hold where a use stands. */
export type Condition =
  | { readonly kind: 'test'; readonly test: ts.Expression; readonly truth: boolean }
  /** The subject of the `switch` equals one of `among` if that is given, and none of `except`. */
  | {
      readonly kind: 'switch';
      readonly test: ts.Expression;
      readonly among?: readonly ts.Expression[];
      readonly except: readonly ts.Expression[];
    };

export const labelsOf = perObject((block: ts.CaseBlock): readonly ts.Expression[] =>
  block.clauses.filter(ts.isCaseClause).map(clause => clause.expression),
);

function conditionOfClause(project: Project, block: ts.CaseBlock, use: ts.Node): Condition | undefined {
  const { clauses } = block;
  const last = clauses.findIndex(clause => contains(clause.statements, use));
  if (last < 0) return undefined;
  let first = last;
  while (first > 0 && completes(project, clauses[first - 1])) first--;
  const entered = clauses.slice(first, last + 1);
  const own = entered.filter(ts.isCaseClause).map(clause => clause.expression);
  const test = block.parent.expression;
  if (own.length === entered.length) return { kind: 'switch', test, among: own, except: [] };
  return { kind: 'switch', test, except: labelsOf(block).filter(label => !own.includes(label)) };
}

function branch(test: ts.Expression, use: ts.Node, whenTrue: ts.Node, whenFalse?: ts.Node): Condition | undefined {
  if (contains(whenTrue, use)) return { kind: 'test', test, truth: true };
  return whenFalse && contains(whenFalse, use) ? { kind: 'test', test, truth: false } : undefined;
}

/** An `if` one of whose branches leaves tells the code after it which branch was taken. */
function afterIf(project: Project, statement: ts.IfStatement, use: ts.Node): Condition | undefined {
  let outermost = statement;
  while (
    ts.isIfStatement(outermost.parent) &&
    outermost.parent.elseStatement === outermost &&
    !completes(project, outermost.parent.thenStatement)
  ) {
    outermost = outermost.parent;
  }
  if (!('statements' in outermost.parent) || !contains(outermost.parent, use) || use.pos < outermost.end)
    return undefined;
  if (!completes(project, statement.thenStatement)) return { kind: 'test', test: statement.expression, truth: false };
  return !completes(project, statement.elseStatement)
    ? { kind: 'test', test: statement.expression, truth: true }
    : undefined;
}

/** What `node`, a branching statement or operator, says about the path on which `use` lies. */
export function conditionAt(project: Project, node: ts.Node, use: ts.Node): Condition | undefined {
  if (ts.isIfStatement(node))
    return branch(node.expression, use, node.thenStatement, node.elseStatement) ?? afterIf(project, node, use);
  if (ts.isConditionalExpression(node)) return branch(node.condition, use, node.whenTrue, node.whenFalse);
  if (ts.isWhileStatement(node)) return branch(node.expression, use, node.statement);
  if (ts.isForStatement(node)) return node.condition && branch(node.condition, use, node.statement);
  if (ts.isSwitchStatement(node)) return conditionOfClause(project, node.caseBlock, use);
  if (!ts.isBinaryExpression(node) || !contains(node.right, use)) return undefined;
  const { kind } = node.operatorToken;
  if (kind !== ts.SyntaxKind.AmpersandAmpersandToken && kind !== ts.SyntaxKind.BarBarToken) return undefined;
  return { kind: 'test', test: node.left, truth: kind === ts.SyntaxKind.AmpersandAmpersandToken };
}

/** A call such as `assert(test)` that has returned. */
export interface Assertion {
  readonly kind: 'assertion';
  readonly test: ts.CallExpression;
}

function conditionsAfter(project: Project, statement: ts.Node, next: ts.Node): (Condition | Assertion)[] {
  if (ts.isIfStatement(statement)) {
    const own = afterIf(project, statement, next);
    const { elseStatement: other } = statement;
    return [...(own ? [own] : []), ...(other && ts.isIfStatement(other) ? conditionsAfter(project, other, next) : [])];
  }
  const test = ts.isExpressionStatement(statement) ? statement.expression : undefined;
  return test && ts.isCallExpression(test) && assertionOf(project, test) === 'certain'
    ? [{ kind: 'assertion', test }]
    : [];
}

/** What the early exits and assertions of a block make certain, each from a position on. */
const conditionsIn = oncePerProject((project, statements: readonly ts.Statement[]) =>
  statements
    .slice(1)
    .flatMap((next, index) =>
      conditionsAfter(project, statements[index] ?? next, next).map(condition => ({ condition, pos: next.pos })),
    ),
);

/** The conditions that hold at `use`: those of the branches around it, and of the early exits and assertions before it. */
export function conditionsAt(project: Project, use: ts.Node): (Condition | Assertion)[] {
  const conditions: (Condition | Assertion)[] = [];
  for (let node = use; !ts.isSourceFile(node); node = node.parent) {
    const { statements } = node.parent as { statements?: readonly ts.Statement[] };
    const around = conditionAt(project, node.parent, use);
    if (around) conditions.push(around);
    // A function declaration is hoisted above the statements before it.
    for (const { condition, pos } of statements && !ts.isFunctionDeclaration(node)
      ? conditionsIn(project, statements)
      : [])
      if (pos <= node.pos) conditions.push(condition);
  }
  return conditions;
}
