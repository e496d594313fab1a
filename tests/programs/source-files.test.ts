import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { groupsOf } from '../../src/programs/projects.js';
import { findSources } from '../../src/programs/source-files.js';
import { folderWith } from '../support/folder.js';

const empty = (...names) => Object.fromEntries(names.map(name => [name, '']));
const sourcesIn = (root, ...names) => findSources(names.map(name => path.join(root, name)));
const relative = (root, files) => files.map(file => path.relative(root, file));
const found = (root, ...names) => relative(root, sourcesIn(root, ...names).files);

it('finds every kind of source, and skips what is installed, hidden, built or linked unless it is named', () => {
  const kept = ['a.cjs', 'a.d.ts', 'b.cts', 'c.js', 'd.jsx', 'e.mjs', 'f.mts', 'g.ts', 'h.tsx'];
  const skipped = ['.cache/a.js', 'a.min.js', 'f.mjs', 'g.js', 'h.jsx', 'node_modules/p/a.js'];
  const root = folderWith(empty(...kept, ...skipped, 'a.json'));
  fs.symlinkSync(root, path.join(root, 'loop'));
  expect(found(root, '.', 'loop')).toEqual(kept);
  expect(found(root, ...skipped)).toEqual(skipped);
});

it('reads .gitignore as git does', () => {
  const root = folderWith({
    '.gitignore': '*.ts\n',
    'repo/.git/info/exclude': 'local.ts\n',
    'repo/.gitignore': '\uFEFFbuild/\r\n/top.ts\r\n*.gen.ts\r\n',
    'repo/app/.gitignore': '!kept.gen.ts\n!build/\n',
    ...empty('repo/top.ts', 'repo/local.ts', 'repo/build/a.ts', 'repo/app/top.ts', 'repo/app/build/a.ts'),
    ...empty('repo/app/kept.gen.ts', 'repo/app/lost.gen.ts'),
  });
  const inApp = ['repo/app/build/a.ts', 'repo/app/kept.gen.ts', 'repo/app/top.ts'];
  expect(found(root, 'repo')).toEqual(inApp);
  expect(found(root, 'repo/app')).toEqual(inApp);
  expect(found(root, 'repo/build', 'repo/top.ts')).toEqual(['repo/build/a.ts', 'repo/top.ts']);
});

const groupsIn = (root, names, project) =>
  groupsOf(sourcesIn(root, ...names), root, project && path.join(root, project)).map(
    ({ name, isInferred, files }) => `${isInferred ? 'near' : 'in'} ${relative(root, [name, ...files]).join(' ')}`,
  );

it('gives each file the configuration that lists it, or else the nearest', () => {
  const root = folderWith({
    'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }, { path: './missing' }] },
    'tsconfig.app.json': { include: ['src', 'lib/shared'], references: [{ path: '.' }] },
    'lib/tsconfig.json': { include: ['src'], compilerOptions: { outDir: 'out' } },
    'tools/jsconfig.json': {},
    ...empty('config.js', 'lib/out/a.js', 'lib/shared/a.ts', 'lib/src/a.ts', 'lib/test.ts', 'src/a.ts', 'tools/a.js'),
  });
  expect(groupsIn(root, ['.'])).toEqual([
    'near tsconfig.json config.js',
    'in tsconfig.app.json lib/shared/a.ts src/a.ts',
    'in lib/tsconfig.json lib/src/a.ts',
    'near lib/tsconfig.json lib/test.ts',
    'in tools/jsconfig.json tools/a.js',
  ]);
  expect(groupsIn(root, ['lib/out'])).toEqual(['near lib/tsconfig.json lib/out/a.js']);
  expect(groupsIn(root, ['tools'], 'lib')).toEqual(['near lib/tsconfig.json tools/a.js']);
});

it('puts all of a package in the program, whichever file is asked for', () => {
  const root = folderWith({ 'package.json': {}, ...empty('a.js', 'lib/b.js', 'other/package.json', 'other/c.js') });
  const [{ config }] = groupsOf(sourcesIn(root, 'lib/b.js'), root);
  const own = config.fileNames.filter(name => name.startsWith(root));
  expect(relative(root, own)).toEqual(['a.js', 'lib/b.js']);
});

it.each([
  ['5.9.3', { strict: false, types: ['*'] }],
  ['7.0.2', { strict: undefined, types: undefined }],
])("keeps the defaults of the project's TypeScript %s", (version, defaults) => {
  const root = folderWith({ 'tsconfig.json': {}, 'node_modules/typescript/package.json': { version }, 'a.ts': '' });
  const { strict, types } = groupsOf(sourcesIn(root, '.'), root)[0].config.options;
  expect({ strict, types }).toEqual(defaults);
});
