import { describe, it } from 'vitest';
import { expectReports } from '../support/marked.js';

const check = (code, setup = {}) => expectReports(code, { rules: { 'flag-operations': 'error' }, ...setup });

const FLAGS = `enum P { None = 0, R = 1 << 0, W = 1 << 1, X = 1 << 2, RW = R | W }
  enum Q { None = 0, A = 1 << 0, B = 1 << 1, C = 1 << 4 }
  declare let p: P, q: Q, n: number, b: boolean; declare function use(...values: unknown[]): void;`;

describe('which enums are flags', () => {
  it('goes by how the members are built, or by their values', () =>
    void check(`enum Shifted { A = 1 << 0, B = 1 << 1 } enum Joined { A = 1, B = 2, C = A | B }
      const enum Three { A = 1, B = 2, C = 4 } enum Two { A = 1, B = 2 } enum Run { A = 1, B, C, D }
      enum FourWith3 { A = 1, B = 2, C = 3, D = 4, E = 8 } enum FiveWith3 { A = 1, B = 2, C = 3, D = 4, E = 8, F = 16 }
      enum Half { A = 1, B = 2, C = 4, D = 5, E = 6, F = 7, G = 7, H = -1, I = 0 }
      enum Under { A = 1, B = 2, C = 4, D = 5, E = 6, F = 7, G = 9 }
      enum Merged { A = 1, B = 2 } enum Merged { C = 4 } enum Text { A = 'a', B = 'b' }
      [«Shifted.A || Shifted.B», «Joined.A || Joined.B», «Three.A || Three.B», «FiveWith3.A || FiveWith3.B»];
      [«Half.A || Half.B», «Merged.A || Merged.C»];
      [Two.A || Two.B, Run.A || Run.B, FourWith3.A || FourWith3.B, Under.A || Under.B, Text.A || Text.B];`));

  it('knows typedefs in each spelling', () =>
    void check({
      'modes.ts': `export const Mode = { A: 1, B: 2 } as const; export type Mode = FlagDef<typeof Mode>;
        export const read = 1, write = 2, ONE = 1, TWO = 2;
        /** @IntDef(flag=true, value={read, write}) */ export type Access = number;
        /** @IntDef({ONE, TWO}) */ export type Count = number;
        export const BIG = 1n << 40n, BIGGER = 1n << 41n, ALL = BIG | BIGGER;
        /** @LongDef(flag=true, value={BIG, BIGGER, ALL}) */ export type Wide = bigint;`,
      'main.ts': `import * as all from './modes'; import { Mode as M, read as r, write, ONE, TWO, BIG, ALL } from './modes';
        declare const wide: bigint;
        [«M.A || M['B']», «r && write», «all.Mode.A + all.Mode.A», ONE || TWO, ONE + ONE, M.A | r];
        [«ALL + BIG», «(wide & BIG) === ALL», (wide & ALL) === BIG, (wide & BIG) !== 0n];`,
      'plain.js': `const Bits = Object.freeze({ A: 1, B: 2 });
        /** @param {number} bits @FlagDef(Bits) */
        export function test(bits) { if («bits | Bits.A») return «Bits.A || Bits.B»; return bits || Bits.A; }`,
    }));

  it('knows those of the setting and of the catalog', () =>
    void check(
      {
        'node_modules/io/index.d.ts': `export declare const IN: 1, OUT: 2, MAX: 4; export declare function open(mode: number): void;`,
        'main.ts': `import { IN, OUT, MAX } from 'io'; import { constants } from 'node:fs';
          declare const gl: WebGL2RenderingContext, own: { COLOR_BUFFER_BIT: number; DEPTH_BUFFER_BIT: number };
          [«IN || OUT», IN || MAX, «constants.R_OK || constants.W_OK», constants.O_DSYNC || constants.O_SYNC];
          gl.clear(«gl.COLOR_BUFFER_BIT || gl.DEPTH_BUFFER_BIT»);
          gl.clear(own.COLOR_BUFFER_BIT || own.DEPTH_BUFFER_BIT);
          if («document.compareDocumentPosition(document) | Node.DOCUMENT_POSITION_FOLLOWING») gl.flush();`,
      },
      {
        compilerOptions: { lib: ['es2023', 'dom'], types: ['node'] },
        settings: {
          annotations: [{ from: 'package', package: 'io', name: 'open', params: { 0: '@FlagDef({IN, OUT})' } }],
        },
      },
    ));
});

describe('combining flags', () => {
  it('reports || and && between members, once for a chain', () =>
    void check(
      `${FLAGS} const { R, W } = P, X = P.X;
      use(«P.R || P.W || P.X», «P.R && P.W», «P.R || P.W && P.X», «(P.R | P.W) || P.X», «R || W || X»);
      use(b && («P.R || P.W»), «P.R || P.W» || n, n & ~(«P.R || P.W»));
      p |= «P.R || P.W»;
      use(p || P.R, b && P.R || P.W, P.R || n, p & P.R && p & P.W, p === P.R || P.W === p, P.R ?? P.W);
      p ||= P.R;`,
      { allowTypeErrors: true },
    ));

  it('takes a constant of another name for a setting', () =>
    void check(`${FLAGS} const DEFAULT = P.None, chosen = P.R; let custom: P | undefined = P.R;
      use(DEFAULT || P.R, custom || P.W, chosen & P.R && chosen & P.W, (chosen & P.R) === P.R, (P.R & DEFAULT) === P.R);
      if (DEFAULT & P.R) use((n & DEFAULT) !== 0);
      use(«P.R || P.W»);`));

  it('reports + where bits overlap', () =>
    void check(`${FLAGS} const BOTH = P.R | P.W; declare const text: string, loose: any;
      use(«P.RW + P.R», «P.R + P.X + P.RW», «n + P.R + P.R», «(P.R | P.W) + P.W», «BOTH + P.W», «P.R + (P.W + P.R)»);
      use(P.R + P.W, P.None + P.None, P.RW + 1, p + P.R, text + P.R + P.R, '' + P.R + P.R, loose + P.R + P.R);
      n += «P.R + P.R»; n += P.R;
      function build() { let mode: number = P.RW; «mode += P.W»; let other: number = P.R; other += P.W; }`));

  it('survives long chains', () => {
    const chain = (operand, operator) => Array(600).fill(operand).join(` ${operator} `);
    check(`${FLAGS} use(«${chain('P.R', '||')}», «${chain('P.R', '+')}», ${chain('p', '|')}, ${chain('n', '&&')});`);
  });
});

describe('testing flags', () => {
  it('reports | as a condition or against 0', () =>
    void check(`${FLAGS} enum Top { A = 2 ** 32, B = 1 << 1 }
      if («p | P.R») while («P.R | p») for (; «n | P.R | P.W»; ) use(!(«p | P.R»), Boolean(«p | P.R»));
      if (b && «p | P.R») use(«p | P.R» && b, («p | P.R») ? 1 : 0);
      use((«p | P.R») !== 0, 0 === («p | P.R»), («p | P.R») > 0, («p | P.R») == P.None);
      if ((«p |= P.R»)) use();
      if (n | 0) if (p | P.None) if (p | n) if (n | Top.A) if ((p & P.R) | (p & P.W)) use(b && p | P.R, b ? p | P.R : 0);
      use((p | P.R) === p, (p | P.R) & n ? 1 : 0, (p | P.R) < 0);`));

  it('reports a test of the empty flag', () =>
    void check(`${FLAGS}
      if («p & P.None») use(!(«P.None & p»), «p & n & P.None» ? 1 : 0);
      p &= P.None; use(p & P.None, p === P.None, n & 0 ? 1 : 0); if (p & ~P.None) use();`));

  it('reports a comparison with one answer', () =>
    void check(`${FLAGS} enum U { A = 0x20000000, B = 0x40000000, Top = 0x80000000 } enum S { Top = 1 << 31 }
      use(«(n & P.R) === P.W», «P.W !== (P.R & n)», «(n & P.W) == 1», «(n & P.R) === (P.R | P.W)», «(n & 4) === P.R»);
      const MASK = P.R | P.W; use(«(n & MASK) === P.X», (n & MASK) === P.W);
      use(«(n & ~P.R) === P.R», «(n & P.None) === P.None», «(n & P.None) !== 0», «(n & P.R) === -1»);
      use(«(n & U.Top) === U.Top», «(n & (1 << 31)) === U.Top», «(n & S.Top) === 0x80000000»);
      use((n & P.RW) === P.R, (n & P.W) === 2, (n & P.R) === 0, (n & P.R) === p, (n & p) === P.R, (n & 4) === 1);
      use((n & U.Top) === 1 << 31, (n & U.Top) >>> 0 === U.Top, (n & S.Top) === S.Top, (n & (P.R | P.X)) !== P.X);`));
});

it('reports a shift that wraps around, on the initialiser', () =>
  void check(
    `const BASE = 30; declare const n: number;
    enum E { A = 1 << 31, B = «1 << 32», C = «1 << (BASE + 3)», D = «(1 << 33) | (1 << 34)», F = «A >>> 32» }
    const Wide = { A: 1, B: «1 << 40» } as const; type Wide = FlagDef<typeof Wide>;
    const LOW = 1n, HIGH = 1n << 32n, unlisted = 1 << 32, later = n << 32;
    /** @FlagDef({LOW, HIGH}) */ type Big = bigint;`,
    { allowTypeErrors: true },
  ));

describe('two enums', () => {
  it('reports their flags in one expression, once', () =>
    void check(`${FLAGS} declare const node: { flags: P; other?: Q }; declare function get(): P; const MASK = Q.A | Q.B;
      use(«p & Q.A», «P.R | Q.B | Q.C», «p ^ q», «get() & ~Q.A», «node.flags & (Q.A | Q.B)», «p & MASK», «p & node.other!»);
      «p |= Q.A»; «node.flags &= ~(Q.A | Q.B)»;
      if ((«p & Q.A») !== 0) if ((p & P.R) | («p & Q.A»)) use();`));

  it('accepts a declared union, a cast, a shift and related enums', () =>
    void check({
      'lib.d.ts': `export declare enum Short { A = 1, B = 2, C = 4 } export declare enum Long { A = 1, B = 2, D = 8 }`,
      'main.ts': `${FLAGS} import { Short, Long } from './lib';
        enum Wider { R = P.R, Own = 1 << 8 } enum Both { All = P.RW | Q.C } enum Plain { A, B, C }
        declare let either: P | Q, wider: Wider, short: Short; declare function take(flags: P | Q): void;
        const mixed: P | Q = P.R | Q.C; take(P.R | Q.C); either |= Q.A; either = P.R; use(either & Q.A, either & (P.R | Q.C));
        use((p as number) & Q.A, p & (Q.A as number), (p << 8) | q, n & Q.A, p | Q.None, p | Plain.B);
        /** @FlagDef({P.W, Q.B}) */ type Listed = number; use(P.W | Q.B);
        use(wider & P.R, p & Wider.R, short & Long.D);
        if ((p & P.R) | (q & Q.A)) use();
        use(«p & Q.A»);`,
    }));
});
