import { describeVerdicts } from '../checks/enum-arrays/verdicts.js';

const rules = { 'int-def': 'error', 'prefer-enum-lookup': ['error', { scope: 'function' }] };
const DECLARATIONS = `
  export const Mode = { Off: 0, On: 1 } as const;
  /** @IntDef(Mode) */ export type Mode = number;
  export function noop(): void {}`;
const HOST = `
  declare const lamp: { mode: Mode }, text: string, vi: { mock(path: string, make?: () => unknown): void; hoisted<T>(make: () => T): T };
  declare function unknown(...all: unknown[]): void;`;
const LITERAL = 'lamp.mode === 1';
const SEARCH = 'Object.keys(Mode).includes(text)';

/** Each case once for the member fix and once for the lookup fix. */
const both = cases => cases.flatMap(code => [LITERAL, SEARCH].map(use => code.replace('USE', use)));
const literal = cases => cases.map(code => code.replace('USE', LITERAL));

describeVerdicts(
  'where the changed code runs',
  { rules, prelude: DECLARATIONS + HOST },
  {
    fix: [
      ...both([
        'export function f() { "use strict"; return USE; }',
        '[1].filter(() => USE);',
        'Promise.resolve().then(() => USE);',
        'unknown(() => { noop(); return USE; });',
        'class C { on = true; watch() { unknown(() => this.on && USE); } }',
        'function now(run: () => boolean) { return run(); } now(() => USE);',
        'const f = () => USE; `${f()}`; f.name;',
        'vi.mock("./other.js", () => ({})); const f = () => USE;',
      ]),
      `unknown(() => ${SEARCH});`,
    ],
    elsewhere: [
      ...both([
        'function f() { "worklet"; return USE; }',
        'function f() { "use server"; return [1].map(() => USE); }',
        'function f() { return USE; } f.toString();',
        'const f = () => USE, g = f; `(${g})()`;',
        'const f = () => USE; "(" + f;',
        'function f() { return USE; } Function.prototype.toString.call(f);',
        'function f() { return USE; } [f, noop].join();',
        'function f() { return USE; } const parts = [f]; parts.map(part => part.toString());',
        'class C { m() { return USE; } } String(C);',
        'class C { m() { return USE; } } `${C.prototype.m}`;',
        'const o = { m() { return USE; } }; o.m.toString();',
        'function send(task: () => boolean) { return `${task}`; } send(() => USE);',
        'function make() { return () => USE; } make().toString();',
        'declare function executeScript(job: object): void; executeScript({ func: () => USE });',
      ]),
      ...literal([
        'unknown(() => USE);',
        'function f() { return USE; } unknown(f);',
        'unknown({ tasks: [{ run() { return USE; } }] });',
        'unknown((mode: Mode) => USE);',
        'const job: Record<string, unknown> = {}; job.task = () => USE; unknown(job);',
        'const enum Wait { Long = 9 } unknown(() => [Wait.Long, USE]);',
        'function relay(task: () => boolean) { unknown(task); } relay(() => USE);',
      ]),
      {
        'main.ts': `${DECLARATIONS}${HOST} export const f = () => ${SEARCH};`,
        'worker.ts': 'import { f as task } from "./main.js"; `${task}`;',
      },
    ],
    hoistedMock: both([
      'vi.mock("./other.js", () => ({ isOn: () => USE }));',
      'vi.hoisted(() => [noop, USE]);',
      'function make() { return USE; } vi.hoisted(() => make());',
      'const mockLamp = { isOn: () => USE }; vi.mock("./other.js", () => mockLamp);',
    ]),
  },
);

const importing = (code, others = {}, head = `import { Mode, noop } from './modes.js';`) => ({
  'modes.ts': DECLARATIONS,
  'main.ts': `${head} ${HOST} ${code}`,
  ...others,
});
const reading = (use, ...rest) => importing(`noop(); export const f = () => ${use};`, ...rest);
const mocking = call => ({ 'main.test.ts': `declare const jest: { mock(...all: unknown[]): void }; ${call}` });
const declared = code => ({
  'host.d.ts':
    'export declare enum Power { Off = 0, On = 1 }\nexport declare function turn(/** @IntDef(Power) */ power: number): void;',
  'main.ts': `import * as host from './host.js'; declare const text: string; ${code}`,
});
const global = code =>
  `declare enum Power { Off = 0, On = 1 } declare function turn(/** @IntDef(Power) */ power: number): void; ${code}`;
const client = { 'modes.ts': `'use client'; ${DECLARATIONS}` };

describeVerdicts(
  'whether the name is there',
  { rules },
  {
    fix: [
      reading(LITERAL),
      reading(LITERAL, mocking(`jest.mock('./modes.js');`)),
      reading(LITERAL, { 'modes.ts': `import './main.js'; ${DECLARATIONS}` }),
      declared('host.turn(host.Power.Off); host.turn(1);'),
      global('turn(Power.Off); () => turn(1);'),
    ],
    lazy: [
      declared('(v: number) => v > 2 && Object.keys(host.Power).includes(text);'),
      reading(SEARCH, mocking(`jest.mock('./modes.js', () => ({}));`)),
      reading(SEARCH, client),
    ],
    ambient: [
      declared('host.turn(1);'),
      global('turn(1);'),
      declared('() => host.Power.Off; host.turn(1);'),
      global('try { Power.Off; } catch {} turn(1);'),
      global('() => turn(Power.Off); turn(1);'),
      global('if (Date.now()) turn(Power.Off); turn(1);'),
    ],
    directive: [reading(LITERAL, client)],
    tested: [
      declared('if (host.Power) host.turn(host.Power.Off); host.turn(1);'),
      declared('() => "Power" in host && Object.keys(host.Power).includes(text);'),
      declared('const has = host.Power?.On; () => Object.keys(host.Power).includes(text);'),
      global('if (typeof Power === "object") turn(1);'),
    ],
    erased: [
      importing(`${LITERAL};`),
      importing(`${LITERAL}; (noop: number) => noop; export type { Mode };`),
      importing(
        `${LITERAL}; Wait.Long;`,
        { 'modes.ts': `${DECLARATIONS} export const enum Wait { Long }` },
        `import { Mode, Wait } from './modes.js';`,
      ),
    ],
    mocked: [
      reading(LITERAL, mocking(`jest.mock('./modes.js', () => ({ noop() {} }));`)),
      reading(LITERAL, mocking(`jest.mock(import('./modes.js'), () => ({ noop() {} }));`)),
    ],
    cycle: [`${LITERAL};`, 'export const usual: Mode = 1;'].map(code =>
      importing(`noop(); ${code}`, { 'modes.ts': `import './main.js'; ${DECLARATIONS}` }),
    ),
    early: [
      'if (Date.now()) { var ON = 1; } (/** @IntDef(ON) */ mode: number): boolean => mode === 1;',
      { 'modes.ts': DECLARATIONS, 'main.ts': `${HOST} ${LITERAL}; import { Mode, noop } from './modes.js'; noop();` },
    ],
    hidden: [importing(`noop(); (Mode: string) => ${LITERAL};`)],
    above: ['/** @IntDef(ON) */ const mode: number = 1; const ON = 1;'],
    changeable: [
      reading(LITERAL, { 'patch.ts': `import { Mode } from './modes.js'; Object.assign(Mode, { On: 2 });` }),
    ],
    deprecated: ['/** @deprecated */ const ON = 1; (/** @IntDef(ON) */ mode: number) => mode === 1;'],
    local: [
      {
        'modes.cjs': 'const Mode = Object.freeze({ On: 1 }); module.exports = { Mode };',
        'main.cjs': `exports.f = text => { const { Mode } = require('./modes.cjs'); return ${SEARCH}; };`,
      },
    ],
  },
);

describeVerdicts(
  'scripts',
  { rules, compilerOptions: { moduleDetection: 'legacy' } },
  {
    script: ['enum Tag { A } function isTag(text: string) { return Object.keys(Tag).includes(text); }'],
    fix: [
      'namespace Page { enum Tag { A } export const isTag = (text: string) => Object.keys(Tag).includes(text); }',
      'enum Unit { A } const UNITS = new Set(Object.keys(Unit)); const isUnit = (text: string) => Object.keys(Unit).includes(text);',
      { 'main.js': 'const Kind = Object.freeze({ A: 1 }); exports.isKind = text => Object.keys(Kind).includes(text);' },
    ],
  },
);

describeVerdicts(
  'what the compiler and other rules see',
  { rules, prelude: DECLARATIONS + HOST },
  {
    fix: [`'// @ts-ignore';\n${LITERAL};`],
    comment: [
      `// @ts-expect-error\n${LITERAL} && missing;`,
      `/* @ts-ignore */\n${LITERAL};`,
      'enum Tag { A } // eslint-disable-next-line\nlamp.mode === 1;\n() => Object.keys(Tag).includes(text);',
      'enum Tag { A } // @ts-expect-error\nmissing;\n() => Object.keys(Tag).includes(text);',
    ],
    enumComparison: [
      'enum Gear { Park = 1 } (/** @IntDef(Gear) */ gear: number): boolean => gear === 1;',
      'enum Gear { Park = 1 } (/** @IntDef(Gear) */ gear: number) => { switch (gear) { case 1: } };',
    ],
    types: [
      'const A = 1, B = 2; declare function open(/** @FlagDef(A, B) */ access: 1 | 2 | 3): void; open(3);',
      'const ON: any = 1; declare function turn(/** @IntDef(ON) */ mode: number): void; turn(1);',
    ],
  },
);

describeVerdicts(
  'under isolatedDeclarations',
  {
    rules,
    prelude: 'export const ON = 1;',
    compilerOptions: { isolatedDeclarations: true, declaration: true, allowJs: false },
  },
  {
    types: [
      '/** @IntDef(ON) */ export const mode = 1;',
      'export class Lamp { /** @IntDef(ON) */ mode = 1; }',
      'export function turn(/** @IntDef(ON) */ mode = 1): void {}',
      '/** @IntDef(ON) */ export const usual = () => 1;',
    ],
    fix: [
      '/** @IntDef(ON) */ export const mode: number = 1;',
      'export function f(): void { /** @IntDef(ON) */ let mode = 1; }',
    ],
  },
);
