import { describeVerdicts } from '../checks/enum-arrays/verdicts.js';

const rules = { 'no-values-in-loop': 'error' };
const loop = name => `for (const _ of 'ab') Object.values(${name}).join();`;
const hue = `export enum Hue { Red = 'r', Blue = 'b' }`;

describeVerdicts(
  'what an enum is',
  { rules },
  {
    fix: [
      `enum E { A, B } ${loop('E')}`,
      `const E = { A: 'a' } as const; ${loop('E')}`,
      `const E = <const>{ A: 'a' }; ${loop('E')}`,
      `const E = { A: 'a' } as const satisfies Record<string, string>; ${loop('E')}`,
      `const E = Object.freeze({ A: 'a' }); ${loop('E')}`,
      `const E = Object.freeze({ A: 'a' } as const); ${loop('E')}`,
      `const E: Readonly<Record<string, string>> = Object.freeze({ A: 'a' }); ${loop('E')}`,
      `const Base = { A: 1 } as const; const E = { ...Base, B: 2 } as const; ${loop('E')}`,
      `const E = { A: 'a' } as const; type E = (typeof E)[keyof typeof E]; ${loop('E')}`,
      `enum E { A = 'a' } const Alias = E; ${loop('Alias')}`,
      `enum E { A = 'a' } ${loop('(E as Record<string, string>)')}`,
      `namespace Outer.Inner { export enum E { A = 'a' } } ${loop('Outer.Inner.E')}`,
      `namespace Outer { export enum E { A = 'a' } } import E = Outer.E; ${loop('E')}`,
      `enum E { A = 'a' } for (const _ of 'ab') Object['keys'](E).join();`,
      `enum E { A = 'a' } for (const _ of 'ab') globalThis.Object.keys(E).join();`,
      `enum E { A = 'a' } for (const _ of 'ab') Object\n  .values<string>(E,).join();`,
      { 'hue.ts': hue, 'main.ts': `import { Hue as Tint } from './hue.js'; ${loop('Tint')}` },
      { 'hue.ts': hue, 'main.ts': `import * as all from './hue.js'; ${loop("all['Hue']")}` },
      { 'hue.ts': hue, 'main.ts': `import * as all from './hue.js'; const { Hue } = all; ${loop('Hue')}` },
      { 'hue.ts': `enum Hue { A = 'a' } export default Hue;`, 'main.ts': `import Hue from './hue.js'; ${loop('Hue')}` },
      {
        'hue.ts': hue,
        'index.ts': `export * from './hue.js';`,
        'main.ts': `import { Hue } from './index.js'; ${loop('Hue')}`,
      },
      {
        'hue.ts': hue,
        'index.ts': `export * as art from './hue.js';`,
        'main.ts': `import { art } from './index.js'; ${loop('art.Hue')}`,
      },

      { 'main.js': `const E = /** @type {const} */ ({ A: 'a' }); ${loop('E')}` },
      { 'main.js': `/** @enum {string} */\nconst E = Object.freeze({ A: 'a' }); ${loop('E')}` },
      {
        'hue.cjs': `const Hue = Object.freeze({ A: 'a' }); module.exports = { Hue };`,
        'main.cjs': `const { Hue } = require('./hue.cjs'); ${loop('Hue')}`,
      },
      {
        'hue.cjs': `const Hue = Object.freeze({ A: 'a' }); module.exports = { Hue };`,
        'main.cjs': `const all = require('./hue.cjs'); ${loop('all.Hue')}`,
      },
      {
        'hue.cjs': `const Hue = Object.freeze({ A: 'a' }); exports.Hue = Hue;`,
        'main.cjs': `const Hue = require('./hue.cjs').Hue; ${loop('Hue')}`,
      },
      {
        'hue.cjs': `const Hue = Object.freeze({ A: 'a' }); module.exports = Hue;`,
        'main.cjs': `const Hue = require('./hue.cjs'); ${loop('Hue')}`,
      },
    ],
    lazy: [
      {
        'hue.d.ts': `export declare enum Hue { A = 'a' }`,
        'main.ts': `import { Hue } from './hue.js'; ${loop('Hue')}`,
      },
    ],
    silent: [
      `const E = { A: 'a' }; ${loop('E')}`,
      `let E = Object.freeze({ A: 'a' }); ${loop('E')}`,
      `const E = { get now() { return Date.now(); } } as const; ${loop('E')}`,
      `const E = Object.freeze({ get now() { return Date.now(); } }); ${loop('E')}`,
      `const E = Object.freeze(['a']); ${loop('E')}`,
      `const open = { A: 1 }; const E = Object.freeze(open); ${loop('E')}`,
      `const E = { Inner: { A: 1 } } as const; ${loop('E.Inner')}`,
      `declare const E: { readonly A: 'a' }; ${loop('E')}`,
      `enum E { A } function f(table: typeof E) { ${loop('table')} }`,
      `enum E { A } const box = { E }; ${loop('box.E')}`,
      `const Object = { freeze: <T>(x: T) => x, values: (x: object) => [x] }; const E = { A: 1 } as const; ${loop('E')}`,
      `// @ts-nocheck\nconst A = B, B = A; ${loop('A')}`,
      `// @ts-nocheck\nconst enum E { A } ${loop('E')} ${loop('Missing')} ${loop('')} ${loop('...[E]')}`,
      `for (const x of [1, 2]) { const point = { x, y: 0 } as const; Object.values(point).join(); }`,
      { 'main.js': `/** @enum {string} */\nconst E = { A: 'a' }; ${loop('E')}` },
    ],
  },
);

const suit = `export enum Suit { Cups = 'c' }`;
const calling = (library, call) => ({
  'suit.ts': library,
  'main.ts': `import * as deck from './suit.js'; for (const _ of 'ab') deck.${call};`,
});

describeVerdicts(
  'hand-written methods',
  { rules },
  {
    handWritten: [
      calling(
        `${suit} export namespace Suit { export function values(): unknown[] { return Object.values(Suit); } }`,
        'Suit.values()',
      ),
      calling(
        `${suit} export namespace Suit { export const names = (): string[] => Object.keys(Suit); }`,
        'Suit.names()',
      ),
      calling(
        `${suit} export namespace Suit { export function values(): unknown[] { return Object.values(Suit).filter(v => typeof v === 'string'); } }`,
        'Suit.values()',
      ),
      calling(
        `${suit} export class Suits { static values() { return Object.values(Suit) as string[]; } }`,
        'Suits.values()',
      ),
      calling(`${suit} export const Suits = { entries: () => Object.entries(Suit) };`, 'Suits.entries()'),
    ],
    copy: [
      calling(
        `${suit} export class Suits { static values() { console.log(); return Object.values(Suit); } } declare const console: { log(): void };`,
        'Suits.values()',
      ),
    ],
    silent: [
      calling(
        `${suit} let all: Suit[]; export class Suits { static values() { return (all ??= Object.values(Suit)); } }`,
        'Suits.values()',
      ),
      calling(`export const Suits = { values: () => Object.values({ a: 1 }) };`, 'Suits.values()'),
      calling(`export const Suits = new Map<string, string>();`, 'Suits.values()'),
    ],
  },
);
