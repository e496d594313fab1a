// Tells what each vertex of a graph leads to. All questions about one graph together take time linear in its size.
import { addTo } from '../syntax/lists.js';

/** What a vertex has itself, and the vertices that it leads to. */
export interface Step<Vertex, Summary> {
  readonly own: Summary;
  readonly next: readonly Vertex[];
}

/**
 * Gives for a vertex the `join` of what it has and what all vertices that it reaches have. The graph is explored on
 * demand and may have cycles. `join` must be able to change a summary only a few times, as `||` does.
 */
export function summarising<Vertex, Summary>(
  visit: (vertex: Vertex) => Step<Vertex, Summary>,
  join: (first: Summary, second: Summary) => Summary,
): (vertex: Vertex) => Summary {
  const settled = new Map<Vertex, Summary>();
  return start => {
    const summaries = new Map<Vertex, Summary>();
    const predecessors = new Map<Vertex, Vertex[]>();
    const reached = new Set([start]);
    for (const vertex of reached) {
      const { own, next } = settled.has(vertex) ? { own: settled.get(vertex) as Summary, next: [] } : visit(vertex);
      summaries.set(vertex, own);
      for (const successor of next) {
        reached.add(successor);
        addTo(predecessors, successor, vertex);
      }
    }
    // Each summary flows backwards along the edges, for as long as that changes something.
    const changed = [...reached];
    for (const vertex of changed) {
      for (const predecessor of predecessors.get(vertex) ?? []) {
        const before = summaries.get(predecessor) as Summary;
        const after = join(before, summaries.get(vertex) as Summary);
        summaries.set(predecessor, after);
        if (after !== before) changed.push(predecessor);
      }
    }
    for (const [vertex, summary] of summaries) settled.set(vertex, summary);
    return settled.get(start) as Summary;
  };
}

/** Gives for a vertex whether it is a target or leads to one. */
export function reaching<Vertex>(
  isTarget: (vertex: Vertex) => boolean,
  successors: (vertex: Vertex) => readonly Vertex[],
): (vertex: Vertex) => boolean {
  return summarising<Vertex, boolean>(
    vertex => (isTarget(vertex) ? { own: true, next: [] } : { own: false, next: successors(vertex) }),
    (first, second) => first || second,
  );
}
