import { describe, it } from 'vitest';
import { checker } from '../support/value-rules.js';

const check = checker();
const using = (...annotations) => ({ settings: { catalog: false, annotations } });
const DIGIT = '@IntRange(0, 9)';

describe('an entry for the standard library', () => {
  it('matches a function, member, static or constructor by its declaration', () => {
    check(
      `
      parseInt('1', «10»); globalThis.parseInt('1', «10»); Number.parseInt('1', 10);
      (parseInt: (text: string, radix: number) => number) => parseInt('1', 10);
      'a'.repeat(«10»); 'a'['repeat'](«10»); ({ repeat(count: number) {} }).repeat(10);
      String.fromCharCode(1, «10»); Math.sqrt(«10»);
      const { sqrt } = Math;
      sqrt(«10»);
      new ArrayBuffer(«10»); new (class extends ArrayBuffer { constructor() { super(«10»); } })();
      /a/.lastIndex = «10»; ({ lastIndex: 0 }).lastIndex = 10;
      new Intl.NumberFormat('en', { maximumFractionDigits: «10» });`,
      using(
        { from: 'lib', name: 'parseInt', params: { radix: DIGIT } },
        { from: 'lib', name: 'String.repeat', params: { 0: DIGIT } },
        { from: 'lib', name: 'String.fromCharCode', params: { codes: DIGIT } },
        { from: 'lib', name: 'Math.sqrt', params: { x: DIGIT } },
        { from: 'lib', name: 'new ArrayBuffer', params: { 0: DIGIT } },
        { from: 'lib', name: 'RegExp.lastIndex', tags: DIGIT },
        { from: 'lib', name: 'Intl.NumberFormatOptions.maximumFractionDigits', tags: DIGIT },
      ),
    );
  });

  it('constrains a result, and picks overloads', () => {
    check(
      `
      declare function month(n: IntRange<1, 12>): void;
      month(«new Date().getMonth()»); month(new Date().getMonth() + 1);
      'a'.replace('a', «'abc'»); 'a'.replace('a', () => 'abc');
      new Date(«10», 0); new Date(10); new Date('10');
      new Array(«10»); new Array(10, 10);`,
      using(
        { from: 'lib', name: 'Date.getMonth', tags: '@IntRange(0, 11)' },
        { from: 'lib', name: 'String.replace', overload: 'replaceValue', params: { 1: '@Size(1)' } },
        { from: 'lib', name: 'new Date', overload: 'year', params: { 0: DIGIT } },
        { from: 'lib', name: 'new Array', overload: '!items', params: { 0: DIGIT } },
      ),
    );
  });
});

describe('an entry for a file', () => {
  const vendor = `
    export const LOW = 1, HIGH = 2, OTHER = 1;
    export declare const LOST: number;
    export enum Mode { A, B }
    export class Fan { speed = LOW; constructor(size?: number) {} set(speed: number | string) {} static of(size: number) {} }
    export interface Options { size?: number }
    export const spin = (turns: number, options?: Options) => turns;
    export let level = 0;
    export namespace tools { export function pick(mode: number) {} }
    export default function reset(delay: number) {}`;
  const entry = (name, rest) => ({ from: 'file', path: './vendor/fan.ts', name, ...rest });

  it('matches each kind of declaration, and what overrides it', () => {
    check(
      {
        'vendor/fan.ts': vendor,
        'other/fan.ts': `export class Fan { set(speed: number) {} } new Fan().set(10);`,
        'main.ts': `
          import restart, { Fan, spin, tools } from './vendor/fan.js';
          class Turbo extends Fan { override set(speed: number) {} override speed = «10»; }
          new Fan(«10»).set(«10»); new Fan().set('fast'); new Turbo(«10»).set(«10»); Fan.of(«10»);
          spin(«10», { size: «10» }); tools.pick(«10»); restart(«10»);`,
      },
      using(
        entry('new Fan', { params: { size: DIGIT } }),
        entry('Fan.set', { params: { 0: DIGIT } }),
        entry('Fan.speed', { tags: DIGIT }),
        entry('Fan.of', { params: { 0: DIGIT } }),
        entry('Options.size', { tags: DIGIT }),
        entry('spin', { tags: `@param turns ${DIGIT}` }),
        entry('tools.pick', { params: { mode: DIGIT } }),
        entry('reset', { params: { 0: DIGIT } }),
      ),
    );
  });

  it('matches a property of a type alias, through unions and intersections', () => {
    check(
      {
        'vendor/fan.ts': `
          interface Named { name?: string }
          export type Plain = { size: number };
          export type Options = (Named & { mode?: number; retry?: { times: number } | false }) | string | null;
          export type Shape = { kind: 'a'; sides: number } | { kind: 'b'; sides: number } | { kind: 'c' };
          export type Copy = Readonly<{ depth: number }>;
          export declare function save(options?: Options, plain?: Plain, shape?: Shape, copy?: Copy): void;
          export declare function load(options: { mode: number }): void;`,
        'main.ts': `
          import { load, save } from './vendor/fan.js';
          save({ mode: «10», retry: { times: «10» } }, { size: «10» }, { kind: 'a', sides: «10» }, { depth: «10» });
          save('text', { size: 9 }, { kind: 'b', sides: «10» }); load({ mode: 10 });`,
      },
      using(
        ...['Plain.size', 'Options.mode', 'Options.retry.times', 'Shape.sides', 'Copy.depth'].map(name =>
          entry(name, { tags: DIGIT }),
        ),
      ),
    );
  });

  it("resolves names among the module's exports, and takes a stated value", () => {
    check(
      {
        'vendor/fan.ts': vendor,
        'main.ts': `
          import { Fan, HIGH, LOST, Mode, OTHER, spin, tools } from './vendor/fan.js';
          const LOW = 7;
          new Fan().set(HIGH); new Fan().set(«LOW»); new Fan().set(«OTHER»); new Fan().set(«1»);
          tools.pick(Mode.A); tools.pick(«HIGH»); Fan.of(LOST); Fan.of(«5»); spin(«Infinity»); spin(«0»); spin(1);`,
      },
      using(
        entry('Fan.set', { params: { 0: '@IntDef(LOW, HIGH)' } }),
        entry('tools.pick', { params: { 0: '@IntDef(Mode)' } }),
        entry('Fan.of', { params: { 0: '@IntDef({LOST = 4})' } }),
        entry('spin', { params: { 0: '@FloatRange(LOW, Number.MAX_SAFE_INTEGER)' } }),
      ),
    );
  });
});

describe('an entry for a package', () => {
  const entry = (name, member) => ({ from: 'package', package: name, name: member, params: { 0: DIGIT } });

  it('matches what the package declares or re-exports', () => {
    check(
      {
        'node_modules/@acme/core/index.d.ts': `export declare function inner(n: number): void;`,
        'node_modules/@acme/kit/index.d.ts': `export { inner as outer } from '@acme/core'; export declare function own(n: number): void;`,
        'node_modules/@acme/kit/extra.d.ts': `export declare function deep(n: number): void;`,
        'node_modules/@acme/kit-two/index.d.ts': `export declare function own(n: number): void;`,
        'node_modules/@types/legacy/index.d.ts': `declare const legacy: Legacy; interface Legacy { set(n: number): void } export = legacy;`,
        'main.ts': `
          import { outer, own } from '@acme/kit';
          import { deep } from '@acme/kit/extra';
          import * as two from '@acme/kit-two';
          import legacy from 'legacy';
          outer(«10»); own(«10»); deep(«10»); two.own(10); legacy.set(«10»);`,
      },
      using(
        entry('@acme/kit', 'outer'),
        entry('@acme/kit', 'own'),
        entry('@acme/kit', 'deep'),
        entry('legacy', 'Legacy.set'),
        entry('absent', 'own'),
      ),
    );
  });

  it('takes a Node module with or without its prefix', () => {
    check(
      {
        'node.d.ts': `
          declare module 'fs' { export function closeSync(fd: number): void; export function fsyncSync(fd: number): void; }
          declare module 'node:fs' { export * from 'fs'; }`,
        'main.ts': `
          import { closeSync } from 'node:fs';
          import * as fs from 'fs';
          closeSync(«10»); fs.fsyncSync(«10»);`,
      },
      using(entry('fs', 'closeSync'), entry('node:fs', 'fsyncSync')),
    );
  });
});

describe('the catalog', () => {
  it('is on by default, and gives way to an entry of the user', () => {
    check(`(1).toFixed(«101»);`, { silentWith: using() });
    check(`(1).toFixed(101); (1).toFixed(«201»); (1).toString(«1»);`, {
      settings: { annotations: [{ from: 'lib', name: 'Number.toFixed', params: { 0: '@IntRange(0, 200)' } }] },
    });
  });
});
