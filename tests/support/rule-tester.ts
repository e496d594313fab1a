import path from 'node:path';
import { RuleTester } from '@typescript-eslint/rule-tester';
import { afterAll, describe, it } from 'vitest';

RuleTester.afterAll = afterAll;
RuleTester.describe = describe;
RuleTester.it = it;
RuleTester.itOnly = it.only;

/** Lints one file inside `tests/fixtures/project`. For several files, see `lint.ts`. */
export function createRuleTester(settings = {}) {
  return new RuleTester({
    settings: { 'enum-discipline': settings },
    languageOptions: {
      parserOptions: {
        project: './tsconfig.json',
        tsconfigRootDir: path.join(import.meta.dirname, '../fixtures/project'),
      },
    },
  });
}

/** Makes the position of a report on the first line after `prelude`, from its columns. */
export function rangeAfter(prelude) {
  return (column, endColumn) => ({ line: prelude.split('\n').length, column, endColumn });
}
