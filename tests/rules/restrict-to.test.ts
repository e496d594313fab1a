import rule from '../../src/rules/restrict-to.js';
import { createRuleTester } from '../support/rule-tester.js';

const API = 'class Base { /** @RestrictTo(SUBCLASSES) */ hook() {} }';

createRuleTester().run('restrict-to', rule, {
  valid: [`${API}\nclass Own extends Base { run() { this.hook(); } }`],
  invalid: [
    {
      code: `${API}\nnew Base().hook();`,
      errors: [
        {
          messageId: 'unmet',
          data: { name: 'hook', tag: 'RestrictTo', audience: 'its class or a subclass' },
          line: 2,
          column: 12,
          endColumn: 16,
        },
      ],
    },
  ],
});
