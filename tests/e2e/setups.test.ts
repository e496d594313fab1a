import fs from 'node:fs';
import path from 'node:path';
import { expect, inject, test } from 'vitest';
import { createProgram } from '../support/program.js';
import { shownIn } from './support/manual.js';
import { CONFIG, createProject, extendToolchain, tsconfig } from './support/project.js';
import { forSamples, sampleFiles, verdictsOf } from './support/verdicts.js';

const PLUGIN = 'eslint-plugin-enum-discipline';
const INSTALLED = path.join(inject('installed').toolchain, 'node_modules', PLUGIN);

test("plain JavaScript is checked, and a project without Node's typings is told so", () => {
  const [config, jsconfig] = shownIn('setups.md', 'JavaScript');
  const code = "const zlib = require('node:zlib');\nexports.packed = zlib.gzipSync('', { level: 12 });\n' a'.trim();\n";
  // The DOM's types have no part in this, and are slow to parse.
  const withOptions = options =>
    JSON.stringify({ compilerOptions: { ...JSON.parse(jsconfig).compilerOptions, lib: ['es2022'], ...options } });
  const project = createProject({
    'package.json': '{}',
    'tsconfig.json': null,
    'eslint.config.js': null,
    'eslint.config.mjs': config,
    'typed/jsconfig.json': withOptions({}),
    'typed/index.js': code,
    'untyped/jsconfig.json': withOptions({ types: [] }),
    'untyped/index.js': code,
  });
  const { stdout, stderr } = project.run('eslint', '--format=json', 'typed', 'untyped');
  expect(JSON.parse(stdout).map(({ messages }) => messages.map(({ line }) => line))).toEqual([[2, 3], [3]]);
  expect(stderr).toMatch(/untyped\/index\.js imports 'node:zlib'.*"types" in untyped\/jsconfig\.json/);
});

test('a plugin on another version of TypeScript than the parser opens its own program', () => {
  const toolchain = extendToolchain(['typescript@5.9.3']);
  fs.cpSync(INSTALLED, path.join(toolchain, 'node_modules', PLUGIN), { recursive: true });
  const project = createProject({ 'main.ts': "' a'.trim();\n", 'App.vue': 'export {};\n' }, toolchain);
  expect(project.lint('main.ts')).toEqual(['main.ts:1 check-result']);

  project.write('tsconfig.json', tsconfig({}, { include: ['*.vue'] }));
  const options = "projectService: true, extraFileExtensions: ['.vue']";
  project.write('eslint.config.js', CONFIG.replace('*.ts', '*.vue').replace('projectService: true', options));
  const message = expect.stringMatching(/parser uses TypeScript 6\.0\.\d+ in .*plugin uses 5\.9\.3 in .*npm ls/);
  expect(project.results('App.vue')).toMatchObject([{ messages: [{ line: 1, message }] }]);
});

test("Babel's parser gives the same verdicts", () => {
  // Babel 7 runs on no newer ESLint, and Babel 8 not on Node 20.
  const toolchain = extendToolchain(['eslint@9', '@babel/core@7', '@babel/eslint-parser@7']);
  const config = `import parser from '@babel/eslint-parser';
import enumDiscipline from 'eslint-plugin-enum-discipline';
const parserOptions = { requireConfigFile: false, babelOptions: { parserOpts: { plugins: ['typescript'] } } };
export default [enumDiscipline.configs.recommended, { files: ['**/*.ts'], languageOptions: { parser, parserOptions } }];`;
  const { files, expected } = sampleFiles();
  expect(verdictsOf(createProject({ ...forSamples(config), ...files }, toolchain))).toEqual(expected);
});

test('an eslint.config.js hides an eslint.config.mjs', () => {
  const files = { 'eslint.config.js': "export default [{ files: ['*.ts'] }];", 'eslint.config.mjs': CONFIG };
  expect(createProject({ ...files, 'main.ts': "' a'.trim();\n" }).lint('main.ts')).toEqual([]);
});

test('a library that ships a copy of the marker types needs no dependency', () => {
  const [, from, to] = shownIn('setups.md', 'A copy of the marker types')[0].trim().split(' ');
  const sources = {
    [to]: fs.readFileSync(path.join(inject('installed').toolchain, from), 'utf8'),
    'src/index.ts': `import type { IntDef, IntRange } from './markers.js';
export const FILL = 0, STROKE = 1;
export function draw(mode: IntDef<[typeof FILL, typeof STROKE]>, alpha: IntRange<0, 255>): void {}
`,
  };
  const library = createProgram(sources, { declaration: true, emitDeclarationOnly: true, noEmitOnError: true });
  const built = [];
  library.emit(undefined, (name, text) => built.push([`node_modules/paint/${path.basename(name)}`, text]));
  expect(built).toHaveLength(2);
  expect(built.join()).not.toContain(PLUGIN);

  const consumer = createProject({
    ...Object.fromEntries(built),
    'node_modules/paint/package.json': '{ "name": "paint", "type": "module", "exports": "./index.js" }',
    'main.ts': `import type { IntRange } from '${PLUGIN}/types';
import { draw, FILL } from 'paint';
declare const percent: IntRange<0, 100>, wide: IntRange<0, 1000>;
draw(FILL, percent);
draw(7, wide);
`,
  });
  expect(consumer.lint()).toEqual(['main.ts:5 int-def', 'main.ts:5 int-range']);
});

/** The anchors that GitHub and editors make of a page's headings. */
function anchorsOf(page) {
  const headings = fs.readFileSync(page, 'utf8').match(/(?<=^#+ ).*/gm);
  return headings.map(text =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test('every link of the manual leads somewhere in the installed package', () => {
  const pages = fs.readdirSync(INSTALLED, { recursive: true }).filter(name => /^(?!node_modules).*\.md$/.test(name));
  const links = pages.flatMap(page =>
    [
      ...fs.readFileSync(path.join(INSTALLED, page), 'utf8').matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)/g),
    ].map(([, file, anchor]) => ({ page, target: file ? path.join(path.dirname(page), file) : page, anchor })),
  );
  const isBroken = ({ target, anchor }) => {
    const file = path.join(INSTALLED, target);
    return target.startsWith('..') || !fs.existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  };
  expect(links).toContainEqual({ page: 'docs/troubleshooting.md', target: 'docs/setups.md', anchor: 'typescript-7' });
  expect(links.filter(isBroken)).toEqual([]);
});
