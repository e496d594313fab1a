import { describe, it } from 'vitest';
import { checker } from '../support/value-rules.js';

const check = checker(`
  declare function digit(value: IntRange<0, 9>): void;
  declare function pair(text: Size<string, 2>): void;
  declare const flag: boolean, unknown: number, maybe: number | undefined;
`);

describe('literals', () => {
  it('reads every spelling of a number', () => {
    check(`
      digit(0x9); digit(0b1001); digit(0o7); digit(9.0); digit(9.); digit(0.9e1); digit(+9); digit(-0);
      digit(«0xa»); digit(«0b1010»); digit(«0o12»); digit(«1_0»); digit(«1e1»); digit(«.5»); digit(«+10»);
      digit(«-1»); digit(- -1); digit(«~0»); digit(~-1);
    `);
  });

  it('knows the global constants, unless they are shadowed', () => {
    check(`
      digit(«NaN»); digit(«Infinity»); digit(«-Infinity»);
      digit(«Number.NaN»);
      digit(«Number.POSITIVE_INFINITY»);
      digit(«Number.MAX_SAFE_INTEGER»);
      digit(«Number.EPSILON»);
      digit(«Math.PI»);
      function shadowed(NaN: number, Infinity: number, Math: { PI: number }) {
        digit(NaN); digit(Infinity); digit(Math.PI);
      }
    `);
  });
});

describe('arithmetic on constants', () => {
  it('follows each operator', () => {
    check(`
      const TEN = 10, TWO = 2;
      digit(TEN - 1); digit(TEN / TWO); digit(TEN % 7); digit(TWO ** 3); digit(TEN >> 1); digit(TEN & 3);
      digit(TEN ^ TWO); digit(-1 >>> 29); digit((TEN / 3) | 0); digit(~~(TEN / 3)); digit(1 << 32);
      digit(«TEN + 1»); digit(«TWO - TEN»); digit(«TEN * TWO»); digit(«TEN / 4»); digit(«TWO ** 4»);
      digit(«TWO << 3»); digit(«TEN | 1»); digit(«-1 >>> 0»); digit(«1 / 0»); digit(«0 / 0»); digit(«-TEN % 3»);
    `);
  });

  it('joins strings and fills templates', () => {
    check(`
      const A = 'a', ONE = 1;
      pair(A + 'b'); pair(A + ONE); pair(\`\${A}\${ONE}\`); pair(ONE + 1 + A);
      pair(«A + 'bc'»); pair(«\`\${A}\`»); pair(«A + ONE + 1»);
      pair(A + unknown); pair(\`\${unknown}\`); pair(String.raw\`\\n\`);
    `);
  });

  it('is silent where an operand is unknown', () => {
    check(`
      digit(unknown + 100); digit(100 - unknown); digit(unknown * 0.5); digit(100 / unknown); digit(-unknown);
      digit(unknown | 0); digit(unknown >>> 0); digit(unknown >> 28); digit(1 << unknown); digit(2 ** unknown);
      digit(+'3'); digit(+flag); digit(Number('3')); digit(parseInt('30', 2)); digit('abc'.indexOf('b'));
      digit(«1 + 100»);
    `);
  });
});

describe('named constants', () => {
  it('reads enum members, static fields and namespaces', () => {
    check(`
      enum Step { Eight = 8, Nine, Ten, Twenty = Ten * 2, Length = 'abc'.length }
      const enum Inline { Big = 1 << 4 }
      class Limits { static readonly MAX = 10; static current = 10; }
      namespace Outer.Inner { export const MAX = 10; export let current = 10; }
      Outer.Inner.current = 1;
      digit(Step.Nine); digit(«Step.Ten»); digit(«Step['Twenty']»); digit(Step.Length); digit(«Inline.Big»);
      digit(«Limits.MAX»); digit(Limits.current); digit(«Outer.Inner.MAX»); digit(Outer.Inner.current);
    `);
  });

  it('reads const objects, but not objects that can change', () => {
    check(`
      const fixed = { big: 10, nested: { big: 5 * 2 }, list: [1, 10] } as const;
      const frozen = Object.freeze({ big: 10, nested: { big: 10 } });
      const plain = { big: 10 };
      plain.big = 1;
      frozen.nested.big = 1;
      digit(«fixed.big»); digit(«fixed.nested.big»); digit(fixed.list[0]); digit(«fixed.list[1]»);
      digit(«frozen.big»); digit(frozen.nested.big); digit(plain.big);
      const { big } = fixed;
      digit(«big»);
    `);
  });

  it('takes the last of two properties', () => {
    check(`
      declare const overrides: { size?: number };
      const defaults = { size: 10 } as const;
      const merged = { size: 10, ...overrides } as const;
      const smaller = { ...defaults, size: 1 } as const;
      digit(merged.size); digit(smaller.size);
      digit(«defaults.size»);
    `);
  });

  it('does not trust a readonly field that a constructor or a subclass sets', () => {
    check(`
      class Grid {
        readonly columns: number = -1;
        readonly rows: number = -1;
        static readonly DEPTH: number = -1;
        constructor(columns: number) { this.columns = columns; }
        draw() { digit(this.columns); digit(this.rows); }
        static draw() { digit(this.DEPTH); }
      }
      class Square extends Grid { override readonly rows = 3; static override readonly DEPTH = 3; }
      class Fixed { static readonly DEPTH = -1; draw() { digit(«Fixed.DEPTH»); } }
    `);
  });

  it('does not take one object for every value of its type', () => {
    check(`
      const EMPTY = Object.freeze({ index: 0 - 1 });
      const DEFAULTS = { index: -1 };
      const COMPUTED = { index: 0 - 1 } as const;
      function draw(a: typeof EMPTY, b: Readonly<typeof DEFAULTS>, c: typeof COMPUTED) {
        digit(a.index);
        digit(b.index);
        digit(c.index);
      }
      digit(«EMPTY.index»);
    `);
  });

  it('survives constants that refer to each other', () => {
    check(`const A: number = B + 1, B: number = A + 1, C: number = C; digit(A); digit(C); digit(«10»);`, {
      allowTypeErrors: true,
    });
  });

  it('follows imports, but not an exported let that changes', () => {
    check({
      'limits.ts': `
        export const MAX = 5 * 2;
        export let current = -1;
        export function start() { current = 0; }
        export default 10;`,
      'main.ts': `
        import ten, { MAX, MAX as LIMIT, current } from './limits.js';
        import * as limits from './limits.js';
        declare function digit(value: IntRange<0, 9>): void;
        digit(«MAX»); digit(LIMIT - 1); digit(«limits.MAX + 1»); digit(«ten»); digit(current); digit(limits.current);`,
    });
  });
});

describe('branches', () => {
  it('reports each wrong branch by itself', () => {
    check(`
      digit(flag ? «10» : «11»); digit(flag ? 1 : unknown ? «12» : 2); digit(flag ? unknown : «-1»);
      digit(maybe ?? «10»); digit(maybe || «10»); digit(maybe ?? (flag ? 1 : «10»)); digit(unknown && «10»);
      digit((digit(1), «10»)); digit(unknown > 100 ? 1 : 2);
    `);
  });

  it('skips an operand that cannot be the result', () => {
    check(`
      declare function positive(value: IntRange<1>): void;
      function count(n: IntRange<0>, bit: 0 | 1, text: '' | 'ab') {
        positive(n || 1);
        positive(bit || 1);
        positive((flag ? 0 : 2) || 1);
        pair(text || 'xy');
        digit(NaN || 1);
        digit((flag && 5) || 1);
      }
      positive(NaN || «0»);
    `);
  });

  it('reports a literal union once, where a member does not fit', () => {
    check(`
      function use(fits: 1 | 2, mixed: 1 | 10 | 11, optional: 1 | undefined, box: { n: 9 | 10 }, get: () => 10) {
        digit(fits); digit(«mixed»); digit(optional!); digit(«box.n»); digit(«get()»);
        if (mixed === 1) digit(mixed);
      }
    `);
  });
});

describe('casts', () => {
  it('looks through as const, satisfies, ! and parentheses', () => {
    check(`const TEN = 10; digit((«10»)); digit(«TEN»!); digit(«10» satisfies number); digit(«10» as const);`);
  });

  it('takes a cast as the deliberate escape', () => {
    check(`
      type Digit = IntRange<0, 9>;
      /** @IntRange(0, 9) */
      type Tagged = number;
      digit(10 as Digit); digit(<Digit>10); digit(10 as Tagged); digit(10 as any); digit(10 as unknown as number);
      digit((flag ? 10 : 11) as Digit); digit((10 as Digit)!); digit(flag ? (10 as Digit) : «11»);
      const escaped = 10 as Digit, loose: any = 10;
      digit(escaped);
      const list: Digit[] = [10, 11] as Digit[];
      const box: { n: Digit } = { n: 10 } as { n: Digit };
      const other: { n: Digit } = { n: 10 } as any;
    `);
  });
});
