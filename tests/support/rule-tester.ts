import path from 'node:path';
import * as parser from '@typescript-eslint/parser';
import { RuleTester } from '@typescript-eslint/rule-tester';
import { afterAll, describe, it } from 'vitest';
import { createProgram, VIRTUAL } from './program.js';

RuleTester.afterAll = afterAll;
RuleTester.describe = describe;
RuleTester.it = it;
RuleTester.itOnly = it.only;

const inMemory = {
  meta: parser.meta,
  parseForESLint(text, options) {
    const name = path.basename(options.filePath);
    const programs = [createProgram({ [name]: text }, { lib: ['es2023', 'esnext.iterator', 'dom'] })];
    return parser.parseForESLint(text, { ...options, filePath: path.join(VIRTUAL, name), programs });
  },
};

/** Lints each case as a program of one file. For several files, see `lint.ts`. */
export function createRuleTester(settings = {}) {
  return new RuleTester({
    settings: { 'enum-discipline': settings },
    languageOptions: { parser: inMemory },
  });
}

/** Makes the position of a report on the first line after `prelude`, from its columns. */
export function rangeAfter(prelude) {
  return (column, endColumn) => ({ line: prelude.split('\n').length, column, endColumn });
}
