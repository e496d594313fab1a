import { describe, it } from 'vitest';
import { checker } from '../support/value-rules.js';

const PRELUDE = `
  type Byte = IntRange<0, 255>;
  interface Pixel { red: Byte; /** @FloatRange(0, 1) */ alpha?: number }
  declare function paint(pixel: Pixel): void;
  declare const names: string[], flag: boolean;
`;
const check = checker(PRELUDE);

describe('a literal', () => {
  it('reaches a written type through the standard generics', () => {
    check(`
      const frozen: Pixel = Object.freeze({ red: «256», alpha: «2» });
      const deep: { rows: readonly Pixel[] } = Object.freeze({ rows: Object.freeze([{ red: «256» }]) });
      const later = (): Promise<Pixel> => Promise.resolve({ red: «256» });
      async function soon(): Promise<Pixel[]> { return Promise.resolve(names.map(() => ({ red: «256» }))); }
      const bytes: Byte[] = names.map(name => { if (name) return «256»; return 0; });
      const made: Pixel[] = Array.from(names, () => ({ red: «-1» }));
      const byName: ReadonlyMap<Byte, Byte> = new Map([[«256», 1], [1, «256»]]);
      const pixels: Map<string, Pixel> = new Map([['hot', { red: «256» }]]), set: Set<Pixel> = new Set([{ red: «256» }]);
      paint(Object.freeze({ red: «256» })); paint(Object.freeze({ red: 256 }) as Pixel);
      const either = flag ? { red: 256 } : { red: 1 }; paint(«either»);
      const loose = names.map(() => ({ red: 256 })), table = new Map([['hot', 256]]);
    `);
  });

  it('is reported where its constant is handed on, unless it may have changed', () => {
    check({
      'colours.ts': `export const HOT = { red: 256 } as const, WARM = { red: 200 } as const;`,
      'main.ts': `import { HOT, WARM } from './colours.js';${PRELUDE}
        paint(«HOT»); paint(WARM); paint({ ...«HOT» }); paint({ ...HOT, red: 1 }); paint(HOT as Pixel);
        () => { const pixel = { red: 1, alpha: 2 }; paint(«pixel»); };
        
        () => { const scene = { pixels: [{ red: 256 }] } as const; const all: { pixels: readonly Pixel[] } = «scene»; };
        () => { const pixel = { red: 256 }; pixel.red = 1; paint(pixel); };
        () => { const pixel = { red: 256 }; Object.assign(pixel, WARM); paint(pixel); };
        () => { let pixel = { red: 256 }; pixel = WARM; paint(pixel); };
        paint({ ...{ red: -1 }, red: 1 }); paint({ red: 1, ...{ alpha: «2» } });`,
    });
  });

  it('is checked in a yield, a union of tuples and a copied list of parameters', () => {
    check(`
      function* levels(): Generator<Byte, number> { yield «256»; yield* [1, «256»]; return 256; }
      async function* stream(): AsyncIterable<Pixel> { yield { red: «256» }; }
      /** @IntRange(0, 9) */
      function* digits() { yield «10»; }
      declare function move(/** @IntRange(0, 9) */ by: [number] | [number, number]): void;
      move([1, «10»]);
      declare function dim(/** @FloatRange(0, 1) */ level: number): void;
      declare function debounce<Args extends unknown[]>(run: (...args: Args) => void): (...args: Args) => void;
      declare function logged(...args: Parameters<typeof dim>): void;
      debounce(dim)(«2»);  logged(«2»); debounce((level: number) => dim(level / 100))(2);
    `);
  });
});

describe('a mapped type', () => {
  it('keeps a constraint only through T[K]', () => {
    check(`
      interface Form { /** @Size(2) */ country: string; /** @IntRange(18, 99) */ age: number; pin: Size<string, 4> }
      type Labels<T> = { [K in keyof T]: string };
      type Texts<T> = Partial<Labels<T>>;
      type Draft<T> = { [K in keyof T]?: T[K] | '' };
      type Deep<T> = T extends object ? { [K in keyof T]?: Deep<T[K]> } : T;
      type Errors<T> = { [K in keyof T]?: T[K] extends object ? Errors<T[K]> : string };
      type Other<T, U extends Record<keyof T, unknown>> = { [K in keyof T]?: U[K] };
      interface Extended extends Partial<Labels<Form>> { more?: 1 }
      type Named = Omit<Texts<Form>, 'age'>;
      const kept: [Partial<Form>, Readonly<Pick<Form, 'age'>>, Deep<{ form: Form }>] = [{ pin: «'1'» }, { age: «1» }, { form: { age: «1» } }];
      const drafts: Draft<Form>[] = [{ country: '', pin: '', age: '' }, { country: «'abc'», pin: «'1'» }];
      const replaced: [Texts<Form>, Errors<Form>, Extended, Named, Texts<Form> & { id?: 1 }, Other<Form, Labels<Form>>] = [
        { country: 'Country', pin: 'Secret' }, { country: 'Required' }, { country: 'Country' }, { country: 'Country' },
        { country: 'Country' }, { country: 'Country' },
      ];
      const label: Labels<Form>['country'] = 'Country';
    `);
  });
});

describe('a value and a type of one name', () => {
  it('keep their typedef, whichever is exported', () => {
    check({
      'modes.ts': `
        const Mode = { List: 0, Grid: 1 } as const;
        /** @IntDef([Mode.List, Mode.Grid]) */
        export type Mode = number;
        export const Side = { Left: 0 } as const;
        /** @IntDef(Side) */
        type Side = number;
        export declare function show(mode: Mode, side: Side): void;
        show(Mode.Grid, Side.Left); show(«Side.Left», «7»);`,
      'main.ts': `
        import * as modes from './modes.js';
        export async function later() {
          const loaded = await import('./modes.js'), { Side, show } = await import('./modes.js');
          show(«Side.Left», Side.Left); modes.show(«loaded.Side.Left», loaded.Side.Left);
          show(«(await import('./modes.js')).Side.Left», Side.Left);
        }`,
    });
  });
});
