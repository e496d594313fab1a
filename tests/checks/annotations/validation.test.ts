import { describe, expect, it } from 'vitest';
import { checker, errors } from '../../support/value-rules.js';

const prelude = `
  const A = 1, B = 2, S = 's';
  let changing = 1;
  changing++;
  const random = Math.random(), plain = { a: 1 };
  function run() {}
`;
const check = checker(prelude);

/** One variable for each tag. A broken tag constrains nothing, so the value is never reported. */
const broken = (tags, type, value) => tags.map((tag, i) => `/** «${tag}» */ let v${i}: ${type} = ${value};`).join('\n');

describe('a broken tag', () => {
  it('does not parse', () => {
    const tags = [
      '@IntRange',
      '@IntRange()',
      '@IntRange(0 9)',
      '@IntRange(0,, 9)',
      '@IntRange(from=)',
      '@IntRange(0..9)',
      '@IntRange(0, 9px)',
      '@IntDef',
      '@IntDef()',
      '@IntDef({})',
      '@IntDef({A, B)',
      '@IntDef(A B)',
      '@IntDef(A.)',
    ];
    check(broken(tags, 'number', 100));
  });

  it('has a wrong argument', () => {
    const tags = [
      '@IntRange(0, 5, 9)',
      '@IntRange(form=0, to=9)',
      '@IntRange(to=5, to=9)',
      '@IntRange(0, from=1, to=9)',
      '@IntRange(0, 9, toInclusive=false)',
      '@IntRange(0, "9")',
      '@IntRange(0, S)',
      '@IntRange(0, {9})',
      '@IntRange(0, NaN)',
      '@FloatRange(0, 9, toInclusive=1)',
      '@FloatRange(toInclusive=false)',
      '@IntDef(flag=yes, value={A})',
      '@IntDef(flags=true, value={A})',
      '@IntDef(flag=true)',
      '@IntDef(A, "s")',
      '@Dimension(unit=miles)',
    ];
    check(broken(tags, 'number', 100));
  });

  it('names what is not a constant, or names it twice', () => {
    const tags = [
      '@IntDef(A, MISSING)',
      '@IntDef(A, a)',
      '@IntDef(A, changing)',
      '@IntDef(A, run)',
      '@IntDef(A, S)',
      '@IntDef(A, B, A)',
      '@IntDef(1, 2, 1)',
      '@IntDef(A, {@link MISSING})',
      '@IntRange(0, MISSING)',
      '@IntRange(0, changing)',
      '@IntRange(0, random)',
    ];
    check(broken(tags, 'number', 100));
  });

  it('allows no value', () => {
    check(
      broken(
        ['@IntRange(9, 0)', '@IntRange(B, A)', '@FloatRange(0.2, 0.1)', '@FloatRange(1, 1, toInclusive=false)'],
        'number',
        100,
      ),
    );
    check(
      broken(
        [
          '@Size(-1)',
          '@Size(min=-1)',
          '@Size(min=2, max=1)',
          '@Size(multiple=0)',
          '@Size(1.5)',
          '@Size()',
          '@Size(1, 2)',
          '@Size(from=1)',
        ],
        'string',
        "'abc'",
      ),
    );
  });

  it('is nearly the name of a tag', () => {
    const tags = [
      '@IntRnage',
      '@IntRang',
      '@InRange',
      '@IntDefs',
      '@FloatRanges',
      '@StringDeff',
      '@CallSupper',
      '@ChekResult',
    ];
    check(broken(tags, 'number', 100));
  });

  it('is reported once, however often it is used', () => {
    check({
      'lib.ts': `/** «@IntRange(9, 0)» */ export type Odd = number; export type Again = Odd;`,
      'main.ts': `import type { Odd } from './lib.js'; const a: Odd = 5, b: Odd[] = [5];`,
    });
  });

  it('leaves the other tags of its comment working', () => {
    check(`
      /**
       * @param a «@IntRange(9, 0)»
       * @param b @IntRange(0, 9)
       */
      function set(a: number, b: number) {}
      set(10, «10»);
    `);
  });
});

describe('a marker', () => {
  it('must allow a value', () => {
    check(`
      type Reversed = «IntRange<9, 0>»;
      function inline(a: «FloatRange<1, -1>», b: «Size<string, { min: 2; max: 1 }>», c: «Size<string, -1>») {}
      type Multiple = «Size<string, { multiple: 0 }>»;
      type Fine = IntRange<0, 0> | IntRange<number, -1> | Size<string, 0>;
      const unconstrained: Reversed = 100;
    `);
  });
});

describe('where a tag can apply', () => {
  it('refuses another type', () => {
    check(`
      interface Wrong {
        /** «@IntRange(0, 9)» */ a: boolean;
        /** «@IntRange(0, 9)» */ b: Date;
        /** «@FloatRange(0, 9)» */ c: string | null;
        /** «@IntDef(A, B)» */ d: Set<string>;
        /** «@StringDef(S)» */ e: number[];
        /** «@Size(1)» */ f: number;
        /** «@Size(1)» */ g: { x: 1 };
        /** «@IntRange(0, 9)» */ h(n: number): void;
        /** «@IntRange(0, 9)» */ i(): Promise<string>;
      }
      /** «@IntRange(0, 9)» */
      class Whole {}
      /** @param missing «@IntRange(0, 9)» */
      function renamed(n: number) {}
    `);
  });

  it('accepts every type that can hold such a value', () => {
    check(`
      enum Level { Low }
      interface Fine<T, N extends number> {
        /** @IntRange(0, 9) */ a: any;
        /** @IntRange(0, 9) */ b: unknown;
        /** @IntRange(0, 9) */ c: T;
        /** @IntRange(0, 9) */ d: N;
        /** @IntRange(0, 9) */ e: Level;
        /** @IntRange(0, 9) */ f: number | 'auto';
        /** @IntRange(0, 9) */ g: number & { brand: 1 };
        /** @IntRange(0, 9) */ h: Uint8Array;
        /** @IntRange(0, 9) */ i: Iterable<number>;
        /** @IntRange(0, 9) */ j: number[][];
        /** @IntRange(0, 9) */ k: Promise<readonly bigint[]>;
        /** @IntRange(0, 9) */ l: T[keyof T];
        /** @Size(1) */ m: ArrayLike<T>;
        /** @Size(1) */ n: ReadonlyMap<T, T>;
        /** @Size(1) */ o: \`id-\${number}\`;
        /** @Size(1) */ p(): Promise<string>;
        /** @StringDef(S) */ q: keyof T;
      }
      interface Wrong { /** «@IntRange(0, 9)» */ a: boolean }
    `);
  });

  it('checks the tags about calls', () => {
    check(`
      /** «@CheckResult» */
      function inferred() {}
      /** «@CheckResult» */
      async function later(): Promise<void> {}
      /** @CheckResult(suggest="#other") */
      function maybe(): number | void {}
      /** «@CheckResult(hint="#other")» */
      function hinted() { return 1; }
      /** «@CallSuper» */
      const arrow = () => {};
      declare class Ambient { /** @CallSuper */ start(): void; }
      class Base {
        /** @CallSuper */ get size() { return 1; }
        /** @CallSuper */ static create() {}
        /** @Keep @HotPath */ draw() {}
      }
    `);
  });

  it("leaves other people's tags alone", () => {
    const tags =
      'range(0,9) integer int float string sizes site side since default define defaults typedef enum inherit inheritDoc internal interface index callback class const flag flags hot keeps note nonce res returns resource features fixtures requires require Input() Inject() IsInt() InDesign min max minimal mainpage threadsafe px pure nullable notnull dimensions';
    check(
      tags
        .split(' ')
        .map((tag, i) => `/** @${tag} */ let v${i} = 1;`)
        .concat('/** «@IntRnage»(0, 9) */ let misspelt = 1;')
        .join('\n'),
    );
  });
});

describe('members with one value', () => {
  const unique = checker('', { rules: errors('unique-constants') });

  it('are reported on the annotation, by name and value', () => {
    const [{ message }] = unique(`
      const FIRST = 4, SECOND = 1 << 2, THIRD = 4, OTHER = 5;
      enum Auto { A, B, C = 1 }
      const Words = { a: 'x', b: 'x' } as const;
      /** «@IntDef(FIRST, SECOND)» */
      type Tagged = number;
      type Marked = «IntDef<[typeof FIRST, typeof OTHER, typeof THIRD]>»;
      type Alias = Marked;
      function inline(a: «IntDef<typeof Auto>», /** «@StringDef(Words)» */ b: string) {}
      /** «@IntDef(open=true, value={FIRST, THIRD})» */
      type Open = number;
    `);
    expect(message).toMatch(/FIRST.*SECOND.*4/);
  });

  it('are fine when linked, deprecated or of one name', () => {
    unique(`
      const BASE = 1, LEFT = BASE, START = BASE, BEGIN = START;
      /** @deprecated Use LEFT. */
      const WEST = 1;
      const Old = { LEFT: 1, RIGHT: 2, /** @deprecated */ EAST: 2 } as const, New = { LEFT: 1 } as const;
      enum Side { Left = 1, /** @deprecated */ West = 1, Start = Left }
      declare const X: number, Y: number;
      const Case = { a: 'a', A: 'A' } as const;
      type All = [
        IntDef<[typeof LEFT, typeof START, typeof BEGIN]>,
        IntDef<[typeof LEFT, typeof WEST]>,
        IntDef<typeof Old>,
        IntDef<[typeof Old.LEFT, typeof New.LEFT]>,
        IntDef<typeof Side>,
        IntDef<[typeof X, typeof Y]>,
        StringDef<typeof Case>,
      ];
      const FIRST = 1, SECOND = 1;
      /** «@IntDef(FIRST, SECOND)» */ type Twice = number;
    `);
  });
});
