import { describe, it } from 'vitest';
import { checker } from '../support/value-rules.js';

// Each test runs twice, since a marker and a tag have one meaning.
describe.each([
  ['a marker', 'type Digit = IntRange<0, 9>;'],
  ['a tagged alias', '/** @IntRange(0, 9) */ type Digit = number;'],
])('calls, with %s', (_, alias) => {
  const check = checker(`
    ${alias}
    declare const flag: boolean, list: number[];
  `);

  it('checks the arguments of every kind of callee', () => {
    check(`
      function plain(free: number, n: Digit, optional?: Digit) {}
      const arrow = (n: Digit) => n, alias = plain, api = { method(n: Digit) {}, nested: { arrow } };
      declare const maybe: typeof arrow | undefined, callable: { (n: Digit): void; new (n: Digit): object };
      declare function curried(a: Digit): (b: Digit) => void;
      function withThis(this: void, n: Digit, free: number) {}
      plain(10, «10», «10»); plain(10, 1, undefined); arrow(«10»); alias(10, «10»); api.method(«10»);
      api['method'](«10»); api.nested.arrow(«10»); maybe?.(«10»); maybe!(«10»); callable(«10»); new callable(«10»);
      curried(«10»)(«11»); withThis(«10», 10); ((n: Digit) => n)(«10»);
      const { method } = api;
      method(«10»);
      (callback: (n: Digit) => void) => callback(«10»);
      (plain as (a: number, b: number) => void)(10, 10);
      (plain: (a: number, b: number) => void) => plain(10, 10);
    `);
  });

  it('checks constructors, super calls and private methods', () => {
    check(`
      class Base { constructor(n: Digit) {} static of(n: Digit) { return new this(«10»); } set(n: Digit) {} }
      class Implicit extends Base {}
      class Explicit extends Base {
        constructor(free: number) { super(«10»); super.set(«10»); this.#hidden(«10»); }
        #hidden(n: Digit) {}
      }
      new Base(«10»); new Implicit(«10»); new Explicit(10); Implicit.of(«10»); new (class extends Base {})(«10»);
    `);
  });

  it('checks rest parameters and spreads of literals', () => {
    check(`
      declare function rest(free: number, ...all: Digit[]): void;
      declare function tuple(...all: [free: number, n: Digit, ...more: number[]]): void;
      declare function three(free: number, n: Digit, last: number): void;
      declare function tail(...all: [...free: number[], n: Digit]): void;
      declare const two: [number, number];
      rest(10, 1, «10», «11»); rest(10, ...[1, «10»]); rest(10, ...list); rest(10, ...list, «10»);
      tuple(10, «10», 10); three(...[10, «10», 10]); three(10, ...([«10», 10] as const)); three(...two, 10);
      three(...[10, 1], 10); tail(10, 10, 1);
    `);
  });

  it('does not shift the arguments of call, apply, bind and templates', () => {
    check(`
      declare function set(n: Digit, free: number): void;
      declare function tag(parts: TemplateStringsArray, n: Digit, free: number): void;
      set.call(10, 1, 10); set.apply(10, [1, 10]); set.bind(10, 1)(10); Reflect.apply(set, 10, [1, 10]);
      tag\`\${1} \${10}\`;
      set(«10», 1);
    `);
  });

  it('checks the chosen overload', () => {
    check(`
      function set(n: Digit): void;
      function set(free: number, unit: string): void;
      function set(options: { n: Digit }): void;
      function set(value: unknown, unit?: string) {}
      set(«10»); set(10, 'px'); set({ n: «10» });
      declare function on(name: 'key', n: Digit): void;
      declare function on(name: 'wheel', free: number): void;
      on('key', «10»); on('wheel', 10);
    `);
  });

  it('accepts what one callee of a union accepts', () => {
    check(`
      interface Narrow { set(n: Digit): void }
      interface Other { set(n: Digit): void; other: true }
      interface Wide { set(n: number): void; wide: true }
      (same: Narrow | Other) => same.set(«10»);
      (mixed: Narrow | Wide) => { if ('wide' in mixed) mixed.set(10); };
      (loose: any) => loose.set(10);
    `);
  });

  it('checks what each kind of function returns', () => {
    check(`
      function plain(): Digit { if (flag) return «10»; return flag ? 1 : «11»; }
      const arrow = (): Digit => «10», object = (): { n: Digit } => ({ n: «10» }), many = (): Digit[] => [1, «10»];
      async function promised(): Promise<Digit | undefined> { if (flag) return; return «10»; }
      const asyncArrow = async (): Promise<Digit[]> => [«10»];
      class Box { get n(): Digit { return «10»; } static of(): Digit { return «10»; } field = (): Digit => «10»; }
      function nested(): Digit {
        function inner() { return 10; }
        const object = { get n() { return 10; }, m() { return 10; } };
        return 1;
      }
      function inferred(n: Digit) { return flag ? n : 10; }
      function* generator(): Generator<number, Digit> { yield 10; return 1; }
      function* yielding(): Generator<Digit, number> { yield 1; return 10; }
    `);
  });

  it('checks a function against the type that is written for it', () => {
    check(`
      type Pick = () => Digit;
      declare function take(pick: Pick): void;
      declare function load(pick: () => Promise<Digit>): void;
      const pick: Pick = () => «10»;
      take(() => «10»);
      take(function () { return «10»; });
      load(async () => «10»);
      const source: { next(): Digit } = { next() { return «10»; } };
      const factory = (): Pick => () => «10»;
    `);
  });

  it('knows the parameters of a callback from its written type', () => {
    check(`
      declare function bit(n: IntRange<0, 1>): void;
      declare function each(visit: (n: Digit, free: number) => void): void;
      each((n, free) => { bit(«n»); bit(free); });
      each((n: number) => bit(n));
      each(n => { n = n * 100; });
    `);
  });
});
