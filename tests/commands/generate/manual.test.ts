// Runs the examples of the manual's page.
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import * as z from 'zod';
import { ROOT } from '../../support/program.js';
import { describeSchemas } from './harness.js';

const page = fs.readFileSync(path.join(ROOT, 'docs/generate.md'), 'utf8');
const blocks = [...page.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code);
const example = name =>
  `${blocks.find(code => new RegExp(`export (type|interface) ${name}\\b`).test(code))} export type T = ${name};`;

describeSchemas('the examples of the manual', {
  Person: {
    model: example('Person'),
    both: [
      [
        { names: { first: 'Ada' }, age: 36 },
        { firstName: 'Ada', age: 36 },
      ],
    ],
    refuses: [[{ names: { first: 'Ada' }, age: 151 }, 'age', /has the path .* the message "(.*)"/.exec(page)[1]]],
  },
  Team: {
    model: example('Team'),
    check: async ({ TSchema }) => expect(z.encode(TSchema, await TSchema.parseAsync(7))).toBe(7),
  },
  RowJson: {
    model: example('RowJson'),
    reads: [
      [
        { id: 1, createdAt: '2020-01-01' },
        { id: 1, createdAt: new Date('2020-01-01') },
      ],
    ],
  },
  Account: { model: example('Account'), same: [{ id: 'a' }], refuses: [[{ id: 'a', seats: 0 }, 'seats']] },
});
