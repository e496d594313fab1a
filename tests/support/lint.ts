import path from 'node:path';
import * as parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import plugin from '../../src/index.js';
import { createProgram, VIRTUAL } from './program.js';

/**
 * Lints in-memory files as one program, and returns each file's messages.
 * `rules` has no prefix: `{ 'int-def': 'error' }`.
 */
export function lint(files, setup) {
  return lintProgram(createProgram(files, setup.compilerOptions), files, setup);
}

/** `lint`, for a program that is built already. */
export function lintProgram(program, files, { rules, settings = {}, parserOptions }) {
  const config = {
    files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'],
    plugins: { 'enum-discipline': plugin },
    languageOptions: { parser, parserOptions: { ...parserOptions, programs: [program] } },
    rules: Object.fromEntries(Object.entries(rules).map(([name, entry]) => [`enum-discipline/${name}`, entry])),
    settings: { 'enum-discipline': settings },
  };
  const linter = new Linter({ cwd: VIRTUAL });
  return Object.fromEntries(
    Object.entries(files)
      .filter(([name]) => /\.[cm]?[jt]sx?$/.test(name) && !name.includes('node_modules/'))
      .map(([name, text]) => [name, linter.verify(text, config, path.join(VIRTUAL, name))]),
  );
}

/** Applies the edits that do not overlap an earlier one, as a pass of `eslint --fix` does. */
export function applyEdits(source, edits) {
  const [, bom, text] = /^(\uFEFF?)([^]*)$/.exec(source);
  let output = bom;
  let end = -1;
  for (const { range, text: insert } of edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])) {
    if (range[0] <= end) continue;
    output += text.slice(Math.max(end, 0), range[0]) + insert;
    end = range[1];
  }
  return output + text.slice(Math.max(end, 0));
}

/** Fixes in passes until nothing changes. Throws after ten passes, where ESLint would give up. */
export function fix(files, setup) {
  let current = files;
  for (let passes = 0; passes <= 10; passes++) {
    const messages = lint(current, setup);
    const editsOf = name => (messages[name] ?? []).flatMap(message => message.fix ?? []);
    if (Object.keys(current).every(name => editsOf(name).length === 0)) return { files: current, messages, passes };
    current = Object.fromEntries(
      Object.entries(current).map(([name, text]) => [name, applyEdits(text, editsOf(name))]),
    );
  }
  throw new Error('Fixes remain after 10 passes.');
}
