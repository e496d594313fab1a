import { expect, test } from 'vitest';
import { createProject } from './support/project.js';

const declaring = to => `export function setAlpha(/** @IntRange(0, ${to}) */ alpha: number): void {}\n`;

test('--cache keeps the old verdict on a file when an annotation in another changes', () => {
  const project = createProject({
    'paint.ts': declaring(255),
    'main.ts': "import { setAlpha } from './paint.js';\nsetAlpha(200);\nsetAlpha(-1);\n",
  });
  expect(project.lint('--cache')).toEqual(['main.ts:3 int-range']);
  project.write('paint.ts', declaring(1));
  expect(project.lint('--cache')).toEqual(['main.ts:3 int-range']);
  expect(project.lint()).toEqual(['main.ts:2 int-range', 'main.ts:3 int-range']);
});
