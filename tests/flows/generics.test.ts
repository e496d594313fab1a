import { describe, it } from 'vitest';
import { checker } from '../support/value-rules.js';

const check = checker(`
  type Digit = IntRange<0, 9>;
  const LOW = 1, HIGH = 2, RED = 1, BLUE = 2;
  type Speed = IntDef<[typeof LOW, typeof HIGH]>;
  type Colour = IntDef<[typeof RED, typeof BLUE]>;
  declare const digit: Digit, digits: Digit[], speed: Speed, flag: boolean;
  declare function bit(n: IntRange<0, 1>): void;
  declare function useState<T>(initial: T | (() => T)): [T, (next: T | ((previous: T) => T)) => void];
  declare function useRef<T>(initial: T): { current: T };
  declare class Cell<T> { constructor(value: T); value: T; set(value: T): void; get(): T }
`);

describe('a written type argument', () => {
  it('constrains collections', () => {
    check(`
      const map = new Map<Digit, number>([[«10», 10]]), set: Set<Digit> = new Set([«10»]);
      map.set(«10», 10); set.add(«10»); new Set<Digit>([1, «10»]); Array.of<Digit>(«10»); new Array<Digit>(10);
      const byName: Record<string, Digit> = { a: «10» }, nested = new Map<string, Digit[]>();
      byName.b = «10»; nested.set('a', [«10»]); nested.get('a')?.push(«10»);
      digits.unshift(«10»); digits.fill(«10»); digits.splice(10, 10, «10»); digits.with(10, «10»);
    `);
  });

  it('constrains promises', () => {
    check(`
      new Promise<Digit>(resolve => resolve(«10»));
      Promise.resolve<Digit>(«10»);
      const typed: Promise<Digit> = Promise.resolve(«10»);
      (): Promise<Digit> => new Promise(resolve => resolve(«10»));
      (later: Promise<Digit>) => later.then(n => bit(«n»));
      digits.map(n => bit(«n»));
      (later: Promise<Digit>) => later.then(() => 10).catch(() => 11);
      (later: Promise<Digit>) => later.catch(() => -1);
    `);
  });

  it('constrains classes, interfaces and hooks', () => {
    check(`
      const cell = new Cell<Digit>(«10»), ref = useRef<Digit>(«10»), [value, setValue] = useState<Digit>(«10»);
      cell.set(«10»); cell.value = «10»; bit(«cell.get()»); ref.current = «10»;
      setValue(«10»); setValue(() => «10»); setValue(previous => previous + 1); bit(«value»);
      class Counter extends Cell<Digit> { reset() { this.set(«10»); } }
      new Counter(«10»);
      interface Option<T> { value: T; order: number }
      const options: Option<Digit>[] = [{ value: «10», order: 10 }];
      function useDigit() { return useState<Digit>(0); }
      useDigit()[1](«10»);
      declare function bounded<T extends Digit>(value: T): T;
      bounded(«10»);
    `);
  });

  it('keeps apart two typedefs with equal values', () => {
    check(`
      const speeds = new Set<Speed>(), colours = new Set<Colour>(), [, setColour] = useState<Colour>(RED);
      speeds.add(LOW); colours.add(RED); speeds.add(«RED»); colours.add(«LOW»); colours.add(«speed»);
      setColour(BLUE); setColour(«HIGH»);
      const map = new Map<Speed, Colour>([[LOW, RED]]);
      map.set(«RED», «LOW»);
      const inlineSpeeds: IntDef<[typeof LOW, typeof HIGH]>[] = [LOW, «RED»];
      const inlineColours: IntDef<[typeof RED, typeof BLUE]>[] = [RED, «LOW»];
      new Cell<IntDef<[typeof LOW, typeof HIGH]>>(LOW).set(HIGH);
      new Cell<IntDef<[typeof RED, typeof BLUE]>>(RED).set(BLUE);
      new Cell<Speed | Colour>(LOW).set(BLUE);
      new Cell<Colour | undefined>(undefined).set(BLUE);
      new Cell<Speed | undefined>(undefined).set(HIGH);
    `);
  });

  it('is found through keyed and conditional types', () => {
    check(`
      interface Settings { volume: Digit; width: number; speed: Speed; colour: Colour }
      declare function set<K extends keyof Settings>(key: K, value: Settings[K]): void;
      set('width', 10); set('speed', LOW); set('colour', RED);
      set('volume', «10»);
      const first: Parameters<typeof bit>[0] = «10»;
      const present: NonNullable<Digit | null> = «10»;
      const element: (typeof digits)[number] = «10»;
    `);
  });
});

describe('an inferred type argument', () => {
  it('constrains nothing', () => {
    check(`
      declare function same<T>(a: T, b: T): boolean;
      declare function expect<T>(actual: T): { toBe(expected: T): void };
      same(digit, 10); same(digits, [10]); same({ digit }, { digit: 10 }); same(speed, 7); expect(digit).toBe(10);
      const [, setTotal] = useState(digit), ref = useRef(digit), cell = new Cell(digit);
      setTotal(100); ref.current = 100; cell.set(100); cell.value = 100;
      new Set(digits).add(100); new Map([['a', digit]]).set('b', 100); Array.from(digits).push(100);
      [...digits].push(100); [digit, 100]; [digit].concat(100); Object.assign({ digit }, { digit: 100 });
      const copy = { ...{ digit } };
      copy.digit = 100;
      new Cell<Digit>(digit).set(«100»);
    `);
  });

  it('leaves accumulators and comparators alone', () => {
    check(`
      digits.reduce((sum, n) => sum + n, 100);
      digits.reduce((best, n) => Math.max(best, n), -Infinity);
      digits.reduce((sum, n) => sum + n + 100);
      digits.reduceRight((best, n) => (n < best ? n : best), Infinity);
      bit(digits.reduce((parity, n) => (parity + n) % 2, 0));
      digits.map(() => 100); digits.flatMap(n => [n, 100]); digits.sort(() => -1); digits.toSorted((a, b) => a - b);
      bit(digits.map(n => n % 2)[0]);
      declare const speeds: Speed[];
      speeds.reduce((count, each) => (each === LOW ? count + 1 : count), 0) === 7;
      speeds.reduce((all, each) => all | each, 0);
      digits.forEach(n => bit(«n»));
    `);
  });

  it('does not make a search of a range a store', () => {
    check(`
      declare const byte: IntRange<0, 255>, names: Map<Digit, string>, seen: Set<Digit>;
      digits.includes(byte);
      digits.indexOf(byte);
      seen.has(byte);
      names.get(byte);
      seen.add(«byte»);
    `);
  });
});

describe('a collection of constrained values', () => {
  it('is checked as a whole where it is handed on', () => {
    check(`
      declare const colours: Colour[], speeds: Speed[], bytes: IntRange<0, 255>[];
      declare function all(values: readonly Speed[]): void;
      declare function rest(...values: Digit[]): void;
      all(speeds); all([...speeds, LOW]); all(speeds.slice(1)); rest(...digits);
      all(«colours»);
      all([...«colours»]);
      rest(...«bytes»);
      async (get: () => Promise<Colour>): Promise<Speed> => «get()»;
    `);
  });

  it('is silent on a collection that was built without a constraint', () => {
    check(`
      declare function all(values: readonly Speed[]): void;
      declare function take(box: { n: Digit }): void;
      const built = [LOW], draft = { n: -1 };
      built.push(HIGH);
      draft.n = 1;
      all(built); take(draft); take({ ...draft });
      const partial: { n?: Digit } = {};
      take({ n: 1, ...partial });
      all([1, 2].map(n => (n > 1 ? HIGH : LOW)));
      all([LOW, 0].filter(Boolean));
      all(Array.from({ length: 10 }, () => LOW));
      const lengths: Digit[] = [100, 200].map(n => n / 100), indexes: Digit[] = Array.from([100], (_, i) => i);
      const first: Digit = [100, 5].find(n => n < 10)!, least: Digit = Math.min(...[100, 5]);
      const parsed: Digit = JSON.parse('100'), chosen: Digit = Object.values({ a: 1 })[0];
      take({ n: «-1» });
    `);
  });

  it('does not constrain arguments through the type of the result', () => {
    check(`
      declare function clamp<T extends number>(value: T, from: T, to: T): T;
      declare function least<T>(...values: T[]): T;
      declare function pipe<A, B>(value: A, step: (value: A) => B): B;
      const a: Digit = clamp(100, 0, 9), b: Digit = least(100, 5), c: Digit = pipe(100, n => n % 10);
      const d: Digit = digits.reduce((best, n) => Math.min(best, n), Infinity);
      const e: Promise<Digit> = Promise.resolve(100).then(n => n % 10);
      const f: Digit[] = new Array(100).fill(0);
      const g: Digit = least<Digit>(«100», 5);
    `);
  });
});

describe('a value read from a written type argument', () => {
  it('is known through the methods of a collection', () => {
    check(`
      declare const map: Map<string, Digit>, set: ReadonlySet<Digit>, byName: Record<string, Digit>, pair: [Digit, number];
      bit(«digits.at(0)»!); bit(«map.get('a')» ?? 0); bit(«byName.a»); bit(«pair[0]»); bit(pair[1]);
      digits.forEach((n, i) => { bit(«n»); bit(i); });
      for (const n of set) bit(«n»);
      for (const [, n] of map) bit(«n»);
      for (const [i, n] of digits.entries()) { bit(i); bit(«n»); }
      const [first] = digits;
      bit(«first»); bit(«digits.pop()»!);
      (ref: { current: Speed }, cell: Cell<Speed>) => [ref.current === «7», cell.value === «7»];
      const [mode] = useState<Speed>(LOW);
      mode === «7»;
    `);
  });
});
