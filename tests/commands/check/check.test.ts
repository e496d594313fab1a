import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { command, folderWith } from '../../support/folder.js';

const tsconfig = (options = {}, rest = {}) => ({
  compilerOptions: { strict: true, module: 'nodenext', lib: ['es2022'], types: [], ...options },
  ...rest,
});

/** Runs the command, and gives its reports as `file:line rule`. */
async function check(cwd, ...args) {
  const { status, out, error } = await command(cwd, ['check', '--format=json', ...args]);
  const reports = JSON.parse(out).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId }) => `${path.relative(cwd, filePath)}:${line} ${ruleId?.split('/')[1] ?? 'syntax'}`),
  );
  return { status, reports, error: error.replace(/\n?^Checked .*$/m, '') };
}

const WRONG = 'export const text = (1).toFixed(200);\n';
const MODES = `export const FILL = 0, STROKE = 1;
export function setMode(/** @IntDef(FILL, STROKE) */ mode) {}
`;

it('reads JavaScript, CommonJS and JSX with no configuration, and keeps scripts apart', async () => {
  const root = folderWith({
    'modes.js': 'exports.rate = function (/** @IntRange(1, 5) */ stars) {};\n',
    'main.js':
      "const { rate } = require('./modes');\nrate(6);\nvoid require('node:zlib').gzipSync('', { level: 12 });\n",
    'view.jsx': 'export default <b>{(1).toFixed(200)}</b>;\n',
    'script-a.js': 'const DIGITS = 200;\nvoid (1).toFixed(DIGITS);\n',
    'script-b.js': 'const DIGITS = 2;\nvoid (1).toFixed(DIGITS);\n',
    'eslint.config.js': "throw new Error('This must not be loaded.');\n",
  });
  const reports = ['main.js:2', 'main.js:3', 'script-a.js:2', 'view.jsx:1'].map(place => `${place} int-range`);
  expect(await check(root)).toEqual({ status: 1, reports, error: '' });
});

it('reads a referenced package from its sources, from any folder', async () => {
  const options = { composite: true, rootDir: 'src', outDir: 'dist' };
  const root = folderWith({
    'core/package.json': { name: 'core', exports: './dist/index.js' },
    'core/tsconfig.json': tsconfig(options),
    'core/src/index.ts': 'export function rate(/** @IntRange(1, 5) */ stars: number) {}\n',
    'app/tsconfig.json': tsconfig(options, { references: [{ path: '../core' }] }),
    'app/src/main.ts': "import { rate } from 'core';\nrate(6);\n",
    'node_modules/.keep': '',
  });
  fs.symlinkSync(path.join(root, 'core'), path.join(root, 'node_modules/core'));
  expect((await check(path.join(root, 'core'), '../app')).reports).toEqual(['../app/src/main.ts:2 int-range']);
});

it("honours comments for its rules, and neither reports nor removes another linter's", async () => {
  const text = `/* eslint-env node */
/* eslint no-var: error, no-such-rule: error */
// eslint-disable-next-line react-hooks/exhaustive-deps, enum-discipline/int-range
var a = (1).toFixed(200);
// eslint-disable-next-line enum-discipline/size
${WRONG}`;
  const root = folderWith({ 'tsconfig.json': tsconfig(), 'a.ts': text, 'broken.ts': 'export const = ;\n' });
  expect(await check(root, '--fix')).toEqual({
    status: 1,
    reports: ['a.ts:6 int-range', 'broken.ts:1 syntax'],
    error: '',
  });
  expect(fs.readFileSync(path.join(root, 'a.ts'), 'utf8')).toBe(text);
});

it('exits with 0 on warnings, shows progress, and is stricter with --strict', async () => {
  const root = folderWith({
    'tsconfig.json': tsconfig(),
    'a.ts': "export enum E { A = 'a' }\nexport function count() { return Object.values(E).length; }\n",
  });
  const shown = [];
  const clean = await command(root, ['check'], line => shown.push(line));
  expect(clean).toEqual({ status: 0, out: '', error: 'Checked 1 file: no problems.' });
  expect(shown).toEqual(['[0/1] Loading tsconfig.json', '[1/1] a.ts']);
  expect(await command(root, ['check', '--strict'])).toEqual({
    status: 0,
    out: expect.stringContaining('no-values-in-loop'),
    error: 'Checked 1 file: 0 errors, 1 warning.',
  });
  expect(await command(root, ['check', '--strict', '--max-warnings', '1'])).toMatchObject({ status: 0 });
  expect(await command(root, ['check', '--strict', '--max-warnings=-1'])).toMatchObject({ status: 0 });
  expect(await command(root, ['check', '--strict', '--max-warnings', '0'])).toMatchObject({
    status: 1,
    error: 'Checked 1 file: 0 errors, 1 warning. --max-warnings allows 0.',
  });
});

it.each(['html', 'json-with-metadata'])('prints clean and reported files with the formatter %s', async format => {
  const root = folderWith({ 'tsconfig.json': tsconfig(), 'clean/a.ts': 'export {};\n', 'b.ts': WRONG });
  const { status, out } = await command(root, ['check', '--format', format]);
  expect(status).toBe(1);
  expect(out).toContain('clean/a.ts');
  expect(out).toContain('rules-docs/int-range.md');
});

it('skips a minified file whatever its name, unless it is named', async () => {
  const packed = 'function f(a){if(a)return 1;var b=(1).toFixed(200);for(;;)return b}'.repeat(8);
  const root = folderWith({
    'docs/assets/main.js': `"use strict";\n/*! A licence\n * in short lines\n */\n${packed}\n${packed}\n`,
    'mapped.mjs': `${packed}\n//# sourceMappingURL=data:application/json;base64,${'A'.repeat(5000)}`,
    'data.js': `export const table = ${JSON.stringify(Array.from({ length: 999 }, (_, id) => ({ id })))};\n${WRONG}`,
    'prose.js': `export const text = '${'If it fails, return it (for a refund), let us know. '.repeat(40)}';\n${WRONG}`,
  });
  expect((await check(root)).reports).toEqual(['data.js:2 int-range', 'prose.js:2 int-range']);
  expect((await command(root, ['check'])).error).toBe(
    'Checked 2 files: 2 errors, 0 warnings. Skipped 2 minified files.',
  );
  expect((await check(root, 'docs/assets/main.js')).status).toBe(1);
});

it("does not blame node_modules under Plug'n'Play", async () => {
  const root = folderWith({ 'package.json': { dependencies: { zipped: '1' } }, '.pnp.cjs': '', 'a.ts': WRONG });
  expect((await check(root)).error).toMatch(/^package\.json: .*Yarn PnP.*`yarn enum-discipline`\.$/);
});

describe('--fix', () => {
  it('keeps a byte-order mark, line ends and a shebang, and leaves a file that it cannot vouch for', async () => {
    const wrong = `${MODES}setMode(1); // é\n`;
    const fixable = {
      'bom.js': `\uFEFF${wrong.replaceAll('\n', '\r\n')}`,
      'shebang.js': `#!/usr/bin/env node\n${wrong}`,
    };
    const left = {
      'broken/a.js': wrong,
      'latin1.js': Buffer.from(wrong, 'latin1'),
      'script.js': wrong.replaceAll('export ', ''),
      'utf16.js': Buffer.from(`\uFEFF${wrong}`, 'utf16le'),
    };
    const configs = { 'tsconfig.json': tsconfig(), 'broken/jsconfig.json': tsconfig({}, { extends: './gone.json' }) };
    const root = folderWith({ ...configs, ...fixable, ...left });
    const { reports, error } = await check(root, '--fix');
    expect(reports.sort()).toEqual(Object.keys(left).map(name => `${name}:3 int-def`));
    expect(error.match(/^\S+(?=: This file is not fixed)/gm).sort()).toEqual(Object.keys(left));
    const bytesOf = name => fs.readFileSync(path.join(root, name));
    for (const [name, text] of Object.entries(fixable))
      expect(String(bytesOf(name))).toBe(text.replace('(1)', '(STROKE)'));
    for (const [name, content] of Object.entries(left)) expect(bytesOf(name)).toEqual(Buffer.from(content));
  });

  it('is offered in the output for a read-only file', async () => {
    const root = folderWith({ 'a.js': `${MODES}setMode(1);\n` });
    fs.chmodSync(path.join(root, 'a.js'), 0o444);
    const { out } = await command(root, ['check', '--format=json']);
    expect(JSON.parse(out)).toMatchObject([{ messages: [{ fix: { text: 'STROKE' } }] }]);
  });

  it('judges the fixed text, in this file and the next', async () => {
    const root = folderWith({
      'tsconfig.json': tsconfig(),
      'a.ts': `export enum E { A = 'a' }\nfor (const n of [1, 2]) void Object.values(E).length;\n${WRONG}`,
      'b.ts': "import { E } from './a.js';\nfor (const n of [1, 2]) void Object.keys(E).length;\n",
    });
    const { reports } = await check(root, '--fix');
    const [a, b] = ['a.ts', 'b.ts'].map(name => fs.readFileSync(path.join(root, name), 'utf8'));
    expect(reports).toEqual([`a.ts:${a.trimEnd().split('\n').length} int-range`]);
    expect(a).toContain('void E_VALUES.length');
    expect(b).toContain('void E_KEYS.length');
  });
});

it('says what it cannot see, and checks the rest', async () => {
  const root = folderWith({
    'package.json': { dependencies: { 'not-installed': '1' } },
    'tsconfig.json': tsconfig({ lib: ['es2099'], fromTheFuture: true }),
    'a.ts': WRONG,
    'App.vue': '',
  });
  const { reports, error } = await check(root);
  expect(reports).toEqual(['a.ts:1 int-range']);
  expect(error.split('\n')).toEqual([
    expect.stringMatching(/^tsconfig\.json:1:\d+: .*'--lib'/),
    expect.stringMatching(/^tsconfig\.json:1:\d+: .*'fromTheFuture'/),
    expect.stringMatching(/^package\.json: .*not in node_modules/),
    expect.stringMatching(/^App\.vue: .*not checked/),
  ]);
});

it.each([
  [['gone'], 'gone: There is no such file or folder.'],
  [['notes/a.txt'], 'a.txt: This is not a TypeScript or JavaScript file.'],
  [['notes'], 'notes: There is no TypeScript or JavaScript to check.'],
  [['--format', 'fancy'], 'The formatter `fancy` cannot be loaded'],
  [['--project', 'gone.json'], 'gone.json: There is no such file.'],
  [['--max-warnings', 'few'], '--max-warnings needs a whole number, but got `few`.'],
  [['--quick'], "Unknown option '--quick'"],
])('exits with 2: %j', async (args, message) => {
  const root = folderWith({ 'a.ts': WRONG, 'notes/a.txt': '' });
  expect(await command(root, ['check', ...args])).toEqual({
    status: 2,
    out: '',
    error: expect.stringContaining(message),
  });
});
