// The lint rules and the generated schemas get the same annotated types and values, and must agree.
import path from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lintProgram } from '../../support/lint.js';
import { createProgram, VIRTUAL } from '../../support/program.js';
import { generateFrom, load, MARKERS } from './harness.js';

const SEED = 20_260_101;

const ordered = bound => fc.uniqueArray(bound, { minLength: 2, maxLength: 2 }).map(pair => pair.sort((a, b) => a - b));
const integer = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer(), fc.constantFrom(2 ** 53, -1e20));
const fraction = fc.integer({ min: -40, max: 40 }).map(tenths => tenths / 10);
const around = values => values.flatMap(value => [value - 1, value - 0.05, value, value + 0.5, value + 1, value * 4]);
const tagged = (tags, base) => name => `/** ${tags} */ export type ${name} = ${base};`;
const marked = type => name => `export type ${name} = ${type};`;

const intRange = ordered(integer).chain(([from, to]) =>
  fc.record({
    declare: fc.constantFrom(
      tagged(`@IntRange(${from}, ${to})`, 'number'),
      tagged(`@IntRange(from=${from})`, 'number'),
      marked(`m.IntRange<${from}, ${to}>`),
      marked(`m.IntRange<number, ${to}>`),
      marked(`m.IntRange<${from}, ${to}> | ${to + 1}`),
    ),
    values: fc.constant([...around([from, to]), 1e21]),
  }),
);

const floatRange = fc.tuple(ordered(fraction), fc.boolean(), fc.boolean()).chain(([[from, to], low, high]) =>
  fc.record({
    declare: fc.constantFrom(
      tagged(`@FloatRange(from=${from}, to=${to}, fromInclusive=${low}, toInclusive=${high})`, 'number'),
      tagged(
        `@${low ? 'minimum' : 'exclusiveMinimum'} ${from} @${high ? 'maximum' : 'exclusiveMaximum'} ${to}`,
        'number',
      ),
      marked(`m.FloatRange<${from}, ${to}, { fromInclusive: ${low}, toInclusive: ${high} }>`),
    ),
    values: fc.constant(around([from, to])),
  }),
);

const size = ordered(fc.nat(6)).chain(([min, max]) =>
  fc.record({
    declare: fc.constantFrom(
      tagged(`@Size(${max})`, 'string'),
      tagged(`@Size(min=${min}, max=${max}, multiple=2)`, 'string'),
      tagged(`@minLength ${min} @maxLength ${max}`, 'string'),
      marked(`m.Size<string, { min: ${min}, max: ${max} }>`),
    ),
    values: fc.array(fc.string({ unit: fc.constantFrom('a', ' ', 'é', '😀', '\ud83d'), maxLength: 6 }), {
      minLength: 12,
    }),
  }),
);

const listOf = member => fc.uniqueArray(member, { minLength: 1, maxLength: 4 });
const constants = (name, members) =>
  `const ${name}s = { ${members.map((value, index) => `M${index}: ${JSON.stringify(value)}`).join(', ')} } as const;`;
const typedef = (kind, base, members, extra = []) =>
  fc.constantFrom(
    ...[
      name => tagged(`@${kind}(${name}s)`, base)(name),
      name => marked(`m.${kind}<typeof ${name}s>`)(name),
      ...extra,
    ].map(declare => name => `${constants(name, members)} ${declare(name)}`),
  );

const intDef = listOf(fc.integer({ min: -4, max: 9 })).chain(members =>
  fc.record({
    declare: typedef('IntDef', 'number', members, [
      name => tagged(`@IntDef(${name}s) @IntRange(3, 5)`, 'number')(name),
      name => tagged(`@IntDef (${name}s)`, `(typeof ${name}s)[keyof typeof ${name}s]`)(name),
    ]),
    values: fc.constant(around(members)),
  }),
);

const word = fc.constantFrom('', 'a', 'A', 'a ', '1', "'", '__proto__');
const stringDef = listOf(word).chain(members =>
  fc.record({ declare: typedef('StringDef', 'string', members), values: fc.array(word, { minLength: 6 }) }),
);

// The rules also take -1, the mask of all bits, which a schema does not.
const flagDef = listOf(fc.nat(4).map(bit => 1 << bit)).chain(members =>
  fc.record({ declare: typedef('FlagDef', 'number', members), values: fc.array(fc.nat(33), { minLength: 10 }) }),
);

const RULES = {
  'int-range': 'error',
  'float-range': 'error',
  size: 'error',
  'int-def': ['error', { allowLiterals: true }],
  'string-def': ['error', { allowLiterals: true }],
};

/**
 * Where a constrained type stands: `write` gives the type around it, and `wrap` the value around a sample.
 */
const CONTEXTS = [
  { write: type => type, wrap: value => value },
  { write: type => `${type} | null`, wrap: value => value },
  { write: type => `readonly ${type}[]`, wrap: value => [value] },
  { write: type => `[boolean, ${type}]`, wrap: value => [true, value] },
  { write: type => `Record<string, ${type}>`, wrap: value => ({ key: value }) },
  { write: type => `{ a: { b?: ${type} } }`, wrap: value => ({ a: { b: value } }) },
  { write: type => `Partial<{ a: ${type} }>`, wrap: value => ({ a: value }) },
  { write: type => `{ id: 1 } & { a: ${type} }`, wrap: value => ({ id: 1, a: value }) },
  { write: type => `{ k: 1; a: ${type} } | { k: 2 }`, wrap: value => ({ k: 1, a: value }) },
  { write: type => `{ id: 1 } | { id: 1; a: ${type} }`, wrap: value => ({ id: 1, a: value }) },
  { write: type => `{ [key: string]: ${type} }`, wrap: value => ({ key: value }) },
];

/** A property that narrows the limits of its base. */
const redeclared = fc.tuple(fc.nat(3), fc.integer({ min: 4, max: 6 }), fc.boolean()).chain(([low, high, isText]) => {
  const type = isText ? 'string' : 'number';
  const lower = isText ? `@minLength ${low}` : `@IntRange(from=${low})`;
  const upper = isText ? `@maxLength ${high}` : `@IntRange(to=${high})`;
  const numbers = [low - 1, low, high, high + 1].filter(number => !isText || number >= 0);
  return fc.constant({
    declare: name =>
      `interface ${name}Base { /** ${lower} */ a: ${type} } export interface ${name} extends ${name}Base { /** ${upper} */ a: ${type} }`,
    values: numbers.map(number => ({ a: isText ? 'x'.repeat(number) : number })),
  });
});

/** Lints one line for each value, and gives the lines that are reported and the schemas of the model. */
function judge(declarations, uses) {
  const lines = uses.map(({ name, code }, line) => `export const v${line}: import('./model.js').${name} = ${code};`);
  const files = { 'model.ts': [MARKERS, ...declarations].join('\n'), 'uses.ts': lines.join('\n') };
  const program = createProgram(files);
  const messages = lintProgram(program, { 'uses.ts': files['uses.ts'] }, { rules: RULES })['uses.ts'];
  // What a union of literals excludes is the compiler's to report.
  const file = program.getSourceFile(path.join(VIRTUAL, 'uses.ts'));
  const refused = program
    .getSemanticDiagnostics(file)
    .map(({ start }) => file.getLineAndCharacterOfPosition(start).line);
  const { text, notes } = generateFrom(program, 'model.ts');
  expect(notes).toEqual([]);
  return {
    reported: new Set([...messages.map(({ line }) => line - 1), ...refused]),
    schemas: load({ ...files, 'schemas.ts': text }, 'schemas.ts'),
  };
}

it.each(Object.entries({ intRange, floatRange, size, intDef, stringDef, flagDef, redeclared }))(
  'the rules report exactly the values that the schema refuses: %s',
  (_, arbitrary) => {
    // One program for all the samples, since building it is most of the cost.
    const samples = fc.sample(fc.tuple(arbitrary, fc.constantFrom(...CONTEXTS)), { seed: SEED, numRuns: 60 });
    const declarations = samples.map(
      ([{ declare }, { write }], index) =>
        `${declare(`Inner${index}`)} export type T${index} = ${write(`Inner${index}`)};`,
    );
    const uses = samples.flatMap(([{ values }, { wrap }], index) =>
      values.map(wrap).map(value => ({ name: `T${index}`, value, code: JSON.stringify(value) })),
    );
    const { reported, schemas } = judge(declarations, uses);

    const disagreements = uses.flatMap(({ name, value }, line) => {
      const schema = schemas[`${name}Schema`];
      const verdicts = [schema.safeParse(value).success, schema.safeEncode(value).success];
      return verdicts.includes(reported.has(line))
        ? [{ type: declarations[name.slice(1)], value, reported: reported.has(line) }]
        : [];
    });
    expect(disagreements).toEqual([]);
    expect(reported.size).toBeGreaterThan(uses.length / 10);
    expect(reported.size).toBeLessThan(uses.length * 0.9);
  },
);

it('differs from the rules where the manual says so', () => {
  const declarations = [
    `export const A = 1, B = 2, OTHER = 1; export type Plain = number; /** @FloatRange(from=0) */ export type Ratio = number;`,
    `/** @FlagDef(A, B) */ export type Bits = number; /** @IntDef(A, B) */ export type Mode = number;`,
  ];
  const uses = [
    { name: 'Plain', code: 'NaN', value: NaN, isReported: false, isAccepted: false },
    { name: 'Ratio', code: 'Infinity', value: Infinity, isReported: false, isAccepted: false },
    { name: 'Bits', code: '-1', value: -1, isReported: false, isAccepted: false },
    { name: 'Mode', code: `OTHER; import { OTHER } from './model.js'`, value: 1, isReported: true, isAccepted: true },
  ];
  const { reported, schemas } = judge(declarations, uses);
  expect(
    uses.map(({ name, value }, line) => [reported.has(line), schemas[`${name}Schema`].safeParse(value).success]),
  ).toEqual(uses.map(({ isReported, isAccepted }) => [isReported, isAccepted]));
});
