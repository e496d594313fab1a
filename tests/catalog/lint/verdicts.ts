import { expect, it } from 'vitest';
import { lintProgram } from '../../support/lint.js';
import { createProgram, typeErrorsIn } from '../../support/program.js';

const RULES = `int-def string-def int-range float-range size check-result call-super exhaustive-switch flag-operations
  thread unit octal-mode`.split(/\s+/);

export const WEB = { lib: ['esnext', 'dom'], types: [] };
export const NODE = { lib: ['es2023'], types: ['node'] };

/** Declares a test for each source. A line that must be reported ends in a comment that names the rule. */
export function checkVerdicts(compilerOptions, sources) {
  it.each(Object.entries(sources))('%s', (_, source) => {
    const files = { 'file.ts': source };
    const lines = source.split('\n');
    const shown = (line, rule) => `${rule}: ${lines[line - 1].trim()}`;
    const expected = lines.flatMap((text, index) => {
      const rule = /\/\/ ([a-z-]+)$/.exec(text)?.[1];
      return rule ? shown(index + 1, `enum-discipline/${rule}`) : [];
    });
    const rules = Object.fromEntries(RULES.map(rule => [rule, 'error']));
    const program = createProgram(files, compilerOptions);
    const messages = lintProgram(program, files, { rules })['file.ts'];
    expect(typeErrorsIn(program, files)).toEqual([]);
    expect(expected, 'Silence alone passes with the rule off.').not.toEqual([]);
    expect(messages.map(({ line, ruleId }) => shown(line, ruleId))).toEqual(expected);
  });
}
