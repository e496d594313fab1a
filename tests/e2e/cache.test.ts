import { expect, test } from 'vitest';
import { createProject } from './support/project.js';

const declaring = digits => `export const DIGITS = ${digits};\n`;

test('--cache, and linting only the changed file, miss what a change means for another file', () => {
  const project = createProject({
    'format.ts': declaring(2),
    'main.ts': "import { DIGITS } from './format.js';\nexport const text = (1).toFixed(DIGITS);\n",
  });
  expect(project.lint('--cache')).toEqual([]);
  project.write('format.ts', declaring(200));
  expect(project.lint('--cache')).toEqual([]);
  expect(project.lint('format.ts')).toEqual([]);
  expect(project.lint()).toEqual(['main.ts:2 int-range']);
});
