import fs from 'node:fs';
import path from 'node:path';
import * as parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { cleanFileTest } from '../../../src/commands/check/dry-run.js';
import plugin from '../../../src/index.js';
import { openProgram } from '../../../src/programs/program.js';
import { readConfig } from '../../../src/programs/tsconfig.js';
import { command, folderWith } from '../../support/folder.js';
import { ROOT } from '../../support/program.js';

/** Every example of every rule's page, wrong and right, so that a new rule is covered. */
const EXAMPLES = Object.fromEntries(
  fs.readdirSync(path.join(ROOT, 'rules-docs')).flatMap(page => {
    const blocks = fs
      .readFileSync(path.join(ROOT, 'rules-docs', page), 'utf8')
      .matchAll(/^```(tsx?|js)\n([^]*?)^```/gm);
    return [...blocks].map(([, extension, code], index) => [`${page.replace('.md', '')}-${index}.${extension}`, code]);
  }),
);

const FILES = {
  ...EXAMPLES,
  'inline.ts': `/* eslint enum-discipline/no-values-in-loop: [error, { scope: function }] */
enum E { A = 'a' }
export const count = () => Object.values(E).length;
`,
  'disabled.ts': '// eslint-disable-next-line enum-discipline/int-range\nvoid (1).toFixed(200);\n',
  'broken.ts': 'export const = ;\n',
  'bom.ts': '\uFEFFvoid (1).toFixed(200);\n',
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      allowJs: true,
      module: 'preserve',
      moduleDetection: 'force',
      jsx: 'preserve',
      lib: ['es2023', 'dom'],
      types: ['node'],
      typeRoots: [path.join(ROOT, 'node_modules/@types')],
      paths: { 'eslint-plugin-enum-discipline/types': [path.join(ROOT, 'src/types.ts')] },
    },
  },
};

const open = root => openProgram(readConfig(path.join(root, 'tsconfig.json'))).current();

it.each([
  ['recommended', []],
  ['strict', ['--strict']],
])('check gives the results of a plain ESLint run with %s', async (config, flags) => {
  const root = folderWith(FILES);
  const program = open(root);
  const languageOptions = { parser, parserOptions: { programs: [program], tsconfigRootDir: root, lib: [] } };
  const linterOptions = { reportUnusedDisableDirectives: 'off' };
  const overrideConfig = [plugin.configs[config], { files: ['*.{ts,tsx,js}'], languageOptions, linterOptions }];
  const plain = await new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig }).lintFiles('.');
  const byFile = results => Object.fromEntries(results.map(result => [result.filePath, result]));

  const { out } = await command(root, ['check', '--format=json', ...flags]);
  expect(byFile(JSON.parse(out))).toEqual(byFile(JSON.parse(JSON.stringify(plain))));
  expect(plain.filter(({ messages }) => messages.length > 0).length).toBeGreaterThan(20);

  // A rule that turns to ESLint's tree before it has a finding costs every file the fast path.
  const isClean = cleanFileTest(plugin.configs[config], root);
  const silent = plain.filter(({ messages, suppressedMessages }) => messages.length + suppressedMessages.length === 0);
  const slow = silent.filter(({ filePath }) => !isClean(program, filePath));
  expect(silent.length).toBeGreaterThan(20);
  // A few need it: whether each path calls `super` is asked of ESLint's code paths.
  expect(slow.length, slow.map(({ filePath }) => filePath).join()).toBeLessThan(silent.length / 10);
});
