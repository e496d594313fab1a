import { describe, expect, it } from 'vitest';
import { applyEdits, fix, lint } from '../support/lint.js';
import { withMarkers } from '../support/marked.js';
import { typeErrors } from '../support/program.js';
import { errors } from '../support/value-rules.js';

const rules = errors('int-def', 'string-def');
const mapTexts = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text, name)]));

/** «before→after» is a report with that autofix, and «literal» is a report with none. The result must compile. */
function expectFixes(code, compilerOptions = {}) {
  const marked = mapTexts(typeof code === 'string' ? { 'main.ts': code } : code, (text, name) =>
    withMarkers(name, text),
  );
  const before = mapTexts(marked, text => text.replace(/«([^→»]*)(?:→[^»]*)?»/g, '$1'));
  const after = mapTexts(marked, text => text.replace(/«(?:[^→»]*→)?([^»]*)»/g, '$1'));
  expect(typeErrors(before, compilerOptions)).toEqual([]);
  const { files, messages } = fix(before, { rules, compilerOptions });
  expect(files).toEqual(after);
  expect(typeErrors(files, compilerOptions)).toEqual([]);
  expect(Object.values(messages).flat()).toHaveLength(
    [
      ...Object.values(marked)
        .join()
        .matchAll(/«[^→»]*»/g),
    ].length,
  );
}

const prelude = `
  const LOW = 1, HIGH = 2, BACK = -1, READ = 1, WRITE = 2, RUN = 4, GET = 'get';
  type Speed = IntDef<[typeof LOW, typeof HIGH, typeof BACK]>;
  type Access = FlagDef<[typeof READ, typeof WRITE, typeof RUN]>;
  declare function run(speed: Speed): void;
  declare function open(access: Access): void;
  declare function send(verb: StringDef<[typeof GET]>): void;
`;

describe('the autofix', () => {
  it('names the member, and keeps what is around the literal', () => {
    expectFixes(`${prelude}
      run(«0x2→HIGH»); run(«-1→BACK»); run(/* a */ («1→LOW») /* b */); send(«"get"→GET»); send(«\`get\`→GET»);
      run(«1→LOW» satisfies number); run(«7»); run(«1 + 1»);
      function tight(s: Speed): Speed { switch (s) { case«-1→ BACK»: return«-1→ BACK»; } return s; }
      (verb: StringDef<[typeof GET]>) => { switch (verb) { case«'get'→ GET»: } };
    `);
  });

  it('does not leave as const on a name that cannot take it', () => {
    const before = {
      'main.ts': withMarkers('main.ts', `${prelude} run(1 as const); run(<const>2); open(3 as const);`),
    };
    expect(typeErrors(fix(before, { rules }).files)).toEqual([]);
  });

  it('spells out flags, in parentheses where they are needed', () => {
    expectFixes(`${prelude}
      open(«7→READ | WRITE | RUN»); open(«4→RUN»); open(«9»);
      (a: Access) => { open(a | «3→READ | WRITE»); open(a ^ «3→(READ | WRITE)»); };
      (a: Access) => { a |= «5→READ | RUN»; return a === («3→READ | WRITE») || «6→(WRITE | RUN)» !== a; };
      (a?: Access) => open(a ?? «3→(READ | WRITE)»);
    `);
  });

  it('reaches a member through its container', () => {
    expectFixes(`
      const Gear = { Park: 0, 'low-range': 1 } as const;
      enum Door { Shut, Open }
      namespace Outer.Inner { export const DEEP = 5; }
      class Fan {
        static readonly ON = 1;
        private static readonly SECRET = 2;
        static set(/** @IntDef(Fan.ON, Fan.SECRET) */ state: number) { Fan.set(«2→Fan.SECRET»); }
      }
      declare function use(gear: IntDef<typeof Gear>, door?: IntDef<typeof Door>, deep?: IntDef<[typeof Outer.Inner.DEEP]>): void;
      use(«0→Gear.Park», «1→Door.Open», «5→Outer.Inner.DEEP»); use(«1→Gear['low-range']»);
      Fan.set(«1→Fan.ON»); Fan.set(«2»);
      (Gear: string) => use(«0»);
    `);
  });

  it('uses the name under which a member is imported', () => {
    expectFixes({
      'lib.ts': `export const LOW = 1, HIGH = 2; export function run(/** @IntDef(LOW, HIGH) */ speed: number) {}`,
      'renamed.ts': `import { LOW as QUIET, run } from './lib.js'; run(«1→QUIET»); run(«2»); run(QUIET);`,
      'namespace.ts': `import * as lib from './lib.js'; lib.run(«2→lib.HIGH»);`,
      'type-only.ts': `import { type LOW, run } from './lib.js'; import type * as lib from './lib.js'; run(«1»); run(«2»);`,
      'type-barrel.ts': `export type { LOW } from './lib.js'; export { run } from './lib.js';`,
      'through-types.ts': `import { LOW, run } from './type-barrel.js'; run(«1»);`,
      'lookalike.ts': `import { run } from './lib.js'; const LOW = 1; run(«1»);`,
    });
  });

  it('spans an import that nothing reads yet, so that no other fix can take it away in the same pass', () => {
    const names = Array.from({ length: 30 }, (_, value) => `M${value}`);
    const files = {
      'lib.ts': `export const ${names.map((name, value) => `${name} = ${value}`)}; export function run(/** @IntDef(${names}) */ m: number) {}`,
      'main.ts': `import { run, ${names} } from './lib.js';\n${names.map((_, value) => `run(${value});`).join('\n')}`,
    };
    expect(lint(files, { rules })['main.ts'][1].fix.range[0]).toBe(0);
    expect(fix(files, { rules })).toMatchObject({ passes: 1, messages: { 'main.ts': [] } });
  });

  it('spans an annotation that another fix would drop as needless beside a literal', () => {
    const code = `const Gear = { Park: 0 } as const;\n/** @IntDef(Gear) */ let gear: number = 0;`;
    const [{ fix }] = lint({ 'main.ts': code }, { rules })['main.ts'];
    expect(fix.text).toBe('gear: number = Gear.Park');
  });

  it('does not let parentheses continue the line above', () => {
    expectFixes(`${prelude}
      (a: Access) => { const b = a
        «3→;(READ | WRITE)» === b && run(LOW) };`);
  });

  it('puts braces in a JSX attribute', () => {
    expectFixes({
      'main.tsx': `${prelude}
        declare function Link(props: { verb?: StringDef<[typeof GET]>; access?: Access }): null;
        <Link verb=«"get"→{GET}» access={«3→READ | WRITE»} />;
        <Link verb={«'get'→GET»} />;`,
    });
  });
});

describe('no autofix', () => {
  it('where the member is shadowed', () => {
    expectFixes(`${prelude}
      (LOW: string) => run(«1»);
      () => { run(«1»); { var LOW; } };
      () => { run(«1»); function LOW() {} };
      try {} catch (LOW) { run(«1»); }
      (function LOW() { run(«1»); });
      (WRITE: string) => open(«3»);
      enum Local { LOW = 5, Other = (run(«1»), 6) }
      namespace Merged { export const LOW = 5; }
      namespace Merged { run(«1»); }
      () => { type LOW = string; run(«1→LOW»); };
    `);
  });

  it('where the member is not yet initialised', () => {
    expectFixes(`
      function run(/** @IntDef(LOW, Gear.Park, Fan.ON) */ speed: number) {}
      run(«1»); run(«2»); run(«3»);
      early();
      function early() { run(«1»); }
      function indirect() { run(«1»); }
      [0].forEach(() => indirect());
      (() => run(«1»))();
      class Eager { static { run(«1»); } n = run(«1»); }
      new Eager();
      const LOW = 1;
      enum Gear { Park = 2 }
      class Fan { static first = run(«3»); static readonly ON = 3; }
      run(«1→LOW»); run(«2→Gear.Park»); run(«3→Fan.ON»);
    `);
  });

  it('where a hoisted function below the member runs before it', () => {
    expectFixes(`
      function run(/** @IntDef(LOW) */ speed: number) {}
      start();
      const LOW = 1;
      function start() { run(«1»); }
      export function later() { run(«1→LOW»); }
    `);
  });

  it('where an import cycle leaves the member uninitialised', () => {
    expectFixes({
      'a.ts': `import './b.js'; export const LOW = 1; export function run(/** @IntDef(LOW) */ speed: number) {}`,
      'b.ts': `import { LOW, run } from './a.js'; run(«1»); export const later = () => run(LOW);`,
    });
  });

  it('where using an import would start to load its module', () => {
    expectFixes({
      'noisy.ts': `export const LOW = 1; throw new Error('loaded');`,
      'main.ts': `
        import { LOW } from './noisy.js';
        const speed: IntDef<[typeof LOW]> = «1»;`,
    });
  });

  it('where the name would change a type', () => {
    expectFixes(`
      const ONE = 1 << 0, TWO = 1 << 1;
      type Bit = IntDef<[typeof ONE, typeof TWO]>;
      function narrow(/** @IntDef(ONE, TWO) */ bit: 1 | 2) {}
      narrow(«1»);
      enum Gear { Park = 1 }
      enum Other { Park = 1 }
      function shift(/** @IntDef(Gear) */ gear: Other) {}
      shift(«1»);
      const checked = { bit: «1» } as const satisfies { bit: Bit };
      const exact: 1 = checked.bit;
    `);
  });

  it('where the literal is written somewhere else', () => {
    expectFixes(`${prelude}
      const COUNT = 1;
      run(«COUNT»);
    `);
  });
});

describe('the suggestion to import a member', () => {
  const lib = `
    export const LOW = 1, HIGH = 2, READ = 1, WRITE = 2;
    const HIDDEN = 3;
    export enum Gear { Park = 4 }
    export type Speed = IntDef<[typeof LOW, typeof HIGH, typeof HIDDEN, Gear.Park]>;
    export function run(speed: Speed) {}
    export function open(/** @FlagDef(READ, WRITE) */ access: number) {}
    export default run;`;

  /** The file after its one suggestion, which must compile and end the report. */
  function suggested(text, name = 'main.ts', others = {}) {
    const files = { 'lib.ts': withMarkers('lib.ts', lib), ...others, [name]: text };
    const [{ fix, suggestions = [] }] = lint(files, { rules })[name];
    expect(fix).toBeUndefined();
    if (suggestions.length === 0) return undefined;
    const after = { ...files, [name]: applyEdits(text, [suggestions[0].fix]) };
    expect(typeErrors(after)).toEqual([]);
    expect(lint(after, { rules })[name]).toEqual([]);
    return after[name];
  }

  it.each([
    [`import { run } from './lib.js';\nrun(1);`, /^import \{ (run, LOW|LOW, run) \} from '.\/lib.js';\nrun\(LOW\);$/],
    [`import {\n  run, // why\n} from './lib.js';\nrun(2);`, /why[^]*run\(HIGH\)/],
    [`import run from "./lib"\nrun(1)`, /LOW \} from ".\/lib"/],
    [`import { run } from './lib.js';\nrun(4);`, /run\(Gear\.Park\)/],
    [`import { open } from './lib.js';\nopen(3);`, /open\(READ \| WRITE\)/],
    [`import { open, READ } from './lib.js';\nopen(3);`, /open\(READ \| WRITE\)/],
    [`import type { Speed } from './lib.js';\nconst s: Speed = 1;`, /Speed = LOW/],
    [`import { type LOW, run } from './lib.js';\nrun(1);`, /run\(LOW/],
    [
      `#!/usr/bin/env node\n'use client';\nconst s: import('./lib.js').Speed = 1;`,
      /^#!.*\n'use client';\n+import \{ LOW/,
    ],
    [`import type { Speed } from './lib.js';\r\nconst s: Speed = 1;\r\n`, /^(.*\r\n)+$/],
  ])('edits %j', (text, expected) => {
    expect(suggested(text)).toMatch(expected);
  });

  it('finds the module from another folder', () => {
    const wrapper = `import type { Speed } from './lib.js'; export function wrap(speed: Speed) {}`;
    const after = suggested(`import { wrap } from '../wrapper.js';\nwrap(1);`, 'app/main.ts', {
      'wrapper.ts': wrapper,
    });
    expect(after).toContain(`import { LOW } from '../lib.js';`);
  });

  it('imports from a package by its name', () => {
    const after = suggested(`import { turn } from 'dial';\nturn(1);`, 'main.ts', {
      'node_modules/dial/index.d.ts': `export * from './inner.js';`,
      'node_modules/dial/inner.d.ts': `export declare const ON = 1; export declare function turn(/** @IntDef(ON) */ n: number): void;`,
    });
    expect(after).toMatch(/^import \{.*ON.*\} from 'dial';\nturn\(ON\);$/);
  });

  it('imports from the part of a package that exports the member', () => {
    const after = suggested(`import { turn } from 'dial/turn';\nturn(1);`, 'main.ts', {
      'node_modules/dial/index.d.ts': `export declare const version: string;`,
      'node_modules/dial/states.d.ts': `export declare const ON = 1;`,
      'node_modules/dial/turn.d.ts': `import { ON } from './states.js'; export declare function turn(/** @IntDef(ON) */ n: number): void;`,
    });
    expect(after).toContain(`import { ON } from 'dial/states';`);
  });

  it.each(['export type { LOW, Speed }', 'export type *'])('passes over a module that has `%s`', clause => {
    const others = { 'types.ts': `${clause} from './lib.js';` };
    const after = suggested(`import type { Speed } from './types.js';\nconst s: Speed = 1;`, 'main.ts', others);
    expect(after).toContain(`import { LOW } from './lib.js';`);
    for (const names of ['LOW, Speed', 'Speed, LOW'])
      expect(suggested(`import type { ${names} } from './types.js';\nconst s: Speed = 1;`, 'main.ts', others)).toBe(
        `import type { Speed } from './types.js';\nimport { LOW } from './lib.js';\nconst s: Speed = LOW;`,
      );
    const alone = `import type { LOW } from './types.js';\nconst s: import('./types.js').Speed = 1;`;
    expect(suggested(alone, 'main.ts', others)).toMatch(/^import \{ LOW \} from '.\/lib.js';\nconst/);
  });

  it('offers nothing that is not exported, or whose name is taken', () => {
    expect(suggested(`import { run } from './lib.js';\nrun(3);`)).toBeUndefined();
    expect(suggested(`import { run } from './lib.js';\n(LOW: string) => run(1);`) ?? '').not.toContain('run(LOW)');
  });

  it('writes no import statement in CommonJS', () => {
    const after = suggested(`const { run } = require('./lib.js');\nrun(1);\nmodule.exports = {};`, 'main.cjs');
    expect(after ?? '').not.toContain('import ');
  });
});

describe('where the member is declared', () => {
  it('decides whether it exists at run time', () => {
    expectFixes({
      'lib.d.ts': `
        export declare const LOW = 1;
        declare const HIDDEN = 2;
        export declare function run(/** @IntDef(LOW, HIDDEN) */ speed: number): void;
        export {};`,
      'main.ts': `
        import * as lib from './lib.js';
        lib.run(lib.LOW); lib.run(«1→lib.LOW»); lib.run(«2»);
        interface Device { readonly ON: 1 }
        const state: IntDef<[Device['ON']]> = 1;`,
    });
  });

  it('must hold the same value when the code runs', () => {
    expectFixes({
      'main.js': `
        const Mode = { A: 1, B: 2 };
        Mode.A = 5;
        function pick(/** @IntDef(Mode.A, Mode.B) */ mode) {}
        pick(«1»);
        pick(Mode.A);`,
    });
  });

  it('may be a function that has ended, or a later line of the same statement', () => {
    expectFixes(`
      function make() {
        const INNER = 1;
        return (/** @IntDef(INNER) */ n: number) => n;
      }
      make()(«1»);
      const pick = (/** @IntDef(LATE) */ n: number) => n, early = pick(«1»), LATE = 1;
      switch (early) {
        case 0:
          const SKIPPED = 1;
        case 1:
          const n: IntDef<[typeof SKIPPED]> = «1»;
      }
    `);
  });

  it('may be the object that is being built', () => {
    expectFixes(`
      function pick(/** @IntDef(Gear.Park, Door.Shut, Fan.ON) */ n: number): number { return n; }
      const Gear = { Park: 1, Chosen: pick(«1») } as const;
      namespace Door { pick(«2»); export const Shut = 2; }
      class Fan { static readonly ON = 3; [pick(«3»)]() {} }
    `);
  });

  it('must give exactly the value of the literal, in one way', () => {
    expectFixes(`
      const LEFT = 0, START = 0, READ = 1, WRITE = 2, ALL = READ | WRITE, SIGN = 1 << 31;
      const side: IntDef<[typeof LEFT, typeof START]> = «0»;
      const access: FlagDef<[typeof READ, typeof WRITE, typeof ALL, typeof SIGN]>[] = [«3→ALL», «0x80000001», «4294967297», «1.5»];
    `);
  });
});

describe('what a name would change', () => {
  it('keeps narrowing and overloads as they are', () => {
    const before = {
      'main.ts': withMarkers(
        'main.ts',
        `
        const ONE = 1 << 0, TWO = 1 << 1, GET: string = 'get', PUT: string = 'put';
        type Event = { /** @IntDef(ONE, TWO) */ kind: 1; a: string } | { /** @IntDef(ONE, TWO) */ kind: 2; b: string };
        (event: Event) => (event.kind === 1 ? event.a : event.b);
        (event: Event) => { switch (event.kind) { case 1: return event.a; case 2: return event.b; } };
        const made: Event = { kind: 1, a: '' };
        declare function send(/** @StringDef(GET, PUT) */ verb: 'get'): string;
        declare function send(/** @StringDef(GET, PUT) */ verb: string): void;
        send('get').length;
        declare function keep<T extends IntDef<[typeof ONE, typeof TWO]>>(value: T): T;
        const kept: 1 = keep(1);
        (verb: StringDef<[typeof GET, typeof PUT]>) => { if (verb === 'get') { const exact: 'get' = verb; } };
        (/** @StringDef(GET, PUT) */ verb: string) => { if (verb === 'get') { const exact: 'get' = verb; } };
        /** @IntDef(ONE, TWO) */
        function inferred() { return Math.random() ? 1 : 2; }
        const either: 1 | 2 = inferred();`,
      ),
    };
    const known = typeErrors(before);
    expect(typeErrors(fix(before, { rules }).files)).toEqual(known);
  });

  it('does not narrow an inferred type to an enum', () => {
    const before = {
      'main.ts': `
        enum Gear { Park, Drive }
        class Car { /** @IntDef(Gear) */ gear = 0; }
        let count = new Car().gear;
        count = 7;
        /** @IntDef(Gear) */
        let gear = 0;
        gear = 1;
        const copy = { gear };
        copy.gear = 7;`,
    };
    expect(typeErrors(before)).toEqual([]);
    expect(typeErrors(fix(before, { rules }).files)).toEqual([]);
  });

  it('writes no name where only a literal may stand', () => {
    const before = {
      'lib.d.ts': `
        export declare const LOW = 1;
        /** @IntDef(LOW) */
        export declare const USUAL = 1;
        export declare class Fan { /** @IntDef(LOW) */ static readonly FIRST = 1; }`,
    };
    expect(typeErrors(fix(before, { rules }).files, { skipLibCheck: false })).toEqual([]);
  });

  it('does not make a member depend on itself', () => {
    const before = {
      'main.ts': `
        /** @IntDef(LOW, HIGH) */
        type Speed = number;
        const BASE: Speed = 1, LOW = BASE, HIGH = 2;
        const Gear: { readonly Park: Gear } = { Park: 0 } as const;
        /** @IntDef(Gear.Park) */
        type Gear = number;`,
    };
    expect(fix(before, { rules }).files).toEqual(before);
  });
});

it('fixes a literal that goes into an inferred place without giving it its type', () => {
  const code = member => `const Speed = Object.freeze({ Low: 0, High: 1 });
    /** @param speed @IntDef(Speed) */ export function run(speed) {}
    /** @IntDef(Speed) */ export let current = 0;
    run(${member}); current = ${member};`;
  expect(fix({ 'main.js': code('1') }, { rules: { 'int-def': 'error' } }).files['main.js']).toBe(code('Speed.High'));
});
