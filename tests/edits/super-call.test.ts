import { expect, it } from 'vitest';
import { applySuggestions, expectSuggestions } from './suggested.js';

const MEMBERS = [
  'move(x: number, y?: T): void',
  'log(...parts: string[]): void',
  'count(): number',
  'load(): Promise<void>',
  'fetch(): Promise<T>',
  'maybe(): void | Promise<void>',
  'map<U>(value: U): U',
  'send(text: string): void; send(code: number): void',
  'hook?(n: number): void',
  'items(): Generator<number>',
  'rows(): Iterable<number | string>',
  'steps(): Iterator<number>',
  'label(): string | undefined',
  'pick<U extends string>(value: U): void',
  'static boot(n: number): void',
  "'two words'(): void",
  '[Symbol.toPrimitive](): void',
  'get size(): number',
  'set size(n: number)',
];
const head = `declare function use(...values: unknown[]): void;
  declare class Base<T> { ${MEMBERS.map(member => `/** @CallSuper */ ${member};`).join('\n')} }`;
const expectFixed = rows =>
  expectSuggestions('call-super', rows, { head, wrap: member => `void class extends Base<string> {\n  ${member}\n};` });

/** A row for a one-line member in which `»` marks where `added` goes. */
const adding = (member, added) => [member.replace('»', ''), member.replace('»', added)];

it("passes the override's own parameters", () =>
  expectFixed([
    adding('move(a: number, b?: string) {» use(); }', ' super.move(a, b);'),
    adding('move(a = 0) {» use(); }', ' super.move(a);'),
    adding('move(...all: [number, string?]) {» use(); }', ' super.move(...all);'),
    adding('log(...all: string[]) {» use(); }', ' super.log(...all);'),
    adding('hook(this: this, n: number) {» use(); }', ' super.hook?.(n);'),
    adding('static boot(n: number) {» use(); }', ' super.boot(n);'),
    adding("'two words'() {» use(); }", " super['two words']();"),
    adding('[Symbol.toPrimitive]() {» use(); }', ' super[Symbol.toPrimitive]();'),
    adding('set size(to: number) {» use(); }', ' super.size = to;'),
  ]));

it('passes `arguments` where the parameters will not do', () =>
  expectFixed([
    adding('move() {» use(); }', ' Reflect.apply(super.move, this, arguments);'),
    adding('move(a?: number) {» use(); }', ' Reflect.apply(super.move, this, arguments);'),
    adding('send(what: string | number) {» use(); }', ' Reflect.apply(super.send, this, arguments);'),
    adding('set size({ toFixed }: number) {» use(); }', ' super.size = arguments[0];'),
    ['move = () => {};'],
    ['count = function () { return 1; };'],
  ]));

it('awaits or returns the result', () =>
  expectFixed([
    adding('async load() {» use(); }', ' await super.load();'),
    adding('load() { use();» }', ' return super.load();'),
    adding('load() {» return Promise.resolve(); }', ' void super.load();'),
    adding('async fetch() { use({})» }', '; return super.fetch();'),
    adding('count(): number { if (use!) {}» /* end */ }', '; return super.count();'),
    adding('count() {» return 1; }', ' super.count();'),
    adding('map<U>(value: U) {» return value; }', ' super.map(value);'),
    adding('maybe(): void {» use(); }', ' void super.maybe();'),
    adding('*items() {» yield 1; }', ' yield* super.items();'),
    adding('get size() {» return 1; }', ' void super.size;'),
    ['count = () => (1);', 'count = () => { super.count(); return (1); };'],
  ]));

it('compiles where the override takes more or gives less than its base', () =>
  expectFixed([
    ['*rows(): Iterable<number> { yield 1; }'],
    ['*rows() { yield 1; }'],
    ['*steps() { yield 1; }'],
    adding('*rows(): Generator<number | string> {» yield 1; }', ' yield* super.rows();'),
    adding('label(): undefined {» use(); }', ' super.label();'),
    adding('pick<U>(value: U) {» use(); }', ' Reflect.apply(super.pick, this, arguments);'),
    adding('move(...all: [unknown]) {» use(); }', ' Reflect.apply(super.move, this, arguments);'),
    adding(
      'get size(): number { return super.size; } set size(to: number | string) {» use(); }',
      ' super.size = arguments[0];',
    ),
  ]));

it('keeps the layout and the comments', () =>
  expectFixed([
    adding('log() {»}', '\n    super.log();\n  '),
    adding('log() { // why»\n      use();\n  }', '\n      super.log();'),
    adding('log() {»\n    // later\n  }', '\n    super.log();'),
    adding('count() {\n    use() // no result»\n  }', '\n    return super.count();'),
  ]));

it('follows tabs and CRLF, in plain JavaScript', () => {
  const base = 'class Base {\r\n\t/** @CallSuper */\r\n\topen(a, b) {}\r\n}\r\n';
  expect(
    applySuggestions('call-super', { 'main.js': `${base}class Own extends Base {\r\n\topen(...all) {}\r\n}` }),
  ).toBe(`${base}class Own extends Base {\r\n\topen(...all) {\r\n\t\tsuper.open(...all);\r\n\t}\r\n}`);
});
