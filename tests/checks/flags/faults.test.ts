import { describe, expect, it } from 'vitest';
import { expectReports } from '../../support/marked.js';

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

  it('leaves sizes and offsets alone', () =>
    void check(`enum Size { Kilo = 1 << 10, Mega = 1 << 20, Page = 4 * Kilo } enum Sum { A = 1 << 0, B = 1 << 1, C = A + B }
      enum At { A = 0, B = A + 4, C = B + 4, D = 8 + C, E = D + 16 } enum Other { A = 4, B = 8, C = B + 8 }
      [Size.Kilo + Size.Kilo, Size.Kilo & Size.Mega, At.B + At.B, At.D + Other.C, «Sum.A + Sum.C»];`));

  it('gives an enum and an object the same answer', () => {
    const uses = name => `[${name}.A || ${name}.B, ${name}.A + ${name}.A]`;
    const rows = [
      ['A = 256, B = 512, C = 1024', uses],
      ['A = 1 << 10, B = 1 << 16', uses],
      ['Byte = 1 << 0, A = 1 << 10, B = 1 << 20', uses],
      ['A = 1, B = 2, C = 4', name => `[«${name}.A || ${name}.B», ${name}.A + ${name}.A]`],
      ['A = 1 << 0, B = 1 << 3', name => `[«${name}.A || ${name}.B», «${name}.A + ${name}.A»]`],
      ['A = 256, B = 512, C = 1024', name => `[«${name}.A || ${name}.B», «${name}.A + ${name}.A», n & ~${name}.C]`],
      ['A = 256, B = 512, C = 1024', name => `[${uses(name)}, n & (${name}.A - 1), ${name}.B | 0]`],
    ];
    const both = ([members, use], index) =>
      `enum E${index} { ${members} } const O${index} = { ${members.replaceAll(' =', ':')} } as const;
      ${use(`E${index}`)}; ${use(`O${index}`)};`;
    check(`declare const n: number; ${rows.map(both).join('\n')}`);
  });

  it('lets another file show that high bits are flags', () =>
    void check({
      'keys.ts': `export enum Key { Shift = 1 << 8, Alt = 1 << 9 } export const both = «Key.Shift || Key.Alt»;`,
      'main.ts': `import { Key as Held } from './keys'; export const isAlt = (keys: number) => keys & Held.Alt;`,
    }));

  it('knows objects and rows of constants by their look', () =>
    void check({
      'main.js': `const Dirty = { NONE: 0, SIZE: 1 << 0, TEXT: 1 << 1 }, Layer = Object.freeze({ A: 1, B: 2, C: 4 });
        const limits = { MIN: 1 << 10, MAX: 1 << 20 }, space = { s: 1, m: 2, l: 4 }, Run = { A: 1, B: 2, C: 3, D: 4 };
        const Step = { A: 1, B: 2, C: 4 };
        const READ = 1;
        const WRITE = 2;
        const EXEC = 4;
        const LEVEL = 2, TRACE = 0;
        export class Node { static HIDDEN = 0x1; static LOCKED = 0x2; static MOVED = 0x4; }
        export const wrong = x => [«Dirty.SIZE || Dirty.TEXT», «Layer.A & Layer.C», «READ || WRITE», «READ & WRITE»,
          «Node.HIDDEN || Node.MOVED», «x & Dirty.NONE» ? 1 : 0, «(x & WRITE) === READ», «x && EXEC» ? 1 : 0];
        export const right = x => [limits.MIN || limits.MAX, space.s || space.m, Run.A || Run.B, Step.B + Step.B,
          LEVEL & EXEC ? 1 : 0, x & TRACE ? 1 : 0, x && limits.MAX ? 1 : 0];`,
    }));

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
        'plain.js': `export const wipe = gl => gl.clear(«gl.COLOR_BUFFER_BIT || gl.DEPTH_BUFFER_BIT»);`,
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

  it('reports members that share no bit, and a constant that is there twice', () =>
    void check({
      'main.ts': `${FLAGS} const LONE = 64; declare const next: () => number;
        use(«P.R & P.W», «n & P.R & P.X», «(P.R | P.W) & P.X», P.RW & P.W, P.RW & ~P.W, (P.R & P.W) === 0);
        use(P.R | P.W | «P.R», LONE | (n | «LONE»), n | n, next() | next(), P.RW | P.R, (n & P.R) | (p & P.R));`,
      'main.test.ts': `${FLAGS} use(P.R & P.W);`,
    }));

  it('reports || between the members that one value is compared with', () =>
    void check(
      `enum K { Zero, A, B } const T = { A: 'a', B: 'b' } as const; const Settings = { A: 0, B: 5 }, FALLBACK = 3;
      declare const k: K, t: string, n: number;
      if («k === K.A || K.B») if («t !== T.A && T.B») if (t === («T.A || T.B»)) if (k === K.A || k === K.B) n;
      switch (k) { case «K.A || K.B»: case n || K.B: }
      [k === K.A && K.B, k !== K.A && K.B, n === (Settings.A || Settings.B), n === 1 || FALLBACK];
      const Server = { PORT: 8080, DEFAULT_PORT: 80, HOST: 'h', DEBUG: 1 };
      [n === (Server.PORT || Server.DEFAULT_PORT), t === Server.HOST || Server.DEBUG];`,
      { allowTypeErrors: true },
    ));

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
      if (n | 0) if (p | P.None) if (p | n) if («n | Top.A») if ((p & P.R) | (p & P.W)) use(b && p | P.R, b ? p | P.R : 0);
      use((p | P.R) === p, (p | P.R) & n ? 1 : 0, (p | P.R) < 0);`));

  it('reports && with a mask where only its truth counts', () =>
    void check(
      `${FLAGS} declare const maybe: P | undefined, list: string[], marked: FlagDef<typeof P>;
      if («marked && P.R») use();
      if («p && P.R») while («P.W && p») use(!(«n && P.R»), («p && P.R») !== 0, «b && maybe && P.X» ? 1 : 0, «n && 0x10» && b);
      if (p && p & P.R) if (b && P.R) if (list && P.R) if (n && 1) use(p && P.R, (n && P.R) || 0, p & P.W && P.R);`,
      { allowTypeErrors: true },
    ));

  it('reports a boolean where a mask belongs', () =>
    void check({
      'main.js': `const BIT = 8, A = 1, B = 16;
        export const wrong = (x, mask, gl) => [«x & BIT === BIT», «x & 4 > 0», «x & mask !== 0», «x & mask === mask», «0 !== x & BIT»,
          «x & gl.SOME_BIT != 0», «x & (A | B) == A», «x === A | B», «x | 0 === x», «!x & BIT», «!!x & BIT», «x & !BIT», «x &= !BIT», «(x & BIT) === true», «2 ^ 8», «10 ^ 3»];
        export const right = (x, y, n) => [(x & BIT) === BIT, x & (y === BIT), x === 0 & y === 0 & n === 0, x & n === 0, !x & y > 0,
          x << 1 | y > n, x > y | 0, x === 4 | 0, !x & 1, !x & !y, x & ~BIT, !(x & BIT), x & !y, 0x2 ^ 8, 3 ^ 8, x ^ 2];
        /** @param {boolean} ready @param {number} bits @param {number} m */
        export const typed = (ready, bits, m) => [ready & BIT === bits, «bits & m === 2»];`,
    }));

  it('reports any constant under | as a condition, and a bit that & cannot reach', () =>
    void check(`const LONE = 64, FORCE = 1; enum Wide { A = 1 << 0, B = 2 ** 33 } declare const n: number;
      const FIN = 0x80, MAX = 0xffff; declare const os: { S_IXUSR: number };
      if («n && FIN») if (n && MAX) if (n && LONE) if («n && os.S_IXUSR») if («n | os.S_IXUSR») if («n | LONE») if («n | 0x1») if (n | FORCE) if («n & Wide.B») n;`));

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
      use((n & P.RW) === P.R, (n & P.W) === 2, (n & P.R) === 0, (n & P.R) === p, (n & p) === P.R, «(n & 4) === 1», (n & 4) === 4);
      use((n & U.Top) === 1 << 31, (n & U.Top) >>> 0 === U.Top, (n & S.Top) === S.Top, (n & (P.R | P.X)) !== P.X);`));
});

it('reports a shift that wraps around, on the initialiser', () =>
  void check(
    `const BASE = 30; declare const n: number;
    enum E { A = 1 << 31, B = «1 << 32», C = «1 << (BASE + 3)», D = «(1 << 33) | (1 << 34)», F = «A >>> 32» }
    const Wide = { A: 1, B: «1 << 40» } as const; type Wide = FlagDef<typeof Wide>;
    const LOW = 1n, HIGH = 1n << 32n, unlisted = «1 << 32», later = n << 31;
    /** @FlagDef({LOW, HIGH}) */ type Big = bigint;`,
    { allowTypeErrors: true },
  ));

describe('two enums', () => {
  it('reports their flags in one expression, once', () =>
    void check(`${FLAGS} declare const node: { flags: P; other?: Q }; declare function get(): P; const MASK = Q.A | Q.B;
      use(«p & Q.A», «P.R | Q.B | Q.C», «p ^ q», «get() & ~Q.A», «node.flags & (Q.A | Q.B)», «p & MASK», «p & node.other!»);
      «p |= Q.A»; «node.flags &= ~(Q.A | Q.B)»;
      if ((«p & Q.A») !== 0) if ((p & P.R) | («p & Q.A»)) use();`));

  it('accepts two enums that are packed into one word', () =>
    void check(`${FLAGS} enum Key { Shift = 1 << 8, Alt = 1 << 9 } declare let key: Key;
      use(Key.Shift | P.R, key | p, n & (Key.Alt | P.W), n & ~(Key.Alt | P.W), (key & Key.Alt) | (p & P.R));
      use(«key & P.R», «key & (Key.Alt | P.W)», «Key.Alt | P.R | Q.A», «key ^ p»);`));

  it('goes by the declared type of a constant', () =>
    void check(`${FLAGS} const either: P | Q = P.R, one: P = P.R; use(either & Q.A, either | Q.B, «one & Q.A»);`));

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

it('reports a lost sign, a wide shift anywhere, and members that are joined in place of two comparisons', () =>
  void check(
    {
      'main.ts': `${FLAGS} import fs from 'node:fs'; declare const node: Node, big: bigint;
        enum Day { Mon, Tue, Wed, Thu, Fri } enum Small { None, Read, Write, Both } declare const day: Day, small: Small;
        use(«(n & (1 << 31)) > 0», «(n & 0x80000000) > 0», (n & 0xc0000000) > 0, (n & 0x80000000) >>> 0 > 0, (big & 0x80000000n) > 0);
        use((«n << 32») | n, n << 31, big << 32n, «(n >> 8) && 0xff», n && 0xff, n >> 8 && 1);
        switch (day) { case «Day.Thu | Day.Fri»: case «Day.Mon || Day.Tue»: }
        use(day === («Day.Tue | Day.Wed»), small === (Small.Read | Small.Write), Day.Tue | Day.Wed);
        use(«node.nodeType === Node.TEXT_NODE || Node.COMMENT_NODE», «day === Day.Fri || Day.Mon»);
        use(«fs.constants.O_CREAT || fs.constants.O_WRONLY», fs.constants.O_DSYNC || fs.constants.O_SYNC, !(«n & fs.constants.O_RDONLY»));`,
      'states.ts': `declare const socket: WebSocket, own: { OPEN: 1; readyState: number } | undefined;
        export const states = [!«socket.OPEN», «socket.readyState === socket.CLOSED || socket.CLOSING» ? 1 : 0];
        export const fine = [!WebSocket.OPEN, !own?.OPEN, socket.readyState === (socket.OPEN || 1)];`,
      'old.js': `import fs from 'node:fs'; export const readable = fs.constants.R_OK || fs.R_OK;`,
      'wrap.test.ts': 'export const same = (n: number) => n << 32;',
    },
    { compilerOptions: { lib: ['es2023', 'dom'], types: ['node'] } },
  ));

it('reports a signed shift of the top bits, unless the sign does no harm', () => {
  const [first] =
    check(`${FLAGS} const TOP = 0xff << 24; declare const bytes: Uint8Array, view: DataView, list: number[];
    use(«(n & 0xff000000) >> 24», «(0xffff0000 & n) >> 16», «(n & TOP) >> 24», («(n & 0xff000000) >> 8») | (n & 0xff));
    const red = «(n & 0xff000000) >> 24», kept = (n & 0xff000000) >> 24; use(red / 255, kept & 0xff); list[0] = «(n & TOP) >> 24»;
    use((n & 0xff000000) >>> 24, ((n & 0xff000000) >> 24) & 0xff, (n & 0x7f000000) >> 24, (n & 0xffffffff) >> 16);
    use((n & ~0xff) >> 8, (n & 0xfffffff8) >> 3, (n & 0x80000000) >> 31 ? 1 : 0, (n & 0x80000000) >> 31 === 0);
    bytes[0] = (n & TOP) >> 24; view.setUint8(0, (n & TOP) >> 24); use(new Uint8Array([(n & TOP) >> 24]));
    const signedHigh = (word: number) => (word & 0xffff0000) >> 16; use((BigInt(n) & 0xff000000n) >> 24n);`);
  expect(first.suggestions[0].fix.text).toBe('>>>');
});

it('is silent on a switch in hexadecimal, and on a check that two flags share no bit', () =>
  void check(`${FLAGS} const TRACE = 0x1; declare function assert(test: unknown): void;
    if (n && TRACE) if (b && TRACE) use();
    assert(!(P.R & P.W)); if (P.R & P.W) throw new Error('overlap'); if («P.R & P.W») use();`));
