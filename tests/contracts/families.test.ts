import * as parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import path from 'node:path';
import tseslint from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { applyEdits, lint } from '../support/lint.js';
import { createProgram, VIRTUAL } from '../support/program.js';
import { checker, errors } from '../support/value-rules.js';

const check = checker();
const MODES = `
  export const MODE_FILL = 0, MODE_STROKE = 1, CAP_ROUND = 1;
  export const MODE_NAMES = ['fill', 'stroke'], MODE_LABEL = 'mode';
  export let MODE_CURRENT = 0;
  MODE_CURRENT++;
  export const Join = { Bevel: 0, Mitre: 1 } as const;`;

describe('a tag', () => {
  it('takes every constant with a prefix', () => {
    check({
      'modes.ts': `${MODES} export function set(/** @IntDef(MODE_*) */ mode: number) {}`,
      'main.ts': `
        import * as modes from './modes.js';
        import { CAP_ROUND, MODE_STROKE, set } from './modes.js';
        set(modes.MODE_FILL); set(MODE_STROKE); set(«CAP_ROUND»);
        /** @IntDef (modes.MODE_*) */ const dotted: number[] = [modes.MODE_FILL, «CAP_ROUND»];
        class Pen {
          static readonly TIP_FINE = 1;
          /** @IntDef({TIP_*, -1}) */ tips: number[] = [Pen.TIP_FINE, -1, «CAP_ROUND»];
        }
        /** «@IntDef(NOTHING_*)» */ let none: number;`,
    });
  });

  it('takes the constants of its own type from a class or an object', () => {
    check(`
      class Heater { static readonly ID = 'heater'; static readonly OFF = 0; static readonly ON = 1; static made = 7; }
      const Mixed = { Name: 'mixed', One: 1 } as const;
      /** @IntDef(Heater) */ const states: number[] = [Heater.OFF, Heater.ON, «7», «Mixed.One»];
      /** @StringDef(Mixed) */ const names: string[] = [Mixed.Name, «Heater.ID»];
      /** «@StringDef(Numbers)» */ let none: string;
      enum Numbers { One }
    `);
  });

  it('takes an import type', () => {
    check({
      'modes.ts': MODES,
      'pen.ts': `
        export function join(/** @IntDef(import('./modes.js').Join) */ join: number) {}
        export function mode(/** @IntDef (import("./modes.js").MODE_*) */ mode: number) {}
        export function cap(/** @IntRange(0, import('./modes.js').CAP_ROUND) */ cap: number) {}
        export function lost(/** «@IntDef(import('./gone.js').Join)» */ join: number) {}`,
      'main.ts': `
        import { CAP_ROUND, Join, MODE_FILL } from './modes.js';
        import { cap, join, mode } from './pen.js';
        join(Join.Mitre); join(«CAP_ROUND»); mode(MODE_FILL); mode(«Join.Bevel»); cap(1); cap(«2»);`,
    });
  });

  it('lets a range say which other values an open typedef takes', () => {
    check(`
      const AUTO = -1;
      declare const far: IntRange<30, 40>;
      /** @IntDef({AUTO}, open=true) @IntRange(10, 20) */ const all: number[] = [AUTO, 15, «99», «far»];
    `);
  });

  it('counts as a use of the names in it', () => {
    const files = {
      'modes.ts': MODES,
      'main.ts': `
        import { CAP_ROUND, Join, MODE_FILL, MODE_LABEL, MODE_STROKE } from './modes.js';
        /** @IntDef({@link CAP_ROUND}, MODE_*) */ export type Mode = number;
        /** @IntDef(Join.Bevel) */ export type Bevel = number;`,
    };
    const config = {
      files: ['**/*.ts'],
      plugins: { ts: tseslint.plugin, own: plugin },
      languageOptions: { parser, parserOptions: { programs: [createProgram(files)] } },
      rules: errors('ts/no-unused-vars', 'own/valid-annotation'),
    };
    const messages = new Linter({ cwd: VIRTUAL }).verify(files['main.ts'], config, path.join(VIRTUAL, 'main.ts'));
    expect(messages.map(({ message }) => message)).toEqual(["'MODE_LABEL' is defined but never used."]);
  });
});

describe('a name that was renamed or moved', () => {
  const rules = errors('valid-annotation');
  it.each([
    ['const IDLE = 0, WORKING = 1; /** @IntDef(IDLE, BUSY) */', 'IDLE, WORKING'],
    ['const LEVEL_HIGH = 1; /** @IntDef({@link LEVEL_TOP}) */', '{@link LEVEL_HIGH}'],
    ['enum Light { Red, Yellow } /** @IntDef(Light.Red, Light.Amber) */', 'Light.Red, Light.Yellow'],
    ['const Hue = { Red: 0 } as const; /** @IntDef(Colour) */ type T = (typeof Hue)[keyof typeof Hue];', 'Hue'],
    ['const LIMITS = 9; /** @IntRange(0, LIMIT) */', '0, LIMITS'],
    ['/** @IntDef({@link Join.Mitre}) */', "import('./modes.js').Join.Mitre"],
    ["/** @IntDef(import('./old.js').Join) */", "import('./modes.js').Join"],
  ])('is repaired in %s', (code, repaired) => {
    const files = { 'modes.ts': MODES, 'main.ts': `${code} export let n: number;` };
    const [{ suggestions }] = lint(files, { rules })['main.ts'];
    const output = applyEdits(files['main.ts'], [suggestions[0].fix]);
    expect(output).toContain(`(${repaired}) */`);
    expect(lint({ ...files, 'main.ts': output }, { rules })['main.ts']).toEqual([]);
  });

  it('gets no guess where nothing is like it', () => {
    const [message] = lint({ 'main.ts': 'const WIDTH = 9; /** @IntDef(BUSY) */ export let n: number;' }, { rules })[
      'main.ts'
    ];
    expect(message.suggestions ?? []).toEqual([]);
  });
});

it('says whose constraint it is, in the names that the reader has', () => {
  const messages = check({
    'nav/modes.ts': `export const LIST = 1, TABS = 2, GRID = 3;
      /** @IntDef(LIST, TABS) */
      export type NavMode = number;
      export type Alpha = IntRange<0, 255>;
      export declare function show(mode: NavMode, alpha: Alpha, /** @IntDef(TABS) */ fallback: number): NavMode;`,
    'main.ts': `
      import * as nav from './nav/modes.js';
      switch (nav.show(«7», «256», «nav.LIST»)) { case «nav.GRID»: }`,
  });
  expect(messages.map(({ message }) => message)).toEqual([
    'Expected a NavMode (nav.LIST, nav.TABS; nav/modes.ts:3), but got 7.',
    'Expected an Alpha (an integer from 0 to 255; nav/modes.ts:4), but got 256.',
    'Expected nav.TABS for `fallback` (nav/modes.ts:5), but got nav.LIST (1).',
    'Expected a NavMode (nav.LIST, nav.TABS; nav/modes.ts:3), but got nav.GRID (3): if that is a new member, add it to the list.',
  ]);
});
