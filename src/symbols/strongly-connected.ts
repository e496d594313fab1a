// Finds the cycles of a graph.
interface Visit<Vertex> {
  readonly vertex: Vertex;
  readonly order: number;
  readonly next: Iterator<Vertex, undefined>;
  lowest: number;
}

/**
 * Gives each vertex a representative, the same one for all vertices that reach each other.
 * This is Tarjan's algorithm, run on demand and with its own stack, since import chains can be long.
 */
export function stronglyConnected<Vertex>(
  successors: (vertex: Vertex) => readonly Vertex[],
): (vertex: Vertex) => Vertex {
  const representatives = new Map<Vertex, Vertex>();
  const orders = new Map<Vertex, number>();
  const open: Vertex[] = [];
  const enter = (vertex: Vertex): Visit<Vertex> => {
    const order = orders.size;
    orders.set(vertex, order);
    open.push(vertex);
    return { vertex, order, lowest: order, next: successors(vertex).values() };
  };
  return start => {
    const path = representatives.has(start) ? [] : [enter(start)];
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const step = visit.next.next();
      if (!step.done) {
        const order = orders.get(step.value);
        if (order === undefined) path.push(enter(step.value));
        else if (!representatives.has(step.value)) visit.lowest = Math.min(visit.lowest, order);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest);
      if (visit.lowest !== visit.order) continue;
      for (const member of open.splice(open.lastIndexOf(visit.vertex))) representatives.set(member, visit.vertex);
    }
    return representatives.get(start) ?? start;
  };
}
