import rule from '../../src/rules/exhaustive-switch.js';
import { createRuleTester, rangeAfter } from '../support/rule-tester.js';

const PRELUDE = `const LOW = 0, MID = 1, HIGH = 2;
/** @IntDef(LOW, MID, HIGH) */ declare const speed: number;
`;

const at = rangeAfter(PRELUDE);

createRuleTester().run('exhaustive-switch', rule, {
  valid: [`${PRELUDE}switch (speed) { case LOW: case MID: case HIGH: }`, `${PRELUDE}switch (speed) { default: }`],
  invalid: [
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
