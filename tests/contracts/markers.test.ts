import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'vitest';
import { ROOT } from '../support/program.js';
import { checker } from '../support/value-rules.js';

const check = checker();

describe('markers', () => {
  it('are recognised under any name and through any import', () => {
    check({
      'barrel.ts': `export type { IntRange as Between } from 'eslint-plugin-enum-discipline/types';`,
      'main.ts': `
        import type * as marks from 'eslint-plugin-enum-discipline/types';
        import type { Between } from './barrel.js';
        const A = 1;
        const a: marks.IntRange<0, 9> = «10», b: Between<0, 9> = «10», c: marks.IntDef<[typeof A]> = «2»;
        const d: import('eslint-plugin-enum-discipline/types').Size<string, 2> = «'a'»;
        type IntRange<From, To> = number;
        const lookalike: IntRange<0, 9> = 10;`,
    });
  });

  it('are recognised in a second copy of the package', () => {
    const copy = 'node_modules/dial/node_modules/old-discipline';
    check({
      [`${copy}/index.d.ts`]: `${readFileSync(path.join(ROOT, 'src/types.ts'), 'utf8')}// discipline/types`,
      'node_modules/dial/index.d.ts': `
        import type { IntRange as Range } from 'old-discipline';
        export declare function turn(n: Range<0, 9>): void;`,
      'main.ts': `import { turn } from 'dial'; turn(«10»);`,
    });
  });

  it('take limits from constants, aliases and type parameters', () => {
    check(`
      const MAX = 9, COMPUTED = 3 * 3;
      enum Limit { Max = 9 }
      type Nine = 9;
      type UpTo<N extends number> = IntRange<0, N>;
      type NonEmpty<T> = Size<T[], { min: 1 }>;
      interface Short { max: 2 }
      const a: IntRange<0, typeof MAX> = «10», b: IntRange<0, Nine> = «10», c: IntRange<0, Limit.Max> = «10»;
      const d: IntRange<0, typeof COMPUTED> = «10»;
      const e: UpTo<9> = «10», f: UpTo<99> = 10, g: NonEmpty<string> = «[]», h: Size<string, Short> = «'abc'»;
      const open: IntRange<number> = 1e9, whole: IntRange<number> = «0.5», unsized: Size<string, number> = 'abc';
      function generic<N extends number>(limit: N, n: IntRange<0, N>) { n = 1000; }
    `);
  });

  it('take members from an alias of a tuple, a const array and an import type', () => {
    check({
      'modes.ts': `export const A = 1, B = 2, C = 1; export const Mode = { A, B } as const;`,
      'main.ts': `
        import * as modes from './modes.js';
        import { A, B, C } from './modes.js';
        type Members = [typeof A, typeof B];
        const ALL = [A, B] as const;
        const a: IntDef<Members>[] = [A, B, «7»];
        const b: IntDef<typeof ALL>[] = [A, B, «7»];
        const c: IntDef<readonly [first: typeof modes.A, typeof import('./modes.js').B]>[] = [A, B, «C»];
        const d: IntDef<typeof modes.Mode>[] = [A, modes.Mode.B, «C»];
        const e: IntDef<[...Members, typeof C]>[] = [A, B, C, «7»];
        const f: IntDef<Pick<typeof modes.Mode, 'A'>>[] = [A];
        type OneOf<T extends object> = IntDef<T>;
        const g: OneOf<Members>[] = [A, B, «7»];`,
    });
  });

  it('nest and combine', () => {
    check(`
      type Rgb = Size<IntRange<0, 255>[], 3>;
      const colours: Rgb[] = [[0, 0, «256»], «[0, 0]»];
      const codes: Size<Size<string, 2>[], { min: 1 }> = ['ab', «'abc'»];
      const both: (IntRange<0, 99> & IntRange<50, 200>)[] = [50, «49», «100»];
      /** @IntRange(0, 9) */
      type Narrowed = IntRange<0, 99>;
      const narrowed: Narrowed = «10»;
      type Branded = IntRange<0, 9> & { brand?: 'digit' };
      const branded: Branded = «10»;
    `);
  });

  it('survive recursive types', () => {
    check(`
      type Tree = IntRange<0, 9> | Tree[];
      interface Chain<T> { value: T; next?: Chain<T[]> }
      type Json = number | string | Json[] | { [key: string]: Json };
      const tree: Tree = [1, [2, [3]]];
      const chain: Chain<IntRange<0, 9>> = { value: «10», next: { value: [«10»] } };
      const json: Json = { a: [10, { b: 10 }] };
    `);
  });
});
