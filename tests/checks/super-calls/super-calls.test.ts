import { describe, it } from 'vitest';
import { expectReports } from '../../support/marked.js';

const check = (code, setup = {}) => expectReports(code, { rules: { 'call-super': 'error' }, ...setup });

const BASE = `class Base { /** @CallSuper */ start(n?: number): unknown { return n; } stop() {} }
  class Other { start() {} }
  declare function use(...values: unknown[]): boolean; declare function fail(): never; declare let a: boolean;`;

/** One subclass for each body. */
const overrides = (name, bodies, rest = '') =>
  bodies.map(body => `void class extends Base { ${name}() { ${body} } ${rest} };`).join('\n');

const FORGETS = overrides('«start»', ['use();']);

describe('what counts as the call', () => {
  it('accepts each way to run the method', () =>
    void check(
      BASE +
        FORGETS +
        overrides('start', [
          'super.start();',
          'return super.start?.(1);',
          "super['start']();",
          'super[`start`]();',
          "const key = 'start'; super[key]();",
          '(super.start as () => void)();',
          'super.start!.apply(this, []);',
          'use(super.start.bind(this));',
          'Reflect.apply(super.start, this, arguments);',
          'const { call } = Function; const base = super.start; base.call(this);',
          '(super.start || use).call(this);',
          '(super.start ?? use).call(this);',
          'Base.prototype.start.call(this);',
          "Base.prototype['start'].apply(this, []);",
          'Reflect.apply(Base.prototype.start, this, []);',
          'const self = this; use(function () { Base.prototype.start.call(self); });',
          'const base = Base.prototype.start; base.call(this);',
          'Object.getPrototypeOf(Object.getPrototypeOf(this)).start.call(this);',
          'use(async () => () => super.start());',
          'if (a) return; super.start();',
        ]),
    ));

  it('refuses what only looks like it', () =>
    void check(
      BASE +
        overrides('«start»', [
          '',
          'super.stop();',
          "const key = 'stop'; super[key]();",
          'super.start;',
          'void super.start;',
          'const unused = super.start;',
          "if (typeof super.start === 'function') use(super.start.length);",
          'if (super.start !== use) use();',
          'this.start();',
          'new Base().start();',
          'Other.prototype.start.call(this);',
          'Base.prototype.start.call(new Base());',
          'Base.prototype.start();',
          'use({ start() { super.start(); } });',
          'void class extends Base { field = super.start(); };',
        ]),
    ));

  it('follows the methods of the same class', () => {
    const rest = `first() { this.#second(); } #second() { this.first(); this.third(); } third = () => super.start();
      round() { this.about(); } about() { this.round(); this.start(); } static alone() {}`;
    check(
      BASE +
        overrides('start', ['this.first();', 'use(this.third);', 'use(() => this.#second());'], rest) +
        overrides('«start»', ['', 'this.round();', 'use((other: this) => other.first());'], rest),
    );
  });

  it('follows a long line of methods', () => {
    const steps = Array.from({ length: 1500 }, (_, n) => `m${n}(): void { this.m${n + 1}(); }`).join('\n');
    check(BASE + FORGETS + overrides('start', ['this.m0();'], `${steps} m1500() { super.start(); }`));
  });

  it('asks nothing of a body that cannot end', () =>
    void check(
      BASE +
        overrides('start', [
          'use(); throw 1;',
          'fail();',
          'return fail();',
          'if (a) throw 1; else fail();',
          'for (;;) use();',
          'return Promise.reject(new Error());',
          'try { throw 1; } finally { use(); }',
        ]) +
        overrides('«start»', [
          'if (a) fail();',
          'if (a) return; throw 1;',
          'try { fail(); } catch {}',
          'use(() => fail());',
        ]),
    ));
});

describe('what is an override', () => {
  it('knows each kind of member', () =>
    void check(`declare const key: unique symbol, other: unique symbol;
      class Base {
        /** @CallSuper */ static boot() {}
        /** @CallSuper */ static make = () => 1;
        /** @CallSuper */ *items() {}
        /** @CallSuper */ [key]() {}
        [other]() {}
        /** @CallSuper */ 'two words'() {}
        /** @CallSuper */ run() {}
        /** @CallSuper */ field = () => {};
        /** @CallSuper */ optional?(): void;
      }
      class Unrelated { static boot() {} }
      class Wrong extends Base {
        static «boot»() { Unrelated.boot(); }
        static «make» = () => 2;
        *«items»() { yield* []; }
        [«key»]() { super[other](); }
        «'two words'»() {}
        «run» = function () {};
        field = () => {};
        «optional»() {}
      }
      class Right extends Base {
        static boot() { Right.prepare(); }
        static prepare() { Base.boot(); }
        *items() { yield* super.items(); }
        [key]() { super[key](); }
        run = () => super.run();
        optional() { super.optional?.(); }
      }
      class Wrapped extends Base { run = ((fn: () => void) => fn)(() => {}); }
      abstract class Again extends Base { abstract run(): void; }
      class BelowAbstract extends Again { run() {} }`));

  it('keeps a getter and a setter apart', () =>
    void check(`class Base {
        /** @CallSuper */ get a() { return 1; } set a(n) {}
        get b() { return 1; } /** @CallSuper */ set b(n) {}
      }
      class Wrong extends Base {
        get «a»() { super.a = 1; return 1; } set a(n) {}
        get b() { return 1; } set «b»(n) { void super.b; }
      }
      class Right extends Base { get a() { return super['a']++; } set b(n: number) { [super.b] = [n]; } }
      class Reflecting extends Base { set b(n: number) { Reflect.set(Base.prototype, 'b', n, this); } }
      class Half extends Base { set a(n: number) {} }`));

  it('sees through mixins, generics and merged declarations', () =>
    void check(`type Class<T = {}> = abstract new (...args: any[]) => T;
      class Root<T> { /** @CallSuper */ put(value: T) {} }
      interface Closing { /** @CallSuper */ close(): void }
      declare function Closable<T extends Class>(base: T): T & Class<Closing>;
      function Logged<T extends Class<Root<number>>>(base: T) {
        abstract class Logged extends base { put(value: number) { super.put(value); } }
        return Logged;
      }
      const Mixed = Closable(Logged(Root<number>));
      class Leaf extends Mixed { «put»() {} «close»() {} }
      class Merged {} interface Merged extends Closing {}
      class BelowMerged extends Merged { «close»() {} }
      class Implementing extends Root<1> implements Closing { close() {} }
      class Unknown extends (Root as any) { put() {} }`));

  it('works in plain JavaScript, on a library with only declarations', () =>
    void check(
      {
        'node_modules/ui/index.d.ts': `declare class View { /** @CallSuper */ mount(): void; paint(): void; hide(): void }
        export { View as Widget };`,
        'barrel.js': `export * as ui from 'ui';`,
        'main.js': `import { ui } from './barrel.js';
        class Card extends ui.Widget { «mount»() {} «paint»() {} hide() {} }
        const Sized = base => class extends base { /** @CallSuper */ resize() {} };
        class Panel extends Sized(ui.Widget) { «resize»() {} }
        function Old() { this.n = 1; }
        /** @CallSuper */ Old.prototype.reset = function () {};
        class Newer extends Old { «reset»() {} }
        class Bound extends ui.Widget { constructor() { super(); this.mount = this.mount.bind(this); } mount() { super.mount(); } }
        class BelowBound extends Bound { «mount»() {} }`,
      },
      { settings: { annotations: [{ from: 'package', package: 'ui', name: 'Widget.paint', tags: '@CallSuper' }] } },
    ));

  it("knows Lit's lifecycle from the catalog", () =>
    void check(
      `import { LitElement } from 'lit';
      class Own extends LitElement { connectedCallback() { super.connectedCallback(); } }
      class Leaf extends Own { «connectedCallback»() {} «update»() {} updated() {} }
      class Plain extends HTMLElement { connectedCallback() {} }`,
      { compilerOptions: { lib: ['es2023', 'dom'] } },
    ));

  it('survives half-typed code', () =>
    void check(
      `${BASE} ${FORGETS} class Loop extends Loop { start() {} } class Lost extends Missing { start() {} }
      class A extends B { start() {} } class B extends A { start() {} }
      class Own extends Base { start() { const x = x; const y = super.start, z = y; z(); } }`,
      { allowTypeErrors: true },
    ));
});

describe('everyPath', () => {
  const everyPath = code => expectReports(code, { rules: { 'call-super': ['error', { everyPath: true }] } });
  const KINDS = `declare const side: 'l' | 'r', n: number; enum Mode { A, B } declare const mode: Mode;
    const ON = 1, OFF = 2; declare const power: IntDef<[typeof ON, typeof OFF]>;`;

  it('accepts a call on each path that ends normally', () =>
    void everyPath(
      BASE +
        overrides('«start»', ['if (a) super.start();']) +
        KINDS +
        overrides(
          'start',
          [
            'if (a) super.start(); else if (use()) return super.start(); else throw 1;',
            'if (a) fail(); else super.start();',
            'if (!super.start()) return; use();',
            'if (a && super.start()) return; super.start();',
            'if (!(a || !super.start())) return; super.start();',
            'const result = a ? super.start(1) : super.start(2);',
            'if (super.start!) super.start();',
            "if (typeof super.start === 'function') super.start();",
            'super.start! && super.start();',
            "switch (side) { case 'l': use(); case 'r': super.start(); }",
            'switch (mode) { case Mode.A: super.start(); break; case Mode.B: return super.start(); }',
            'switch (power) { case ON: return super.start(); case OFF: return super.start(); }',
            'switch (n) { default: use(); case 1: super.start(); }',
            'try { super.start(); } catch {}',
            'try { a = true; super.start(); } catch {}',
            'try { use(); super.start(); } catch (error) { throw error; }',
            'try { use(); return super.start(); } finally { use(); }',
            'try { if (a) return super.start(); } finally { use(); } super.start();',
            'for (;;) { try { break; } finally { super.start(); } }',
            'do { super.start(); } while (a);',
            'while (true) { if (use()) { super.start(); break; } }',
            'while (a) { if (use()) continue; break; } super.start();',
            'out: { if (a) break out; use(); } super.start();',
            'use(() => super.start());',
            'this.finish();',
          ],
          'finish() { super.start(); }',
        ) +
        'void class extends Base { *start() { yield 1; super.start(); } };' +
        'void class extends Base { start(first = super.start() as number) {} };',
    ));

  it('reports a path that skips it', () =>
    void everyPath(
      BASE +
        KINDS +
        overrides(
          '«start»',
          [
            'if (a) super.start();',
            'if (a) return; super.start();',
            'if (a && super.start()) use();',
            'a && super.start();',
            'a ||= Boolean(super.start());',
            '(a ? undefined : use)?.(super.start());',
            "switch (side) { case 'l': super.start(); }",
            "switch (side) { case 'l': break; case 'r': super.start(); }",
            'switch (n) { case 1: super.start(); default: }',
            'try { use(); super.start(); } catch {}',
            'try { use(); } catch { super.start(); }',
            'try { use(); super.start(); } finally { return; }',
            'while (a) super.start();',
            'do { if (a) continue; super.start(); } while (a);',
            'out: for (;;) { for (;;) { if (a) break out; super.start(); } }',
            'if (a) use(() => super.start());',
            'if (a) this.finish();',
          ],
          'finish() { super.start(); }',
        ) +
        'void class extends Base { «start» = () => a && super.start(); };' +
        'void class extends Base { *«start»() { if (a) yield super.start(); } };',
    ));
});
