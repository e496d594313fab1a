import rule from '../../src/rules/exhaustive-switch.js';
import { createRuleTester, rangeAfter } from '../support/rule-tester.js';

const PRELUDE = `const LOW = 0, MID = 1, HIGH = 2;
/** @IntDef(LOW, MID, HIGH) */ declare const speed: number;
`;

const at = rangeAfter(PRELUDE);

createRuleTester().run('exhaustive-switch', rule, {
  valid: [
    `${PRELUDE}switch (speed) { case LOW: case MID: case HIGH: }`,
    `${PRELUDE}switch (speed) { default: }`,
    `${PRELUDE}switch (speed) { default: throw new Error(); }`,
    {
      code: `${PRELUDE}switch (speed) { default: console.log(speed); throw new Error(); }`,
      options: [{ everyMember: true }],
    },
    { code: `${PRELUDE}switch (speed) { default: case LOW: break; }`, options: [{ everyMember: true }] },
  ],
  invalid: [
    ...['throw new Error();', 'return fail();', '{ const text = String(speed); fail(text); }'].map(failure => {
      const code = cases => `${PRELUDE}declare function fail(why?: string): never;
() => { switch (speed) {\n  case LOW: break;\n  ${cases}default: ${failure}\n} };`;
      return {
        code: code(''),
        options: [{ everyMember: true }],
        errors: [
          {
            messageId: 'onlyFails',
            data: { members: 'MID and HIGH' },
            suggestions: [
              {
                messageId: 'addCases',
                output: code('case MID:\n  case HIGH:\n  '),
              },
            ],
          },
        ],
      };
    }),
    {
      code: `${PRELUDE}switch (speed) {\n  case LOW:\n    break;\n}`,
      errors: [
        {
          messageId: 'missing',
          data: { members: 'MID and HIGH' },
          ...at(9, 14),
          suggestions: [
            {
              messageId: 'addCases',
              output: `${PRELUDE}switch (speed) {\n  case LOW:\n    break;\n  case MID:\n  case HIGH:\n    break;\n}`,
            },
          ],
        },
      ],
    },
  ],
});
