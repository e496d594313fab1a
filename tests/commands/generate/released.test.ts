import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createProgram } from '../../support/program.js';
import { generateFrom, load } from './harness.js';

const SEED = 20_261_220;

const stored = name => fs.readFileSync(path.join(import.meta.dirname, 'released/version-1', name), 'utf8');

/** One of the good values, and now and then a bad one or none. */
const mostly = (...good) =>
  fc.oneof(
    { weight: 30, arbitrary: fc.oneof(...good.map(it => (it instanceof fc.Arbitrary ? it : fc.constant(it)))) },
    fc.constantFrom(undefined, null, '', 10, 'x', [], {}),
  );

const pizza = fc.record({
  base: mostly('thin', 'roman', 'deep', null, undefined),
  extras: mostly(0, 3),
  slices: mostly(1, 9, undefined),
});

const order = next =>
  fc.record({
    customer: mostly({ name: 'Ada' }, undefined),
    name: mostly('Bo'),
    note: mostly(' ', 'hot', null, undefined),
    due: mostly('2020-01-01', null),
    table: mostly(4, 'bar', null, true),
    pizzas: mostly(fc.array(pizza, { minLength: 1, maxLength: 2 })),
    payment: mostly({ by: 'cash', digits: 1 }, { by: 'card', digits: '1234' }),
    place: mostly({ street: 'a' }, { street: 'a', floor: 1, flat: 2 }, ['a', true], ['a', 1, 2, false]),
    tips: mostly({}, { 1: 2 }),
    code: mostly('y', undefined),
    next,
  });

it('gives the verdicts and the values that the schemas of version 0.1.0 gave', () => {
  const model = { 'model.ts': stored('model.ts') };
  const [before, after] = [stored('model.schemas.ts'), generateFrom(createProgram(model), 'model.ts').text].map(text =>
    load({ ...model, 'schemas.ts': text }, 'schemas.ts'),
  );
  expect(Object.keys(after).sort()).toEqual(Object.keys(before).sort());

  const outcome = ({ OrderSchema }, json) => {
    const { data, error } = OrderSchema.safeParse(json);
    return data ?? error.issues.map(({ path }) => path);
  };
  const documents = fc.sample(order(mostly(undefined, order(fc.constant(undefined)))), { seed: SEED, numRuns: 600 });
  const outcomes = JSON.parse(JSON.stringify(documents)).map(json => [outcome(before, json), outcome(after, json)]);
  for (const [old, current] of outcomes) expect(current).toStrictEqual(old);
  const refused = outcomes.filter(([old]) => Array.isArray(old)).length;
  expect(Math.min(refused, outcomes.length - refused)).toBeGreaterThan(100);
});
