import path from 'node:path';
import { expect, it } from 'vitest';
import { conflictsIn, expectTags } from './harness.js';

it('finds the family of a place', async () => {
  const { skipped, conflicts } = await expectTags({
    'kinds.ts': `
export enum Gear { Low, High, Reverse }
export const Side = { Left: 'l', Right: 'r', Top: 't' } as const;
export const MODE_LIST = 0, MODE_TABS = 1, MODE_GRID = 2;
export const ReadAccess = 1, WriteAccess = 2, RunAccess = 4;
export const MIN_WIDTH = 10, MAX_WIDTH = 90;
export enum Twice { A = 1, B = 2, C = 2 }
export function pick(«/** @IntDef ({@link MODE_LIST}, {@link MODE_TABS}, {@link MODE_GRID}) */ »mode: number) {
  return mode === MODE_LIST ? 'list' : mode !== MODE_TABS ? 'other' : 'tabs';
}
export function open(«/** @FlagDef ({@link ReadAccess}, {@link WriteAccess}, {@link RunAccess}) */ »access: number) { return (access & RunAccess) !== 0; }
open(ReadAccess | WriteAccess);
open(0);
export const Style = { Bold: 1, Italic: 2, Underline: 4 } as const;
export function write(«/** @FlagDef ({@link Style}) */ »style: number) {}
write(Style.Bold);
write(Style.Italic);
export class Title { readonly style = Style.Bold | Style.Underline; }
export enum Size { Small, Large }
export const Spacing = { Small: 4, Large: 8 } as const;
export function pad(«/** @IntDef ({@link Size}) */ »size: number, gap: number) {}
pad(Size.Small, Spacing.Small);
pad(Size.Large, Spacing.Large);
export function widen(width: number) {}
widen(MIN_WIDTH);
widen(MAX_WIDTH);
export function twice(n: number) {}
twice(Twice.A);
twice(Twice.B);
`,
    'car.ts': `
import { Gear, Side as Edge, MODE_LIST, MODE_TABS } from './kinds';
import * as kinds from './kinds';
export interface Box {
  «/** @IntDef ({@link Gear}) */
  »gear: number;
  shift(«/** @IntDef ({@link Gear}) */ »to: number): void;
}
export class Car implements Box {
  gear: number = Gear.Low;
  «/** @StringDef ({@link Edge}) */
  »door: string = Edge.Left;
  typed: Gear = Gear.Low;
  shift(to: number) { this.gear = to; this.typed = Gear.High; }
  isRight() { const door = this.door; return door === Edge.Right; }
  «/** @IntDef ({@link Gear}) */
  »best(steep: boolean): number { let gear: number = Gear.High; if (steep) gear = Gear.Low; return gear; }
}
new Car().shift(Gear.High);
new Car().shift(Gear.Reverse);
export function viaModule(«/** @IntDef ({@link MODE_LIST}, {@link MODE_TABS}, {@link kinds.MODE_GRID}) */ »mode: number) {}
viaModule(MODE_LIST);
viaModule(MODE_TABS);

export function either(side: typeof Edge.Left | Door | string) {}
enum Door { Front = 'f', Back = 'b' }
either(Door.Front); either(Door.Back);
function handler(gear: number) { return gear === Gear.Low || gear === Gear.High; }
[7].map(handler);
export class Lever { on(gear: number) { return gear === Gear.Low || gear === Gear.High; } all = [7].map(this.on.bind(this)); }
export class Bundle { name: string = Door.Front; reset() { this.name = Door.Back; } }
export function once(gear: number) {}
once(Gear.Low);
export function open(gear: number) { return gear === Gear.Low || gear === Gear.High; }
open(Date.now());
export function counted(gear: number) { return gear * 2; }
counted(Gear.Low);
counted(Gear.High);
export interface Reply { gear: number }
export const isForward = ({ gear }: Reply, reply: Reply) => reply.gear === Gear.Low || reply.gear === Gear.High;
export function mostlyNumbers(n: number) {}
[mostlyNumbers(Gear.Low), mostlyNumbers(Gear.High), mostlyNumbers(7), mostlyNumbers(8)];
`,
    'far.ts': `export function far(«/** @IntDef (import('./kinds.js').Gear) */ »gear: number) {}`,
    'caller.ts': `import { far } from './far'; import { Gear } from './kinds'; far(Gear.Low); far(Gear.High);`,
  });
  expect(skipped.map(({ subject, obstacle }) => `${subject}: ${obstacle}`)).toEqual([
    'twice(n): Twice.B and Twice.C have the same value',
  ]);
  expect(conflicts).toEqual([]);
});

it('reads the refusals at the start of a function', async () => {
  await expectTags({
    'a.ts': `
declare function assert(test: unknown): asserts test;
declare function assertFalse(test: unknown): void;
declare const debug: boolean;
const TOP = 9;
export function a(«/** @FloatRange (0, 1) */ »x: number) { if (x < 0 || x > 1) throw new Error(); }
export function b(«/** @IntRange (1, 0xff) */ »x: number) { if (!Number.isInteger(x) || x <= 0 || 0xff < x) { throw new Error(); } }
export function c(«/** @FloatRange (from=0, to=9, toInclusive=false) */ »x: number) { assert(x >= 0 && x < TOP); }
export function d(«/** @FloatRange (from=0) */ »x: number, «/** @Size (min=1) */ »list: string[]) {
  const { length } = list;
  if (!list.length) throw new Error();
  else if (!(x >= 0 && x < length)) throw new Error();
}
export function e(«/** @Size (4) */ »pin: string, «/** @Size (multiple=3) */ »points: Float32Array) {
  if (pin.length !== 4 || points.length % 3) throw new Error();
}
export function f(«/** @FloatRange (from=1) */ »x?: number) { if (x !== undefined && x < 1) throw new Error(); }
export function g(«/** @IntRange (from=0n) */ »x: bigint) { if (x < 0n) throw new Error(); }
export class Dial {
  «/** @FloatRange (to=11) */
  »set level(x: number) { if (x > 11) throw new Error(); }
  turn(x: number) { if (x < 0) throw new Error(); }
}
export class Endless extends Dial { turn(x: number) {} }

export function returns(x: number) { if (x < 0) return; }
export function sentinel(x: number) { if (x === -1) return; if (x < 0) throw new Error(); }
export function sometimes(x: number) { if (debug && x < 0) throw new Error(); }
export function inverted(x: number) { assertFalse(x < 0); }
export function changed(x: number) { const y = (x = x + 1); if (x < 0) throw new Error(); }
export function outside(x: number) { if (x > 0 && x < 9) throw new Error(); }
export function tagged(/** @IntRange(0, 5) */ x: number) { if (x < 0) throw new Error(); }
`,
  });
});

it('takes a range from the comment of a value, and not from that of a function', async () => {
  const { skipped } = await expectTags({
    'a.ts': `
/**
 * Between 0 and 1.
« * @FloatRange (0, 1)
» */
export type Share = number;
/**
 * An integer in [0, 9].
« * @IntRange (0, 9)
» */
export let level = 0;
export const defaults = { /** Between 0 and 2.« @FloatRange (0, 2)» */ gain: 1 };
/**
 * Returns a number in [0, 1).
« * @FloatRange (from=0, to=1, toInclusive=false)
» */
export function roll() { return Math.random(); }

/** Returns the height for a share between 0 and 1. */
export function height(share: number) { return share * 100; }
/** @param hue Between 0 and 1. */
export function setHue(hue: number) { return hue % 1; }
/** @param light Between 0 and 1. */
export function offsetLight(light: number) {}
export interface Layer {
  /** Between 0 and 1. */
  label: string;
  /** Between 0 and 1. */
  share: Share;
  /**
   * Between 0 and 1.
   * ~~~
   */
  fenced: number;
}
`,
  });
  expect(skipped).toMatchObject([{ subject: 'Layer.fenced', obstacle: 'it would not be read in this comment' }]);
});

it('follows wrappers through files, to tags, proposals and the catalog', async () => {
  const chain = Array.from({ length: 30 }, (_, index) => {
    const next = index === 0 ? 'fade' : `step${index - 1}`;
    return `export function step${index}(«/** @IntRange (0, 255) */ »a: number) { ${next}(a); }`;
  });
  await expectTags({
    'base.ts': `
export function fade(/** @IntRange(0, 255) */ alpha: number) {}
export function guarded(«/** @FloatRange (from=1) */ »n: number) { if (n < 1) throw new Error(); }
export class Layer { /** @Millis */ delay = 0; wait(«/** @Millis */ »time: number) { this.delay = time; } }
`,
    'chain.ts': `import { fade } from './base';\n${chain.toReversed().join('\n')}`,
    'a.ts': `
import { fade, guarded } from './base';
import { step29 } from './chain';
export const far = («/** @IntRange (0, 255) */ »a: number) => step29(a);
export function viaProposal(«/** @FloatRange (from=1) */ »n: number) { return new Promise(done => done(guarded(n))); }
export function price(«/** @IntRange (0, 100) */ »digits: number) { return (1).toFixed(digits); }

export function tested(a: number) { if (a > 255) a = 255; fade(a); }
export function testedLater(a: number) { fade(a); return a < 0; }
export function changed(a: number) { fade(a * 255); }
export function sometimes(a: number, on: boolean) { if (on) fade(a); }
export function afterExit(a: number, off: boolean) { if (off) return; fade(a); }
export function caught(a: number) { try { fade(a); } catch {} }
export function later(a: number) { return () => fade(a); }
export function cast(a: number) { fade(a as any); }
[1].forEach(a => fade(a));
`,
  });
});

it('tags the methods that overrides must call, and those whose result is all that they give', async () => {
  const output = await expectTags({
    'views.ts': `
export class View {
  open = true;
  «/** @CallSuper */
  »close() { this.open = false; }
  draw() { this.open = true; }
  hook() {}
  name() { return 'view'; }
  rare() { this.open = true; }
}
export class A extends View { close() { super.close(); } draw() { super.draw(); } hook() { super.hook(); } name() { return super.name(); } rare() { super.rare(); } }
export class B extends A { close() { super.close(); } draw() { super.draw(); } hook() { super.hook(); } name() { return super.name(); } rare() {} }
export class C extends View { close() { throw new Error(); } draw() { super.draw(); } «/** @CallSuper */ »rare() { super.rare(); } }
export class D extends View { draw() {} }
`,
    'vector.js': `
let ids = 0;
const all = [];
export class Vector {
  constructor(x = 0) { this.x = x; this.id = ids++; }
  /** @param {Vector} other */
  copy(other) { this.x = other.x; return this; }
  «/** @CheckResult */
  »clone() { return new this.constructor().copy(this); }
  «/** @CheckResult */
  »doubled() { const result = this.clone(); result.x = Math.abs(result.x) * 2; return result; }
  take() { const old = new Vector(this.x); this.x = 0; return old; }
  tracked() { const made = new Vector(); all.push(made); return made; }
  into(target = new Vector()) { return target.copy(this); }
  visit(callback) { [this.x].forEach(callback); return new Vector(); }
  swapped() { const made = new Vector(); [made.x, this.x] = [this.x, made.x]; return made; }
  maybe() { if (this.x) return new Vector(); }
  other() { return new Child(this); }
}
export class Child {
  constructor(parent) { parent.child = this; }
  spawn() { return new Child(this); }
}
`,
  });
  expect(conflictsIn(output)).toEqual(['View.draw(): views.ts:14', 'A.rare(): views.ts:12']);
});

it('lists what the code would break as a conflict, and writes the rest', async () => {
  const output = await expectTags({
    'a.ts': `export enum Gear { Low, High, Reverse }
enum Door { Front, Back }
export function shift(gear: number) {}
export function viaShift(gear: number) { shift(gear); }
shift(Gear.Low); shift(Gear.High); shift(Gear.Reverse);
shift(Door.Back);
export function name(gear: number) { switch (gear) { case Gear.Low: case Gear.High: } }
export function level(«/** @FloatRange (0, 9) */ »n: number) { if (n < 0 || n > 9) throw new Error(); }
export function viaLevel(n: number) { level(n); }
viaLevel(10);
export class Sum { plus() { return new Sum(); } }
new Sum().plus();
declare function unit(/** @FloatRange(0, 1) */ n: number): void;
export class Lamp { /** From 0 to 255. */ light = 0; show() { const light = this.light; unit(light); } }
unit(2);
export function start(gear?: number) { void (gear || Gear.High); }
start(Gear.Low); start(Gear.Reverse);
interface Bulb { /** From 0 to 100. */ power: number }
export function glow({ power }: Bulb) { unit(power); }
`,
  });
  expect(conflictsIn(output)).toEqual([
    'shift(gear): a.ts:6',
    'name(gear): a.ts:7',
    'start(gear): a.ts:16',
    'viaLevel(n): a.ts:10',
    'Lamp.light: a.ts:14',
    'Bulb.power: a.ts:19',
    'Sum.plus(): a.ts:12',
  ]);
  expect(output.conflicts[0].reports[0].message).toContain('but got Door.Back');
});

it('gives whole numbers an @IntRange, with the bounds of the very call', async () => {
  const typeRoots = [path.resolve('node_modules/@types')];
  const compilerOptions = { strict: true, target: 'es2022', lib: ['es2022'], types: ['node'], typeRoots };
  await expectTags({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'a.ts': `
export function put8(to: Buffer, «/** @IntRange (0, 255) */ »n: number) { to.writeUInt8(n, 0); }
export function put24(to: Buffer, «/** @IntRange (0, 16777215) */ »n: number) { to.writeUIntLE(n, 0, 3); }
export function put64(to: Buffer, «/** @IntRange (0n, 18446744073709551615n) */ »n: bigint) { to.writeBigUInt64LE(n, 0); }
export function putAny(to: Buffer, n: number, «/** @IntRange (1, 6) */ »width: number) { to.writeUIntLE(n, 0, width); }
export function wait(«/** @Millis */ »time: number) { setTimeout(() => {}, time); }
export function floored(«/** @IntRange (0, 9) */ »n: number) { if (n < 0 || n > 9 || Math.floor(n) !== n) throw new Error(); }
export function cut(«/** @IntRange (from=1) */ »n: number) { if (n < 0.5 || n !== (n | 0)) throw new Error(); }
export function hex(«/** @IntRange (to=0xfff7) */ »n: number) { if (n > 0xfff7) throw new Error(); }
export function retry(«/** @IntRange (from=1) */ »retries: number) { if (retries <= 0) throw new Error(); }
export function pick(list: string[], «/** @IntRange (from=0) */ »n: number) { if (n < 0) throw new Error(); return list[n]; }
export function skip(«/** @IntRange (1, 8) */ »width: number) { if (width < 1 || width > 8) throw new Error(); for (let i = 0; i < width; i++); }
export function big(«/** @IntRange (from=0) */ »n: bigint) { if (n < 0) throw new Error(); }
export function gain(«/** @FloatRange (0, 255) */ »n: number) { if (n < 0 || n > 255) throw new Error(); return n | 0; }
export interface Time { /** [0, 23]« @IntRange (0, 23)» */ hours: number; /** [0, 60]« @FloatRange (0, 60)» */ seconds: number }
`,
  });
});

it('tags an override that always calls super', async () => {
  const output = await expectTags({
    'a.ts': `export class Base { on = true; stop() { this.on = false; } start() { this.on = true; } draw() { this.on = true; } }
export class Middle extends Base {
  «/** @CallSuper */
  »stop() { this.on = true; super.stop(); }
  start() { if (this.on) return; super.start(); }
  draw() { super.draw(); }
}
export class Leaf extends Middle { draw() {} }
class Hidden extends Base { start() { super.start(); } }
export class Other extends Base { start() {} }
`,
  });
  expect(conflictsIn(output)).toEqual(['Middle.draw(): a.ts:8']);
});
