import fc from 'fast-check';
import { expect, it } from 'vitest';
import { convertSafely } from './harness.js';

const NAMES = ['A', 'B', 'C', 'D'];

/** The initialisers of the four members. */
const members = fc.oneof(
  fc.constantFrom(
    ['', '', '', ''],
    ['-1', '', '0x10', ''],
    ['1 << 0', '1 << 1', '1 << 2', 'A | B'],
    ['2 * 3', '', 'A + 10', '2.5'],
    ["'a'", "'b'", '`c`', "A + 'd'"],
  ),
  fc.uniqueArray(fc.integer({ min: -3, max: 300 }), { minLength: 4, maxLength: 4 }).map(values => values.map(String)),
);

/** Each takes the enum, two of its members and a free name. */
const ANY_ENUM = [
  (E, x, y, v) => `let ${v} = ${x}; print(${v}); ${v} = ${y}; print(${v});`,
  (E, x, y, v) => `const ${v} = [${x}]; ${v}.push(${y}); print(${v});`,
  (E, x, y, v) => `const ${v} = { inner: { state: ${x} } }; ${v}.inner.state = ${y}; print(${v});`,
  (E, x, y, v) =>
    `class ${v} { field = ${x}; set(to = ${y}) { this.field = to; return this; } } print(new ${v}().set());`,
  (E, x, y, v) => `const ${v} = new Map([[${x}, 1]]); ${v}.set(${y}, 2); print([...${v}]);`,
  (E, x, y, v) => `const ${v} = () => ${x}; let ${v}_ = ${v}(); ${v}_ = ${y}; print(${v}_);`,
  (E, x, y, v) => `const ${v}: { kind: ${x} } = { kind: ${x} }; print(${v});`,
  (E, x, y, v) => `const ${v} = (e: ${E}) => [${x}, ${y}].includes(e); print(${v}(${E}.A));`,
  (E, x, y, v) =>
    `function ${v}(e: ${E}) { switch (e) { case ${x}: return 1; default: return 2; } } print(${v}(${y}));`,
  (E, x, y, v) => `const ${v}: Partial<Record<${E}, number>> = { [${x}]: 1 }; print(${v}[${y}]);`,
];
const NUMERIC = [
  (E, x, y, v) => `const ${v}: ${E} = Number('7'); print(${v});`,
  (E, x, y, v) => `const ${v} = (e: ${E}) => e; print(${v}(${x} + 1), ${v}(${x} | ${y}));`,
];
const NUMERIC_OBJECT = [(E, x) => `print(${E}[${x}], ${E}[Number('1')], Number('16') in ${E});`];
const OBJECT = [E => `print(Object.entries(${E}));`, E => `print(${E}['B' as const]);`];

const use = fc.record({ form: fc.nat(), first: fc.nat(3), second: fc.nat(3) });
const enumeration = fc.record({
  members,
  isConst: fc.boolean(),
  path: fc.constantFrom('', 'kinds.', 'Renamed'),
  uses: fc.array(use, { minLength: 1, maxLength: 4 }),
});

function usesOf({ members, isConst, path, uses }, index) {
  const name = `${path}E${index}`;
  const isNumeric = !members[0].startsWith("'");
  const forms = [ANY_ENUM, isNumeric ? NUMERIC : [], isConst ? [] : [OBJECT, isNumeric ? NUMERIC_OBJECT : []]].flat(2);
  return uses.map(({ form, first, second }, count) =>
    forms[form % forms.length](name, `${name}.${NAMES[first]}`, `${name}.${NAMES[second]}`, `v${index}_${count}`),
  );
}

function filesOf(enums) {
  const declarations = enums.map(({ members, isConst }, index) => {
    const list = members.map((value, at) => (value === '' ? NAMES[at] : `${NAMES[at]} = ${value}`));
    return `export ${isConst ? 'const ' : ''}enum E${index} { ${list.join(', ')} }`;
  });
  const names = enums.map((_, index) => `E${index}, E${index} as RenamedE${index}`);
  const imports = ["import * as kinds from './kinds';", `import { ${names.join(', ')} } from './kinds';`];
  return { 'kinds.ts': declarations.join('\n'), 'main.ts': [...imports, ...enums.flatMap(usesOf)].join('\n') };
}

it('leaves generated programs compiling and printing the same, and converts most of their enums', async () => {
  let converted = 0;
  let total = 0;
  const holds = async enums => {
    const { listing, printed } = await convertSafely(filesOf(enums));
    expect(printed).not.toEqual([]);
    converted += listing.converted.length;
    total += enums.length;
  };
  await fc.assert(fc.asyncProperty(fc.array(enumeration, { minLength: 2, maxLength: 5 }), holds), {
    seed: 25,
    numRuns: 40,
  });
  expect(converted / total).toBeGreaterThan(0.8);
}, 240_000);
