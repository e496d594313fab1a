import { expect, it } from 'vitest';
import { fix } from '../../support/lint.js';
import { describeVerdicts } from './verdicts.js';

const prelude = `
  enum E { Low, High }
  declare let text: string, n: number, e: E, what: unknown, key: keyof typeof E;
  declare function show(...all: unknown[]): void;`;

describeVerdicts(
  'reverse mappings',
  { prelude, rules: { 'no-reverse-mapping': 'error' } },
  {
    report: [
      'const unused = Object.keys(E);',
      'export const count = Object.keys(E).length;',
      'show(Object.values(E)[Math.floor(Math.random() * 2)]);',
      'const all = Object.values(E); show(all[Math.floor(Math.random() * all.length)]);',
      'const [first] = Object.values(E); show(first);',
      'show(`${Object.values(E)}`);',
      'show([...Object.keys(E)].sort().join());',
      'show(Array.from(Object.keys(E), k => k.length));',
      'show(Object.keys(E).map(Number));',
      'show(Object.entries(E).reduce((sum, [k]) => (sum ? sum + k : k), ""));',
      'const label = (k: string) => k.toLowerCase(); show(Object.keys(E).map(label));',
      'Object.values(E).forEach(v => { if (n) show(v); });',
      'Object.values(E).includes("Low");',
      'Object.values(E).includes(what as E);',
      'Object.values(E).indexOf(text) >= 0;',
      'Object.values(E).some(v => v === text);',
      'const all = Object.values(E); all.includes(text);',
      'Object.keys(E).includes(text as keyof typeof E);',
      'for (const k in E) if (E.hasOwnProperty(k)) show(k);',
      'for (const k in E) { if (!Object.prototype.hasOwnProperty.call(E, k)) continue; show(k); }',
      'for (const k in E) if (Object.hasOwn(E, k)) show(E[k]);',
      'for (text in E) show(text);',
      'show(Object.keys(E).filter(k => E.hasOwnProperty(k)).join());',
      'enum Mixed { A = "a", B = 1 } show(Object.keys(Mixed).length);',
      'enum Sized { A = "abc".length } show(Object.keys(Sized).length);',
      'enum Parts { A = "a" } enum Parts { B = 1 } show(Object.keys(Parts).length);',
      'const Alias = E; show(Object.keys(Alias).length);',
    ],
    silent: [
      'declare enum Host { A } show(Object.keys(Host).length);',
      'enum Words { A = "a", B = A, C = `c${A}` } show(Object.keys(Words).length);',
      'enum None {} show(Object.keys(None).length);',
      'show(Object.keys(E).map(Number).filter(v => !isNaN(v)));',
      'const numbers = Object.keys(E).map(Number); show(numbers.filter(Number.isFinite));',
      'show(Object.values(E).flatMap(v => (typeof v === "number" ? [v] : [])));',
      'Object.entries(E).forEach(([, v]) => { if (typeof v === "string") return; show(v); });',
      'for (const k of Object.keys(E)) { const asNumber = Number(k); if (isNaN(asNumber)) show(k); }',
      'for (const k in E) /^\\d/.test(k) || show(k);',
      'for (const k in E) switch (typeof E[k]) { case "number": show(k); }',
      'const add = (k: string) => { if (isNaN(+k)) show(k); }; for (const k in E) add(k);',
      'const labels = { Low: "" }; for (const k in E) if (labels.hasOwnProperty(k)) show(k);',
      'const all = Object.values(E); for (let i = 0; i < all.length; i++) if (typeof all[i] === "number") show(i);',
      'const all = Object.keys(E); show(all.slice(all.length / 2));',
      'const count = Object.keys(E).length; show(count / 2);',
      'show(0.5 * Object.keys(E).length);',
      'let count = 0; for (const _ in E) count++; show(count >>> 1);',
      'const keys: string[] = []; for (const k in E) keys.push(k); show(keys.filter(k => isNaN(+k)));',
      'show(Object.keys(E).length > 0);',
      'Object.keys(E).map(Number).includes(n);',
      'show(Object.keys(E).length === 2 * n);',
      'const all = Object.values(E); show(all[all.length - 1]);',
      'show(Object.values(E).at(-1), Object.values(E).pop());',
      'Object.values(E).includes(e);',
      'Object.values(E).includes(n as unknown as string);',
      'Object.values(E).find(v => v === n);',
      'function f<T extends number>(v?: T) { return Object.values(E).includes(v!); }',
      'Object.keys(E).includes(key as string);',
      'Object.keys(E).indexOf("Low");',
      'Object.keys(E).includes(String(n)); Object.keys(E).includes(`${e}`);',
      'Object.entries(E).find(([, v]) => v === e);',
      'enum Mixed { A = "a", B = 1 } declare const m: Mixed; Object.values(Mixed).includes(m);',
      'const f = () => Object.values(E);',
      'function f() { const all = Object.keys(E); show(all.length); return all.sort(); }',
      'export const all = Object.values(E);',
      'const all = Object.values(E); export { all };',
      'export default Object.entries(E);',
      'show(Object.keys(E), { all: Object.values(E) }, new Set(Object.keys(E)), ...Object.keys(E));',
      'Object.keys(E).forEach(show);',
      'const Codes = { A: 1 } as const; for (const k in Codes) show(k);',
      { 'e.d.ts': 'export enum E { A }', 'main.ts': `import { E } from './e.js'; Object.keys(E).length;` },
    ],
  },
);

it.each([
  ['Object.values(E).includes(text)', 1],
  ['Object.values(E).includes(n)', 0],
  ['Object.keys(E).find(k => E[k as keyof typeof E] === e)', 0],
  ['show(Object.keys(E).length)', 1],
  ['show(Object.keys(E).length / 2)', 0],
])('gives the same verdict on %s once it is hoisted', (use, reports) => {
  const rules = { 'no-reverse-mapping': 'error', 'no-values-in-loop': 'error', 'prefer-enum-lookup': 'error' };
  const { messages, passes } = fix({ 'main.ts': `${prelude}\nwhile (n) ${use};` }, { rules });
  expect(passes).toBe(1);
  expect(messages['main.ts']).toHaveLength(reports);
});
