import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lint } from '../../support/lint.js';
import { createProgram } from '../../support/program.js';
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

it.each(Object.entries({ intRange, floatRange, size, intDef, stringDef, flagDef }))(
  'the rules report exactly the literals that the schema refuses: %s',
  (_, arbitrary) => {
    // One program for all the samples, since building it is most of the cost.
    const samples = fc.sample(arbitrary, { seed: SEED, numRuns: 60 });
    const uses = samples.flatMap(({ values }, index) => values.map(value => ({ name: `T${index}`, value })));
    const declarations = samples.map(({ declare }, index) => declare(`T${index}`));
    const files = {
      'model.ts': [MARKERS, ...declarations].join('\n'),
      'uses.ts': uses
        .map(
          ({ name, value }, line) => `export const v${line}: import('./model.js').${name} = ${JSON.stringify(value)};`,
        )
        .join('\n'),
    };
    const reported = new Set(lint(files, { rules: RULES })['uses.ts'].map(({ line }) => line - 1));
    const schemas = load({ 'schemas.ts': generateFrom(createProgram(files), 'model.ts').text }, 'schemas.ts');

    const disagreements = uses.flatMap(({ name, value }, line) =>
      schemas[`${name}Schema`].safeParse(value).success === reported.has(line)
        ? [{ type: declarations[name.slice(1)], value, reported: reported.has(line) }]
        : [],
    );
    expect(disagreements).toEqual([]);
    expect(reported.size).toBeGreaterThan(uses.length / 10);
    expect(reported.size).toBeLessThan(uses.length * 0.9);
  },
);
