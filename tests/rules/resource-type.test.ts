import rule from '../../src/rules/resource-type.js';
import { createRuleTester, rangeAfter } from '../support/rule-tester.js';

const PRELUDE = `/** @DrawableRes */ const STAR = 201;
/** @StringRes */ const HELLO = 101;
declare function title(/** @StringRes */ id: number): void;
`;

const at = rangeAfter(PRELUDE);

createRuleTester().run('resource-type', rule, {
  valid: [`${PRELUDE}title(HELLO); title(0); title(STAR + 1);`],
  invalid: [
    {
      code: `${PRELUDE}title(STAR);`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'a @StringRes value for `id`', found: 'STAR, which is a @DrawableRes value', effect: '' },
          ...at(7, 11),
        },
      ],
    },
    {
      code: `${PRELUDE}title(101);`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'a @StringRes value for `id`', found: '101', effect: '' },
          ...at(7, 10),
        },
      ],
    },
  ],
});
