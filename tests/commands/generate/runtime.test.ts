// The code that generated files carry: its functions by themselves, and the files under a project's linter.
import fs from 'node:fs';
import path from 'node:path';
import js from '@eslint/js';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { onlyBits } from '../../../src/commands/generate/runtime/checks.js';
import { droppedBy, formsOf } from '../../../src/commands/generate/runtime/coverage.js';
import { describedAs } from '../../../src/commands/generate/runtime/descriptions.js';
import { obstacleOn, placed } from '../../../src/commands/generate/runtime/paths.js';
import { merged } from '../../../src/commands/generate/runtime/unions.js';
import { supportFor } from '../../../src/commands/generate/write/support.js';
import { createProgram, ROOT, typeErrors, VIRTUAL } from '../../support/program.js';
import { generateFrom } from './harness.js';

it('finds what blocks a path', () => {
  const json = { a: { b: 1 }, list: [1], none: null };
  const paths = ['a.b', 'a.b.c', 'list.0', 'list.length', 'list.x', 'none.x', 'gone.x'].map(text => text.split('.'));
  expect(paths.map(steps => obstacleOn(json, steps)?.join('.') ?? '')).toEqual(['', 'a.b', '', '', 'list', '', '']);
});

it('places a value without changing what it was given', () => {
  const json = Object.freeze({ at: Object.freeze([1]) });
  expect(placed(json, ['at', '1'], 2, () => 'clash')).toEqual({ at: [1, 2] });
  expect(placed(json, ['at', '0'], 2, () => 'clash')).toEqual({ at: ['clash'] });
});

it('tests the bits above 32', () => {
  expect([1, 2 ** 32 + 1, 2 ** 33, -1, 0.5].map(onlyBits(1, 1))).toEqual([true, true, false, false, false]);
});

it('lists the paths that a schema drops', () => {
  const schema = z.object({ a: z.array(z.object({ b: z.number() })).optional(), any: z.unknown() });
  const value = { a: [{ b: 1, c: 1 }], any: { d: 1 }, e: 1 };
  expect(droppedBy(formsOf(schema, 'decode'), value, 'decode')).toEqual([['a', '0', 'c'], ['e']]);
});

it('merges plain objects, and keeps an instance whole', () => {
  const day = new Date(0);
  expect(merged({ a: [{ x: 1 }], day }, { a: [{ x: 2, y: 2 }], day: { z: 1 } })).toEqual({ a: [{ x: 1, y: 2 }], day });
});

it('describes a schema as another, which it does not run', () => {
  const schema = describedAs(() => z.number(), z.string());
  expect([schema.parse('a'), z.toJSONSchema(schema).type]).toEqual(['a', 'number']);
});

it('copies each declaration with all that it needs, and nothing else', () => {
  const folder = path.join(ROOT, 'src/commands/generate/runtime');
  const sources = fs.readdirSync(folder).map(name => fs.readFileSync(path.join(folder, name), 'utf8'));
  const names = sources.join('\n').match(/(?<=^export function )\w+/gm);
  expect(new Set(names).size).toBe(names.length);
  const fileOf = name => `import * as z from 'zod'; ${supportFor([name], []).join('\n')} export { z, ${name} };`;
  const files = Object.fromEntries(names.map(name => [`${name}.ts`, fileOf(name)]));
  expect(typeErrors(files, { noUnusedLocals: true, lib: ['es2019'], target: 'es2019' })).toEqual([]);
});

describe('a generated file', () => {
  const read = name => fs.readFileSync(path.join(ROOT, name), 'utf8');
  const models = {
    'small/model.ts': 'export interface Note { text: string }',
    'example/model.ts': read('examples/api/model.ts'),
    'large/model.ts': read('tests/commands/generate/released/version-2/model.ts'),
  };
  const sources = createProgram(models);
  const generated = Object.keys(models).map(name => [
    name.replace('model', 'schemas'),
    generateFrom(sources, name).text,
  ]);
  const program = createProgram({ ...models, ...Object.fromEntries(generated) }, { noUncheckedIndexedAccess: true });
  const reportsUnder = (configs, options) =>
    generated.flatMap(([name, text]) => {
      const config = [
        ...configs,
        { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } } },
      ];
      const messages = new Linter({ cwd: VIRTUAL }).verify(text, config, {
        filename: path.join(VIRTUAL, name),
        ...options,
      });
      return messages.map(({ ruleId, line, message }) => `${ruleId}: ${message} ${text.split('\n')[line - 1]}`);
    });

  const strict = [js.configs.recommended, ...tseslint.configs.strictTypeChecked];

  it("passes typescript-eslint's strictest rules", () => {
    expect(reportsUnder(strict)).toEqual([]);
  });

  it('needs its header for only one of them, since it checks an enum by its values', () => {
    const rules = reportsUnder(strict, { allowInlineConfig: false }).map(report => report.split(':')[0]);
    expect([...new Set(rules)]).toEqual(['@typescript-eslint/no-unsafe-enum-assignment']);
  });

  it("turns off a project's other rules, with a directive that is never unused", () => {
    const linterOptions = { reportUnusedDisableDirectives: 'error' };
    expect(reportsUnder([{ linterOptions, rules: { 'func-style': 'error' } }])).toEqual([]);
    expect(reportsUnder([{ linterOptions }])).toEqual([]);
  });
});
