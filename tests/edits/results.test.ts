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

it('calls the suggested method only with arguments that it is known to take', () =>
  expectSuggestions(
    'check-result',
    [
      ['box.with<number>(1);', 'void box.with<number>(1);'],
      ['box.with(1);', 'box.put(1);'],
      ['box.with(n => n);', 'void box.with(n => n);'],
      ['box.pair(1, "a");', 'void box.pair(1, "a");'],
      ['box.words("a");', 'void box.words("a");'],
      ['box.words(...["a"]);', 'void box.words(...["a"]);'],
      ['box.styled({ bold: true, size: 1 });', 'void box.styled({ bold: true, size: 1 });'],
      ['box.sorted((a, b) => a - b);', 'box.sort((a, b) => a - b);'],
      ['box.sorted((a, b) => a - b) as Box;', 'void (box.sorted((a, b) => a - b) as Box);'],
    ],
    {
      head: `declare const box: Box; declare class Box {
        /** @CheckResult(suggest="#put") */ with<T extends number | ((n: number) => number)>(item: T): Box;
        put(item: unknown): void;
        /** @CheckResult(suggest="#twins") */ pair(a: number, b: string): Box; twins<T>(a: T, b: T): void;
        /** @CheckResult(suggest="#counts") */ words(...all: string[]): Box; counts(...all: number[]): void;
        /** @CheckResult(suggest="#style") */ styled(as: { bold: boolean; size: number }): Box;
        style(as: { bold: boolean }): void;
        /** @CheckResult(suggest="#sort") */ sorted(by: (a: number, b: number) => number): Box;
        sort(by: (a: number, b: number) => number): void;
      }`,
    },
  ));

it.each([
  "import { has, type need } from './rights';\nhas();",
  "import { has } from './rights';\nhas();\nneed satisfies number;",
  '/** @CheckResult(suggest="#take") */ declare function get(): number;\nget();\nconst take = () => {};',
])('does not suggest a function whose name cannot be used: %j', code => {
  const rights = `/** @CheckResult(suggest="#need") */ export function has() { return true; } export function need() {}
    declare global { const need: number; }`;
  expect(applySuggestions('check-result', { 'rights.ts': rights, 'main.ts': code })).toMatch(/\nvoid (?:has|get)\(\);/);
});
