import rule from '../../src/rules/check-result.js';
import { createRuleTester } from '../support/rule-tester.js';

const API = `/** @CheckResult(suggest="#enforce(String)") */ declare function has(name: string): boolean;
declare function enforce(name: string): void; /** @CheckResult */ declare class Lock { take(): Promise<boolean> }
declare const lock: Lock;
`;
const discard = code => ({ messageId: 'discard', output: API + code });

createRuleTester().run('check-result', rule, {
  valid: [`${API}if (has('a')) enforce('b');`, `${API}void has('a');`],
  invalid: [
    {
      code: `${API}  has('a');`,
      errors: [
        {
          messageId: 'dropped',
          data: { name: 'has()', effect: '', hint: ' Did you mean enforce()?' },
          line: 4,
          column: 3,
          endColumn: 11,
          suggestions: [
            { messageId: 'callInstead', data: { other: 'enforce' }, output: `${API}  enforce('a');` },
            discard(`  void has('a');`),
          ],
        },
      ],
    },
    {
      code: `${API}await lock.take();`,
      errors: [
        {
          messageId: 'dropped',
          data: { name: 'take()', effect: '', hint: '' },
          line: 4,
          column: 7,
          endColumn: 18,
          suggestions: [discard('void await lock.take();')],
        },
      ],
    },
    {
      code: `${API}' a'.trim();`,
      errors: [
        {
          messageId: 'dropped',
          data: { name: 'trim()', effect: ': it returns a new string and leaves this one unchanged', hint: '' },
          line: 4,
          column: 1,
          endColumn: 12,
          suggestions: [discard(`void ' a'.trim();`)],
        },
      ],
    },
  ],
});
