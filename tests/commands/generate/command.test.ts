import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { run } from '../../../src/commands/generate/command.js';

const MODEL = 'export interface Person { /** @IntRange(0, 150) */ age: number; name: string | null }\n';
// The smallest standard library keeps each run short.
const OPTIONS = { lib: ['es5'], types: [], module: 'preserve' };
const config = (options = {}, rest = {}) => JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, ...rest });

function project(files) {
  const cwd = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'enum-discipline-generate-')));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), text);
  };
  for (const [name, text] of Object.entries({ 'tsconfig.json': config(), ...files })) write(name, text);
  return {
    cwd,
    write,
    read: name => fs.readFileSync(path.join(cwd, name), 'utf8'),
    list: () => fs.readdirSync(cwd, { recursive: true }).sort(),
    run(...args) {
      const [out, errors] = [[], []];
      const status = run(args, { cwd, log: line => out.push(line), error: line => errors.push(line) });
      return { status, out: out.join('\n'), error: errors.join('\n') };
    },
  };
}

it('prints its usage', () => {
  expect(project({}).run('-h')).toMatchObject({ status: 0, out: expect.stringContaining('--check') });
});

it.each([
  [[], 'Name the files'],
  [['a.ts', '--force'], '--force'],
  [['a.ts', '--out'], '--out'],
  [['gone.ts'], 'gone.ts: There is no such file.'],
  [['.'], 'This is a directory'],
  [['tsconfig.json'], 'not a TypeScript or JavaScript file'],
  [['a.ts', 'b.ts', '--out', 'c.ts'], '--out takes one source'],
  [['a.ts', '--out', 'a.ts'], 'cannot replace a file'],
  [['a.ts', '--out', 'b.ts'], 'b.ts: This was not generated'],
  [['a.ts', '--out', 'c.js'], 'must end in .ts'],
  [['a.ts', '--out', 'b.ts/c.ts'], 'cannot be written'],
  [['a.ts', 'a.d.ts'], 'Two sources'],
  [['a.ts', '--project', 'gone.json'], 'gone.json: There is no such file.'],
  [['a.ts', '--project', 'torn.json'], 'torn.json:2:'],
  [['a.ts', '--project', 'odd.json'], "odd.json:1:22: Unknown compiler option 'strickt'"],
  [['latin.ts'], 'latin.ts:1:19: This character is not UTF-8'],
  [['a.ts', '--only', 'Person,Gone'], '--only names `Gone`'],
  [['a.ts', '--only', ','], '--only needs the names'],
  [['box.ts', '--only', 'Box'], 'box.ts:1:18: `Box` needs type arguments'],
  [['box.ts'], 'need arguments: `Box`'],
  [['a.ts', 'bad.ts'], 'bad.ts:1:22: `T.when`'],
  [['bad.ts', '--check'], 'bad.ts:1:22: `T.when`'],
])('exits with 2 and writes nothing: %j', (args, message) => {
  const { run, list, read } = project({
    'a.ts': MODEL,
    'a.d.ts': MODEL,
    'b.ts': MODEL,
    'bad.ts': 'export interface T { when: Date }',
    'box.ts': 'export interface Box<V> { v: V }',
    'latin.ts': Buffer.from(`export type T = 'Zürich';`, 'latin1'),
    'torn.json': '{\n  "compilerOptions": { "strict" true }\n}',
    'odd.json': '{"compilerOptions": {"strickt": true}}',
  });
  const before = list();
  expect(run(...args)).toEqual({ status: 2, out: '', error: expect.stringContaining(message) });
  expect([list(), read('a.ts'), read('b.ts')]).toEqual([before, MODEL, MODEL]);
});

it('writes each file beside its source, and skips its own results', () => {
  const { run, list, read } = project({ 'a.ts': MODEL, 'b.mts': MODEL, 'c.d.ts': MODEL });
  expect(run('a.ts', 'b.mts', 'c.d.ts').status).toBe(0);
  expect(list().filter(name => name.includes('schemas'))).toEqual(['a.schemas.ts', 'b.schemas.mts', 'c.schemas.ts']);
  expect(read('b.schemas.mts')).toContain(`from './b.mjs'`);
  expect(read('c.schemas.ts')).toContain(`from './c.js'`);
  expect(run('a.ts', 'a.schemas.ts')).toEqual({ status: 0, out: 'a.schemas.ts is up to date.', error: '' });
});

it('passes over the files of a list that have nothing to generate', () => {
  const { run, list, write } = project({
    'a.ts': MODEL,
    'b.ts': '/** @IntRnage(0, 1) */ export const b = 1;',
    'c.ts': 'export interface Box<V> { v: V }',
  });
  const { status, out } = run('a.ts', 'b.ts', 'c.ts');
  expect([status, out]).toEqual([0, expect.stringMatching(/can have one: b\.ts, c\.ts\.\n.*`Box`/)]);
  expect(list().filter(name => name.includes('schemas'))).toEqual(['a.schemas.ts']);
  expect(run('a.ts', 'a.schemas.ts', 'b.ts', '--check').status).toBe(0);

  write('a.ts', 'export {};');
  expect(run('a.ts', 'b.ts', '--check')).toMatchObject({
    status: 2,
    error: expect.stringMatching(/^a\.schemas\.ts: .* Delete it/),
  });
});

it('heads a file with the whole command, which makes the same file again', () => {
  const { run, read } = project({
    'package.json': '{}',
    'src/a.ts': `${MODEL} export type Id = 1;`,
    'src/b c.ts': MODEL,
  });
  const commandIn = name => /^\/\/ npx enum-discipline generate (.*)$/m.exec(read(name))[1];
  run('--json-schema-tags', '--only', 'Id', './src/a.ts', '-p', 'tsconfig.json', '-o', 'gen/a.ts');
  expect(commandIn('gen/a.ts')).toBe('src/a.ts --out gen/a.ts --project tsconfig.json --only Id --json-schema-tags');
  expect(run(...commandIn('gen/a.ts').split(' '), '--check').status).toBe(0);
  run('src/b c.ts');
  expect(commandIn('src/b c.schemas.ts')).toBe(`'src/b c.ts'`);
});

it('writes none of several files if one is in the way', () => {
  const { run, list } = project({ 'a.ts': MODEL, 'b.ts': MODEL, 'b.schemas.ts': '// Mine.' });
  expect(run('a.ts', 'b.ts').status).toBe(2);
  expect(list()).not.toContain('a.schemas.ts');
});

it('--check tells stale from current, whatever the line ends', () => {
  const { run, read, write, list } = project({ 'a.ts': MODEL });
  expect(run('a.ts', '--check')).toMatchObject({ status: 1, error: expect.stringContaining('missing') });
  expect(list()).not.toContain('a.schemas.ts');
  run('a.ts');
  const windows = `\uFEFF${read('a.schemas.ts').replaceAll('\n', '\r\n')}`;
  write('a.schemas.ts', windows);
  write('a.ts', Buffer.from(`\uFEFF${MODEL.replaceAll('\n', '\r\n')}`, 'utf16le'));
  expect(run('a.ts', '--check').status).toBe(0);

  write('a.ts', MODEL.replace('150', '99'));
  expect(run('a.ts', '--check')).toMatchObject({ status: 1, error: expect.stringContaining('stale') });
  expect(read('a.schemas.ts')).toBe(windows);
  expect(run('a.ts').status).toBe(0);
  expect(read('a.schemas.ts')).toContain('.max(99');
});

it('--out makes its folder and imports from there', () => {
  const { run, read } = project({ 'src/a.ts': MODEL });
  run('src/a.ts', '--out', 'gen/zod/a.ts');
  expect(read('gen/zod/a.ts')).toContain(`from '../../src/a.js'`);
});

describe('the tsconfig.json', () => {
  const files = {
    'src/a.ts': `import type { Id } from '@/id'; export type T = [Id, Global];`,
    'src/id.ts': `/** @IntRange(1, 7) */ export type Id = number;`,
    'src/globals.d.ts': `type Global = 'everywhere';`,
  };
  const withPaths = config({ paths: { '@/*': ['./src/*'] } });

  it.each([
    ['is the nearest', { 'tsconfig.json': `\uFEFF// A comment.\r\n${withPaths.replace(/}$/, ',}')}` }, []],
    ['is named by --project', { 'other.json': withPaths }, ['--project', 'other.json']],
    [
      'may only refer to others',
      { 'tsconfig.json': '{"files": [], "references": [{"path": "./app.json"}]}', 'app.json': withPaths },
      [],
    ],
  ])('%s', (_, configs, args) => {
    const { run, read } = project({ ...files, ...configs });
    expect(run('src/a.ts', ...args).error).toBe('');
    expect(read('src/a.schemas.ts')).toMatch(/\.max\(7[^]*'everywhere'/);
  });

  it('need not include the file, nor be strict for null to count', () => {
    const { run, read } = project({ 'tsconfig.json': config({ strict: false }, { include: ['src'] }), 'a.ts': MODEL });
    run('a.ts');
    expect(read('a.schemas.ts')).toContain('.nullable()');
  });

  it('may ask for .ts in imports', () => {
    const { run, read } = project({ 'tsconfig.json': config({ allowImportingTsExtensions: true }), 'a.ts': MODEL });
    run('a.ts');
    expect(read('a.schemas.ts')).toContain(`from './a.ts'`);
  });
});

it("imports a package's adapter by the package's name, and ignores a default that it words for people", () => {
  const { run, read } = project({
    'node_modules/dates/package.json': '{ "name": "dates" }',
    'node_modules/dates/index.d.ts': `export function parse(raw: string): Date;
      export interface Zone { /** @default the system's zone */ name?: string }`,
    'a.ts': `import { parse, type Zone } from 'dates'; export interface T { /** @JsonAdapter(parse) */ at: Date; zone: Zone }`,
  });
  expect(run('a.ts')).toMatchObject({ error: '', out: expect.stringMatching(/@default .*: `Zone\.name`/) });
  expect(read('a.schemas.ts')).toContain(`import { parse } from 'dates';`);
});

it("names --only where a package's type holds up a file, and --only gets the rest", () => {
  const { run, read, list } = project({
    'node_modules/socket/index.d.ts': 'export interface Options { socket: () => void }',
    'a.ts': `import type { Options } from 'socket'; ${MODEL} export interface Client { options: Options }
      export enum Mode { On }`,
    'b.ts': '/** @Size(-1) */ export type Broken = string; export type Id = string;',
    'c.ts': 'export type Other = 1;',
  });
  expect(run('a.ts').error).toMatch(
    /`Options\.socket` .* hold\. Add a @JsonAdapter where .* --only\. `Client` needs it\.$/,
  );
  const { status, out } = run('a.ts', 'b.ts', 'c.ts', '--only', 'Person, Mode', '--only', 'Id');
  expect([status, out]).toEqual([0, expect.stringContaining('none of the types of --only: c.ts.')]);
  expect(
    read('a.schemas.ts')
      .match(/(?<=export const )\w+/g)
      .sort(),
  ).toEqual(['ModeSchema', 'PersonSchema']);
  expect(list().filter(name => name.includes('schemas'))).toEqual(['a.schemas.ts', 'b.schemas.ts']);
});

it("says once that it skipped JSON Schema's tags, however many files have them", () => {
  const model = 'export interface T { /** @format email */ a: string; /** @format uuid @pattern ^a */ b: string }';
  const { run, read } = project({ 'a.ts': model, 'b.ts': model });
  expect(run('a.ts', 'b.ts').out.match(/^Skipped.*/gm)).toEqual([
    'Skipped, since --json-schema-tags is not given: @format, @pattern.',
  ]);
  expect(read('a.schemas.ts')).not.toContain('z.email');
  expect(run('a.ts', '--json-schema-tags').out).not.toContain('Skipped');
  expect(read('a.schemas.ts')).toContain('z.email');
});

it.each([
  ['3.25.76', MODEL, 2],
  ['4.0.17', 'export interface T { /** @default 1 */ a: number }', 2],
  ['4.0.17', MODEL, 0],
  ['4.1.0', 'export interface T { /** @default 1 */ a: number }', 0],
])('with Zod %s and %j, exits with %i', (version, model, status) => {
  const { run, list } = project({ 'a.ts': model, 'node_modules/zod/package.json': JSON.stringify({ version }) });
  const error = status ? expect.stringContaining(`need Zod 4.1 or later, and ${version} is installed`) : '';
  expect(run('a.ts')).toEqual({ status, error, out: status ? '' : 'Wrote a.schemas.ts.' });
  expect(list().includes('a.schemas.ts')).toBe(status === 0);
});

it.each(['version-1', 'version-2'])('finds a file of %s stale, and replaces it', version => {
  const { run, read } = project({
    'a.ts': MODEL,
    'a.schemas.ts': fs.readFileSync(path.join(import.meta.dirname, 'released', version, 'model.schemas.ts')),
  });
  expect(run('a.ts', '--check').status).toBe(1);
  expect(run('a.ts').status).toBe(0);
  expect(read('a.schemas.ts')).toContain('.max(150');
});
