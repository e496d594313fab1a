import { expectReports } from './marked.js';

const VALUE_RULES = [
  'int-def',
  'string-def',
  'int-range',
  'float-range',
  'size',
  'resource-type',
  'unit',
  'valid-annotation',
];

/** `{ name: 'error' }` for each name. */
export const errors = (...names) => Object.fromEntries(names.map(name => [name, 'error']));

/** Every value rule, with these options for the two on ranges. */
export const valueRules = options => ({
  ...errors(...VALUE_RULES),
  'int-range': ['error', options],
  'float-range': ['error', options],
});

/**
 * Makes an `expectReports` with every value rule on, so that a second report from another rule fails the test.
 * `prelude` goes before code that is given as one text, in a file called `file`. `mustFit` shows the most of a range.
 */
export function checker(prelude = '', { file = 'main.ts', mustFit = true, ...defaults } = {}) {
  return (code, setup = {}) =>
    expectReports(typeof code === 'string' ? { [file]: prelude + code } : code, {
      rules: valueRules({ mustFit }),
      ...defaults,
      ...setup,
    });
}
