import { expect } from 'vitest';
import * as z from 'zod';
import { describeSchemas } from './harness.js';

const DAYS = `export const toDay = (raw: string) => new Date(raw); export const fromDay = (day: Date) => day.toISOString().slice(0, 10);
  /** @JsonAdapter(toDay, encode=fromDay) */ type Day = Date;`;
const [TEXT, DAY] = ['2020-01-02', new Date('2020-01-02')];

describeSchemas('writing', {
  'wire names, with the same constraints': {
    model: `export interface T { /** @SerializedName("b", alternate={"c"}) @IntRange(0, 9) */ a: number; inner?: Inner }
      interface Inner { /** @SerializedName("y") */ x: 1; /** @SerializedName("x") */ y?: 2; /** @SerializedName("made") */ constructor?: 3 }`,
    both: [
      [
        { b: 1, inner: { y: 1, x: 2 } },
        { a: 1, inner: { x: 1, y: 2 } },
      ],
    ],
    writes: [
      [
        { a: 1, extra: 1, inner: { x: 1, extra: 1 } },
        { b: 1, inner: { y: 1 } },
      ],
    ],
    withholds: [
      [{ a: 10 }, 'b', 'at most 9'],
      [{ a: 1, inner: {} }, 'inner/y'],
      [{ a: 1, inner: 5 }, 'inner', 'an object'],
      [null, ''],
    ],
  },
  'nested paths': {
    model: `export interface T {
      /** @SerializedName("at.1") */ y: number; /** @SerializedName("at.0") */ x: number; /** @SerializedName("a.b.c") @Size(1) */ c?: string;
      /** @SerializedName("a.d") */ d?: 1; /** @SerializedName("codes.404") */ e?: 1; /** @SerializedName("@odata.type") */ f?: 1; 'g.h'?: 1;
    }`,
    both: [
      [{ at: [1, 2] }, { x: 1, y: 2 }],
      [
        { at: [1, 2], a: { b: { c: 'c' }, d: 1 }, codes: { 404: 1 }, '@odata.type': 1, 'g.h': 1 },
        { x: 1, y: 2, c: 'c', d: 1, e: 1, f: 1, 'g.h': 1 },
      ],
    ],
    withholds: [[{ x: 1, y: 2, c: 'cc' }, 'a/b/c']],
  },
  'two properties in one place': {
    model: `export interface T { /** @SerializedName("user.id") */ id: number; user: unknown; items?: 1[]; /** @SerializedName("items.length") */ count?: number }`,
    both: [
      [
        { user: { id: 1 }, items: [1] },
        { id: 1, user: { id: 1 }, items: [1], count: 1 },
      ],
    ],
    writes: [[{ id: 1, user: Object.freeze({ name: 'A' }) }, { user: { name: 'A', id: 1 } }]],
    withholds: [[{ id: 1, user: { id: 2 } }, 'user', 'they differ']],
  },
  'the names of Object.prototype': {
    model: `export interface T { __proto__?: { a: 1 }; constructor?: string; /** @SerializedName("b.__proto__.c") */ c?: 1 }`,
    writes: [[{}, {}]],
    check({ TSchema }) {
      const json = '{"__proto__":{"a":1},"constructor":"x","b":{"__proto__":{"c":1}}}';
      expect(JSON.stringify(z.encode(TSchema, TSchema.parse(JSON.parse(json))))).toBe(json);
      expect({}.c).toBeUndefined();
    },
  },
  'enum values, also as keys': {
    model: `enum Level { /** @SerializedName("low", alternate={"lo"}) */ Low, /** @SerializedName("high") */ High }
      /** @IntDef(Level) */ type Code = number;
      export interface T { a?: Level[]; b?: Record<Level, 1>; c?: Record<Code, 1>; d?: Record<number, Level>; e?: [Level, ...1[], Level] }`,
    both: [
      [
        { a: ['low', 'high'], b: { low: 1, high: 1 }, c: { high: 1 }, d: { 5: 'low' }, e: ['low', 1, 'high'] },
        { a: [0, 1], b: { 0: 1, 1: 1 }, c: { 1: 1 }, d: { 5: 0 }, e: [0, 1, 1] },
      ],
    ],
    withholds: [
      [{ a: ['low'] }, 'a/0', 'Expected one of Low (0), High (1), but got "low".'],
      [{ e: [0, 2] }, 'e/1'],
    ],
  },
  'a union whose tags are swapped on the wire': {
    model: `enum K { /** @SerializedName("b") */ A = 'a', /** @SerializedName("a") */ B = 'b' }
      export type T = { kind: K.A; x: 1 } | { kind: K.B; /** @SerializedName("p.y") */ y: 2 } | null;`,
    both: [
      [
        { kind: 'b', x: 1 },
        { kind: 'a', x: 1 },
      ],
      [
        { kind: 'a', p: { y: 2 } },
        { kind: 'b', y: 2 },
      ],
      [null, null],
    ],
    withholds: [
      [{ kind: 'a' }, 'x'],
      [{ kind: 'c' }, '', 'No alternative'],
    ],
  },
  'a union that only its wire names tell apart': {
    model: `export type T = { /** @SerializedName("p.q.r") */ a: 1 } | { /** @SerializedName("y") */ a: 1; b: 2 };`,
    both: [
      [{ p: { q: { r: 1 } } }, { a: 1 }],
      [
        { y: 1, b: 2 },
        { a: 1, b: 2 },
      ],
    ],
  },
  'defaults and empty values': {
    model: `export interface T { /** @default 5 */ a: number; /** @default 6 */ b?: number; /** @EmptyToNull */ c: string; /** @EmptyToNull */ d?: string | null }`,
    same: [{ a: 1, b: 2, c: 'c', d: null }],
    writes: [
      [
        { a: 5, c: 'c' },
        { a: 5, c: 'c' },
      ],
    ],
    withholds: [
      [{ c: 'c' }, 'a'],
      [{ a: 1, c: ' ' }, 'c', 'not empty'],
    ],
  },
  adapters: {
    model: `${DAYS} export const text = (big: bigint) => String(big); /** @JsonAdapter(BigInt, encode=text) */ type Big = bigint;
      export const maybe = (raw: string | null) => (raw ? new Date(raw) : null); export const cents = (raw: number) => raw * 100; export const units = (n: number) => n / 100;
      export interface T {
        a?: Day | null; b?: (Big | number)[]; /** @JsonAdapter(toDay) */ c?: Date; /** @JsonAdapter(maybe, encode=fromDay) */ d?: Date | null;
        /** @JsonAdapter(cents, encode=units) @IntRange(0, 500) */ e?: number;
      }`,
    same: [{}, { a: null, d: null }],
    both: [
      [
        { a: TEXT, d: TEXT, e: 5 },
        { a: DAY, d: DAY, e: 500 },
      ],
    ],
    writes: [[{ b: [1n, 2] }, { b: ['1', 2] }]],
    withholds: [
      [{ c: DAY }, 'c', '@JsonAdapter(toDay) names no way back. Add encode='],
      [{ a: new Date(NaN) }, 'a', 'fromDay refused'],
      [{ a: TEXT }, 'a', 'of type object'],
      [{ e: 600 }, 'e', 'at most 500'],
    ],
  },
  'an adapter on an enum or an interface applies wherever it is used': {
    model: `/** @JsonAdapter(toSuit, encode=fromSuit) */ enum Suit { Other = 'other', Club = 'club' }
      export const toSuit = (raw: string) => (raw === 'C' ? Suit.Club : Suit.Other); export const fromSuit = (suit: Suit) => suit.charAt(0).toUpperCase();
      /** @JsonAdapter(toPair, encode=fromPair) */ export interface Pair<V = string> { parts: V[]; swap?(): void }
      export const toPair = (raw: string) => ({ parts: raw.split(':') }); export const fromPair = (pair: Pair) => pair.parts.join(':');
      const sample = { pair: toPair('') as Pair };
      export interface T { a?: Record<string, Suit>; b?: Suit.Club; c?: (Pair | number)[]; d?: typeof sample; /** @default "C" */ e: Suit }`,
    both: [
      [
        { a: { k: 'C' }, b: 'C', c: ['x:y', 1], d: { pair: 'x' }, e: 'O' },
        { a: { k: 'club' }, b: 'club', c: [{ parts: ['x', 'y'] }, 1], d: { pair: { parts: ['x'] } }, e: 'other' },
      ],
    ],
    reads: [[{}, { e: 'club' }]],
    refuses: [
      [{ b: 'D' }, 'b'],
      [{ c: [{ parts: [] }] }, 'c/0'],
    ],
    check: ({ PairSchema }) => expect(PairSchema.parse('a:b')).toEqual({ parts: ['a', 'b'] }),
  },
  'an asynchronous adapter, through every schema that runs others': {
    model: `/** @JsonAdapter(find, encode=idOf) */ interface Team { id: number; name: string }
      export async function find(id: number): Promise<Team> { if (id > 9) throw new Error('no such team'); return { id, name: 'T' + id }; }
      export const idOf = (team: Team) => team.id; export const later = async (text: string) => text.length;
      export interface T {
        /** @SerializedName("a.b") */ a: Team; b?: { t: Team } | { t: Team; n: 1 }; c?: [1, ...Team[], Team]; next?: T;
        /** @SkipUnknown @Size(max=1) */ d?: ({ /** @SerializedName("type") */ k: 1; t: Team } | { /** @SerializedName("type") */ k: 2 })[];
      }
      export interface Slow { /** @SerializedName("a.b") @JsonAdapter(String, encode=later) */ a: string }`,
    async check({ TSchema, SlowSchema }) {
      const team = { id: 1, name: 'T1' };
      const json = { a: { b: 1 }, b: { t: 1, n: 1 }, c: [1, 1, 1], d: [{ type: 1, t: 1 }], next: { a: { b: 1 } } };
      const value = { a: team, b: { t: team, n: 1 }, c: [1, team, team], d: [{ k: 1, t: team }], next: { a: team } };
      expect(await TSchema.parseAsync(json)).toEqual(value);
      expect([z.encode(TSchema, value), await z.encodeAsync(TSchema, value)]).toEqual([json, json]);
      expect((await TSchema.safeParseAsync({ a: { b: 10 } })).error.issues).toMatchObject([
        { path: ['a', 'b'], message: 'find refused 10: no such team' },
      ]);
      expect(() => TSchema.parse(json)).toThrow('parseAsync');
      expect(await z.encodeAsync(SlowSchema, SlowSchema.parse({ a: { b: 100 } }))).toEqual({ a: { b: 3 } });
      expect(() => z.encode(SlowSchema, { a: '' })).toThrow('synchronous');
    },
  },
  '@JsonIgnore': {
    model: `${DAYS} export interface T {
      id: 1; /** @JsonIgnore */ pin?: string; /** @JsonIgnore */ run?(): void; /** @JsonIgnore @default 3 @IntRange(0, 5) */ tries: number;
      /** @JsonIgnore @default null */ cache: Map<1, 1> | null; /** @JsonIgnore @default [] */ hooks: (() => void)[]; /** @JsonIgnore @default "${TEXT}" */ seen: Day;
    }`,
    reads: [
      [
        { id: 1, pin: 'p', tries: 'x', cache: 1 },
        { id: 1, tries: 3, cache: null, hooks: [], seen: DAY },
      ],
    ],
    writes: [[{ id: 1, pin: 'p', run: String, tries: 99, cache: new Map(), hooks: [String], seen: DAY }, { id: 1 }]],
  },
  'an ignored property stays out through indexes, heirs, mapped types and unions': {
    model: `interface User { name: string; /** @JsonIgnore */ pin?: string } interface Open extends User { [key: string]: unknown }
      interface Heir extends User { pin?: '1' } type Loud<V> = { [K in keyof V as Uppercase<K & string>]: V[K] };
      export type T = [Open, Heir, Readonly<User> & { pin?: string }, Record<string, string> | User, Loud<User>];`,
    both: [
      [
        [{ name: '', more: 1 }, { name: '' }, { name: '' }, { a: '' }, { NAME: '' }],
        [{ name: '', more: 1 }, { name: '' }, { name: '' }, { a: '' }, { NAME: '' }],
      ],
    ],
    writes: [
      [
        [...Array(4).fill({ name: '', pin: '1' }), { NAME: '', PIN: '1' }],
        [...Array(4).fill({ name: '' }), { NAME: '' }],
      ],
    ],
  },
  'a message does not quote an ignored property': {
    model: `/** @Size(max=0) */ export type T = { name: string; /** @JsonIgnore */ pin?: string }[];`,
    withholds: [[[{ name: 'A', pin: '1234' }], '', 'but got 1: [{"name":"A"}].']],
  },
  'a prefix': {
    model: `interface Base { id?: 1 }
      /** @SerializedName("data.user", alternate={"me"}) */ interface User extends Base { name: string; /** @SerializedName("about.age") */ age?: number }
      interface Admin extends User { name: 'root'; level: 2 } type Few = Omit<User, 'age'>;
      export interface T { a?: User; b?: Admin; c?: Few; d?: User['name']; e?: Record<'name', User>; f?: Base }`,
    both: [
      [{ a: { data: { user: { id: 1, name: 'A', about: { age: 2 } } } } }, { a: { id: 1, name: 'A', age: 2 } }],
      [{ b: { data: { user: { name: 'root' } }, level: 2 } }, { b: { name: 'root', level: 2 } }],
      [
        { c: { data: { user: { id: 1, name: 'A' } } }, d: 'A', f: { id: 1 } },
        { c: { id: 1, name: 'A' }, d: 'A', f: { id: 1 } },
      ],
      [{ e: { name: { data: { user: { name: 'A' } } } } }, { e: { name: { name: 'A' } } }],
    ],
    reads: [[{ a: { me: { name: 'A' } } }, { a: { name: 'A' } }]],
    refuses: [[{ a: { name: 'A' } }, 'a/data/user/name']],
  },
  '@SkipUnknown': {
    model: `enum K { /** @SerializedName("dot") */ Dot } type Shape = { v: 1; kind: K.Dot } | { v: 1; kind: 'line'; n: number };
      /** @SkipUnknown */ type Shapes = readonly Shape[]; /** @SerializedName("head") */ interface A { k: 'a' } /** @SerializedName("head") */ interface B { k: 'b' }
      export interface T { /** @SkipUnknown @Size(max=1) */ a?: Shape[] | null; b?: Shapes; c?: Shape[]; /** @SkipUnknown @default [] */ d: (A | B)[] }`,
    same: [{ a: null, b: [{ v: 1, kind: 'line', n: 1 }], d: [] }],
    reads: [
      [
        { a: [{ kind: 'arc' }, { v: 1, kind: 'dot' }], b: [{ kind: 0 }] },
        { a: [{ v: 1, kind: 0 }], b: [], d: [] },
      ],
      [{ d: [{ head: { k: 'c' } }, { head: { k: 'b' } }] }, { d: [{ k: 'b' }] }],
    ],
    refuses: [
      [{ a: [{ kind: 'arc' }, { v: 1, kind: 'line' }] }, 'a/1/n'],
      [{ a: [{}] }, 'a/0/kind'],
      [{ a: [5] }, 'a/0'],
      [{ a: 5 }, 'a', 'an array'],
      [{ c: [{ kind: 'arc' }] }, 'c/0/kind'],
    ],
    withholds: [[{ a: [{ kind: 'arc' }], d: [] }, 'a/0']],
  },
});
