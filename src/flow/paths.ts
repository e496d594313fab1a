import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import type { Rule } from 'eslint';

type Segment = Rule.CodePathSegment;

export interface PathQuery {
  /** Nodes past which a path is of no interest. */
  readonly stops: ReadonlySet<TSESTree.Node>;
  /** The `switch` statements one of whose cases always matches. */
  readonly exhaustive: ReadonlySet<TSESTree.Node>;
}

interface Frame {
  readonly query: PathQuery | undefined;
  readonly current: Set<Segment>;
  readonly stopped: Set<Segment>;
  readonly startOf: Map<Segment, TSESTree.Node>;
  /** The segments that test the last case of an exhaustive `switch`, and so can only go on into that case. */
  readonly lastCaseOf: Map<Segment, TSESTree.Node>;
}

function reachesEnd(
  { initialSegment, returnedSegments }: Rule.CodePath,
  { stopped, startOf, lastCaseOf }: Frame,
): boolean {
  const reached = new Set([initialSegment]);
  for (const segment of reached) {
    if (stopped.has(segment)) continue;
    if (returnedSegments.includes(segment)) return true;
    const lastCase = lastCaseOf.get(segment);
    for (const next of segment.nextSegments) {
      const start = startOf.get(next);
      if (!lastCase || start === lastCase || start?.parent === lastCase) reached.add(next);
    }
  }
  return false;
}

function note({ query, current, stopped, lastCaseOf }: Frame, node: TSESTree.Node): void {
  const { parent } = node;
  const isLastTest =
    parent?.type === AST_NODE_TYPES.SwitchCase && parent.test === node && parent.parent.cases.at(-1) === parent;
  for (const segment of query ? current : []) {
    if (query?.stops.has(node)) stopped.add(segment);
    if (isLastTest && query?.exhaustive.has(parent.parent)) lastCaseOf.set(segment, parent);
  }
}

/** Listeners that call `escapes` for each queried function in which some path ends normally and passes no stop. */
export function onEscapingPaths<Query extends PathQuery>(
  queries: ReadonlyMap<TSESTree.Node, Query>,
  escapes: (query: Query) => void,
): TSESLint.RuleListener {
  const frames: Frame[] = [];
  const listeners = {
    onCodePathStart(codePath: Rule.CodePath, node: TSESTree.Node) {
      const query = codePath.origin === 'function' ? queries.get(node) : undefined;
      frames.push({ query, current: new Set(), stopped: new Set(), startOf: new Map(), lastCaseOf: new Map() });
    },
    onCodePathEnd(codePath: Rule.CodePath, node: TSESTree.Node) {
      const frame = frames.pop();
      const query = frame?.query && queries.get(node);
      if (query && reachesEnd(codePath, frame)) escapes(query);
    },
    onCodePathSegmentStart(segment: Segment, node: TSESTree.Node) {
      frames.at(-1)?.current.add(segment);
      frames.at(-1)?.startOf.set(segment, node);
    },
    onCodePathSegmentEnd(segment: Segment) {
      frames.at(-1)?.current.delete(segment);
    },
    // A nested function has a code path of its own, and a stop inside it counts where the function is made.
    '*'(node: TSESTree.Node) {
      for (const frame of frames) note(frame, node);
    },
  };
  // typescript-eslint's type of a listener has no room for the code path events' second argument.
  return listeners as unknown as TSESLint.RuleListener;
}
