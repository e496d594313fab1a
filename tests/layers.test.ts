import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { ROOT } from './support/program.js';

const SOURCE = path.join(ROOT, 'src');
const COMMAND_LINE = ['cli', 'commands'];

/** The folders in the order of the table in the architecture page, top first. */
const layers = [
  ...fs
    .readFileSync(path.join(ROOT, 'docs/architecture.md'), 'utf8')
    .split('\n## ')[0]
    .matchAll(/^\| (`[^|]+)\|/gm),
].flatMap(([, cell]) => [...cell.matchAll(/`(\w+)\/`/g)].map(([, folder]) => folder));

const folderOf = file => path.relative(SOURCE, file).split(path.sep)[0];

const imports = fs
  .readdirSync(SOURCE, { recursive: true })
  .filter(name => name.endsWith('.ts'))
  .flatMap(name => {
    const file = path.join(SOURCE, name);
    const { importedFiles } = ts.preProcessFile(fs.readFileSync(file, 'utf8'));
    return importedFiles
      .filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => ({
        name,
        from: folderOf(file),
        to: folderOf(path.resolve(path.dirname(file), fileName)),
      }));
  });

it('describes every folder', () => {
  expect(layers.toSorted()).toEqual(fs.readdirSync(SOURCE).filter(name => !name.endsWith('.ts')));
});

it('imports only from the layers below', () => {
  expect(
    imports.filter(
      ({ from, to }) =>
        layers.indexOf(from) > layers.indexOf(to) &&
        to !== 'package-folder.js' &&
        !(from === 'commands' && to === 'index.js'),
    ),
  ).toEqual([]);
});

it('keeps the commands out of the plugin', () => {
  expect(imports.filter(({ from, to }) => COMMAND_LINE.includes(to) && !COMMAND_LINE.includes(from))).toEqual([]);
});
