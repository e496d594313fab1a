import ts from 'typescript';
import type { Project } from '../project/project.js';
import { perObject } from '../syntax/node-cache.js';
import { contains } from '../syntax/walk.js';
import { unwrap } from '../syntax/wrappers.js';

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

/** Whether an expression is a call that does not return. */
export function isNever({ checker }: Project, expression: ts.Expression): boolean {
  const inner = unwrap(expression);
  const call = ts.isAwaitExpression(inner) ? unwrap(inner.expression) : inner;
  return ts.isCallExpression(call) && (checker.getTypeAtLocation(inner).flags & ts.TypeFlags.Never) !== 0;
}

export function isNeverCall(project: Project, statement: ts.Node): boolean {
  return ts.isExpressionStatement(statement) && isNever(project, statement.expression);
}

/** Whether control never runs off the end of a statement. A `break` that stays inside it is not looked for. */
export function leaves(project: Project, statement: ts.Statement | undefined): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return leaves(project, statement.statements.at(-1));
  if (ts.isIfStatement(statement))
    return leaves(project, statement.elseStatement) && leaves(project, statement.thenStatement);
  return (
    ts.isReturnStatement(statement) ||
    ts.isThrowStatement(statement) ||
    ts.isBreakOrContinueStatement(statement) ||
    isNeverCall(project, statement)
  );
}

const labelsOf = perObject((block: ts.CaseBlock): readonly ts.Expression[] =>
  block.clauses.filter(ts.isCaseClause).map(clause => clause.expression),
);

function conditionOfClause(project: Project, block: ts.CaseBlock, use: ts.Node): Condition | undefined {
  const { clauses } = block;
  const last = clauses.findIndex(clause => contains(clause.statements, use));
  if (last < 0) return undefined;
  let first = last;
  while (first > 0 && !leaves(project, clauses[first - 1]?.statements.at(-1))) first--;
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
    leaves(project, outermost.parent.thenStatement)
  ) {
    outermost = outermost.parent;
  }
  if (!('statements' in outermost.parent) || !contains(outermost.parent, use) || use.pos < outermost.end)
    return undefined;
  if (leaves(project, statement.thenStatement)) return { kind: 'test', test: statement.expression, truth: false };
  return leaves(project, statement.elseStatement)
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

const ifChainsIn = perObject((block: ts.Node): readonly ts.IfStatement[] => {
  const chain = (statement: ts.Statement | undefined): ts.IfStatement[] =>
    statement && ts.isIfStatement(statement) ? [statement, ...chain(statement.elseStatement)] : [];
  return 'statements' in block ? (block.statements as readonly ts.Statement[]).flatMap(chain) : [];
});

/** The conditions that hold at `use`: those of the branches around it, and of the early exits before it. */
export function conditionsAt(project: Project, use: ts.Node): Condition[] {
  const conditions: Condition[] = [];
  for (let node = use; !ts.isSourceFile(node); node = node.parent) {
    const exits = ts.isFunctionDeclaration(node)
      ? []
      : ifChainsIn(node.parent).filter(statement => statement.end <= node.pos);
    conditions.push(...[node.parent, ...exits].flatMap(candidate => conditionAt(project, candidate, use) ?? []));
  }
  return conditions;
}
