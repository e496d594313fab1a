import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { locked, npm } from './support/install.js';
import { shownIn } from './support/manual.js';
import { createProject, extendToolchain, tsconfig } from './support/project.js';
import { commitWorkingTree } from './support/repository.js';

const PLUGIN = 'eslint-plugin-enum-discipline';
const { scratch, tarball, toolchain } = inject('installed');
const [INSTALL, CONFIG] = shownIn('setups.md', 'ESLint');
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

// Laid out as Vite does it, but not `"type": "module"`.
const FILES = {
  'package.json': '{ "private": true }',
  'eslint.config.js': null,
  'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
  'tsconfig.app.json': tsconfig({ jsx: 'preserve', noEmit: true, lib: ['es5'] }, { include: ['src'] }),
  'src/Price.tsx': 'export const Price = (props: { value: number }) => <b>{props.value.toFixed(200)}</b>;\n',
};

const IN_TSX = /Price\.tsx\s+1:\d+ .*got 200.*int-range\n\n/;
const REPORTED = { status: 1, stdout: expect.stringMatching(IN_TSX) };

const managers = { npm: 'npm', pnpm: undefined };
beforeAll(() => {
  managers.pnpm = path.join(extendToolchain(['pnpm@10.34.10']), 'node_modules/.bin/pnpm');
});

function inProject(manager = 'npm') {
  const project = createProject(FILES, scratch);
  const run = (command, args) =>
    spawnSync(command, args, { cwd: project.folder, encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } });
  const tryInstall = (...packages) => {
    const quiet = manager === 'npm' ? ['--no-audit', '--no-fund'] : [];
    return run(managers[manager], ['install', '--save-dev', '--prefer-offline', ...quiet, ...packages]);
  };
  return {
    ...project,
    run,
    tryInstall,
    install(...packages) {
      const { status, stdout, stderr } = tryInstall(...packages);
      expect(status, stdout + stderr).toBe(0);
    },
    bin: (name, ...args) => run(path.join(project.folder, 'node_modules/.bin', name), args),
  };
}

/** Whether the plugin loads the very copy of TypeScript that the project has. */
function sharesTypeScript({ folder }) {
  const from = start => createRequire(path.join(fs.realpathSync(start), 'index.js')).resolve('typescript/package.json');
  return from(folder) === from(path.join(folder, 'node_modules', PLUGIN));
}

describe.each(['npm', 'pnpm'])('with %s', manager => {
  test.each([
    ['5.9.3', true],
    ['6.0.3', true],
    ['7.0.2', false],
  ])('a plain install works beside TypeScript %s', (version, isShared) => {
    const project = inProject(manager);
    project.install(`typescript@${version}`);
    project.install(tarball);
    expect(project.bin('enum-discipline', 'check')).toMatchObject(REPORTED);
    expect(project.bin('tsc', '--version').stdout).toBe(`Version ${version}\n`);
    expect(sharesTypeScript(project)).toBe(isShared);
    if (isShared) return;
    project.write('src/model.ts', 'export interface Model { size: 1 | 2 }\n');
    expect(project.bin('enum-discipline', 'generate', 'src/model.ts')).toMatchObject({ status: 0 });
    expect(project.bin('enum-discipline', 'annotate')).toMatchObject({ status: 0 });
  });

  // The package manager installs the clone's development tools and builds it, which takes longer than any other test.
  test('an install from a git URL works beside TypeScript 7', { timeout: 600_000 }, () => {
    const url = `git+${pathToFileURL(commitWorkingTree(scratch)).href}`;
    const project = inProject(manager);
    project.install('typescript@7.0.2');
    if (manager === 'pnpm') {
      const [allowance] = /^onlyBuiltDependencies:\n.*/m.exec(project.tryInstall(url).stdout);
      project.write('pnpm-workspace.yaml', allowance);
    }
    project.install(url);
    expect(fs.existsSync(path.join(project.folder, 'node_modules', PLUGIN, 'dist/entry.d.ts'))).toBe(true);
    expect(project.bin('enum-discipline', 'check')).toMatchObject(REPORTED);
  });

  test('the aliases let typescript-eslint run beside TypeScript 7, on either backend', () => {
    const project = inProject(manager);
    // With our lock file, npm need not resolve ESLint's own dependencies again.
    project.write('package-lock.json', fs.readFileSync(path.join(toolchain, 'package-lock.json'), 'utf8'));
    project.install(...[ALIASES, INSTALL].flatMap(command => argumentsOf(command).slice(2)));
    const parserOptions = { projectService: { EXPERIMENTAL_backend: 'tsgo' } };
    const native = JSON.stringify({ files: ['src/native.ts'], languageOptions: { parserOptions } });
    project.write('eslint.config.mjs', CONFIG.replace(/\);\n$/, `, ${native});`));
    project.write('src/native.ts', "' a'.trim();\n");
    const { stdout, stderr } = project.bin('eslint');
    expect(stderr).toBe('');
    expect(stdout).toMatch(IN_TSX);
    expect(stdout).toMatch(/native\.ts\s+1:1 .*check-result\s+✖ 2 problems/);
    expect(project.bin('tsc', '--version').stdout).toMatch(/^Version 7\./);
  });
});

describe('a project on TypeScript 7 and ESLint 8', { sequential: true }, () => {
  const project = inProject();

  test('gets an ERESOLVE that names ESLint', () => {
    project.install('typescript@7.0.2', 'eslint@8.57.1');
    expect(project.tryInstall(tarball).stderr).toMatch(/ERESOLVE[^]*peer eslint@"\^9/);
  });

  test('is checked by one npx command, which changes nothing', () => {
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

  test('is told what to do by a plugin that was forced onto those versions', () => {
    const forced = path.join(project.folder, 'node_modules', PLUGIN);
    fs.cpSync(path.join(toolchain, 'node_modules', PLUGIN), forced, { recursive: true });
    const command = (...args) => project.run(process.execPath, [path.join(forced, 'dist/cli/main.js'), ...args]);
    const advice = expect.stringMatching(/typescript 7\.0\.2.*`overrides`/);
    expect(command('--version')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+/) });
    expect(command('generate', 'src/Price.tsx')).toMatchObject({ status: 2, stderr: advice });
    expect(command('check').stderr).toMatch(/needs ESLint 9 or 10, but found 8/);
    expect(project.run(process.execPath, ['--require', PLUGIN, '--eval', '0']).stderr).toEqual(advice);
  });
});
