import { describe, it } from 'vitest';
import { expectReports } from '../support/marked.js';
import { checker, errors } from '../support/value-rules.js';

const prelude = `
  const OFF = 0, LOW = 1, HIGH = 2, RED = 1, BLUE = 2, SLOW = LOW, TIMEOUT = 30;
  type Speed = IntDef<[typeof OFF, typeof LOW, typeof HIGH]>;
  /** @IntDef({RED, BLUE}) */
  type Colour = number;
  const GET = 'get', PUT = 'put';
  type Verb = StringDef<[typeof GET, typeof PUT]>;
  declare const flag: boolean, unknown: number;
`;

describe('comparisons', () => {
  const check = checker(prelude);

  it('checks the four equality operators, either way round', () => {
    check(`
      (s: Speed) => [s === «7», s !== «7», s == «RED», s != «TIMEOUT», «7» === s, «1» !== s];
      (s: Speed) => [s === LOW, SLOW === s, s === unknown, s === undefined, s == null, s === (flag ? LOW : «7»)];
      (s: Speed) => [s < 7, s >= RED, 7 > s, s + 1 === 7, s % 2 === 0, typeof s === 'number'];
      (v: Verb) => [v === GET, v === «'post'», v !== «''», v.length === 3, v[0] === 'g', v < 'm', \`\${v}s\` === 'gets'];
      (n: IntRange<0, 9>, pin: Size<string, 4>) => [n === 10, n !== -1, pin === ''];
    `);
  });

  it('finds the constrained side in any form', () => {
    check(`
      (box?: { s: Speed; get(): Colour }) => [box?.s === «7», box!.get() === «LOW»];
      (all: Speed[]) => [all[0] === «7», all.some(s => s === «7»), all.length === 7, all.indexOf(LOW) === -1];
      (s: Speed) => { const copy = s; return copy === «7»; };
      async (get: () => Promise<Speed>) => (await get()) === «7»;
      (s: Speed) => [(s as number) === 7, (s as unknown) === 7, s === (7 as Speed)];
      (s: Speed | -1) => [s === -1, s === «-2»];
      (s: Speed | 'auto') => s === 'auto';
      (s?: Speed) => (s ?? -1) === -1;
      (s: Speed) => (flag ? s : unknown) === 7;
      (s: Speed) => { let n = s; n += 5; return n === 7; };
      LOW === unknown; unknown === 7;
    `);
  });

  it('allows two typedefs that share a member', () => {
    check(`
      type Moving = IntDef<[typeof LOW, typeof HIGH, typeof TIMEOUT]>;
      (a: Speed, b: Speed, c: Moving) => [a === b, a === c, c !== a];
      (a: Speed, b: Colour) => a === «b»;
      (a: Speed, b: IntRange<0, 99>, c: 0 | 7) => [a === b, a === c];
    `);
  });

  it('checks case labels', () => {
    check(`
      (s: Speed) => { switch (s) { case SLOW: case «2»: case «TIMEOUT»: case unknown: default: } };
      (v: Verb | undefined) => { switch (v) { case undefined: case GET: case «'PUT'»: } };
      (s: Speed) => { switch (true) { case s === «7»: } };
      (s: Speed) => { switch (s + 1) { case 7: } switch (unknown) { case LOW: case 7: } };
    `);
  });
});

describe('switches', () => {
  const check = checker(prelude, { rules: errors('exhaustive-switch') });

  it('needs each member, or one of equal value', () => {
    check(`
      (s: Speed) => { switch («s») { case OFF: case LOW: } };
      (s: Speed) => { switch («s») {} };
      (s: Speed) => { switch (s) { case OFF: case SLOW: case HIGH: } };
      (s: Speed) => { switch (s) { case 0: case RED: case 1 + 1: } };
      (s: Speed) => { switch (s) { default: case OFF: } };
      (s: Speed) => { switch (s) { case OFF: case unknown: } };
      (s?: Speed) => { switch (s) { case OFF: case LOW: case HIGH: } };
      (c: Colour, v: Verb) => { switch («c») { case RED: switch («v») { case GET: } } };
      (box: { s: Speed; get(): Colour }) => { switch («box.s») { case OFF: } switch («box.get()») { case RED: } };
      (turn: IntDef<[0, 90]>) => { switch («turn») { case 0: } };
    `);
  });

  it('leaves out what an earlier test excluded', () => {
    check(`
      declare function isMoving(s: Speed): boolean;
      (s: Speed) => { if (s === OFF) return; switch (s) { case LOW: case HIGH: } };
      (s: Speed) => { if (s === OFF) return; switch («s») { case LOW: } };
      (s: Speed) => { if (s === OFF) isMoving(LOW); switch («s») { case LOW: case HIGH: } };
      (s: Speed) => { if (s !== OFF) switch (s) { case LOW: case HIGH: } };
      (s: Speed) => { if (s === LOW || s === HIGH) switch (s) { case LOW: case HIGH: } };
      (s: Speed) => { if (!s) return; switch (s) { case LOW: case HIGH: } };
      (s: Speed) => { if (s > OFF) switch (s) { case LOW: case HIGH: } };
      (s: Speed) => { if (isMoving(s)) switch (s) { case LOW: case HIGH: } };
      (s: Speed) => { if (flag) switch («s») { case LOW: case HIGH: } };
      (s: Speed) => { if (s === OFF) s = LOW; switch (s) { case LOW: case HIGH: } };
      (s: Speed) => { switch (s) { case OFF: break; default: switch (s) { case LOW: case HIGH: } } };
      (s: Speed) => { switch (s) { case LOW: case HIGH: switch (s) { case LOW: case HIGH: } break; case OFF: } };
      (box: { s: Speed }) => { if (box.s === OFF) throw new Error(); switch (box.s) { case LOW: case HIGH: } };
      (s: Speed) => { switch (s || LOW) { case LOW: case HIGH: } };
    `);
  });

  it('leaves alone what is not a closed typedef', () => {
    check(`
      enum Native { A, B }
      (n: Native, u: 1 | 2) => { switch (n) { case Native.A: } switch (u) { case 1: } };
      (s: IntDef<[typeof OFF, typeof LOW], { open: true }>) => { switch (s) { case OFF: } };
      (s: FlagDef<[typeof LOW, typeof HIGH]>) => { switch (s) { case LOW: } };
      (s: Speed | IntRange<10, 99>) => { switch (s) { case LOW: } };
      (/** @IntDef({OFF, LOW}) @IntRange(from=10) */ s: number) => { switch (s) { case LOW: } };
      (n: IntRange<0, 1>) => { switch (n) { case 0: } };
      (s: Speed) => { switch (s as number) { case LOW: } };
      (s: Speed) => { switch (s + 1) { case LOW: } };
      (s: Speed) => { switch («s») { case LOW: } };
    `);
  });

  it('counts members by name where their values are lost', () => {
    check({
      'lib.d.ts': `
        export declare const A: number, B: number;
        /** @IntDef({A, B}) */
        export type Side = number;`,
      'main.ts': `
        import { A, B, type Side } from './lib.js';
        (side: Side) => { switch (side) { case A: case B: } };
        (side: Side) => { switch («side») { case A: } };
        (side: Side) => { switch (side) { case A: case 2: } };`,
    });
  });
});

describe('comparisons with looser typedefs', () => {
  const check = checker(prelude);

  it('allows what the typedef could hold', () => {
    check(`
      (s: IntDef<[typeof OFF, typeof LOW], { open: true }>) => [s === 7, s === TIMEOUT, s === «BLUE»];
      (s: Speed | IntRange<10, 99>) => [s === 50, s === TIMEOUT, s === LOW, s === «7»];
      (s: FlagDef<[typeof LOW, typeof HIGH]>) => [s === 0, s !== -1, s === (LOW | HIGH), s === «8», (s & LOW) === «RED»];
      (s: Speed, turn: IntDef<[0, 90]>) => [turn === 90, turn === «45», s === turn];
      (s: Speed) => s === «0»;
      (v: Verb) => [v === «'get'», v.startsWith('p'), v + '' === 'post'];
    `);
  });
});

it("reports a mask of another family on the platform's flags", () => {
  const code = `declare const a: Node; const position = a.compareDocumentPosition(a);
    export const tests = [a.compareDocumentPosition(a) & «Node.TEXT_NODE», «Node.ELEMENT_NODE» & position, position & 0x7f,
      position & (Node.DOCUMENT_POSITION_FOLLOWING | a.DOCUMENT_POSITION_CONTAINS), position & ~Node.DOCUMENT_POSITION_PRECEDING];`;
  expectReports(code, { rules: { 'int-def': 'error' }, compilerOptions: { lib: ['es2023', 'dom'] } });
});
