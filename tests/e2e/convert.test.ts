import { expect, it } from 'vitest';
import { createProject, tsconfig } from './support/project.js';

const FILES = {
  'tsconfig.json': tsconfig({ lib: ['es2022', 'dom'], outDir: 'out', rootDir: 'src' }, { include: ['src'] }),
  'src/kinds.ts': `export enum Level { Low, High }
export const enum Size { Small, Large }
export const describe = (level = Level.Low) => Level[level];
`,
  'src/main.ts': `import { describe, Level, Size } from './kinds.js';
console.log(describe(Level.High), describe(Number('0')), Size.Large);
`,
};

it('converts a project so that it is erasable, runs the same, and is still checked by name', () => {
  const project = createProject(FILES);
  const output = (...options) => {
    expect(project.run('tsc', ...options)).toMatchObject({ status: 0, stdout: '' });
    return project.run('node', 'out/main.js').stdout;
  };
  expect(output()).toBe('High Low 1\n');

  const { status, stdout } = project.run('enum-discipline', 'convert', 'src', '--write');
  expect(stdout).toMatch(/Converted 2 of 2 enums, with 1 cast\.\n$/);
  expect(status).toBe(0);
  expect(output('--erasableSyntaxOnly')).toBe('High Low 1\n');

  project.write('src/main.ts', `${project.read('src/main.ts')}describe(Size.Large);\n`);
  expect(project.lint('src')).toEqual([expect.stringMatching(/main\.ts:3 int-def$/)]);
});
