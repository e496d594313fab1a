import { describe, expect, test } from 'vitest';
import { npm } from './support/install.js';
import { shownIn } from './support/manual.js';
import { CONFIG, createProject, tsconfig } from './support/project.js';
import { edited } from './support/verdicts.js';

const [ROOT_MANIFEST, PACKAGE_MANIFEST] = shownIn('setups.md', 'Monorepos');

const CORE = `import type { IntDef } from 'eslint-plugin-enum-discipline/types';

export const STANDARD = 0, LIST = 1;
export function setMode(mode: IntDef<[typeof STANDARD, typeof LIST]>): void {}
export function setAlpha(/** @IntRange(0, 255) */ alpha: number): void {}
/** @RestrictTo(LIBRARY) */
export function reset(): void {}
`;

const APP = `import { reset, setAlpha, setMode } from 'core';

setMode(1);
setAlpha(256);
reset();
`;

const IN_APP = ['3 int-def', '4 int-range', '5 restrict-to'].map(report => `packages/app/src/index.ts:${report}`);
const IN_CORE = 'packages/core/src/start.ts:3 int-range';

function workspace(name, references) {
  const options = { composite: true, rootDir: 'src', outDir: 'dist', lib: ['es2022'] };
  return {
    [`packages/${name}/package.json`]: JSON.stringify({ ...JSON.parse(PACKAGE_MANIFEST), name }),
    [`packages/${name}/tsconfig.json`]: tsconfig(options, { include: ['src'], references }),
  };
}

function createMonorepo(parserOptions = 'projectService: true') {
  const project = createProject({
    'package.json': ROOT_MANIFEST,
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'packages/app' }] }),
    'eslint.config.js': CONFIG.replace("'**/*.ts'", "'**/src/**/*.ts'").replace('projectService: true', parserOptions),
    ...workspace('core', []),
    ...workspace('app', [{ path: '../core' }]),
    'packages/core/src/index.ts': CORE,
    'packages/core/src/start.ts': "import { reset, setAlpha } from './index.js';\nreset();\nsetAlpha(-1);\n",
    'packages/app/src/index.ts': APP,
  });
  // There is nothing to fetch: this only links the packages.
  npm(project.folder, 'install', '--offline');
  return project;
}

describe('linked packages with project references', () => {
  test('`projectService` reads the sources, with no build', () => {
    const project = createMonorepo();
    expect(project.lint('packages')).toEqual([...IN_APP, IN_CORE]);
  });

  test('`project` reads the built declarations', () => {
    const project = createMonorepo("project: './packages/*/tsconfig.json'");
    expect(project.run('tsc', '--build')).toMatchObject({ status: 0, stdout: '' });
    expect(project.lint('packages')).toEqual([...IN_APP, IN_CORE]);
  });

  test('a suggestion imports from another package by its name, and never from its folder', () => {
    const project = createMonorepo();
    project.write('packages/app/src/modes.ts', "export { setMode } from 'core';\n");
    project.write('packages/app/src/main.ts', "import { setMode } from './modes.js';\nsetMode(1);\n");
    const [{ source, messages }] = project.results('packages/app/src/main.ts');
    expect(messages[0].suggestions.map(({ fix }) => edited(source, fix))).toEqual([
      "import { setMode } from './modes.js';\nimport { LIST } from 'core';\nsetMode(LIST);\n",
    ]);
  });

  test('a run for each package finds the same', () => {
    const project = createMonorepo();
    const { status, stdout } = project.run('npm', 'run', 'lint', '--', '--', '--format=json');
    const runs = stdout.split('\n').filter(line => line.startsWith('['));
    const lines = runs.map(run => JSON.parse(run).flatMap(({ messages }) => messages.map(({ line }) => line)));
    expect({ status, lines }).toEqual({ status: 1, lines: [[3, 4, 5], [3]] });
  });

  test('--concurrency finds the same', () => {
    expect(createMonorepo().lint('packages', '--concurrency=2')).toEqual([...IN_APP, IN_CORE]);
  });
});
