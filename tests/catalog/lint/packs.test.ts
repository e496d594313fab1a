// How packs are found and turned off. What they claim is proven against the real packages in `proofs/`.
import { describe, expect, it, vi } from 'vitest';
import { catalogOf } from '../../../src/contracts/entries/entries.js';
import { projectOf } from '../../../src/project/project.js';
import { defaultSettings } from '../../../src/project/settings.js';
import { parseSettings } from '../../../src/settings/parse-settings.js';
import { expectReports } from '../../support/marked.js';
import { createProgram, VIRTUAL } from '../../support/program.js';

const check = (files, setup) => expectReports(files, { rules: { 'check-result': 'error' }, ...setup });

const BIG = 'export default class Big { plus(n: number): Big; own(): Big }';
const DAYJS = {
  'node_modules/dayjs/index.d.ts': `
    export = dayjs; declare function dayjs(): dayjs.Dayjs;
    declare namespace dayjs { class Dayjs { add(n: number): Dayjs } function extend(plugin: unknown): void }`,
};

describe('a pack finds its package', () => {
  it.each([
    ['with bundled types', 'node_modules/big.js'],
    ['with @types', 'node_modules/@types/big.js'],
    ['under pnpm', 'node_modules/.pnpm/big.js@7.0.0/node_modules/big.js'],
    ['with @types under pnpm', 'node_modules/.pnpm/@types+big.js@7.0.0/node_modules/@types/big.js'],
    ['inside another package', 'node_modules/other/node_modules/big.js'],
  ])('%s', (_, folder) => {
    check({
      [`${folder}/index.d.ts`]: BIG,
      'node_modules/big.js-like/index.d.ts': BIG,
      'own.ts': 'export class Big { plus(n: number) { return this; } }',
      'main.ts': `
        import Big from './${folder}/index.js'; import Like from 'big.js-like'; import * as own from './own.js';
        «new Big().plus(1)»; new Big().own(); new Like().plus(1); new own.Big().plus(1);`,
    });
  });

  it('only in a program that has it', () => {
    const titles = files =>
      catalogOf(projectOf(createProgram(files), defaultSettings(VIRTUAL))).map(({ pack }) => pack.title);
    expect(new Set(titles({ 'main.ts': '' }))).toEqual(new Set(['ECMAScript']));
    expect(new Set(titles(DAYJS))).toEqual(new Set(['ECMAScript', 'Day.js']));
  });

  it('and says nothing about a version whose declarations differ', () => {
    const warn = vi.spyOn(process, 'emitWarning');
    check({
      'node_modules/big.js/index.d.ts': `
        export default class Big extends Array<number> { plus(n: number): void; times: number; abs(): Big }`,
      'node_modules/luxon/index.d.ts': 'export class Clock { plus(n: number): Clock }',
      'node_modules/immutable/index.d.ts': 'export interface List extends Array<number> {}',
      'main.ts': `
        import Big from 'big.js'; import { Clock } from 'luxon'; import 'immutable';
        new Big().plus(1); new Clock().plus(1); [1].push(2); «new Big().abs()»;`,
    });
    expect(warn).not.toHaveBeenCalled();
    warn.mockRestore();
  });
});

describe('the setting packs', () => {
  it('turns one pack off', () => {
    const files = wrap => ({
      ...DAYJS,
      'node_modules/big.js/index.d.ts': BIG,
      'main.ts': `import dayjs from 'dayjs'; import Big from 'big.js'; ${wrap('dayjs().add(1)')}; «new Big().plus(1)»;`,
    });
    check(
      files(code => `«${code}»`),
      { settings: { packs: { dayjs: true } }, silentWith: { settings: { catalog: false } } },
    );
    check(files(String), { settings: { packs: { dayjs: false } } });
  });

  it.each([
    [['dayjs'], '.packs: expected an object such as { dayjs: false }'],
    [{ 'day.js': false }, ".packs['day.js']: no pack covers a package of that name"],
    [{ dayjs: 'off' }, ".packs['dayjs']: expected true or false, but got 'off'"],
  ])('refuses %j', (packs, message) => {
    expect(() => parseSettings({ packs }, VIRTUAL)).toThrow(message);
  });
});

describe('a library that can be made mutable', () => {
  it("is left alone once Day.js's badMutable is in the program", () => {
    check({
      ...DAYJS,
      'setup.js': "require('dayjs').extend(require('dayjs/plugin/badMutable'));",
      'main.ts': "import dayjs from 'dayjs'; dayjs().add(1); «'a'.trim()»;",
    });
  });

  it('is left alone where the receiver may come from withMutations or asMutable', () => {
    check({
      'node_modules/immutable/index.d.ts': `
        export function List(): List;
        export function set(list: List, index: number, value: number): List;
        export interface List {
          push(n: number): List; asMutable(): List; asImmutable(): List; withMutations(change: (list: List) => unknown): List;
        }`,
      'steps.ts': `
        import type { List } from 'immutable';
        export function fill(list: List) { more(list); }
        const more = (list: List) => { list.push(1); };
        export default function named(list: List) { list.push(1); }
        export function reducer(state: List) { «state.push(1)»; return state; }`,
      'main.ts': `
        import { List, set } from 'immutable';
        import named, { fill, reducer } from './steps.js';
        const frozen = List().withMutations(list => {
          list.push(1).push(2); set(list, 0, 1); [1].forEach(n => list.push(n)); fill(list);
          const same = list; same.push(1);
          «List().push(1)»;
        });
        «frozen.push(1)»; reducer(frozen); void frozen.withMutations(named);
        let later = List(); later = later.asMutable(); later.push(1);
        const open = () => List().asMutable(); open().push(1);
        [1].reduce((list, n) => { list.push(n); return list; }, List().asMutable());
        const { held } = { held: open() }; held.push(1);
        class Store {
          items = List(); done = List();
          begin() { this.items = List().asMutable(); }
          add() { this.items.push(1); «this.done.push(1)»; }
        }`,
    });
  });
});

describe('a dropped result in its real shapes', () => {
  it("is found in a loop's callback, unless the loop may use it", () => {
    check({
      'node_modules/big.js/index.d.ts': 'export default class Big { plus(n: number): Big; eq(n: number): boolean }',
      'node_modules/rxjs/index.d.ts': 'export class Observable { pipe(): Observable }',
      'node_modules/loops/index.d.ts': `
        export function each(list: unknown, visit: (x: number) => unknown): unknown;
        export function forEach(list: unknown, visit: (x: number) => unknown): unknown;`,
      'main.js': `
        import Big from 'big.js'; import { Observable } from 'rxjs'; import * as loops from 'loops';
        const sum = new Big(), own = { forEach(visit) { this.last = visit(1); } };
        export function total(rows) {
          rows.forEach(x => «sum.plus(x)»); rows.map(x => «sum.plus(x)»); rows.forEach(x => «'a'.trim()»);
          loops.each(rows, x => «sum.plus(x)»); loops.forEach(rows, function (x) { return «sum.plus(x)»; });
          loops.each(rows, x => sum.eq(x)); loops.each(rows, () => new Observable().pipe());
          own.forEach(x => sum.plus(x)); rows.map(x => 'a'.trim());
          return [rows.map(x => sum.plus(x)), rows.forEach(x => sum.plus(x))];
        }`,
    });
  });

  it('is found through the require of a package that declares a default export', () => {
    check(
      {
        'node_modules/decimal.js/index.d.ts': `
        export default class Decimal { constructor(n: number); plus(n: number): Decimal; own(): Decimal; static max(): Decimal }`,
        'main.js': `
        const Decimal = require('decimal.js');
        let sum = new Decimal(0); «sum.plus(1)»; «sum.own().plus(1)»; «Decimal.max()»; sum.own(); sum = sum.plus(1);
        class Cart { constructor() { this.total = new Decimal(0); } add(other) { «this.total.plus(1)»; other.plus(1); } }
        function f(given = new Decimal(0)) { given.plus(1); }
        var first = second, second = first; first.plus(1);`,
      },
      { allowTypeErrors: true },
    );
  });

  it('is found where a service only passes on a request', () => {
    check({
      'node_modules/rxjs/index.d.ts': `
        export class Observable { pipe(...operators: unknown[]): Observable; subscribe(): void }
        export function tap(effect: () => void): unknown;`,
      'node_modules/@angular/common/index.d.ts': `
        import { Observable } from 'rxjs'; export class HttpClient { get(url: string): Observable; post(url: string): Observable }`,
      'api.ts': `
        import { HttpClient } from '@angular/common'; import { Observable, tap } from 'rxjs';
        declare const eagerly: () => unknown, traced: any, cache: { get(key: string): Observable };
        export class Api {
          http = new HttpClient(); held?: Observable;
          save(isNew?: boolean) { if (isNew) return this.http.post('a'); return this.http.get('a').pipe(tap(() => {})); }
          saveAll = () => this.save().pipe(tap(() => {}));
          kept() { return (this.held = this.http.get('a')); }
          started() { const request = this.http.get('a'); request.subscribe(); return request; }
          eager() { return this.http.get('a').pipe(eagerly()); }
          cached() { return cache.get('a'); }
          again(): Observable { return this.again(); }
          replaced() { return this.http.get('a'); }
          @traced decorated() { return this.http.get('a'); }
          /** @CanIgnoreReturnValue */ lifted() { return this.http.get('a'); }
        }
        export class Other extends Api { replaced() { return this.started(); } }`,
      'main.ts': `
        import { Api } from './api.js';
        const api = new Api(); «api.save()»; await «api.saveAll()»; [1].forEach(() => «api.save()»); api.save().subscribe();
        api.kept(); api.started(); api.eager(); api.cached(); api.again(); api.replaced(); api.decorated(); api.lifted();`,
      'api.spec.ts': `
        import { Api } from './api.js'; declare function expect(value: unknown): void;
        const api = new Api(); api.save(); expect(api.http);`,
    });
  });

  it('is found at the end of a try, if the failure would come later or in the result', () => {
    check({
      'node_modules/big.js/index.d.ts': BIG,
      'node_modules/joi/index.d.ts': 'export interface AnySchema { validate(value: unknown): { error?: Error } }',
      'main.ts': `
        import Big from 'big.js'; import type { AnySchema } from 'joi';
        declare const schema: AnySchema; declare function expect(act: () => void): void;
        try { «schema.validate(1)»; } catch {}
        try { new Big().plus(1); } catch {}
        expect(() => { schema.validate(1); });`,
    });
  });

  it('is found where an object stands in for a callback', () => {
    check({
      'node_modules/@types/lodash/index.d.ts': `
        export = _; declare const _: _.LoDashStatic;
        declare namespace _ { interface LoDashStatic { filter(list: unknown, test: unknown): unknown[] } }`,
      'main.js': `const _ = require('lodash'); (rows, test) => { «_.filter(rows, { done: true })»; _.filter(rows, test); };`,
    });
  });
});

describe("an override of a library's method", () => {
  const rules = { 'call-super': 'error' };

  it('may run a mended copy of it', () => {
    check(
      {
        'node_modules/@types/backbone/index.d.ts': 'export class Model { set(key: string): void }',
        'main.ts': `
          import { Model } from 'backbone';
          declare const patch: { set(key: string): void; get(key: string): void };
          class Patched extends Model { set(key: string) { patch.set.call(this, key); } }
          class Wrong extends Model { «set»(key: string) { patch.get.call(this, key); patch.set.call(patch, key); } }
          class Own { /** @CallSuper */ set(key: string) {} }
          class BelowOwn extends Own { «set»(key: string) { patch.set.call(this, key); } }`,
      },
      { rules },
    );
  });

  it('may stand in a mixin of Ember, and owes nothing to a bare EmberObject', () => {
    check(
      {
        'node_modules/@types/ember__object/core.d.ts':
          'export default class CoreObject { init(): void; willDestroy(): void }',
        'node_modules/@types/ember__object/index.d.ts': `
          import CoreObject from './core.js';
          export default class EmberObject extends CoreObject { static extend(...parts: object[]): any; static reopen(): void }`,
        'node_modules/@types/ember__object/mixin.d.ts': `
          import './core.js'; export default class Mixin { static create(...parts: object[]): Mixin }`,
        'main.js': `
          import Mixin from './node_modules/@types/ember__object/mixin.js';
          Mixin.create({ «init»() {}, willDestroy() {} }); Mixin.create({ init() { this._super(...arguments); } });
          import EmberObject from './node_modules/@types/ember__object/index.js';
          EmberObject.extend({ init() {} }); EmberObject.extend(Mixin.create({}), { «init»() {} });
          class Plain extends EmberObject { init() {} } class Below extends Plain { «init»() {} }
          { const Mixin = { create(part) {} }; Mixin.create({ init() {} }); }`,
      },
      { rules },
    );
  });
});

it("takes a method that a getter serves, and a unit only in the package's own call", () => {
  check(
    {
      'node_modules/hono/index.d.ts': `export class Context { get json(): (body: object) => object; get status(): (code: number) => object }`,
      'node_modules/express-serve-static-core/index.d.ts': `export interface CookieOptions { maxAge?: number }
      export interface Response { cookie(name: string, value: string, options: CookieOptions): this }`,
      'node_modules/guard/index.d.ts': `import { CookieOptions } from 'express-serve-static-core';
      export function guard(cookie: CookieOptions): void;`,
      'main.ts': `import { Context } from 'hono'; import type { Response } from 'express-serve-static-core'; import { guard } from 'guard';
      declare const response: Response; const c = new Context(), kept = { maxAge: 2 * 60 * 60 }; «c.json({})»; c.status(200);
      guard({ maxAge: 2 * 60 * 60 }); response.cookie('a', 'b', { maxAge: «2 * 60 * 60» }); response.cookie('a', 'b', «kept»);`,
    },
    { rules: { 'check-result': 'error', unit: 'error' } },
  );
});
