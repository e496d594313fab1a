import { expect, it } from 'vitest';
import { applySuggestions, expectSuggestions } from './suggested.js';

it('discards a result, and still waits for it', () =>
  expectSuggestions(
    'check-result',
    [
      ['get();', 'void get();'],
      ['(get());', '(void get());'],
      ['get?.()!;', 'void get?.()!;'],
      ['get() as Promise<1>;', 'void (get() as Promise<1>);'],
      ['a && get();', 'a && void get();'],
      ['await (get());', 'void await (get());'],
      ['await (a ? get() : 0);', 'void await (a ? get() : 0);'],
      ['(await get()) as 1;', 'void ((await get()) as 1);'],
      ['await [(get(), 1)];', 'await [(void get(), 1)];'],
      ['for (get(); a; ) break;', 'for (void get(); a; ) break;'],
    ],
    { head: '/** @CheckResult */ declare function get(): Promise<number>; declare const a: boolean;' },
  ));

it('calls the suggested function where that compiles', () =>
  expectSuggestions(
    'check-result',
    [
      ['list.sorted();', 'list.sort();'],
      ['list?.with(1);', 'list?.add(1);'],
      ['list.without(1);', 'void list.without(1);'],
      ['list.named("a");', 'void list.named("a");'],
      ['list.copy();', 'void list.copy();'],
      ['list.gone();', 'void list.gone();'],
      ['list.sorted.call(list);', 'void list.sorted.call(list);'],
      ['has();', 'need();'],
      ['{ const need = 1; has(); }', '{ const need = 1; void has(); }'],
    ],
    {
      head: `declare const list: List; declare class List {
        /** @CheckResult(suggest="sort") */ sorted(): List; sort(): void;
        /** @CheckResult(suggest="List#add(int)") */ with(n: number): List; add(...all: number[]): void;
        /** @CheckResult(suggest="#clear") */ without(n: number): List; clear(): void;
        /** @CheckResult(suggest="#take") */ named(name: string): List; take(n: number): void;
        /** @CheckResult(suggest="#hidden") */ copy(): List; private hidden(): void;
        /** @CheckResult(suggest="#missing") */ gone(): List;
      }
      /** @CheckResult(suggest="#need") */ declare function has(): boolean; declare function need(): void;`,
    },
  ));

it('imports the suggested function, unless its name is taken', () => {
  const files = {
    'rights.ts':
      '/** @CheckResult(suggest="#need") */ export function has() { return true; } export function need() {}',
    'other.ts': 'export function need() {}',
  };
  const fixed = code => applySuggestions('check-result', { ...files, 'main.ts': code });
  expect(fixed("import { has } from './rights';\nhas();")).toBe("import { has, need } from './rights';\nneed();");
  expect(fixed("import { has } from './rights';\nimport { need } from './other';\nhas();")).toMatch(/\nvoid has\(\);$/);
  const lastUse = { ...files, 'main.ts': "import { has } from './rights';\nhas();" };
  expect(applySuggestions('check-result', lastUse, { noUnusedLocals: true })).toMatch(/\nvoid has\(\);$/);
});
