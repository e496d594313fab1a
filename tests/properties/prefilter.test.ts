// The prefilter may lose no report, by whatever way a function with a contract gets to its call.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lint } from '../support/lint.js';
import { withMarkers } from '../support/marked.js';
import { withoutPrefilter } from '../support/prefilter.js';
import { errors } from '../support/value-rules.js';

const rules = errors('int-range', 'int-def', 'check-result', 'thread');
const TOOLS = `
  export declare function once<F>(fn: F): F;
  export declare function box<T>(value: T): { current: T };
  export declare function table<T>(value: T): Record<string, T>;
  export declare function lend<T>(value: T, use: (lent: T) => void): void;
  export declare const either: { <A, B>(first?: A, second?: B): A & B; (first: 1): 1 };
  export declare const fast: boolean;`;

/** Declares `f`, and gives the arguments of a wrong call. */
const OWN = [
  ['export declare function f(/** @IntRange(0, 9) */ n: number): void;', '10'],
  ['type Size = IntRange<0, 9>; export const f = (n: Size) => n;', '10'],
  ['/** @IntRange(0, 9) */ type kind = number; export declare const f: { (n: kind): void };', '10'],
  ['/** @CheckResult */ export function f() { return 1; }', ''],
  ['declare function make(): (/** @IntRange(0, 9) */ n: number) => void; export const f = make();', '10'],
  ['class A { run(/** @IntRange(0, 9) */ n: number) {} } export const f = new A().run;', '10'],
  ['interface A { run(/** @IntRange(0, 9) */ n: number): void } export declare const f: A["run"];', '10'],
  ['/** @IntRange(0, 9) */ type Digit = number; export declare function f(...all: Digit[]): void;', '1, 10'],
  ['interface A { /** @IntRange(0, 9) */ n: number } export declare function f(n: A["n"]): void;', '10'],
  ['/** @CheckResult */ type Got = { ok: true }; export declare function f(): Got;', ''],
  ['/** @MainThread */ export function f() {}', ''],
];
const PLATFORM = [
  ['export const f = parseInt;', `'7', 99`],
  ['export const f = String.fromCodePoint;', '-1'],
];

/** Each takes the function as `x`, and gives a module that exports `it`, and the way from `it` to the function. */
const NAMED = [
  x => [`export const it = ${x};`, ''],
  x => [`export const it = once(${x});`, ''],
  x => [`const own = ${x}; export { own as it };`, ''],
  x => [`export const it = [${x}];`, '[0]'],
  x => [`export const it = { map: fast ? ${x} : ${x} };`, '.map'],
  x => [`const push = ${x}; export const it = Object.freeze({ push });`, '.push'],
  x => [`export const it = new Map([['a', ${x}]]);`, `.get('a')!`],
  x => [`export function it() { return ${x}; }`, '()'],
  x => [`export class it { static run = ${x}; }`, '.run'],
  x => [`class Box { late; constructor() { this.late = ${x}; } } export const it = new Box();`, '.late'],
  x => [`export const it = { get tool() { return ${x}; } };`, '.tool'],
  x => [`const own = ${x}; export declare const it: { join: typeof own };`, '.join'],
  x => [`export const { a: [it] } = { a: [${x}] };`, ''],
  x => [`export const it = Object.values({ a: ${x} });`, '.at(0)!'],
  x => [`export namespace it { export const inner = ${x}; }`, '.inner'],
  x => [`const own = ${x}; export const it = either<typeof own, object>();`, ''],
  x => [`const make = () => ${x}, again = make; export const it = again();`, ''],
  x => [`const own = ${x}; const make = either<() => typeof own, object>(); export const it = make();`, ''],
  x => [`export const it = once({ run: ${x} });`, '.run'],
  x => [`const own = ${x}; export function it(): { run: typeof own } { return { run: own }; }`, '().run'],
  x => [`let held; held = { run: ${x} }; export const it = held;`, '.run'],
  x => [`export const it = Promise.resolve(${x});`, '', use => `(await ${use})`],
];
/** These leave the function under a name that nothing declares for it. */
const UNNAMED = [
  x => [`export const it = box(${x});`, '.current'],
  x => [`export const it = table(${x});`, '.concat'],
  x => [`const own = ${x}; export declare const it: Record<'fill', typeof own>;`, '.fill'],
  x => [`export function it() { let late; if (fast) { late = table(${x}); } return late!; }`, '().map'],
  x => [
    `class Base { constructor(public all: Record<string, typeof own>) {} } const own = ${x}; export class it extends Base {}`,
    '.all.run',
    use => use.replace(/^(.*)\.all\.run$/, 'new ($1)({}).all.run'),
  ],
  x => [`export const it = Object.fromEntries([1].map(key => [key, ${x}]));`, '.run'],
  x => [`export function it() {} it.all = table(${x});`, '.all.join'],
  x => [`const own = { [String(fast)]: ${x} }; export default own; export { own as it };`, '.run'],
];
const IMPORTS = [
  (from, name) => [`import { ${name} as got } from '${from}';`, 'got'],
  (from, name) => [`import { ${name} as first } from '${from}'; const got = first;`, 'got'],
  (from, name) => [`import * as all from '${from}';`, `all.${name}`],
  (from, name) => [`const { ${name}: got } = await import('${from}');`, 'got'],
];
const CALLS = [
  (x, args) => `${x}(${args});`,
  (x, args) => `${x}?.(${args});`,
  (x, args) => `for (const each of [${x}]) each(${args});`,
  (x, args) => `[${x}].forEach(each => { each(${args}); });`,
  (x, args) => `lend(${x}, each => { each(${args}); });`,
  (x, args) => `const own = ${x}; lend<typeof own>(own, each => { each(${args}); });`,
];

const journeyOf = (sources, wrappers) =>
  fc.record({
    source: fc.constantFrom(...sources),
    hops: fc.array(fc.tuple(fc.constantFrom(...IMPORTS), fc.constantFrom(...wrappers)), { maxLength: 3 }),
    lastImport: fc.constantFrom(...IMPORTS),
    call: fc.constantFrom(...CALLS),
  });

function filesOf({ source: [declaration, args], hops, lastImport, call }) {
  const files = { 'tools.ts': TOOLS, '0.ts': withMarkers('0.ts', declaration) };
  let [name, reach] = ['f', use => use];
  hops.forEach(([load, wrap], i) => {
    const [line, local] = load(`./${i}.js`, name);
    const [code, path, around = use => use] = wrap(reach(local));
    files[`${i + 1}.ts`] = `import { box, either, fast, once, table } from './tools.js'; ${line} ${code}`;
    [name, reach] = ['it', use => around(use + path)];
  });
  const [line, local] = lastImport(`./${hops.length}.js`, name);
  files['main.ts'] =
    `import { lend } from './tools.js'; ${line} /** @WorkerThread */ export async function use() { ${call(reach(local), args)} }`;
  return files;
}

it.each([
  ['an annotated function', journeyOf(OWN, [...NAMED, ...UNNAMED]), 150],
  ["the platform's function", journeyOf(PLATFORM, NAMED), 80],
])('reports the same with and without the prefilter: %s', (_, journeys, numRuns) => {
  let reported = 0;
  fc.assert(
    fc.property(journeys, journey => {
      const files = filesOf(journey);
      const setup = { rules, compilerOptions: { lib: ['es2022'] } };
      const expected = withoutPrefilter(() => lint(files, setup));
      reported += expected['main.ts'].length;
      expect(lint(files, setup), JSON.stringify(files, null, 1)).toEqual(expected);
    }),
    { seed: 11, numRuns, endOnFailure: true },
  );
  expect(reported).toBeGreaterThan(numRuns / 2);
});
