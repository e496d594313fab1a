import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import type { Rule } from 'eslint';
import { addTo } from '../../syntax/lists.js';

/*
 * ESLint's code paths err towards more paths: any name may throw, a `yield` may end the function, and `finally` cannot
 * tell a `return` from a `throw`. A report needs a path that a run can take, so the search below leaves those out.
 */

type Segment = Rule.CodePathSegment;

export interface PathQuery {
  /** Nodes past which a path is of no interest. */
  readonly stops: ReadonlySet<TSESTree.Node>;
  /** Calls that only end by throwing. */
  readonly failures: ReadonlySet<TSESTree.Node>;
  /** The `switch` statements one of whose cases always matches. */
  readonly exhaustive: ReadonlySet<TSESTree.Node>;
}

interface Facts {
  readonly start: TSESTree.Node;
  isStopped?: boolean;
  returns?: boolean;
  /** The handlers that a call or a `throw` in the segment can lead to, before any stop. */
  readonly handlers: TSESTree.Node[];
  /** Set where the last case of an exhaustive `switch` is tested, and so is the only way on. */
  lastCase?: TSESTree.Node;
}

interface Frame {
  readonly query: PathQuery;
  readonly facts: Map<Segment, Facts>;
  /** The segments that start at each node, unreachable ones included. */
  readonly started: Map<TSESTree.Node, Segment[]>;
  readonly current: Set<Segment>;
}

function handlerOf(node: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = node;
  if (!parent || parent.type.includes('Function')) return undefined;
  return parent.type === AST_NODE_TYPES.TryStatement && parent.block === node && parent.handler
    ? parent.handler
    : handlerOf(parent);
}

/** ESLint runs through `finally` twice side by side: first to go on after it, then to leave by `return` or `throw`. */
function isLeavingCopy({ started }: Frame, segment: Segment, { start }: Facts): boolean {
  const copies = started.get(start) ?? [];
  const isFinally = start.parent?.type === AST_NODE_TYPES.TryStatement && start.parent.finalizer === start;
  return isFinally && copies.indexOf(segment) >= copies.length / 2;
}

function reachesEnd(
  frame: Frame,
  { initialSegment, returnedSegments }: Rule.CodePath,
  last: ReadonlySet<Segment>,
): boolean {
  const pending: (readonly [Segment, boolean])[] = [[initialSegment, false]];
  const seen = new Set<string>();
  for (const [segment, wasReturning] of pending) {
    const facts = frame.facts.get(segment);
    if (!facts || seen.has(`${segment.id} ${String(wasReturning)}`)) continue;
    seen.add(`${segment.id} ${String(wasReturning)}`);
    for (const handler of facts.handlers)
      pending.push(...(frame.started.get(handler) ?? []).map(caught => [caught, false] as const));
    if (facts.isStopped) continue;
    const isReturning = wasReturning || facts.returns === true;
    if (last.has(segment) || (isReturning && returnedSegments.includes(segment))) return true;
    for (const next of segment.nextSegments) {
      const ahead = frame.facts.get(next);
      if (
        !ahead ||
        ahead.start.type === AST_NODE_TYPES.CatchClause ||
        (!isReturning && isLeavingCopy(frame, next, ahead))
      )
        continue;
      if (!facts.lastCase || [ahead.start, ahead.start.parent].includes(facts.lastCase))
        pending.push([next, isReturning]);
    }
  }
  return false;
}

const THROWING = /^(Call|New|TaggedTemplate|Await)Expression$|^ThrowStatement$/;

function noteExit({ query }: Frame, facts: Facts, node: TSESTree.Node): void {
  const { parent } = node;
  const handler = !facts.isStopped && THROWING.test(node.type) ? handlerOf(node) : undefined;
  if (handler) facts.handlers.push(handler);
  if (query.failures.has(node)) facts.isStopped = true;
  if (node.type === AST_NODE_TYPES.ReturnStatement) facts.returns = true;
  const isLastTest =
    parent?.type === AST_NODE_TYPES.SwitchCase && parent.test === node && parent.parent.cases.at(-1) === parent;
  if (isLastTest && query.exhaustive.has(parent.parent)) facts.lastCase = parent;
}

/** Listeners that call `escapes` for each queried function in which some path ends normally and passes no stop. */
export function onEscapingPaths<Query extends PathQuery>(
  queries: ReadonlyMap<TSESTree.Node, Query>,
  escapes: (query: Query) => void,
): TSESLint.RuleListener {
  const frames: (Frame | undefined)[] = [];
  let last = new Set<Segment>();
  const currentFacts = (frame: Frame | undefined): Facts[] =>
    [...(frame?.current ?? [])].flatMap(segment => frame?.facts.get(segment) ?? []);
  const start = (segment: Segment, node: TSESTree.Node): void => {
    const frame = frames.at(-1);
    if (frame) addTo(frame.started, node, segment);
    if (!segment.reachable) return;
    frame?.facts.set(segment, { start: node, handlers: [] });
    frame?.current.add(segment);
  };
  const listeners = {
    onCodePathStart({ origin }: Rule.CodePath, node: TSESTree.Node) {
      const query = origin === 'function' ? queries.get(node) : undefined;
      frames.push(query && { query, facts: new Map(), started: new Map(), current: new Set() });
    },
    onCodePathEnd(codePath: Rule.CodePath, node: TSESTree.Node) {
      const frame = frames.pop();
      const query = queries.get(node);
      if (frame && query && reachesEnd(frame, codePath, last)) escapes(query);
    },
    onCodePathSegmentStart: start,
    onUnreachableCodePathSegmentStart: start,
    onCodePathSegmentEnd: (segment: Segment) => frames.at(-1)?.current.delete(segment),
    // A stop inside a nested function counts where that function is made.
    '*'(node: TSESTree.Node) {
      for (const frame of frames)
        if (frame?.query.stops.has(node)) for (const facts of currentFacts(frame)) facts.isStopped = true;
    },
    '*:exit'(node: TSESTree.Node) {
      const frame = frames.at(-1);
      if (!frame) return;
      for (const facts of currentFacts(frame)) noteExit(frame, facts, node);
      if (queries.has(node)) last = new Set(frame.current);
    },
  };
  // typescript-eslint's type of a listener has no room for the code path events' second argument.
  return listeners as unknown as TSESLint.RuleListener;
}
