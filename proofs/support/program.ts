import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { ROOT, VIRTUAL } from '../../tests/support/program.js';

const INSTALLED = path.join(ROOT, 'proofs/node_modules');

/** `immutable` for `immutable-4`, the alias under which an older version is installed. */
export function packageOf(version) {
  return version.replace(/-\d+$/, '');
}

/** `immutable 4.3.9` for `immutable-4`. */
export function labelOf(version) {
  const file = [INSTALLED, path.join(ROOT, 'node_modules')]
    .map(folder => path.join(folder, version, 'package.json'))
    .find(fs.existsSync);
  return `${packageOf(version)} ${JSON.parse(fs.readFileSync(file, 'utf8')).version}`;
}

const { options } = ts.convertCompilerOptionsFromJson(
  { strict: true, target: 'es2023', module: 'preserve', lib: ['es2023'], types: [], allowJs: true, skipLibCheck: true },
  VIRTUAL,
);

const shared = new Map();

/** A program of one file that sees the proofs' packages, with `version` installed under its real name. */
export function programOf(version, fileName, text) {
  const [name, root] = [packageOf(version), path.join(VIRTUAL, fileName)];
  const onDisk = file =>
    file
      .replace(`${VIRTUAL}/node_modules`, INSTALLED)
      .replace(new RegExp(`(?<=^${INSTALLED}/(@types/)?)${name}(?=/|$)`), version);
  const host = {
    ...ts.createCompilerHost(options),
    getCurrentDirectory: () => VIRTUAL,
    realpath: file => file,
    fileExists: file => file === root || ts.sys.fileExists(onDisk(file)),
    directoryExists: folder => VIRTUAL.startsWith(folder) || ts.sys.directoryExists(onDisk(folder)),
    readFile: file => ts.sys.readFile(onDisk(file)),
    getSourceFile(file, target) {
      const parse = () => ts.createSourceFile(file, file === root ? text : host.readFile(file), target, true);
      if (!/\/(typescript\/lib|@types\/node|undici-types)\//.test(file)) return parse();
      if (!shared.has(file)) shared.set(file, parse());
      return shared.get(file);
    },
  };
  return ts.createProgram([root], options, host);
}
