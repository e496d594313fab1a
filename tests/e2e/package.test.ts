import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, inject, test } from 'vitest';
import { ROOT } from '../support/program.js';
import { CONFIG, createProject, tsconfig } from './support/project.js';

const { tarball, toolchain } = inject('installed');

const MAIN = `import type { IntRange } from 'eslint-plugin-enum-discipline/types';
export const alpha: IntRange<0, 255> = 256;
`;

const COMMONJS_CONFIG = CONFIG.replace(/import (.+) from (.+);/g, 'const $1 = require($2);').replace(
  'export default',
  'module.exports =',
);

const PASSES = { status: 0, stdout: '' };

test.each([
  ['eslint.config.cjs', COMMONJS_CONFIG],
  ['eslint.config.ts', CONFIG],
])('loads from %s', (name, config) => {
  const project = createProject({ 'eslint.config.js': null, [name]: config, 'main.ts': MAIN });
  expect(project.lint('main.ts')).toEqual(['main.ts:2 int-range']);
});

test('a module can import each part of the plugin by name', () => {
  const script = `import plugin, * as named from 'eslint-plugin-enum-discipline';
console.log(JSON.stringify(Object.keys(plugin).filter(key => named[key] !== plugin[key])));`;
  expect(createProject({ 'named.js': script }).run('node', 'named.js').stdout).toBe('[]\n');
});

test('the plugin and its configs type-check with no cast, from a module and from CommonJS', () => {
  const config = `import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import enumDiscipline from 'eslint-plugin-enum-discipline';

const { recommended, strict, all } = enumDiscipline.configs;
export const tags: readonly string[] = enumDiscipline.tagNames;
export const older = tseslint.config(recommended);
export default defineConfig(recommended, { extends: [strict, all] }, { plugins: { 'enum-discipline': enumDiscipline } });

// @ts-expect-error: there is no such config, which only real types can tell.
enumDiscipline.configs.missing;
`;
  const project = createProject({ 'esm.mts': config, 'commonjs.cts': config });
  expect(project.run('tsc', '--noEmit')).toMatchObject(PASSES);
});

test.each([
  ['node10', { module: 'commonjs', ignoreDeprecations: '6.0' }],
  ['node16', { module: 'node16' }],
  ['nodenext', { module: 'nodenext' }],
  ['bundler', { module: 'esnext' }],
])('/types resolves under moduleResolution %s', (moduleResolution, options) => {
  const project = createProject({
    'tsconfig.json': tsconfig({ ...options, moduleResolution, lib: ['es5'], skipLibCheck: false }),
    'esm.mts': MAIN,
    'commonjs.cts': MAIN,
  });
  expect(project.run('tsc', '--noEmit')).toMatchObject(PASSES);
});

test("each rule's link opens its page in the installed package", () => {
  const script = `import plugin from 'eslint-plugin-enum-discipline';
console.log(JSON.stringify(Object.entries(plugin.rules).map(([name, rule]) => [name, rule.meta.docs.url])));`;
  const links = JSON.parse(createProject({ 'links.js': script }).run('node', 'links.js').stdout);
  expect(links).not.toEqual([]);
  for (const [name, url] of links) {
    const page = fileURLToPath(url);
    expect(path.dirname(page)).toBe(path.join(toolchain, 'node_modules/eslint-plugin-enum-discipline/rules-docs'));
    expect(fs.readFileSync(page, 'utf8').split('\n')[0]).toContain(name);
  }
});

describe('the tarball passes', () => {
  test.each([
    ['publint', ['run', tarball, '--strict']],
    ['attw', [tarball, '--no-definitely-typed']],
  ])('%s', (command, args) => {
    const { status, stdout, stderr } = spawnSync(path.join(ROOT, 'node_modules/.bin', command), args, {
      encoding: 'utf8',
    });
    expect(status, stdout + stderr).toBe(0);
  });
});

test('the tarball has the licence of each package that is bundled in it', () => {
  const folder = path.join(toolchain, 'node_modules/eslint-plugin-enum-discipline/dist');
  const bundles = ['index.js', ...fs.readdirSync(path.join(folder, 'vendor')).map(name => `vendor/${name}`)];
  const text = bundles.map(name => fs.readFileSync(path.join(folder, name), 'utf8')).join();
  const bundled = new Set(text.match(/(?<=^\/\/ .*node_modules\/)(?!.*node_modules)(?:@[^/]+\/)?[^/]+/gm));
  const licences = fs.readFileSync(path.join(folder, 'vendor/LICENSES.txt'), 'utf8');
  expect(bundled).toContain('ts-api-utils');
  expect([...bundled].filter(name => !licences.includes(`\n${name} `))).toEqual([]);
});
