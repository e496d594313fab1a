import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { locked, npm } from './support/install.js';
import { shownIn } from './support/manual.js';
import { createProject, extendToolchain, tsconfig } from './support/project.js';

const PLUGIN = 'eslint-plugin-enum-discipline';
const { scratch, tarball, toolchain } = inject('installed');
const [INSTALL, CONFIG] = shownIn('setups.md', 'TypeScript');
const [ALIASES] = shownIn('setups.md', 'TypeScript 7');
const [TRY] = /^npx .*/m.exec(fs.readFileSync(path.join(toolchain, 'node_modules', PLUGIN, 'docs/check.md'), 'utf8'));

const PINNED = { [PLUGIN]: tarball, eslint: locked('eslint'), 'typescript-eslint': locked('typescript-eslint') };

/** The arguments of a command in the manual, with the packed plugin in place of its name. */
const argumentsOf = command =>
  command
    .trim()
    .split(' ')
    .slice(1)
    .map(word => PINNED[word] ?? word);

const PACKAGES = [ALIASES, INSTALL].flatMap(command => argumentsOf(command).slice(2));

// Laid out as Vite does it, but not `"type": "module"`.
const FILES = {
  'package.json': '{ "private": true }',
  'eslint.config.js': null,
  'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
  'tsconfig.app.json': tsconfig({ module: 'esnext', jsx: 'preserve', noEmit: true }, { include: ['src'] }),
  'src/Price.tsx': 'export const Price = (props: { value: number }) => <b>{props.value.toFixed(200)}</b>;\n',
};

const IN_TSX = /Price\.tsx\s+1:\d+ .*got 200.*int-range\n\n/;
const REPORTED = { status: 1, stdout: expect.stringMatching(IN_TSX) };

function inProject() {
  const project = createProject(FILES, scratch);
  const run = (command, args) =>
    spawnSync(command, args, { cwd: project.folder, encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } });
  return { ...project, run, bin: (name, ...args) => run(path.join(project.folder, 'node_modules/.bin', name), args) };
}

describe('a project on TypeScript 7 with npm', { sequential: true }, () => {
  const project = inProject();
  const install = (...packages) => npm(project.folder, 'install', '--save-dev', '--prefer-offline', ...packages);

  test('is checked by one npx command, which changes nothing', () => {
    install('typescript@7');
    // npx installs into npm's cache folder. This one shares only the downloads, and goes with the tests.
    const cache = fs.mkdtempSync(path.join(scratch, 'cache-'));
    fs.symlinkSync(path.join(npm(scratch, 'config', 'get', 'cache').trim(), '_cacache'), path.join(cache, '_cacache'));
    const snapshot = () =>
      fs
        .readdirSync(project.folder, { recursive: true })
        .map(name => `${name} ${fs.statSync(path.join(project.folder, name)).mtimeMs}`);
    const before = snapshot();
    const flags = ['--yes', '--prefer-offline', '--no-audit', '--no-update-notifier', `--cache=${cache}`];
    expect(project.run('npx', [...flags, ...argumentsOf(TRY)])).toMatchObject(REPORTED);
    expect(snapshot()).toEqual(before);
  });

  test('is told what to do by a plugin that was forced in', () => {
    const forced = path.join(project.folder, 'node_modules', PLUGIN);
    fs.cpSync(path.join(toolchain, 'node_modules', PLUGIN), forced, { recursive: true });
    const command = (...args) => project.run(process.execPath, [path.join(forced, 'dist/cli/main.js'), ...args]);
    const advice = expect.stringContaining(argumentsOf(ALIASES).at(-1));
    expect(command('--version')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+/) });
    expect(command('generate', 'src/Price.tsx')).toMatchObject({ status: 2, stderr: advice });
    expect(command('check').stderr).toMatch(/TypeScript 5\.0 to 6\.0[^]*add `--package eslint`/);
    expect(project.run(process.execPath, ['--require', PLUGIN, '--eval', '0']).stderr).toEqual(advice);
    fs.rmSync(forced, { recursive: true });
  });

  test('is linted once it has the aliases, and told what to do where it asks for the tsgo backend', () => {
    // With our lock file, npm need not resolve ESLint's own dependencies again.
    project.write('package-lock.json', fs.readFileSync(path.join(toolchain, 'package-lock.json'), 'utf8'));
    install(...PACKAGES);
    const parserOptions = { projectService: { EXPERIMENTAL_backend: 'tsgo' } };
    const native = JSON.stringify({ files: ['src/native.ts'], languageOptions: { parserOptions } });
    project.write('eslint.config.mjs', CONFIG.replace(/\);\n$/, `, ${native});`));
    project.write('src/native.ts', "' a'.trim();\n");
    const { stdout, stderr } = project.bin('eslint');
    expect(stderr).toBe('');
    expect(stdout).toMatch(IN_TSX);
    expect(stdout).toMatch(/native\.ts\s+1:1 .*Set-up problem.*tsgo backend.*projectService: true.*\s+✖ 2 problems/);
    expect(project.bin('tsc', '--version').stdout).toMatch(/^Version 7\./);
  });
});

test('the aliases work with pnpm', () => {
  const project = inProject();
  const pnpm = path.join(extendToolchain(['pnpm@10.34.10']), 'node_modules/.bin/pnpm');
  const { status, stdout, stderr } = project.run(pnpm, ['install', '--save-dev', '--prefer-offline', ...PACKAGES]);
  expect(status, stdout + stderr).toBe(0);
  project.write('eslint.config.mjs', CONFIG);
  expect(project.bin('eslint')).toMatchObject({ ...REPORTED, stderr: '' });
  expect(project.bin('tsc', '--version').stdout).toMatch(/^Version 7\./);
});
