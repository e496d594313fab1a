import { describeVerdicts } from '../verdicts.js';

const rules = { 'no-values-in-loop': 'error' };
const E = `enum E { A = 'a' }`;
const LOOP = `for (const _ of 'ab') Object.values(E).join();`;
const IMPORT = `import { E } from './e.js';`;
const LIST = `export function list() { ${LOOP} }`;
const withThird = (third, declaration = `export ${E}`) => ({
  'e.ts': declaration,
  'main.ts': `${IMPORT} ${LOOP}`,
  'third.ts': third,
});

describeVerdicts(
  'writes to an enum',
  { prelude: E, rules },
  {
    fix: [
      ...[
        'const copy = Object.assign({}, E);',
        'const { A } = E; const label = (E as any).A;',
        'declare function schema(of: object): void; schema(E); schema({ of: E });',
        'const table: Record<string, string> = E; "A" in table; for (const k in table) table[k];',
        'function read(table: Record<string, string>) { return table.A; } read(E);',
        '{ const E = { A: 1 }; E.A++; }',
      ].map(code => `${code} ${LOOP}`),
      { 'main.ts': `const E = Object.freeze({ A: 'a' }); (E as any).B = 1; ${LOOP}` },
    ],
    written: [
      ...[
        '(E as any).B = "b";',
        '// @ts-expect-error\nE.A = "b";',
        'delete (E as any).A;',
        'Object.assign(E, { B: "b" });',
        'Object.defineProperty(E, "B", {});',
        'Reflect.set(E, "B", "b");',
        'const table: Record<string, string> = E; table.B = "b";',
        'let table: Record<string, string>; table = E; table.B = "b";',
        'const box = { table: E as Record<string, string> }; box.table.B = "b";',
        'const box = { E }; (box.E as any).B = "b";',
        'function add(table: Record<string, string>) { table.B = "b"; } add(E);',
        'function table(): Record<string, string> { return E; } table().B = "b";',
        'for (const table of [E]) (table as any).B = "b";',
        '[E].forEach(table => Object.assign(table, {}));',
        'declare function patch(table: object): void; patch(E as any);',
        'namespace E { export let count = 0; }',
      ].map(code => `${code} ${LOOP}`),
      { 'main.ts': `const E = { A: 1, bump() { (this as any).A++; } } as const; ${LOOP}` },
      withThird(`import { E as Other } from './e.js'; (Other as any).B = 'b';`),
      withThird(`import * as all from './e.js'; Object.assign(all.E, {});`),
      withThird(`import Other from './e.js'; (Other as any).B = 'b';`, `export ${E} export default E;`),
      {
        ...withThird(`import { F } from './index.js'; (F as any).B = 'b';`),
        'index.ts': `export { E as F } from './e.js';`,
      },
      {
        'e.cjs': `const E = Object.freeze({ A: 1 }); module.exports = { E };`,
        'main.cjs': `let { E } = require('./e.cjs'); E = {}; ${LOOP}`,
      },
    ],
  },
);

describeVerdicts(
  'declarations of an enum',
  { rules },
  {
    fix: [
      `${E} enum E { B = 'b' } ${LOOP}`,
      `${E} namespace E { export const parse = () => 1; } ${LIST}`,
      `${E} ${LOOP} namespace E { export type Name = string; }`,
      `namespace N { export ${E} ${LIST} }`,
      `${LIST} ${E}`,
      `const E = { A: 'a' } as const, other = 1; ${LIST}`,
    ],
    lazy: [
      { 'e.d.ts': `declare module 'paints' { export ${E} }`, 'main.ts': `import { E } from 'paints'; ${LOOP}` },
      { 'e.ts': `export ${E}`, 'main.ts': `import defer * as all from './e.js'; ${LOOP.replace('(E)', '(all.E)')}` },
    ],
    merged: [
      `${E} ${LOOP} enum E { B = 'b' }`,
      `${E} ${LIST} namespace E { export const parse = () => 1; }`,
      `${E} namespace E { ${LIST} }`,
      `${E} const F = E; for (const _ of 'ab') Object.values(F).join(); enum E { B = 'b' }`,
      withThird(`export {}; declare module './e.js' { enum E { B = 'b' } }`),
    ],
    early: [
      `${E} list(); enum E { B = 'b' } ${LIST}`,
      `const E = { A: 'a' } as const, other = list(); ${LIST}`,
      `enum E { A = list() } function list(): number { ${LOOP} return 1; }`,
      { 'e.ts': `export ${E}`, 'main.ts': `list(); ${IMPORT} ${LIST}` },
    ],
    copiedKeys: [`${E} for (const _ of 'ab') Object.keys(E).pop();`],
    copy: [`${E} for (const _ of 'ab') Object.values(E).pop();`],
    above: [{ 'e.ts': `export ${E}`, 'main.ts': `${LOOP} ${IMPORT}` }],
    ambient: [
      `declare namespace N { ${E} } for (const _ of 'ab') Object.values(N.E).join();`,
      `declare global { enum Host { A = 'a' } } for (const _ of 'ab') Object.values(Host).join();`,
      { 'e.ts': `export declare ${E}`, 'main.ts': `${IMPORT} ${LOOP}` },
    ],
    local: [
      `for (const _ of 'ab') { ${E} Object.values(E).join(); }`,
      `[1].map(() => { ${E} for (const v of Object.values(E)); });`,
    ],
    scope: [
      `namespace N { export ${E} } namespace N { ${LOOP} }`,
      `switch (1 as number) { case 1: ${E} case 2: ${LOOP} }`,
    ],
    elsewhere: [`${E} declare function defineProps(props: object): void; defineProps({ check: () => { ${LOOP} } });`],
    types: [`${E} function f<T>() { for (const _ of 'ab') Object.values(E as Record<string, T | string>).join(); }`],
  },
);

const calledBack = (back, list = LIST) => ({
  'e.ts': `export ${E}`,
  'back.ts': back,
  'main.ts': `import './back.js'; ${IMPORT} ${list}`,
});
const BACK = `import { list } from './main.js';`;
const throughEnum = code => ({
  'e.ts': `${code} export ${E}`,
  'main.ts': `${IMPORT} ${LIST} export class Shape {} export type Id = 1;`,
});

describeVerdicts(
  'import cycles',
  { rules },
  {
    fix: [
      throughEnum(`import type { list } from './main.js';`),
      throughEnum(`import type * as all from './main.js';`),
      throughEnum(`import { type list } from './main.js';`),
      throughEnum(`import { Id } from './main.js'; export { Id };`),
      throughEnum(`import { Shape } from './main.js'; let shape: Shape; class Box implements Shape {}`),
      throughEnum(`export type { Shape } from './main.js';`),
      throughEnum(`export { Id } from './main.js';`),
      throughEnum(`export const load = () => import('./main.js');`),
      { 'e.ts': `import './other.js'; export ${E}`, 'other.ts': `import './e.js';`, 'main.ts': `${IMPORT} ${LIST}` },
      { 'back.ts': `import './main.js';`, 'main.ts': `import './back.js'; ${E} ${LIST}` },
      {
        'e.ts': `export ${E}`,
        'back.ts': `import './main.js';`,
        'main.ts': `import './back.js'; ${IMPORT} export const list = () => { ${LOOP} };`,
      },
      calledBack(`import './main.js';`),
      calledBack(`${BACK} export function later() { list(); }`),
      calledBack(`${BACK} export const table = { list, run: () => list() }; export default [table];`),
      calledBack(`${BACK} export class Job { size = list(); run() { list(); } } export class Task extends Job {}`),
      calledBack(`${BACK} const table: Record<string, unknown> = {}; table.list = list;`),
      calledBack(`${BACK} export function later() { list(); }`, `import { later } from './back.js'; ${LIST} later();`),
      { ...calledBack(`import './main.js';`), 'outside.ts': `${BACK} list();` },
    ],
    lazy: [
      throughEnum(`import './main.js';`),
      { ...throughEnum(`import './main.js';`), 'main.ts': `${IMPORT} ${LIST.replace('values', 'values<E & string>')}` },
      throughEnum(`export * from './main.js';`),
      throughEnum(`export { Shape } from './main.js';`),
      throughEnum(`import { Shape } from './main.js'; class Box extends Shape {}`),
      throughEnum(`import { Shape } from './main.js'; export { Shape };`),
      throughEnum(`import * as all from './main.js'; export const run = () => all.list();`),
      throughEnum(`import all = require('./main.js'); export const run = () => all.list;`),

      {
        'e.ts': `export ${E}`,
        'index.ts': `export * from './main.js'; export * from './e.js';`,
        'main.ts': `import { E } from './index.js'; export const list = () => { ${LOOP} };`,
      },
      {
        'e.cjs': `require('./main.cjs'); const E = Object.freeze({ A: 1 }); module.exports = { E };`,
        'main.cjs': `const { E } = require('./e.cjs'); exports.list = () => { ${LOOP} };`,
      },
      ...[
        `export enum E { A, B }`,
        `export const E = { A: 1, B: 'b' } as const;`,
        `export const E = Object.freeze({ A: 1 }); export type E = (typeof E)[keyof typeof E];`,
      ].map(kind => ({ 'e.ts': `import './main.js'; ${kind}`, 'main.ts': `${IMPORT} ${LIST}` })),
    ],
    cycle: [
      ...[
        'list();',
        'function later() { list(); } later();',
        'const table = { list }; table.list();',
        'const table: Record<string, () => void> = {}; table.list = list; table.list();',
        'class Job { size = list(); } class Task extends Job {} new Task();',
        'class Job { static size = list(); }',
        'class Job { static { this.run(); } static run() { list(); } }',
        'class Job { static only = new Job(); size = list(); }',
        'const made = (_: unknown, __: unknown) => {}; @made class Job { size = list(); }',
        'const table = { [`${list()}`]() {} };',
        '[1].forEach(list);',
        'declare function hooks(): Record<string, unknown>; const table = hooks(); table.list = list;',
      ].map(code => calledBack(`${BACK} ${code}`)),
      calledBack(`import * as all from './main.js'; Object.values(all).forEach(run => run());`),
      calledBack(
        `import go from './main.js'; go();`,
        `function inner() { ${LOOP} } export default function () { inner(); }`,
      ),
      {
        ...calledBack(`import { later } from './far.js'; later();`),
        'far.ts': `${BACK} export function later() { list(); }`,
      },
      throughEnum(`${BACK} list();`),
      throughEnum(`declare const require: (id: string) => unknown; require('./main.js');`),
      { 'e.ts': `import './main.js'; export ${E} export enum E { B = 'b' }`, 'main.ts': `${IMPORT} ${LIST}` },
    ],
  },
);

describeVerdicts(
  'import cycles under verbatimModuleSyntax',
  { rules, compilerOptions: { verbatimModuleSyntax: true } },
  {
    fix: [throughEnum(`import type { Id } from './main.js';`)],
    lazy: [throughEnum(`import { type Id } from './main.js';`), throughEnum(`import { Shape } from './main.js';`)],
  },
);
