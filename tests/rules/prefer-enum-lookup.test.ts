import { OBSTACLES } from '../../src/checks/enum-arrays/hoist/obstacles.js';
import rule from '../../src/rules/prefer-enum-lookup.js';
import { createRuleTester } from '../support/rule-tester.js';

const PURE = '/* @__PURE__ */';
const file = (test, ...caches) =>
  [`enum Dir { Up = 'up', Down = 'down' }`, ...caches, `export const f = (dir: Dir, text: string) => ${test};`].join(
    '\n\n',
  );
const SET = `const DIR_VALUE_SET = ${PURE} new Set(${PURE} Object.values(Dir));`;
const map = (name, contents, types = '') => `const ${name} = ${PURE} new Map${types}(\n  ${PURE} ${contents},\n);`;
const INDEX = map('DIR_INDEX_BY_VALUE', 'Object.values(Dir).map((value, index) => [value, index])');
const options = [{ scope: 'function' }];

const rewrites = (before, after, cache, count = 1) => ({
  options,
  code: file(before),
  output: file(after, cache),
  errors: Array.from({ length: count }, () => ({ messageId: 'searched' })),
});

createRuleTester().run('prefer-enum-lookup', rule, {
  valid: [file('Object.values(Dir).includes(dir)'), { options, code: file('Object.values(Dir).join()') }],
  invalid: [
    {
      ...rewrites('Object.values(Dir).includes(dir)', 'DIR_VALUE_SET.has(dir)', SET),
      errors: [
        {
          messageId: 'searched',
          data: { call: 'Object.values(Dir)', howOften: 'on every call' },
          line: 3,
          column: 46,
          endColumn: 78,
        },
      ],
    },
    rewrites('Object.values(Dir).indexOf(/* a */ dir) /* b */ < 0', '!DIR_VALUE_SET.has(/* a */ dir) /* b */', SET),
    rewrites('Object.entries(Dir).some(([, value]) => dir === value)', 'DIR_VALUE_SET.has(dir)', SET),
    rewrites('{ return(Object.values(Dir)).includes(dir); }', '{ return DIR_VALUE_SET.has(dir); }', SET),
    rewrites(
      'Object.values(Dir).includes(dir) && (Object.values(Dir) as string[]).includes(text)',
      'DIR_VALUE_SET.has(dir) && DIR_VALUE_SET.has(text)',
      SET.replace('Set(', 'Set<string>('),
      2,
    ),
    rewrites('Object.values(Dir).indexOf(dir) + 1', '(DIR_INDEX_BY_VALUE.get(dir) ?? -1) + 1', INDEX),
    rewrites('text[Object.values(Dir).indexOf(dir)]', 'text[DIR_INDEX_BY_VALUE.get(dir) ?? -1]', INDEX),
    rewrites('!(Object.values(Dir).indexOf(dir) === -1)', 'DIR_VALUE_SET.has(dir)', SET),
    rewrites('text && (Object.values(Dir).indexOf(dir) < 0)', 'text && !DIR_VALUE_SET.has(dir)', SET),
    rewrites('(Object.values(Dir).indexOf(dir) < 0).toString()', '(!DIR_VALUE_SET.has(dir)).toString()', SET),
    rewrites(
      'Object.values(Dir).includes(text as Dir) || Object.values<string>(Dir).includes(text)',
      'DIR_VALUE_SET.has(text) || DIR_VALUE_SET.has(text)',
      SET.replace('Set(', 'Set<string>('),
      2,
    ),
    {
      options,
      code: file('String(() => Object.values(Dir).includes(dir))'),
      errors: [
        {
          messageId: 'searchedNoFix',
          suggestions: [{ messageId: 'lookUp', output: file('String(() => DIR_VALUE_SET.has(dir))', SET) }],
        },
      ],
    },
    rewrites(
      'Object.values(Dir).find(value => value === text)',
      'DIR_VALUE_MAP.get(text)',
      map('DIR_VALUE_MAP', 'Object.values(Dir).map(value => [value, value])', '<string, Dir>'),
    ),
    rewrites(
      'Object.keys(Dir).find(key => Dir[key as keyof typeof Dir] === dir)',
      'DIR_KEY_BY_VALUE.get(dir)',
      map('DIR_KEY_BY_VALUE', 'Object.keys(Dir).map(key => [Dir[key as keyof typeof Dir], key])'),
    ),
    rewrites(
      'Object.entries(Dir).find(([, value]) => value === dir)?.[0]',
      'DIR_ENTRY_BY_VALUE.get(dir)?.[0]',
      map('DIR_ENTRY_BY_VALUE', 'Object.entries(Dir).map(entry => [entry[1], entry])'),
    ),
    {
      options,
      code: file('Object.values(Dir).includes(dir, 1)'),
      errors: [
        {
          messageId: 'searchedNoFix',
          data: { call: 'Object.values(Dir)', howOften: 'on every call', reason: OBSTACLES.inexact },
        },
      ],
    },
  ],
});
