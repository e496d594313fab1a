import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { SERVER_PACKAGE, startEditor } from '../../bench/editor/editor.mjs';
import { CONFIG, createProject, extendToolchain, WITH_PROJECT } from './support/project.js';

const PAINT = `export const FILL = 0;
export const STROKE = 1;
export function setMode(/** @IntDef({FILL, STROKE}) */ mode: number): void {}
export function setAlpha(alpha: number): void {}
`;

let toolchain;
beforeAll(() => {
  toolchain = extendToolchain([SERVER_PACKAGE]);
});

async function editing(main, config = CONFIG) {
  const { folder } = createProject({ 'eslint.config.js': config, 'paint.ts': PAINT, 'main.ts': main }, toolchain);
  const editor = await startEditor(toolchain, folder);
  onTestFinished(editor.close);
  editor.open('main.ts');
  return editor;
}

test('a squiggle covers just the wrong value, and its quick fix clears it', async () => {
  const main = "import { setMode, STROKE } from './paint.js';\n/* 🎨 */ setMode(1);\n";
  const editor = await editing(main);
  const diagnostics = await editor.diagnostics('main.ts');
  expect(diagnostics).toMatchObject([
    {
      code: 'enum-discipline/int-def',
      message: expect.stringMatching(/FILL, STROKE.* got 1: write `STROKE`/),
      range: { start: { line: 1, character: 17 }, end: { line: 1, character: 18 } },
      codeDescription: { href: expect.stringMatching(/^file:.*\/rules-docs\/int-def\.md$/) },
    },
  ]);

  const actions = await editor.actions('main.ts', diagnostics[0]);
  await editor.apply(
    'main.ts',
    actions.find(({ isPreferred }) => isPreferred),
  );
  expect(editor.textOf('main.ts')).toBe(main.replace('(1)', '(STROKE)'));
  expect(await editor.diagnostics('main.ts')).toEqual([]);
});

test('a suggestion adds the import', async () => {
  const editor = await editing("import { setMode } from './paint.js';\nsetMode(1);\n");
  const [diagnostic] = await editor.diagnostics('main.ts');
  const actions = await editor.actions('main.ts', diagnostic);
  await editor.apply(
    'main.ts',
    actions.find(({ title }) => title.startsWith('Import and use STROKE.')),
  );
  expect(editor.textOf('main.ts')).toBe("import { setMode, STROKE } from './paint.js';\nsetMode(STROKE);\n");
  expect(await editor.diagnostics('main.ts')).toEqual([]);
});

test.each([
  ['projectService', CONFIG],
  ['project', WITH_PROJECT],
])("with `%s`, an unsaved annotation changes another file's verdict", async (_, config) => {
  const editor = await editing("import { setAlpha } from './paint.js';\nsetAlpha(200);\n", config);
  editor.open('paint.ts');
  const verdictWith = async tag => {
    editor.change('paint.ts', PAINT.replace('alpha: number', `${tag} alpha: number`));
    expect(await editor.diagnostics('paint.ts')).toEqual([]);
    return (await editor.diagnostics('main.ts')).map(({ message }) => message);
  };
  expect(await verdictWith('')).toEqual([]);
  expect(await verdictWith('/** @IntRange(0, 100) */')).toEqual([expect.stringMatching(/0 to 100\b.* got 200/)]);
  expect(await verdictWith('/** @IntRange(0, 255) */')).toEqual([]);
  expect(await verdictWith('/** @FloatRange(0, 1) */')).toEqual([expect.stringMatching(/0 to 1\b.* got 200/)]);
  expect(await verdictWith('')).toEqual([]);
});

test('each kind of declaration is read afresh when only its own file changes', async () => {
  const editor = await editing(`import { Color, copy, LEVEL, render, reset, setAlpha, View } from './paint.js';
setAlpha(LEVEL);
copy();
reset();
export class Button extends View { override draw(): void {} }
/** @WorkerThread */
export function crunch(): void { render(); }
export const count = Object.keys(Color).length;
`);
  const strict = `import type { IntRange } from 'eslint-plugin-enum-discipline/types';
export const LEVEL = 2 * 200;
export declare function setAlpha(alpha: IntRange<0, 255>): void;
/** @CheckResult */ export declare function copy(): string;
/** @VisibleForTesting */ export declare function reset(): void;
export class View { /** @CallSuper */ draw(): void {} }
/** @MainThread */ export declare function render(): void;
export enum Color { Red = 0 }
`;
  const lax = strict
    .replace(/\/\*\*.*?\*\//g, '')
    .replace('200', '100')
    .replace('Red = 0', "Red = 'red'");
  const rulesWith = async text => {
    editor.change('paint.ts', text);
    await editor.diagnostics('paint.ts');
    return (await editor.diagnostics('main.ts')).map(({ code }) => code.replace('enum-discipline/', ''));
  };
  const broken = ['int-range', 'check-result', 'restrict-to', 'call-super', 'thread', 'no-reverse-mapping'];
  editor.open('paint.ts');
  expect(await rulesWith(lax)).toEqual([]);
  expect(await rulesWith(strict)).toEqual(broken);
  expect(await rulesWith(lax)).toEqual([]);
});

test('edits leave no old program behind', async () => {
  const textWith = value => `import { setMode } from './paint.js';\nsetMode(${value});\n`;
  const editor = await editing(textWith(0));
  const heapAfter = async (from, to) => {
    for (let value = from; value < to; value++) {
      editor.change('main.ts', textWith(value));
      expect(await editor.diagnostics('main.ts')).toHaveLength(1);
    }
    return editor.liveHeap();
  };
  const warm = await heapAfter(0, 10);
  // Keeping these thirty programs would take about 16 MB, and letting them go leaves under 2.
  expect((await heapAfter(10, 40)) - warm).toBeLessThan(6e6);
});
