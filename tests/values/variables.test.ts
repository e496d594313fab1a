import { describe, it } from 'vitest';
import { checker } from '../support/value-rules.js';

const check = checker(`
  declare function digit(value: IntRange<0, 9>): void;
  declare function read(): number;
  declare function later(callback: () => void): void;
  declare const flag: boolean, list: number[];
`);

describe('a variable that is never reassigned', () => {
  it('has the value of its initialiser', () => {
    check(`
      function chain() { const a = 10; let b = a; const c: number = b; digit(«c»); }
      function captured() { let a = 10; later(() => digit(«a»)); }
      function branches() { const a = flag ? 10 : 11; digit(«a»); }
      function oneBranch() { const a = flag ? read() : -1; digit(«a»); }
      function shadowed() { const a = 10; { const a = 1; digit(a); } list.forEach(a => digit(a)); }
    `);
  });

  it('may be its default', () => {
    check(`
      function parameter(a = -1) { digit(«a»); }
      function property({ a = -1 }: { a?: number }) { digit(«a»); }
      function element() { const [a = -1] = list; digit(«a»); }
      function iterated() { for (const a of list) digit(a); }
      function fixed() { const a = -1; digit(«a»); }
    `);
  });

  it('is not blamed for a branch that the same condition rules out', () => {
    check(`
      function same() { const a = flag ? 5 : -1; if (flag) digit(a); }
      function exit(item?: { at: number }) { const a = item ? item.at : -1; if (!item) return; digit(a); }
      function chained(item?: { at: number }) { const a = item?.at ?? -1; if (item) digit(a); }
      function scaled() { const max = flag ? 100 : 9, step = flag ? 100 : 1; digit(max / step); }
      function always() { const a = flag ? 10 : -1; digit(«a»); }
    `);
  });

  it('does not constrain a place by inference', () => {
    check(`
      function sum(first: IntRange<0, 9>, all: IntRange<0, 9>[]) {
        let total = first;
        total = 1000;
        const box = { first }, copy = [first], mapped = all.map(n => n);
        box.first = 1000;
        copy.push(1000);
        copy[0] = 1000;
        mapped.push(1000);
        let [head] = all;
        head = 1000;
        for (let each of all) each = 1000;
        const withDefault = (n = first) => n;
        withDefault(1000);
      }
      function declared(first: IntRange<0, 9>) { first = «1000»; }
    `);
  });
});

describe('a reassigned variable', () => {
  it('is known where one assignment certainly reaches the use', () => {
    check(`
      function last() { let a = 1; a = 10; digit(«a»); }
      function first() { let a = 10; digit(«a»); a = 1; digit(a); }
      function late() { let a; a = 10; digit(«a»); }
      function inBranch() { let a = 1; if (flag) { a = 10; digit(«a»); } }
      function aboveBranch() { let a = 1; a = 10; if (flag) digit(«a»); }
      function inLoop() { let a = 1; for (const _ of list) { a = 10; digit(«a»); a = 1; } }
      function parameter(a: number) { a = 10; digit(«a»); }
      function copied() { let a = 1; const b = a; a = 10; digit(b); }
      function copiedWrong() { let a = 10; const b = a; a = 1; digit(«b»); }
    `);
  });

  it('is unknown after a branch', () => {
    check(`
      function sentinel() { let a = -1; if (flag) a = 1; digit(a); }
      function both() { let a = -1; if (flag) a = 1; else a = 2; digit(a); }
      function logical() { let a = -1; flag && (a = 1); digit(a); }
      function ternary() { let a = 1; flag ? (a = 10) : digit(a); }
      function otherArm() { let a = 1; if (flag) a = 10; else digit(a); }
      function exits() { let a = 1; if (flag) { a = 10; return; } digit(a); }
      function switched() { let a = -1; switch (read()) { case 1: a = 1; break; default: a = 2; } digit(a); }
      function otherCase() { let a = 1; switch (read()) { case 1: a = 10; break; case 2: digit(a); } }
      function fallsThrough() { let a = 1; switch (read()) { case 1: a = 10; case 2: digit(a); } }
      function labelled() { let a = 1; out: { if (flag) break out; a = 10; } digit(a); }
      function optional(f?: (n: number) => void) { let a = 1; f?.((a = 10)); digit(a); }
      function caught() { let a = -1; try { a = read(); } catch { a = 0; } digit(a); }
      function inCatch() { let a = 1; try { read(); a = 10; } catch { digit(a); } }
      function inFinally() { let a = -1; try { a = 1; } finally { digit(a); } }
      function straight() { let a = 1; a = -1; digit(«a»); }
    `);
  });

  it('is unknown in and after a loop that writes it', () => {
    check(`
      function search() { let a = -1; for (const n of list) if (n > 3) a = n; digit(a); }
      function nextRound() { let a = -1; for (const n of list) { if (n) digit(a); a = 1; } }
      function inTest() { let a = -1; while ((a = read())) digit(a); }
      function inUpdate() { for (let a = -1; flag; a = 1) if (read()) digit(a); }
      function doWhile() { let a = -1; do { if (read()) digit(a); a = 1; } while (flag); }
      function head() { let a = -1; for (a of list) digit(a); }
      function straight() { let a = 1; a = -1; digit(«a»); }
    `);
  });

  it('sees every kind of write', () => {
    check(`
      function increment() { let a = -1; a++; digit(a); }
      function prefix() { let a = -1; digit(++a); }
      function compound() { let a = 10; a -= 5; digit(a); }
      function logical() { let a = 10; a &&= 5; digit(a); }
      function array() { let a = -1; [a] = list; digit(a); }
      function object() { let a = -1; ({ a } = { a: 1 }); digit(a); }
      function renamed() { let a = -1; ({ b: [a = 1] } = { b: list }); digit(a); }
      function cast() { let a = -1; (a as number) = 1; digit(a); }
      function asserted() { let a = -1; a!++; digit(a); }
      function swapped() { let a = -1, b = 1; [a, b] = [b, a]; digit(a); }
      function redeclared() { var a = -1; var a = 1; digit(a); }
      function inArguments() { let a = -1; Math.max((a = 1), (digit(a), 0)); }
      function evaluated() { let a = 1; [digit(a), (a = 10)]; }
      function straight() { let a = 1; a = -1; digit(«a»); }
    `);
  });

  it('is unknown where a closure writes or reads it', () => {
    check(`
      function callback() { let a = -1; list.forEach(n => { a = n; }); digit(a); }
      function hoisted() { let a = -1; init(); digit(a); function init() { a = 1; } }
      function earlier() { let a = 0; const init = () => { a = 1; }; a = -1; init(); digit(a); }
      function deferred() { let a = -1; later(() => digit(a)); a = 1; }
      function field() { let a = -1; class Late { n = digit(a); } a = 1; return new Late(); }
      let shared = -1;
      function set() { shared = 1; }
      function use() { digit(shared); }
      async function awaited() { shared = -1; await read(); digit(shared); }
      function straight() { let a = 1; a = -1; digit(«a»); }
    `);
  });

  it('is unknown where another script can write it', () => {
    check(
      {
        'a.ts': `let level = -1; const LEAST = -1; function draw() { digit(level); digit(«LEAST»); }`,
        'b.ts': `declare function digit(/** @IntRange(0, 9) */ value: number): void; function init() { level = 1; }`,
      },
      { compilerOptions: { moduleDetection: 'legacy' } },
    );
  });
});

describe('a constrained variable', () => {
  it('is reported where the value enters, not again where it is used', () => {
    check(`
      function constant() { const a: IntRange<0, 9> = «10»; digit(a); }
      function assigned(a: IntRange<0, 9>) { a = «10»; digit(a); }
    `);
  });

  it('is known by its value, where that is narrower than its type', () => {
    check(`
      type Byte = IntRange<0, 255>;
      function constant() { const a: Byte = 5; digit(a); }
      function assigned(a: Byte) { a = 5; digit(a); }
      function clamped(a: Byte) { a = Math.min(a, 9); digit(a); }
      function reduced(a: Byte) { a %= 10; digit(a); }
      function masked(a: Byte) { a &= 7; digit(a); }
      function copied(a: Byte) { const b = a; digit(«b»); }
      function field(box: { a: Byte }) { box.a = 5; digit(box.a); }
      function clampedField(box: { a: Byte }) { box.a = Math.min(box.a, 9); digit(box.a); }
      class Limits { static readonly SMALL: Byte = 5; }
      digit(Limits.SMALL);
    `);
  });
});
