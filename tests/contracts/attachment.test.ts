import { describe, it } from 'vitest';
import { checker } from '../support/value-rules.js';

const check = checker();

describe('a tag in the comment of a function', () => {
  it('belongs to the @param or @returns on its line, and otherwise to the result', () => {
    check(`
      /**
       * @param b @IntRange(0, 9)
       * @param ab Free.
       * @param a
       * @IntRange(20, 29)
       */
      function own(a: number, b: number, ab: number) { return «10»; }
      own(10, «10», 10);
      /** @param a @IntRange(0, 9) @param b @IntRange(10, 19) @return @IntRange(20, 29) */
      function oneLine(a: number, b: number) { return «10»; }
      oneLine(«10», 10);
      /** @param a Free. @returns @IntRange(0, 9) */
      function result(a: number) { return «10»; }
      result(10);
    `);
  });

  it('works for each way to write a function', () => {
    check(`
      /** @IntRange(0, 9) */
      export const arrow = () => «10»;
      /** @IntRange(0, 9) */
      const expression = async function () { return «10»; };
      /** @IntRange(0, 9) */
      export default function () { return «10»; }
      const object = {
        /** @IntRange(0, 9) */
        method() { return «10»; },
        /** @param n @IntRange(0, 9) */
        property: (n: number) => 10,
      };
      class Box {
        /** @IntRange(0, 9) */
        field = () => «10»;
        /** @param n @IntRange(0, 9) */
        static of = (n: number) => 10;
      }
      object.property(«10»); Box.of(«10»);
    `);
  });

  it('works for each way to write a signature', () => {
    check(`
      interface Api {
        /** @param n @IntRange(0, 9) */
        (n: number): void;
        /** @param n @IntRange(0, 9) */
        new (n: number): Api;
        /** @param n @IntRange(0, 9) */
        property?: (n: number) => void;
        inline: (/** @IntRange(0, 9) */ n: number) => void;
        /** @IntRange(0, 9) */
        get: () => number;
      }
      /** @param n @IntRange(0, 9) */
      type Listener = (n: number) => void;
      /** @returns @IntRange(0, 9) */
      type Source = () => number;
      declare const api: Api, listener: Listener;
      api(«10»); new api(«10»); api.property?.(«10»); api.inline(«10»); listener(«10»);
      api.get = () => «10»;
      const source: Source = () => «10»;
    `);
  });

  it('covers one overload, or all from the implementation', () => {
    check(`
      /** @param n @IntRange(0, 9) */
      function one(n: number): void;
      function one(n: number, unit: string): void;
      function one(n: number, unit?: string) {}
      one(«10»); one(10, 'px');
      function all(n: number): void;
      function all(size: number, unit: string): void;
      function all(name: string): void;
      /** @param value @IntRange(0, 9) */
      function all(value: number | string, unit?: string) {}
      all(«10»); all(«10», 'px'); all('ten');
    `);
  });
});

describe('a tag on a declaration', () => {
  it('covers one parameter, variable or property, not its neighbours', () => {
    check(`
      function inline(a: number, /** @IntRange(0, 9) */ b: number, c: number) {}
      function stacked(
        a: number,
        /** @IntRange(0, 9) */
        b: number,
        c: number,
      ) {}
      inline(10, «10», 10); stacked(10, «10», 10);
      let a = 10, /** @IntRange(0, 9) */ b = «10», c = 10;
      interface Row { a: number; /** @IntRange(0, 9) */ b: number; c: number }
      const row: Row = { a: 10, b: «10», c: 10 };
      const literal = { a: 10, /** @IntRange(0, 9) */ b: «10», c: 10 };
      literal.b = «10»;
    `);
  });

  it('covers accessors, parameter properties and index signatures', () => {
    check(`
      declare function bit(n: IntRange<0, 1>): void;
      declare const bound: any;
      class Dial {
        constructor(/** @IntRange(0, 9) */ public inline: number) {}
        /** @IntRange(0, 9) */
        get pair() { return «10»; }
        set pair(n) {}
        /** @IntRange(0, 9) */
        set only(n: number) { bit(«n»); }
        /** @param n @IntRange(0, 9) */
        set named(n: number) {}
        /** @IntRange(0, 9) */
        @bound accessor decorated = «10»;
      }
      class Knob {
        /** @param n @IntRange(0, 9) */
        constructor(public n: number) {}
      }
      declare const dial: Dial, knob: Knob, table: { /** @IntRange(0, 9) */ [key: string]: number };
      dial.inline = «10»; dial.pair = «10»; dial.only = «10»; dial.named = «10»;
      knob.n = «10»;
      table.any = «10»;
    `);
  });

  it('constrains the elements of a collection, and its size', () => {
    check(`
      function array(/** @IntRange(0, 9) @Size(max=2) */ all?: readonly number[] | null) {}
      function set(/** @IntRange(0, 9) @Size(max=2) */ all: Set<number>) { all.add(«10»); }
      function words(/** @Size(2) */ all: string[]) { all.push('abc'); }
      function either(/** @IntRange(0, 9) */ all: number | number[]) {}
      function tuple(/** @IntRange(0, 9) */ all: [number, number]) { all[0] = «10»; }
      function rest(/** @Size(min=1) */ ...all: string[]) {}
      array([«10»]); array(«[1, 2, 3]»); set(new Set([«10»])); set(«new Set([1, 2, 3])»); words(['a', 'abc']);
      either(«10»); either([«10»]); tuple([1, «10»]); rest(''); rest(...([] as string[]));
      «rest()»;
      /** @IntRange(0, 9) */
      const stored: number[] = [];
      stored.push(«10»); stored[0] = «10»; stored.length = 10;
    `);
  });

  it("does not check a member's own initialiser", () => {
    check(`
      /** @IntDef({LOW, HIGH}) */
      type Speed = number;
      const LOW: Speed = 1, HIGH: Speed = 1 + 1;
      class Fan {
        /** @IntDef({Fan.ON, Fan.OFF}) */
        static readonly ON = 1;
        static readonly OFF = 0;
      }
      const speeds: Speed[] = [LOW, HIGH, «3»];
      const OTHER: Speed = «3»;
    `);
  });

  it('does not constrain a structurally equal type', () => {
    check(`
      /** @IntRange(0, 9) */
      type Digit = number;
      type Free = number;
      interface Tagged { n: Digit }
      interface Plain { n: Free }
      const plain: Plain = { n: 10 }, free: Free[] = [10], map = new Map<Digit, number>([[1, 10]]);
      function shadowed<Digit extends number>(n: Digit) { type Tagged = Plain; const t: Tagged = { n: 10 }; }
      shadowed(10);
      const tagged: Tagged = { n: «10» };
    `);
  });
});

describe('inheritance', () => {
  it('passes tags down, by position, through any depth', () => {
    check(`
      declare function bit(n: IntRange<0, 1>): void;
      interface Top {
        /** @param a @IntRange(0, 9) @returns @IntRange(0, 9) */
        set(a: number, b: number): number;
      }
      interface Middle extends Top { set(a: number, b: number): number }
      abstract class Base implements Middle { abstract set(a: number, b: number): number; }
      class Skipped extends Base { set(b: number, a: number) { bit(«b»); bit(a); return «10»; } }
      class Leaf extends Skipped { override set() { return «10»; } }
      class Arrow implements Top { set = (x: number, y: number) => «10»; }
      const literal: Top = { set: (x, y) => «10» };
      new Skipped().set(«10», 10);
      new Arrow().set(«10», 10);
    `);
  });

  it('passes tags between properties and accessors, and down static members', () => {
    check(`
      interface Sized { /** @IntRange(0, 9) */ size: number }
      class Getter implements Sized { get size() { return «10»; } set size(n) {} }
      class Parameter implements Sized { constructor(public size = «10») {} }
      class Base { /** @IntRange(0, 9) */ n = 1; static of(/** @IntRange(0, 9) */ n: number) {} }
      class Child extends Base { override n = «10»; static override of(n: number) {} of(n: number) {} static n = 10; }
      new Getter().size = «10»; Child.of(«10»); new Child().of(10);
    `);
  });

  it('lets the nearest constraint win, and never passes one up', () => {
    check(`
      class Base { set(/** @IntRange(0, 9) */ n: number) {} free(n: number) {} constructor(/** @IntRange(0, 9) */ n = 1) {} }
      class Wider extends Base {
        constructor(n = 10) { super(); }
        override set(/** @IntRange(0, 99) */ n: number) {}
        override free(/** @IntRange(0, 9) */ n: number) {}
      }
      class Marked extends Base { override set(n: IntRange<0, 99>) {} }
      new Wider(10).set(99); new Wider().set(«100»); new Marked().set(99); new Base().free(10);
    `);
  });

  it('passes tags through generics and mixins', () => {
    check(`
      class Base<T> { set(/** @IntRange(0, 9) */ n: number, extra?: T) {} }
      const mix = <C extends new (...args: any[]) => Base<string>>(Parent: C) =>
        class extends Parent { override set(n: number) {} };
      class Mixed extends mix(Base<string>) { override set(n: number) {} }
      new Mixed().set(«10»);
    `);
  });

  it('matches overloads one by one', () => {
    check(`
      interface Sizer {
        set(/** @IntRange(0, 9) */ step: number): void;
        set(pixels: number, unit: string): void;
      }
      class Both implements Sizer { set(n: number, unit?: string) {} }
      class Same implements Sizer {
        set(step: number): void;
        set(pixels: number, unit: string): void;
        set(n: number, unit?: string) {}
      }
      new Both().set(10, 'px'); new Same().set(10, 'px');
      new Same().set(«10»);
    `);
  });
});

describe('an alias', () => {
  it('carries its tag into a declaration of any kind', () => {
    check(`
      const A = 1, B = 2;
      declare function bit(n: IntRange<0, 1>): void;
      /** @IntRange(0, 9) */
      type Digit = number;
      /** @IntDef(A, B) */
      type Sides = number[];
      /** @Size(min=1) */
      type NonEmpty<T> = T[];
      /** @IntRange(0, 9) */
      type Optional = number | undefined;
      type Digits = readonly Digit[];
      namespace Inner { /** @Size(2) */ export type Code = string; }
      const sides: Sides = [A, «7»], none: NonEmpty<string> = «[]», optional: Optional = «10», digits: Digits = [«10»];
      const code: Inner.Code = «'abc'», nested: NonEmpty<Digit> = [«10»], found: (Digit | -1)[] = [-1, «-2»];
      const set: Set<Digit> = new Set([«10»]);
      (all: Digits) => { for (const n of all) bit(«n»); };
      async (get: () => Promise<Digit>) => { const n = await get(); bit(«n»); };
      (side: Sides) => side[0] === «7»;
    `);
  });

  it('gives way to a tag on the place', () => {
    check(`
      /** @IntRange(0, 99) */
      type Percent = number;
      function narrow(/** @IntRange(0, 9) */ n: Percent) {}
      narrow(9); narrow(«10»); narrow(«100»);
      /** @Size(2) */
      const pair: Percent[] = [1, «100»];
    `);
  });
});
