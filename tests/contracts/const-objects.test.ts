import { describe, expect, it } from 'vitest';
import { fix } from '../support/lint.js';
import { checker, errors } from '../support/value-rules.js';

const PRELUDE = `
  const Colour = { Red: 0, Green: 1 } as const;
  type Colour = (typeof Colour)[keyof typeof Colour];
  const Shape = Object.freeze({ Dot: 0, Box: 1 });
  type Shape = (typeof Shape)[keyof typeof Shape];
  declare function paint(colour: Colour): void;
  declare const colour: Colour, shape: Shape;`;

const NOMINAL = { 'int-def': ['error', { nominal: true }], 'string-def': ['error', { nominal: true }] };

describe('a const-object enum with no tag', () => {
  const check = checker(PRELUDE);

  it('refuses a number of another enum', () => {
    check(`
      const Size = { Small: 0, Large: 1 } as const;
      const FAVOURITE = Shape.Box;
      paint(«Shape.Box»); paint(«shape»); paint(«Size.Large»); paint(«FAVOURITE»);
      colour === «Shape.Dot»; colour === «shape»;
      const all: Colour[] = [Colour.Red, «Shape.Box»];
      (inline: (typeof Colour)[keyof typeof Colour] = «Shape.Box»): Colour | undefined => «shape»;
      switch (colour) { case «Shape.Dot»: }
    `);
  });

  it('is not compared with a member of another enum where its type is inferred', () => {
    check(`
      declare function keysOf<K extends number>(record: Record<K, string>): K[];
      declare function byKey<K extends number>(keys: K[]): Record<K, string>;
      declare const names: Record<Colour, string>;
      const state = { current: Colour.Red as Colour };
      state.current === «Shape.Box»;
      for (const key of keysOf(names)) switch (key) { case Colour.Red: case «Shape.Box»: }
      byKey([colour])[«Shape.Box»];
      let reused = colour;
      reused = shape;
      reused === Shape.Box;
    `);
  });

  it('is not excused by a branded type beside it, which no constant has', () => {
    check(`
      type Id = number & { readonly brand: 'id' };
      type Loose = number & { readonly flavour?: 'id' };
      const ROOT = 1 as Id;
      const all: (Id | Colour)[] = [ROOT, 7 as Id, Colour.Red, «Shape.Box»], loose: Loose | Colour = Shape.Box;
    `);
  });

  it('takes literals, copies, subsets, mirrors and settings', () => {
    check(`
      const Wire = { RED: 0, GREEN: 1, DEEP_BLUE: 2 } as const;
      const Warm = { Fire: Colour.Red } as const, Wider = { ...Colour, Blue: 2 } as const;
      const settings = { colour: 1, retries: 3 } as const, Config = { DEFAULT_COLOUR: 1, RETRIES: 3 } as const;
      const ONE = 1;
      declare const wire: (typeof Wire)[keyof typeof Wire], bit: 0 | 1;
      paint(1); paint(ONE); paint(bit); paint(Wire.GREEN); paint(Warm.Fire); paint(Wider.Green);
      paint(settings.colour); paint(Config.DEFAULT_COLOUR); paint(shape as Colour);
      if (wire !== Wire.DEEP_BLUE) paint(wire);
      paint(«Shape.Dot»);
    `);
  });

  it('is no typedef for strings, for computed flags or for the other rules', () => {
    check(
      `
      const Theme = { Light: 'light', Dark: 'dark' } as const, Roast = { Mild: 'light', Strong: 'dark' } as const;
      const theme: (typeof Theme)[keyof typeof Theme] = Roast.Strong;
      const Bits = { A: 1 << 0, B: 1 << 1 } as const, Twice = { A: 1, B: 1 } as const;
      const bits: (typeof Bits)[keyof typeof Bits] = Bits.A | Shape.Box;
      type Twice = (typeof Twice)[keyof typeof Twice];
      switch (colour) { case Colour.Red: }
      paint(«shape»);
    `,
      { rules: errors('int-def', 'string-def', 'exhaustive-switch', 'unique-constants') },
    );
  });

  it('does not pass for another enum because that one has a tag', () => {
    check(`
      const Gear = { Low: 0, High: 1 } as const;
      /** @IntDef (Gear) */ type Gear = (typeof Gear)[keyof typeof Gear];
      (gear: Gear): Gear[] => { paint(«gear»); return [«shape», gear]; };
    `);
  });

  it("is checked in the project's own declaration files", () => {
    check({
      'enums.d.ts': `
        export declare const Colour: { readonly Red: 0; readonly Green: 1 };
        export type Colour = (typeof Colour)[keyof typeof Colour];
        export declare const Shape: Readonly<{ Dot: 0; Box: 1 }>, Config: { Colour: 1 };
        export type Shape = (typeof Shape)[keyof typeof Shape];
        export declare function paint(colour: Colour): void;`,
      'main.ts': `
        import { Colour, Config, paint, Shape } from './enums.js';
        paint(Colour.Red); paint(Config.Colour); paint(«Shape.Box»);`,
    });
  });

  it('is checked across files and in JavaScript', () => {
    check({
      'enums.js': `
        export const Colour = /** @type {const} */ ({ Red: 0, Green: 1 });
        export const Shape = /** @type {const} */ ({ Dot: 0, Box: 1 });
        /** @typedef {(typeof Colour)[keyof typeof Colour]} Hue */
        /** @param {Hue} hue */
        export function paint(hue) {}`,
      'main.ts': `import { Colour, paint, Shape } from './enums.js'; paint(Colour.Red); paint(«Shape.Box»);`,
    });
  });
});

describe('nominal', () => {
  it('gives the verdicts of a tag', () => {
    checker(PRELUDE, { rules: NOMINAL, silentWith: { rules: errors('int-def', 'string-def') } })(`
      const Wire = { RED: 0, GREEN: 1 } as const, Theme = { Light: 'light', Dark: 'dark' } as const;
      const Bits = { A: 1 << 0, B: 1 << 1 } as const;
      const bits: (typeof Bits)[keyof typeof Bits] = Bits.A | Bits.B;
      const theme: (typeof Theme)[keyof typeof Theme] = «'dark'»;
      paint(«1»); paint(«Wire.GREEN»); paint(Colour.Red); new Set<Colour>().add(«0»);
    `);
  });

  it('knows flags, and leaves an expected compiler error to the compiler', () => {
    checker(PRELUDE, { rules: NOMINAL })(`
      const Sync = { None: 0, Zip: 1, Fast: 2, Dry: 4 } as const;
      let flags: (typeof Sync)[keyof typeof Sync] = Sync.None;
      flags |= Sync.Zip;
      // @ts-expect-error The function must refuse this.
      paint(99);
      (other?: Colour) => (other ?? colour) === «1»;
    `);
  });

  it('fixes a literal to its member', () => {
    const { files } = fix({ 'main.ts': `${PRELUDE} paint(1);` }, { rules: NOMINAL });
    expect(files['main.ts']).toBe(`${PRELUDE} paint(Colour.Green);`);
  });

  it("leaves a package's untagged enum alone", () => {
    checker('', { rules: NOMINAL })({
      'node_modules/kit/index.ts': `export const Tone = { Soft: 'soft', Loud: 'loud' } as const;
        export function play(tone: (typeof Tone)[keyof typeof Tone]) {}`,
      'main.ts': `import { play } from 'kit'; ${PRELUDE} play('soft'); paint(«1»);`,
    });
  });
});
