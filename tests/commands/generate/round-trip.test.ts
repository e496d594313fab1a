import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { createProgram, typeErrors } from '../../support/program.js';
import { generateFrom, load } from './harness.js';

const SEED = 20_261_221;
const SECRET = 'never-written';

const PRELUDE = `enum Plan { /** @SerializedName("pro", alternate={"paid"}) */ Pro, /** @SerializedName("free") */ Free }
  enum Bits { A = 1 << 0, B = 1 << 1 } /** @IntRange(0, 9) */ type Digit = number;
  export const toDay = (raw: number) => new Date(raw); export const fromDay = (day: Date) => day.getTime();
  /** @JsonAdapter(toDay, encode=fromDay) */ type Day = Date;
  export const toRef = (raw: string): Ref => ({ id: raw }); export const fromRef = (ref: Ref) => ref.id;
  /** @JsonAdapter(toRef, encode=fromRef) */ interface Ref { id: string; /** @JsonIgnore */ hidden?: string }`;

/** A sample is a type: `write` declares what it needs and returns its text, and `values` are of that type. */
const leaf = (text, values, tags = []) => ({ write: () => text, values, tags });
const word = fc.constantFrom('a', 'é', 'pro', '0');
const LEAVES = [
  leaf('string', word, ['@EmptyToNull', '@default "x"']),
  leaf('Digit', fc.nat(9), ['@default 5']),
  leaf('Plan', fc.nat(1), ['@default Plan.Free']),
  leaf('Bits', fc.nat(3)),
  leaf('Day', fc.date({ noInvalidDate: true })),
  leaf('Ref', fc.record({ id: word, hidden: fc.constant(SECRET) })),
];

const around = (inner, write, values) => ({ write: declare => write(inner.write(declare)), values, tags: [] });
const few = values => fc.array(values, { maxLength: 2 });
const WRAPPERS = [
  it => around(it, text => `(${text})[]`, few(it.values)),
  it => around(it, text => `${text} | null`, fc.option(it.values)),
  it =>
    around(
      it,
      text => `[1, ...(${text})[], Plan]`,
      few(it.values).map(items => [1, ...items, 0]),
    ),
  it =>
    around(
      it,
      text => `Record<string, ${text}>`,
      fc.dictionary(word, it.values, { maxKeys: 2, noNullPrototype: true }),
    ),
  it => around(it, text => `Record<number, ${text}>`, fc.record({ 7: it.values })),
  it =>
    around(
      it,
      text => `Partial<Record<Plan, ${text}>>`,
      fc.record({ 0: it.values, 1: it.values }, { requiredKeys: [] }),
    ),
];

const PLACES = [
  () => '',
  n => `@SerializedName("w${n}")`,
  n => `@SerializedName("n.m.w${n}", alternate={"o${n}"})`,
  n => `@SerializedName("list.${n}")`,
];
const SECRETS = ['', '/** @JsonIgnore */ hidden?: string;', '/** @JsonIgnore @default "" */ hidden: string;'];

function objectOf({ members, secret, prefix }, tag = '', tagValue = {}) {
  const write = declare => {
    const lines = members.map(({ type, place, optional, tagged }, n) => {
      const tags = [place(n), optional ? '' : (type.tags[tagged] ?? '')];
      return `/** ${tags.join(' ')} */ p${n}${optional ? '?' : ''}: ${type.write(declare)};`;
    });
    return declare(name => `/** ${prefix} */ interface ${name} { ${tag} ${lines.join(' ')} ${secret} }`);
  };
  const requiredKeys = members.flatMap(({ optional }, n) => (optional ? [] : [`p${n}`]));
  const values = fc.record(Object.fromEntries(members.map(({ type }, n) => [`p${n}`, type.values])), { requiredKeys });
  return {
    write,
    values: values.map(value => ({ ...tagValue, ...value, ...(secret && { hidden: SECRET }) })),
    tags: [],
  };
}

function unionOf([first, second, rename, isMapped]) {
  const [a, b] = isMapped
    ? [
        ['Plan.Pro', 0],
        ['Plan.Free', 1],
      ]
    : [
        ['1', 1],
        ['2', 2],
      ];
  const variants = [
    [first, a],
    [second, b],
  ].map(([object, [text, kind]]) => objectOf(object, `/** ${rename} */ kind: ${text};`, { kind }));
  return {
    write: declare => variants.map(it => it.write(declare)).join(' | '),
    values: fc.oneof(...variants.map(it => it.values)),
    tags: [],
  };
}

function types(depth) {
  if (depth === 0) return fc.constantFrom(...LEAVES);
  const inner = types(depth - 1);
  const member = fc.record({
    type: inner,
    place: fc.constantFrom(...PLACES),
    optional: fc.boolean(),
    tagged: fc.nat(2),
  });
  const object = fc.record({
    members: fc.array(member, { minLength: 1, maxLength: 3 }),
    secret: fc.constantFrom(...SECRETS),
    prefix: fc.constantFrom('', '', '', '@SerializedName("data.in")'),
  });
  return fc.oneof(
    types(0),
    fc.tuple(fc.constantFrom(...WRAPPERS), inner).map(([wrap, type]) => wrap(type)),
    object.map(it => objectOf(it)),
    fc.tuple(object, object, fc.constantFrom('', '@SerializedName("type")'), fc.boolean()).map(unionOf),
  );
}

/** A value without what JSON never holds. */
const visible = value => JSON.parse(JSON.stringify(value, (key, inner) => (key === 'hidden' ? undefined : inner)));

it('parses what it encoded back into the value, and never writes an ignored property', () => {
  const samples = fc.sample(types(3), { seed: SEED, numRuns: 32 });
  const declarations = [];
  const declare = write => `I${declarations.push(write(`I${declarations.length + 1}`))}`;
  const exported = samples.map((sample, index) => `export type T${index} = ${sample.write(declare)};`);
  const files = { 'model.ts': [PRELUDE, ...declarations, ...exported].join('\n') };
  const { text, problems } = generateFrom(createProgram(files), 'model.ts');
  expect(problems).toBeUndefined();
  expect(typeErrors({ ...files, 'schemas.ts': text })).toEqual([]);
  const schemas = load({ ...files, 'schemas.ts': text }, 'schemas.ts');

  let [secrets, changed] = [0, 0];
  samples.forEach(({ values }, index) => {
    for (const value of fc.sample(values, { seed: SEED, numRuns: 25 })) {
      const schema = schemas[`T${index}Schema`];
      const json = JSON.stringify(z.encode(schema, value));
      expect(json, exported[index]).not.toMatch(new RegExp(`hidden|${SECRET}`));
      expect(visible(schema.parse(JSON.parse(json))), `${exported[index]} ${json}`).toEqual(visible(value));
      secrets += Number(JSON.stringify(value).includes(SECRET));
      changed += Number(json !== JSON.stringify(visible(value)));
    }
  });
  expect(Math.min(secrets, changed)).toBeGreaterThan(200);
});
