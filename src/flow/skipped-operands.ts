import ts from 'typescript';
import { isWrapper } from '../syntax/wrappers.js';
import { isAndOr, isNot } from './truth-tests.js';

const { SyntaxKind } = ts;

const MAY_SKIP_RIGHT = new Set([
  SyntaxKind.QuestionQuestionToken,
  SyntaxKind.QuestionQuestionEqualsToken,
  SyntaxKind.BarBarEqualsToken,
  SyntaxKind.AmpersandAmpersandEqualsToken,
]);

/** Whether an expression can come out truthy, and whether falsy, along a path that passes no stop. */
export interface Ways {
  readonly truthy: boolean;
  readonly falsy: boolean;
}

const ALWAYS: Ways = { truthy: true, falsy: true };
const NEVER: Ways = { truthy: false, falsy: false };

export interface Stops {
  readonly nodes: ReadonlySet<ts.Node>;
  /** The stops and every node around one. */
  readonly holders: ReadonlySet<ts.Node>;
}

export function stopsAt(nodes: readonly ts.Node[]): Stops {
  const holders = new Set<ts.Node>();
  for (const node of nodes) ts.findAncestor(node, ancestor => holders.has(ancestor) || !holders.add(ancestor));
  return { nodes: new Set(nodes), holders };
}

function either(a: Ways, b: Ways): Ways {
  return { truthy: a.truthy || b.truthy, falsy: a.falsy || b.falsy };
}

function waysOfAndOr(stops: Stops, node: ts.BinaryExpression): Ways {
  const left = waysAround(stops, node.left);
  const isAnd = node.operatorToken.kind === SyntaxKind.AmpersandAmpersandToken;
  const right = (isAnd ? left.truthy : left.falsy) ? waysAround(stops, node.right) : NEVER;
  return either({ truthy: !isAnd && left.truthy, falsy: isAnd && left.falsy }, right);
}

/** The ways to evaluate an expression without passing a stop. One inside a closure counts where the closure is made. */
export function waysAround(stops: Stops, node: ts.Node): Ways {
  if (node.kind === SyntaxKind.TrueKeyword) return { truthy: true, falsy: false };
  if (!stops.holders.has(node)) return ALWAYS;
  if (stops.nodes.has(node) || ts.isFunctionLike(node)) return NEVER;
  if (isWrapper(node) || ts.isAwaitExpression(node)) return waysAround(stops, node.expression);
  if (isAndOr(node)) return waysOfAndOr(stops, node);
  if (isNot(node)) {
    const { truthy, falsy } = waysAround(stops, node.operand);
    return { truthy: falsy, falsy: truthy };
  }
  if (ts.isConditionalExpression(node)) {
    const { truthy, falsy } = waysAround(stops, node.condition);
    return either(truthy ? waysAround(stops, node.whenTrue) : NEVER, falsy ? waysAround(stops, node.whenFalse) : NEVER);
  }
  return certainChildrenOf(node).every(child => canSkip(stops, child)) ? ALWAYS : NEVER;
}

export function canSkip(stops: Stops, node: ts.Node): boolean {
  const { truthy, falsy } = waysAround(stops, node);
  return truthy || falsy;
}

/** The children that are evaluated whenever a node is. */
function certainChildrenOf(node: ts.Node): ts.Node[] {
  if (ts.isBinaryExpression(node) && MAY_SKIP_RIGHT.has(node.operatorToken.kind)) return [node.left];
  if (ts.isCallChain(node)) return [node.expression];
  const children: ts.Node[] = [];
  ts.forEachChild(node, child => void children.push(child));
  return children;
}
