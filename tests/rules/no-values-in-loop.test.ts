import { OBSTACLES } from '../../src/checks/enum-arrays/hoist/obstacles.js';
import rule from '../../src/rules/no-values-in-loop.js';
import { createRuleTester } from '../support/rule-tester.js';

const lines = (...parts) => parts.join('\n');
const DIR = `enum Dir { Up = 'up', Down = 'down' }`;
const CACHE = 'const DIR_VALUES = /* @__PURE__ */ Object.values(Dir)';
const rebuilt = [{ messageId: 'rebuilt' }];

createRuleTester().run('no-values-in-loop', rule, {
  valid: [
    lines(DIR, 'for (const dir of Object.values(Dir)) console.log(dir);'),
    lines(DIR, 'export const count = () => Object.values(Dir).length;'),
    { name: 'a search belongs to prefer-enum-lookup', code: lines(DIR, `while (Object.keys(Dir).includes('Up'));`) },
  ],
  invalid: [
    {
      code: lines(DIR, '', 'for (const i of [0, 1]) console.log(Object.values(Dir)[i]);'),
      output: lines(DIR, '', `${CACHE};`, '', 'for (const i of [0, 1]) console.log(DIR_VALUES[i]);'),
      errors: [
        {
          messageId: 'rebuilt',
          data: { call: 'Object.values(Dir)', howOften: 'on every pass of the loop' },
          line: 3,
          column: 37,
          endColumn: 55,
        },
      ],
    },
    {
      options: [{ scope: 'function' }],
      code: lines(DIR, '', 'export const count = () => Object.values(Dir).length;'),
      output: lines(DIR, '', `${CACHE};`, '', 'export const count = () => DIR_VALUES.length;'),
      errors: [{ messageId: 'rebuilt', data: { call: 'Object.values(Dir)', howOften: 'on every call' } }],
    },
    {
      name: 'copies the array where it is changed',
      code: lines(DIR, '', '[1].map(() => Object.values(Dir).sort());'),
      output: lines(DIR, '', `${CACHE};`, '', '[1].map(() => DIR_VALUES.slice().sort());'),
      errors: rebuilt,
    },
    {
      name: 'only suggests a constant to a function that is turned into text',
      code: lines(DIR, '', 'String(() => [1].map(i => Object.values(Dir)[i]));'),
      errors: [
        {
          messageId: 'rebuiltNoFix',
          data: { call: 'Object.values(Dir)', howOften: 'each time the callback runs', reason: OBSTACLES.elsewhere },
          suggestions: [
            {
              messageId: 'hoist',
              output: lines(DIR, '', `${CACHE};`, '', 'String(() => [1].map(i => DIR_VALUES[i]));'),
            },
          ],
        },
      ],
    },
    {
      name: 'suggests no copy of entries, whose pairs would stay shared',
      code: lines(DIR, '[1].map(() => Object.entries(Dir));'),
      errors: [{ messageId: 'rebuiltNoFix', suggestions: [] }],
    },
    {
      name: 'keeps a const object with its type, and comments with their code',
      code: lines(
        `export const HTTPStatus2xx = { Ok: 200 } as const;`,
        'export type Status = (typeof HTTPStatus2xx)[keyof typeof HTTPStatus2xx]; // derived',
        '/** Counts. */',
        'while (Object.keys( // all of them',
        '  HTTPStatus2xx) /* now */ .length);',
      ),
      output: lines(
        `export const HTTPStatus2xx = { Ok: 200 } as const;`,
        'export type Status = (typeof HTTPStatus2xx)[keyof typeof HTTPStatus2xx]; // derived',
        '',
        'const HTTP_STATUS2XX_KEYS = /* @__PURE__ */ Object.keys(HTTPStatus2xx);',
        '',
        '/** Counts. */',
        'while (HTTP_STATUS2XX_KEYS /* all of them */ /* now */ .length);',
      ),
      errors: rebuilt,
    },
    {
      name: 'keeps tabs and Windows line ends',
      code: `function f() {\r\n\t${DIR}\r\n\r\n\twhile (Object.values(Dir)[0]);\r\n}\r\n`,
      output: `function f() {\r\n\t${DIR}\r\n\r\n\t${CACHE};\r\n\r\n\twhile (DIR_VALUES[0]);\r\n}\r\n`,
      errors: rebuilt,
    },
    {
      name: 'leaves out the semicolon where the file does',
      code: lines(`const Dir = { Up: 1 } as const`, '', ';[1].map(i => Object.values(Dir)[i])'),
      output: lines(`const Dir = { Up: 1 } as const`, '', CACHE, '', ';[1].map(i => DIR_VALUES[i])'),
      errors: rebuilt,
    },
    {
      name: 'writes the semicolon where the next line needs it',
      code: lines(DIR, '', '[1].map(i => Object.values(Dir)[i])'),
      output: lines(DIR, '', `${CACHE};`, '', '[1].map(i => DIR_VALUES[i])'),
      errors: rebuilt,
    },
    {
      name: 'breaks a line that goes on after the enum',
      code: `${DIR} while (Object.values(Dir)[0]);`,
      output: lines(DIR, '', `${CACHE};`, 'while (DIR_VALUES[0]);'),
      errors: rebuilt,
    },
    {
      name: 'numbers a name that any scope has taken',
      code: lines(DIR, '', '[1].map(DIR_VALUES => Object.values(Dir)[DIR_VALUES]);'),
      output: lines(
        DIR,
        '',
        `${CACHE.replace('VALUES', 'VALUES_2')};`,
        '',
        '[1].map(DIR_VALUES => DIR_VALUES_2[DIR_VALUES]);',
      ),
      errors: rebuilt,
    },
    {
      name: 'writes no type syntax into JavaScript',
      filename: 'plain.js',
      code: lines(
        `#!/usr/bin/env node`,
        `'use strict';`,
        `const Dir = Object.freeze({ Up: 1 });`,
        '',
        'while (Object.values(Dir)[0]);',
      ),
      output: lines(
        `#!/usr/bin/env node`,
        `'use strict';`,
        `const Dir = Object.freeze({ Up: 1 });`,
        '',
        `${CACHE};`,
        '',
        'while (DIR_VALUES[0]);',
      ),
      errors: rebuilt,
    },
    {
      filename: 'react.tsx',
      code: lines(DIR, '', '[1].map(() => <p>{Object.values(Dir).map(dir => <b>{dir}</b>)}</p>);'),
      output: lines(DIR, '', `${CACHE};`, '', '[1].map(() => <p>{DIR_VALUES.map(dir => <b>{dir}</b>)}</p>);'),
      errors: rebuilt,
    },
  ],
});
