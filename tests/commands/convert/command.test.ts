import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { project } from '../annotate/harness.js';
import { open, tsconfig } from './harness.js';

const FILES = {
  'src/kinds.ts': 'export enum Level {\n  Low,\n  High = 1 << 4,\n}\nexport enum Slot { First }',
  'src/bits.ts': 'export enum Bits {\n  A = 1 << 0,\n  B = 1 << 1,\n  All = A |\n    B,\n}\n',
  'app/main.ts': `import { Level, Slot } from '../src/kinds';
export const level: Level = Number('1');
export const slots = Object.keys(Slot);
enum Local { A }
`,
};

const textsIn = ({ read }) => Object.fromEntries(Object.keys(FILES).map(name => [name, read(name)]));

it('prints a diff that git applies and a listing, and changes nothing itself', async () => {
  const patched = open(FILES);
  const lines = [];
  const { status, out, error } = await patched.command(['convert'], { status: line => lines.push(line) });
  expect(status).toBe(0);
  expect(textsIn(patched)).toEqual(FILES);
  expect(out.slice(out.indexOf('Converted\n'))).toBe(`Converted
  app/main.ts:4:6: Local, with @IntDef
  src/bits.ts:1:13: Bits, with @FlagDef
  src/kinds.ts:1:13: Level, with @IntDef

Casts: nothing checks that these numbers are members
  app/main.ts:2:29: Number('1') as Level

Left
  src/kinds.ts:5:13: Slot, because it is numeric and is listed or passed as a whole, so code may see its reverse mapping
    app/main.ts:3:34: Slot

3 of 4 enums can be converted, with 1 cast. Add --write to apply the diff.`);
  expect(error).toMatch(/^Code outside this project was not read/);
  expect(lines).toContainEqual(expect.stringMatching(/^\[\d\/4\] Type-checking src.kinds\.ts$/));

  execFileSync('git', ['apply'], { cwd: patched.cwd, input: `${out}\n` });
  const written = open(FILES);
  const { left } = await written.json('convert', '--write');
  expect(textsIn(patched)).toEqual(textsIn(written));
  expect(left).toMatchObject([{ name: 'Slot', file: 'src/kinds.ts', line: 7 }]);
});

it('converts the enums under a path or with a name, and mends their uses everywhere', async () => {
  const { json, command, cwd, read } = open(FILES);
  const names = async (...args) => (await json('convert', ...args)).converted.map(({ name }) => name);
  expect(await names('--only', 'Local, Bits')).toEqual(['Local', 'Bits']);
  expect(await names('src/kinds.ts')).toEqual(['Level']);
  await command(['convert', '--write'], { cwd: path.join(cwd, 'src') });
  expect(read('app/main.ts')).toBe(FILES['app/main.ts'].replace("('1')", "('1') as Level"));
});

it('works across project references', async () => {
  const { json, read } = project({
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'core' }, { path: 'app' }] }),
    'core/tsconfig.json': tsconfig({ composite: true, outDir: 'dist' }),
    'core/kinds.ts': 'export enum Level { Low, High }\nexport enum Slot { First }\n',
    'app/tsconfig.json': tsconfig({ composite: true }, { references: [{ path: '../core' }] }),
    'app/main.ts': `import { Level, Slot } from '../core/kinds';
export const all = [Level[Number('1')], Object.keys(Slot)];
export const level: Level = Number('1');
`,
  });
  expect(await json('convert', 'core', '--write')).toMatchObject({
    converted: [{ name: 'Level' }],
    left: [{ name: 'Slot' }],
  });
  expect(read('app/main.ts')).toMatch(/LevelNames\[[^]*as Level;/);
});

it('mends a reverse lookup in JavaScript that the configuration does not list', async () => {
  const { json, read } = open({ ...FILES, 'tool.mjs': "import { Level } from './src/kinds.js';\nLevel[0].trim();\n" });
  await json('convert', '--write');
  expect(read('tool.mjs')).toBe("import { LevelNames } from './src/kinds.js';\nLevelNames[0].trim();\n");
});

it('warns of components', async () => {
  const { error } = await open({ ...FILES, 'App.vue': '<script></script>' }).command(['convert']);
  expect(error).toContain('App.vue: This component was not read.');
});

it.each([
  [{ 'tsconfig.json': '{\n"compilerOptions": {]' }, [], /^tsconfig\.json:2:\d+: /],
  [{ 'broken.ts': '\nlet = = 1;' }, ['src'], /^broken\.ts:2:\d+: /],
  [{}, ['--only', 'Nothing'], /^There is no enum `Nothing`/],
  [{}, ['--only', ''], /^--only needs the names/],
  [{}, ['--format', 'xml'], /^There is no format `xml`/],
  [{}, ['missing'], /^missing: /],
])('refuses %j %j, and writes nothing', async (extra, args, message) => {
  const opened = open({ ...FILES, ...extra });
  const { status, error } = await opened.command(['convert', '--write', ...args]);
  expect(error).toMatch(message);
  expect(status).toBe(2);
  expect(textsIn(opened)).toEqual(FILES);
});

it('writes no file if one cannot be written', async () => {
  const opened = open(FILES);
  fs.chmodSync(path.join(opened.cwd, 'src/kinds.ts'), 0o444);
  const { status, error } = await opened.command(['convert', '--write']);
  expect(error).toMatch(/kinds\.ts: This file is not written, because it is read-only\.\nNo file was changed\.$/);
  expect(status).toBe(2);
  expect(textsIn(opened)).toEqual(FILES);
});

it('converts a project that has type errors already, in whatever order its files are checked', async () => {
  const unknown = 'export const a = [Strin, Strin, Strin, Strin, Strin, Strin, Strin, Strin, Strin, Strin, Strin];\n';
  const { json } = open({
    'a.ts': unknown,
    'b.ts': `${unknown}export enum Level { Low, High }\nexport const level: Level = Number('1');\n`,
  });
  expect(await json('convert')).toMatchObject({ converted: [{ name: 'Level' }], casts: [{ line: 3 }] });
});
