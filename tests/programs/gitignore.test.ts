import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, it } from 'vitest';
import { findSources } from '../../src/programs/source-files.js';
import { folderWith } from '../support/folder.js';

const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' });
const found = (root, name = '.') => findSources([path.join(root, name)]).files.map(file => path.relative(root, file));
const empty = names => Object.fromEntries(names.map(name => [name, '']));

const NAMES = [
  'app.ts',
  'other.ts',
  '1.ts',
  'a b.ts',
  '#a.ts',
  '!a.ts',
  '(a).ts',
  '[id].ts',
  '{a,b}.ts',
  'a+.ts',
  'é.ts',
];
const FILES = ['', 'build/', 'src/', 'src/build/', 'src/deep/er/'].flatMap(folder => NAMES.map(name => folder + name));

it.each([
  ['[!a]*.ts'],
  ['[^a]*.ts'],
  ['[[:digit:]].ts'],
  ['[a-c]pp.ts\n?.ts'],
  ['[id].ts'],
  ['\\[id\\].ts\n\\#a.ts\n\\!a.ts'],
  ['#a.ts\n(a).ts\n{a,b}.ts\na+.ts\na b.ts  \né.ts'],
  ['/build\napp.ts/'],
  ['src/*.ts'],
  ['src/**/app.ts\n**/build/1.ts'],
  ['src/**\n!src/app.ts'],
  ['build/\n!build/app.ts'],
  ['/*\n!/src/'],
  ['*\n!*/\n!app.ts'],
  ['build/\nother.ts', '!build/'],
  ['*.ts', '!app.ts\n/deep'],
])('skips what git does, in a repository and without one: %j %j', (outer, inner = '') => {
  const root = folderWith({ ...empty(FILES), '.gitignore': outer, 'src/.gitignore': inner });
  const withoutGit = found(root);
  git(root, 'init', '-q');
  const listed = git(root, 'ls-files', '-z', '--others', '--exclude-standard').split('\0');
  const expected = listed.filter(name => name.endsWith('.ts')).sort();
  expect(found(root)).toEqual(expected);
  expect(withoutGit).toEqual(expected);
});

it('keeps a tracked file that matches a pattern, an inner repository, and an ignored folder that is named', () => {
  const names = ['lib/tracked.ts', 'lib/built.ts', 'out/deep/a.ts', 'inner/lib/a.ts', 'inner/b.ts'];
  const root = folderWith({ ...empty(names), '.gitignore': 'lib/\nout/\n', 'inner/.gitignore': 'b.ts\n' });
  git(root, 'init', '-q');
  git(path.join(root, 'inner'), 'init', '-q');
  git(root, 'add', '--force', 'lib/tracked.ts');
  expect(found(root)).toEqual(['inner/lib/a.ts', 'lib/tracked.ts']);
  expect(found(root, 'out')).toEqual(['out/deep/a.ts']);
  expect(found(root, 'out/deep')).toEqual(['out/deep/a.ts']);
});
