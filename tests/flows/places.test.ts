import { describe, it } from 'vitest';
import { expectReports } from '../support/marked.js';
import { checker } from '../support/value-rules.js';

// Each test runs twice, since a marker and a tag have one meaning.
describe.each([
  ['a marker', 'type Digit = IntRange<0, 9>;'],
  ['a tagged alias', '/** @IntRange(0, 9) */ type Digit = number;'],
])('places, with %s', (_, alias) => {
  const prelude = `
    ${alias}
    interface Box { n: Digit; free?: number; inner?: Box; all?: Digit[] }
    declare const flag: boolean, key: string, box: Box;
  `;
  const check = checker(prelude);

  it('checks initialisers and defaults', () => {
    check(`
      const a: Digit = «10», b: Digit | null = «10», c: (Digit) = «10», free = 10;
      for (let i: Digit = «10»; flag; );
      function parameters(n: Digit = «10», { n: m = «10», free = 10 }: Partial<Box> = { n: «10» }) {}
      function element([first = «10»]: Digit[]) {}
      class Fields { n: Digit = «10»; static n: Digit = «10»; #n: Digit = «10»; accessor m: Digit = «10»; }
      class Properties { constructor(readonly n: Digit = «10») {} }
    `);
  });

  it('checks assignments', () => {
    check(`
      let n: Digit, optional: Digit | undefined, free: number;
      declare const all: Digit[], byName: { [name: string]: Digit }, pair: [Digit, number];
      n = «10»; optional ??= «10»; n ||= «10»; n &&= «10»; free = n = «10»; (n) = «10»;
      box.n = «10»; box['n'] = «10»; box.inner!.n = «10»; box.free = 10; box.all = [«10»]; box.inner = { n: «10» };
      all[0] = «10»; all[free] = «10»; all.length = 10; byName[key] = «10»; byName.any = «10»;
      pair[0] = «10»; pair[1] = 10; pair[free] = 10; (box as any).n = 10; (box.n as number) = 10;
    `);
  });

  it('checks a compound assignment only where no result fits', () => {
    check(`
      (n: Digit) => { n += 9; };
      (n: Digit) => { n -= 9; };
      (n: Digit) => { n *= 100; };
      (n: Digit) => { n /= 100; };
      (n: Digit) => { n %= 100; };
      (n: Digit) => { n &= 0xff; };
      (n: Digit) => { n += -1; };
      (n: Digit) => { n++; --n; };
      (n: Digit) => { «n += 10»; };
    `);
  });

  it('checks destructuring assignments', () => {
    check(`
      let n: Digit, free: number;
      [n, free] = [«10», 10];
      ({ n, free } = { n: «10», free: 10 });
      const [a, b]: [Digit, number] = [«10», 10];
      const { n: c }: Box = { n: «10» };
    `);
  });

  it('takes the setter for a write and the getter for a read', () => {
    check(`
      declare function bit(n: IntRange<0, 1>): void;
      class Dial {
        get clamps(): Digit { return 1; }
        set clamps(value: number) {}
        get strict(): number { return 10; }
        set strict(value: Digit) {}
      }
      const dial = new Dial();
      bit(«dial.clamps»);
      dial.clamps = 10;
      dial.strict = «10»;
    `);
  });

  it('checks the properties of an object literal', () => {
    check(`
      const n = 10, NAME = 'n';
      const boxes: Box[] = [{ «n» }, { 'n': «10» }, { [NAME]: «10» }, { ...box, n: «10», free: 10 }];
      const deep: Box = { n: 1, inner: { n: 1, inner: flag ? { n: «10» } : undefined, all: [1, «10»] } };
      const checked = { n: «10» } satisfies Box;
      const constant: Box = { n: «10» } as const;
      const fallback: Box = box.inner ?? { n: «10» };
      const spread: Box = { ...box, ...(flag && { n: «10» }) };
      const getter: Box = { get n() { return «10»; } };
      const unrelated = { n: 10 };
    `);
  });

  it('picks the part of a union that the literal belongs to', () => {
    check(`
      type Length = { unit: 'step'; size: Digit } | { unit: 'px'; size: number };
      const lengths: Length[] = [{ unit: 'px', size: 10 }, { unit: 'step', size: «10» }];
      const loose: { size: Digit; a?: 1 } | { size: number; b?: 1 } = { size: 10 };
      const either: (Digit | Digit[] | Box)[] = [«10», [«10»], { n: «10» }];
      const lists: Digit[] | number[] = [10];
      (length: Length) => { if (length.unit === 'px') length.size = 10; else length.size = «10»; };
      (length: Length) => { if (length.unit === 'px') box.n = length.size; };
    `);
  });

  it('checks arrays and tuples', () => {
    check(`
      const a: readonly Digit[] = [«10»], b: Array<Digit> = [«10»], c: ReadonlyArray<Digit | null> = [null, «10»];
      const grid: Digit[][] = [[1], [2, «10»]], spread: Digit[] = [...[«10»], ...(flag ? [«10»] : [])];
      const tuple: [number, Digit, Digit?] = [10, «10», «10»], rest: [number, ...Digit[]] = [10, 1, «10»];
      const named: [n: Digit, free: number] = [«10», 10], shifted: [number, number, Digit] = [...([10, 10] as const), 1];
      b.push(«10»);
      b.slice(10, 20); b.at(-1); b.splice(10, 10); b.fill(0, 10, 20); b.indexOf(1, 10);
    `);
  });

  it('keeps the constraint of a property through derived types', () => {
    check(`
      interface Child extends Box { extra?: 1 }
      const a: Child = { n: «10» }, b: Box & { extra?: 1 } = { n: «10» }, c: Box['n'] = «10»;
      const d: Partial<Box> = { n: «10» }, e: Readonly<Box> = { n: «10» };
      const f: Pick<Box, 'n'> = { n: «10» }, g: Omit<Box, 'free'> = { n: «10» };
      const replaced: Omit<Box, 'n'> & { n: number } = { n: 10 };
      const counts: { [K in keyof Box]: number } = { n: 10 };
      const totals: Record<keyof Box, number> = { n: 10, free: 10, inner: 10, all: 10 };
      <T extends Box>(item: T) => { item.n = «10»; };
    `);
  });

  it('checks JSX attributes', () => {
    check({
      'main.tsx': `${prelude}
          declare global {
            namespace JSX {
              interface Element {}
              interface ElementAttributesProperty { props: {} }
              interface ElementChildrenAttribute { children: {} }
              interface IntrinsicAttributes { key?: number }
              interface IntrinsicElements { dial: Box }
            }
          }
          declare function Dial(props: Box): JSX.Element;
          declare function memo<P>(component: (props: P) => JSX.Element): (props: P) => JSX.Element;
          declare class Component<P> { constructor(props: P); props: P }
          class Knob extends Component<Box> {}
          const Ui = { Dial }, Memo = memo(Dial);
          <Dial n={«10»} free={10} key={10} />;
          <Dial n={flag ? 1 : «10»} inner={{ n: «10» }} all={[«10»]}></Dial>;
          <Dial {...box} n={«10»} />;
          <Dial {...{ n: «10» }} />;
          <Ui.Dial n={«10»} />;
          <Knob n={«10»} />;
          <Memo n={«10»} />;
          <dial n={«10»} />;`,
    });
  });
});

it('checks the values and the size of a tagged record', () => {
  const code = `interface Scores { /** @IntRange(0, 9) @Size(max=2) */ all: Record<string, number> }
    declare const scores: Scores, key: string, more: Record<string, number>;
    declare function take(/** @IntRange(0, 9) */ rows: { [key: string]: Record<string, number> } | undefined): void;
    declare function either(/** @IntRange(0, 9) */ value: Record<string, number> | { limit: number }): void;
    declare function big(/** @IntRange(10, 99) */ n: number): void;
    export const read = (other: Scores) => big(«other.all.a»);
    scores.all = { a: 1, b: «10» };
    scores.all = «{ a: 1, b: 2, c: 3 }»;
    scores.all = { a: 10, ...more };
    scores.all = { a: 10 } as Record<string, number>;
    scores.all.a = «10»;
    scores.all[key] = «10»;
    scores.all['a'] = 9;
    take(key ? { a: { b: «-1» } } : undefined);
    either({ limit: 10 });
    more.a = 10;`;
  expectReports(code, { rules: { 'int-range': 'error', size: 'error', 'valid-annotation': 'error' } });
});
