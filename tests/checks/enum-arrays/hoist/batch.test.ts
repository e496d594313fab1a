import { describe, expect, it } from 'vitest';
import { fix, lint } from '../../../support/lint.js';
import { typeErrors } from '../../../support/program.js';

const rules = { 'no-values-in-loop': 'error', 'prefer-enum-lookup': 'error' };
const E = `enum E { A = 'a', B = 'b' }`;

describe('the fix of a whole file', () => {
  it('settles 60 uses of 20 enums in one pass for each rule', () => {
    const names = Array.from({ length: 20 }, (_, i) => `Kind${i}`);
    const enums = names.map(name => `enum ${name} { A = 'a' }`);
    const uses = names.map(
      name => `while (Object.keys(${name}).length) Object.values(${name}).includes(Object.values(${name})[0]);`,
    );
    const { files, messages, passes } = fix({ 'main.ts': [...enums, ...uses].join('\n') }, { rules });
    expect({ passes, messages }).toEqual({ passes: 2, messages: { 'main.ts': [] } });
    expect(files['main.ts'].match(/^const /gm)).toHaveLength(60);
    expect(typeErrors(files)).toEqual([]);
  });

  it('keeps the size of the reports linear, and still settles in one pass', () => {
    const fileWith = count => ({ 'main.ts': `${E}\n${'while (Object.keys(E)[0]);\n'.repeat(count)}` });
    const sizeWith = count => JSON.stringify(lint(fileWith(count), { rules })).length;
    expect(sizeWith(400)).toBeLessThan(sizeWith(200) * 2.1);
    expect(fix(fileWith(400), { rules })).toMatchObject({ passes: 1, messages: { 'main.ts': [] } });
  });

  it.each([
    ['// eslint-disable-next-line enum-discipline/no-values-in-loop -- measured\nUSE'],
    ['USE // eslint-disable-line'],
    ['/* eslint-disable enum-discipline/no-values-in-loop */\nUSE\n/* eslint-enable */'],
  ])('leaves a use alone under %s', guarded => {
    const kept = guarded.replace('USE', 'while (Object.keys(E).length);');
    const { files } = fix({ 'main.ts': `${E}\n${kept}\nwhile (Object.values(E)[0]);` }, { rules });
    expect(files['main.ts']).toBe(
      `${E}\n\nconst E_VALUES = /* @__PURE__ */ Object.values(E);\n\n${kept}\nwhile (E_VALUES[0]);`,
    );
  });

  it('declares below the last import, after a byte order mark and a directive', () => {
    const head = `\uFEFF'use client';\nimport { E } from './e.js';\nimport './e.js'; // for its effect\nexport * from './e.js';\n`;
    const { files } = fix({ 'e.ts': `export ${E}`, 'main.ts': `${head}\nwhile (Object.keys(E)[0]);\n` }, { rules });
    expect(files['main.ts']).toBe(`${head}\nconst E_KEYS = /* @__PURE__ */ Object.keys(E);\n\nwhile (E_KEYS[0]);\n`);
  });

  it('fills one variable on first use, and shares it with a use that is added later', () => {
    const withUses = (...uses) => ({
      'e.ts': `import './main.js'; export ${E}`,
      'main.ts': `import { E } from './e.js'\n\n${uses.join('\n')}`,
    });
    const first =
      'export const f = () => { for (const e of [1]) {\n  const n = e\n  Object.values(E).forEach(() => n)\n} }';
    const once = fix(withUses(first), { rules }).files;
    expect(once['main.ts']).toBe(
      withUses('let eValues: E[] | undefined\n', first.replace('Object.values(E)', ';(eValues ??= Object.values(E))'))[
        'main.ts'
      ],
    );
    const added = '\nexport const g = () => [1].map(() => Object.values(E))';
    const twice = fix({ ...once, 'main.ts': once['main.ts'] + added }, { rules }).files;
    expect(twice['main.ts']).toBe(
      once['main.ts'] + added.replace('Object.values(E)', '(eValues ??= Object.values(E)).slice()'),
    );
  });

  it('finds a write among many exported enums', () => {
    const names = Array.from({ length: 40 }, (_, i) => `Kind${i}`);
    const main = names.map(name => `export enum ${name} { A }\nwhile (Object.keys(${name})[0]);`).join('\n');
    const patch = `import { Kind39 } from './main.js'; Object.assign(Kind39, {});`;
    const { messages } = fix({ 'main.ts': main, 'patch.ts': patch }, { rules });
    expect(messages['main.ts'].map(({ message }) => message.split(' ')[0])).toEqual(['Object.keys(Kind39)']);
  });
});

describe('a constant that the file has', () => {
  const LIST = 'Object.values(E).join()';
  const SEARCH = 'Object.values(E).includes(e)';
  const FIND = 'Object.entries(E).find(([, v]) => v === e)?.[0]';
  const MAP = 'const own = new Map(Object.entries(E).map((entry) => [entry[1], entry]));';
  const fixed = (constant, use) => {
    const source = `${E}\ndeclare const e: E, text: string;\n${constant}\nfunction f() { for (const _ of 'ab') ${use}; }`;
    const { files } = fix({ 'main.ts': source }, { rules });
    expect(typeErrors(files)).toEqual([]);
    return files['main.ts'].split('\n').at(-1);
  };

  it.each([
    ['const own = Object.values(E);', LIST],
    ['const own: readonly E[] = Object.values(E);', LIST],
    ['export const own = Object.freeze(Object.values(E));', LIST],
    ['const own = new Set(Object.values(E));', SEARCH],
    ['export const own: ReadonlySet<string> = new Set(Object.values(E));', SEARCH],
    [MAP, FIND],
    ['const own = new Set<string>(Object.values(E));', 'Object.values(E).includes(text as E)'],
  ])('is reused: %s', (constant, use) => {
    expect(fixed(constant, use)).toContain(' own.');
  });

  it.each([
    ['const own = Object.keys(E);', LIST],
    ['let own = Object.values(E);', LIST],
    ['const own = Object.values(E).reverse();', LIST],
    ['const own = Object.values(E); const drop = () => own.pop();', LIST],
    ['export const own = Object.values(E);', LIST],
    ['const own: string[] = Object.values(E);', LIST],
    ['f(); const own = Object.values(E);', LIST],
    ['const own = Object.values(E);', `(own => ${LIST})(1)`],
    ['const own = new Set(Object.values(E)); own.clear();', SEARCH],
    ['const own = new Set(Object.values(E).slice(1));', SEARCH],
    ['const own = new Set(Object.values(E));', 'Object.values<string>(E).includes(text)'],
    [`${MAP} own.get(e)?.pop();`, FIND],
  ])('is passed over: %s with %s', (constant, use) => {
    expect(fixed(constant, use)).toMatch(/ E_[A-Z_]+\./);
  });
});
