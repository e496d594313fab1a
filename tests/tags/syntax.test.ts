import { describe, it } from 'vitest';
import { checker } from '../support/value-rules.js';

const check = checker(`
  const A = 1, B = 2, MAX = 9;
`);

/** One parameter for each tag, each called with the given arguments. */
const calls = (tags, type, args) =>
  tags
    .map((tag, i) => `function f${i}(/** ${tag} */ x: ${type}) {} ${args.map(arg => `f${i}(${arg});`).join(' ')}`)
    .join('\n');

describe('arguments', () => {
  it('reads each spelling of a typedef', () => {
    const tags = [
      '@IntDef({A, B})',
      '@IntDef(A, B)',
      '@LongDef(A,B,)',
      '@IntDef(value={A, B})',
      '@IntDef(value = {A, B}, flag = false, open = false)',
      '@IntDef({A, B}, open=false)',
      '@IntDef({@link A}, {@link B})',
      '@IntDef({{@link A}, {@link B}})',
      '@IntDef(value={ {@link A}, B, },)',
      '@INTDEF ( { A , B } ) The side (left or right).',
      'The side. @intdef(A, B)',
    ];
    check(calls(tags, 'number', ['A', 'B', '«0»', '«A | B»']));
  });

  it('reads each spelling of flags, and of an open typedef', () => {
    const flags = [
      '@FlagDef(A, B)',
      '@FlagDef(value={A, B})',
      '@IntDef(flag=true, value={A, B})',
      '@LongDef(value={A, B}, flag=true)',
      '@IntDef(flag=true, {A, B})',
    ];
    check(calls(flags, 'number', ['0', 'A | B', '«4»']));
    check(
      calls(['@IntDef(open=true, value={A, B})', '@IntDef(A, B, open=true)', '@FlagDef({A, B}, open=true)'], 'number', [
        '4',
      ]) + '\nconst closed: IntDef<[typeof A, typeof B]> = «4»;',
    );
  });

  it('reads each spelling of a range', () => {
    const tags = [
      '@IntRange(-1, 9)',
      '@IntRange(from=-1, to=9)',
      '@IntRange(to=MAX, from=-1)',
      '@IntRange(-1, to=9)',
      '@IntRange(-1, {@link MAX})',
      '@IntRange(-0x1, 0b1001)',
      '@IntRange(-1L, +9l)',
      '@IntRange(-1n, 9n)',
      '@FloatRange(-1.0f, 9.0F)',
      '@FloatRange(-1d, .9e1)',
      '@FloatRange(-10e-1, 9.)',
      '@FloatRange(from=-2, to=1_0, fromInclusive=false, toInclusive=false)',
    ];
    check(calls(tags, 'number', ['-1', '9', '«-2»', '«10»']));
  });

  it('does not take a hexadecimal digit for a Java suffix', () => {
    check(calls(['@IntRange(0, 0xff)', '@IntRange(0, 0xFFL)', '@FloatRange(0, 0xFF)'], 'number', ['255', '«256»']));
  });

  it('reads open ends and named limits', () => {
    const tags = [
      '@IntRange(to=9)',
      '@IntRange(-Infinity, 9)',
      '@IntRange(Number.MIN_SAFE_INTEGER, 9)',
      '@FloatRange(to=MAX)',
    ];
    check(calls(tags, 'number', ['-1e9', '«10»']));
  });

  it('reads each spelling of a size', () => {
    const tags = ['@Size(2)', '@Size(value=B)', '@size (2)', '@Size(min=2, max=2)', '@Size(max=3, multiple=2)'];
    check(calls(tags, 'string', ["'ab'", "«'a'»", "«'abc'»"]));
  });

  it('reads strings that hold punctuation', () => {
    check(`
      /** @StringDef("a,b", 'c)', "it's", "say \\"hi\\"", "{x}", "me@host", "", "\\u00e9", "@Size(1)") */
      type Odd = string;
      const all: Odd[] = ['a,b', 'c)', "it's", 'say "hi"', '{x}', 'me@host', '', 'é', '@Size(1)', «'a'»];
    `);
  });

  it('resolves names in the scope of the comment', () => {
    check(`
      namespace Deep.Er { export const C = 3; }
      enum Mode { D = 4, E }
      const Table = { F: 6, inner: { G: 7 } } as const, $é_1 = 9;
      class Bar { static readonly H = 8; }
      function dotted(/** @IntDef(Deep.Er.C, Mode.D, Table.F, Table.inner.G, {@link Bar.H}, $é_1) */ x: number) {}
      dotted(Deep.Er.C); dotted(Mode.D); dotted(Table.F); dotted(Table.inner.G); dotted(Bar.H); dotted($é_1); dotted(«Mode.E»);
      function whole(/** @IntDef(Mode) */ a: number, /** @IntDef({Mode, A}) */ b: number) {}
      whole(Mode.E, Mode.E); whole(«A», A);
      function local() {
        const MAX = 99;
        const n = (/** @IntRange(0, MAX) */ x: number) => x;
        n(99); n(«100»);
      }
    `);
  });
});

describe('comments', () => {
  it('lets arguments span lines, with any line end', () => {
    const code = `
      /**
       * @param x @IntRange(
       *   from = 0,
       *
       *   to = 9,
       * ) Prose.
       */
      function starred(x: number) {}
      /**
        @IntDef({
          A,
          B
        })
      **/
      type Bare = number;
      /**@IntRange(0,9)*/ let tight: number = «10»;
      const bare: Bare = «7»;
      starred(«10»);
    `;
    check(code);
    check(code.replaceAll('\n', '\r\n'));
  });

  it('takes code, addresses and plain comments as prose', () => {
    check(`
      /** Was \`@IntRange(0, 9)\`. */
      let a = 10;
      /** Was \`\` @IntRange(0, 9) \`\`. */
      let b = 10;
      /**
       * ~~~ts
       * @IntRange(0, 9)
       * ~~~
       */
      let c = 10;
      /** Write to team@IntRange(0, 9). */
      let d = 10;
      /* @IntRange(0, 9) */
      let e = 10;
      // @IntRange(0, 9)
      let f = 10;
      /** @size 4 */
      let g = 'a';
      const h = '/** @IntRange(0, 9) */', i = 10;
      /** A lone \` mark.
       * @IntRange(0, 9) */
      let j = «10»;
      /** Takes \`n\` @IntRange(0, 9) as \`m\`. */
      let k = «10»;
    `);
  });
});

describe("JSON Schema's tags", () => {
  it('are read as ranges and sizes', () => {
    check(`
      interface Item {
        /** @minimum -1.5 @maximum 1e2 */
        a?: number;
        /**
         * @exclusiveMinimum 0
         * @exclusiveMaximum 1
         */
        b?: number;
        /** @minLength 1 @maxLength 2 */
        c?: string | null;
        /** @minItems 1 @maxItems 2 @maximum 9 */
        d?: number[];
        /** @maxLength 2 */
        e?: string[];
      }
      const fits: Item = { a: -1.5, b: 0.5, c: '😀😀', d: [9], e: ['a', 'b', 'c'] };
      const low: Item = { a: «-2», b: «0», c: «''», d: «[]» };
      const high: Item = { a: «101», b: «1», c: «'abc'», d: «[1, 2, 3]» };
      const element: Item = { d: [«10»] };
    `);
  });

  it('are ignored where they are malformed or do not apply', () => {
    check(`
      interface Item {
        /** @minimum */
        a: number;
        /** @minimum 2020-01-01 */
        b: number;
        /** @maximum 5px */
        c: number;
        /** @minimum 3 */
        d: string;
        /** @maxLength -1 */
        e: string;
        /** @maxLength 1 */
        f: number;
        /** @exclusiveMinimum true @minimum 0 */
        g: number;
        /** @minimum 9 @maximum 1 */
        h: number;
      }
      const item: Item = { a: -1, b: 1, c: 10, d: '', e: 'abc', f: 100, g: 1, h: 5 };
      /** @maximum 5 */ const wellFormed: number = «10»;
    `);
  });
});
