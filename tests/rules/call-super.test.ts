import rule from '../../src/rules/call-super.js';
import { createRuleTester } from '../support/rule-tester.js';

const file = member => `class Base { /** @CallSuper */ open(at: number) {} /** @CallSuper */ set size(n: number) {} }
class Own extends Base {
  ${member}
}`;
const SOMETIMES = file('open(at: number) { if (at) super.open(at); }');

function never(member, [column, endColumn], data, fixed) {
  const suggestions = [{ messageId: 'addCall', data, output: file(fixed) }];
  const error = { messageId: 'never', data: { ...data, effect: '' }, line: 3, column, endColumn, suggestions };
  return { code: file(member), errors: [error] };
}

createRuleTester().run('call-super', rule, {
  valid: [SOMETIMES, { code: file('open(at: number) { super.open(at); }'), options: [{ everyPath: true }] }],
  invalid: [
    never(
      'open(at: number) {}',
      [3, 7],
      { verb: 'call', base: 'super.open' },
      'open(at: number) {\n    super.open(at);\n  }',
    ),
    never(
      'set size(to: number) { to++; }',
      [7, 11],
      { verb: 'assign', base: 'super.size' },
      'set size(to: number) { super.size = to; to++; }',
    ),
    {
      code: SOMETIMES,
      options: [{ everyPath: true }],
      errors: [
        {
          messageId: 'notAlways',
          data: { verb: 'call', base: 'super.open', effect: '' },
          line: 3,
          column: 3,
          endColumn: 7,
          suggestions: [],
        },
      ],
    },
  ],
});
