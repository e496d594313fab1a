import { describe, it } from 'vitest';
import { expectReports } from '../../support/marked.js';

const check = (code, setup = {}) => expectReports(code, { rules: { 'check-result': 'error' }, ...setup });

const TAKE = `/** @CheckResult */ declare function take(n?: number): boolean;
  /** @CheckResult */ declare function later(): Promise<number>;
  declare let a: boolean; declare let n: number | undefined; declare function use(value?: unknown): void;`;

describe('where a result is dropped', () => {
  it('follows it through all that only passes it on', () =>
    void check(`${TAKE}
      «take()»; («take()»); «take()»!; «take()» as unknown; <unknown>«take()»;
      await «later()»; await («later()» as Promise<unknown>); «take?.()»;
      «take(1)», «take(2)»; use((«take()», 1));
      a ? «take(1)» : a ? use() : «take(2)»;
      a && «take()»; a || «take()»; n ?? «take()»; a && (a || (await «later()»));
      for («take(1)»; take(2); «take(3)», «take(4)») «take(5)»;
      label: «take()»;
      class A { static { «take()»; } }`));

  it('accepts every use', () =>
    void check(`${TAKE}
      void take(); void (await later()); void (a && take()); !take(); typeof take(); take() === a;
      take() && use(); take() ? use() : use(); (a && take()) || use(); use((use(), take()));
      a = take(); a ||= take(); const { length } = [take()]; \`\${take()}\`; take().valueOf;
      if (take()) while (take()) switch (take()) { case take(): throw take(); }
      for (const one of [take()]) use(one);
      for (let first = take(); ; ) break;
      [1].forEach(one => take(one));
      function* all(given = take()) { yield take(); return take(); }
      later().then(use);
      «take()»;
      export default take();`));

  it('survives a long chain', () => void check(`${TAKE} ${'a && '.repeat(500)}«take()»;`));
});

describe('what is called', () => {
  it('knows each form of call', () =>
    void check(`${TAKE}
      /** @CheckResult */ declare function query(parts: TemplateStringsArray): string;
      class Lease { /** @CheckResult */ constructor() {} /** @CheckResult */ renew() { return 1; } }
      class Short extends Lease {}
      class Long extends Lease { constructor() { super(); «super.renew()»; } }
      «take.call(null, 1)»; «take.apply(null, [1])»; «take.bind(null)()»;
      «query\`a\`»; «new Lease()»; «new Short»; new Long(); «new Long()['renew']()»;
      const copy = take, { renew } = new Long(), box = { take };
      «copy()»; «renew()»; «box.take()»;
      /** @CheckResult */ const made = Math.random() ? () => 1 : () => 2;
      const again = made;
      «made()»;
      /** @CheckResult */ declare const built: ReturnType<() => () => number>;
      const rebuilt = built;
      «rebuilt()»;
      function run(/** @CheckResult */ step: () => number, other: () => number) { «step()»; other(); }`));

  it('is silent where another function may run', () =>
    void check(`${TAKE}
      declare function plain(n?: number): boolean;
      (a ? take : plain)();
      const either = a ? take : plain; either();
      let current = take; current = plain; current();
      function run(step = take) { step(); }
      interface Copying { /** @CheckResult */ add(n: number): number }
      interface Also { /** @CheckResult */ add(n: number): number; also: true }
      interface InPlace { add(n: number): number; inPlace: true }
      declare const mixed: Copying | InPlace, reversed: InPlace | Also, both: Copying | Also;
      mixed.add(1); reversed.add(1); «both.add(1)»;`));

  it('never reports a call that gives nothing', () =>
    void check(
      `/** @CheckResult */ declare function pass<T>(make: () => T): T;
      /** @CheckResult */ class Job { stop() {} async wait() {} fail(): never { throw 1; } none() { return undefined; } }
      declare const job: Job | undefined;
      pass(() => {}); await pass(async () => {}); «pass(() => 1)»;
      job?.stop(); job?.wait(); job?.none(); job!.stop.call(job); job!.fail();`,
      { compilerOptions: { strictBindCallApply: false } },
    ));

  it('reads the chosen overload', () =>
    void check(`/** @CheckResult */ function one(a: string): string;
      function one(a: number): number;
      function one(a: unknown) { return a; }
      function all(a: string): string;
      function all(a: number): number;
      /** @CheckResult */ function all(a: unknown) { return a; }
      «one('')»; one(1); one.call(null, 1); «all('')»; «all(1)»; «all.call(null, 1)»;`));
});

describe('a tag on a class or interface', () => {
  it('covers the functions that it declares', () =>
    void check(`type Count = () => number;
      /** @CheckResult */
      class Path<T> {
        constructor(readonly measure: () => number) {}
        static root() { return new Path(() => 0); }
        child(name: T) { return new Path<T>(this.measure); }
        depth = () => 1;
        declare count: Count;
        declare Maker: new () => object;
        #hidden() { return 1; }
        touch(): this { «this.#hidden()»; return this; }
        inferred() { return this; }
        named(): Path<T> { return this; }
        async saved() { return this; }
        arrow = () => this;
        /** @CanIgnoreReturnValue */ log() { return 1; }
      }
      class Longer extends Path<string> { own() { return 1; } override child() { return new Longer(() => 1); } }
      /** @CanIgnoreReturnValue */ class Loose extends Path<string> { override child() { return new Loose(() => 1); } }
      /** @CheckResult */ interface Reader { next(): number; peek: () => number; rewind(): this; (): number }
      /** @CheckResult */ const Anonymous = class { size() { return 1; } };
      declare const path: Path<string>, longer: Longer, loose: Loose, reader: Reader;
      new Path(() => 1); «Path.root()»; «path.child('')»; «path.depth()»; «path.measure()»; «path.count()»;
      new path.Maker(); path.touch(); path.inferred(); path.named(); path.saved(); path.arrow(); path.log();
      path.toString(); longer.own(); «longer.child()»; loose.child();
      «reader.next()»; «reader.peek()»; «reader()»; reader.rewind();
      new Anonymous(); «new Anonymous().size()»;`));

  it('is about the functions that return it, as @nodiscard and @mustUse', () =>
    void check(`/** @nodiscard */ class Guard { size() { return 1; } self(): this { return this; } chain() { return this; } }
      /** @mustUse */ interface Ticket<T> { value(): T }
      /** @CheckResult */ class Plain {}
      declare function lock(): Guard; declare function book(): Promise<Ticket<1> | undefined>;
      declare function either(): Guard | Ticket<1>; declare function maybe(): Guard | string;
      declare function many(): Guard[]; declare function plain(): Plain;
      const inferred = async () => lock();
      declare const guard: Guard, ticket: Ticket<1>;
      «lock()»; await «book()»; «either()»; «inferred()»; «new Guard()»;
      maybe(); many(); plain(); guard.size(); guard.self(); guard.chain(); ticket.value();`));

  it('reaches overrides and implementations', () =>
    void check(`interface Store { /** @CheckResult */ put(): boolean }
      interface Cache extends Store { put(): boolean }
      abstract class Base implements Cache { abstract put(): boolean }
      class Disk extends Base { put = () => true; }
      const Timed = <T extends new (...args: any[]) => Store>(base: T) => class extends base { put() { return true; } };
      class Lookalike { put() { return true; } }
      «new Disk().put()»; «new (Timed(Disk))().put()»; new Lookalike().put();
      function generic<T extends Store>(store: T, part: Partial<Store>) { «store.put()»; «part.put?.()»; }`));
});

describe('a tag on a type alias', () => {
  it('covers the functions that are declared to return it', () =>
    void check(
      `/** @CheckResult */ type Result<T> = { ok: T } | { error: string };
      /** @CheckResult */ type Handle = number;
      type Saved = Result<void>; type Later<T> = Promise<T>; type Loop = Promise<Loop>;
      declare function a(): Saved; declare function b(): Later<Result<1>>; declare function c(): (Handle | undefined);
      declare function d(): Result<1>[]; declare function e(): Handle | string; declare function f(): number;
      declare function g(): () => Saved; declare function same<T>(value: T): T; declare function loop(): Loop;
      /** @CanIgnoreReturnValue */ declare function h(): Saved;
      const wrapped = () => a();
      «a()»; await «b()»; «c()»; «g()()»; «wrapped()»;
      d(); e(); f(); g(); h(); same<Saved>(a()); [a()].pop(); loop();`,
      { allowTypeErrors: true },
    ));

  it('covers the calls of a function type', () =>
    void check(`/** @CheckResult */ type Test = (n: number) => boolean;
      /** @CheckResult */ type Callable = { (): number };
      type Plain = () => number;
      /** @CheckResult */ type Checked = Plain;
      /** @CheckResult */ type Unsubscribe = () => void;
      declare const tests: Test[], callable: Callable, plain: Plain, checked: Checked;
      declare function make(): Test; declare function makeCallable(): Callable; declare function listen(): Unsubscribe;
      const isOdd: Test = n => n % 2 > 0;
      «isOdd(1)»; «tests[0](1)»; «callable()»; «checked()»; «make()(1)»; plain(); make(); makeCallable();
      «listen()»; listen()();`));
});

describe('a call that is made to see whether it throws', () => {
  const PROBE = `${TAKE} declare const expect: any, assert: any, t: any, assertThrows: any, fail: any, assertions: number[];`;

  it('is accepted', () =>
    void check(`${PROBE}
      try { use(); take(); } catch {}
      try { await later(); throw 1; } catch {} finally {}
      try { take(); fail(); } catch {}
      try { take(); assert.fail('no'); } catch {}
      expect(() => { take(); }).toThrow(); expect.soft(function () { take(); });
      assert.rejects(async () => { await later(); }); assert.doesNotThrow(() => { take(); });
      t.throws(() => { take(); }); t.throwsAsync(async () => { await later(); }); assertThrows(Error, () => { take(); });
      const act = () => { take(); };
      expect(act).toThrow();
      «take()»;`));

  it('is told from its lookalikes', () =>
    void check(`${PROBE}
      /** @CheckResult */ type Result = { ok: boolean };
      declare function save(): Result;
      try { «take()»; use(); } catch { «take()»; } finally { «take()»; }
      try { «take()»; } finally {}
      try { «save()»; } catch {}
      try { use(() => { «take()»; }); } catch {}
      expect(() => { «save()»; }); expect(1).toSatisfy(() => { «take()»; }); assertions.forEach(() => { «take()»; });
      function report() { try { «take()»; report(); return true; } catch { return false; } }`));
});

describe('where the tag comes from', () => {
  it('plain JavaScript', () =>
    void check({
      'old.cjs': `/** @CheckResult */ exports.parse = function () { return 1; };`,
      'main.js': `import { parse } from './old.cjs';
        /** @CheckResult
         * @typedef {{ ok: boolean }} Result */
        /** @callback Test
         * @returns {boolean}
         * @CheckResult */
        /** @returns {Promise<Result>} */ async function save() { return { ok: true }; }
        /** @param {Test} test */ function run(test, loose) { «test()»; loose.parse(); }
        function Old() { this.n = 1; }
        /** @CheckResult */ Old.prototype.size = function () { return this.n; };
        /** @CheckResult */ class Point { moved() { return new Point(); } move() { return this; } }
        «parse()»; «save()»; «new Old().size()»; «new Point().moved()»; new Point().move();`,
    }));

  it('a library, through a barrel and under other names', () =>
    void check({
      'node_modules/seq/index.d.ts': `/** @mustUse */ export declare function range(): number[];
        /** @CheckResult */ export default function (): number;
        /** @CheckResult */ export type Result = { ok: boolean };`,
      'barrel.ts': `export { range as span, default as count } from 'seq'; export * as seq from 'seq';`,
      'main.ts': `import { span as upTo, count, seq } from './barrel';
        declare function save(): import('seq').Result;
        «upTo()»; «count()»; «seq.range()»; «save()»;`,
    }));

  it('the annotations setting', () =>
    void check(
      {
        'node_modules/seq/index.d.ts': `export declare class Seq { add(): Seq; log(): Seq } export declare const of: () => Seq;`,
        'main.ts': `import { of as make } from 'seq';
          «make()»; «make().add()»; make().log(); ' '.trim(); «' '.toUpperCase()»;`,
      },
      {
        settings: {
          annotations: [
            { from: 'package', package: 'seq', name: 'Seq.add', tags: '@CheckResult' },
            { from: 'package', package: 'seq', name: 'of', tags: '@CheckResult' },
            { from: 'lib', name: 'String.trim', tags: '@CanIgnoreReturnValue' },
          ],
        },
      },
    ));

  it('the catalog', () =>
    void check(`declare const text: string, list: number[], loose: any, both: string | number[];
      «text.trim()»; «list.concat(1)»; «both.slice(1)»; «Array.prototype.slice.call(list)»; «text.replace('a', 'b')»;
      list.sort(); list.map(loose); text.replace(/a/, found => loose(found)); text.replace(/a/, loose); loose.trim();
      class Own extends Array<number> { override slice() { return this; } }
      new Own().slice();
      function isWhole() { try { encodeURI(text); return true; } catch { return false; } }`));

  it('not the catalog, where it is off', () =>
    void check(`«' '.trim()»;`, { silentWith: { settings: { catalog: false } } }));
});

it('is silent on a statement that is there for the compiler', () =>
  void check(`/** @CheckResult */ declare function take(n?: number): boolean; /** @CheckResult */ declare function later(): Promise<number>;
    take() satisfies boolean; (await later()) satisfies number; «take(1 satisfies number)»;
    // @ts-expect-error: it takes a number
    take('1');
    // No @ts-expect-error is needed here.
    «take(1)»;`));
