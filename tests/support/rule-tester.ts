import path from 'node:path';
import * as parser from '@typescript-eslint/parser';
import { RuleTester } from '@typescript-eslint/rule-tester';
import { afterAll, describe, expect, it } from 'vitest';
import { createProgram, typeErrors, VIRTUAL } from './program.js';

RuleTester.afterAll = afterAll;
RuleTester.describe = describe;
RuleTester.it = it;
RuleTester.itOnly = it.only;

const COMPILER_OPTIONS = { lib: ['es2023', 'esnext.iterator', 'dom'] };

const inMemory = {
  meta: parser.meta,
  parseForESLint(text, options) {
    const name = path.basename(options.filePath);
    const programs = [createProgram({ [name]: text }, COMPILER_OPTIONS)];
    return parser.parseForESLint(text, { ...options, filePath: path.join(VIRTUAL, name), programs });
  },
};

/** The type errors of `output` that `code` lacks. */
function newTypeErrors(name, code, output) {
  const errorsOf = text => typeErrors({ [name]: text }, { ...COMPILER_OPTIONS, allowUnreachableCode: false });
  const errors = errorsOf(output);
  const known = errors.length > 0 ? errorsOf(code) : [];
  return errors.filter(error => !known.includes(error));
}

/** A case has to spell out the result of its fix and of each suggestion. This tester also compiles them. */
class CompilingRuleTester extends RuleTester {
  run(ruleName, rule, tests) {
    super.run(ruleName, rule, tests);
    const rows = tests.invalid.flatMap(({ code, filename = 'file.ts', output, errors }) =>
      [output ?? [], ...errors.flatMap(({ suggestions }) => suggestions ?? []).map(suggestion => suggestion.output)]
        .flat()
        .map(edited => ({ code, name: path.basename(filename), edited })),
    );
    if (rows.length === 0) return;
    it(`${ruleName} has fixes and suggestions that compile`, () => {
      for (const { name, code, edited } of rows) expect(newTypeErrors(name, code, edited), edited).toEqual([]);
    });
  }
}

/** Lints each case as a program of one file. For several files, see `lint.ts`. */
export function createRuleTester(settings = {}) {
  return new CompilingRuleTester({
    settings: { 'enum-discipline': settings },
    languageOptions: { parser: inMemory },
  });
}

/** Makes the position of a report on the first line after `prelude`, from its columns. */
export function rangeAfter(prelude) {
  return (column, endColumn) => ({ line: prelude.split('\n').length, column, endColumn });
}
