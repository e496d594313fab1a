// What the manual and the messages tell users to write must survive typescript-eslint's strictest rules and their fixes.
import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../support/program.js';
import { CONFIG, createProject, tsconfig } from './support/project.js';

const examples = ['enums-and-constants', 'annotations'].flatMap(page => {
  const text = fs.readFileSync(path.join(ROOT, `docs/${page}.md`), 'utf8');
  return [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], index) => [`${page}-${index}.ts`, code]);
});

const files = {
  ...Object.fromEntries(examples),
  'states.ts': 'export const IDLE = 0;\nexport const BUSY = 1;\n',
  'hooks.ts': `export const Gear = { Low: 0, High: 1 } as const;
/** @IntDef (Gear) */
export type Gear = (typeof Gear)[keyof typeof Gear];
export const Door = { Front: 0, Back: 1 } as const;

declare function useState<S>(initial: S | (() => S)): [S];
export const [gear] = useState<Gear>(Door.Back); // reported
`,
  'imports.ts': `import { BUSY, IDLE } from './states.js';

/** @IntDef ({@link IDLE}, {@link BUSY}) */
export type Linked = number;
/** @IntDef (import('./states.js').IDLE, import('./states.js').BUSY) */
export type Imported = number;
`,
  'advice.ts': `import type { IntDef, IntRange } from 'eslint-plugin-enum-discipline/types';
import { BUSY, IDLE } from './states.js';

export type State = IntDef<[typeof IDLE, typeof BUSY]>;
/** @IntDef (IDLE, BUSY) */
export type Tagged = number;
declare function set(state: State, tagged: Tagged, digit?: IntRange<0, 9>): void;
/** @CheckResult */
declare function tryLock(): Promise<boolean>;

const VENDOR = 7 as State;
const TAGGED_VENDOR = 7 as Tagged;

export function use(state: State, byte: IntRange<0, 255>, /** @Seconds */ pause: number): boolean {
  set(VENDOR, TAGGED_VENDOR, Math.min(byte, 9));
  setTimeout(() => void tryLock(), pause * 1000);
  return state === VENDOR;
}
`,
};

it('is clean and unchanged under strictTypeChecked with --fix', () => {
  const project = createProject({
    ...files,
    'tsconfig.json': tsconfig({ lib: ['es2022', 'dom'], erasableSyntaxOnly: true, noUnusedLocals: true, noEmit: true }),
    'eslint.config.js': CONFIG.replace('configs.base', 'configs.strictTypeChecked'),
  });
  const marked = Object.entries(files).flatMap(([name, code]) =>
    code.split('\n').flatMap((line, index) => {
      if (line.endsWith('// reported:')) return `${name}:${index + 2}`;
      return line.endsWith('// reported') ? `${name}:${index + 1}` : [];
    }),
  );
  const reports = project.lint('--fix', ...Object.keys(files));
  expect(reports.map(report => report.replace(/ (int-def|exhaustive-\w+)$/, '')).sort()).toEqual(marked.sort());
  expect(Object.fromEntries(Object.keys(files).map(name => [name, project.read(name)]))).toEqual(files);
  expect(project.run('tsc').stdout).toBe('');
});
