import { expect, it } from 'vitest';
import { expectReports } from '../support/marked.js';
import rule from '../../src/rules/unique-constants.js';
import { createRuleTester, rangeAfter } from '../support/rule-tester.js';

const PRELUDE = `import type { IntDef } from 'eslint-plugin-enum-discipline/types';
const A = 1, B = 1, C = A;
`;

const at = rangeAfter(PRELUDE);

createRuleTester().run('unique-constants', rule, {
  valid: [`${PRELUDE}type T = IntDef<[typeof A, typeof C]>;`],
  invalid: [
    {
      code: `${PRELUDE}type T = IntDef<[typeof A, typeof B]>;`,
      errors: [{ messageId: 'duplicate', data: { clashes: 'A and B share the value 1' }, ...at(10, 38) }],
    },
    {
      code: `${PRELUDE}/** One of @IntDef(A, B). */ type T = number;`,
      errors: [{ messageId: 'duplicate', data: { clashes: 'A and B share the value 1' }, ...at(12, 25) }],
    },
  ],
});

const rules = { 'unique-constants': 'error' };

it('reports a bit that is written twice, and a count that runs into another member', () => {
  const [first] = expectReports(
    {
      'main.ts': `enum Bits { A = 1 << 0, B = 1 << 1, «C = 1 << 1», D = B, E = 2, /** @deprecated */ F = 1 << 0 }
        const enum Merged { A = 1 << 2 } const enum Merged { «B = (1 << 2)» }
        enum Alias { A, B, First = A, «C» } enum Back { A = 5, B = 4, «C» } enum Grown { A = 1, B, C, D = 3 }
        enum Marked { A, B, C, Last = 2, Default = 1, Same = B } enum Plain { A = 1, B = 1, C = 'c', D = 'c' }
        enum Old { /** @deprecated */ A = 1, B = 0, C } enum Power { A = 2 ** 0, B = 2 ** 1, «C = 2 << 0» } enum Zero { None, Unknown = 0 }`,
      'plain.js': `export const Dirty = { SIZE: 1 << 0, TEXT: 1 << 1, «COLOR: 1 << 1» }, limits = { IN: 1 << 20, OUT: 1 << 20 };
        export const A = 1 << 0, B = 1 << 1, «C = 1 << 1», X = 1 << 0, Y = 1 << 1, HALF = 1 << 9, IN = 1 << 10, OUT = 1 << 10;`,
    },
    { rules },
  );
  expect(first.message).toBe('Expected a bit of its own for C, but B has the same one.');
});

it('leaves the members of a typedef to its annotation', () =>
  void expectReports(`enum E { A = 1 << 0, B = 1 << 0 } export type T = «FlagDef<typeof E>»;`, { rules }));

it('takes a written number, a mask and a limit for an alias, and shifted sizes for no flags', () =>
  void expectReports(
    `enum Level { Debug, Info, Warn, Warning = 2 } enum Cell { Bold = 1 << 0, Wide = 1 << 1, WideMask = 1 << 1, «Tall = 1 << 1» }
    enum Kind { MaxKind = 2, A = 0, B, C } const Field = { LOW_MASK: 1 << 0, LOW: 1 << 0, HIGH: 1 << 1, DEFAULT: 1 << 1 };
    enum Buffer { Line = 1 << 10, In = 1 << 16, Out = 1 << 16 } enum High { A = 1 << 16, «B = 1 << 16» } High.A | High.B;
    const Base = { A: 1 << 0, B: 1 << 1, «C: 1 << 1» } as const, More = { ...Base, «D: 1 << 0» } as const;`,
    { rules },
  ));

it('reports one constant twice in a list that is only searched', () => {
  const [first] = expectReports(
    {
      'pens.ts': `export enum Pen { Down, Move, Up } export const DOWN = Pen.Down; declare const pen: Pen, other: Pen;
        export const ACTIVE = Object.freeze([Pen.Down, Pen.Move, «Pen.Down»]), STROKE = [Pen.Down, Pen.Up, Pen.Down];
        [[Pen.Up, «Pen.Up»].indexOf(pen) >= 0, [Pen.Up, «Pen['Up']»].some(each => each === pen), new Set([DOWN, «DOWN»]).has(pen)];
        export class Tool { private static readonly OWN = [Pen.Up, «Pen.Up»]; has = Tool.OWN.includes(pen); }
        [[Pen.Up, Pen.Up, Pen.Move].indexOf(pen), [Pen.Down, DOWN].includes(pen), [1, 1].includes(pen), [other, other].includes(pen)];
        export const UNUSED = [Pen.Up, Pen.Up];`,
      'main.ts': `import { ACTIVE, STROKE } from './pens'; [ACTIVE.includes(0), STROKE.includes(0), STROKE[2]];`,
      'pens.test.ts': `import { Pen } from './pens'; new Set([Pen.Up, Pen.Up]);`,
    },
    { rules },
  );
  expect(first.message).toBe('Expected each constant once in a list that is only searched, but got Pen.Down twice.');
});

it('reports one constant at both ends of a range', () =>
  void expectReports(
    `const MIN = 0, MAX = 9, TODAY = new Date(); declare const n: number, m: number, ok: boolean, text: string, day: Date;
    [n < MAX || n > «MAX», MIN <= n && n <= «MIN», ok && text.length >= MIN && text.length < «MIN», !(n > MAX && «MAX» > n)];
    [n < MIN || n > MAX, n < -MAX || n > MAX, n < MAX || m > MAX, (ok && n < MAX) || n > MAX, n < m || n > m];
    [day >= TODAY && day <= TODAY, n < 0 || n > 0];`,
    { rules },
  ));
