import rule from '../../src/rules/float-range.js';
import { createRuleTester, rangeAfter } from '../support/rule-tester.js';

const PRELUDE = `import type { FloatRange } from 'eslint-plugin-enum-discipline/types';
declare const share: FloatRange<0, 1, { toInclusive: false }>;
declare function seek(to: typeof share): void;
declare function zoom(/** @FloatRange(from=0, fromInclusive=false) */ by: number): void;
`;

const at = rangeAfter(PRELUDE);

createRuleTester().run('float-range', rule, {
  valid: [`${PRELUDE}seek(0); seek(0.999); zoom(Infinity); zoom(share + 1); zoom(share);`],
  invalid: [
    {
      code: `${PRELUDE}seek(1);`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'a number of at least 0 and below 1', found: '1', effect: '' },
          ...at(6, 7),
        },
      ],
    },
    {
      code: `${PRELUDE}zoom(NaN);`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'a number above 0 for `by`', found: 'NaN', effect: '' },
          ...at(6, 9),
        },
      ],
    },
    {
      code: `${PRELUDE}zoom(share);`,
      options: [{ mustFit: true }],
      errors: [
        {
          messageId: 'unexpected',
          data: {
            expected: 'a number above 0 for `by`',
            found: 'share, which is a number of at least 0 and below 1',
            effect: ': clamp or test it first',
          },
          ...at(6, 11),
        },
      ],
    },
  ],
});
