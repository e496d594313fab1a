// A file that an earlier release generated still runs, and after regeneration accepts and returns the same values.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { createProgram } from '../../support/program.js';
import { generateFrom, load } from './harness.js';

const SEED = 20_261_220;

const stored = (...names) => fs.readFileSync(path.join(import.meta.dirname, 'released', ...names), 'utf8');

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
    table: mostly(4, 4, 4, null, 'bar'),
    pizzas: mostly(fc.array(pizza, { minLength: 1, maxLength: 2 })),
    payment: mostly({ by: 'cash', digits: 1 }, { by: 'card', digits: '1234' }),
    refunds: mostly(undefined, [{ by: 'cash' }, { by: 'cheque' }]),
    discount: mostly(undefined, { coupon: { percent: 5 } }),
    cook: mostly('Cy', undefined),
    place: mostly({ street: 'a' }, { street: 'a', floor: 1, flat: 2 }, ['a', true], ['a', 1, 2, false]),
    tips: mostly({}, { 1: 2 }),
    code: mostly('x1', undefined),
    next,
  });

const samples = fc.sample(order(mostly(undefined, order(fc.constant(undefined)))), { seed: SEED, numRuns: 800 });
const documents = JSON.parse(JSON.stringify(samples));

/** The value, or the paths of the errors. */
const outcomeOf = ({ data, error }) => data ?? error.issues.map(issue => issue.path);

/** One correction shows in these documents: a value that is no object, on the way to `customer.name`, is the error. */
function corrected(json, outcome) {
  if (!Array.isArray(outcome)) return outcome;
  const isBlocked = holder => holder !== undefined && holder !== null && holder.constructor !== Object;
  return outcome.map(where => {
    const holder = where.slice(0, -1).reduce((value, key) => value?.[key], json);
    return where.at(-2) === 'customer' && isBlocked(holder) ? where.slice(0, -1) : where;
  });
}

describe.each([
  ['version-1', {}],
  ['version-2', { jsonSchemaTags: true }],
])('a file of %s', (version, choices) => {
  const model = { 'model.ts': stored(version, 'model.ts') };
  const schemasIn = text => load({ ...model, 'schemas.ts': text }, 'schemas.ts');
  const before = schemasIn(stored(version, 'model.schemas.ts'));
  const after = schemasIn(generateFrom(createProgram(model), 'model.ts', choices).text);

  it('gives the verdicts and the values that its successor gives', () => {
    expect(Object.keys(after).sort()).toEqual(Object.keys(before).sort());
    const outcomes = documents.map(json => outcomeOf(before.OrderSchema.safeParse(json)));
    const normal = outcome => (Array.isArray(outcome) ? outcome.map(String).sort() : outcome);
    documents.forEach((json, index) => {
      expect(normal(outcomeOf(after.OrderSchema.safeParse(json)))).toStrictEqual(
        normal(corrected(json, outcomes[index])),
      );
    });
    const refused = outcomes.filter(Array.isArray).length;
    expect(Math.min(refused, outcomes.length - refused)).toBeGreaterThan(100);
  });

  // The first release could not write.
  if (version !== 'version-1')
    it('writes the JSON that its successor writes', () => {
      const values = documents.flatMap(json => before.OrderSchema.safeParse(json).data ?? []);
      const written = ({ OrderSchema }) => values.map(value => z.encode(OrderSchema, { ...value, cook: 'Cy' }));
      expect(written(after)).toStrictEqual(written(before));
      expect(values.length).toBeGreaterThan(100);
    });

  it('swallowed a bad member of a union, which its successor refuses', () => {
    const good = documents.find(json => before.OrderSchema.safeParse(json).success);
    const bad = { ...good, place: { street: 'a', floor: 'top' } };
    expect(before.OrderSchema.parse(bad).place).toEqual({ street: 'a' });
    expect(outcomeOf(after.OrderSchema.safeParse(bad))).toEqual([['place', 'floor']]);
  });
});
