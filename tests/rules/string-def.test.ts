import rule from '../../src/rules/string-def.js';
import { createRuleTester, rangeAfter } from '../support/rule-tester.js';

const PRELUDE = `const MAIL = 'mail', SMS = 'sms';
declare function send(/** @StringDef(MAIL, SMS) */ by: string): void;
`;

const at = rangeAfter(PRELUDE);

createRuleTester().run('string-def', rule, {
  valid: [
    `${PRELUDE}send(MAIL); send(String(1));`,
    { code: `${PRELUDE}send('sms');`, options: [{ allowLiterals: true }] },
  ],
  invalid: [
    {
      code: `${PRELUDE}send("fax");`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'one of MAIL, SMS for `by`', found: "'fax'", effect: '' },
          ...at(6, 11),
        },
      ],
    },
    {
      code: `${PRELUDE}send('sms');`,
      output: `${PRELUDE}send(SMS);`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'one of MAIL, SMS for `by`', found: "'sms'", effect: ': write `SMS`' },
          ...at(6, 11),
        },
      ],
    },
  ],
});
