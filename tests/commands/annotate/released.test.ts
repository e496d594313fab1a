import { expect, it } from 'vitest';
import { project } from './harness.js';

/** What `annotate --write` of version 0.1.0 made of two files. Users have such tags, so this text must not be updated. */
const STORED = {
  'lib.ts': `export enum Gear { Low, High, Reverse }
export const Side = { Left: 'l', Right: 'r' } as const;
export const MODE_LIST = 0, MODE_TABS = 1;
export const ReadAccess = 1, WriteAccess = 2, RunAccess = 4;
const TOP = 9;
export function shift(/** @IntDef(Gear) */ gear: number) { return gear === Gear.Low || gear === Gear.High; }
export function turn(/** @StringDef(Side) */ side: string) { return side === Side.Left || side === Side.Right; }
export function pick(/** @IntDef({MODE_LIST, MODE_TABS}) */ mode: number) { return mode === MODE_LIST || mode === MODE_TABS; }
/** @FlagDef({ReadAccess, WriteAccess, RunAccess}) */
export function open(/** @FlagDef({ReadAccess, WriteAccess, RunAccess}) */ access: number) { return access & ReadAccess || access & RunAccess; }
export function level(/** @FloatRange(from=0, to=TOP, toInclusive=false) */ n: number) { if (n < 0 || n >= TOP) throw new Error(); }
export function byte(/** @IntRange(0, 0xff) */ n: number) { if (!Number.isInteger(n) || n < 0 || n > 0xff) throw new Error(); }
export function pin(/** @Size(4) */ code: string) { if (code.length !== 4) throw new Error(); }
export function price(/** @FloatRange(0, 100) */ digits: number) { return (1).toFixed(digits); }
/**
 * @param share - (@FloatRange(0, 1)) The share of them,
 *   between 0 and 1.
 */
export function dim(share: number) {}
export class View {
  open = true;
  /** @CallSuper */
  close() { this.open = false; }
  /** @CheckResult */
  copy() { return new View(); }
}
export class A extends View { close() { super.close(); } }
export class B extends View { close() { super.close(); } }`,
  'pixel.js': `/**
 * @typedef {object} Pixel
 * @property {number} alpha In [0, 255]. (@FloatRange(0, 255))
 * @property {string} name
 */
/** @param {Pixel} pixel */
export function paint(pixel) {}
/** @param n @FloatRange(from=1) */
export const half = n => { if (n < 1) throw new Error(); };`,
};

/** A call that its tag accepts, one that it refuses, and the rule that does so. */
const USES = [
  ['lib.shift(lib.Gear.Reverse);', 'lib.shift(7);', 'int-def'],
  ['lib.turn(lib.Side.Left);', `lib.turn('up');`, 'string-def'],
  ['lib.pick(lib.MODE_TABS);', 'lib.pick(lib.ReadAccess);', 'int-def'],
  ['lib.open(lib.ReadAccess | lib.WriteAccess);', 'lib.open(8);', 'int-def'],
  ['lib.level(8.5);', 'lib.level(9);', 'float-range'],
  ['lib.byte(255);', 'lib.byte(1.5);', 'int-range'],
  [`lib.pin('1234');`, `lib.pin('123');`, 'size'],
  ['lib.price(2.5);', 'lib.price(101);', 'float-range'],
  ['lib.dim(1);', 'lib.dim(2);', 'float-range'],
  [`paint({ alpha: 0.5, name: '' });`, `paint({ alpha: 256, name: '' });`, 'float-range'],
  ['half(1);', 'half(0);', 'float-range'],
  ['export const copy = new lib.View().copy();', 'new lib.View().copy();', 'check-result'],
  ['class C extends lib.View { close() { super.close(); } }', 'class D extends lib.View { close() {} }', 'call-super'],
];

it('keeps the meaning of the tags that the first release wrote', async () => {
  const imports = `import * as lib from './lib'; import { half, paint } from './pixel';`;
  const { json } = project({
    ...STORED,
    'right.ts': [imports, ...USES.map(([right]) => right)].join('\n'),
    'wrong.ts': [imports, ...USES.map(([, wrong]) => wrong)].join('\n'),
  });
  const reports = (await json('check')).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId }) => `${filePath.replace(/.*[\\/]/, '')}:${line} ${ruleId}`),
  );
  expect(reports).toEqual(USES.map(([, , rule], index) => `wrong.ts:${index + 2} enum-discipline/${rule}`));
});

it('leaves those tags as they are', async () => {
  expect(await project(STORED).json('annotate')).toMatchObject({ diff: '', skipped: [], conflicts: [] });
});
