import rule from '../../src/rules/int-range.js';
import { createRuleTester, rangeAfter } from '../support/rule-tester.js';

const PRELUDE = `import type { IntRange } from 'eslint-plugin-enum-discipline/types';
declare const byte: IntRange<0, 255>;
declare function digit(n: IntRange<0, 9>): void;
declare function row(n: IntRange<1> | -1): void;
`;

const at = rangeAfter(PRELUDE);

createRuleTester().run('int-range', rule, {
  valid: [`${PRELUDE}digit(0); digit(9); digit(byte % 10); row(-1); void Math.PI.toFixed(1.5);`],
  invalid: [
    {
      code: `${PRELUDE}digit(10);`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'an integer from 0 to 9 for `n`', found: '10', effect: '' },
          ...at(7, 9),
        },
      ],
    },
    {
      code: `${PRELUDE}digit(9 / 2);`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'an integer from 0 to 9 for `n`', found: '9 / 2 (4.5)', effect: '' },
          ...at(7, 12),
        },
      ],
    },
    {
      code: `${PRELUDE}digit(byte);`,
      errors: [
        {
          messageId: 'unexpected',
          data: {
            expected: 'an integer from 0 to 9 for `n`',
            found: 'byte, which is an integer from 0 to 255',
            effect: ': scale or clamp it',
          },
          ...at(7, 11),
        },
      ],
    },
    {
      code: `${PRELUDE}row(0);`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: '-1 or an integer of at least 1 for `n`', found: '0', effect: '' },
          ...at(5, 6),
        },
      ],
    },
    {
      code: `${PRELUDE}void Math.PI.toFixed(101);`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'an integer from 0 to 100', found: '101', effect: ': it throws a RangeError' },
          ...at(22, 25),
        },
      ],
    },
    {
      code: `${PRELUDE}void Math.PI.toFixed(NaN);`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'an integer from 0 to 100', found: 'NaN', effect: '' },
          ...at(22, 25),
        },
      ],
    },
  ],
});
