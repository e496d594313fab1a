import { it } from 'vitest';
import { expectReports } from '../../support/marked.js';

const check = code =>
  expectReports(code, { rules: { 'check-result': 'error' }, compilerOptions: { lib: ['esnext', 'dom'] } });

it('reports a dropped call whose callback has no effect', () => {
  check({
    'main.ts': `declare const names: string[], rows: { id: number; tags: readonly string[] }[], nodes: HTMLElement[];
      declare const lazies: { get value(): number }[], steps: (() => void)[], save: (name: string) => boolean;
      let count = 0;
      «names.filter(name => name !== '')»;
      «rows.map(({ id }) => ({ id, double: id * 2 }))»;
      «rows.flatMap(row => row.tags.filter(tag => tag.trim().length > 0))»;
      «rows.find(function (row) { const { id } = row; return id === count; })»;
      «rows.reduce((sum, row) => sum + row.id, 0)»;
      «names.map(Number)»;
      «lazies.filter(lazy => lazy.value > 0)»;
      names.map(save);
      names.filter(name => save(name));
      rows.map(row => row.tags.map(save));
      rows.map(row => (row.id = 0));
      rows.map(row => count++);
      rows.some(row => --count === row.id);
      rows.map(row => new Set(row.tags));
      rows.map(async row => await row);
      rows.find(row => { if (row.id < 0) throw row; });
      nodes.map(node => node.offsetHeight);
      lazies.map(lazy => lazy.value);
      steps.reduce((first, next) => (first(), next), () => {});
      function generic<Step extends (name: string) => string>(step: Step, loose: Function) {
        names.map(step);
        'a'.replace('a', step);
      }`,
    'untyped.js': `export function refresh(first, second) {
        «[first, second].filter(item => item.isOpen)»;
        [first, second].map(item => item.offsetWidth);
        [first, second].map(item => item.close());
      }`,
  });
});

it('reports a call of the catalog that is the result of a callback of forEach', () => {
  check(`declare const names: string[], stream: { forEach(map: (name: string) => string): string[] };
    /** @CheckResult */ declare function own(name: string): boolean;
    names.forEach(name => «name.trim()»);
    new Set(names).forEach(name => name && «name.toLowerCase()»);
    names.forEach(function (name) { return «name.replace('a', 'b')»; });
    names.forEach(name => name.includes('a') || console.log(name));
    names.forEach(name => own(name));
    names.forEach(name => () => name.trim());
    stream.forEach(name => name.trim());
    try { names.forEach(name => encodeURI(name)); } catch {}`);
});

it('takes a call in a try for a test if only the answer follows', () => {
  check(`/** @CheckResult */ declare function parse(text: string): number;
    declare function save(text: string): void;
    function test(text: string, value: unknown, state: { ok: boolean | null }) {
      try { parse(text); parse(text); return { text }; } catch {}
      try { parse(text); JSON.parse(text); new URL(text); state.ok = true; } catch {}
      try { encodeURIComponent(text); state.ok = null; return text; } catch {}
      try { Date.prototype.getTime.call(value); return true; } catch {}
      try { «parse(text)»; save(text); } catch {}
      try { «parse(text)»; state.ok = !text; } catch {}
      try { «parse(text)»; return text; } finally {}
      try { «text.trim()»; return text; } catch {}
    }`);
});

it('accepts a call that is made for its time, or for what it reads', () => {
  check(`declare const words: string[], state: object;
    declare function bench(name: string, run: () => void): void;
    declare function watchEffect(run: () => void): void;
    declare function useEffect(run: () => void): void;
    let text = '';
    for (let i = 0; i < 1e6; i++) text.trim();
    for (let i = 0; i < words.length; i++) Math.sqrt(i);
    while (Date.now() < performance.timeOrigin + 9) { Math.cos(0); }
    const start = performance.now();
    text.split('');
    console.log(performance.now() - start);
    bench('trim', () => { text.trim(); });
    interface Suite { add(name: string, run: () => void): Suite }
    (suite: Suite) => suite.add('trim', () => { text.trim(); }).add('split', () => { text.split(''); });
    watchEffect(() => { Object.keys(state); });
    useEffect(() => { «Object.keys(state)»; });
    for (let i = 0; i < words.length; i++) «words[i].trim()»;
    for (let i = 0; i < 3; i++) «text.concat('0')»;
    for (const word of words) «word.trim()»;
    while (text.includes('  ')) «text.replace('  ', ' ')»;`);
});

it('follows a symbol as a key', () => {
  check({
    'keys.ts': `export const copy = Symbol();`,
    'main.ts': `import { copy } from './keys.js';
      const check = Symbol(), log = Symbol();
      class Box {
        /** @CheckResult */ [check]() { return true; }
        /** @CheckResult */ static [copy] = () => new Box();
        [log]() { return 1; }
        run(other: Box) { «this[check]()»; «other[check]()»; «Box[copy]()»; this[log](); }
      }`,
  });
});
