import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/program.js';
import { CONFIG, createProject, installToolchain } from './support/project.js';
import { SAMPLES } from './support/samples.js';
import { forSamples, sampleFiles, verdictsOf } from './support/verdicts.js';

const { files, expected } = sampleFiles();

function expectSamplesFoundAndFixed(project) {
  expect(verdictsOf(project)).toEqual(expected);
  const unfixable = Object.keys(expected).filter(name => !expected[name].reports[0].fix);
  const left = project.results('--fix').filter(({ messages }) => messages.length > 0);
  expect(left.map(({ name }) => name).sort()).toEqual(unfixable.sort());
  expect(project.run('tsc', '--noEmit')).toMatchObject({ status: 0, stdout: '' });
}

test('the samples cover every rule, and every rule that fixes or suggests', () => {
  const script = `import plugin from 'eslint-plugin-enum-discipline';
console.log(JSON.stringify(Object.entries(plugin.rules).map(([name, { meta }]) => ({ name, ...meta }))));`;
  const rules = JSON.parse(createProject({ 'rules.js': script }).run('node', 'rules.js').stdout);
  const sampled = wanted => new Set(Object.values(SAMPLES).flatMap(sample => (wanted(sample) ? [sample.rule] : [])));
  const declared = wanted => new Set(rules.filter(wanted).map(({ name }) => name));
  expect(sampled(() => true)).toEqual(declared(() => true));
  expect(sampled(({ fix }) => fix)).toEqual(declared(({ fixable }) => fixable));
  expect(sampled(({ suggestions }) => suggestions)).toEqual(declared(({ hasSuggestions }) => hasSuggestions));
});

test('the newest ESLint and TypeScript', () => {
  expectSamplesFoundAndFixed(createProject({ ...forSamples(CONFIG), ...files }));
});

test('the oldest ESLint and TypeScript that the package accepts', () => {
  const { dependencies, peerDependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  expect(peerDependencies.eslint).toMatch(/^\^9\.0\.0 /);
  expect(dependencies.typescript).toMatch(/^>=5\.0\.\d /);
  const toolchain = installToolchain(['eslint@9.0.0', 'typescript@5.0.2', 'typescript-eslint@8.0.0']);
  const config = CONFIG.replace(/^import \{ defineConfig.*\n/, '').replace('defineConfig', 'tseslint.config');
  const project = createProject({ ...forSamples(config), ...files }, toolchain);
  expect(verdictsOf(project, '--parser-options=projectService:false')).toEqual(expected);
  project.write('plain.ts', 'export const text = (1).toFixed(200);\n');
  expect(JSON.parse(project.run('enum-discipline', 'check', '--format=json', 'plain.ts').stdout)).toMatchObject([
    { errorCount: 1 },
  ]);
  project.write('plain.ts', '');
  expectSamplesFoundAndFixed(project);
});
