import { describeVerdicts } from '../verdicts.js';

const rules = { 'prefer-enum-lookup': 'error' };
const prelude = `
  enum E { A = 'a', B = 'b' }
  enum N { One = 1, Two }
  const Twins = { A: 'x', B: 'x' } as const;
  const Odd = Object.freeze({ A: NaN, B: 1 });
  declare let go: boolean, e: E, text: string, n: number, what: unknown, item: { kind?: string };
  declare function next(): E;`;
const hot = code => `while (go) { ${code}; }`;

describeVerdicts(
  'searches',
  { prelude, rules },
  {
    fix: [
      'Object.values(E).includes(next())',
      'Object.values(E)?.includes(e)',
      'Object.values<string>(E).includes(text)',
      '(Object.values(E) as unknown[]).includes(what)',
      '(<readonly string[]>Object.values(E)).includes(text)',
      '(Object.values(E) as any).includes(n)',
      'Object.values(E as Record<string, string>).includes(text)',
      'type Local = string; const local: Local = text; (Object.values(E) as Local[]).includes(local)',
      'const key: string | undefined = (Object.keys(E) as (keyof typeof E)[]).find(k => k === text)',
      'const found: string | undefined = (Object.values(E) as string[]).find(v => v === e)',
      'Object.values(N).find(v => v === what)',
      'const Code = { Ok: 200 } as const; while (n) (Object.values(Code) as number[]).includes(n)',
      'Object.values(N).includes(n)',
      'Object.values(Odd).includes(n)',
      'Object.values(Twins).includes("x")',
      'Object.values(Twins).indexOf("x") >= 0',
      'Object.keys(E).indexOf(text) === -1',
      '-1 != (Object.values(E).indexOf(e))',
      'Object.values(Twins).indexOf("x") > - /* none */ 1',
      'const rank: number = Object.values(E).indexOf(e) + 1',
      'if (~Object.values<string>(E).indexOf(text)) next()',
      'Object.values(E).some(v => v === text)',
      'Object.values(E).some(v => what === v)',
      'Object.values(E).some(v => v === item.kind?.toLowerCase())',
      'Object.values(E).some(function (v) { return (v as string) === text; })',
      'Object.keys(E).some(k => (E as any)[k] === text)',
      'Object.entries(E).some(([, v]) => v === e)',
      'Object.entries(E).some(pair => pair[0] === text)',
      'const found: E | undefined = Object.values(E).find(v => v === text)',
      'const found: "x" | undefined = Object.values(Twins).find(v => v === text)',
      'const key: "A" | "B" | undefined = (Object.keys(E) as (keyof typeof E)[]).find(k => E[k] === text)',
      'const key: string | undefined = Object.keys(N).find(k => N[k as keyof typeof N] === n)',
      'const key: string | undefined = Object.entries(E).find(([, v]) => v === text)?.[0]',
      'const [key] = Object.entries(E).find(([k, v]) => v === e) ?? []',
      '\n// @ts-expect-error\nObject.values(E).includes(text)',
    ].map(hot),
    'fix, fix': [
      'Object.values(E).includes(e); Object.values(E).some(v => v === what)',
      'Object.keys(N).includes(String(Object.values(E).includes(e)))',
      '\n// @ts-expect-error\nObject.values(E).includes(text);\nObject.values<string>(E).includes(text)',
    ].map(hot),
    inexact: [
      'Object.values(E).indexOf(e, 1)',
      'Object.values(E).includes(...([e] as [E]))',
      'Object.values(E).some(v => v == text)',
      'Object.values(E).some(v => v === next())',
      'Object.values(N).some(v => v === n++)',
      'Object.values(E).some(function (this: any, v) { return v === this.kind; })',
      'const o = { get kind() { return next(); } }; Object.values(E).some(v => v === o.kind)',
      'Object.values(Odd).indexOf(n) < 0',
      'Object.values(Odd).some(v => v === n)',
      'n = Object.values(Twins).indexOf("x")',
      'Object.entries(Twins).find(([, v]) => v === text)?.[0]',
      'Object.entries(E).includes(["A", e])',
    ].map(hot),
    types: [
      '(Object.values(E).includes as (x: unknown) => boolean)(what)',
      'Object.values(E).find((v): v is E.A => v === e)',
      'type Key = keyof typeof E; (Object.keys(E) as Key[]).find(k => E[k] === e)',
      'let late: string; if (n) late = text; Object.values(E).some(v => v === late)',
      'Object.values(E).some(v => v === late); const late = text',
      'if (item.kind) Object.values(E).some(v => v === item.kind!.trim())',
    ].map(hot),
    unused: [hot('type Local = string; (Object.values(E) as Local[]).includes(text)')],
    'unused, unused': [
      hot(
        'type Local = string; (Object.values(E) as Local[]).includes(text); (Object.keys(E) as Local[]).includes(text)',
      ),
    ],
    comment: [
      '\n// @ts-expect-error\nObject.keys(E).some(k => E[k] === text)',
      '\n// @ts-ignore\n\n// why\nObject.keys(E).find(k => E[k] === text)',
      'Object.values(E)\n// @ts-expect-error\n.includes(text)',
    ].map(hot),
    mutated: [hot('Object.entries(E).find(([, v]) => v === e)?.reverse()')],
    noCollections: [`class Map {} ${hot('Object.values(E).find(v => v === e)')}`],
    handWritten: [`const Es = { values: () => Object.values(E) }; ${hot('Es.values().includes(e)')}`],
    silent: [
      'Object.values(E).some(v => v !== e)',
      'Object.values(E).some(v => v.toUpperCase() === text)',
      'Object.values(E).some((v, i) => v === text[i])',
      'Object.values(E).some(async v => v === e)',
      'Object.values(E).find(v => { next(); return v === e; })',
      'Object.values(E).filter(v => v === e)',
      'Object.values(E).map(String).includes(text)',
      'throw Object.values(E).includes(e)',
    ].map(hot),
  },
);

const checked = code => ({
  'main.js': `const E = Object.freeze({ A: 'a', B: 'b' });\n/** @param {string} text */\nexport function f(text) { for (const _ of text) ${code}; }`,
});

describeVerdicts(
  'searches in checked JavaScript',
  { rules, compilerOptions: { checkJs: true } },
  {
    fix: [
      'Object.values(E).some(v => v === text)',
      'Object.values(E).find(v => v === text)',
      '/** @type {string[]} */ (Object.values(E)).includes(text)',
      'Object.values(E).includes(/** @type {any} */ (text))',
      'Object.values(E).some(v => v === /** @type {"a"} */ (text))',
      'Object.keys(E).find(k => E[/** @type {"A"} */ (k)] === text)',
    ].map(checked),
  },
);

describeVerdicts(
  'searches without a library that has Set',
  { rules, compilerOptions: { lib: ['es5'] } },
  {
    noCollections: [`enum E { A } for (const k of ['A']) Object.keys(E).indexOf(k) < 0;`],
  },
);
