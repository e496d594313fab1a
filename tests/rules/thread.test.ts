import rule from '../../src/rules/thread.js';
import { createRuleTester } from '../support/rule-tester.js';

const API = '/** @UiThread */ declare function paint(): void;';

createRuleTester().run('thread', rule, {
  valid: [`${API}\n/** @MainThread */ function run() { paint(); }`],
  invalid: [
    {
      code: `${API}\n/** @AnyThread */ function run() { paint(); }`,
      errors: [
        {
          messageId: 'unmet',
          data: { name: 'paint', needed: '@UiThread', held: '@AnyThread', effect: '' },
          line: 2,
          column: 36,
          endColumn: 41,
        },
      ],
    },
    {
      code: `${API}\n/** @WorkerThread */ function run() { document.close(); }`,
      errors: [
        {
          messageId: 'unmet',
          data: {
            name: 'document',
            needed: '@MainThread',
            held: '@WorkerThread',
            effect: ': a Web Worker does not have it',
          },
          line: 2,
          column: 39,
          endColumn: 47,
        },
      ],
    },
  ],
});
