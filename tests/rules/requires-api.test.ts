import rule from '../../src/rules/requires-api.js';
import { createRuleTester } from '../support/rule-tester.js';

const API = 'declare const host: { /** @ApiLevel */ level: number; /** @RequiresApi(26) */ pin(): void };';

createRuleTester({ minApi: 21 }).run('requires-api', rule, {
  valid: [`${API}\nif (host.level >= 26) host.pin();`],
  invalid: [
    {
      code: `${API}\nhost.pin();`,
      errors: [
        { messageId: 'unmet', data: { name: 'pin', needed: 26, assured: 21 }, line: 2, column: 6, endColumn: 9 },
      ],
    },
    {
      code: `${API}\nif (host.level > 23) host.pin();`,
      errors: [
        { messageId: 'unmet', data: { name: 'pin', needed: 26, assured: 24 }, line: 2, column: 27, endColumn: 30 },
      ],
    },
  ],
});
