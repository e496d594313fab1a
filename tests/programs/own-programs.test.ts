import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import plugin from '../../src/index.js';
import { ownProgramFor } from '../../src/programs/own-programs.js';
import { folderWith } from '../support/folder.js';

const tsconfig = (options = {}, rest = {}) => ({
  compilerOptions: { strict: true, module: 'preserve', lib: ['es5'], types: [], ...options },
  ...rest,
});
const limit = to => `export declare function set(/** @IntRange(0, ${to}) */ n: number): void;\n`;
const calling = from => `import { set } from '${from}';\nset(50);\n`;
const TOO_BIG = to => [expect.stringMatching(new RegExp(`from 0 to ${to}\\b.*got 50`))];

/** A project on disk, linted by ESLint with no type information. */
function project(files) {
  const root = folderWith(files);
  const at = name => path.join(root, name);
  const linter = new Linter({ cwd: root });
  const config = [plugin.configs.recommended, { files: ['**/*.{ts,tsx}'], languageOptions: { parser } }];
  const messages = (name, text = fs.readFileSync(at(name), 'utf8')) => linter.verify(text, config, name && at(name));
  return {
    at,
    messages,
    lint: (name, text) => messages(name, text).map(({ message }) => message),
    save(name, content) {
      fs.mkdirSync(path.dirname(at(name)), { recursive: true });
      fs.writeFileSync(at(name), typeof content === 'string' ? content : JSON.stringify(content));
    },
  };
}

function warnings() {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([text]) => text);
}

describe('buffers', () => {
  it('judges the unsaved text of a file, and forgets it for the next file', () => {
    const { lint } = project({ 'tsconfig.json': tsconfig(), 'lib.ts': limit(10), 'main.ts': calling('./lib') });
    expect(lint('main.ts')).toEqual(TOO_BIG(10));
    expect(lint('main.ts', calling('./lib').replace('50', '5'))).toEqual([]);
    expect(lint('lib.ts', `${limit(20)}set(50);`)).toEqual(TOO_BIG(20));
    expect(lint('main.ts')).toEqual(TOO_BIG(10));
  });

  it('reads a file that was never saved under the options of its neighbours, and then forgets it', () => {
    const { lint, save } = project({
      'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
      'tsconfig.app.json': tsconfig({ paths: { '@/*': ['./src/*'] } }, { include: ['src'] }),
      'src/lib.ts': limit(10),
      'src/main.ts': "import { set } from './lib';\nset(LEVEL);\n",
    });
    expect(lint('src/new/a.ts', calling('@/lib'))).toEqual(TOO_BIG(10));
    expect(lint('src/new/a.ts', 'const LEVEL = 50;')).toEqual([]);
    expect(lint('src/main.ts')).toEqual([]);
    save('src/new/a.ts', 'const LEVEL = 50;');
    expect(lint('src/main.ts')).toEqual([expect.stringContaining('LEVEL')]);
  });

  it('reads text that has no name', () => {
    const { lint } = project({ 'tsconfig.json': tsconfig(), 'lib.ts': limit(10) });
    expect(lint(undefined, calling('./lib'))).toEqual(TOO_BIG(10));
  });
});

describe('changes on disk', () => {
  it('follows a file that is saved, deleted and created', () => {
    const files = { 'tsconfig.json': tsconfig({}, { files: ['main.ts'] }), 'main.ts': calling('./lib') };
    const { lint, save, at } = project({ ...files, 'lib.ts': limit(10) });
    expect(lint('main.ts')).toEqual(TOO_BIG(10));
    save('lib.ts', limit(9));
    expect(lint('main.ts')).toEqual(TOO_BIG(9));
    fs.rmSync(at('lib.ts'));
    expect(lint('main.ts')).toEqual([]);
    save('lib/index.ts', limit(30));
    expect(lint('main.ts')).toEqual(TOO_BIG(30));
  });

  it('follows a package that is installed and upgraded', () => {
    const { lint, save } = project({ 'tsconfig.json': tsconfig(), 'main.ts': calling('lib') });
    expect(lint('main.ts')).toEqual([]);
    save('node_modules/lib/index.d.ts', limit(10));
    expect(lint('main.ts')).toEqual(TOO_BIG(10));
    save('node_modules/lib/index.d.ts', limit(9));
    expect(lint('main.ts')).toEqual(TOO_BIG(9));
    save('node_modules/lib/next.d.ts', limit(30));
    save('node_modules/lib/package.json', { types: 'next.d.ts' });
    expect(lint('main.ts')).toEqual(TOO_BIG(30));
  });

  it('follows a configuration that another extends', () => {
    const base = name => tsconfig({ paths: { lib: [name] } });
    const { lint, save } = project({
      'tsconfig.json': { extends: './base.json' },
      'base.json': base('./a.ts'),
      'a.ts': limit(10),
      'b.ts': limit(20),
      'main.ts': calling('lib'),
    });
    expect(lint('main.ts')).toEqual(TOO_BIG(10));
    save('base.json', base('./b.ts'));
    expect(lint('main.ts')).toEqual(TOO_BIG(20));
  });
});

describe('what it has to guess', () => {
  const MODES = 'const FILL = 0, STROKE = 1;\nfunction setMode(/** @IntDef(FILL, STROKE) */ mode) {}\nsetMode(1);\n';

  it('reads JavaScript with no configuration, and fixes a module but no script', () => {
    const { messages } = project({ 'package.json': {}, 'module.js': `${MODES}export {};`, 'script.js': MODES });
    expect(messages('module.js').map(({ fix }) => fix?.text)).toEqual(['STROKE']);
    expect(messages('script.js').map(({ fix }) => fix?.text)).toEqual([undefined]);
  });

  it('names a broken configuration, and reports but does not fix under it', () => {
    const warned = warnings();
    const { messages } = project({
      'tsconfig.json': tsconfig({}, { extends: './gone.json' }),
      'a.ts': `${MODES}export {};`,
    });
    expect(messages('a.ts').map(({ fix }) => fix)).toEqual([undefined]);
    expect(warned()).toEqual([expect.stringMatching(/^tsconfig\.json: .*gone\.json.* makes no fixes/)]);
  });

  it('names a file that only the host can parse, and reports nothing in it', () => {
    const warned = warnings();
    const { at } = project({ 'jsconfig.json': tsconfig(), 'flow.js': '' });
    const config = [plugin.configs.recommended, { languageOptions: { parser } }];
    expect(new Linter({ cwd: at('.') }).verify(`${MODES}let a: number;`, config, at('flow.js'))).toEqual([]);
    expect(warned()).toEqual([expect.stringMatching(/^flow\.js:4:8: .* cannot parse this file/)]);
  });
});

describe('lifetime', () => {
  const packages = count => {
    const names = Array.from({ length: count }, (_, index) => `p${index}`);
    const files = names.flatMap(name => [
      [`${name}/tsconfig.json`, tsconfig()],
      [`${name}/a.ts`, ''],
    ]);
    const root = folderWith(Object.fromEntries(files));
    return index => ownProgramFor(path.join(root, `p${index}/a.ts`), '').program;
  };

  it('keeps the programs of projects that take turns, and drops one that is left behind', () => {
    const programOf = packages(6);
    const all = [0, 1, 2, 3, 4, 5];
    const first = all.map(programOf);
    expect(all.filter(index => programOf(index) !== first[index])).toEqual([]);
    for (let count = 0; count <= 8 * os.availableParallelism(); count++) programOf(5);
    expect(programOf(4) === first[4]).toBe(true);
    expect(programOf(0) === first[0]).toBe(false);
  });

  it('opens one program for a folder of files that a search skips', () => {
    const root = folderWith({ 'tsconfig.json': tsconfig(), '.gitignore': 'dist', 'dist/a.js': '', 'dist/b.js': '' });
    const [a, b] = ['a.js', 'b.js'].map(name => ownProgramFor(path.join(root, 'dist', name), '').program);
    expect(a === b).toBe(true);
  });

  it('drops every program after five idle minutes', () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const programOf = packages(1);
    const first = programOf(0);
    vi.advanceTimersByTime(4 * 60_000);
    expect(programOf(0) === first).toBe(true);
    vi.advanceTimersByTime(5 * 60_000);
    expect(programOf(0) === first).toBe(false);
  });
});
