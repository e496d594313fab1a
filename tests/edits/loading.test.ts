import { describeVerdicts } from '../checks/enum-arrays/verdicts.js';

const rules = { 'int-def': 'error', 'prefer-enum-lookup': ['error', { scope: 'function' }] };
const HOST = `declare const require: any, module: any, names: string[], lamp: { mode: Mode };`;
const MODES = `
  export const Mode = { Off: 0, On: 1 } as const;
  /** @IntDef(Mode) */ export type Mode = number;
  export function noop(): void {}`;
const SEARCH = 'export const isMode = (text: string) => Object.keys(Mode).includes(text);';
const HOISTED_SEARCH = 'export function isMode(text: string) { return Object.keys(Mode).includes(text); }';
const LITERAL = 'export const isOn = () => lamp.mode === 1;';

const user = (code, from = 'modes') => `import { Mode, noop } from './${from}.js'; ${HOST} noop(); ${code}`;
/** The module of the enum starts with `loading`. */
const loadedBy = (loading, code, others = {}) => ({
  'modes.ts': `${HOST} ${loading} ${MODES}`,
  'main.ts': user(code),
  ...others,
});
const FOLDER_LOADER = {
  'folder.ts': `declare const require: any; export const load = (name: string) => require(name);`,
};
const CREATE_REQUIRE = 'declare function createRequire(from: string): (name: string) => unknown;';
const GLOB = `\n// @ts-ignore\nimport.meta.glob('./*.ts', { eager: true });\n`;

const RUN_WHILE_LOADING = [
  'names.map(name => require(name));',
  'names.map(require);',
  'export const plugin = require(`./${names[0]}.js`);',
  `require.context('./plugins');`,
  'module.require(names[0]);',
  `${CREATE_REQUIRE} const load = createRequire('here'); load('./main.js');`,
  'function loadAll() { for (const name of names) require(name); } loadAll();',
  'await import(names[0]);',
  `await import('./main.js');`,
  GLOB,
];

describeVerdicts(
  'modules that load what no import names',
  { rules },
  {
    fix: [
      ...[
        `require('left-pad'); require.resolve(names[0]); typeof require; require.main;`,
        `export const later = () => import('./main.js');`,
        `import './look.css';`,
        'require(`${names[0]}/package.json`); require(names[0] + ".json");',
        `import type { load } from './folder.js';`,
      ].map(loading => loadedBy(loading, SEARCH, { ...FOLDER_LOADER, 'css.d.ts': `declare module '*.css';` })),
      // Nothing runs these loaders before the module has loaded.
      loadedBy('export const later = () => import(names[0]);', LITERAL),
      loadedBy(`import { load } from './folder.js'; export const later = () => load('a');`, LITERAL, FOLDER_LOADER),
      // The loader is not among what the enum's module loads.
      loadedBy('', SEARCH, { 'start.ts': `import './main.js'; declare const require: any; ['a'].map(require);` }),
      loadedBy('', `${HOISTED_SEARCH} names.map(require);`),
      `${HOST} names.map(require); ${MODES} ${HOISTED_SEARCH}`,
    ],
    lazy: [
      ...RUN_WHILE_LOADING.map(loading => loadedBy(loading, SEARCH)),
      loadedBy(`import { load } from './folder.js'; load('main');`, SEARCH, FOLDER_LOADER),
      loadedBy('export const later = () => import(names[0]);', HOISTED_SEARCH),
      loadedBy(`import './legacy.js';`, HOISTED_SEARCH, { 'legacy.d.ts': 'export {};' }),
    ],
    // A loader can call a function declaration before the `let` above it has run.
    cycle: [
      loadedBy(GLOB, HOISTED_SEARCH),
      loadedBy(`import { load } from './folder.js'; load('main');`, HOISTED_SEARCH, FOLDER_LOADER),
      loadedBy('', '', {
        'main.ts': `import './start.js'; ${user(HOISTED_SEARCH)}`,
        'start.ts': GLOB,
      }),
    ],
    incomplete: RUN_WHILE_LOADING.map(loading => loadedBy(loading, LITERAL)),
  },
);

const command = (later = '') => ({
  'modes.cts': `${HOST} names.map(require); ${MODES}`,
  'start.cts': `declare const require: any; ['a'].map(require); export {};`,
  'main.cts': `import { Mode } from './modes.cjs'; ${later} ${HOISTED_SEARCH}`,
});

describeVerdicts(
  'a CommonJS module that a loader may call',
  { rules },
  { lazy: [command()], cycle: [command(`import './start.cjs';`)] },
);

const commonJs = (exporting, use = 'exports.isMode = text => Object.keys(lib.Mode).includes(text);') => ({
  'lib.cjs': `const Mode = Object.freeze({ Off: 0, On: 1 }); ${exporting}`,
  'main.cjs': `const lib = require('./lib.cjs'); ${use}`,
});
const MEMBER = `const { Mode } = require('./lib.cjs'); lib.turn(1);`;
const TURN = 'exports.turn = (/** @IntDef(Mode) */ mode) => mode;';

describeVerdicts(
  'exports that are set by assignment',
  { rules },
  {
    fix: [
      commonJs('exports.Mode = Mode;'),
      commonJs('module.exports = { Mode };'),
      commonJs('module.exports.Mode = Mode; exports.size = () => exports.Mode.On;'),
      commonJs(`exports.Mode = Mode; ${TURN}`, MEMBER),
    ],
    lazy: [
      commonJs('exports.start = () => { exports.Mode = Mode; };'),
      commonJs('if (Date.now()) exports.Mode = Mode;'),
      commonJs('setTimeout(() => { module.exports.Mode = Mode; });'),
    ],
    incomplete: [commonJs(`exports.start = () => { exports.Mode = Mode; }; ${TURN}`, MEMBER)],
    written: [{ ...commonJs('exports.Mode = Mode;'), 'patch.cjs': `const lib = require('./lib.cjs'); lib.Mode = {};` }],
  },
);

const throughBarrel = (barrel, code, others = {}) => ({
  'modes.ts': MODES,
  'index.ts': barrel,
  'main.ts': user(code, 'index'),
  ...others,
});
const ALL = `export * from './modes.js';`;
const CLIENT_BARRELS = [
  [`'use client'; ${ALL}`],
  [`'use client'; export { Mode, noop } from './modes.js';`],
  [`'use dom'; import { Mode, noop } from './modes.js'; export { Mode, noop };`],
  [`export * from './inner.js';`, { 'inner.ts': `'use client'; ${ALL}` }],
];

describeVerdicts(
  'directives on the way to a name',
  { rules },
  {
    fix: [LITERAL, SEARCH].flatMap(code => [
      throughBarrel(`'use strict'; ${ALL}`, code),
      throughBarrel(`${ALL} export * from './button.js';`, code, {
        'button.ts': `'use client'; import { Mode } from './modes.js'; export const usual = Mode.On;`,
      }),
      throughBarrel(`'use client'; ${ALL}`, code, { 'main.ts': `'use client'; ${user(code, 'index')}` }),
    ]),
    lazy: CLIENT_BARRELS.map(([barrel, others]) => throughBarrel(barrel, SEARCH, others)),
    directive: CLIENT_BARRELS.map(([barrel, others]) => throughBarrel(barrel, LITERAL, others)),
    elsewhere: [`'use strange'; ${HOST} ${MODES} ${SEARCH}`],
  },
);

const testedBy = (code, test) =>
  throughBarrel(`export * from './inner.js';`, code, {
    'inner.ts': ALL,
    'main.test.ts': `declare const mock: any, vi: any, td: any, proxyquire: any; ${test}`,
  });
const MOCKS = [
  `mock.module('./modes.js', { namedExports: {} });`,
  `mock.module('./index.js');`,
  `mock.module('./inner.js', () => ({}));`,
  `const target = './modes.js'; mock.module(target, {});`,
  `td.replaceEsm('./modes.js', {});`,
];

describeVerdicts(
  'modules that a test names',
  { rules },
  {
    fix: [`await import('./modes.js');`, `vi.importActual('./modes.js');`, `mock.module('./other.js', {});`].map(test =>
      testedBy(LITERAL, test),
    ),
    lazy: MOCKS.map(test => testedBy(SEARCH, test)),
    mocked: MOCKS.map(test => testedBy(LITERAL, test)),
  },
);

describeVerdicts(
  'modules that a test names as their importer does',
  { rules },
  { mocked: [testedBy(LITERAL, `proxyquire('./main.js', { './index.js': {} });`)] },
);
