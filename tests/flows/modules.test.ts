import { describe, it } from 'vitest';
import { checker } from '../support/value-rules.js';

const check = checker();

describe('across files', () => {
  it('keeps members and constraints through every kind of export', () => {
    check({
      'speed.ts': `
        export const LOW = 1, HIGH = 2, OTHER = 1;
        /** @IntDef(LOW, HIGH) */
        export type Speed = number;
        export function run(speed: Speed) {}
        export default { LOW, OTHER, run } as const;`,
      'barrel.ts': `
        import { HIGH } from './speed.js';
        export * as speeds from './speed.js';
        export { default as api, run as default, type Speed as Pace } from './speed.js';
        export const FAST = HIGH;`,
      'main.ts': `
        import go, { FAST, api, speeds, type Pace } from './barrel.js';
        import QUIET = speeds.LOW;
        go(FAST); go(QUIET); go(speeds['HIGH']); go(«speeds.OTHER»); api.run(api.LOW); api.run(«api.OTHER»);
        const pace: Pace[] = [«7»], qualified: speeds.Speed[] = [«7»], inline: import('./speed.js').Speed = «7»;
        const lazy = await import('./speed.js'), { LOW, OTHER, run } = lazy;
        lazy.run(lazy.LOW); run(LOW); run(«7»);
        run(«OTHER»);
        import('./speed.js').then(({ run, HIGH }) => run(HIGH));`,
    });
  });

  it('reads globals, augmentations and merged declarations', () => {
    check({
      'globals.d.ts': `
        declare const LOW: 1, HIGH: 2;
        declare function run(/** @IntDef(LOW, HIGH) */ speed: number): void;
        declare namespace Device { /** @IntRange(0, 9) */ let volume: number; }`,
      'lib.ts': `export interface Options { free?: number } export enum Gear { Park }`,
      'main.ts': `
        import { Gear, type Options } from './lib.js';
        declare module './lib.js' {
          interface Options { /** @IntRange(0, 9) */ n?: number }
          enum Gear { Tow = 5 }
        }
        const options: Options = { free: 10, n: «10» }, gears: IntDef<typeof Gear>[] = [Gear.Park, Gear.Tow, «7»];
        run(LOW); run(«7»); Device.volume = «10»;`,
    });
  });

  it('reads an installed package as the compiler emits it', () => {
    check({
      'node_modules/dial/index.d.ts': `
        import type { FlagDef as Flags, IntDef as OneOf } from 'eslint-plugin-enum-discipline/types';
        export declare const READ: number, WRITE: number, BOTH: number, LEFT = 0, RIGHT = 1;
        export declare const Style: { readonly Bold: number; readonly Thin: 2 };
        export declare const Frozen: Readonly<{ On: 1; Off: 0 }>;
        export declare const Defaults: { readonly side: 0; readonly style: number };
        export declare class Dial { static readonly MAX = 9; static readonly START = 0; }
        export declare function open(access: Flags<[typeof READ, typeof WRITE]>): void;
        export declare function style(style: Flags<typeof Style>, power?: OneOf<typeof Frozen>): void;
        export declare function turn(/** @IntDef(LEFT, RIGHT) */ side: number, /** @IntRange(0, Dial.MAX) */ by?: number): void;
        export declare function dropped(/** @IntDef(LEFT, UNEXPORTED) */ side: number): void;
        export declare function pick(): 0 | 1;`,
      'main.ts': `
        import * as dial from 'dial';
        dial.open(dial.READ | dial.WRITE); dial.open(dial.BOTH); dial.open(«dial.RIGHT»); dial.open(«dial.Style.Bold»);
        dial.style(dial.Style.Bold | dial.Style.Thin, dial.Frozen.On); dial.style(dial.Defaults.style, «5»);
        dial.turn(dial.Defaults.side); dial.turn(dial.Dial.START, «10»); dial.turn(dial.pick()); dial.turn(«dial.READ»);
        dial.dropped(7);`,
    });
  });

  it("looks for other typedefs in the constant's own file", () => {
    check({
      'signals.ts': `export const KILL = 9, FREE = 9; export function send(/** @IntDef(KILL) */ signal: number) {}`,
      'main.ts': `
        import { FREE, KILL } from './signals.js';
        const DONE = 0;
        declare function quit(code: IntDef<[typeof DONE], { open: true }>): void;
        quit(FREE); quit(«KILL»);`,
    });
  });
});

describe('code that does not compile', () => {
  it('is silent where names or arguments are missing', () => {
    check(
      `
      import { GONE, type Lost } from './missing.js';
      const A = 1;
      declare function run(speed: IntDef<[typeof A, typeof GONE]>, n?: IntRange<0, Lost>, empty?: IntRange<0, 9>): void;
      run(7); run(GONE); run(A, 10); run(); run(A, 1, 1, 10); run(A, 1, nowhere); run(A, 1, 'ten'); nowhere(10);
      let a: IntDef<number> = 7, b: IntRange<'a', 'b'> = 7, c: Size<string> = 'a';
      run(A, 1, «10»);`,
      { allowTypeErrors: true },
    );
  });
});
