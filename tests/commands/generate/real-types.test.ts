import { expect, it } from 'vitest';
import { withDeadline } from '../../../src/commands/generate/resources.js';
import { describeSchemas } from './harness.js';

const ALPHA = `/** @IntRange(0, 255) */ type Alpha = number;`;
const EITHER = `type Either<A, B> = A | B extends object
  ? (A & { [K in Exclude<keyof B, keyof A>]?: never }) | (B & { [K in Exclude<keyof A, keyof B>]?: never }) : A | B;`;
const many = (count, write) => Array.from({ length: count }, (_, index) => write(index));

describeSchemas('types of the sort that packages have', {
  'recursion through an intersection of records': {
    model: `${ALPHA} export type T = Alpha | Bag | T[] | readonly T[]; type Bag = { [key: string]: T } & { [K in string]?: T };`,
    same: [{ a: [1, { b: { c: [] } }] }],
    refuses: [
      [{ a: { b: { c: 256 } } }, 'a/b/c'],
      [{ a: '' }, '', 'At a: Expected a number'],
    ],
    notes: [],
  },
  'the same, with a type parameter': {
    model: `${ALPHA} type Tree<V> = V | Bag<V> | Tree<V>[]; type Bag<V> = { [key: string]: Tree<V> } & { [K in string]?: Tree<V> };
      export type T = Tree<Alpha>;`,
    same: [{ a: [1, { b: { c: { d: { e: 1 } } } }] }],
    refuses: [[{ a: { b: { c: { d: { e: 256 } } } } }, 'a/b/c/d/e']],
    notes: [],
  },
  'folds over a tuple keep its tags': {
    model: `${ALPHA} ${EITHER}
      type Any<L> = L extends [infer A, infer B, ...infer Rest] ? Any<[Either<A, B>, ...Rest]> : L extends [infer Only] ? Only : never;
      type Flip<L> = L extends [...infer Init, infer Last] ? [Last, ...Flip<Init>] : [];
      export interface T { a?: Any<[string, { n: Alpha }]>; b?: Any<[{ x: Alpha }, { y: 1 }, { z: 1 }]>; c?: Flip<[Alpha, number, string]> }`,
    same: [
      { a: '', b: { x: 1 }, c: ['', 999, 1] },
      { a: { n: 1 }, b: { z: 1 } },
    ],
    refuses: [
      [{ a: { n: 256 } }, 'a/n'],
      [{ b: { x: 256 } }, 'b/x'],
      [{ c: ['', 1, 256] }, 'c/2'],
    ],
    notes: [],
  },
  'syntax that cannot be followed leaves the type to the checker, and says so': {
    model: `${ALPHA} type Grow<V, N extends string> = N extends \`.\${infer Rest}\` ? Grow<V | Grow<V, Rest>, Rest> : V;
      export interface T { a: Grow<Alpha, '..'>; b: Grow<string, '.'>; /** @IntRange(0, 9) */ c: Grow<number, '.'> }`,
    same: [{ a: 1, b: '', c: 9 }],
    refuses: [
      [{ a: '', b: '', c: 0 }, 'a'],
      [{ a: 1, b: '', c: 10 }, 'c'],
    ],
    notes: [/^Too intricate .*: `Grow<Alpha, '\.\.'>`, /],
  },
  'a union keeps what JSON can hold': {
    model: `export type Id = number | bigint; type Big = bigint; export const same = (raw: string | Date) => BigInt(String(raw));
      export interface T { a?: Id[]; b?: string | Date | (() => void) | null; /** @default 1 */ c?: Big | 1; /** @JsonAdapter(same) */ d?: Id }`,
    same: [{ a: [1], b: null, c: 1 }],
    reads: [[{ d: '5' }, { c: 1, d: 5n }]],
    refuses: [
      [{ a: [''] }, 'a/0'],
      [{ b: {} }, 'b'],
    ],
    notes: [/^Left out of unions.*`bigint` in `Id`.*`Date` in `T\.b`/],
  },
  'a property of type undefined is an absent key, and a tag': {
    model: `export type T = { sort: undefined; /** @SerializedName("a.b") */ a: 1 } | { sort: 'x'; b: 1 } | { sort: 'y' };`,
    both: [[{ a: { b: 1 } }, { a: 1 }]],
    same: [{ sort: 'x', b: 1 }],
    refuses: [
      [{ b: 1 }, 'a/b'],
      [{ sort: null, a: { b: 1 } }, 'sort'],
    ],
  },
  'generic types under their defaults': {
    model: `${ALPHA} export interface T<V = Alpha, List = V[]> { items: List; next?: T<V> } export * from './a.js';
      export interface Box<V> { v: V } export interface Bus<E = string> { send(event: E): void } export namespace Api { export type Id = 1 }`,
    files: { 'a.ts': 'export type Maybe<V = 1> = V | null;' },
    same: [{ items: [1], next: { items: [] } }],
    refuses: [[{ items: [], next: { items: [256] } }, 'next/items/0']],
    notes: [/need arguments: `Box`\.$/, /under their defaults .*: `Bus`\.$/, /namespaces.*: `Api`\.$/],
    check: schemas => expect(Object.keys(schemas).sort()).toEqual(['MaybeSchema', 'TSchema']),
  },
  "JSON Schema's tags": {
    choices: { jsonSchemaTags: true },
    model: String.raw`/** @format date-time */ type Stamp = string; export interface T {
      /** @format email @maxLength 9 */ a?: string; /** @pattern ^\d\-\d$ @minLength 1 */ b?: string[]; /** @multipleOf 0.1 */ c?: number;
      d?: Stamp; /** @pattern /^é$/i */ e?: string; /** @format int32 */ f?: number; /** @format time */ g?: string;
      /** @format colour */ h?: string; /** @multipleOf 2 */ i?: string; /** @pattern ( */ j?: string; /** @format */ k?: string;
    }`,
    same: [
      {
        a: 'a@b.cd',
        b: ['1-2'],
        c: 0.3,
        d: '2020-01-01T00:00:00+01:00',
        e: 'É',
        f: 1,
        g: '10:00:00Z',
        h: '',
        i: '',
        j: '',
      },
    ],
    refuses: [
      [{ a: 'no' }, 'a', 'Expected a string of the format email, but got "no".'],
      [{ a: 'aaaaa@b.cd' }, 'a', 'at most 9'],
      [{ b: ['12'] }, 'b/0', 'matches'],
      [{ c: 0.25 }, 'c', 'a multiple of 0.1'],
      [{ d: '2020-01-01' }, 'd'],
      [{ e: 'e' }, 'e'],
      [{ f: 2 ** 31 }, 'f'],
      [{ g: '25:00' }, 'g', 'format time'],
    ],
    withholds: [[{ a: 'no' }, 'a']],
    notes: [/no such check .*: `@format colour`, `@multipleOf 2`, `@pattern \(`\.$/, /misplaced: @minLength\.$/],
  },
  'the error for a large union is about the closest member': {
    model: `export type T = ${many(60, n => `{ action: 'a${n % 2}'; key${n}: { id: number; pad: string } }`).join(' | ')} | string;`,
    check({ TSchema }) {
      const { error } = TSchema.safeParse({ action: 'a1', key41: { id: 'x', pad: 'p'.repeat(999) } });
      expect(error.issues.map(({ message }) => message)).toEqual([
        expect.stringMatching(/^No alternative accepts .{63} Closest: At key41\.id: Expected a number, but got "x"\.$/),
      ]);
      expect(error.message.length).toBeLessThan(600);
    },
    refuses: [[5, '', 'Expected an object or a string, but got 5.']],
  },
});

it('stops work that does not count its own steps', () => {
  const describe = clause => ({ text: `It ${clause}.` });
  const spin = () => {
    for (;;);
  };
  const descend = () => [descend()];
  expect(() => withDeadline(spin, describe, 0.05)).toThrow('It takes more than 0.05 seconds.');
  expect(() => withDeadline(descend, describe)).toThrow('It is nested too deeply.');
});
