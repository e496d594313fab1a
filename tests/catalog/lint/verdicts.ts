import { expect, it } from 'vitest';
import { lint } from '../../support/lint.js';
import { typeErrors } from '../../support/program.js';

const RULES = `int-def string-def int-range float-range size check-result call-super exhaustive-switch flag-operations
  thread`.split(/\s+/);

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
    expect(typeErrors(files, compilerOptions)).toEqual([]);
    expect(lint(files, { rules, compilerOptions })['file.ts'].map(({ line, ruleId }) => shown(line, ruleId))).toEqual(
      expected,
    );
  });
}
