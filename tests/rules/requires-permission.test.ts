import rule from '../../src/rules/requires-permission.js';
import { createRuleTester } from '../support/rule-tester.js';

const API =
  '/** @RequiresPermission(allOf={"a", "b", "c"}) */ declare function all(): void; ' +
  '/** @RequiresPermission(anyOf={"b", "c"}) */ declare function any(): void;';

createRuleTester({ permissions: ['a'] }).run('requires-permission', rule, {
  valid: [`${API}\n/** @RequiresPermission("b") */ function run() { any(); }`],
  invalid: [
    {
      code: `${API}\nall();`,
      errors: [{ messageId: 'unmet', data: { name: 'all', missing: "'b' and 'c'" }, line: 2, column: 1, endColumn: 4 }],
    },
    {
      code: `${API}\nany();`,
      errors: [{ messageId: 'unmet', data: { name: 'any', missing: "'b' or 'c'" }, line: 2, column: 1, endColumn: 4 }],
    },
  ],
});
