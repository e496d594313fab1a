import { expect, it } from 'vitest';
import { expectReports } from '../support/marked.js';
import rule from '../../src/rules/unique-constants.js';
import { createRuleTester, rangeAfter } from '../support/rule-tester.js';

const PRELUDE = `import type { IntDef } from 'eslint-plugin-enum-discipline/types';
const A = 1, B = 1, C = A;
`;

const at = rangeAfter(PRELUDE);

createRuleTester().run('unique-constants', rule, {
  valid: [`${PRELUDE}type T = IntDef<[typeof A, typeof C]>;`],
  invalid: [
    {
      code: `${PRELUDE}type T = IntDef<[typeof A, typeof B]>;`,
      errors: [{ messageId: 'duplicate', data: { clashes: 'A and B share the value 1' }, ...at(10, 38) }],
    },
    {
      code: `${PRELUDE}/** One of @IntDef(A, B). */ type T = number;`,
      errors: [{ messageId: 'duplicate', data: { clashes: 'A and B share the value 1' }, ...at(12, 25) }],
    },
  ],
});

const rules = { 'unique-constants': 'error' };

it('reports a bit that is written twice, and a count that runs into another member', () => {
  const [first] = expectReports(
    {
      'main.ts': `enum Bits { A = 1 << 0, B = 1 << 1, «C = 1 << 1», D = B, E = 2, /** @deprecated */ F = 1 << 0 }
        const enum Merged { A = 1 << 3 } const enum Merged { «B = (1 << 3)» }
        enum Alias { A, B, First = A, «C» } enum Back { A = 5, B = 4, «C» } enum Grown { A = 1, B, C, «D = 3» }
        enum Marked { A, B, C, Last = 2, Default = 1, Same = B } enum Plain { A = 1, B = 1, C = 'c', D = 'c' }
        enum Old { /** @deprecated */ A = 1, B = 0, C } enum Power { A = 2 ** 0, B = 2 ** 1, «C = 2 << 0» } enum Zero { None, Unknown = 0 }`,
      'plain.js': `export const Dirty = { SIZE: 1 << 0, TEXT: 1 << 1, «COLOR: 1 << 1» }, limits = { IN: 1 << 20, OUT: 1 << 20 };
        export const A = 1 << 0, B = 1 << 1, «C = 1 << 1», X = 1 << 0, Y = 1 << 1, HALF = 1 << 9, IN = 1 << 10, OUT = 1 << 10;`,
    },
    { rules },
  );
  expect(first.message).toBe('Expected a bit of its own for C, but B has the same one.');
});

it('leaves the members of a typedef to its annotation', () =>
  void expectReports(`enum E { A = 1 << 0, B = 1 << 0 } export type T = «FlagDef<typeof E>»;`, { rules }));
