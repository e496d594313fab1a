import rule from '../../src/rules/no-reverse-mapping.js';
import { createRuleTester } from '../support/rule-tester.js';

const file = code => `enum Level { Off = 'off', Low = 1, High }\n${code}`;
const reported = (code, messageId, column, endColumn) => ({
  code: file(code),
  errors: [{ messageId, data: { name: 'Level', member: 'Low' }, line: 2, column, endColumn }],
});

createRuleTester().run('no-reverse-mapping', rule, {
  valid: [file('Object.values(Level).includes(1);'), file('for (const key in Level) if (isNaN(+key)) alert(key);')],
  invalid: [
    reported(`Object.values(Level).includes('Low');`, 'values', 1, 21),
    reported('alert(Object.keys(Level).length);', 'keys', 7, 25),
    reported('for (const [key] of Object.entries(Level)) alert(key);', 'entries', 21, 42),
    reported('for (const key in Level) alert(key);', 'forIn', 19, 24),
  ],
});
