import { expect, it } from 'vitest';
import { lint } from '../../support/lint.js';
import { describeVerdicts } from './verdicts.js';

const prelude = `enum E { A = 'a', B = 'b' } declare const xs: number[]; declare let go: boolean, n: number;`;
const compilerOptions = { lib: ['es2024', 'esnext.iterator', 'dom'] };
const USE = 'Object.keys(E).length';
const use = code => code.replaceAll('USE', USE);
const f = code => use(`function f() { return USE; } ${code}`);

describeVerdicts(
  'hot places',
  { prelude, compilerOptions, rules: { 'no-values-in-loop': 'error' } },
  {
    fix: [
      ...[
        'while (n < USE) n++;',
        'do n += USE; while (go);',
        'do n++; while (n < USE);',
        'for (const k in xs) USE;',
        'for await (const x of xs) USE;',
        'for (const { a = USE } of [{ a: 1 }]) a;',
        'while (go) for (let i = USE; i < 3; i++);',
        'while (go) switch (n) { case 1: USE; break; }',
        'while (go) switch (n) { case 1: if (go) { USE; break; } }',
        'while (go) if (n) { USE; continue; }',
        'while (go) while (n) if (xs) { USE; break; }',
        'while (go) { if (USE) break; }',
        'while (go) { if (USE) throw new Error(); }',
        'while (go) go &&= USE > 0;',
        'while (go) xs[USE] ??= 1;',
        'while (go) (() => USE)();',
        'while (go) { const g = () => USE; g(); }',
        'while (go) (class { static size = USE; });',
        'while (go) ({ [USE]() {} });',
        'function* g() { while (go) yield USE; }',
        'xs.forEach(function () { return USE; });',
        'xs.forEach(() => { for (const x of xs) return USE; });',
        'xs.reduceRight(sum => sum + USE, 0);',
        'xs.sort(() => USE);',
        'xs?.findLast((() => USE) as () => unknown);',
        '(xs as readonly number[] | string[]).map(() => USE);',
        'new Uint8Array(2).map(() => USE);',
        'new Map().forEach(() => USE);',
        'new Set().values().map(() => USE);',
        'Array.from(xs, () => USE);',
        'Object.groupBy(xs, () => USE);',
        'function g<T extends number[]>(list: T) { list.some(() => USE); }',
        'class List extends Array {} new List().every(() => USE);',
        'setInterval(() => USE, 5);',
        'window.requestAnimationFrame(() => USE);',
        '/** @HotPath */ const g = () => USE;',
        'class C { /** @hotpath */ m() { return USE; } }',
        'class C { /** @HotPath */ get m() { return USE; } }',
        '/** @HotPath */ function g(a: 1): number; function g(a: 2): number; function g() { return USE; }',
        'interface I { /** @HotPath */ m(): number } class C implements I { m() { return USE; } }',
        'class A { /** @HotPath */ m() {} } class B extends A { m() {} } class C extends B { m() { USE; } }',
        'class C { m() { return USE; } run() { while (go) this.m(); } }',
        'class C { #m = () => USE; run() { xs.map(this.#m); } }',
        'class C<T> { m(x?: T) { return USE; } } while (go) new C<string>().m();',
        'class C { static m() { return USE; } } while (go) C.m();',
        'class C { m() { return USE; } run() { setInterval(this.m.bind(this)); } }',
        'class C { get size() { return USE; } } while (go) new C().size;',
        'class C { constructor() { USE; } } while (go) new C();',
        'class C { size = USE; } class D extends C {} xs.map(() => new D());',
        'const o = { m() { return USE; } }; while (go) o.m();',
        'const o = { m: () => USE }; while (go) o.m?.();',
        'namespace N { export function g() { return USE; } } while (go) N.g();',
        'let g; g = () => USE; while (go) g();',
        'function frame() { USE; requestAnimationFrame(frame); }',
        'function tag(_: TemplateStringsArray) { return USE; } while (go) tag``;',
      ].map(use),
      f('xs.map(f);'),
      f('xs.map(go ? f : Number);'),
      f('const g = f; while (go) g();'),
      f('while (go) f.call(null);'),
      f('function g() { f(); h(); } function h() { g(); } function i() { h(); } while (go) i();'),
      f('/** @HotPath */ function g() { f(); }'),
    ],
    silent: [
      ...[
        'for (const k in { n: USE });',
        'while (go) throw new Error(`${USE}`);',
        'xs.forEach(() => { throw USE; });',
        'while (go) if (n) { const size = USE; throw size; }',
        'function g() { while (go) while (n) return USE; }',
        'function g() { while (go) if (n) { const size = USE; return size; } }',
        'while (go) if (n) { n = USE; break; }',
        'while (go) n ??= USE;',
        'while (go) n ||= 1 + USE;',
        'while (go) n || (n = USE);',
        'while (go) if (!n) n = USE;',
        'while (go) if (n === undefined) { n = USE; }',
        'while (go) addEventListener("click", () => USE);',
        'while (go) { function g() { return USE; } }',
        'while (go) (class { size = USE; m() { return USE; } });',
        'xs.map(() => () => USE);',
        '/** @HotPath */ function g() { return () => USE; }',
        'xs.map(String, () => USE);',
        'Array.from({ length: USE });',
        'setInterval(() => {}, USE);',
        'function setInterval(run: () => void) { run(); } setInterval(() => USE);',
        '(xs as any).map(() => USE);',
        'function g(): number { return go ? g() : USE; }',
        'class A { m() { return USE; } } class B { m() {} } while (go) new B().m();',
        'class A { size = USE; } class B implements A { size = 1; } while (go) new B();',
        'class C { get size() { return USE; } set size(_) {} } while (go) new C().size = 1;',
      ].map(use),
      f('while (go) { const f = () => 1; f(); }'),
      f('while (go) f.name;'),
      f('while (go) setTimeout(f);'),
      f('while (go) throw f();'),
      f('while (go) n ??= f();'),
      f('function g() { while (go) return f(); }'),
      f('function g() { f(); h(); } function h() { g(); }'),
    ],
  },
);

describeVerdicts(
  "the scope 'function'",
  { prelude, rules: { 'no-values-in-loop': ['error', { scope: 'function' }] } },
  {
    fix: [
      '() => USE;',
      'function g(size = USE) {}',
      'class C { constructor() { USE; } }',
      'function g() { for (const _ of [USE]); }',
    ].map(use),
    local: [`function g() { enum Local { A } return Object.keys(Local).length; }`],
    silent: ['USE;', 'class C { static size = USE; }', '() => { throw USE; };', '() => (n ??= USE);'].map(use),
  },
);

const chain = Array.from({ length: 1500 }, (_, i) => `function f${i + 1}() { f${i}(); }`).join('\n');
describeVerdicts(
  'a long chain of calls',
  { rules: { 'no-values-in-loop': 'error' } },
  {
    fix: [{ 'main.ts': `${prelude} function f0() { ${USE}; } while (go) f1500();\n${chain}` }],
  },
);

const rules = { 'no-values-in-loop': 'error' };
const calledFrom = (caller, library = 'export function f() { return USE; }', name = 'caller.ts') => ({
  'lib.ts': use(`enum E { A } ${library}`),
  [name]: `declare let go: boolean; ${caller}`,
});
const METHOD = 'export class C { size() { return USE; } }';

describeVerdicts(
  'callers in other files',
  { rules },
  {
    fix: [
      calledFrom(`import { f } from './lib.js'; while (go) f();`),
      calledFrom(`import { f as g } from './lib.js'; [1].map(g);`),
      calledFrom(`import * as lib from './lib.js'; while (go) if (go) lib.f();`),
      calledFrom(`import g from './lib.js'; while (go) g();`, 'export default function f() { return USE; }'),
      calledFrom(`import h from './lib.js'; while (go) h();`, 'export default function () { return USE; }'),
      calledFrom(`import i from './lib.js'; while (go) i();`, 'export default () => USE;'),
      calledFrom(`import type { C } from './lib.js'; (all: C[]) => all.map(one => one.size());`, METHOD),
      calledFrom(`import { C } from './lib.js'; while (go) new C();`, 'export class C { size = USE; }'),
      calledFrom(`import { o } from './lib.js'; while (go) o.size();`, 'export const o = { size: () => USE };'),
      {
        ...calledFrom(`import { g } from './index.js'; while (go) g();`),
        'index.ts': `export { f as g } from './lib.js';`,
      },
      { 'lib.test.ts': use(`enum E { A } function f() { USE; } [1].map(f);`) },
    ],
    silent: [
      calledFrom(`import { f } from './lib.js'; f();`),
      calledFrom(`import { f } from './lib.js'; while (go) f();`, undefined, 'lib.test.ts'),
      calledFrom(`import { f } from '../lib.js'; while (go) f();`, undefined, '__tests__/lib.ts'),
      calledFrom(`declare const one: { size(): number }; while (go) one.size();`, METHOD),
      calledFrom(
        `import { C } from './lib.js'; class D { size() {} } (one: C | D) => { while (go) one.size(); };`,
        METHOD,
      ),
      calledFrom(
        `import { C } from './lib.js'; class D extends C { size() { return 1; } } (one: C) => { while (go) one.size(); };`,
        METHOD,
      ),
    ],
    handWritten: [
      calledFrom(
        `import { Es } from './lib.js'; while (go) Es.values();`,
        'export const Es = { values: () => Object.values(E) };',
      ),
    ],
  },
);

const REACT = `
  declare module 'react' {
    export class Component { render(): unknown }
    export function memo<T>(component: T): T;
    export function useMemo<T>(compute: () => T): T;
    export function useState<T>(initial: T): [T];
  }
  declare namespace JSX { interface IntrinsicElements { [tag: string]: object } }`;
const view = code => ({
  'main.tsx': use(`import * as React from 'react'; import { Component, memo, useMemo, useState } from 'react';
    import { LitElement } from 'lit'; enum E { A } declare const go: boolean; declare function wrap<T>(f: T): T; ${code}`),
});

describeVerdicts(
  'what renders',
  { rules, compilerOptions },
  {
    fix: [
      'function Row() { return <p>{USE}</p>; }',
      'const Row = () => { const row = <>{USE}</>; return row; };',
      'const Row = memo(() => (USE ? <p /> : null));',
      'export default React.memo(function Row() { return go && <p>{USE}</p>; });',
      'const Row = wrap(() => <p>{USE}</p>); <Row />;',
      'function Rows() { USE; return [1].map(() => <p />); }',
      'function size() { return USE; } const Row = () => <p>{size()}</p>;',
      'const useSize = () => React.useState(USE);',
      'function useOne() { return useState(1); } function useSize() { useOne(); return USE; }',
      'class Row extends React.Component { render() { return USE; } }',
      'class Base extends Component {} class Row extends Base { render = () => USE; }',
      'class Row extends wrap(LitElement) { size() { return USE; } render() { return this.size(); } }',
    ].map(view),
    silent: [
      { 'react.d.ts': REACT },
      ...[
        'function row() { return <p>{USE}</p>; }',
        'function Column() { return { size: USE, head: <p /> }; }',
        'function Factory() { USE; return () => <p />; }',
        'const Row = () => <p onClick={() => USE}>{useMemo(() => USE)}</p>;',
        'const Once = wrap(() => <p>{USE}</p>);',
        'function useSize() { return USE; }',
        'declare const app: { use(n: number): void }; function useSize() { app.use(USE); }',
        'class Report { render() { return <p>{USE}</p>; } }',
        'class Row extends Component { static render() { return USE; } mount() { return USE; } }',
      ].map(view),
    ],
  },
);

it('names the nearest caller that makes a place hot, whichever file is linted first', () => {
  const files = {
    'sizes.ts': use(`enum E { A }
      export const inLoop = () => USE, inCallback = () => USE, inRow = () => USE, inTagged = () => USE;`),
    'scene/draw.tsx': `import { inCallback, inLoop, inRow, inTagged } from '../sizes.js';
      const between = () => inLoop();
      export class Scene { draw() { for (;;) between(); } }
      export const sizes = Object.freeze(() => [1].map(inCallback));
      export const Row = () => <p>{inRow()}</p>;
      /** @HotPath */ export function tick() { inTagged(); }`,
  };
  const callers = order =>
    lint(Object.fromEntries(order), { rules })['sizes.ts'].map(({ message }) => /from (.*)\. Build/.exec(message)[1]);
  expect(callers(Object.entries(files))).toEqual([
    'a loop in Scene.draw (scene/draw.tsx:3)',
    'a repeated callback in sizes (scene/draw.tsx:4)',
    'the component Row (scene/draw.tsx:5)',
    'the @HotPath function tick (scene/draw.tsx:6)',
  ]);
  expect(callers(Object.entries(files).reverse())).toEqual(callers(Object.entries(files)));
});
