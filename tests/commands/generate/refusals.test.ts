import { describe, expect, it } from 'vitest';
import { createProgram } from '../../support/program.js';
import { filesOf, generateFrom, MARKERS } from './harness.js';

const member = (text, before = '') => `${before}\nexport interface T {\n  ${text}\n}`;
const cannotHold = type => ({
  model: member(`a: ${type};`),
  problem: /^model\.ts:3:3: `T\.a\S*` has the type .* JSON cannot hold/,
});

const TO_DATE = 'export const toDate = (raw: string) => new Date(raw);';

const CASES = {
  ...Object.fromEntries(
    [
      'Date',
      'bigint',
      'symbol',
      '() => void',
      'Function',
      'Map<string, 1>',
      'Set<1>',
      'RegExp',
      'Promise<1>',
      'Uint8Array',
      'Date | null',
      'Date[]',
      'Record<string, bigint>',
      '[1, 1n]',
      'Readonly<Date>',
    ].map(type => [type, cannotHold(type)]),
  ),
  'a method': { model: member('run(): void;'), problem: /^model\.ts:3:3: `T\.run`/ },
  'a function type': { model: 'export type T = () => void;', problem: /^model\.ts:1:13: `T` has the type/ },
  'a class with secrets': {
    model: member('a: C;', 'class C { private b = 1 }'),
    problem: /:3:3: `T\.a` has the type `C`/,
  },
  'a member of an imported type': {
    model: member('a: { b: Partial<Other> };', `import type { Other } from './other.js';`),
    files: { 'other.ts': 'export interface Other {\n  when: Date;\n}' },
    problem: /^other\.ts:2:3: `T\.a\.b\.when` has the type `Date`/,
  },
  'a missing import': {
    model: member('a?: Gone;', `import type { Gone } from './gone.js';`),
    problem: /:3:3: `T\.a` .* cannot be resolved/,
  },
  'a missing base': { model: 'export interface T extends Gone { a: 1 }', problem: /:1:28: `T` extends `Gone`/ },
  'a generic type without end': {
    model: member('a: Nest<1>;', 'interface Nest<V> { v: V; l: Nest<V[]>; r: Nest<[V]> }'),
    problem: /expands without end/,
  },
  'a syntax error': { model: member('a: ;'), problem: /^model\.ts:3:6: Type expected/ },
  'no types': { model: 'export const a = 1;', problem: /exports no interface or type/ },
  'a broken tag': {
    model: member('/** @IntRange(9, 1) */ a: number;'),
    problem: /^model\.ts:3:7: @IntRange is broken: `from` \(9\)/,
  },
  'a broken marker': { model: member('a: m.IntRange<9, 1>;', MARKERS), problem: /^model\.ts:3:6: IntRange is broken/ },
  'a misspelt tag': { model: member('/** @IntRnage(0, 1) */ a: number;'), problem: /:3:7: @IntRnage .* @IntRange\?/ },
  'a broken tag in an imported type, and not one beside it': {
    model: member('a: Used;', `import type { Used } from './other.js';`),
    files: { 'other.ts': '/** @Size(-1) */ export type Unused = string;\n/** @Size(-1) */ export type Used = string;' },
    problem: /^other\.ts:2:5: @Size is broken/,
  },
  'a member whose value is lost': {
    model: member('/** @IntDef(A) */ a: number;', 'declare const A: number;'),
    problem: /`T\.a` needs the value of `A`/,
  },
  'one wire value for two members': {
    model: member('a: E;', 'enum E { /** @SerializedName("x") */ A, /** @SerializedName("x") */ B }'),
    problem: /:1:\d+: `E` gives the wire value 'x' to both `A` and `B`/,
  },
  'a default out of range': {
    model: member('/** @default 10 @IntRange(0, 9) */ a: number;'),
    problem: /:3:\d+: `T\.a` has `@default 10/,
  },
  'a default of another type': {
    model: member('/** @default "x" */ a: number[];'),
    problem: /`T\.a` has `@default "x"`/,
  },
  'an adapter for one element on an array': {
    model: member('/** @JsonAdapter(toDate) */ a: Date[];', TO_DATE),
    problem: /:3:\d+: `T\.a` .* returns `Date` and not `Date\[\]`\. To adapt each element, put the tag on an alias/,
  },
  'an adapter that may give null where the type has none': {
    model: member('/** @JsonAdapter(f) */ a: Date;', 'export const f = async (raw: 1) => (raw ? new Date() : null);'),
    problem: /returns `Date \| null` and not `Date`\.$/,
  },
  'an adapter of another scalar': {
    model: member('/** @JsonAdapter(String) */ a: number;'),
    problem: /returns `string` and not `number`/,
  },
  'an adapter on an interface that gives only a part of it': {
    model: '/** @JsonAdapter(f) */ export interface T<V = 1> { a: V; b: 2 } export const f = () => ({ a: 1 });',
    problem: /returns `{ a: number; }` and not `T<V>`/,
    choices: { only: ['T'] },
  },
  'a way back for another type': {
    model: member(
      '/** @JsonAdapter(toDate, encode=g) */ a: Date;',
      `${TO_DATE} export const g = (days: Date[]) => '';`,
    ),
    problem: /`g`, which takes `Date\[\]` and not `Date`/,
  },
  'an adapter with two parameters': {
    model: member('/** @JsonAdapter(f) */ a: 1;', 'export const f = (a: 1, b: 1) => a;'),
    problem: /needs more than one argument/,
  },
  'a tuple of objects and an array of others': {
    model: member('a: [{ x: 1 }] & { y: 1 }[];'),
    problem: /`T\.a` is an intersection of a tuple and a list/,
  },
  'a never that nobody wrote': {
    model: 'export type T = { a: string } & { a: number };',
    problem: /`T\.a` has the type `never`/,
  },
  'an adapter that is missing': {
    model: member('/** @JsonAdapter(f) */ a: Date;'),
    problem: /:3:7: @JsonAdapter is broken: cannot find `f`/,
  },
  'an adapter that is not exported': {
    model: member('/** @JsonAdapter(f) */ a: 1;', 'const f = () => 1;'),
    problem: /`f`, which is not exported/,
  },
  'an adapter that is no function': {
    model: member('/** @JsonAdapter(f) */ a: 1;', 'export const f = 1;'),
    problem: /is not a function/,
  },
  'a way back that is not exported': {
    model: member('/** @JsonAdapter(String, encode=g) */ a: string;', 'const g = () => 1;'),
    problem: /`g`, which is not exported/,
  },
  'an ignored property that nothing fills': {
    model: member('/** @JsonIgnore */ a: string;'),
    problem: /:3:7: @JsonIgnore is broken: .* optional or have a @default/,
  },
  'an ignored property that a mapped type demands': {
    model: 'interface User { /** @JsonIgnore */ pin?: string } export type T = Required<User>;',
    problem: /`T\.pin` has @JsonIgnore, so it must be optional/,
  },
  '@SkipUnknown where no key tells the elements apart': {
    model: member(`/** @SkipUnknown */ a: ({ k: 'a' } | { n: number })[];`),
    problem: /:3:\d+: `T\.a` has @SkipUnknown, which needs an array of objects/,
  },
  'a prefix beside an index signature': {
    model: '/** @SerializedName("data") */ export interface T { [key: string]: 1 }',
    problem: /both a prefix and an index signature/,
  },
  'a broken adapter on an imported interface': {
    model: member('a: Used;', `import type { Used } from './other.js';`),
    files: { 'other.ts': '/** @JsonAdapter(String, back=String) */ export interface Used { a: 1 }' },
    problem: /^other\.ts:1:5: @JsonAdapter is broken: it has no argument `back`/,
  },
  'a variant with a member that wants an adapter': {
    model: member(`a: { k: 1; when: Date } | { k: 2 };`),
    problem: /`T\.a\.when` has the type `Date`/,
  },
  'a type that multiplies at each level': {
    model: `type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9; type Code = \`\${Digit}\${Digit}\`;
      type Wide<A> = { [B in Code]: { [C in Code]: [A, B, C] } };
      export type T = { [A in Code]: Wide<A> };`,
    problem: /^model\.ts:3:\d+: `T` has more than 50,000 members/,
  },
  'a @property that the compiler drops': {
    source: 'model.js',
    model: '/**\n * @typedef {object} T\n * @property {number} a @unit cm\n * @property {number} b\n */\nexport {};',
    problem: /^model\.js:4:4: TypeScript ignores this @property/,
  },
};

describe('what is refused', () => {
  const program = createProgram(filesOf(CASES));
  Object.entries(CASES).forEach(([name, { source = 'model.ts', problem, choices }], index) => {
    it(name, () => {
      expect(generateFrom(program, `${index}/${source}`, choices).problems).toEqual([expect.stringMatching(problem)]);
    });
  });
});

it('names every member at fault, not only the first', () => {
  const { problems } = generateFrom(createProgram({ 'model.ts': member('a: Date;\n  b: bigint;') }), 'model.ts');
  expect(problems.map(problem => problem.split(' ', 2).join(' '))).toEqual([
    'model.ts:3:3: `T.a`',
    'model.ts:4:3: `T.b`',
  ]);
});
