import { expect, it } from 'vitest';
import { expectSuggestions } from '../edits/suggested.js';
import { expectReports } from '../support/marked.js';

const check = (code, { everyTest = false, ...setup } = {}) =>
  expectReports(code, { rules: { 'no-falsy-member': ['error', { everyTest }] }, ...setup });

const SIDE = `enum Side { Top, Left, Right } interface Box { side?: Side; other?: Side | null; size?: number }
  declare const box: Box, maybe: Box | undefined, b: boolean; declare function use(...values: unknown[]): void;`;

it('reports each way to put another value in its place', () => {
  const [first] = check(`${SIDE}
    use(«box.side» || Side.Left, «maybe?.side» || Side.Right, «box.side» || «box.other» || Side.Left, «box.side» || box.other || Side.Top);
    use(«box.side» ? box.side : Side.Left, !«box.other» ? Side.Left : box.other, maybe && «maybe.side» ? maybe.side : Side.Left);
    use((maybe && «maybe.side») || Side.Left, («box.side ?? box.other») || Side.Left);
    use(«box.side» && box.side !== Side.Left, b && «box.side» && Side.Left != box.side, !«box.side» || box.side === Side.Left);
    export function a(s?: Side) { «s» ||= Side.Left; }
    export function c(s?: Side) { if (!«s») { use('default'); s = Side.Left; } }
    export function d(s?: Side) { if («s») return s; return Side.Left; }
    export function e(s?: Side) { if (!«s») return Side.Left; return s; }
    export function f(s?: Side) { if («s») box.side = s; else box.side = Side.Left; }
    export function h(s?: Side) { const o = { side: Side.Left }; if («s») o.side = s; box.side = Side.Right; if («s») box.side = s; }
    export class G { side = Side.Left; constructor(given: Box) { if («given.side») this.side = given.side; } }`);
  expect(first.message).toBe(
    'Expected a test for a missing value, but Side.Top is 0, so it is treated as Side.Left too.',
  );
});

it('is silent where the member is the fallback, is handled or cannot be there', () =>
  void check(`${SIDE} const START = Side.Top; declare const sure: Side, some: Side.Left | undefined;
    use(box.side || Side.Top, box.side || 0, box.side || START, box.side ? box.side : Side.Top, box.side ?? Side.Left);
    use(sure || Side.Left, some || Side.Right, box.size || Side.Left, box.side ? box.other : Side.Left);
    use(box.side || box.side === Side.Top, box.side && box.side === Side.Left, !(box.side || box.other));
    export function a(s?: Side) { if (s === Side.Top) return s; return s || Side.Left; }
    export function c(s?: Side) { if (s) use(s); if (s) box.side = s; if (!s) s = Side.Top; }
    export class G { side = Side.Top; constructor(given: Box) { if (given.side) this.side = given.side; } }
    use(«box.other» || Side.Left);`));

it('leaves flags alone, and a member whose name means absence', () =>
  void check(`enum A { NoCache, X } enum B { HTTP_OK, X } enum C { XMLDefault, X } enum D { Clean = 0, X = 1 << 0 } enum E { First, None = 0, X }
    enum F { Normal, X } enum G { Office, X } const enum H { Bare = '', X = 'x' }
    export const f = (a?: A, b?: B, c?: C, d?: D, e?: E, f?: F, g?: G, h?: H) =>
      [a || A.X, b || B.X, c || C.X, d || D.X, e || E.X, «f» || F.X, «g» || G.X, «h» || H.X];`));

it('finds the enum however it reaches the test', () =>
  void check({
    'node_modules/grid/index.d.ts': `declare enum Flow { Row = 0, Column = 1 } type Way = Flow;
      export interface Options { way?: Way; held: { current: Flow | null }; count?: number } export { Flow as Direction };`,
    'kinds.ts': `export enum Side { Top, Left } type ValueOf<T> = T[keyof T];
      export const Axis = { X: 0, Y: 1 } as const; export type Axis = ValueOf<typeof Axis>;
      export const Edge = { Flush: 0, Top: 1 << 0, Left: 1 << 1 } as const; export type Edge = ValueOf<typeof Edge>;
      export const A = 0, B = 1; export type Mode = IntDef<[typeof A, typeof B]>;`,
    'main.ts': `import * as kinds from './kinds'; import { Side as S, Axis, type Edge, type Mode, B } from './kinds'; import type { Options } from 'grid';
      declare const sides: Map<string, S>, options: Options, ref: { current: kinds.Side | null }, list: S[], plain: 0 | 1 | undefined;
      declare function find(): Axis | undefined; declare const edge: Edge | undefined, part: S.Top | S.Left | undefined;
      const found = find();
      export const all = [«sides.get('a')» || 1, «options.way» || 1, «options.held.current» || 1, «ref.current» || 1, «list.at(0)» || 1,
        «find()» || Axis.Y, «found» || Axis.Y, «part» || 1, options.count || 1, plain || 1, edge || 1];
      export const a = ({ axis }: { axis?: Axis }, mode?: Mode) => [«axis» || Axis.Y, «mode» || B];
      export const c = <T extends S>(side?: T) => «side» || S.Left;
      export const d: (side?: S) => S = side => «side» || S.Left;
      export const f = (table: Record<string, S>, raw: unknown, n: number) => [«table[n]» || S.Left, («raw» as S) || S.Left, (n as S) || S.Left];
      export const e = (name: string, n: number) => [«S[name as keyof typeof S]» || S.Left, S[n] || 'unknown'];`,
  }));

it('reads plain JavaScript by its tables and fallbacks', () =>
  void check(
    {
      'main.js': `const Level = { TRACE: 0, INFO: 1, WARN: 2 }, rank = { high: 0, low: 1 }, counts = { a: 0, b: 1 };
        const Defaults = { DELAY: 0, TRIES: 1 };
        /** @enum {number} */ const Unit = { PIXEL: 0, POINT: 5 };
        export const a = (options, gl) => [«options.level» || Level.INFO, «Level[options.name]» || Level.WARN, «options.mode» || gl.TRIANGLES,
          «rank[options.name]» || 1, rank[options.name] || 0, options.level || Level.TRACE, options.tries || Defaults.TRIES,
          options.level && options.level !== Level.WARN];
        export const count = name => (counts[name] = counts[name] || 1);
        /** @param {Unit} [unit] */ export const c = unit => «unit» || Unit.POINT;`,
      'typed.ts': `export const draw = (gl: WebGLRenderingContext, mode?: number) => [«mode» || gl.LINES, mode || gl.POINTS];`,
    },
    { compilerOptions: { lib: ['es2023', 'dom'] } },
  ));

it('takes every value for one that may be missing without strictNullChecks', () =>
  void check(`enum Side { Top, Left } export const f = (side: Side) => «side» || Side.Left;`, {
    compilerOptions: { strict: false },
    silentWith: { compilerOptions: {} },
  }));

it('reports any test with everyTest', () =>
  void check(
    `${SIDE} export function f(s: Side | null) {
      use(!!«s», Boolean(«s»), «s» ? 1 : 2, «s» && use(), b && s, s !== null, box.size ? 1 : 2);
      if (b && «s») use(); if (!«maybe?.side») use(); while («box.other») use();
    }`,
    { everyTest: true, silentWith: { rules: { 'no-falsy-member': 'error' } } },
  ));

it('suggests a test for null where that compiles', () =>
  expectSuggestions(
    'no-falsy-member',
    [
      ['use(s || Side.Left);', 'use(s ?? Side.Left);'],
      ['s ||= Side.Left;', 's ??= Side.Left;'],
      ['use(s ? s : Side.Left);', 'use(s !== undefined ? s : Side.Left);'],
      ['if (!(box.other)) box.other = Side.Left;', 'if ((box.other) == null) box.other = Side.Left;'],
      ['if (s && s !== Side.Left) use();', 'if (s !== undefined && s !== Side.Left) use();'],
      ['use((b && s) || Side.Left);'],
      ['const wide: Side.Left | Side.Right = s || Side.Left;'],
      ["if (!s) s = Side.Left; use({ 1: 'l', 2: 'r' }[s]);"],
    ],
    { head: SIDE, wrap: text => `void function (s?: Side) { ${text} };` },
  ));

it('follows a lookup and a fallback through a constant', () =>
  void check({
    'main.ts': `${SIDE} export function named(name: string) { const side = (Side as any)[name]; return «side» || Side.Left; }`,
    'plain.js': `const Level = { DEBUG: 0, INFO: 1, WARN: 2 }, USUAL = Level.INFO, FIRST = Level.DEBUG;
      export const levelOf = options => [«options.level» || USUAL, options.level || FIRST];`,
  }));

it('is silent where the falsy member means no filter, or a tie', () =>
  void check(`enum Status { All = '', Open = 'open' } enum Size { Auto, Small } enum Order { Less = -1, Tie, More }
    declare const wanted: Status | undefined, status: Status, size: Size | undefined, first: Order | undefined; declare function next(): Order;
    export const all = [!wanted || status === wanted, size || Size.Small, first || next(), «first» || Order.More];`));

it('is silent where the fallback is no value of the enum', () =>
  void check(`enum Day { Sun, Mon } enum Unit { Bare = '', Px = 'px' } const Axis = { X: 0, Y: 1 } as const;
    type Axis = (typeof Axis)[keyof typeof Axis]; const A = 0, B = 1; type Mode = IntDef<[typeof A, typeof B]>;
    declare const day: Day | undefined, unit: Unit | undefined, axis: Axis | undefined, mode: Mode | undefined, label: string, n: number;
    export const all = [day || 7, day || undefined, day ? day : null, day || label, unit || 'none', unit || n, axis || -1, mode || 9,
      «day» || 1, «day» || n, «unit» || 'px', «axis» || 1, «mode» || B];`));

it('reports a lookup with any constant fallback only with everyTest', () =>
  void check(
    { 'main.js': `const rank = { high: 0, low: 1 }; export const rankOf = name => «rank[name]» || 99;` },
    { everyTest: true, silentWith: { rules: { 'no-falsy-member': 'error' } } },
  ));

it('does not read a table that any file changes, or a plain object that is no enum', () =>
  void check({
    'tables.js': `export const kept = { a: 0, b: 1 }, bumped = { a: 0, b: 1 }, merged = { a: 0, b: 1 };
      export const read = name => [«kept[name]» || 1, bumped[name] || 1, merged[name] || 1];`,
    'main.js': `import { kept, bumped, merged } from './tables.js';
      const bump = table => table.a++; bump(bumped); Object.assign(merged, globalThis.extra); console.log(kept);`,
    'plain.ts': `const Stock = { Apples: 0, Pears: 1 }; type Count = (typeof Stock)[keyof typeof Stock];
      enum Side { Top, Left } export const f = (count?: Count) => count || Stock.Pears;`,
  }));
