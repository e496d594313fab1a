import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/program.js';
import { createProject } from './support/project.js';

const FILES = {
  'vitest.config.js': `export default { test: { globals: true, pool: 'threads', maxWorkers: 1 } };`,
  'globals.d.ts': `declare const vi: { mock(path: string, make: () => object): void; hoisted<T>(make: () => T): T };`,
  'sizes.ts': `export const Size = { Small: 10, Large: 20 } as const;\nexport enum Unit { Inch = 'in', Point = 'pt' }\nexport const round = Math.round;\n`,
  'store.ts': `import { Size } from './sizes.js';
export interface Store { /** @IntDef(Size) */ size: number }
export const store: Store = { size: Size.Small };
export const accepts = (unit: string): boolean => unit === '';
`,
  'label.ts': `import { accepts, store } from './store.js';\nexport const label = \`\${store.size} \${accepts('pt')}\`;\n`,
  'ruler.ts': `import { round, Unit } from './sizes.js';
export const isUnit = (text: string) => Object.keys(Unit).includes(text);
export const measure = (length: number) => round(length);
`,
  'factory.test.ts': `import { Size, Unit } from './sizes.js';
import { label } from './label.js';
import type { Store } from './store.js';

const store = vi.hoisted((): Store => ({ size: 20 }));
vi.mock('./store.js', () => ({ store, accepts: (unit: string) => Object.values<string>(Unit).includes(unit) }));

test('a factory runs before the module', () => {
  const large: Store = { size: 20 };
  expect([label, large.size]).toEqual(['20 true', Size.Large]);
});
`,
  'partial.test.ts': `import { measure } from './ruler.js';

vi.mock('./sizes.js', () => ({ round: () => 7 }));

test('a mock has only what its test needs', () => expect(measure(1)).toBe(7));
`,
};

/** How many of a project's tests pass. The checkout's own Vitest spares an install. */
function passedIn(project) {
  const { stdout } = project.run('node', path.join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=json');
  return JSON.parse(stdout).numPassedTests;
}

test('Vitest suites with mock factories pass before and after --fix', () => {
  const project = createProject(FILES);
  expect(passedIn(project)).toBe(2);
  expect(project.lint('--fix')).toEqual([
    'factory.test.ts:5 int-def',
    'factory.test.ts:6 prefer-enum-lookup',
    'factory.test.ts:9 int-def',
  ]);
  expect(project.read('ruler.ts')).toContain('(unitKeySet ??= new Set(Object.keys(Unit))).has(text)');
  expect(passedIn(project)).toBe(2);
});

test('a module that import.meta.glob loads still loads after --fix, whichever module comes first', () => {
  const project = createProject({
    'vitest.config.js': FILES['vitest.config.js'],
    'globals.d.ts': 'interface ImportMeta { glob<T>(pattern: string, options: object): Record<string, T> }',
    'steps.ts': `export enum Step { Read = 'read', Write = 'write' }
const found = import.meta.glob<{ known(names: string[]): string[] }>('./steps/*.ts', { eager: true });
export const known = () => Object.values(found).flatMap(step => step.known(['read', 'sleep']));
`,
    'steps/disk.ts': `import { Step } from '../steps.js';
export const known = (names: string[]) => names.filter(name => Object.values<string>(Step).includes(name));
`,
    'registry.test.ts': `import { known } from './steps.js';\ntest('all', () => expect(known()).toEqual(['read']));\n`,
    'step.test.ts': `import { known } from './steps/disk.js';\ntest('one', () => expect(known(['write'])).toEqual(['write']));\n`,
  });
  expect(passedIn(project)).toBe(2);
  expect(project.lint('--fix')).toEqual([]);
  expect(project.read('steps/disk.ts')).toContain('stepValueSet ??=');
  expect(passedIn(project)).toBe(2);
});
