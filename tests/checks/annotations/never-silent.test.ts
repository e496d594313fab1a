import { expect, it } from 'vitest';
import { lint } from '../../support/lint.js';
import { valueRules } from '../../support/value-rules.js';

/* A tag that is accepted and checks nothing is worse than none. Each must catch a wrong use, or be called broken. */

/** A tag, the type that it is for, and a value that it refuses. */
const TAGS = [
  ['@IntDef({ONE, TWO})', 'number', '7'],
  ['@FlagDef({ONE, TWO})', 'number', '8'],
  ['@StringDef({ON})', 'string', "'off'"],
  ['@IntRange(0, 5)', 'number', '7'],
  ['@FloatRange(0, 1)', 'number', '7'],
  ['@Size(max=2)', 'string', "'off'"],
  ['@StringRes', 'number', 'icon'],
  ['@ColorInt', 'number', 'icon'],
  ['@Dimension(unit=dp)', 'number', 'icon'],
  ['@Millis', 'number', 'seconds'],
  ['@Radians', 'number', '90'],
];

const THREE = value => `[${value}, ${value}, ${value}]`;

/** A type made of the tag's own, and a value of it that holds the wrong one. Three of them are too many for `@Size`. */
const TYPES = [
  (type, value) => [type, value],
  (type, value) => [`${type} | undefined`, value],
  (type, value) => [`${type} | boolean`, value],
  (type, value) => [`${type} & {}`, value],
  (type, value) => [`Readonly<${type}>`, value],
  (type, value) => [`{ key: ${type} }['key']`, value],
  (_, value) => ['any', value],
  (_, value) => ['unknown', value],
  (type, value) => [`${type}[]`, THREE(value)],
  (type, value) => [`readonly ${type}[][]`, THREE(THREE(value))],
  (type, value) => [`[${type}] | [${type}, ${type}, ${type}]`, THREE(value)],
  (type, value) => [`Iterable<${type}>`, THREE(value)],
  (type, value) => [`ArrayLike<${type}>`, THREE(value)],
  (type, value) => [`Set<${type}>`, `new Set([${value}, 'a', 'b', 'c'])`],
  (type, value) => [`Promise<${type}>`, `Promise.resolve(${value})`],
  (type, value) => [`Map<string, ${type}>`, `new Map([['a', ${value}], ['b', ${value}], ['c', ${value}]])`],
  (type, value) => [`Record<string, ${type}>`, `({ a: ${value}, b: ${value}, c: ${value} })`],
  (type, value) => [`{ [key: string]: ${type} }`, `({ a: ${value}, b: ${value}, c: ${value} })`],
  (type, value) => [`{ key: ${type} }`, `{ key: ${value} }`],
  (type, value) => [`() => ${type}`, `() => ${value}`],
  (type, value) => [`Getter<${type}>`, `() => ${value}`],
  (type, value) => [`${type} | (() => ${type})`, value],
  (_, value) => ['Float64Array', `Float64Array.of(${value}, 0, 0)`],
  () => ['boolean', 'true'],
  () => ['Date', 'new Date()'],
];

const DECLARATIONS = [
  (tag, type, value) => `function f(${tag} a: ${type}) {} f(${value});`,
  (tag, type, value) => `function f(${tag} ...a: [${type}]) {} f(${value}, 0, 0);`,
  (tag, type, value) => `function f(${tag} { a }: { a: ${type} }) {} f({ a: ${value} });`,
  (tag, type, value) => `function f({ ${tag} a }: { a: ${type} }) {} f({ a: ${value} });`,
  (tag, type, value) => `function f<T extends ${type}>(${tag} a: T) {} f(${value});`,
  (tag, type, value) => `${tag} function f(): ${type} { return ${value}; }`,
  (tag, type, value) => `${tag} const f = (): ${type} => ${value};`,
  (tag, type, value) => `${tag} let a: ${type}; a = ${value};`,
  (tag, type, value) => `${tag} let { a }: { a: ${type} } = { a: ${value} };`,
  (tag, type, value) => `${tag} type A = ${type}; function f(a: A) {} f(${value});`,
  (tag, type, value) => `${tag} type A<T> = ${type}; function f(a: A<1>) {} f(${value});`,
  (tag, type, value) => `interface I { ${tag} a: ${type} } const i: I = { a: ${value} };`,
  (tag, type, value) => `interface I { ${tag} [key: string]: ${type} } const i: I = { a: ${value} };`,
  (tag, type, value) => `interface I { ${tag} m(): ${type} } const i: I = { m: () => ${value} };`,
  (tag, type, value) => `interface I { (${tag} a: ${type}): void } (i: I) => i(${value});`,
  (tag, type, value) => `type M = { ${tag} [K in 'a']: ${type} }; const m: M = { a: ${value} };`,
  (tag, type, value) => `type T = [${tag} a: ${type}]; const t: T = [${value}];`,
  (tag, type, value) => `class C { ${tag} a?: ${type} } new C().a = ${value};`,
  (tag, type, value) => `class C { ${tag} static a: ${type} } C.a = ${value};`,
  (tag, type, value) => `class C { ${tag} accessor a!: ${type} } new C().a = ${value};`,
  (tag, type, value) => `class C { ${tag} set a(a: ${type}) {} } new C().a = ${value};`,
  (tag, type, value) => `class C { ${tag} get a(): ${type} { return ${value}; } }`,
  (tag, type, value) => `class C { constructor(${tag} public a: ${type}) {} } new C(${value});`,
  (tag, type, value) => `const o = { ${tag} a: null! as ${type} }; o.a = ${value};`,
];

const PRELUDE =
  "const ONE = 1, TWO = 2, ON = 'on'; type Getter<T> = () => T; /** @DrawableRes */ declare const icon: number; /** @Seconds */ declare const seconds: number;";

it('reports a wrong use of each value tag, or the tag, on each kind of type and declaration', () => {
  const lines = TAGS.flatMap(([tag, base, wrong], at) =>
    TYPES.flatMap((typed, row) =>
      // Each pair of a type and a declaration gets two or three of the tags, and the plain type gets all.
      DECLARATIONS.filter((_, column) => row === 0 || (at + row + column) % 5 === 0).map(
        declare => `{ ${declare(`\n/** ${tag} */`, ...typed(base, wrong))} }`,
      ),
    ),
  );
  const messages = lint({ 'main.ts': [PRELUDE, ...lines].join('\n') }, { rules: valueRules({}) })['main.ts'];
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  // Each case has two lines, since a comment that follows code on its line is about that code.
  const reported = new Set(messages.map(({ line }) => Math.floor((line - 2) / 2)));
  expect(lines.filter((_, index) => !reported.has(index)).map(line => line.replace('\n', ''))).toEqual([]);
});
