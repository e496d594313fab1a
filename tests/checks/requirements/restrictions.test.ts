import path from 'node:path';
import ts from 'typescript';
import { afterEach, it, vi } from 'vitest';
import { expectReports } from '../../support/marked.js';
import { VIRTUAL } from '../../support/program.js';

const check = (code, settings = {}) => expectReports(code, { rules: { 'restrict-to': 'error' }, settings });

afterEach(() => vi.restoreAllMocks());

it('keeps what is for tests to test files and its own', () => {
  const user = (depth, name) => `import { reset } from '${'../'.repeat(depth) || './'}store'; ${name}();`;
  check(
    {
      'store.ts': `/** @VisibleForTesting */ export function reset() {} reset();`,
      'a.test.ts': user(0, 'reset'),
      'a.spec.js': user(0, 'reset'),
      'src/__tests__/deep/a.ts': user(3, 'reset'),
      'e2e/a.ts': user(1, 'reset'),
      'src/a.stories.ts': user(1, 'reset'),
      'fixtures/a.ts': user(1, 'reset'),
      'e2e/shipped.ts': user(1, '«reset»'),
      'latest.ts': user(0, '«reset»'),
      'a.test.d/a.ts': user(1, '«reset»'),
      'barrel.ts': `import { reset } from './store'; export { reset }; export { reset as again } from './store';`,
      'renamed.ts': `import { again as other } from './barrel'; import * as all from './barrel'; [«other», all.«again»];`,
      'support.ts': `import { reset } from './store'; /** @RestrictTo(TESTS) */ export const fresh = () => reset();
        /** @VisibleForTesting */ export const shipped = () => «reset»();`,
    },
    { testFiles: ['./e2e/**', '!e2e/shipped.ts', '*.stories.ts', 'fixtures/', ''] },
  );
});

it('restricts what is tagged, and not what it hands out', () =>
  void check({
    'store.ts': `/** @VisibleForTesting */ export class Store { get() {} static clear() {} }
      /** @VisibleForTesting */ export const defaults = { size: 1 };
      /** @VisibleForTesting */ export function build() { return { size: 1 }; }
      export const store = new Store(), options = defaults, built = build();
      export class Clock {
        get now() { return 1; } /** @VisibleForTesting */ set now(n) {}
        /** @VisibleForTesting */ constructor(/** @VisibleForTesting */ readonly seed = 1, readonly zone = '') {}
        /** @VisibleForTesting(otherwise=PROTECTED) */ tick() {}
      }`,
    'main.ts': `import { Store, store, defaults, built, Clock } from './store';
      declare const clock: Clock;
      new «Store»(); Store.«clear»(); store.get(); «defaults».size; built.size;
      clock.«now» = clock.now + 1; new «Clock»(); clock.«seed»; clock.zone; clock instanceof Clock; clock.«tick»();
      class Fast extends Clock { run() { this.tick(); } }`,
  }));

it('keeps SUBCLASSES to the class and those below it', () =>
  void check({
    'base.ts': `export class Base<T> { /** @RestrictTo(RestrictTo.Scope.SUBCLASSES) */ hook() {} run() { this.hook(); }
        /** @RestrictTo({SUBCLASSES, TESTS}) */ static make() {} }
      new Base().«hook»();`,
    'main.ts': `import { Base } from './base';
      class Middle extends Base<1> { hook() { super.hook(); } }
      const Mixin = <T extends new (...args: any[]) => Base<1>>(base: T) => class extends base { a() { this.hook(); } };
      class Leaf extends Mixin(Middle) { b(other: Base<2>) { other.hook(); return () => Base.make(); } }
      class Stranger { c(middle: Middle) { middle.«hook»(); Base.«make»(); } }`,
    'main.test.ts': `import { Base } from './base'; Base.make(); new Base().«hook»();`,
  }));

it('keeps LIBRARY to its package', () => {
  const { fileExists } = ts.sys;
  const manifest = path.join(VIRTUAL, 'packages/core/package.json');
  vi.spyOn(ts.sys, 'fileExists').mockImplementation(file => file === manifest || fileExists(file));
  check({
    'node_modules/@scope/lib/index.d.ts': `/** @RestrictTo(LIBRARY) */ export declare class Engine { start(): void }
      export declare class Car extends Engine {} export declare const engine: Engine;`,
    'packages/core/src/index.ts': `export class Core { /** @RestrictTo(LIBRARY) */ wire() {} }`,
    'packages/core/tools/run.ts': `import { Core } from '../src/index'; new Core().wire();`,
    'packages/core-extra/run.test.ts': `import { Core } from '../core/src/index'; new Core().«wire»();`,
    'main.ts': `import { Engine, Car, engine } from '@scope/lib'; new «Engine»(); engine.«start»(); new Car().start();`,
  });
});
