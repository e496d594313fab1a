import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { lint } from '../support/lint.js';
import { createProgram, VIRTUAL } from '../support/program.js';

it('runs on TypeScript 5.0, which has all that is declared as made public later', () => {
  expect(ts.versionMajorMinor).toBe('5.0');
  const program = createProgram({ 'main.ts': 'function f(this: object) {}' });
  const checker = program.getTypeChecker();
  const [declaration] = program.getSourceFile(path.join(VIRTUAL, 'main.ts')).statements;
  const holders = [ts, checker, checker.getSignatureFromDeclaration(declaration)];
  const declared = fs.readFileSync(path.join(import.meta.dirname, 'made-public-later.d.ts'), 'utf8');
  const names = declared.match(/(?<=^ {4}|^ {2}function )\w+(?=[(?:])/gm);
  expect(names).toContain('resolveName');
  expect(names.filter(name => holders.every(holder => holder[name] === undefined))).toEqual([]);
});

it('lints a constant that is tested beside a boolean', () => {
  const rules = Object.fromEntries(Object.keys(plugin.rules).map(name => [name, 'error']));
  const code = 'const DEBUG = 0x2;\nexport const isLogged = (isLoud: boolean) => (isLoud && DEBUG ? 1 : 0);';
  expect(lint({ 'main.ts': code }, { rules })).toEqual({ 'main.ts': [] });
});
