import rule from '../../src/rules/int-def.js';
import { createRuleTester, rangeAfter } from '../support/rule-tester.js';

const PRELUDE = `import type { FlagDef, IntDef } from 'eslint-plugin-enum-discipline/types';
const LOW = 0, HIGH = 1, TOP = HIGH, OTHER = 0, READ = 1, WRITE = 2;
declare function run(speed: IntDef<[typeof LOW, typeof HIGH, typeof TOP]>): void;
declare function open(access: FlagDef<[typeof READ, typeof WRITE]>): void;
`;

const at = rangeAfter(PRELUDE);

createRuleTester().run('int-def', rule, {
  valid: [
    `${PRELUDE}run(LOW); open(READ | WRITE); open(0);`,
    `${PRELUDE}run(7 as never);`,
    { code: `${PRELUDE}run(0); open(3);`, options: [{ allowLiterals: true }] },
  ],
  invalid: [
    {
      code: `${PRELUDE}run(7);`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'one of LOW, HIGH, TOP for `speed`', found: '7', effect: '' },
          ...at(5, 6),
        },
      ],
    },
    {
      code: `${PRELUDE}run(7);`,
      options: [{ allowLiterals: true }],
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'one of LOW, HIGH, TOP for `speed`', found: '7', effect: '' },
          ...at(5, 6),
        },
      ],
    },
    {
      code: `${PRELUDE}run(0);`,
      output: `${PRELUDE}run(LOW);`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'one of LOW, HIGH, TOP for `speed`', found: '0', effect: ': write `LOW`' },
          ...at(5, 6),
        },
      ],
    },
    {
      code: `${PRELUDE}run(1);`,
      errors: [
        {
          messageId: 'unexpectedNoFix',
          data: {
            reason: 'several members have this value',
            expected: 'one of LOW, HIGH, TOP for `speed`',
            found: '1',
            effect: ': write `HIGH` or `TOP`',
          },
          ...at(5, 6),
          suggestions: [
            { messageId: 'useMember', output: `${PRELUDE}run(HIGH);` },
            { messageId: 'useMember', output: `${PRELUDE}run(TOP);` },
          ],
        },
      ],
    },
    {
      code: `${PRELUDE}run(OTHER);`,
      options: [{ allowLiterals: true }],
      errors: [
        {
          messageId: 'unexpected',
          data: {
            expected: 'one of LOW, HIGH, TOP for `speed`',
            found: 'OTHER (0), which only has the value of LOW',
            effect: '',
          },
          ...at(5, 10),
        },
      ],
    },
    {
      code: `${PRELUDE}run(LOW | HIGH);`,
      errors: [
        {
          messageId: 'unexpected',
          data: {
            expected: 'one of LOW, HIGH, TOP for `speed`',
            found: 'LOW | HIGH, and these members are not flags',
            effect: '',
          },
          ...at(5, 15),
        },
      ],
    },
    {
      code: `${PRELUDE}open(3);`,
      output: `${PRELUDE}open(READ | WRITE);`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'a mix of READ, WRITE for `access`', found: '3', effect: ': write `READ | WRITE`' },
          ...at(6, 7),
        },
      ],
    },
    {
      code: `${PRELUDE}open(READ | 8);`,
      errors: [
        {
          messageId: 'unexpected',
          data: { expected: 'a mix of READ, WRITE for `access`', found: '8', effect: '' },
          ...at(13, 14),
        },
      ],
    },
  ],
});
