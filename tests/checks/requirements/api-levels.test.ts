import { describe, it } from 'vitest';
import { expectReports } from '../../support/marked.js';

const check = (code, setup = {}) =>
  expectReports(code, { rules: { 'requires-api': 'error' }, settings: { minApi: 21 }, ...setup });

const HOST = `/** @ApiLevel */ declare const level: number; declare const host: { /** @ApiLevel */ sdk: number };
  /** @RequiresApi(26) */ declare function pin(): boolean; /** @RequiresApi(api=22) */ declare function next(): void;
  declare function use(...values: unknown[]): boolean; declare function fail(): never; declare let a: boolean, n: number;
  declare function assert(test: boolean): void; declare function requireApi(level: number): void;
  enum Codes { O = 26 }`;

const functions = bodies => HOST + bodies.map(body => `void function () { ${body} };`).join('\n');

describe('guards', () => {
  it('accepts a callback given to a function that tests the level', () =>
    void check(`${HOST}
      function from(wanted: number, body: () => void) { if (level >= wanted) body(); }
      const modern = (options: { run(): void }) => from(26, options.run), later = (body: () => void) => body();
      const named = () => { pin(); };
      from(26, () => pin()); from(26, pin); from(26, named); modern({ run: () => pin() });
      later(() => «pin»()); from(Number(«pin»()), use);`));

  it('accepts one that is high enough', () =>
    void check(
      functions([
        'if (level >= 26) pin();',
        'if (25 < host.sdk) use(() => pin());',
        'if (level === 27 || level > 30) pin();',
        'if (level < Codes.O) use(); else pin();',
        'if (!(level <= 25) && a) pin();',
        'if (a || level < 26) return; pin();',
        'if (level < 26) throw 1; pin();',
        'if (a) return; else if (level < 26) return; use(); { pin(); }',
        'switch (n) { case 1: if (level < 26) break; pin(); }',
        'if (level < 26) fail(); pin();',
        'for (;;) { if (level < 26) continue; pin(); }',
        'if (level === 21) return; next();',
        'level >= 26 && pin(); level < 26 || pin(); level >= 26 ? pin() : use();',
        'while (level >= 26) pin();',
        'switch (level) { case 26: case 27: pin(); }',
        'switch (true) { case level < 26: break; default: pin(); }',
        'const isModern = level >= 26; if (isModern) pin();',
        "const { sdk } = host, copy = sdk; if (copy >= 26) pin(); if (host['sdk'] >= 26) pin();",
        'assert(level >= 26); pin();',
        'if (level >= 25) «pin»();',
      ]),
    ));

  it('is silent under one that it cannot follow', () =>
    void check(
      functions([
        'if (use()) pin();',
        'if (!use(26)) return; pin();',
        'const isModern = use(); isModern && pin();',
        'if (level >= n) pin();',
        'if (level - 1 >= 25) pin();',
        'requireApi(26); pin();',
        "if (typeof pin === 'function') pin();",
        'if (pin!) pin();',
        'if (!pin) return; pin();',
        'use(); «pin»();',
      ]),
    ));

  it('reports under one that does not help', () =>
    void check(
      functions([
        'if (level >= 25) «pin»();',
        'if (level > 24) «pin»();',
        'if (level < 26) «pin»();',
        'if (level !== 26) «pin»();',
        'if (level >= 26 || a) «pin»();',
        'if (level >= 26) use(); «pin»();',
        'if (level < 26) use(); «pin»();',
        'if (level < 26 && a) return; «pin»();',
        '«pin»(); if (level < 26) return;',
        'if (n >= 26) «pin»();',
        "if (typeof n === 'number') «pin»();",
        'const level = n; if (level >= 26) «pin»();',
        'if («pin»() && level >= 26) use();',
        'level >= 26 ? use() : «pin»();',
        'switch (level) { case 25: case 26: «pin»(); }',
        'assert(level >= 24); use(level); «pin»();',
      ]),
    ));

  it('survives long and circular ones', () =>
    void check(
      functions([`if (${'a && '.repeat(600)}level >= 26) pin();`, 'const x = y, y = x; if (x) pin();', '«pin»();']),
      {
        allowTypeErrors: true,
      },
    ));
});

describe('uses', () => {
  it('are all mentions in running code, once each', () =>
    void check({
      'node_modules/host/index.d.ts': `/** @RequiresApi(26) */ export declare function pin(): { id: number };
        /** @RequiresApi(26) */ export declare class Tile { constructor(); static make(): Tile; show(): void }
        /** @RequiresApi(26) */ export declare namespace widgets { function Clock(): null; interface Face {} }
        export declare class Old { constructor(); /** @RequiresApi(26) */ constructor(size: number); /** @RequiresApi(26) */ edge: number }
        export declare enum Kind { A, /** @RequiresApi(26) */ B }
        /** @RequiresApi(26) */ export declare function open(size: number): void;
        export declare function open(): void;`,
      'main.tsx': `import { pin as fix, Tile, widgets, Old, Kind, open } from 'host';
        export { fix }; export default Tile; import Clock = widgets.Clock;
        declare const tile: Tile, old: Old; type Pin = typeof fix; class Face implements widgets.Face {}
        «fix»().id; const copy = «fix»; copy(); [{ «fix» }, Kind.A, Kind.«B»];
        new «Tile»(); Tile.«make»(); tile.«show»(); new Tile().«show»(); class Big extends «Tile» { constructor() { super(); } }
        new Old(); new «Old»(1); old.«edge» = old[«'edge'»]; const { «edge»: width } = old;
        class Sized extends Old { constructor() { «super»(1); } }
        open(); «open»(1); [open];
        <widgets.«Clock»></widgets.Clock>;
        async function lazy() { const { pin } = await import('host'); «pin»(); }`,
      'plain.cjs': `const { pin } = require('host');
        /** @RequiresApi(26) */ exports.modern = function () { pin(); };
        exports.old = () => «pin»();`,
    }));

  it('are accepted in code that asks for as much', () =>
    void check({
      'main.ts': `${HOST}
        /** @RequiresApi(Codes.O) */ function same(first = pin()) { return { run: () => pin() }; }
        /** @RequiresApi(28) */ class Modern { field = pin(); run() { pin(); new Modern(); } }
        /** @RequiresApi(25) */ const lower = () => «pin»();
        class Base { /** @RequiresApi(26) */ changed() {} }
        class Own extends Base { changed() { super.changed(); pin(); } other() { this.«changed»(); } }
        interface Legacy { changed(): void; legacy: true } declare const either: Base | Legacy;
        either.changed();`,
      'modern.ts': `/** @file @RequiresApi(26) */ export function all() { all(); }`,
      'user.ts': `import { all } from './modern'; «all»();`,
    }));

  it('are not reported with no minApi, or one that is high enough', () => {
    check(`${HOST} «pin»();`, { silentWith: { settings: {} } });
    check(`${HOST} «pin»();`, { silentWith: { settings: { minApi: 26 } } });
  });
});
