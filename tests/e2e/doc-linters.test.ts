import { beforeAll, expect, test } from 'vitest';
import { shownIn } from './support/manual.js';
import { createProject, extendToolchain } from './support/project.js';

let toolchain;
beforeAll(() => {
  // The last eslint-plugin-jsdoc that runs on Node 20.
  const linters = ['eslint-plugin-jsdoc@62.9.0', 'eslint-plugin-tsdoc@0.5.4'];
  toolchain = extendToolchain(linters);
});

const [SOURCE] = shownIn('setups.md', 'Beside other doc linters');

const FILES = {
  'paint.ts': SOURCE,
  'main.ts': `import { blend, setMode } from './paint.js';

setMode(7);
void blend(256);
blend(0);
`,
  'foreign.ts': `/**
 * Shows that the other linter is on.
 * @Unheard
 */
export const one = 1;
`,
};

const OURS = ['main.ts:3 int-def', 'main.ts:4 int-range', 'main.ts:5 check-result'];

test('eslint-plugin-jsdoc accepts the tags, and they still work after its fixes', () => {
  const [config] = shownIn('setups.md', 'eslint-plugin-jsdoc');
  const project = createProject({ ...FILES, 'eslint.config.js': config }, toolchain);
  expect(project.lint('--fix')).toEqual(['foreign.ts:3 jsdoc/check-tag-names', ...OURS]);
  expect(project.read('paint.ts')).toBe(SOURCE);
});

test('TSDoc accepts the tags', () => {
  const [script, config] = shownIn('setups.md', 'TSDoc');
  const project = createProject({ ...FILES, 'write-tsdoc.js': script, 'eslint.config.js': config }, toolchain);
  expect(project.run('node', 'write-tsdoc.js')).toMatchObject({ status: 0, stderr: '' });
  expect(project.lint()).toEqual(['foreign.ts:3 tsdoc/syntax', ...OURS]);
});

const UNTAGGED = {
  'kinds.ts': `export enum Gear { Park, Low, High }
export const MODE_LIST = 0, MODE_TABS = 1;
export const Side = { Left: 'l', Right: 'r' } as const;
export type Side = (typeof Side)[keyof typeof Side];
export const TOP = 9;
export function pick(mode: number) { return mode === MODE_LIST || mode === MODE_TABS; }
/**
 * Dims the lamp.
 * @param share - The share of the light,
 *   between 0 and 1.
 * @param level - How far.
 */
export function dim(share: number, level: number) { if (level < 0 || level >= TOP) throw new Error(); }
export class Sum { plus() { return new Sum(); } }
`,
  'far.ts': 'export function shift(gear: number) {}\nexport function enter(mode: number) {}\n',
  'main.ts': `import { enter, shift } from './far.js';
import { Gear, MODE_LIST, MODE_TABS } from './kinds.js';
[shift(Gear.Low), shift(Gear.High), enter(MODE_LIST), enter(MODE_TABS)];
`,
};

test('TSDoc accepts the tags that annotate writes', () => {
  const [script, config] = shownIn('setups.md', 'TSDoc');
  const project = createProject({ ...UNTAGGED, 'write-tsdoc.js': script, 'eslint.config.js': config }, toolchain);
  expect(project.run('node', 'write-tsdoc.js')).toMatchObject({ status: 0, stderr: '' });
  const { stdout } = project.run('enum-discipline', 'annotate', '--write');
  expect(stdout).toContain('3 typedef, 1 enum, 1 range, 1 prose, 1 check-result.');
  expect(project.lint()).toEqual([]);
});
