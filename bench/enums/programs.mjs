// The programs that are timed. Each exports `run(calls)`, which returns a checksum.

export function enumOf(size) {
  const members = Array.from({ length: size }, (_, i) => `  M${i} = 'member-${i}',`);
  return `enum Kind {\n${members.join('\n')}\n}`;
}

const memberList = size => `[${Array.from({ length: size }, (_, i) => `Kind.M${i}`).join(', ')}]`;

/** Inputs come out of JSON, as real ones do. Three in four are members. */
export function programOf(size, { setup = '', body }) {
  const inputs = Array.from({ length: 64 }, (_, i) => (i % 4 === 3 ? `stranger-${i}` : `member-${(i * 7) % size}`));
  return `${enumOf(size)}
${setup}
const inputs: Kind[] = JSON.parse('${JSON.stringify(inputs)}');

export function run(calls: number): number {
  let sum = 0;
  for (let i = 0; i < calls; i++) {
    const input = inputs[i & 63];
    ${body}
  }
  return sum;
}
`;
}

const overList = (use, listing, size) => ({
  original: { body: use(`Object.${listing}(Kind)`) },
  byHand: {
    constant: { setup: `const ALL = Object.${listing}(Kind);`, body: use('ALL') },
    ...(listing === 'values' && { literal: { setup: `const ALL = ${memberList(size)};`, body: use('ALL') } }),
  },
});

const KEPT = 'export let kept: Kind[] = [];';
const keep = list => `kept = ${list}; sum += kept.length;`;

/** For a size of enum: the code as first written, and the ways a careful author could write it instead. */
const PLAIN = {
  'stored `values`, copied': size => ({
    original: { setup: KEPT, body: keep('Object.values(Kind)') },
    byHand: {
      spread: { setup: `${KEPT} const ALL = Object.values(Kind);`, body: keep('[...ALL]') },
      literal: { setup: KEPT, body: keep(memberList(size)) },
    },
  }),
  '`keys(…)[i]`': size => overList(list => `sum += ${list}[i & 3].length;`, 'keys', size),
  '`for…of` over `values`': size => overList(list => `for (const kind of ${list}) sum += kind.length;`, 'values', size),
  '`for…of` over `entries`': size =>
    overList(list => `for (const pair of ${list}) sum += pair[0].length + pair[1].length;`, 'entries', size),
  '`values(…)[i]`': size => overList(list => `sum += ${list}[i & 3].length;`, 'values', size),
  '`includes`': size => ({
    original: { body: 'if (Object.values(Kind).includes(input)) sum++;' },
    byHand: {
      Set: { setup: 'const ALL = new Set(Object.values(Kind));', body: 'if (ALL.has(input)) sum++;' },
      array: { setup: `const ALL = ${memberList(size)};`, body: 'if (ALL.includes(input)) sum++;' },
    },
  }),
  'key by value': () => ({
    original: { body: 'sum += Object.keys(Kind).find(key => Kind[key as keyof typeof Kind] === input)?.length ?? 0;' },
    byHand: {
      Map: {
        setup: 'const KEYS = new Map(Object.entries(Kind).map(([key, value]) => [value, key]));',
        body: 'sum += KEYS.get(input)?.length ?? 0;',
      },
    },
  }),
};

const inCycle = task => size => ({ ...PLAIN[task](size), isInCycle: true });

/** The same, and some again with the enum on an import cycle, where the fix fills its cache on first use. */
export const TASKS = {
  ...PLAIN,
  '`for…of` over `values`, lazy': inCycle('`for…of` over `values`'),
  '`includes`, lazy': inCycle('`includes`'),
  'stored `values`, lazy and copied': inCycle('stored `values`, copied'),
};
