import { expect } from 'vitest';
import { applyEdits, lint } from '../support/lint.js';
import { typeErrors } from '../support/program.js';

/**
 * Applies the first suggestion of each report in `main`, the last of the files, and returns its text.
 * The result must compile, and keep only the reports that had no suggestion.
 */
export function applySuggestions(rule, files, compilerOptions = {}) {
  const setup = { rules: { [rule]: 'error' }, compilerOptions };
  const main = Object.keys(files).at(-1);
  const messages = lint(files, setup)[main];
  const edits = messages.flatMap(({ suggestions }) => suggestions?.[0].fix ?? []);
  const fixed = { ...files, [main]: applyEdits(files[main], edits) };
  expect(typeErrors(fixed, compilerOptions)).toEqual([]);
  expect(lint(fixed, setup)[main]).toHaveLength(messages.length - edits.length);
  return fixed[main];
}

/** Checks rows of `[before, after]`, all in one file. A row with no `after` must get no suggestion. */
export function expectSuggestions(rule, rows, { head = '', wrap = text => text, files = {} } = {}) {
  const file = texts => [head, ...texts.map(wrap)].join('\n');
  const actual = applySuggestions(rule, { ...files, 'main.ts': file(rows.map(([before]) => before)) });
  expect(actual).toBe(file(rows.map(([before, after]) => after ?? before)));
}
