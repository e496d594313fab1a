import fc from 'fast-check';

const STRINGS = `{ A: 'a', C: 'c', B: 'b' }`;

const kind = (text, tag = 'StringDef', literal = `'a'`) => ({
  text: `${text}\n/** @${tag}(E) */\ntype Code = ${tag === 'StringDef' ? 'string' : 'number'};`,
  literal,
});

const KINDS = [
  kind(`enum E { A = 'a', C = 'c', B = 'b' }`),
  kind(`enum E { A = 2, C = 0, B = 1 }`, 'IntDef', '2'),
  kind(`enum E { A = 'a', C = 1, B = 'C' }`),
  kind(`enum E { A = 'b', B = 'b', C = 'a' }`),
  kind(`enum E { A = 'a', C = 'c' }\nenum E { B = 'b' }`),
  kind(`const E = ${STRINGS} as const;`),
  kind(`const E = { A: 1, C: 4, B: 2 } as const;`, 'FlagDef', '3'),
  kind(`const E = Object.freeze(${STRINGS});`),
  kind(`const E = Object.freeze({ A: 1, C: NaN, B: 0 });`, 'IntDef', '1'),
];

/** Code that repeats `body`, with the round in `i`. `main` is called once the module has loaded. */
const PLACES = [
  body => `export function main() { for (let i = 0; i < 3; i++) { ${body} } }`,
  body => `export const main = () => [0, 1, 2].forEach(i => { ${body} });`,
  body => `function step(i: number) { ${body} }\nexport function main() { Array.from([0, 1, 2], step); }`,
  body =>
    `class Job { step(i: number) { ${body} } }\nexport function main() { for (const i of [0, 1, 2]) new Job().step(i); }`,
  body => `for (const i of [0, 1, 2]) { ${body} }\nexport function main() {}`,
  // The function travels as text, with the enum or without.
  body =>
    `function step() { for (const i of [0, 1, 2]) { ${body} } }\nexport function main() { runText(step.toString(), E); }`,
  body => `export function main() { sendAway(() => { for (const i of [0, 1, 2]) { ${body} } }); }`,
  // The enum is not needed on the path that runs.
  body => `export function main() { for (const i of [0, 1, 2]) if (i > 5) { ${body} } }`,
  body => `export function main() { if (typeof E === 'object') for (const i of [0, 1, 2]) { ${body} } }`,
];

const LITERALS = [
  '{ const code: Code = LITERAL; log(code); }',
  '{ const box: { code: Code } = { code: LITERAL }; log(box); }',
  '[i].forEach(at => { const code = needle(at) as Code; log(code === LITERAL); });',
  '{ const box = { code: LITERAL } as const satisfies { code: Code }; const same: LITERAL = box.code; log(same); }',
  '{ const codes: Code[] = [LITERAL]; log(codes); }',
  // The type of the literal chooses an overload, or makes a type guard.
  '{ const read = identity as unknown as { (all: MEMBER): 0; (all: Code): Code }; log(read(LITERAL).valueOf() === read(E.B)); }',
  '{ const same: LITERAL[] = [needle(i) as Code].filter(code => code === LITERAL); log(same); }',
];

const READS = [
  'log(LIST.join());',
  'log(LIST[i], LIST.length);',
  'for (const item of LIST) log(item);',
  'log([...LIST].reverse());',
  'log(count(LIST));',
  '{ const all = LIST; log(all.map((item, at) => `${item}${all[at]}`)); }',
];

const MUTATIONS = [
  'log(LIST.pop());',
  'log(LIST.reverse().join());',
  '{ const all = LIST, same = i > 5 ? [] : all; same.length = 1; log(all); }',
  'LIST.forEach((_, at, all) => log(at, all.shift()));',
  'for (const pair of Object.entries(E).slice()) log(pair.reverse());',
];

const ESCAPES = [
  'log(drop(LIST));',
  'log(remember(LIST));',
  'log(identity(LIST).pop());',
  '{ const box = { all: LIST }; log(box.all.pop()); }',
  'log((() => LIST)().shift());',
  'log(LIST === LIST.concat(), Object.is(LIST, LIST));',
  'log(remember(Object.entries(E).find(([, v]) => v === E.A) ?? []));',
];

const SEARCHES = [
  'log(Object.values(E).includes(E.B));',
  'log((LIST as unknown[]).includes(needles[i]));',
  'log((LIST as unknown[]).indexOf(needles[i]) > -1);',
  'log((LIST as unknown[]).indexOf(needles[i]) * 2);',
  'log(Object.values(E).some(v => v === needles[i]));',
  'log(Object.values(E).some(v => v === next()));',
  'log(Object.values(E).find(v => v === needles[i]));',
  'log(Object.keys(E).find(k => E[k as keyof typeof E] === needles[i]));',
  'log(Object.entries(E).find(([, v]) => v === E.B)?.[0]);',
  'log(!(Object.keys(E).indexOf(String(needles[i])) === -1), [7, 8, 9][Object.values(E).indexOf(E.B)]);',
  'log(Object.values(E).find(v => v === String(needles[i])));',
  'log((Object.keys(E) as (keyof typeof E)[]).find(k => k === String(needles[i])));',
  'log(Object.values(E).includes(needles[i] as never), Object.values(E).some(v => v === needles[i]));',
  'log(Object.keys(E).some(k => k === JSON.parse("0")));',
  '{ type Key = keyof typeof E; log((Object.keys(E) as Key[]).some(k => k === needles[i])); }',
  '{ let late: unknown[]; if (i >= 0) late = needles; log(Object.values(E).some(v => v === late[i])); }',
  '{ let box: { at: unknown } | null = null; [i].forEach(at => (box = { at })); log(Object.values(E).some(v => v === box?.at)); }',
  '{ const all = [E.B]; let at: (typeof all)[0] | null = E.B; while (at !== null) { const index = Object.values(E).indexOf(at); at = all[index + 9] ?? null; log(index); } }',
  '\n// @ts-expect-error a string is no key\nlog(Object.keys(E).find(k => E[k] === needles[i]));\n',
];

/** What stands between the enum and its uses. */
const NEIGHBOURS = [
  '',
  '',
  'const own = Object.values(E);',
  'const own = Object.values(E); own.reverse();',
  'const own = new Set<unknown>(Object.values(E));',
  'const own = new Set<unknown>(Object.values(E)); own.add("A");',
  'const E_VALUES = 1, E_KEYS = 2; log(E_VALUES, E_KEYS);',
  'Reflect.set(E, "D", "A");',
  'export class Lamp { /** @TAG(E) */ code = LITERAL; }',
  'export const usual: Code = LITERAL;',
];

const SUPPORT = `
declare function log(...values: unknown[]): void;
declare function needle(at: number): unknown;
declare function runText(code: string, table: object): void;
declare function sendAway(task: () => void): void;
function count(list: readonly unknown[]) { return list.length; }
function drop(list: unknown[]) { return list.pop(); }
function identity<T extends readonly unknown[]>(list: T) { return list; }
var last: unknown, calls: number;
function remember(list: readonly unknown[]) { const isSame = list === last; last = list; return isSame; }
function next(): unknown { calls = (calls || 0) + 1; return calls % 2 ? 'c' : 1; }`;

const REQUIRE = 'declare function require(name: string): { main?: () => void };';
const RUN = `import { main } from './use.js';\nmain();`;
const exported = kind =>
  `${kind.replace(/^(?=enum|const|type)/gm, 'export ')}\ndeclare function log(text: string): void;\nlog('loaded');`;
const declared = kind => kind.replace(/^enum/gm, 'export declare enum').replace(/^(?=const|type)/gm, 'export ');
const importing = (from, code) => `import { E, type Code } from './${from}.js';\n${code}`;

/** Each gives the files of a program that starts at `run.ts`, or is one script. */
const LAYOUTS = [
  (kind, code) => ({ 'use.ts': `${kind}\n${code}`, 'run.ts': RUN }),
  (kind, code) => ({ 'enum.ts': exported(kind), 'use.ts': importing('enum', code), 'run.ts': RUN }),
  (kind, code) => ({
    'enum.ts': exported(kind),
    'index.ts': `export * from './enum.js';`,
    'use.ts': importing('index', code),
    'run.ts': RUN,
  }),
  // The enum's module loads its user first.
  (kind, code) => ({
    'enum.ts': `import './use.js';\n${exported(kind)}`,
    'use.ts': importing('enum', code),
    'run.ts': `import './enum.js';\n${RUN}`,
  }),
  // Another module calls the user before its body has run.
  (kind, code) => ({
    'enum.ts': exported(kind),
    'early.ts': `import * as use from './use.js';\nuse.main?.();`,
    'use.ts': importing('enum', `import './early.js';\n${code}`),
    'run.ts': RUN,
  }),
  // Another module adds a member after the user has loaded.
  (kind, code) => ({
    'enum.ts': exported(kind),
    'use.ts': importing('enum', code),
    'run.ts': importing('enum', RUN.replace('main();', 'Reflect.set(E, "D", "A");\nmain();')),
  }),
  // The enum's module loads its user first, by a name that no import shows.
  (kind, code) => ({
    'enum.ts': `${REQUIRE}\n['./use.js'].forEach(name => require(name));\n${exported(kind)}`,
    'use.ts': importing('enum', code),
    'run.ts': `import './enum.js';\n${RUN}`,
  }),
  // A loader calls the user before its body has run.
  (kind, code) => ({
    'enum.ts': exported(kind),
    'early.ts': `${REQUIRE}\n['./use.js'].map(require).forEach(use => use.main?.());\nexport {};`,
    'use.ts': importing('enum', `import './early.js';\n${code}`),
    'run.ts': RUN,
  }),
  // A client barrel gives only stand-ins for the enum.
  (kind, code) => ({
    'enum.ts': exported(kind),
    'index.ts': `'use client';\nexport * from './enum.js';`,
    'use.ts': importing('index', `export const table: object = E;\n${code}`),
    'run.ts': RUN,
  }),
  // A test replaces the enum's module.
  (kind, code) => ({
    'enum.ts': exported(kind),
    'use.ts': importing('enum', `export const table: object = E;\n${code}`),
    'use.test.ts': `declare const mock: { module(name: string): void };\nmock.module('./enum.js');\nexport {};`,
    'run.ts': `import './use.test.js';\n${RUN}`,
  }),
  // CommonJS sets the export after the user has loaded.
  (kind, code) => ({
    'enum.cjs': `const E = Object.freeze(${STRINGS});\nexports.start = () => { exports.E = E; };`,
    'use.ts': `import lib = require('./enum.cjs');\n${kind.replace(/\bE\b/g, 'Own')}\n${code.replace(/\bE\b/g, 'lib.E')}`,
    'run.ts': `import lib = require('./enum.cjs');\n${RUN.replace('main();', 'lib.start();\nmain();')}`,
  }),
  // Nothing defines the enum.
  (kind, code) => ({ 'enum.ts': declared(kind), 'use.ts': importing('enum', code), 'run.ts': RUN }),
  (kind, code) => ({
    [kind.startsWith('enum') ? 'enum.d.ts' : 'enum.ts']: declared(kind),
    'use.ts': importing('enum', code),
    'run.ts': RUN,
  }),
  (kind, code) => ({ 'script.ts': `${kind}\n${code.replaceAll('export ', '')}\nmain();` }),
];

const statement = fc
  .tuple(
    fc.oneof(...[READS, MUTATIONS, ESCAPES, SEARCHES, SEARCHES, LITERALS].map(uses => fc.constantFrom(...uses))),
    fc.constantFrom('values', 'keys', 'entries'),
    fc.constantFrom(`['a', 'A', 'b']`, `[0, NaN, 'C']`, `['1', 1, 'toString']`),
  )
  .map(([use, listing, needles]) => {
    const code = use.replaceAll('LIST', `Object.${listing}(E)`);
    return code.includes('needles') ? `{ const needles: unknown[] = ${needles}; ${code} }` : code;
  });

export const program = fc
  .record({
    kind: fc.constantFrom(...KINDS),
    layout: fc.constantFrom(...LAYOUTS),
    place: fc.constantFrom(...PLACES),
    neighbour: fc.constantFrom(...NEIGHBOURS),
    statements: fc.oneof(
      fc.array(statement, { minLength: 1, maxLength: 3 }),
      fc.array(statement, { minLength: 1, maxLength: 3 }),
      fc.tuple(fc.constantFrom(...LITERALS)),
    ),
  })
  .map(({ kind: { text, literal }, layout, place, neighbour, statements }) => {
    const code = `${neighbour}\n${place(statements.join('\n'))}\n${SUPPORT}`;
    return layout(
      text,
      code
        .replaceAll('LITERAL', literal)
        .replaceAll('MEMBER', 'typeof E.A')
        .replace('TAG', /@(\w+)/.exec(text)[1]),
    );
  });

/** Scripts share their globals, so each of those in one compilation needs names of its own. */
export function withOwnGlobals(script, number) {
  const globals = /\b(?:E|Code|main|step|Job|Lamp|own|usual|count|drop|identity|last|calls|remember|next|E_[A-Z]+)\b/g;
  return script.replace(globals, `$&${number}`);
}
