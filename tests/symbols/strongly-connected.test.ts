import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stronglyConnected } from '../../src/symbols/strongly-connected.js';

it('groups exactly the vertices that reach each other, in whatever order they are asked for', () => {
  const SIZE = 7;
  const vertex = fc.nat(SIZE - 1);
  const graph = fc.array(fc.array(vertex, { maxLength: 3 }), { minLength: SIZE, maxLength: SIZE });
  fc.assert(
    fc.property(graph, fc.array(fc.tuple(vertex, vertex), { minLength: 1 }), (edges, questions) => {
      const reaches = (from, to) => {
        const seen = new Set([from]);
        for (const current of seen) edges[current].forEach(next => seen.add(next));
        return seen.has(to);
      };
      const groupOf = stronglyConnected(from => edges[from]);
      for (const [a, b] of questions) expect(groupOf(a) === groupOf(b)).toBe(reaches(a, b) && reaches(b, a));
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('follows a ring that is longer than the call stack', () => {
  const groupOf = stronglyConnected(from => [(from + 1) % 50_000]);
  expect(groupOf(0)).toBe(groupOf(49_999));
});
