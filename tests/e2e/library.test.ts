import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { npm } from './support/install.js';
import { shownIn } from './support/manual.js';
import { createProject, tsconfig } from './support/project.js';
import { marked, unmarked } from './support/verdicts.js';

const PLUGIN = 'eslint-plugin-enum-discipline';
const [SOURCE, MANIFEST] = shownIn('setups.md', 'Publishing an annotated library');

const CONSUMER = `import type { IntRange } from '${PLUGIN}/types';
import { BOLD, Canvas, FILL, ITALIC, STROKE } from 'paint';

declare const percent: IntRange<0, 100>;
declare const wide: IntRange<0, 1000>;
const canvas = new Canvas();

canvas.setMode(STROKE);
canvas.setMode(FILL);
canvas.setMode(«0»);
canvas.setMode(«BOLD»);
canvas.setStyle(BOLD | ITALIC);
canvas.setStyle(BOLD | «STROKE»);
canvas.setAlpha(percent);
canvas.setAlpha(«wide»);
canvas.setScale(0.5);
canvas.setScale(«-1»);
«canvas.copy()»;

export class Sketch extends Canvas {
  override «dispose»(): void {}
}
`;

let published;

beforeAll(() => {
  const library = createProject({
    'package.json': MANIFEST,
    'tsconfig.json': tsconfig({ declaration: true, rootDir: 'src', outDir: 'dist', lib: ['es2022'] }),
    'src/index.ts': SOURCE,
  });
  expect(library.run('tsc')).toMatchObject({ status: 0, stdout: '' });
  const [{ files }] = JSON.parse(npm(library.folder, 'pack', '--dry-run', '--json'));
  published = Object.fromEntries(files.map(file => [`node_modules/paint/${file.path}`, library.read(file.path)]));
  expect(files.map(file => file.path).sort()).toEqual(['dist/index.d.ts', 'dist/index.js', 'package.json']);
});

function expectChecked(project) {
  const [{ messages }] = project.results('main.ts');
  expect(marked(project.read('main.ts'), messages)).toBe(CONSUMER);
}

const createConsumer = () => createProject({ ...published, 'main.ts': unmarked(CONSUMER) });

test('markers and tags are read from an installed .d.ts, and fixes use its constants', () => {
  const project = createConsumer();
  expectChecked(project);
  project.results('--fix');
  expect(project.read('main.ts')).toBe(unmarked(CONSUMER.replace('«0»', 'FILL')));
  expect(project.run('tsc', '--noEmit')).toMatchObject({ status: 0, stdout: '' });
});

test('a library may bring its own copy of this package', () => {
  const project = createConsumer();
  const nested = `node_modules/paint/node_modules/${PLUGIN}`;
  const installed = path.join(inject('installed').toolchain, 'node_modules', PLUGIN);
  fs.cpSync(installed, path.join(project.folder, nested), { recursive: true });
  // TypeScript takes two copies with one version for the same files.
  const manifest = JSON.parse(project.read(`${nested}/package.json`));
  project.write(`${nested}/package.json`, JSON.stringify({ ...manifest, version: `${manifest.version}-other` }));

  const { status, stdout } = project.run('tsc', '--noEmit', '--listFiles');
  expect(status).toBe(0);
  expect(stdout.split('\n').filter(file => file.endsWith(`${PLUGIN}/dist/types.d.ts`))).toHaveLength(2);
  expectChecked(project);
});

test('a consumer without this package runs the library, but its markers become `any`', () => {
  const { scratch, toolchain } = inject('installed');
  const bare = fs.mkdtempSync(path.join(scratch, 'bare-'));
  const project = createProject(
    {
      ...published,
      'main.js': "import { Canvas } from 'paint';\nnew Canvas().setAlpha(1);\n",
      'main.ts': "import { Canvas } from 'paint';\nnew Canvas().setAlpha('opaque');\n",
    },
    bare,
  );
  const tsc = (...args) => project.run('node', path.join(toolchain, 'node_modules/.bin/tsc'), '--noEmit', ...args);
  expect(project.run('node', 'main.js')).toMatchObject({ status: 0, stderr: '' });
  expect(tsc()).toMatchObject({ status: 0, stdout: '' });
  expect(tsc('--skipLibCheck', 'false').stdout).toContain(`Cannot find module '${PLUGIN}/types'`);
});
