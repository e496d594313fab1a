import path from 'node:path';
import { inspect } from 'node:util';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import * as zod from 'zod';
import { formatProblem, Refusal } from '../../../src/programs/refusal.js';
import { linesOf } from '../../../src/commands/generate/notes.js';
import { schemasFor } from '../../../src/commands/generate/schemas.js';
import { createProgram, typeErrors, VIRTUAL } from '../../support/program.js';

export const MARKERS = `import type * as m from 'eslint-plugin-enum-discipline/types';`;

/** The generated text for one file of a program, or its problems as the command prints them. */
export function generateFrom(program, name, choices = {}) {
  const file = path.join(VIRTUAL, name);
  try {
    const notes = [];
    const output = file.replace(/[^/\\]*$/, 'schemas.ts');
    const text = schemasFor(program, program.getSourceFile(file), output, { ...choices, onNote: it => notes.push(it) });
    return { text, notes: linesOf(notes) };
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

function expectIssue({ error }, input, where, message = '') {
  const issues = error?.issues ?? [];
  expect(
    issues.map(issue => issue.path.join('/')),
    inspect(input),
  ).toContain(where);
  expect(issues.map(issue => issue.message).join('\n')).toContain(message);
}

/**
 * Each case's `model` exports a type `T`. Its schema must compile, return each of `same` unchanged, turn each
 * `[json, value]` of `reads`, and refuse each `[json, path, message]` of `refuses`. It must write each of `same`
 * unchanged, go both ways for each `[json, value]` of `both`, turn each `[value, json]` of `writes`, and refuse to write
 * each `[value, path, message]` of `withholds`. `notes` are what the command says that it skipped.
 */
export function describeSchemas(title, cases, compilerOptions = {}) {
  describe(title, () => {
    const files = filesOf(cases);
    let results, errors;
    beforeAll(() => {
      const program = createProgram(files, compilerOptions);
      results = Object.values(cases).map(({ source = 'model.ts', choices }, index) =>
        generateFrom(program, `${index}/${source}`, choices),
      );
      results.forEach(({ text = '' }, index) => (files[`${index}/schemas.ts`] = text));
      errors = typeErrors(files, { ...STRICTEST, ...compilerOptions });
    });

    Object.entries(cases).forEach(
      (
        [name, { same = [], both = [], reads = [], writes = [], refuses = [], withholds = [], notes, check }],
        index,
      ) => {
        it(name, async () => {
          const { text, problems, notes: said } = results[index];
          expect(problems).toBeUndefined();
          const own = errors.filter(error => error.startsWith(`${index}/schemas.ts`));
          expect(own, text).toEqual([]);
          const schemas = load(files, `${index}/schemas.ts`);
          const { TSchema } = schemas;
          const pairs = [...same.map(json => [json, json]), ...both];
          for (const [json, value] of [...pairs, ...reads]) expect(TSchema.parse(json)).toStrictEqual(value);
          for (const [json, value] of pairs) expect(zod.encode(TSchema, value)).toStrictEqual(json);
          for (const [value, json] of writes) expect(zod.encode(TSchema, value)).toStrictEqual(json);
          for (const [json, ...fault] of refuses) expectIssue(TSchema.safeParse(json), json, ...fault);
          for (const [value, ...fault] of withholds) expectIssue(zod.safeEncode(TSchema, value), value, ...fault);
          if (notes) expect(said).toEqual(notes.map(note => expect.stringMatching(note)));
          await check?.(schemas, text);
        });
      },
    );
  });
}
