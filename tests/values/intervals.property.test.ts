import fc from 'fast-check';
import { expect, it } from 'vitest';
import { valuesOf } from '../../src/values/values-of.js';
import { analyse } from '../support/analyse.js';

const bounds = fc.tuple(fc.integer({ min: -300, max: 300 }), fc.nat(300)).map(([from, width]) => [from, from + width]);
const literal = fc
  .oneof(fc.integer({ min: -260, max: 260 }), fc.constantFrom(0.5, -2.25, 0x7f, 2 ** 31))
  .map(value => `(${value})`);

const { expression } = fc.letrec(tie => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.constantFrom('whole', 'real', 'free'), literal),
    fc
      .tuple(tie('expression'), fc.constantFrom('+', '-', '*', '/', '%', '&', '>>', '||'), tie('expression'))
      .map(([a, op, b]) => `(${a} ${op} ${b})`),
    fc
      .tuple(fc.constantFrom('min', 'max'), tie('expression'), tie('expression'))
      .map(([name, a, b]) => `Math.${name}(${a}, ${b})`),
    fc
      .tuple(fc.constantFrom('Math.abs', 'Math.round', 'Math.floor', 'Math.ceil', 'Math.trunc', '-'), tie('expression'))
      .map(([name, a]) => `(${name}(${a}))`),
  ),
}));

const comparison = fc
  .tuple(fc.constantFrom('whole', 'real'), fc.constantFrom('<', '<=', '>', '>=', '===', '!=='), literal, fc.boolean())
  .map(([name, op, limit, isMirrored]) => (isMirrored ? `${limit} ${op} ${name}` : `${name} ${op} ${limit}`));
const guard = fc.oneof(
  fc.constant('true'),
  comparison,
  fc
    .tuple(comparison, fc.constantFrom('&&', '||'), comparison, fc.constantFrom('', '!'))
    .map(([a, op, b, not]) => `${not}(${a} ${op} ${b})`),
);

const sample = fc.record({ whole: bounds, real: bounds, guard, isEarlyExit: fc.boolean(), expression });

function bodyOf({ guard, isEarlyExit, expression }) {
  return isEarlyExit ? `if (${guard}) return; probe(${expression});` : `if (${guard}) probe(${expression});`;
}

function declare(one, index) {
  const [whole, real] = [one.whole.join(', '), `${one.real[0]}, ${one.real[1] + 1}, toInclusive=false`];
  return `function f${index}(/** @IntRange(${whole}) */ whole: number, /** @FloatRange(${real}) */ real: number, free: number) { ${bodyOf(one)} }`;
}

function resultsOf(one) {
  const results = [];
  const run = new Function('probe', 'whole', 'real', 'free', bodyOf(one));
  const between = ([from, to], shares) => shares.map(share => from + (to - from) * share);
  for (const whole of between(one.whole, [0, 0.1, 0.37, 0.5, 0.9, 1]).map(Math.round)) {
    for (const real of between([one.real[0], one.real[1] + 1], [0, 0.013, 0.5, 0.77, 0.999999])) {
      for (const free of [-1e12, -1.5, 0, 7, 2 ** 32 + 5]) run(result => results.push(result), whole, real, free);
    }
  }
  return results.filter(result => !Number.isNaN(result));
}

function allows(value, result) {
  if (value.kind === 'exact') return value.value === result;
  if (value.kind !== 'interval') return value.kind === 'unknown';
  const { from, to, numbers } = value.interval;
  return (
    result >= from && result <= to && (numbers !== 'integer' || Number.isInteger(result) || !Number.isFinite(result))
  );
}

it('computes ranges that contain every value an expression takes', () => {
  let known = 0;
  fc.assert(
    fc.property(fc.array(sample, { minLength: 40, maxLength: 40 }), samples => {
      const { project, probes } = analyse(samples.map(declare).join('\n'));
      samples.forEach((one, index) => {
        const values = valuesOf(project, probes[index]);
        const outside = resultsOf(one).find(result => !values.some(value => allows(value, result)));
        expect(outside, declare(one, index)).toBeUndefined();
        if (values.every(({ kind }) => kind === 'interval')) known++;
      });
    }),
    { seed: 2, numRuns: 30, endOnFailure: true },
  );
  // An analysis that knew nothing would pass as well.
  expect(known).toBeGreaterThan(400);
});

it("gives a counting loop's counter exactly the range that it runs through", () => {
  const loop = fc.record({
    first: fc.integer({ min: -20, max: 20 }),
    operator: fc.constantFrom('<', '<='),
    length: fc.integer({ min: 1, max: 300 }),
    step: fc.constantFrom(1, 2, 7, 0.1, 0.25),
    isDown: fc.boolean(),
  });
  const headOf = ({ first, operator, length, step, isDown }) =>
    isDown
      ? `for (let i = ${first}; ${first - length} ${operator} i; i -= ${step})`
      : `for (let i = ${first}; i ${operator} ${first + length}; i += ${step})`;
  fc.assert(
    fc.property(fc.array(loop, { minLength: 20, maxLength: 20 }), loops => {
      const { project, probes } = analyse(loops.map(one => `${headOf(one)} probe(i);`).join('\n'));
      loops.forEach((one, index) => {
        const seen = new Function(`const seen = []; ${headOf(one)} seen.push(i); return seen;`)();
        const [{ interval }] = valuesOf(project, probes[index]);
        expect([interval.from, interval.to]).toEqual([Math.min(...seen), Math.max(...seen)]);
      });
    }),
    { seed: 3, numRuns: 20 },
  );
});
