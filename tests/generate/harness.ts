import path from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import * as zod from 'zod';
import { formatProblem, Refusal } from '../../src/cli/problem.js';
import { schemasFor } from '../../src/cli/generate/schemas.js';
import { createProgram, typeErrors, VIRTUAL } from '../support/program.js';

export const MARKERS = `import type * as m from 'eslint-plugin-enum-discipline/types';`;

/** The generated text for one file of a program, or its problems as the command prints them. */
export function generateFrom(program, name) {
  const file = path.join(VIRTUAL, name);
  try {
    return { text: schemasFor(program, program.getSourceFile(file), file.replace(/[^/\\]*$/, 'schemas.ts')) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { problems: error.problems.map(problem => formatProblem(problem, path.dirname(file))) };
  }
}

/** Runs an in-memory module and those that it imports. */
export function load(files, name) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, esModuleInterop: false };
  const { outputText } = ts.transpileModule(files[name], { compilerOptions });
  const require = specifier =>
    specifier === 'zod'
      ? { ...zod, __esModule: true }
      : load(files, path.posix.join(path.posix.dirname(name), specifier).replace(/\.js$/, '.ts'));
  const exports = {};
  new Function('exports', 'require', outputText)(exports, require);
  return exports;
}

/** Gives each case a folder, so that one program serves them all. */
export function filesOf(cases) {
  return Object.fromEntries(
    Object.values(cases).flatMap(({ model, source = 'model.ts', files }, index) =>
      Object.entries({ [source]: model, ...files }).map(([name, text]) => [`${index}/${name}`, text]),
    ),
  );
}

const STRICTEST = {
  verbatimModuleSyntax: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  noImplicitReturns: true,
  declaration: true,
};

/**
 * Each case's `model` exports a type `T`. Its schema must compile, return each of `same` unchanged, turn each
 * `[json, value]` of `reads`, and refuse each `[json, path, message]` of `refuses`.
 */
export function describeSchemas(title, cases, compilerOptions = {}) {
  describe(title, () => {
    const files = filesOf(cases);
    let results, errors;
    beforeAll(() => {
      const program = createProgram(files, compilerOptions);
      results = Object.values(cases).map(({ source = 'model.ts' }, index) =>
        generateFrom(program, `${index}/${source}`),
      );
      results.forEach(({ text = '' }, index) => (files[`${index}/schemas.ts`] = text));
      errors = typeErrors(files, { ...STRICTEST, ...compilerOptions });
    });

    Object.entries(cases).forEach(([name, { same = [], reads = [], refuses = [], check }], index) => {
      it(name, () => {
        const { text, problems } = results[index];
        expect(problems).toBeUndefined();
        const own = errors.filter(error => error.startsWith(`${index}/schemas.ts`));
        expect(own, text).toEqual([]);
        const schemas = load(files, `${index}/schemas.ts`);
        for (const json of same) expect(schemas.TSchema.parse(json)).toStrictEqual(json);
        for (const [json, value] of reads) expect(schemas.TSchema.parse(json)).toStrictEqual(value);
        for (const [json, where, message = ''] of refuses) {
          const issues = schemas.TSchema.safeParse(json).error?.issues ?? [];
          expect(
            issues.map(issue => issue.path.join('/')),
            JSON.stringify(json),
          ).toContain(where);
          expect(issues.map(issue => issue.message).join('\n')).toContain(message);
        }
        check?.(schemas, text);
      });
    });
  });
}
