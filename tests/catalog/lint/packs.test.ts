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
