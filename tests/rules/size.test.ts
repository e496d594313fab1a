import rule from '../../src/rules/size.js';
import { createRuleTester, rangeAfter } from '../support/rule-tester.js';

const PRELUDE = `import type { Size } from 'eslint-plugin-enum-discipline/types';
declare function unlock(pin: Size<string, 4>): void;
declare function draw(points: Size<number[], { min: 2; max: 8; multiple: 2 }>): void;
`;

const at = rangeAfter(PRELUDE);

createRuleTester().run('size', rule, {
  valid: [`${PRELUDE}unlock('1234'); draw([0, 0]); draw([0, ...Array.from<number>([]), 1]);`],
  invalid: [
    {
      code: `${PRELUDE}unlock('123');`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'a length of 4 for `pin`', found: "'123', with a length of 3", effect: '' },
          ...at(8, 13),
        },
      ],
    },
    {
      code: `${PRELUDE}draw([1, 2, 3]);`,
      errors: [
        {
          messageId: 'unexpected',
          data: {
            expected: 'a size of 2 to 8 that is a multiple of 2 for `points`',
            found: '[1, 2, 3], with a size of 3',
            effect: '',
          },
          ...at(6, 15),
        },
      ],
    },
  ],
});
