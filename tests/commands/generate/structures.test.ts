import { expect } from 'vitest';
import { describeSchemas, MARKERS } from './harness.js';

const ALPHA = `/** @IntRange(0, 255) */ type Alpha = number;`;
const PERSON = `${ALPHA} interface Person { id: string; /** @IntRange(0, 150) */ age: number; tint?: Alpha; friend?: Person }`;

describeSchemas('structures', {
  'optional, nullable and unknown keys': {
    model: `export interface T { a?: string; b: string | null; readonly c?: boolean | null; d: unknown; e?: never; f: 1 | undefined }`,
    same: [
      { b: null, d: [1], f: 1 },
      { a: '', b: '', c: null, d: null },
    ],
    reads: [
      [
        { b: '', d: 1, extra: 1 },
        { b: '', d: 1 },
      ],
    ],
    refuses: [
      [{ a: null, b: '', d: 1 }, 'a'],
      [{ d: 1 }, 'b'],
      [{ b: '', d: 1, e: 1 }, 'e'],
      [[], '', 'an object'],
    ],
  },
  tuples: {
    model: `${ALPHA} type Pair = [x: Alpha, y: string];
      export interface T { a?: readonly [Alpha, string?]; b?: [...Pair, ...Alpha[]]; c?: [string, ...Alpha[], boolean]; d?: [] }`,
    same: [
      { a: [1], b: [1, '', 2], c: ['', 1, 2, true], d: [] },
      { a: [1, ''], c: ['', false] },
    ],
    refuses: [
      [{ a: [256] }, 'a/0'],
      [{ a: [1, '', 2] }, 'a'],
      [{ b: [1, '', 256] }, 'b/2'],
      [{ b: [256, ''] }, 'b/0'],
      [{ c: ['', 256, true] }, 'c/1'],
      [{ c: ['', 1] }, 'c/1'],
      [{ c: [''] }, 'c'],
    ],
  },
  'records and index signatures': {
    model: `${ALPHA} /** @Size(2) */ type Code = string; interface Scores { total: number; [name: string]: Alpha }
      export interface T {
        a?: Record<string, Alpha>; b?: { [id: number]: Alpha }; c?: Record<'x' | 'y', Alpha>;
        d?: Partial<Record<'x' | 'y', Alpha>>; e?: Scores; f?: Record<Code, 1>; g?: Record<\`x-\${string}\`, Alpha>;
      }`,
    same: [
      { a: { k: 1 }, b: { 5: 1 }, c: { x: 1, y: 2 }, d: {}, e: { total: 999, k: 1 }, f: { en: 1 }, g: { 'x-a': 1 } },
    ],
    reads: [[{ c: { x: 1, y: 2, z: 3 } }, { c: { x: 1, y: 2 } }]],
    refuses: [
      [{ a: { k: 256 } }, 'a/k'],
      [{ b: { k: 1 } }, 'b/k', 'a number'],
      [{ b: { 1: 256 } }, 'b/1'],
      [{ c: { x: 1 } }, 'c/y'],
      [{ d: { y: 256 } }, 'd/y'],
      [{ e: { total: 1, k: 256 } }, 'e/k'],
      [{ f: { eng: 1 } }, 'f/eng'],
      [{ g: { 'x-a': 256 } }, 'g/x-a'],
      [{ a: [] }, 'a'],
    ],
  },
  'a record keyed by a typedef need not have every key': {
    model: `${MARKERS} export type T = [Record<m.IntDef<[1, 2]>, 0>, Record<m.StringDef<['a', 'b']>, 0>];`,
    same: [[{ 1: 0 }, { a: 0 }]],
    refuses: [
      [[{ 3: 0 }, {}], '0/3'],
      [[{}, { c: 0 }], '1/c'],
    ],
  },
  'an index signature for some keys': {
    model: `export interface T { id: number; [key: \`x-\${string}\`]: string }`,
    reads: [
      [
        { id: 1, 'x-a': '', other: 1 },
        { id: 1, 'x-a': '' },
      ],
    ],
    refuses: [[{ id: 1, 'x-a': 1 }, 'x-a']],
  },
  'a discriminated union': {
    model: `${ALPHA} enum Kind { Dot = 'dot' } export interface Circle { kind: 'circle' | 'disc'; r: Alpha }
      type Flat = Circle | { kind: Kind.Dot } | null; export type T = Flat | { kind: 'group'; items: T[] } | string;`,
    same: [{ kind: 'group', items: [{ kind: 'dot' }, { kind: 'disc', r: 1 }, null, ''] }],
    refuses: [[{ kind: 'group', items: [{ kind: 'circle', r: 256 }] }, 'items/0/r', 'at most 255']],
    check: (_, text) => expect(text).toContain(`z.discriminatedUnion('kind'`),
  },
  'an unknown tag': {
    model: `export type T = { ok: true; value: number } | { ok: false; error: string };`,
    refuses: [
      [{ ok: 'yes' }, 'ok', 'Expected one of true, false, but got "yes".'],
      [{ ok: true }, 'value'],
      [5, ''],
    ],
  },
  'a union with no tag loses no keys': {
    model: `export type T = { a: 1 } | { a: 1; b: 2 } | { c?: 3; d?: 4 }[] | { e: 5 }[];`,
    same: [{ a: 1 }, { a: 1, b: 2 }, [{ e: 5 }]],
    refuses: [[{ a: 2 }, '', 'At a: Expected 1, but got 2.']],
  },
  intersections: {
    model: `${ALPHA} type Base = { a: Alpha; /** @IntRange(from=5) */ b: number };
      export type T = Base & { b: Alpha } & ({ k: 1; c: Alpha } | { k: 2; c: number });`,
    same: [{ a: 1, b: 5, k: 2, c: 999 }],
    refuses: [
      [{ a: 1, b: 4, k: 2, c: 0 }, 'b'],
      [{ a: 1, b: 256, k: 2, c: 0 }, 'b'],
      [{ a: 1, b: 5, k: 1, c: 256 }, 'c'],
    ],
  },
  brands: {
    model: `${ALPHA} declare const brand: unique symbol;
      export interface T { a: Alpha & { __brand: 'A' }; b: 'x' | (string & {}); c: { n: 1 } & { [brand]: 1 } }`,
    same: [{ a: 1, b: 'y', c: { n: 1 } }],
    refuses: [[{ a: 256, b: '', c: { n: 1 } }, 'a']],
  },
  'template literals': {
    model: 'export type T = [`${number}px`, `a.b/${string}`, Uppercase<string>];',
    same: [['-1.5px', 'a.b/\n', 'É1']],
    refuses: [
      [['px', 'a.b/', ''], '0', 'of the form `${number}px`, but got "px"'],
      [['1px', 'axb/', ''], '1'],
      [['1px', 'a.b/', 'é'], '2'],
    ],
  },
  'mutual recursion, with types that are not exported': {
    model: `${ALPHA} interface Dir { entries: Entry[]; owner?: T } type Entry = Dir | Alpha;
      export interface T { root: Dir; next: T | null; json?: Json }
      type Json = string | JsonArray | { [key: string]: Json }; interface JsonArray extends Array<Json> {}`,
    same: [{ root: { entries: [1, { entries: [] }] }, next: null, json: [{ a: ['x'] }] }],
    refuses: [
      [{ root: { entries: [{ entries: [256] }] }, next: null }, 'root/entries/0/entries/0'],
      [{ root: { entries: [] }, next: null, json: [1] }, 'json'],
    ],
  },
  'generic interfaces carry tagged aliases': {
    model: `${ALPHA} interface Page<Item, Extra = Item> { items: Item[]; extra?: Extra }
      interface Tints extends Page<Alpha> {} interface Tree<V> { value: V; kids: Tree<V>[] }
      export interface T { a?: Page<Alpha>; b?: Page<number>; c?: Tints; d?: Tree<Alpha>; e?: Array<Alpha> }`,
    same: [{ b: { items: [999] } }],
    refuses: [
      [{ a: { items: [256] } }, 'a/items/0'],
      [{ a: { items: [], extra: 256 } }, 'a/extra'],
      [{ c: { items: [256] } }, 'c/items/0'],
      [{ d: { value: 1, kids: [{ value: 256, kids: [] }] } }, 'd/kids/0/value'],
      [{ e: [256] }, 'e/0'],
    ],
  },
  'similar members of a generic union are told apart': {
    model: `${ALPHA} interface Box<V> { v: V } type Either<A, B> = Box<A> | Box<B> | A[] | B[]; export type T = Either<Alpha, string>;`,
    same: [{ v: 1 }, { v: '' }, [1], ['']],
    refuses: [
      [{ v: 256 }, 'v'],
      [[256], '0'],
    ],
  },
  'utility types keep tags': {
    model: `${PERSON} export interface T {
      a?: Partial<Person>; b?: Pick<Person, 'age'>; c?: Readonly<Omit<Person, 'id'>>; d?: Required<Pick<Person, 'tint'>>;
      e?: Person['age']; f?: NonNullable<Person['tint']>; g?: Readonly<Alpha[]>; h?: Exclude<Alpha | string, string>;
    }`,
    same: [{ a: {}, b: { age: 1 }, c: { age: 1 }, d: { tint: 1 }, e: 1, f: 1, g: [1], h: 1 }],
    refuses: [
      [{ a: { age: 151 } }, 'a/age'],
      [{ b: { age: 151 } }, 'b/age'],
      [{ c: { age: 1, tint: 256 } }, 'c/tint'],
      [{ d: {} }, 'd/tint'],
      [{ d: { tint: 256 } }, 'd/tint'],
      [{ e: 151 }, 'e'],
      [{ f: 256 }, 'f'],
      [{ g: [256] }, 'g/0'],
      [{ h: 256 }, 'h'],
      [{ h: '' }, 'h'],
    ],
  },
  'a property that is replaced leaves its tags behind': {
    model: `${PERSON} type Override<A, B> = Omit<A, keyof B> & B; interface Old extends Omit<Person, 'age'> { age: number }
      export type T = [Override<Person, { age: number }>, Old, { [K in keyof Person]?: number }];`,
    same: [[{ id: '', age: 999 }, { id: '', age: 999 }, { age: 999 }]],
    refuses: [[[{ id: '', age: 1, tint: 256 }, { id: '', age: 1, tint: 256 }, {}], '1/tint']],
  },
  'part of an alias is not the alias': {
    model: `export type State = 'a' | 'b' | null; export type T = Exclude<State, 'a'> | Extract<1 | 2, 2>;`,
    same: ['b', null, 2],
    refuses: [
      ['a', ''],
      [1, ''],
    ],
  },
  'recursive mapped and conditional types': {
    model: `${PERSON} type Deep<V> = V extends (infer E)[] ? Deep<E>[] : V extends object ? { [K in keyof V]?: Deep<V[K]> } : V;
      type Frozen<V> = { readonly [K in keyof V]: Frozen<V[K]> }; type ByName<N> = N extends 'tint' ? Alpha : number;
      export interface T { a?: Deep<{ people: Person[] }>; b?: Frozen<{ tints: Alpha[] }>; c?: ByName<'tint'>; d?: ByName<'x'> }`,
    same: [{ a: { people: [{ friend: { friend: {} } }] }, d: 999 }],
    refuses: [
      [{ a: { people: [{ friend: { friend: { age: 151 } } }] } }, 'a/people/0/friend/friend/age'],
      [{ b: { tints: [256] } }, 'b/tints/0'],
      [{ c: 256 }, 'c'],
    ],
  },
  'a utility type over a union': {
    model: `${ALPHA} type A = { k: 'a'; id: 1; n: Alpha }; type B = { k: 'b'; id: 1; n: number };
      type Without<U, K extends string> = U extends unknown ? Omit<U, K> : never; export type T = Without<A | B, 'id'>;`,
    same: [{ k: 'b', n: 999 }],
    refuses: [[{ k: 'a', n: 256 }, 'n']],
  },
  'types made from values, and classes of data': {
    model: `const ROLES = ['a', 'b'] as const; const config = { port: 1 }; class Point { /** @IntRange(0, 1) */ x = 0; constructor(public y: string) {} }
      export type T = [(typeof ROLES)[number], typeof config, Point, object];`,
    same: [['a', { port: 2 }, { x: 1, y: '' }, { any: 1 }]],
    refuses: [
      [['c', { port: 2 }, { x: 2, y: '' }, 1], '0'],
      [['a', { port: 2 }, { x: 2, y: '' }, []], '2/x'],
    ],
  },
});

describeSchemas('files and names', {
  'imported types, also of one name': {
    model: `import type { Id } from './a.js'; import type * as b from './b.js'; export type T = [Id, b.Id, import('./a.js').Id];`,
    files: {
      'a.ts': `/** @IntRange(0, 9) */ export type Id = number;`,
      'b.ts': `export interface Id { /** @Size(1) */ s: string }`,
    },
    same: [[1, { s: 'x' }, 1]],
    refuses: [
      [[10, { s: 'x' }, 1], '0'],
      [[1, { s: '' }, 1], '1/s'],
      [[1, { s: 'x' }, 10], '2'],
    ],
  },
  'which exports get a schema': {
    model: `export * from './a.js'; interface Local { a: 1 } export type { Local as T, Local as Twin }; export default interface Main { a: 1 }
      export interface Box<V> { v: V } export class Service { run() {} } export enum E { A } export const x = 1; interface Hidden { d: Date }`,
    files: { 'a.ts': `export type Shared = string;` },
    check: schemas =>
      expect(Object.keys(schemas).sort()).toEqual(['MainSchema', 'SharedSchema', 'TSchema', 'TwinSchema']),
  },
  'names that the generated code uses too': {
    model: `export interface z { a: 1 } export type model = z; export interface Object { o: 1 } export type Record = 1; export type TSchema = 2;
      export interface T { /** @JsonAdapter(explain) */ a: model; /** @SerializedName("b.c") */ b: Record } export const explain = (): z => ({ a: 1 });`,
    reads: [
      [
        { a: 0, b: { c: 1 } },
        { a: { a: 1 }, b: 1 },
      ],
    ],
  },
  'text stays text': {
    model:
      String.raw`export interface T { "a'\"\n\u2028*/\\": "'\n` + '`${x}`' + String.raw`\\"; 0: 1; é: 1; 'a.b': 1 }`,
    same: [{ 'a\'"\n\u2028*/\\': "'\n`${x}`\\", 0: 1, é: 1, 'a.b': 1 }],
  },
  'a declaration file': {
    source: 'model.d.ts',
    model: `export declare const A = 1; export interface T { /** @IntDef(A) */ a: number }`,
    same: [{ a: 1 }],
    refuses: [[{ a: 2 }, 'a']],
  },
  JavaScript: {
    source: 'model.js',
    model: `/** @typedef {number} Alpha @IntRange(0, 255) */
      /**
       * @typedef {object} T
       * @property {Alpha[]} [tints]
       * @property {?string} [name]
       * @property {number} age @IntRange(0, 150)
       */
      export {};`,
    same: [{ age: 1, name: null }],
    refuses: [
      [{ age: 151 }, 'age'],
      [{ age: 1, tints: [256] }, 'tints/0'],
    ],
  },
});

describeSchemas(
  'exactOptionalPropertyTypes',
  {
    'optional members still compile': {
      model: `export interface T { a?: string; b?: [1?]; /** @SerializedName("x") */ c?: { d?: 1 | null } }`,
      reads: [
        [
          { b: [], x: {} },
          { b: [], c: {} },
        ],
      ],
    },
  },
  { exactOptionalPropertyTypes: true },
);
