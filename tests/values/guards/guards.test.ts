import { describe, it } from 'vitest';
import { checker } from '../../support/value-rules.js';

const check = checker(`
  type Byte = IntRange<0, 255>;
  type Found = IntRange<-1>;
  declare function digit(value: IntRange<0, 9>): void;
  declare function index(value: IntRange<0>): void;
  declare function positive(value: IntRange<1>): void;
  declare function find(): Found;
  declare const flag: boolean, limit: number;
`);

describe('comparisons with constants', () => {
  it('narrow a range in each direction', () => {
    check(`
      const TEN = 10;
      (n: Byte) => { if (n < 10) digit(n); else digit(«n»); };
      (n: Byte) => { if (n <= 10) digit(«n»); };
      (n: Byte) => { if (10 > n) digit(n); };
      (n: Byte) => { if (n >= TEN) digit(«n»); else digit(n); };
      (n: Byte) => { if (n <= TEN - 1) digit(n); };
      (n: Byte) => { if (n < 9.5) digit(n); };
      (n: Byte) => { if (!(n > 9)) digit(n); };
      (n: Byte) => { if (n === 3 || n === 4) digit(n); };
      (n: Byte) => { if (n === 30) digit(«n»); };
      (n: Found) => { if (n > -1) index(n); };
      (n: Found) => { if (n != -1) index(n); };
      (n: Found) => { if (n === -1) index(«n»); else index(n); };
      (n: Found) => { if (n !== -1 && n !== 0) positive(n); };
      (n: Found) => { if (n !== 0 && n !== -1) positive(n); };
    `);
  });

  it('combine under && and ||', () => {
    check(`
      (n: Found) => { if (n >= 0 && n <= 9) digit(n); };
      (n: Found) => { if (n >= 0) digit(«n»); };
      (n: Found) => { if (n < 0 || n > 9) return; digit(n); };
      (n: Found) => { if (n >= 0) { if (n < 10) digit(n); } };
      (n: Found) => { if (n < 0) return; else if (n < 10) digit(n); };
      (n: Byte) => { if (flag && n < 10) digit(n); };
      (n: Byte) => { if (flag || n > 9) return; digit(n); };
      (n: Byte) => n < 10 && digit(n);
      (n: Byte) => n > 9 || digit(n);
      (n: Byte) => digit(n < 10 ? n : 9);
      (n: Byte) => digit(n > 9 ? «n» : 9);
    `);
  });

  it('hold after each kind of exit', () => {
    check(`
      declare function fail(): never;
      (n: Byte) => { if (n > 9) throw new Error(); digit(n); };
      (n: Byte) => { if (n > 9) fail(); digit(n); };
      (n: Byte) => { if (n > 9) { if (flag) return; else throw new Error(); } digit(n); };
      (n: Byte) => { n < 10 || fail(); digit(n); };
      (n: Byte) => { try { if (n > 9) return; } finally { find(); } digit(n); };
      (n: Byte) => { { if (n > 9) return; } digit(n); };
      (n: Byte) => { out: { if (n > 9) break out; digit(n); } };
      (all: Byte[]) => { for (const n of all) { if (n > 9) continue; digit(n); } };
      (all: Byte[]) => { for (const n of all) { if (n > 9) break; digit(n); } };
      (n: Byte) => { digit(«n»); if (n > 9) return; };
    `);
  });

  it('hold after a correction, and in a loop', () => {
    check(`
      (n: Byte) => { if (n > 9) n = 9; digit(n); };
      (n: Byte) => { while (n > 9) n -= 10; digit(n); };
      (n: Byte) => { while (n < 10) digit(n++); };
      () => { let n = find(); if (n < 0) n = 0; index(n); };
      () => { let n = find(); while (n !== -1) { index(n); n = find(); } };
      () => { let n: Found; while ((n = find()) !== -1) index(n); };
      () => { let n; if ((n = find()) >= 0) index(n); };
      () => { for (let n = find(); n >= 0; n = find()) index(n); };
      () => { let n: Found; do n = find(); while (n < 0); index(n); };
      (n: IntRange<0>) => { n ||= 1; positive(n); };
      (n: Byte) => { digit(«n»); if (n > 9) n = 9; };
    `);
  });

  it('respect exclusive ends and fractions', () => {
    check(`
      declare function open(value: FloatRange<0, 1, { fromInclusive: false }>): void;
      (x: FloatRange<0, 1>) => { if (x > 0) open(x); };
      (x: FloatRange<0, 1>) => { if (x !== 0) open(x); };
      (x: FloatRange<0, 1>) => { if (x) open(x); };
      (x: FloatRange<0, 1>) => { if (x >= 0) open(«x»); };
      (x: FloatRange<0, 9>) => { if (Number.isInteger(x)) digit(x); };
      (x: FloatRange<0, 9>) => { if (x % 1 === 0) digit(x); };
    `);
  });

  it('give an unknown value no range', () => {
    check(`
      (n: number) => { if (n >= 0) digit(n); };
      (n: number) => { if (n < 100) digit(n); };
      (n: number) => { if (n < 0 || n > 1000) return; digit(n); };
      (n: Byte) => { if (n >= 0) digit(«n»); };
    `);
  });
});

describe('any other test', () => {
  it('makes the value unknown', () => {
    check(`
      declare function isDigit(n: number): boolean;
      declare const valid: Set<number>, names: string[];
      (n: Byte) => { if (n < limit) digit(n); };
      (n: Byte) => { if (n < names.length) digit(n); };
      (n: Byte) => { if (isDigit(n)) digit(n); };
      (n: Byte) => { if (!valid.has(n)) return; digit(n); };
      (n: Byte) => { if (names[n]) digit(n); };
      (n: Byte) => { if (n in names) digit(n); };
      (n: Byte) => { if (n + 1 <= 10) digit(n); };
      (n: Byte) => { if (/^\\d$/.test(\`\${n}\`)) digit(n); };
      (n: Found) => { if (~n) index(n); };
      (n: IntRange<0>) => { if (n) positive(n); };
      (n: Byte) => { switch (n) { case 1: case 2: digit(n); } };
      (n: Found) => { switch (n) { case -1: return; } index(n); };
      (n: Byte) => { switch (true) { case n < 10: digit(n); } };
      (n: Byte) => { if (flag) digit(«n»); };
    `);
  });

  it('may be kept in a variable', () => {
    check(`
      declare const names: string[];
      (n: Byte) => { const small = n < 10; if (small) digit(n); };
      (n: Found) => { const missing = n === -1, skip = missing || flag; if (!skip) index(n); };
      (n: Found) => { const name = names[n]; if (name === undefined) return; index(n); };
      (n: Byte) => { const isSmall = () => n < 10; if (isSmall()) digit(n); };
      (n: Byte) => { const copy = n; if (copy < 10) digit(n); };
      (n: Byte) => { const copy = n; if (n < 10) digit(copy); };
      (n: Byte) => { if (n > 9) return; const copy = n; digit(copy); };
      (n: Byte) => { const on = flag; if (on) digit(«n»); };
    `);
  });

  it('may be an assertion', () => {
    check(`
      declare function assert(condition: unknown): asserts condition;
      declare function assertDigit(n: number): asserts n is number;
      declare function invariant(condition: boolean): void;
      declare function checkRange(n: number, from: number, to: number): void;
      declare function validateDigit(n: number): void;
      declare function expect(n: number): { toBeLessThan(limit: number): void };
      (n: Byte) => { assert(n < 10); digit(n); };
      (n: Byte) => { assertDigit(n); digit(n); };
      (n: Byte) => { invariant(n < 10); digit(n); };
      (n: Byte) => { checkRange(n, 0, 9); digit(n); };
      (n: Byte) => { validateDigit(n); digit(n); };
      (n: Byte) => { expect(n).toBeLessThan(10); digit(n); };
      (n: Byte) => { assert(flag); digit(«n»); };
      (n: Byte) => { digit(«n»); digit(«n»); };
    `);
  });
});

describe('what a test covers', () => {
  it('covers properties, elements and repeated calls', () => {
    check(`
      interface Box { n: Byte; other: Byte; inner?: Box; get(): Byte; isSmall(): boolean }
      declare function isSmall(box: Box): boolean;
      (box: Box) => { if (box.n < 10) digit(box.n); };
      (box: Box) => { if (box.other < 10) digit(«box.n»); };
      (a: Box, b: Box) => { if (a.n < 10) digit(«b.n»); };
      (box: Box) => { if (box['n'] < 10) digit(box.n); };
      (box: Box) => { if (box.inner && box.inner?.n < 10) digit(box.inner!.n); };
      (box: Box) => { if (box.get() < 10) digit(box.get()); };
      (box: Box) => { const { n } = box; if (n < 10) digit(box.n); };
      (box: Box) => { if (box.n > 9) return; const { n } = box; digit(n); };
      (box: Box) => { if (box.isSmall()) digit(box.n); };
      (box: Box) => { if (isSmall(box)) digit(box.n); };
      (all: Byte[], i: number) => { if (all[i] < 10) digit(all[i]); };
      class Cursor { #at: Found = -1; use() { if (this.#at >= 0) index(this.#at); } }
      class List { at: Found = -1; get active() { return this.at >= 0; } use() { if (this.active) index(this.at); } }
    `);
  });

  it('covers closures and the elements of a tested array', () => {
    check(`
      (n: Byte) => { if (n < 10) [1].forEach(() => digit(n)); };
      (n: Byte) => { if (n > 9) return; return () => digit(n); };
      (n: Byte) => { const use = () => digit(n); if (n < 10) use(); };
      (n: Byte) => { if (n < 10) use(); function use() { digit(n); } };
      (all: Byte[]) => all.filter(n => n < 10).forEach(n => digit(n));
      (all: Byte[]) => { for (const n of all.filter(n => n < 10)) digit(n); };
      (all: Byte[]) => { const small = all.filter(n => n < 10); digit(small[0]); };
      (all: Byte[]) => digit(all.find(n => n < 10) ?? 0);
      (all: Byte[]) => { if (all.every(n => n < 10)) for (const n of all) digit(n); };
      (all: { n: Byte }[]) => all.filter(box => box.n < 10).map(box => digit(box.n));
      (all: Byte[]) => all.forEach(n => digit(«n»));
    `);
  });

  it('does not cover another variable of the same name, or a later value', () => {
    check(`
      (n: Byte) => { if (n < 10) return (n: Byte) => digit(«n»); };
      () => { let n = find(); if (n < 0) return; n = find(); index(«n»); };
    `);
  });
});

describe('what is no test on the value', () => {
  it('leaves the report in place', () => {
    check(`
      declare function log(...parts: unknown[]): void;
      (n: Byte) => { log(n); digit(«n»); };
      (n: Byte) => { const label = \`\${n}\`; digit(«n»); return label; };
      (n: Byte, m: Byte) => { if (m < 10) digit(«n»); };
      (n: Byte) => { if (n > 9 && n < 20) return; digit(«n»); };
      (n?: Byte) => { if (n !== undefined) digit(«n»); };
      (n: Byte | null) => { if (n == null) return; digit(«n»); };
      (box?: { n: Byte }) => { if (box) digit(«box.n»); };
      (box: { n: Byte; on: boolean }) => { if (box.on) digit(«box.n»); };
      (all: Byte[]) => { if (all.length > 0) digit(«all[0]»); };
      class Meter { n: Byte = 0; on = true; show() { if (this.on) digit(«this.n»); } }
      class Gauge { n: Byte = 0; check() { return this.n < 10; } show() { digit(«this.n»); } }
    `);
  });

  it('reads a test against the ends of a range exactly', () => {
    check(`
      (n: IntRange<0, 10>) => { if (n !== 10) digit(n); };
      (n: IntRange<0, 11>) => { if (n !== 11) digit(«n»); };
      (n: IntRange<0, 10>) => { if (n !== 5) digit(«n»); };
      (n: Found) => { if (n > 0) index(n - 1); };
      (n: Found) => { if (n <= 0) return; positive(n); };
      (n: Found) => { if (n < 0) return; positive(«n»); };
      (n: Byte) => { if (n >= 10) digit(n - 10); };
      (n: Byte) => { if (n > 300) digit(n); };
      (x: FloatRange<0, 99>) => { if (x < 10) digit(Math.floor(x)); };
      (x: FloatRange<0, 99>) => { if (x <= 10) digit(«Math.floor(x)»); };
      (n: IntRange<-99, 99>) => { if (Math.abs(n) < 10) digit(Math.abs(n)); };
    `);
  });
});
