import { beforeAll, describe, expect, it } from 'vitest';
import { MEMBER_OBSTACLES } from '../../../src/checks/constraints/member-obstacles.js';
import { OBSTACLES } from '../../../src/checks/enum-arrays/hoist/obstacles.js';
import { applyEdits, fix, lint } from '../../support/lint.js';
import { typeErrors } from '../../support/program.js';

const REASONS = Object.entries({ ...MEMBER_OBSTACLES, ...OBSTACLES });

function verdictOf({ fatal, message, fix }) {
  if (fatal) return message;
  if (!fix) return REASONS.find(([, words]) => message.includes(words))?.[0] ?? 'report';
  if (/\b[a-z]\w+ \?\?= (?:Object|new)\b/.test(fix.text)) return 'lazy';
  return fix.text.endsWith('.slice()') ? 'copy' : 'fix';
}

/**
 * Checks many small programs as one. `table` maps what a case must give to its cases: `silent`, or for each report
 * `fix`, `lazy` or `copy`, the name of the obstacle to a fix, or `report`. A case is a module that follows `prelude`,
 * or a map of files. Every case must compile, before and after its fixes and suggestions.
 */
export function describeVerdicts(title, { prelude = '', ...setup }, table) {
  const cases = Object.entries(table)
    .flatMap(([expected, sources]) => sources.map(source => ({ expected, source })))
    .map(({ expected, source }, index) => {
      const files = typeof source === 'string' ? { 'main.ts': `${prelude}\n${source}` } : source;
      const name = [source]
        .flatMap(text => (typeof text === 'string' ? text : Object.values(text)))
        .join(' | ')
        .replace(/\s+/g, ' ')
        .slice(0, 300);
      return { expected, name, files: Object.entries(files).map(([file, text]) => [`${index}/${file}`, text]) };
    });
  const all = Object.fromEntries(cases.flatMap(({ files }) => files));

  describe(title, () => {
    let messages;
    beforeAll(() => {
      messages = lint(all, setup);
    });

    it.each(cases.map(({ expected, name, files }) => [expected, name, files]))('%s: %s', (expected, _, files) => {
      const verdicts = files.flatMap(([file]) => messages[file] ?? []).map(verdictOf);
      expect(verdicts.join(', ') || 'silent').toBe(expected);
    });

    it('compiles before and after the fixes', () => {
      expect(typeErrors(all, setup.compilerOptions)).toEqual([]);
      expect(typeErrors(fix(all, setup).files, setup.compilerOptions)).toEqual([]);
    });

    it('compiles after the suggestions', () => {
      const suggested = name => (messages[name] ?? []).flatMap(({ suggestions }) => suggestions?.[0].fix ?? []);
      const after = Object.entries(all).map(([name, text]) => [name, applyEdits(text, suggested(name))]);
      if (after.some(([name, text]) => text !== all[name]))
        expect(typeErrors(Object.fromEntries(after), setup.compilerOptions)).toEqual([]);
    });
  });
}
