import { describeVerdicts } from '../../checks/enum-arrays/verdicts.js';

const prelude = `enum E { A = 'a', B = 'b' } declare let go: boolean, kept: unknown; declare function use(...all: unknown[]): void;`;
const hot = code =>
  `while (go) { ${code} }`.replace('VALUES', 'Object.values(E)').replace('ENTRIES', 'Object.entries(E)');
const passedTo = (definition, call = 'g(VALUES)') => `${definition}\n${hot(call)}`;

/** Whatever the escape, `values` is copied. It is only for `entries` that it rules out a fix. */
function withCopies({ fix, ...escapes }) {
  const hasPairs = code => code.includes('Object.entries');
  const refused = Object.entries(escapes).map(([escape, cases]) => [escape, cases.filter(hasPairs)]);
  return {
    fix,
    copy: Object.values(escapes)
      .flat()
      .filter(code => !hasPairs(code)),
    ...Object.fromEntries(refused),
  };
}

describeVerdicts(
  'escapes of an array',
  { prelude, rules: { 'no-values-in-loop': 'error' } },
  withCopies({
    fix: [
      ...[
        'use(VALUES[0], 1);',
        'use(VALUES.at(-1));',
        'use(...VALUES);',
        'use(`${VALUES}`);',
        'use({ ...VALUES });',
        'use(VALUES.slice().sort());',
        'use(VALUES.toSorted().reverse());',
        'use(VALUES.filter(Boolean));',
        'use(VALUES.map(String));',
        'use(VALUES.map(encodeURIComponent));',
        'use(VALUES.map((v, i, all) => all[i + 1]));',
        'use(VALUES.reduce((text, v) => text + v, ""));',
        'use(VALUES.findIndex(v => v === kept));',
        'use(VALUES.some(v => v.startsWith("a")));',
        'use(new Set(VALUES));',
        'use(Array.from(VALUES).pop());',
        'use(["c"].concat(VALUES));',
        'use(JSON.stringify(VALUES));',
        'use((go ? VALUES : []).length);',
        'for (const [i, v] of VALUES.entries()) use(i, v);',
        'const [first, ...rest] = VALUES; rest.pop(); use(first);',
        'const { length } = VALUES; use(length);',
        'const all = VALUES; const same = all; use(() => same.length);',
        'let all = VALUES; if (all !== undefined) all = [];',
        'let all: string[]; all = VALUES; use(all[0]);',
        'const all = VALUES; use(all.includes(E.A));',
        'for (const [k, v] of ENTRIES) use(k, v);',
        'for (const pair of ENTRIES) use(pair[0], pair.join());',
        'use(ENTRIES.filter(([k]) => k).sort((a, b) => a[0].localeCompare(b[0])).map(([, v]) => v));',
        'use(ENTRIES.reduce((text, [k]) => text + k, ""));',
        'use(new Map(ENTRIES));',
        'use(Object.fromEntries(ENTRIES));',
        'for (const [i, [k]] of ENTRIES.entries()) use(k, i + 1);',
      ].map(hot),
      passedTo('const g = (list: ReadonlyArray<string>) => list.length;'),
      passedTo('function g(list: Iterable<string>) { return [...list]; }'),
      passedTo('function g<T>(this: void, n: number, list?: readonly T[]) { return list?.[n]; }', 'g(0, VALUES)'),
      passedTo(
        'function g(list: readonly string[]): number { return go ? h(list) : 0; } function h(l: readonly string[]) { return g(l); }',
      ),
      passedTo('function g(list: readonly E[]): 1; function g(list: readonly string[]) { return list.length; }'),
      passedTo('class C { longestOf(list: readonly string[]) { return list.length; } }', 'new C().longestOf(VALUES)'),
      passedTo('const g = (v: string) => v;', 'VALUES.forEach(g)'),
      passedTo(
        'const text = { width: (list: readonly string[]) => list.length }, box = { width: 1 };',
        'text.width(VALUES)',
      ),
      passedTo(
        'const F = Object.freeze({ A: 1, B: 2 }); function g(list: readonly (1 | 2)[]) {}',
        'g(Object.values(F))',
      ),
      {
        'g.ts': 'export const g = (list: readonly string[]) => list.length;',
        'main.ts': `import { g } from './g.js'; ${prelude} ${hot('g(VALUES)')}`,
      },
    ],
    mutated: [
      ...[
        'VALUES.reverse();',
        'VALUES["pop"]();',
        'VALUES?.fill(E.A);',
        '(VALUES as string[]).push("c");',
        'VALUES.length = 0;',
        'delete (VALUES as (E | undefined)[])[0];',
        'const all = VALUES; [all[0], all[1]] = [all[1], all[0]];',
        'const all = VALUES; for (all[0] of [E.A]);',
        'const all = VALUES; use(() => all.pop());',
        'const all = (use(), VALUES); all.pop();',
        'let all: E[] | undefined; (all = VALUES).pop();',
        'const { all = VALUES } = {} as { all?: E[] }; all.pop();',
        '(await VALUES).pop();',
        'VALUES.reduce((n, v, i, all) => n + all.splice(0).length, 0);',
        'for (const pair of ENTRIES) pair[0] = "";',
        'ENTRIES[0].reverse();',
        '[...ENTRIES][0].pop();',
        'ENTRIES.slice().pop()?.pop();',
        'ENTRIES.find(([k]) => k.length)?.pop();',
        'const [first] = ENTRIES; first.pop();',
        'const [, ...rest] = ENTRIES; rest[0].pop();',
        'Array.from(ENTRIES, pair => pair.pop());',
        'ENTRIES.toSorted((a, b) => b.push("")).length;',
        'for (const [, pair] of ENTRIES.entries()) pair.pop();',
      ].map(hot),
      passedTo('function g(list: readonly string[]) { (list as string[]).pop(); }'),
      passedTo('function g(v: E, i?: number, all?: E[]) { all?.pop(); }', 'VALUES.forEach(g)'),
    ],
    compared: [hot('use(kept !== VALUES);'), hot('ENTRIES.forEach(pair => use(pair === kept));')],
    returned: [
      hot('use(VALUES.map((v, i, all) => all));'),
      hot('use(ENTRIES.map(pair => pair));'),
      'function* g() { while (go) yield Object.values(E); }',
      passedTo('function g(list: readonly string[]) { return list; }'),
    ],
    stored: [
      ...[
        'use([VALUES]);',
        'use([ENTRIES]);',
        'const all = VALUES; use({ all });',
        'use(class { static all = VALUES; });',
        'String.raw`${VALUES}`;',
        'switch (kept) { case VALUES: }',
      ].map(hot),
      '[1].forEach(() => { kept = Object.values(E); });',
      `${hot('var all = VALUES;')} export { all };`,
      passedTo('function g(list: readonly string[]) { kept = list; }'),
    ],
    passed: [
      ...[
        'use(VALUES);',
        'Object.freeze(VALUES);',
        'Object.assign(VALUES, []);',
        'VALUES.forEach(use);',
        'use(ENTRIES.filter(([k]) => k));',
        'use(...ENTRIES);',
        'use(new Set(ENTRIES));',
        'JSON.stringify(VALUES, (k, v) => v);',
        'new Map<number, E[]>().set(1, VALUES);',
        'VALUES.forEach((...all) => all);',
        'VALUES.forEach(function () { arguments[2].pop(); });',
      ].map(hot),
      passedTo('function g(list: string[]) { return list.length; }'),
      passedTo('declare function g(list: readonly string[]): void;'),
      passedTo('class A { put(list: readonly E[]) {} } const a: A = { put(list) { kept = list; } };', 'a.put(VALUES)'),
      passedTo('const o = { send(list: readonly E[]) {} }; o.send = use;', 'o.send(VALUES)'),
      passedTo('function g(...lists: (readonly string[])[]) {}'),
      passedTo('function g(list: readonly string[]) { kept = arguments; }'),
      passedTo('let g = (list: readonly string[]) => {}; g = use;'),
      passedTo('declare const g: (v: string) => void;', 'VALUES.forEach(g)'),
      passedTo('class C { constructor(readonly list: readonly string[]) {} }', 'new C(VALUES)'),
      passedTo(
        'class A { take(list: readonly E[]) {} } class B extends A { take(list: readonly E[]) { kept = list; } } const a: A = new B();',
        'a.take(VALUES)',
      ),
    ],
    untraced: [
      'VALUES.valueOf();',
      'use(VALUES.pop);',
      'declare const m: "pop"; while (go) Object.values(E)[m]();',
      'declare const m: "pop"; while (go) (Object.values(E)[m] as () => E)();',
      'ENTRIES.reduce(first => first);',
    ].map(code => (code.startsWith('declare') ? code : hot(code))),
  }),
);
