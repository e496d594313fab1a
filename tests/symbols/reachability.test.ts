import fc from 'fast-check';
import { expect, it } from 'vitest';
import { reaching } from '../../src/symbols/reachability.js';
import { closureOf } from '../../src/syntax/lists.js';

const vertex = fc.nat(11);
const graph = fc.array(fc.array(vertex, { maxLength: 3 }), { minLength: 12, maxLength: 12 });

it('agrees with a fresh search in any order of questions, and visits each vertex once at most', () => {
  const property = fc.property(graph, vertex, fc.array(vertex), (edges, target, questions) => {
    const visited = [];
    const isTarget = at => visited.push(at) > 0 && at === target;
    const reaches = reaching(isTarget, at => edges[at]);
    for (const start of questions) expect(reaches(start)).toBe(closureOf([start], at => edges[at]).includes(target));
    expect(visited).toEqual([...new Set(visited)]);
  });
  fc.assert(property, { seed: 7 });
});
