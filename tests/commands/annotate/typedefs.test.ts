import { expect, it } from 'vitest';
import { conflictsIn, expectTags } from './harness.js';

const GEAR = 'export enum Gear { Park, Low, High, Reverse }\ndeclare function read(): number;\n';

it('tags what is tested against three members, whatever unknown values reach it', async () => {
  const output = await expectTags({
    'a.ts': `${GEAR}
export function strict(«/** @IntDef ({@link Gear}) */ »n: number) {
  switch (n) { case Gear.Park: case Gear.Low: case Gear.High: return; default: throw new Error(); }
}
export function lenient(«/** @IntDef ({@link Gear}, open=true) */ »n: number) {
  switch (n) { case Gear.Park: case Gear.Low: case Gear.High: return 1; default: return 0; }
}
export function uncalled(«/** @IntDef ({@link Gear}, open=true) */ »n: number) {
  switch (n) { case Gear.Park: case Gear.Low: case Gear.High: return 1; default: return 0; }
}
export function partial(«/** @IntDef ({@link Gear}, open=true) */ »n: number) {
  switch (n) { case Gear.Park: case Gear.Low: case Gear.High: }
}
export function complete(«/** @IntDef ({@link Gear}) */ »n: number) {
  switch (n) { case Gear.Park: case Gear.Low: case Gear.High: case Gear.Reverse: }
}
export function chained(«/** @IntDef ({@link Gear}) */ »n: number) {
  if (n === Gear.Park) return 0;
  else if (n === Gear.Low || n === Gear.High) return 1;
  throw new Error();
}
export function listed(«/** @IntDef ({@link Gear}, open=true) */ »n: number) { return [Gear.Park, Gear.Low, Gear.High].includes(n); }
export function named(«/** @IntDef ({@link Gear}, open=true) */ »n: number) { return Gear[n]; }
for (const n of [read()]) [strict(n), lenient(n), partial(n & 7), complete(n >> 4), chained(n), listed(n), named(n)];
export interface Frame {
  «/** @IntDef ({@link Gear}, open=true) */
  »gear: number;
}
export function moves({ gear }: Frame) { return gear === Gear.Low || gear === Gear.High || gear === Gear.Reverse; }

export function two(n: number) { return n === Gear.Low || n === Gear.High; }
export function summed(n: number) { return n === Gear.Park || n === Gear.Low || n === Gear.High ? n + 1 : 0; }
export function escapes(byte: number) { return byte === Gear.Park || byte === Gear.Low || byte === Gear.High; }
export function write(value: number) {}
[two(read()), summed(read()), escapes(read()), write(read()), write(Gear.Park), write(Gear.Low), write(Gear.High)];
export function next(): number { return read(); }
switch (next()) { case Gear.Park: case Gear.Low: case Gear.High: }
export function wrong(n: number) { return n === Gear.Park || n === Gear.Low || n === Gear.High; }
[wrong(read()), wrong(77)];
export abstract class Box { abstract send(to: number, quietly: true): void; abstract send(to: number): void; }
export const use = (box: Box) => [box.send(Gear.Low, true), box.send(Gear.High, true), box.send(read())];
`,
  });
  expect(conflictsIn(output)).toEqual([expect.stringMatching(/^wrong\(n\)/)]);
});

it('finds families among the statics of a class, and in namespaces', async () => {
  await expectTags({
    'a.ts': `
export class Door {
  static readonly OPEN = 0;
  static readonly SHUT = 1;
  static readonly LOCKED = 2;
  «/** @IntDef ({@link Door}) */
  »state: number = Door.OPEN;
  close() { this.state = Door.SHUT; }
}
export class Socket {
  static readonly IDLE = 0;
  static readonly BUSY = 1;
  static readonly MAX_RETRIES = 5;
  static readonly Kind = { Tcp: 't', Udp: 'u' } as const;
  enter(«/** @IntDef ({@link Socket.IDLE}, {@link Socket.BUSY}) */ »state: number, «/** @StringDef ({@link Socket.Kind}) */ »kind: string) {}
}
new Socket().enter(Socket.IDLE, Socket.Kind.Tcp);
new Socket().enter(Socket.BUSY, Socket.Kind.Udp);
export namespace Side { export const Left = 1, Right = 2; }
export function turn(«/** @IntDef ({@link Side}) */ »to: number) { return to === Side.Left || to === Side.Right; }
export class Page { static readonly WIDTH = 80; static readonly HEIGHT = 24; }
export function pad(n: number) {}
[pad(Page.WIDTH), pad(Page.HEIGHT)];
`,
  });
});

it('tags the alias of a const-object enum, unless that gives a report in any file', async () => {
  const alias = name => `export type ${name} = (typeof ${name})[keyof typeof ${name}];`;
  const output = await expectTags({
    'a.ts': `
export const Side = { Left: 'l', Right: 'r' } as const;
«/** @StringDef ({@link Side}) */
»${alias('Side')}
export type Edge = Side;
export type SideName = keyof typeof Side;
const Level = { Low: 1, High: 2 } as const;
«/** @IntDef ({@link Level}) */
»${alias('Level')}
export const Mixed = { A: 1, B: 'b' } as const;
${alias('Mixed')}
export const Verb = { Get: 'get', Put: 'put' } as const;
${alias('Verb')}
export interface Box<T> { value: T }
export declare function send(box: Box<Verb>): void;
`,
    'b.ts': `export { send as post } from './a';`,
    'c.ts': `import { post } from './b';\npost({ value: 'get' });`,
  });
  expect(output.proposals.map(({ kind }) => kind)).toEqual(['enum', 'enum']);
  expect(conflictsIn(output)).toEqual(['Verb: c.ts:2']);
});

it('does not write a typedef that makes a read of a table a report', async () => {
  const output = await expectTags({
    'a.ts': `export const MODE_A = 0, MODE_B = 1, MODE_C = 2;
export function set(mode: number) { return mode === MODE_A || mode === MODE_B; }
const NAMES: Record<number, string> = { [MODE_A]: 'a', [MODE_B]: 'b' };
export const length = NAMES[MODE_C].length;
export function f(«/** @FloatRange (from=0) */ »n: number) { if (n < 0) throw new Error(); }`,
  });
  expect(conflictsIn(output)).toEqual(['set(mode): a.ts:4']);
});

it('writes only names that a .d.ts file keeps', async () => {
  const compilerOptions = { strict: true, declaration: true, module: 'preserve', lib: ['es2022'], types: [] };
  await expectTags({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'kinds.ts': `${GEAR}export enum Door { Front, Back }\nexport const MODE_A = 0, MODE_B = 1, MODE_C = 2;`,
    'a.ts': `
import { Door, Gear, MODE_A, MODE_B } from './kinds';
export const LIMIT = 9;
const TOP = 9, SIDE_LEFT = 1, SIDE_RIGHT = 2;
export function shown(«/** @FloatRange (to={@link LIMIT}) */ »n: number) { if (n > LIMIT) throw new Error(); }
export function lost(«/** @FloatRange (to=9) */ »n: number) { if (n > TOP) throw new Error(); }
function inner(«/** @FloatRange (to={@link TOP}) */ »n: number) { if (n > TOP) throw new Error(); }
export function turn(«/** @IntDef (1, 2) */ »side: number) { return side === SIDE_LEFT || side === SIDE_RIGHT; }
export function shift(«/** @IntDef (import('./kinds').Gear) */ »to: number) { return to === Gear.Low || to === Gear.High; }
export function enter(«/** @IntDef (import('./kinds').MODE_*) */ »to: number) { return to === MODE_A || to === MODE_B; }
export function open(«/** @IntDef ({@link Door}) */ »n: number): Door[] { return n === Door.Front || n === Door.Back ? [] : []; }
export class Car {
  private shift(«/** @IntDef ({@link Gear}) */ »to: number) { return to === Gear.Low || to === Gear.High; }
}
`,
  });
});

it('goes by names where they say the same as the code', async () => {
  await expectTags({
    'a.ts': `${GEAR}
export enum DriveMode { Eco, Sport, Snow }
export enum PartId { Wheel, Door }
export interface Settings { driveMode: DriveMode; partId: PartId }
export interface Reply {
  «/** @IntDef ({@link DriveMode}, open=true) */
  »driveMode: number;
  partId: number;
  mode: number;
}
export function next(driveMode: number) { return driveMode + 1; }
export function isEco(«/** @IntDef ({@link DriveMode}, open=true) */ »lastDriveMode: number) {
  return lastDriveMode === DriveMode.Eco || lastDriveMode === DriveMode.Snow;
}
function engage(«/** @IntDef ({@link Gear}, open=true) */ »gear: number) { return gear === Gear.Park || gear === Gear.Low || gear === Gear.High; }
export function shift(«/** @IntDef ({@link Gear}, open=true) */ »gear: number, on: boolean) { if (on) engage(gear); }
export function isValidGear(n: number) { return n === Gear.Park || n === Gear.Low || n === Gear.High; }
export function moves(n: number): n is Gear { return n === Gear.Reverse || n === Gear.Low || n === Gear.High; }
[isEco(read()), shift(read(), true)];
`,
  });
});

it('tags what plain JavaScript declares with null, or in an expression', async () => {
  await expectTags({
    'a.js': `export const Side = { LEFT: 1, RIGHT: 2 };
export function turn(«/** @IntDef ({@link Side}) */ »to = null) {}
[turn(Side.LEFT), turn(Side.RIGHT)];
export const details = { get side() { return Math.random() ? Side.LEFT : Side.RIGHT; } };
export class Car {
  swerve() { return (this.side = Side.RIGHT); }
  reset() {
    «/** @IntDef ({@link Side}) */
    »this.side = Side.LEFT;
  }
}
`,
  });
});
