import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fix } from '../../support/lint.js';
import { errors } from '../../support/value-rules.js';
import { observerOf } from './observe.js';
import { program, withOwnGlobals } from './programs.js';

const rules = errors('int-def', 'string-def', 'no-values-in-loop', 'prefer-enum-lookup');
const COUNT = Number(process.env.FIX_RUNS ?? 90);
const SEED = Number(process.env.FIX_SEED ?? 20_417);

const OPTIONS = [
  {},
  { verbatimModuleSyntax: true },
  { noUnusedLocals: true, isolatedDeclarations: true, declaration: true, allowJs: false },
];

/** The items of a list that another has fewer of. */
const surplus = (list, other) =>
  list.filter(
    (item, index) =>
      list.slice(0, index + 1).filter(one => one === item).length > other.filter(one => one === item).length,
  );

// All programs of a run are compiled together, each in a folder, which costs far less than one by one.
it.each(OPTIONS.map((options, index) => [options, index]))(
  'keeps the output and adds no complaint, under %j',
  (options, index) => {
    const compilerOptions = { ...options, moduleDetection: 'legacy' };
    const programs = fc.sample(program, { seed: SEED + index, numRuns: COUNT, unbiased: true });
    const before = Object.fromEntries(
      programs.flatMap((files, number) =>
        Object.entries(files).map(([name, text]) => [
          `${number}/${name}`,
          name === 'script.ts' ? withOwnGlobals(text, number) : text,
        ]),
      ),
    );
    const after = fix(before, { rules, compilerOptions }).files;
    const changed = Object.keys(before).filter(name => before[name] !== after[name]);
    const [observeBefore, observeAfter] = [before, after].map(files => observerOf(files, compilerOptions));
    let working = 0;
    for (const name of changed) {
      const [old, now] = [observeBefore(name), observeAfter(name)];
      if (old.output) working++;
      const seen = { output: now.output, added: surplus(now.complaints, old.complaints) };
      expect
        .soft(seen, `${before[name]}\n\nbecame\n\n${after[name]}`)
        .toEqual({ output: old.output ?? now.output, added: [] });
    }
    // A fixer that never fixes would pass all of the above.
    expect(working).toBeGreaterThan(COUNT / 10);
    for (const form of [/ = \/\* @__PURE__/, /\.(?:has|get)\(/, /code(?:: Code =|:) E\b/])
      expect(
        changed.some(name => form.test(after[name])),
        String(form),
      ).toBe(true);
  },
);
