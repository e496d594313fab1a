import rule from '../../src/rules/valid-annotation.js';
import { createRuleTester, rangeAfter } from '../support/rule-tester.js';

const PRELUDE = `import type { IntRange } from 'eslint-plugin-enum-discipline/types';
`;

const at = rangeAfter(PRELUDE);

createRuleTester().run('valid-annotation', rule, {
  valid: [
    `${PRELUDE}/** @IntRange(0, 9) @since 2 */ let a: number;`,
    `${PRELUDE}/** \`@IntRange\` @size big */ let a: number;`,
  ],
  invalid: [
    {
      code: `${PRELUDE}/** @IntRange(0 9) */ let a: number;`,
      errors: [
        {
          messageId: 'broken',
          data: { label: '@IntRange', problem: 'expected `,` or `)`, but found `9`' },
          ...at(5, 19),
        },
      ],
    },
    {
      code: `${PRELUDE}/** @IntDef(NOPE) */ let a: number;`,
      errors: [
        { messageId: 'broken', data: { label: '@IntDef', problem: 'cannot find `NOPE` in this scope' }, ...at(5, 18) },
      ],
    },
    {
      code: `${PRELUDE}/** @IntRange(0, 9) */ let a: string;`,
      errors: [
        {
          messageId: 'broken',
          data: { label: '@IntRange', problem: 'it applies to numbers, and this is `string`' },
          ...at(5, 20),
        },
      ],
    },
    {
      code: `${PRELUDE}let a: IntRange<9, 0>;`,
      errors: [
        { messageId: 'broken', data: { label: 'IntRange', problem: '`from` (9) is above `to` (0)' }, ...at(8, 22) },
      ],
    },
    {
      code: `${PRELUDE}/** @IntRnage(0, 9) */ let a: number;`,
      errors: [
        {
          messageId: 'misspelt',
          data: { word: 'IntRnage', intended: 'IntRange' },
          ...at(5, 14),
          suggestions: [{ messageId: 'respell', output: `${PRELUDE}/** @IntRange(0, 9) */ let a: number;` }],
        },
      ],
    },
  ],
});
