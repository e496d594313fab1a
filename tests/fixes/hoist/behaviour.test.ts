import { inspect } from 'node:util';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { fix } from '../../support/lint.js';
import { typeErrors } from '../../support/program.js';
import { program } from './programs.js';

const rules = { 'no-values-in-loop': 'error', 'prefer-enum-lookup': 'error' };
const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };

/** Runs a program and returns what it logs, and the kind of error that ends it. */
function outputOf(files) {
  const output = [];
  const log = (...values) => output.push(inspect(values, { depth: 4 }));
  const modules = new Map();
  const load = specifier => {
    if (!modules.has(specifier)) {
      modules.set(specifier, {});
      const { outputText } = ts.transpileModule(files[specifier.replace(/^\.\/(.*)js$/, '$1ts')], { compilerOptions });
      new Function('exports', 'require', 'log', outputText)(modules.get(specifier), load, log);
    }
    return modules.get(specifier);
  };
  try {
    load('./run.js');
  } catch (error) {
    output.push(error.name);
  }
  return output;
}

const errorCodes = files => typeErrors(files).map(error => /^\S+ TS\d+/.exec(error)[0]);

it('keeps the output and the type errors of generated programs', () => {
  const numRuns = Number(process.env.HOIST_RUNS ?? 150);
  let changed = 0;
  fc.assert(
    fc.property(program, before => {
      const { files: after, passes } = fix(before, { rules });
      if (passes === 0) return;
      changed++;
      expect(outputOf(after)).toEqual(outputOf(before));
      expect(errorCodes(after)).toEqual(errorCodes(before));
    }),
    { seed: 20_417, numRuns },
  );
  // A fixer that never fixes would pass all of the above.
  expect(changed).toBeGreaterThan(numRuns / 3);
});
