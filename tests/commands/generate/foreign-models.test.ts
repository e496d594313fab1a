// Models that other tools write, and the forms of a type that have no JSON of their own.
import { expect } from 'vitest';
import { describeSchemas } from './harness.js';

const DATES = `export const toDate = (raw: string) => new Date(raw); export const fromDate = (date: Date) => date.toISOString().slice(0, 10);
  /** @JsonAdapter(toDate, encode=fromDate) */ type IsoDate = Date;`;
const TEXT = '2020-01-02';
const DAY = new Date(TEXT);

describeSchemas('dates that a mapped type replaces', {
  'by a test of each property': {
    model: `${DATES} type Row = { id: number; at: Date; note: string | null };
      export type T = { [K in keyof Row]: Row[K] extends Date ? IsoDate : Row[K] };`,
    both: [
      [
        { id: 1, at: TEXT, note: 'n' },
        { id: 1, at: DAY, note: 'n' },
      ],
    ],
    notes: [],
  },
  'at any depth, where they may be null or missing': {
    model: `${DATES} interface Row { at: Date | null; seen?: Date; note: string | null; posts: { days: Date[]; /** @Size(1) */ s: string }[] }
      type Wire<V> = V extends Date ? IsoDate : V extends (infer E)[] ? Wire<E>[] : V extends object ? { [K in keyof V]: Wire<V[K]> } : V;
      export type T = Wire<Row>;`,
    same: [{ at: null, note: TEXT, posts: [] }],
    both: [
      [
        { at: TEXT, seen: TEXT, note: null, posts: [{ days: [TEXT], s: 'x' }] },
        { at: DAY, seen: DAY, note: null, posts: [{ days: [DAY], s: 'x' }] },
      ],
    ],
    refuses: [[{ at: null, note: null, posts: [{ days: [], s: '' }] }, 'posts/0/s']],
    notes: [],
  },
  'in a computed row, with a second adapter': {
    model: `${DATES} /** @JsonAdapter(BigInt, encode=String) */ type Big = bigint;
      type Payload<A> = { scalars: { id: bigint; at: Date; gone: Date | null; note: A | null } }; type Row = Omit<Payload<string>['scalars'], 'x'>;
      type Wire<R> = { [K in keyof R]: R[K] extends Date ? IsoDate : R[K] extends Date | null ? IsoDate | null : R[K] extends bigint ? Big : R[K] };
      type Boxed<V> = [V] extends [Date] ? IsoDate : V;
      export type T = Wire<Row> & { a: Boxed<Date>; b: Boxed<string | null> };`,
    both: [
      [
        { id: '1', at: TEXT, gone: TEXT, note: TEXT, a: TEXT, b: TEXT },
        { id: 1n, at: DAY, gone: DAY, note: TEXT, a: DAY, b: TEXT },
      ],
    ],
  },
});

describeSchemas('a required property of type never', {
  'an unused section of an OpenAPI document': {
    model: `export interface components { schemas: { Pet: { name: string } }; responses: never } export type T = components['schemas']['Pet'];`,
    same: [{ name: '' }],
    notes: [/must be absent.*: `components\.responses`\.$/],
    check: ({ componentsSchema }) =>
      expect(Object.keys(componentsSchema.parse({ schemas: { Pet: { name: '' } } }))).toEqual(['schemas']),
  },
  'its paths and operations': {
    model: `export type webhooks = Record<string, never>; export type $defs = Record<string, never>;
      interface operations { list: { parameters: { query?: never; path: never }; requestBody?: never; responses: { 204: { headers: { [name: string]: unknown }; content: never } } } }
      export interface T { '/pets': { get: operations['list']; put?: never } }`,
    same: [{ '/pets': { get: { parameters: {}, responses: { 204: { headers: {} } } } } }],
    refuses: [
      [
        { '/pets': { get: { parameters: { path: 1 }, responses: { 204: { headers: {} } } } } },
        '/pets/get/parameters/path',
      ],
    ],
  },
  'through an alias or a mapped type': {
    model: `type Nothing = never; export type T = { a: Nothing } & Record<'b', never> & Required<{ c?: never }>;`,
    same: [{}],
    refuses: [[{ a: 1 }, 'a']],
  },
});

describeSchemas('a class', {
  'with an adapter': {
    model: `/** @JsonAdapter(toMoney) */ export class Money { constructor(readonly cents: number) {} }
      export const toMoney = (cents: number) => new Money(cents); export interface T { total: Money }`,
    check({ TSchema }) {
      const { total } = TSchema.parse({ total: 5 });
      expect([total.constructor.name, total.cents]).toEqual(['Money', 5]);
    },
    refuses: [[{ total: { cents: 5 } }, 'total']],
  },
  'with methods, secrets and static functions for both ways': {
    model: `/** @JsonAdapter(Id.of, encode=Id.text) */ export class Id<V = string> {
        #text = ''; tag?: V; static of(text: string) { const id = new Id(); id.#text = text; return id; } static text(id: Id) { return id.#text; } same() {} }
      export interface T { a: (Id | number)[]; b: Id | null }`,
    check({ TSchema }) {
      const json = { a: ['x', 1], b: 'y' };
      expect(TSchema.encode(TSchema.parse(json))).toEqual(json);
    },
    notes: [],
  },
  'with a prefix': {
    model: `/** @SerializedName("data.user") */ class User { name = ''; constructor(public age: number) {} } class Admin extends User { level = 1 }
      export type T = [User, Admin];`,
    both: [
      [
        [{ data: { user: { name: 'A', age: 1 } } }, { data: { user: { name: 'B', age: 2 } }, level: 3 }],
        [
          { name: 'A', age: 1 },
          { name: 'B', age: 2, level: 3 },
        ],
      ],
    ],
  },
});

describeSchemas('adapters that suit their type', {
  'generic, overloaded, branded and wider ones': {
    model: `export const toSet = <V,>(raw: V[]) => new Set(raw); export const lower = (raw: string) => raw.toLowerCase();
      export function day(raw: string): Date; export function day(raw: null): null; export function day(raw: string | null) { return raw ? new Date(raw) : null; }
      export const kind = (k: 'a' | 'b') => ({ k }); export const loose = (raw: string): any => [raw]; export const split = (raw: string) => raw.split(',');
      export interface T {
        /** @JsonAdapter(toSet) */ a?: Set<string>; /** @JsonAdapter(day) */ b?: Date; /** @JsonAdapter(lower) */ c?: 'x' | 'y';
        /** @JsonAdapter(lower) */ d?: string & { __brand: 'Id' }; /** @JsonAdapter(kind) */ e?: { k: 'a' } | { k: 'b' };
        /** @JsonAdapter(loose) */ f?: object; /** @JsonAdapter(split) */ g?: ('x' | 'y')[];
      }`,
    reads: [
      [
        { a: ['s'], b: TEXT, c: 'X', d: 'I', e: 'a', f: '', g: 'x,y' },
        { a: new Set(['s']), b: DAY, c: 'x', d: 'i', e: { k: 'a' }, f: [''], g: ['x', 'y'] },
      ],
    ],
  },
});

describeSchemas('a brand on an object', {
  'is no key of the JSON': {
    model: `export type T = { host: string } & { readonly __brand: 'Checked' };`,
    same: [{ host: 'a' }],
    notes: [/^Read as brands.*: `T\.__brand`\.$/],
  },
  'from a helper, in an interface, or under another name': {
    model: `type Brand<V, B> = V & { __brand: B }; interface Safe { _safeBrand: void; a: 1 }
      export type T = [Brand<{ a: 1 }, { checked: true }>, Safe, { a: 1 } & { readonly __tag: 'X' }, Brand<Record<string, 1>, 'R'>];`,
    same: [[{ a: 1 }, { a: 1 }, { a: 1 }, { a: 1 }]],
  },
  'but these are data': {
    model: `export type T = { readonly __typename: 'Car' } & { readonly _tag: 'Some' } & { readonly brand: 'VW' } & { _brand: string; __v: 1 };`,
    same: [{ __typename: 'Car', _tag: 'Some', brand: 'VW', _brand: 'id', __v: 1 }],
    notes: [],
  },
});

const objectEnum = (name, members, tag = `@IntDef (${name})`) =>
  `export const ${name} = { ${members} } as const; /** ${tag} */ export type ${name} = (typeof ${name})[keyof typeof ${name}];`;

describeSchemas('const-object enums', {
  'are checked by value, and named in messages': {
    model: `${objectEnum('Level', 'Low: 0, High: 1')} ${objectEnum('Color', `Red: 'red', Blue: 'blue'`, '@StringDef (Color)')}
      ${objectEnum('Shift', 'A: 1 << 0, B: 1 << 1')} ${objectEnum('Plain', 'A: 1, B: 2', '')}
      export interface T { a?: Level[]; b?: Color; c?: Shift; d?: Plain; /** @default Level.High */ e: Level; f?: Record<Level, 1> }`,
    same: [{ a: [0, 1], b: 'red', c: 2, d: 2, e: 0, f: { 0: 1, 1: 1 } }],
    reads: [[{}, { e: 1 }]],
    refuses: [
      [{ a: [2] }, 'a/0', 'Expected one of Level.Low (0), Level.High (1), but got 2.'],
      [{ b: 'Red' }, 'b'],
      [{ c: 3 }, 'c'],
      [{ d: 3 }, 'd'],
    ],
    notes: [],
    check: ({ LevelSchema }) => expect(LevelSchema.parse(1)).toBe(1),
  },
  'of flags': {
    model: `export const Access = { Read: 1 << 0, Write: 1 << 1, Share: 4 } as const; /** @FlagDef (Access) */ export type Access = number;
      export interface T { /** @default Access.Read | Access.Share */ a: Access }`,
    same: [{ a: 0 }, { a: 7 }],
    reads: [[{}, { a: 5 }]],
    refuses: [[{ a: 8 }, 'a', 'any mix of Access.Read (1), Access.Write (2), Access.Share (4)']],
    notes: [],
  },
  'have wire values, also as keys, tags and defaults': {
    model: `${objectEnum('Level', '/** @SerializedName("low", alternate={"lo"}) */ Low: 0, /** @SerializedName("high") */ High: 1')}
      export interface T {
        /** @default Level.Low */ a: Level; b?: Partial<Record<Level, 1>>; c?: { k: typeof Level.Low } | { k: typeof Level.High; n: 1 };
        d?: Exclude<Level, typeof Level.Low>;
      }`,
    both: [
      [
        { a: 'high', b: { low: 1 }, c: { k: 'high', n: 1 }, d: 'high' },
        { a: 1, b: { 0: 1 }, c: { k: 1, n: 1 }, d: 1 },
      ],
    ],
    reads: [
      [{}, { a: 0 }],
      [{ a: 'lo' }, { a: 0 }],
    ],
    refuses: [
      [{ a: 0 }, 'a'],
      [{ d: 'low' }, 'd'],
    ],
  },
});
