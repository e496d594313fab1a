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
