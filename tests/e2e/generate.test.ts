import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../support/program.js';
import { locked } from './support/install.js';
import { createProject, installToolchain } from './support/project.js';

const MODEL = `import type { FlagDef, IntRange } from 'eslint-plugin-enum-discipline/types';

export const LIST = 1, TABS = 2, WIFI = 'wifi';
export const Style = { Bold: 1 << 0, Wide: 1 << 2 } as const;
export enum Plan { /** @SerializedName("free") */ Free, /** @SerializedName("pro") */ Pro }
export function parseDate(raw: string): Date {
  if (Number.isNaN(Date.parse(raw))) throw new Error('it is not a date');
  return new Date(raw);
}

export const formatDate = (date: Date) => date.toISOString();

export interface Person {
  age: IntRange<0, 150>;
  /** @FloatRange(from=0, to=1, toInclusive=false) */ ratio: number;
  /** @Size(4) */ pin: string;
  /** @minimum 1 @maxItems 2 */ scores: number[];
  /** @IntDef({LIST, TABS}) */ mode: number;
  /** @StringDef({WIFI}) */ service: string;
  style: FlagDef<typeof Style>;
  plan: Plan;
  /** @SerializedName("names.first", alternate={"given"}) @Size(min=1) */ first: string;
  /** @EmptyToNull */ nickname: string | null;
  /** @EmptyToNull */ city: string;
  /** @default 5 @IntRange(1, 9) */ retries: number;
  /** @JsonAdapter(parseDate, encode=formatDate) */ born: Date;
  contact: { kind: 'phone'; /** @SerializedName("no") */ number: string } | { kind: 'none' };
  /** @JsonIgnore */ secret?: string;
  account?: { id: string } | { id: string; seats: IntRange<1> };
  manager?: Person;
}
`;

const MAIN = `import * as z from 'zod';
import type { Person } from './model.js';
import { PersonSchema } from './model.schemas.js';

export function rewrite(json: unknown) {
  return z.encode(PersonSchema, { ...PersonSchema.parse(json), secret: 'kept' });
}

export function read(json: unknown) {
  const result = PersonSchema.safeParse(json);
  const person: Person | undefined = result.data;
  return person ?? result.error?.issues.map(({ path, message }) => path.join('.') + ': ' + message);
}
`;

const GOOD = {
  age: 36,
  ratio: 0,
  pin: '1234',
  scores: [1],
  mode: 2,
  service: 'wifi',
  style: 5,
  plan: 'pro',
  names: { first: 'Ada' },
  nickname: ' ',
  city: 'Bath',
  born: '2020-01-01',
  contact: { kind: 'phone', no: '1' },
  unknown: true,
};

const BAD = [
  [{ age: 151 }, 'age: Expected at most 150, but got 151.'],
  [{ ratio: 1 }, 'ratio: Expected less than 1, but got 1.'],
  [{ pin: '123' }, 'pin: Expected exactly 4 characters, but got 3: "123".'],
  [{ scores: [0] }, 'scores.0: Expected at least 1, but got 0.'],
  [{ scores: [1, 2, 3] }, 'scores: Expected at most 2 items, but got 3: [1,2,3].'],
  [{ mode: 7 }, 'mode: Expected one of LIST (1), TABS (2), but got 7.'],
  [{ service: 'gps' }, 'service: Expected "wifi", but got "gps".'],
  [{ style: 2 }, 'style: Expected any mix of Style.Bold (1), Style.Wide (4), but got 2.'],
  [{ plan: 1 }, 'plan: Expected one of "free", "pro", but got 1.'],
  [{ names: {} }, 'names.first: Expected a string, but got nothing.'],
  [{ names: {}, given: '' }, 'given: Expected at least 1 character, but got 0: "".'],
  [{ city: '' }, 'city: Expected a string, but got null.'],
  [{ retries: 0 }, 'retries: Expected at least 1, but got 0.'],
  [{ born: 'soon' }, 'born: parseDate refused "soon": it is not a date'],
  [{ contact: { kind: 'fax' } }, 'contact.kind: Expected one of "phone", "none", but got "fax".'],
  [{ account: { id: '', seats: 0 } }, 'account.seats: Expected at least 1, but got 0.'],
  [{ manager: { ...GOOD, age: -1 } }, 'manager.age: Expected at least 0, but got -1.'],
];

const tsconfig = options =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      verbatimModuleSyntax: true,
      target: 'es2022',
      skipLibCheck: true,
      types: [],
      ...options,
    },
  });

const FILES = {
  'tsconfig.json': tsconfig({ module: 'nodenext', rootDir: 'src', outDir: 'out' }),
  'tsconfig.bundler.json': tsconfig({ module: 'esnext', moduleResolution: 'bundler', noEmit: true }),
  'src/model.ts': MODEL,
  'src/main.ts': MAIN,
  'write.js': `import { rewrite } from './out/main.js'; console.log(JSON.stringify(rewrite(JSON.parse(process.argv[2]))));`,
  'describe.js': `import * as z from 'zod'; import { PersonSchema } from './out/model.schemas.js';
    console.log(JSON.stringify(z.toJSONSchema(PersonSchema, { io: 'input' })));`,
  'run.js': `import { read } from './out/main.js'; console.log(JSON.stringify(JSON.parse(process.argv[2]).map(read)));`,
};

const SILENT = { status: 0, stdout: '', stderr: '' };

describe.each([
  ['the locked Zod', () => undefined],
  ['Zod 4.1', () => installToolchain(['zod@4.1.0', locked('typescript'), locked('eslint')])],
])('the packed command with %s', (_, toolchain) => {
  let project;
  const read = documents => JSON.parse(project.run('node', 'run.js', JSON.stringify(documents)).stdout);

  beforeAll(() => {
    project = createProject(FILES, toolchain());
    expect(project.run('enum-discipline', 'generate', 'src/model.ts')).toMatchObject({ status: 0, stderr: '' });
    expect(project.run('tsc')).toEqual(SILENT);
  });

  it('writes a file that also compiles for a bundler', () => {
    expect(project.run('tsc', '--project', 'tsconfig.bundler.json')).toEqual(SILENT);
  });

  it('parses good JSON', () => {
    expect(read([GOOD])).toEqual([
      {
        age: 36,
        ratio: 0,
        pin: '1234',
        scores: [1],
        mode: 2,
        service: 'wifi',
        style: 5,
        plan: 1,
        first: 'Ada',
        nickname: null,
        city: 'Bath',
        retries: 5,
        born: '2020-01-01T00:00:00.000Z',
        contact: { kind: 'phone', number: '1' },
      },
    ]);
  });

  it('writes the JSON back', () => {
    const { unknown, ...known } = { ...GOOD, nickname: null, retries: 5, born: '2020-01-01T00:00:00.000Z' };
    expect(JSON.parse(project.run('node', 'write.js', JSON.stringify({ ...known, unknown })).stdout)).toEqual(known);
  });

  it('describes the JSON with its limits', () => {
    expect(JSON.parse(project.run('node', 'describe.js').stdout).properties).toMatchObject({
      age: { type: 'integer', minimum: 0, maximum: 150 },
      pin: { minLength: 4, maxLength: 4 },
      retries: { default: 5 },
      born: { type: 'string' },
      given: { minLength: 1 },
      manager: { $ref: '#' },
    });
  });

  it('names the path, the limit and the value of bad JSON', () => {
    expect(read(BAD.map(([edit]) => ({ ...GOOD, ...edit })))).toEqual(BAD.map(([, message]) => [message]));
  });
});

it('finds the example current, then stale, then broken', () => {
  const example = name => fs.readFileSync(path.join(ROOT, 'examples/api', name), 'utf8');
  const project = createProject({
    'api/model.ts': example('model.ts'),
    'api/model.schemas.ts': example('model.schemas.ts'),
  });
  const check = () => project.run('enum-discipline', 'generate', 'api/model.ts', '--check');
  expect(check().status).toBe(0);
  project.write('api/model.ts', 'export type Id = string;');
  expect(check().status).toBe(1);
  project.write('api/model.ts', 'export type Id = bigint;');
  expect(check()).toMatchObject({ status: 2, stderr: expect.stringMatching(/^api.model\.ts:1:13: [^\n]*\n$/) });
});

it('keeps the command apart from the plugin', () => {
  const project = createProject({
    'loaded.cjs': `process.on('exit', () => console.log(Object.keys(require.cache).join('\\n')));`,
    'model.ts': 'export type Id = string;',
  });
  const loadedBy = (...args) => project.run('node', '--require', './loaded.cjs', ...args).stdout.replaceAll('\\', '/');
  const byPlugin = loadedBy('--eval', `require('eslint-plugin-enum-discipline')`);
  expect(byPlugin).toContain('/eslint-plugin-enum-discipline/dist/index.js');
  expect(byPlugin).not.toMatch(/\/dist\/cli\/|\/zod\//);
  const byCommand = loadedBy('../node_modules/eslint-plugin-enum-discipline/dist/cli/main.js', 'generate', 'model.ts');
  expect(byCommand).toContain('/dist/cli/');
  expect(byCommand).not.toMatch(/enum-discipline\/dist\/(index\.js|rules\/)|\/(eslint|zod|@typescript-eslint)\//);
});
