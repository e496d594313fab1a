import { expect, it } from 'vitest';
import { applyEdits, lint } from '../support/lint.js';

const rules = { 'no-values-in-loop': 'error', 'int-def': 'error' };
const RULE = 'enum-discipline/no-values-in-loop';
const USE = 'while (Object.keys(E).length);';

/** Applies the fix of the first report alone. */
function firstFixed(files) {
  const [{ fix }] = lint(files, { rules })['main.ts'];
  return applyEdits(files['main.ts'], [fix]);
}

const isEdited = guarded => {
  const text = guarded.replace('USE', USE);
  return !firstFixed({ 'main.ts': `enum E { A = 'a' }\nwhile (Object.values(E)[0]);\n${text}` }).endsWith(text);
};

it.each([
  `/* eslint-disable ${RULE} */\n// eslint-enable\nUSE`,
  `/* eslint-disable */\n/* eslint-enable ${RULE}-2 */\nUSE`,
  `/* eslint-disable ${RULE} */\n/* oxlint-enable */\nUSE`,
  `/* eslint-disable no-console, "${RULE}" */\nUSE`,
  `// oxlint-disable-next-line ${RULE}\nUSE`,
  '// oxlint-disable-next-line no-values-in-loop -- measured\nUSE',
  'USE // oxlint-disable-line',
  '// oxlint-disable\nUSE',
  'while (Object.keys(\nE, // eslint-disable-line\n).length);',
])('a shared fix does not edit %j', guarded => {
  expect(isEdited(guarded)).toBe(false);
});

it.each([
  `/* eslint-disable ${RULE} */\n/* eslint-enable */\nUSE`,
  `// oxlint-disable ${RULE}\n// oxlint-enable ${RULE}\nUSE`,
  '// oxlint-disable-next-line no-console\nUSE',
  `// eslint-disable-next-line no-console -- not ${RULE}\nUSE`,
  '// see eslint-disable-next-line\nUSE',
  'USE\n/* eslint-disable */',
])('a shared fix edits %j', guarded => {
  expect(isEdited(guarded)).toBe(true);
});

it('keeps a disabled literal out of the fix that members share', () => {
  const code = `import { ON, turn } from './lamp.js';\nturn(1);\nturn(1); // oxlint-disable-line\nturn(1);`;
  const lamp = 'export const ON = 1; export function turn(/** @IntDef(ON) */ mode: number) {}';
  expect(firstFixed({ 'lamp.ts': lamp, 'main.ts': code })).toBe(code.replace(/1(?=\);$)/gm, 'ON'));
});
