import { expect, it } from 'vitest';
import { convertSafely, expectEdits, leftIn } from './harness.js';

const FINE = 'export enum Fine { A, B }\n';
const E = 'export enum E { A, B }\n';

/** What the reason says, the line of `main.ts` that it gives, and that file. */
const CASES = [
  ['ambient', 1, 'declare enum E { A }\nexport {};'],
  ['merged', 2, `${E}export enum E { C = 2 }`],
  ['merged', 2, `${E}export namespace E { export const first = E.A; }`],
  ['not constant', 1, "export enum E { A = 'abc'.length }"],
  ['mixes strings and numbers', 1, "export enum E { A, B = 'b' }"],
  ['no members', 1, 'export enum E {}'],
  ['__proto__', 1, "export enum E { __proto__ = 'a' }"],
  ['as a whole', 2, `${E}print(Object.keys(E));`],
  ['as a whole', 2, `${E}for (const key in E) print(key);`],
  ['as a whole', 2, `${E}print({ E });`],
  ['as a whole', 2, `${E}const { A, ...rest } = E; print(rest);`],
  ['as a whole', 3, `${E}const Alias = E;\nprint(Alias);`],
  ['as a whole', 3, `${E}class Holder { static Kind = E; }\nprint(Holder.Kind);`],
  ['as a whole', 2, `${E}print(E.hasOwnProperty(0));`],
  ['as a whole', 2, 'namespace N { export enum E { A } }\nprint(N);\nexport {};'],
  ['name or a number', 2, `${E}print(E[String(0) as keyof typeof E]);`],
  ['name or a number', 2, `${E}print(String(1) in E);`],
  ['name or a number', 2, `${E}print(E[JSON.parse('"A"')]);`],
  ['through an alias', 3, `${E}const Alias = E;\nprint(Alias[0]);`],
  ['changed at run time', 2, `${E}(E as any).A = 5;`],
  ['stays native', 2, `${E}export declare enum Other { A = E.B }`],
  ['before it is set', 1, 'function read() { return E.A; }\nprint(read());\nexport const enum E { A }'],
  ['new report', 2, `${E}export function f(e: E) { switch (e) { case E.A: print(1); } }`],
  ['new report', 1, 'export enum E { A, B, Default = A }\nexport enum Next { A }'],
  [
    'new type error',
    3,
    `export enum E { A = 'a' }\n// @ts-expect-error A string is no member.\nexport const e: E = 'a';`,
  ],
];

it.each(CASES)('leaves an enum, and only that: %s, line %i of %j', async (reason, line, main) => {
  const { listing } = await convertSafely({ 'main.ts': main, 'fine.ts': FINE });
  const left = leftIn(listing).filter(text => !text.startsWith('Other'));
  expect(left[0]).toMatch(new RegExp(`^E: .*${reason}.* @ main.ts:${line}$`));
  expect(left.every(text => text.startsWith('E: '))).toBe(true);
  expect(listing.converted.map(({ name }) => name)).toContain('Fine');
});

it('converts a string enum that is listed, and a numeric one that only gives up members', async () => {
  await expectEdits({
    'kinds.ts': `${E}export enum S { A = 'a', B = 'b' }\nexport function parse() {}`,
    'main.ts': `import * as kinds from './kinds';
const { A } = kinds.E;
const Alias = kinds.E;
const spy = (target: object, key: string) => key;
print(Object.entries(kinds.S), A, Alias.B, 'A' in kinds.E, spy(kinds, 'parse'));`,
  });
});

it('follows an enum under other names to where it is listed', async () => {
  const { listing } = await convertSafely({
    'a.ts': 'enum A { X }\nexport default A;',
    'b.ts': 'export enum B { X }\nexport enum C { X }',
    'd.ts': "export const enum D { X = 'x' }",
    'index.ts': "export { B as Renamed } from './b';",
    'main.ts': `import Any from './a';
import { Renamed as Again } from './index';
import * as d from './d';
print(Any, Again, d);`,
  });
  expect(listing.left.map(({ name }) => name)).toEqual(['A', 'B', 'D']);
});

it('converts a const enum only if its module loads without a trace', async () => {
  const { listing } = await convertSafely({
    'quiet.ts': 'export const enum Quiet { A = 1 }\nexport const cache = new Map();',
    'loud.ts': "export const enum Loud { A = 2 }\nprint('loud');",
    'behind.ts': "import './loud';\nexport const enum Behind { A = 3 }",
    'passed.ts': "export const enum Passed { A = 4 }\nprint('passed');",
    'index.ts': "export { Passed } from './passed';\nexport const one = 1;",
    'loaded.ts': "export const enum Loaded { A = 5 }\nexport const two = 2;\nprint('loaded');",
    'cycle.ts': "import { six } from './main';\nexport const enum Cycle { A = 6 }\nexport const seven = six + 1;",
    'base.ts': "export enum Base { A = 7 }\nprint('base');",
    'main.ts': `import { Quiet } from './quiet';
import { Loud } from './loud';
import { Behind } from './behind';
import { one } from './index';
import { Loaded, two } from './loaded';
import { Cycle } from './cycle';
import { Base } from './base';
export const six = Cycle.A;
enum Derived { A = Base.A }
print(Quiet.A, Loud.A, Behind.A, one, Loaded.A, two, Derived.A);`,
  });
  expect(listing.converted.map(({ name }) => name)).toEqual(['Loaded', 'Quiet']);
});

it('leaves generated files as they are, and the enums that would need an edit there', async () => {
  const generated = "// @generated\nimport { E } from './main';\nexport enum Made { A }\nexport type T = E.A;\n";
  const { listing, read } = await convertSafely({ 'main.ts': E, 'made.ts': generated });
  expect(leftIn(listing)).toEqual([
    expect.stringMatching(/^Made: its file is generated/),
    expect.stringMatching(/^E: .* @ made.ts:4/),
  ]);
  expect(read('made.ts')).toBe(generated);
});

it('leaves an enum that is read in reverse from a mocked module, or through `require`', async () => {
  const { listing } = await convertSafely({
    'kinds.ts': E,
    'other.ts': 'export enum F { A }',
    'name.ts': "import { E } from './kinds';\nexport const name = E[0];",
    'name.test.ts': `declare const vi: any, require: any;
vi.mock('./kinds', () => ({ E: { 0: 'A' } }));
export const name = require('./other').F[0];`,
  });
  expect(leftIn(listing)).toEqual([expect.stringMatching(/^E: .*mocked/), expect.stringMatching(/^F: .*`any`/)]);
});
