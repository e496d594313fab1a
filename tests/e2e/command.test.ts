import { describe, expect, test } from 'vitest';
import { CONFIG, createProject } from './support/project.js';

const MAIN = `import type { IntDef, IntRange } from 'eslint-plugin-enum-discipline/types';

const STANDARD = 0, LIST = 1;
declare function setMode(mode: IntDef<[typeof STANDARD, typeof LIST]>): void;
declare function setAlpha(alpha: IntRange<0, 255>): void;

setMode(1);
setAlpha(256);
`;

/** Lints `MAIN` with these keys added to the usual configuration. */
function runWith(keys) {
  const config = CONFIG.replace('languageOptions:', `${keys},\n  languageOptions:`);
  return createProject({ 'eslint.config.js': config, 'main.ts': MAIN }).run('eslint');
}

test('reports, fixes what it can, and passes once the rest is put right', () => {
  const project = createProject({ 'main.ts': MAIN });
  const { status, stdout, stderr } = project.run('eslint', '--no-color');
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(stdout).toMatch(/7:9 +error +Expected one of STANDARD, LIST\b.* got 1\b.* enum-discipline\/int-def/);
  expect(stdout).toMatch(/8:10 +error +Expected an integer from 0 to 255\b.* got 256 +enum-discipline\/int-range/);

  expect(project.lint('--fix')).toEqual(['main.ts:8 int-range']);
  expect(project.read('main.ts')).toBe(MAIN.replace('setMode(1)', 'setMode(LIST)'));

  project.write('main.ts', project.read('main.ts').replace('256', '255'));
  expect(project.run('eslint')).toEqual({ status: 0, stdout: '', stderr: '' });
});

describe('a mistake in the configuration stops ESLint and is named', () => {
  test.each([
    ["rules: { 'enum-discipline/int-def': ['error', { allowLiteral: true }] }", /int-def.*allowLiteral\b/s],
    ["settings: { 'enum-discipline': { catalogue: false } }", /\['enum-discipline'\]\.catalogue/],
    [
      "settings: { 'enum-discipline': { annotations: [{ from: 'lib', name: 'parseInt', tags: '@IntRange(' }] } }",
      /\['enum-discipline'\]\.annotations\[0\].*IntRange/,
    ],
    ["settings: { 'enum-discipline': { permissions: 'missing.json' } }", /\.permissions.*missing\.json/],
  ])('%s', (keys, message) => {
    expect(runWith(keys)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});
