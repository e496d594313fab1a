import { describeSchemas, MARKERS } from './harness.js';

describeSchemas('ranges', {
  'a tag and a marker mean the same': {
    model: `${MARKERS} export interface T { /** @IntRange(from=0, to=255) */ a: number; b: m.IntRange<0, 255> }`,
    same: [{ a: 0, b: 255 }],
    refuses: [
      [{ a: 256, b: 0 }, 'a', 'Expected at most 255, but got 256.'],
      [{ a: 0, b: -1 }, 'b', 'Expected at least 0, but got -1.'],
      [{ a: 1.5, b: 0 }, 'a', 'Expected an integer, but got 1.5.'],
      [{ a: '1', b: 0 }, 'a', 'Expected a number, but got "1".'],
      [{ a: 1 }, 'b', 'Expected a number, but got nothing.'],
    ],
  },
  'an open end has no safe-integer limit': {
    model: `${MARKERS} export type T = m.IntRange<0>;`,
    same: [0, 1e20],
    refuses: [
      [0.5, '', 'Expected an integer, but got 0.5.'],
      [-1, ''],
    ],
  },
  'a bound beyond the doubles is exact': {
    model: `/** @IntRange(to=9223372036854775807L) */ export type T = number;`,
    same: [2 ** 62],
    refuses: [[2 ** 63, '']],
  },
  'exclusive ends': {
    model: `${MARKERS} export type T = [m.FloatRange<0, 1, { toInclusive: false }>, Positive];
      /** @exclusiveMinimum 0 */ type Positive = number;`,
    same: [[0, 0.1]],
    refuses: [
      [[1, 1], '0', 'Expected less than 1, but got 1.'],
      [[0, 0], '1', 'Expected more than 0, but got 0.'],
    ],
  },
  'a tag narrows its alias': {
    model: `/** @IntRange(0, 255) */ type Alpha = number;
      export interface T { /** @IntRange(from=10) */ a: Alpha; b: Alpha }`,
    same: [{ a: 10, b: 0 }],
    refuses: [
      [{ a: 9, b: 0 }, 'a'],
      [{ a: 256, b: 0 }, 'a'],
    ],
  },
  'a union accepts what any part accepts': {
    model: `${MARKERS} /** @IntRange(0, 5) */ type Low = number; /** @IntRange(10, 15) */ type High = number;
      export type T = Low | High | -1 | m.IntRange<20, 25> | m.IntRange<30, 35>;`,
    same: [0, 15, -1, 20, 35],
    refuses: [
      [7, ''],
      [27, ''],
      [-2, '', 'but got -2'],
    ],
  },
  'a literal beside its base type is an exception': {
    model: `export interface T { /** @IntRange(0, 5) */ a: number | -1; /** @IntRange(0, 5) */ b?: 1 | 9 }`,
    same: [{ a: -1, b: 1 }],
    refuses: [
      [{ a: 6 }, 'a'],
      [{ a: 0, b: 9 }, 'b'],
      [{ a: 0, b: 2 }, 'b'],
    ],
  },
  'a marker through a generic alias': {
    model: `${MARKERS} const MAX = 1 << 3; type UpTo<N extends number> = m.IntRange<0, N>;
      export type T = [UpTo<5>, UpTo<typeof MAX>];`,
    same: [[5, 8]],
    refuses: [
      [[6, 0], '0'],
      [[0, 9], '1'],
    ],
  },
  'a tag on a collection is about its elements': {
    model: `export interface T {
      /** @IntRange(0, 9) @Size(max=2) */ a?: number[][];
      /** @IntRange(0, 9) @Size(min=1) */ b?: Record<string, number>;
      /** @IntRange(0, 9) */ c?: [number, string];
    }`,
    same: [{ a: [[1, 2, 3]], b: { x: 9 }, c: [1, ''] }],
    refuses: [
      [{ a: [[10]] }, 'a/0/0'],
      [{ a: [[], [], []] }, 'a'],
      [{ b: { x: 10 } }, 'b/x'],
      [{ b: {} }, 'b'],
      [{ c: [10, ''] }, 'c/0'],
    ],
  },
  'an override inherits its tags': {
    model: `interface Base { /** @IntRange(0, 9) */ a?: number } export interface T extends Base { a: number }`,
    same: [{ a: 9 }],
    refuses: [
      [{ a: 10 }, 'a'],
      [{}, 'a'],
    ],
  },
});

describeSchemas('sizes', {
  '@Size counts UTF-16 units, and JSON Schema code points': {
    model: `export interface T { /** @Size(2) */ a?: string; /** @minLength 2 @maxLength 2 */ b?: string }`,
    same: [{ a: '😀', b: '😀😀' }],
    refuses: [
      [{ a: '😀😀' }, 'a', 'Expected exactly 2 characters, but got 4: "😀😀".'],
      [{ b: '😀' }, 'b', 'but got 1'],
    ],
  },
  arrays: {
    model: `${MARKERS} export interface T {
      a?: m.Size<number[], { min: 2, multiple: 2 }>;
      /** @maxItems 1 */ b?: readonly string[];
      c?: m.Size<m.Size<string, 1>[], 1>;
    }`,
    same: [{ a: [1, 2, 3, 4], b: [], c: ['x'] }],
    refuses: [
      [{ a: [1, 2, 3] }, 'a', 'Expected a multiple of 2 items, but got 3: [1,2,3].'],
      [{ a: [] }, 'a', 'at least 2 items'],
      [{ b: ['x', 'y'] }, 'b', 'Expected at most 1 item, but got 2: ["x","y"].'],
      [{ c: ['xy'] }, 'c/0'],
      [{ c: [] }, 'c'],
    ],
  },
});

describeSchemas('typedefs and enums', {
  'members are checked by value': {
    model: `${MARKERS} const A = 0, B = 1 << 2, ON = 'on';
      export interface T { a?: m.IntDef<[typeof A, typeof B]>; /** @StringDef({ON, "off"}) */ b?: string[] }`,
    same: [{ a: 4, b: ['on', 'off'] }],
    refuses: [
      [{ a: 7 }, 'a', 'Expected one of A (0), B (4), but got 7.'],
      [{ b: ['x'] }, 'b/0', 'one of "on", "off"'],
    ],
  },
  'an open typedef takes any value': {
    model: `${MARKERS} const Http = { Ok: 200 } as const; export type T = m.IntDef<typeof Http, { open: true }>;`,
    same: [200, 418],
    refuses: [['200', '']],
  },
  'a typedef and a range accept either': {
    model: `const AUTO = -1; /** @IntDef(AUTO) @IntRange(0, 9) */ export type T = number;`,
    same: [-1, 9],
    refuses: [
      [10, '', 'at most 9'],
      [-2, ''],
    ],
  },
  'a flag holds no other bit': {
    model: `${MARKERS} const Style = { Bold: 1 << 0, Wide: 1 << 2 } as const; export type T = m.FlagDef<typeof Style>;`,
    same: [0, 1, 5],
    refuses: [
      [2, '', 'Expected any mix of Style.Bold (1), Style.Wide (4), but got 2.'],
      [-1, ''],
      [1.5, ''],
      [2 ** 32 + 1, ''],
      [-(2 ** 32), ''],
    ],
  },
  'the sign bit and bits above it': {
    model: `const TOP = 1 << 31, HUGE = 2 ** 40;
      export interface T { /** @FlagDef(TOP, 1) */ a?: number; /** @FlagDef(HUGE, 1) */ b?: number }`,
    same: [{ a: (1 << 31) | 1, b: 2 ** 40 + 1 }, { a: 2 ** 31 }],
    refuses: [
      [{ a: -1 }, 'a'],
      [{ b: 2 ** 41 }, 'b'],
    ],
  },
  'native enums of every sort, exported or not': {
    model: `enum Level { Low, High } export const enum Color { Red = 'red', Blue = 'blue' } declare enum Mixed { A = 1, B = 'b' }
      enum Single { Only = 'only' }
      export interface T { a?: Level; b?: Color; c?: Mixed; d?: Color.Red | Level.High; e?: Single; f?: keyof typeof Level }`,
    same: [{ a: 1, b: 'blue', c: 'b', d: 'red', e: 'only', f: 'Low' }],
    refuses: [
      [{ a: 'Low' }, 'a'],
      [{ a: 2 }, 'a', 'Low (0), High (1)'],
      [{ b: 'Red' }, 'b'],
      [{ d: 'blue' }, 'd'],
      [{ d: 0 }, 'd'],
    ],
  },
  'a native enum of flags': {
    model: `enum Access { Read = 1 << 0, Write = 1 << 1 } enum Rank { A = 1, B = 2 } export type T = [Access, Rank];`,
    same: [
      [3, 2],
      [0, 1],
    ],
    refuses: [
      [[4, 1], '0'],
      [[1, 3], '1'],
    ],
  },
  'an enum that only looks like flags': {
    model: `enum Size { S = 1, M = 2, L = 4 } export type T = Size;`,
    same: [4],
    refuses: [[3, '']],
    notes: [/^Only single members .*: `Size`\.$/],
  },
  'an enum of flags under a typedef of single members': {
    model: `enum Bit { A = 1 << 0, B = 1 << 1 } /** @IntDef(Bit) */ export type T = Bit;`,
    same: [2],
    refuses: [[3, '']],
  },
  'a tag on an enum': {
    model: `enum Bit { A = 1, B = 2 } export interface T { /** @FlagDef(Bit) */ a: Bit; /** @IntDef(Bit.B) */ b: Bit }`,
    same: [{ a: 3, b: 2 }],
    refuses: [
      [{ a: 4, b: 2 }, 'a'],
      [{ a: 0, b: 1 }, 'b'],
    ],
  },
});
