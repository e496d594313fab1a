import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { writeAllOrNone, writeFiles } from '../../../src/commands/rewrite/write-files.js';
import { command, folderWith, withoutPrivileges } from '../../support/folder.js';
import { ROOT } from '../../support/program.js';

const TSCONFIG = { compilerOptions: { strict: true, types: [], lib: ['es2020'], module: 'nodenext' } };
const SOURCE = `export enum Size { S = 's' }
export const count = (xs: string[]) => xs.map(() => Object.values(Size).length);
export function level(n: number) {
  if (n < 0 || n > 9) throw new RangeError('n');
}
`;

const contentsOf = root =>
  Object.fromEntries(
    fs.readdirSync(root, { recursive: true }).map(name => {
      const file = path.join(root, name);
      return [name, fs.statSync(file).isFile() ? fs.readFileSync(file, 'utf8') : 'folder'];
    }),
  );

/** Runs a script with the writer in a process of its own, after a line of shell. */
function runWriter(root, shell, script) {
  const entryPoints = [path.join(ROOT, 'src/commands/rewrite/write-files.ts')];
  const [{ text }] = buildSync({ entryPoints, bundle: true, platform: 'node', write: false }).outputFiles;
  const input = `${text};${script}`;
  return spawnSync('sh', ['-c', `${shell}; exec "$0" -`, process.execPath], { cwd: root, input, encoding: 'utf8' });
}

describe.each([
  [['check', '--fix'], 'SIZE_VALUES'],
  [['annotate', '--write'], 'Range'],
])('%j', (args, added) => {
  it('keeps the mode, the owner and the links, and names a read-only file', async () => {
    const root = folderWith({
      'tsconfig.json': TSCONFIG,
      'group.ts': SOURCE,
      'locked.ts': SOURCE,
      'linked.ts': SOURCE,
    });
    const at = name => path.join(root, name);
    fs.chmodSync(at('group.ts'), 0o664);
    fs.chmodSync(at('locked.ts'), 0o444);
    fs.linkSync(at('linked.ts'), at('linked.txt'));
    if (process.geteuid() === 0) fs.chownSync(at('group.ts'), 1000, 1000);
    const { mode, uid, gid } = fs.statSync(at('group.ts'));

    const { status, out, error } = await command(root, args);
    expect(status).toBe(0);
    expect(error).toMatch(/^locked\.ts: .* because it is read-only\.$/m);
    expect(out).toContain('locked.ts');
    expect(out).not.toContain('+++ b/locked.ts');
    expect(fs.statSync(at('group.ts'))).toMatchObject({ mode, uid, gid });
    const changed = fs.readFileSync(at('group.ts'), 'utf8');
    expect(changed).not.toBe(SOURCE);
    expect(changed).toContain(added);
    expect(contentsOf(root)).toEqual({
      'tsconfig.json': JSON.stringify(TSCONFIG),
      'group.ts': changed,
      'linked.ts': changed,
      'linked.txt': changed,
      'locked.ts': SOURCE,
    });
  });

  it('names what it cannot read or write, and goes on', async () => {
    const files = { 'tsconfig.json': TSCONFIG, 'a.ts': SOURCE, 'b.ts': SOURCE, 'c.ts': SOURCE, 'data/d.ts': SOURCE };
    await command(folderWith(files), args);
    const root = folderWith(files);
    const { error } = await withoutPrivileges(root, async () => {
      fs.chmodSync(path.join(root, 'a.ts'), 0o000);
      fs.chmodSync(path.join(root, 'b.ts'), 0o464);
      fs.chmodSync(path.join(root, 'data'), 0o000);
      return command(root, args).finally(() => fs.chmodSync(path.join(root, 'data'), 0o700));
    });
    expect(error).toMatch(/^a\.ts: This cannot be read \(EACCES\)/m);
    expect(error).toMatch(/^data: This cannot be read \(EACCES\)/m);
    expect(error).toMatch(/^b\.ts: .* cannot be written \(EACCES\)/m);
    expect(fs.readFileSync(path.join(root, 'c.ts'), 'utf8')).not.toBe(SOURCE);
  });

  it('keeps a save that was made while it ran', async () => {
    const root = folderWith({ 'tsconfig.json': TSCONFIG, 'a.ts': SOURCE, 'b.ts': SOURCE });
    const file = path.join(root, 'a.ts');
    const saved = `${SOURCE}// saved\n`;
    // The writer looks at the mode first, which is after the command has read the file and worked out its changes.
    const { statSync } = fs;
    const spy = vi.spyOn(fs, 'statSync').mockImplementation((name, options) => {
      if (name === file && new Error().stack.includes('writeAllOrNone')) fs.writeFileSync(file, saved);
      return statSync(name, options);
    });
    onTestFinished(() => spy.mockRestore());
    const { out, error } = await command(root, args);
    expect(error).toMatch(/^a\.ts: .* because it has changed since it was read\.$/m);
    expect(out).toContain('a.ts');
    expect(fs.readFileSync(file, 'utf8')).toBe(saved);
    expect(fs.readFileSync(path.join(root, 'b.ts'), 'utf8')).not.toBe(SOURCE);
  });
});

it('lets generate write the other files, and exit with 2, where one is read-only', async () => {
  const model = 'export interface T { n: number }\n';
  const root = folderWith({ 'tsconfig.json': TSCONFIG, 'a.ts': model, 'b.ts': model });
  await command(root, ['generate', 'a.ts']);
  fs.chmodSync(path.join(root, 'a.schemas.ts'), 0o444);
  fs.writeFileSync(path.join(root, 'a.ts'), model.replace('number', 'string'));
  expect(await command(root, ['generate', 'a.ts', 'b.ts'])).toEqual({
    status: 2,
    out: 'Wrote b.schemas.ts.',
    error: 'a.schemas.ts: This file is not written, because it is read-only.',
  });
});

it('shortens a file, writes through a link, and creates folders', () => {
  const root = folderWith({ 'a.ts': 'a long text' });
  fs.symlinkSync('a.ts', path.join(root, 'link.ts'));
  const outputs = ['link.ts', 'x/y/new.ts'].map(name => ({ file: path.join(root, name), text: 'é' }));
  expect(writeFiles(outputs)).toEqual([]);
  expect(contentsOf(root)).toEqual({ 'a.ts': 'é', 'link.ts': 'é', x: 'folder', 'x/y': 'folder', 'x/y/new.ts': 'é' });
});

describe('all or none', () => {
  it('names every file that is in the way', () => {
    const root = folderWith({ 'a.ts': 'old', 'changed.ts': 'newer', 'locked.ts': 'old' });
    fs.chmodSync(path.join(root, 'locked.ts'), 0o444);
    const before = contentsOf(root);
    const names = ['a.ts', 'changed.ts', 'gone.ts', 'locked.ts'];
    const unwritten = writeAllOrNone(names.map(name => ({ file: path.join(root, name), text: 'new', before: 'old' })));
    expect(unwritten.map(({ file }) => path.basename(file))).toEqual(names.slice(1));
    expect(contentsOf(root)).toEqual(before);
  });

  it('puts everything back where the last file finds no room', () => {
    const root = folderWith({ 'a.ts': 'the first text', 'b.ts': 'the second text' });
    const before = contentsOf(root);
    const { stdout } = runWriter(
      root,
      'ulimit -f 8',
      `console.log(JSON.stringify(writeAllOrNone([
        { file: 'a.ts', text: 'short' }, { file: 'x/y/new.ts', text: 'new' }, { file: 'b.ts', text: 'x'.repeat(1e5) },
      ])));`,
    );
    expect(JSON.parse(stdout)).toEqual([{ file: 'b.ts', reason: 'it cannot be written (EFBIG)' }]);
    expect(contentsOf(root)).toEqual(before);
  });

  it.each(['SIGINT', 'SIGTERM'])('finishes, and then ends, on %s between two files', signal => {
    const root = folderWith({ 'a.ts': 'old', 'b.ts': 'old' });
    const result = runWriter(
      root,
      ':',
      `writeAllOrNone([
        { file: 'a.ts', text: 'new' },
        { file: 'b.ts', get text() { process.kill(process.pid, '${signal}'); return 'new'; } },
      ]);`,
    );
    expect(result.signal).toBe(signal);
    expect(contentsOf(root)).toEqual({ 'a.ts': 'new', 'b.ts': 'new' });
  });
});
