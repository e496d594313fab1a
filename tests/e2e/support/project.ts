import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inject } from 'vitest';
import { install } from './install.js';

export const CONFIG = `import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import enumDiscipline from 'eslint-plugin-enum-discipline';

export default defineConfig({
  files: ['**/*.ts'],
  extends: [tseslint.configs.base, enumDiscipline.configs.recommended],
  languageOptions: { parserOptions: { projectService: true } },
});
`;

export const WITH_PROJECT = CONFIG.replace('projectService: true', "project: './tsconfig.json'");

export function tsconfig(compilerOptions = {}, rest = {}) {
  // Parsing the DOM's types would be a large part of each run.
  const usual = { strict: true, target: 'es2022', lib: ['es2022'], module: 'nodenext', skipLibCheck: true, types: [] };
  return JSON.stringify({ compilerOptions: { ...usual, ...compilerOptions }, ...rest });
}

const DEFAULT_FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  'tsconfig.json': tsconfig(),
  'eslint.config.js': CONFIG,
};

/** Installs the packed plugin beside other packages than the usual ones, and returns the folder. */
export function installToolchain(packages) {
  const { scratch, tarball } = inject('installed');
  const folder = fs.mkdtempSync(path.join(scratch, 'toolchain-'));
  install(folder, [tarball, ...packages]);
  return folder;
}

/** Installs further packages in a folder below the usual ones, where Node finds both, and returns the folder. */
export function extendToolchain(packages) {
  const folder = fs.mkdtempSync(path.join(inject('installed').toolchain, 'extended-'));
  install(folder, packages, '--legacy-peer-deps');
  return folder;
}

function fileOf(command, toolchain) {
  if (command === 'npm') return 'npm';
  if (command === 'node') return process.execPath;
  const [own, inherited] = [toolchain, path.dirname(toolchain)].map(folder =>
    path.join(folder, 'node_modules/.bin', command),
  );
  return fs.existsSync(own) ? own : inherited;
}

/** A user's project, inside a folder where the packed plugin is installed. A file given as `null` is left out. */
export function createProject(files, toolchain = inject('installed').toolchain) {
  const folder = fs.mkdtempSync(path.join(toolchain, 'project-'));
  const project = {
    folder,
    read: name => fs.readFileSync(path.join(folder, name), 'utf8'),
    write(name, text) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), text);
    },
    /** Runs `node`, `npm`, or a command of an installed package. */
    run(command, ...args) {
      const { status, stdout, stderr } = spawnSync(fileOf(command, toolchain), args, { cwd: folder, encoding: 'utf8' });
      return { status, stdout, stderr };
    },
    /** Runs the `eslint` command and returns its result for each file, with the file's `name` in the project. */
    results(...args) {
      const { status, stdout, stderr } = project.run('eslint', '--format=json', ...args);
      if (status !== 0 && status !== 1) throw new Error(stderr);
      return JSON.parse(stdout).map(result => ({ ...result, name: path.relative(folder, result.filePath) }));
    },
    /** Runs the `eslint` command and returns its reports as `file:line rule`. */
    lint(...args) {
      const describe = ({ line, ruleId, message }) => `${line} ${ruleId?.replace('enum-discipline/', '') ?? message}`;
      return project.results(...args).flatMap(({ name, messages }) => messages.map(one => `${name}:${describe(one)}`));
    },
  };
  for (const [name, text] of Object.entries({ ...DEFAULT_FILES, ...files }))
    if (text !== null) project.write(name, text);
  return project;
}
