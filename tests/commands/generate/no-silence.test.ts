// A schema accepts nothing that the rules would report and drops no declared data, or else the command says so.
import { expect } from 'vitest';
import * as z from 'zod';
import { describeSchemas, MARKERS } from './harness.js';

const LEVEL = `/** @IntRange(0, 5) */ type Level = number;`;
const USER = `interface User { /** @IntRange(from=1) */ id: number; /** @JsonIgnore */ hash?: string }`;
const ACCOUNTS = `interface Free { id: string } interface Paid { id: string; /** @IntRange(from=1) */ seats: number }`;

describeSchemas('intersected arrays', {
  'a property that both sides of an intersection have': {
    model: `${USER} interface Page { items: unknown[] } export type T = Page & { items: User[] };`,
    same: [{ items: [{ id: 1 }] }],
    refuses: [
      [{ items: [{ id: 0 }] }, 'items/0/id'],
      [{ items: ['junk'] }, 'items/0'],
    ],
    writes: [[{ items: [{ id: 1, hash: 'h' }] }, { items: [{ id: 1 }] }]],
    notes: [],
  },
  'the elements of each array count': {
    model: `${USER} ${LEVEL} interface Box<V> { v: V }
      export interface T { a?: { name: string }[] & readonly User[]; b?: any[] & User[]; c?: unknown[] & Box<Level>[]; d?: number[][] & Level[][] }`,
    same: [{ a: [{ name: '', id: 1 }], c: [{ v: 5 }], d: [[5]] }],
    refuses: [
      [{ a: [{ name: '', id: 0 }] }, 'a/0/id'],
      [{ a: [{ id: 1 }] }, 'a/0/name'],
      [{ c: [{ v: 6 }] }, 'c/0/v'],
      [{ d: [[6]] }, 'd/0/0'],
    ],
    writes: [[{ b: [{ id: 1, hash: 'h' }] }, { b: [{ id: 1 }] }]],
  },
  'a tuple or an index says how many': {
    model: `${USER} ${LEVEL} export interface T {
      a?: User[] & [unknown, ...unknown[]]; b?: Level[] & [number, number]; c?: Level[] & { 0: Level }; d?: Level[] & { length: 2 } }`,
    same: [{ a: [{ id: 1 }], b: [1, 2], c: [1], d: [1, 2] }],
    refuses: [
      [{ a: [{ id: 1 }, { id: 0 }] }, 'a/1/id'],
      [{ b: [1, 6] }, 'b/1'],
      [{ b: [1, 2, 3] }, 'b'],
      [{ c: [] }, 'c'],
      [{ d: [1] }, 'd'],
    ],
  },
});

describeSchemas('a union with no tag', {
  'a member that another extends': {
    model: `${ACCOUNTS} export type T = Free | Paid;`,
    same: [{ id: 'a' }, { id: 'a', seats: 1 }],
    reads: [[{ id: 'a', other: 1 }, { id: 'a' }]],
    refuses: [
      [{ id: 'a', seats: 0 }, 'seats', 'at least 1'],
      [{ id: 'a', seats: 'ten' }, 'seats', 'a number'],
    ],
    withholds: [[{ id: 'a', seats: 0 }, 'seats']],
  },
  'members with keys of their own': {
    model: `${LEVEL} export type T = { a: 1 } | { b: Level } | { c: Level; d: 1 };`,
    same: [{ a: 1 }, { b: 1 }, { a: 1, b: 1 }, { a: 1, b: 1, c: 1, d: 1 }],
    // A good value of a member that fits in no other way is an unknown key.
    reads: [[{ a: 1, c: 1 }, { a: 1 }]],
    refuses: [
      [{ a: 1, b: 6 }, 'b'],
      [{ a: 1, c: 6 }, 'c'],
    ],
  },
  'a member that explains more of the value, and lacks a key': {
    model: `export type T = { id: 1 } | { id: 1; seats: number; plan: string };`,
    refuses: [[{ id: 1, seats: 5 }, 'plan', 'but got nothing']],
  },
  'deeper in the members': {
    model: `${ACCOUNTS} export interface T {
      a?: Free[] | Paid[]; b?: { user: Free } | { user: Paid }; c?: Record<string, Free> | Record<string, Paid>; d?: [Free][] | [Paid][] }`,
    same: [{ a: [{ id: '', seats: 1 }], b: { user: { id: '' } }, d: [[{ id: '', seats: 1 }]] }],
    refuses: [
      [{ a: [{ id: '', seats: 0 }] }, 'a/0/seats'],
      [{ b: { user: { id: '', seats: 0 } } }, 'b/user/seats'],
      [{ c: { k: { id: '', seats: 0 } } }, 'c/k/seats'],
      [{ d: [[{ id: '', seats: 0 }]] }, 'd/0/0/seats'],
    ],
  },
  'under other names': {
    model: `${LEVEL} export type T = { id: 1 } | { id: 1; /** @SerializedName("n") */ a: Level } | { id: 1; /** @SerializedName("p.q") */ b: Level };`,
    both: [
      [
        { id: 1, n: 1, p: { q: 2 } },
        { id: 1, a: 1, b: 2 },
      ],
    ],
    reads: [
      [{ id: 1, a: 9 }, { id: 1 }],
      [
        { id: 1, 'p.q': 1 },
        { id: 1, b: 1 },
      ],
    ],
    refuses: [
      [{ id: 1, n: 6 }, 'n'],
      [{ id: 1, p: { q: 6 } }, 'p/q'],
    ],
    withholds: [[{ id: 1, a: 6 }, 'n']],
  },
  'a member that a literal rules out has no say': {
    model: `${LEVEL} type Tiers = { id: 1; tier: 'gold' } | { id: 1; tier: 'iron'; n: Level };
      export interface T {
        a?: { k: 'a' | 'b' } | { k: 'b' | 'c'; n: Level }; b?: { id: 1 } | Tiers; c?: { id: string } | Record<string, number>;
        d?: { /** @SerializedName("p") */ v: string } | { /** @SerializedName("q") */ v: number };
      }`,
    reads: [
      [
        { a: { k: 'a', n: 9 }, c: { id: '', more: 1 } },
        { a: { k: 'a' }, c: { id: '' } },
      ],
    ],
    both: [[{ d: { p: '' } }, { d: { v: '' } }]],
    refuses: [
      [{ a: { k: 'b', n: 9 } }, 'a/n'],
      [{ b: { id: 1, tier: 'tin' } }, 'b/tier'],
    ],
  },
  'a secret of one member is not written through another': {
    model: `export type T = { a: 1; /** @JsonIgnore */ pin?: string } | { b: 1; pin: string };`,
    check: ({ TSchema }) => expect(z.encode(TSchema, { a: 1, b: 1, pin: 'p' })).toEqual({ a: 1 }),
  },
});

describeSchemas('what an adapter gives', {
  'a range on a bigint': {
    model: `export interface T { /** @IntRange(from=1) @JsonAdapter(BigInt, encode=String) */ a: bigint }`,
    both: [[{ a: '1' }, { a: 1n }]],
    refuses: [[{ a: '-5' }, 'a', 'Expected at least 1, but got -5.']],
    withholds: [[{ a: -5n }, 'a']],
    notes: [],
  },
  'exact bounds, aliases, unions and arrays': {
    model: `/** @IntRange(0, 9007199254740993n) */ type Id = bigint; /** @IntRange(0, 9) */ type Mixed = number | bigint;
      export const all = (raw: string[]) => raw.map(BigInt); export const either = (raw: string | number) => typeof raw === 'number' ? raw : BigInt(raw);
      export interface T {
        /** @JsonAdapter(BigInt) */ a?: Id | null; /** @JsonAdapter(all) @Size(max=1) */ b?: Id[]; /** @JsonAdapter(either) */ c?: Mixed;
        /** @JsonAdapter(BigInt) @exclusiveMinimum 0 @maximum 2.5 */ d?: bigint;
      }`,
    reads: [
      [
        { a: '9007199254740993', b: ['1'], c: '9', d: '2' },
        { a: 9007199254740993n, b: [1n], c: 9n, d: 2n },
      ],
    ],
    refuses: [
      [{ a: '9007199254740994' }, 'a'],
      [{ b: ['-1'] }, 'b/0'],
      [{ b: ['1', '1'] }, 'b'],
      [{ c: '10' }, 'c'],
      [{ c: 10 }, 'c'],
      [{ d: '0' }, 'd'],
      [{ d: '3' }, 'd'],
    ],
  },
  'typedefs of bigints': {
    model: `const A = 1n, B = 1n << 60n;
      export interface T { /** @LongDef(A, B) @JsonAdapter(BigInt) */ a?: bigint; /** @FlagDef(A, B) @JsonAdapter(BigInt) */ b?: bigint }`,
    reads: [
      [
        { a: '1', b: String(2n ** 60n + 1n) },
        { a: 1n, b: 2n ** 60n + 1n },
      ],
    ],
    refuses: [
      [{ a: '2' }, 'a', 'one of 1, '],
      [{ b: '2' }, 'b', 'any mix of'],
    ],
  },
  'constraints that cannot be checked are named': {
    model: `${LEVEL} /** @JsonAdapter(toTeam) */ interface Team { level: Level } export const toTeam = (level: number) => ({ level });
      export const toSet = (raw: string[]) => new Set(raw); export const first = (raw: { n: Level }) => raw.n;
      export interface T { /** @JsonAdapter(toSet) @Size(1) */ a: Set<string>; /** @JsonAdapter(toSet) */ b: Set<string>; /** @JsonAdapter(first) */ c: number; d: Team }`,
    notes: [/only the adapter .*: `T\.a`, `T\.c`, `Team`\.$/],
  },
});

describeSchemas('computed types', {
  'the result and the parameters of a function': {
    model: `${LEVEL} declare function levels(): Level[]; declare function set(level: Level, /** @Size(1) */ name?: string): void;
      export interface T { a?: ReturnType<typeof levels>; b?: Parameters<typeof set>; c?: Parameters<typeof set>[0] }`,
    same: [{ a: [5], b: [5, 'x'], c: 5 }],
    refuses: [
      [{ a: [9] }, 'a/0'],
      [{ b: [9] }, 'b/0'],
      [{ b: [1, ''] }, 'b/1'],
      [{ c: 9 }, 'c'],
    ],
    notes: [],
  },
  'promises, methods, constructors and tags on results': {
    model: `${LEVEL} declare function load(): Promise<Level[]>; /** @IntRange(0, 1) */ const count = async (): Promise<number> => 1;
      interface Api<V> { get(): V[]; put: (...all: V[]) => void } declare class Box { constructor(level: Level) } declare function pair<V>(): [V, V];
      export interface T {
        a?: Awaited<ReturnType<typeof load>>; b?: Awaited<ReturnType<typeof count>>; c?: ReturnType<Api<Level>['get']>;
        d?: Parameters<Api<Level>['put']>; e?: ConstructorParameters<typeof Box>; f?: ReturnType<typeof pair<Level>>;
      }`,
    same: [{ a: [5], b: 1, c: [5], d: [5, 5], e: [5], f: [5, 5] }],
    refuses: [
      [{ a: [9] }, 'a/0'],
      [{ b: 2 }, 'b'],
      [{ c: [9] }, 'c/0'],
      [{ d: [1, 9] }, 'd/1'],
      [{ e: [9] }, 'e/0'],
      [{ f: [1, 9] }, 'f/1'],
    ],
    notes: [],
  },
  'variables, renamed keys and decided conditions': {
    model: `${LEVEL} declare const all: Level[]; /** @Size(1) */ type Initial = string; interface Row { n: Level; s: Initial; d: Date; o?: string }
      type Loud<V> = { [K in keyof V as Uppercase<K & string>]: V[K] }; type Plain<V> = V extends Date ? string : V;
      export interface T {
        a?: typeof all; b?: Loud<{ n: Level }>; c?: { [K in keyof Row]?: Plain<Row[K]> }; d?: Row['o'] extends string ? Initial : string;
      }`,
    same: [{ a: [5], b: { N: 5 }, c: { s: 'x', d: 'a day' }, d: 'long' }],
    refuses: [
      [{ a: [9] }, 'a/0'],
      [{ b: { N: 9 } }, 'b/N'],
      [{ c: { s: 'xy' } }, 'c/s'],
    ],
    notes: [],
  },
  'what cannot be followed is named': {
    model: `${LEVEL} type Item<V> = V extends Iterable<infer E> ? E[] : never; type Pick2<V> = V[] extends string[] ? Level : number;
      export interface T { a: Item<Set<Level>>; b: Item<Set<number>>; c: Pick2<string> }`,
    notes: [/^Tags may be lost .*: `T\.c`, `T\.a\[\]`\.$/],
  },
});

describeSchemas('a redeclared property', {
  "keeps its base's size": {
    model: `interface Post { /** @minLength 1 */ title: string } export interface T extends Post { /** @maxLength 2 */ title: string }`,
    same: [{ title: 'ab' }],
    refuses: [
      [{ title: '' }, 'title'],
      [{ title: 'abc' }, 'title'],
    ],
  },
  'keeps the ranges of all its bases, from markers and aliases too': {
    model: `${MARKERS} ${LEVEL} interface A { n: m.IntRange<1>; l: Level } class B implements A { n = 1; l = 1 }
      interface C extends B { /** @IntRange(to=3) */ n: number } export type T = C;`,
    same: [{ n: 3, l: 5 }],
    refuses: [
      [{ n: 0, l: 1 }, 'n'],
      [{ n: 4, l: 1 }, 'n'],
      [{ n: 1, l: 6 }, 'l'],
    ],
  },
  "keeps its base's pattern": {
    choices: { jsonSchemaTags: true },
    model: `interface A { /** @pattern ^a */ s: string } export interface T extends A { /** @pattern z$ */ s: string }`,
    same: [{ s: 'az' }],
    refuses: [
      [{ s: 'z' }, 's'],
      [{ s: 'a' }, 's'],
    ],
    notes: [],
  },
});

describeSchemas('a default that is prose', {
  'code, and a number with its unit': {
    model: `export interface T { /** @default process.env.HOME */ a?: string; /** @default 2 minutes */ b?: number }`,
    same: [{}],
    notes: [/^Skipped a @default that is no literal .*: `T\.a`, `T\.b`\.$/],
  },
  'names of what is no constant': {
    model: `declare const homeDir: string; export interface T {
      /** @default homeDir */ a?: string; /** @default DEFAULT_HOST */ b?: string; /** @default $HOME */ c?: string;
      /** @default process.cwd() */ d?: string; /** @default \`os.EOL\` */ e?: string; /** @default 1 + two */ f?: number }`,
    same: [{}],
    notes: [/: `T\.a`, `T\.b`, `T\.c`, `T\.d`, `T\.e`, `T\.f`\.$/],
  },
  'a value with a condition': {
    model: `export interface T { /** @default true on Windows */ a?: boolean; /** @default "a" or "b" */ b?: string; /** @default \`5\` seconds */ c: number }`,
    same: [{ c: 1 }],
    refuses: [[{}, 'c']],
    notes: [/: `T\.a`, `T\.b`, `T\.c`\.$/],
  },
  'one word is a string, and named unless the type lists it': {
    model: `export interface T { /** @default en-US */ a: string; /** @default a.b */ b: 'a.b' | 'c' }`,
    reads: [[{}, { a: 'en-US', b: 'a.b' }]],
    notes: [/^Read a @default without quotes as a string: `T\.a`\.$/],
  },
});

describeSchemas('a path through what is no object', {
  'with a default': {
    model: `export interface T { /** @SerializedName("limits.max") @default 100 */ max: number }`,
    reads: [{}, { limits: null }, { limits: {} }].map(json => [json, { max: 100 }]),
    refuses: [5, '', false, []].map(limits => [{ limits }, 'limits', 'Expected an object, but got ']),
  },
  'optional, required, under a prefix and into an array': {
    model: `/** @SerializedName("data") */ export interface T {
      /** @SerializedName("a.b.c") */ c?: 1; /** @SerializedName("a.d") */ d?: 1; /** @SerializedName("at.0") */ x?: string; /** @SerializedName("s.trim") */ t?: unknown; id: 1 }`,
    refuses: [
      [{ data: { id: 1, a: { b: 1 } } }, 'data/a/b'],
      [{ data: { id: 1, at: 'xy' } }, 'data/at', 'an array'],
      [{ data: { id: 1, s: 'text' } }, 'data/s'],
    ],
    check: ({ TSchema }) => expect(TSchema.safeParse({ data: 5 }).error.issues).toMatchObject([{ path: ['data'] }]),
  },
  'unless an alternate or another property reads that value': {
    model: `export interface T { /** @SerializedName("a.id", alternate={"a"}) */ a?: number; user?: string | { id: 1 }; /** @SerializedName("user.id") */ id?: 1 }`,
    reads: [
      [
        { a: 5, user: 'u' },
        { a: 5, user: 'u' },
      ],
    ],
  },
});

const DECORATOR = `declare function Min(limit: number): (value: undefined, context: unknown) => void; declare const v: { IsEmail: typeof Min };`;

describeSchemas("other tools' constraints", {
  'decorators and keywords of JSON Schema': {
    choices: { jsonSchemaTags: true },
    model: `${DECORATOR} class Dto { @Min(1) n!: number; /** @uniqueItems true */ codes!: string[] } export type T = Dto;`,
    notes: [/^Skipped JSON Schema's tags .*: @uniqueItems\.$/, /^Skipped decorators.*: @Min\.$/],
  },
  'in a base, on a type, and however many': {
    model: `${DECORATOR} class Base { @v.IsEmail(1) s!: string } class Unused { @Min(1) n!: number }
      /** @additionalProperties false @minProperties 1 */ export interface T extends Base {
        /** @items.minimum 1 @contains 1 @minContains 2 */ a: number[]; /** @TJS-type integer */ b: number; /** @enum {string} @example 1 */ c: 'x' }`,
    notes: [
      /: @additionalProperties, @minProperties, @contains, @minContains, @items\.minimum, @TJS-type\.$/,
      /: @v\.IsEmail\.$/,
    ],
  },
  'tags that are malformed or misplaced': {
    model: `export interface T {
      /** @minimum 0 @exclusiveMinimum true */ a: number; /** @minLength 1 */ b: string[]; /** @maximum 5 */ c: string; /** @minItems 1 */ d: 1[] }`,
    notes: [/: @exclusiveMinimum, @minLength, @maximum\.$/],
  },
});
