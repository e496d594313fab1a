import { expect, it } from 'vitest';
import { applySuggestions } from './suggested.js';

const files = {
  'kinds.ts': `export const Symbol = { Word: 1, Sign: 2 } as const;
    export function add(/** @IntDef(Symbol) */ kind: number) {}`,
};
const suggested = (code, name = 'main.ts') =>
  applySuggestions('int-def', { ...files, [name]: `import { add } from './kinds.js';\nadd(1);\n${code}` });

it.each([
  ['Symbol.iterator;'],
  ['let boxed: Symbol;'],
  ['type Maker = typeof Symbol;'],
  ['({ Symbol });'],
  ['namespace Symbol { export type Id = 1; }'],
  ['/** @type {typeof Symbol} */ let maker;', 'main.js'],
])('suggests no import that hides a name of %s', (code, name) => {
  expect(suggested(code, name)).toContain('add(1)');
});

it.each(['', 'globalThis.Symbol.iterator;', '({ Symbol: 1 });', '(Symbol: number) => Symbol + 1;'])(
  'suggests an import with the name of a global that is not used in %j',
  code => {
    expect(suggested(code)).toContain('add(Symbol.Word)');
  },
);
