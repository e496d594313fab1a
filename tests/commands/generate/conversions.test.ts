import { expect } from 'vitest';
import { describeSchemas } from './harness.js';

describeSchemas('conversions', {
  'another key': {
    model: `export interface T { /** @SerializedName("first-name") @Size(min=1) */ name: string; /** @SerializedName("n") */ age?: number; id: 1 }`,
    reads: [
      [
        { 'first-name': 'A', id: 1, age: 5 },
        { name: 'A', id: 1 },
      ],
      [
        { 'first-name': 'A', n: 2, id: 1 },
        { name: 'A', age: 2, id: 1 },
      ],
    ],
    refuses: [
      [{ name: 'A', id: 1 }, 'first-name', 'but got nothing'],
      [{ 'first-name': '', id: 1 }, 'first-name'],
    ],
  },
  'a nested path and alternates': {
    model: `const KEY = 'tags.0'; export interface T {
      /** @SerializedName("person.names.first", alternate={"a", "b.c"}) @Size(min=1) */ first: string;
      /** @SerializedName(KEY) */ tag?: string;
    }`,
    reads: [
      [
        { person: { names: { first: 'A' } }, a: 5, tags: ['t'] },
        { first: 'A', tag: 't' },
      ],
      [{ person: null, b: { c: 'C' } }, { first: 'C' }],
      [{ 'person.names.first': 'F' }, { first: 'F' }],
    ],
    refuses: [
      [{}, 'person/names/first'],
      [{ b: { c: '' } }, 'b/c', 'at least 1'],
      [null, '', 'an object'],
    ],
  },
  'renamed keys are inherited, swapped and kept out of an index': {
    model: `interface Base { /** @SerializedName("b") */ a: number; /** @SerializedName("a") */ b: number }
      interface Narrow extends Base { a: 1 }
      export type T = [Partial<Narrow>, { /** @SerializedName("x") */ a: number; [key: string]: number }];`,
    reads: [
      [
        [
          { a: 2, b: 1 },
          { x: 1, y: 2, a: 3 },
        ],
        [
          { a: 1, b: 2 },
          { a: 1, y: 2 },
        ],
      ],
    ],
  },
  'wire values of an enum': {
    model: `export enum Level { /** @SerializedName("low", alternate={"lo"}) */ Low, /** @SerializedName("high") */ High, Top }
      export interface T { a?: Level; b?: Level.High[]; c?: Partial<Record<Level, 1>> }`,
    reads: [
      [
        { a: 'lo', b: ['high'], c: { low: 1 } },
        { a: 0, b: [1], c: { 0: 1 } },
      ],
      [{ a: 2 }, { a: 2 }],
    ],
    refuses: [
      [{ a: 0 }, 'a', 'Expected one of "low", "lo", "high", Top (2), but got 0.'],
      [{ b: ['low'] }, 'b/0'],
    ],
  },
  'a union is discriminated on the wire': {
    model: `enum K { /** @SerializedName("A") */ A = 'a', B = 'b' }
      export interface B { /** @SerializedName("type") */ kind: K.B; /** @SerializedName("deep.n") */ n: number }
      export type T = { /** @SerializedName("type") */ kind: K.A } | B;`,
    reads: [
      [{ type: 'A' }, { kind: 'a' }],
      [
        { type: 'b', deep: { n: 1 } },
        { kind: 'b', n: 1 },
      ],
    ],
    refuses: [
      [{ type: 'b', deep: { n: '' } }, 'deep/n'],
      [{ type: 'a' }, 'type'],
    ],
  },
  '@EmptyToNull': {
    model: `/** @EmptyToNull */ type Name = string; export interface T {
      /** @EmptyToNull */ a?: string | null; /** @EmptyToNull */ b?: number[] | null;
      /** @EmptyToNull */ c?: Record<string, 1> | null; /** @EmptyToNull */ d?: string; e?: Name | null;
    }`,
    same: [{}, { a: ' x ', b: [0], c: { k: 1 }, d: 'x', e: null }],
    reads: [
      [
        { a: ' \t', b: [], c: {}, e: '' },
        { a: null, b: null, c: null, e: null },
      ],
    ],
    refuses: [[{ d: '' }, 'd', 'Expected a string, but got null.']],
  },
  '@default fills what is missing or null': {
    model: `export interface T { /** @default 5 @IntRange(0, 9) */ a: number; /** @default true */ b?: boolean | null; /** @EmptyToNull @default "x" */ c: string }`,
    same: [{ a: 0, b: false, c: 'y' }],
    reads: [
      [{}, { a: 5, b: true, c: 'x' }],
      [
        { a: null, b: null, c: ' ' },
        { a: 5, b: true, c: 'x' },
      ],
    ],
    refuses: [[{ a: 10 }, 'a']],
  },
  'the forms of a default': {
    model: `enum Level { /** @SerializedName("low") */ Low } const LIMIT = 60; /** @default 7 */ type Count = number; export interface T {
      /** @default 'it\\'s' */ a: string; /** @default \`-1.5\` if unset */ b: number; /** @default en-US */ c: string;
      /** @default Level.Low */ d: Level; /** @default LIMIT * 1_000 - one minute */ e: number; /** @default [] */ f: T[];
      /** @default { x: [1], "y": null } */ g: { x: number[]; y: null }; /** @default null */ h: string | null;
      /** @default undefined */ i?: 1; j?: Count; /** @SerializedName("p.q") @default 1.0 */ k: string;
    }`,
    reads: [
      [{}, { a: "it's", b: -1.5, c: 'en-US', d: 0, e: 60000, f: [], g: { x: [1], y: null }, h: null, j: 7, k: '1.0' }],
    ],
    check: ({ TSchema }) => expect(TSchema.parse({}).f).not.toBe(TSchema.parse({}).f),
  },
  'a default is computed as JavaScript would': {
    model: `const A = 1, B = 4; export interface T {
      /** @default 2 * 4 | 1 */ a: number, /** @default (1 << 3) - A */ b: number, /** @default {@link A} | B (both) */ c: number,
      /** @default 60000 - 1 minute */ d: number, /** @default 0.5f. */ e: number, /** @default 2020-01-01 */ f: string | number,
      /** @default "5L" + 'x y' */ g: string, /** @default 100, 0 for none */ h: number, /** @default false // off */ i: boolean,
    }`,
    reads: [[{}, { a: 9, b: 7, c: 5, d: 60000, e: 0.5, f: '2020-01-01', g: '5Lx y', h: 100, i: false }]],
  },
  '@JsonAdapter': {
    model: `import toSet, { Units, parseDate as date } from './adapters.js'; /** @JsonAdapter(date) */ export type Day = Date;
      export interface T {
        /** @JsonAdapter(date) */ a?: Date | null; b?: Day[]; /** @JsonAdapter(toSet) */ c?: Set<unknown>;
        /** @JsonAdapter(Units.cents) @IntRange(0, 100) */ d?: number; /** @JsonAdapter(BigInt) */ e?: bigint;
      }`,
    files: {
      'adapters.ts': `export function parseDate(raw: string) { if (!/^\\d{4}/.test(raw)) throw new Error('no year'); return new Date(raw); }
        export default (raw: unknown) => new Set([raw]);
        export const Units = { per: 100, cents(raw: { units: number }) { return raw.units * this.per; } };`,
    },
    same: [{}, { a: null }],
    reads: [
      [
        { a: '2020', b: ['2021'], c: { raw: 1 }, d: { units: 1 }, e: '12' },
        { a: new Date('2020'), b: [new Date('2021')], c: new Set([{ raw: 1 }]), d: 100, e: 12n },
      ],
    ],
    refuses: [
      [{ a: 'soon' }, 'a', 'parseDate refused "soon": no year'],
      [{ b: [5] }, 'b/0', 'Expected a string, but got 5.'],
      [{ d: { units: 2 } }, 'd', 'at most 100'],
    ],
  },
  'an adapter gets the default, and never a missing value': {
    model: `export const text = (raw: unknown) => String(raw);
      export interface T { /** @JsonAdapter(text) */ a: string; /** @default 5 @JsonAdapter(text) */ b?: string }`,
    reads: [[{ a: 1 }, { a: '1', b: '5' }]],
    refuses: [[{}, 'a', 'but got nothing']],
  },
  'the names of Object.prototype are keys like any other': {
    model: `export interface T {
      __proto__?: { polluted: number }; constructor?: string; map?: Record<string, unknown>;
      /** @SerializedName("__proto__.polluted") */ a?: number; /** @SerializedName("map.constructor.name") */ b?: string;
      /** @default { "__proto__": { "polluted": 1 } } */ c: unknown;
    }`,
    refuses: [[JSON.parse('{"__proto__": {"polluted": ""}}'), '__proto__/polluted']],
    check({ TSchema }) {
      const value = TSchema.parse(JSON.parse('{"__proto__": {"polluted": 1}, "map": {"__proto__": {"polluted": 1}}}'));
      expect(JSON.stringify(value)).toBe(
        '{"map":{},"a":1,"c":{"__proto__":{"polluted":1}},"__proto__":{"polluted":1}}',
      );
      for (const object of [{}, value, value.map, value.c]) expect(object.polluted).toBeUndefined();
    },
  },
});
