// The index of names must find a constraint however it travels. `no-prefilter` runs these tests without the index.
import { expect, it } from 'vitest';
import { expectReports } from '../support/marked.js';

const rules = Object.fromEntries(
  ['int-range', 'int-def', 'size', 'check-result', 'call-super'].map(name => [name, 'error']),
);

const LIBRARY = `
  export type Digit = IntRange<0, 9>;
  /** @IntRange(0, 9) */ export type tagged = number;
  export type Setter = (n: Digit) => void;
  export interface Dial { level: Digit; turn(/** @IntRange(0, 9) */ to: number): void }
  export declare function paint(/** @IntRange(0, 9) */ n: number): void;
  export declare class Cell<T> { constructor(value: T); value: T; set(value: T): void }
  export declare function state<T>(first: T): [T, (next: T) => void];
  /** @CheckResult */ export declare function query(): number;
  export default function (n: Digit) { return n; }
`;

function check(main, others = {}) {
  expect(expectReports({ 'library.ts': LIBRARY, ...others, 'main.ts': main }, { rules })).not.toEqual([]);
}

it('follows aliases of aliases through renaming barrels', () => {
  check(`import type { Last, low } from './second.js'; export const a: Last = «10», b: low[] = [«10»];`, {
    'first.ts': `export type { Digit as One, tagged as low } from './library.js';`,
    'second.ts': `import type { One as Two } from './first.js'; export type { low } from './first.js'; export type Last = Two | null;`,
  });
});

it('follows a type that is a default export', () => {
  check(
    `import type Renamed from './alias.js'; import type Call from './callable.js'; export const a: Renamed[] = [«10»]; export const f = (call: Call) => call(«10»);`,
    {
      'alias.ts': `import type { Digit } from './library.js'; type Own = Digit; export default Own;`,
      'callable.ts': `import type { Digit } from './library.js'; export default interface Callable { (n: Digit): void }`,
    },
  );
});

it('follows a function under any name', () => {
  check(
    `import unnamed, { paint as draw, query as ask } from './library.js';
     import * as barrel from './barrel.js';
     import { tools, Box, pick } from './barrel.js';
     const again = draw, { sketch: destructured } = barrel;
     draw(«10»); again(«10»); unnamed(«10»); barrel.sketch(«10»); destructured(«10»); «ask()»;
     tools.brush(«10»); tools.paint(«10»); new Box().stroke(«10»); new Box().late(«10»); pick()(«10»); «tools.look()»;`,
    {
      'barrel.ts': `import { paint, query } from './library.js';
        export { paint as sketch };
        export const tools = { brush: paint, paint, look: query };
        export class Box { stroke = paint; late; constructor() { this.late = paint; } }
        export function pick() { return paint; }`,
    },
  );
});

it('follows callbacks and types picked from others', () => {
  check(`import { paint, type Dial, type Setter } from './library.js';
    export function f(set: Setter, all: Setter[], same: typeof paint, turn: Dial['turn'], host: { each(visit: (set: Setter) => void): void }) {
      set(«10»); all[0](«10»); same(«10»); turn(«10»);
      all.forEach(one => one(«10»));
      for (const one of all) one(«10»);
      host.each(one => one(«10»));
    }
    export const level: Dial['level'] = «10»;`);
});

it('follows type arguments', () => {
  check(
    `import { Counter, store, useDigit } from './store.js';
     import { Cell, type Digit } from './library.js';
     store.cell.set(«10»); store.current().value = «10»; new Counter(«10»).set(«10»); useDigit()[1](«10»);
     class Mine extends Counter { reset() { this.set(«10»); super.set(«10»); } }
     const boxed: { inner: Partial<Cell<Digit>> } = { inner: { value: «10» } };
     ({} as Cell<Digit>).set(«10»);`,
    {
      'store.ts': `import { Cell, state, type Digit } from './library.js';
        class Store { cell = new Cell<Digit>(0); current() { return this.cell; } }
        export const store = new Store();
        export class Counter extends Cell<Digit> {}
        export const useDigit = () => state<Digit>(0);`,
    },
  );
});

it('follows the catalog through aliases', () => {
  check(`const { fromCodePoint: letter } = String, Text = String, radix = parseInt;
    class Bytes extends Uint8Array {}
    void [letter(«-1»), Text.fromCodePoint(«-1»), radix('7', «1»), new Bytes(«-1»)];`);
});

it("keeps the platform's function that a property takes from a member which the code does not declare", () => {
  const code = `declare const table: Record<string, typeof parseInt>;
    const tools = { read: table.first };
    void tools.read('7', «99»);`;
  expectReports(code, { rules });
});

it('judges a literal by the entry of a platform function that a module passes on under another name', () => {
  check(`import * as tools from './tools.js'; void [tools.parseFloat('7', «99»), tools.parseFloat('7', 8)];`, {
    'tools.ts': `const read = parseInt; export { read as parseFloat };`,
  });
});

it('looks past a literal that an entry accepts', () => {
  check(`void [String.fromCodePoint(65, 66, «-1»), (1).toFixed(2), (1).toFixed(«101»)];
    const list = [1];
    list.length = 0;
    list.length = «-1»;`);
});

it('keeps a method that is named `apply` or `call`', () => {
  check(`class Filter {
      apply(/** @IntRange(from=0, to=9) */ strength: number): void {}
      call(/** @IntRange(from=0, to=9) */ times: number): void {}
    }
    const filter = new Filter();
    filter.apply(«10»);
    export const run = (given: Filter) => given.call(«10»);`);
});

it('finds what a parameter property inherits', () => {
  check(`interface Gauge { /** @IntRange(0, 9) */ readonly level: number }
    class Meter implements Gauge { constructor(readonly level: number) {} }
    class Child extends Meter {}
    void [new Meter(«10»), new Child(«10»)];`);
});

const DIGIT = '/** @IntRange(0, 9) */';

it.each([
  `class Patch { /** @CheckResult */ apply() { return 1; } static call(${DIGIT} n: number) {} }
   const patch = new Patch();
   «patch.apply()»;
   Patch.call(«10»);`,
  `const tools = { apply(${DIGIT} n: number) {} }; tools.apply(«10»); tools?.apply(«10»); tools['apply'](«10»);`,
  `import { paint } from './library.js'; const tools = { call: paint }; tools.call(«10»);`,
  `abstract class Gauge { ${DIGIT} abstract level: number }
   class Meter extends Gauge { constructor(public level: number) { super(); } }
   export class Child extends Meter { constructor() { super(«10»); } }`,
  `type Gauge = { ${DIGIT} level: number };
   const Meter = class implements Gauge { constructor(public level: number) {} };
   void new Meter(«10»);`,
  `const { NumberFormat } = Intl; void new NumberFormat(«'en_US'»);`,
  `void new Intl['NumberFormat'](«'en_US'»);`,
  `const Wasm = WebAssembly; void new Wasm.Memory({ initial: 1, maximum: «2 ** 20» });`,
  `class Bytes extends window.Uint8Array {} void [new Bytes(«-1»), new self.Array(«-1»)];`,
  `import { paint } from './library.js';
   declare function lend<T>(options: { lent: T; use: (lent: T) => void }): void;
   lend({ lent: paint, use: each => each(«10») });`,
])('keeps the report in %s', main => {
  const options = { rules: { ...rules, 'string-def': 'error' }, compilerOptions: { lib: ['es2023', 'dom'] } };
  expect(expectReports({ 'library.ts': LIBRARY, 'main.ts': main }, options)).not.toEqual([]);
});
