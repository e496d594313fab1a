import { describe, it } from 'vitest';
import { checker } from '../../support/value-rules.js';

const check = checker(`
  const Token = { End: 0, Plus: 1, Minus: 2 } as const;
  type Token = IntDef<typeof Token>;
  type Count = IntRange<0>;
  declare function apply(operator: IntDef<[typeof Token.Plus, typeof Token.Minus]>): void;
  declare function token(kind: Token): void;
  declare function request(size: IntRange<1, 100>): void;
  declare function change(anything: object): void;
  declare const index: number, flag: boolean;
`);

describe('a constant table', () => {
  it('gives what it holds, before what it is declared to hold', () => {
    check(`
      const SIZES: Readonly<Record<'list' | 'grid' | 'wall', Count>> = { list: 20, grid: 48, wall: 480 };
      request(SIZES.grid); request(«SIZES.wall»); request(SIZES[flag ? 'list' : 'grid']);
      (view: keyof typeof SIZES) => request(«SIZES[view]»);
      const { list, wall } = SIZES; request(list); request(«wall»);
      const OPERATORS: readonly Token[] = [Token.Plus, Token.Minus], ALL: readonly Token[] = [Token.End, ...OPERATORS];
      OPERATORS.forEach(one => apply(one)); ALL.map(one => apply(«one»)); apply(OPERATORS[index]); apply(ALL[index + 1] as never);
      for (const one of ALL) if (one !== Token.End) apply(one);
      ALL.forEach((one, at) => at > 0 && apply(one));
      const ROWS: readonly { name: string; size: Count }[] = [{ name: 'few', size: 5 }, { name: 'many', size: 50 }];
      for (const row of ROWS) request(row.size);
      ROWS.forEach(({ size }) => request(size));
      const DEFAULTS: { kind: Token } = { kind: Token.Plus };
      apply(DEFAULTS.kind);
      class Pager { private readonly size: Count = 20; readonly #all: Count = 0; load() { request(this.size); request(«this.#all»); } }
      (name: keyof typeof Token) => token(Token[name]);
      for (const size of [0, 50]) request(«size»);
    `);
  });

  it('says nothing once it may have changed, or where a row or a key is picked', () => {
    check(`
      const grown = [0]; grown[0] = 5; for (const size of grown) request(size);
      const BY_MONTH: readonly number[] = [0, 31, 28];
      (month: IntRange<1, 2>) => request(BY_MONTH[month]);
      (month: number) => { if (month > 0) request(BY_MONTH[month]); request(BY_MONTH[month + 1]); };
      for (const row of [{ paged: false, size: 0 }, { paged: true, size: 9 }]) if (row.paged) request(row.size);
      for (const [paged, size] of [[0, 0], [1, 9]] as const) if (paged) request(size);
      class Base { readonly size: number = 0; protected readonly step: IntRange<1, 100> | 0 = 0; load() { request(this.size); request(this.step || 1); } }
      class Filled { private readonly size: number = 0; constructor(given: object) { Object.assign(this, given); request(this.size); } }
      const plain = { size: 0 }; request(plain.size);
      request(«BY_MONTH[0]»);
    `);
  });

  it('is traced to a limit of the platform even if it is writable', () => {
    check(`
      const format = { digits: 200, inner: { digits: 200 } }, passed = { digits: 200 }, written = { digits: 200 };
      change(passed); written['digits' as string as 'digits'] = 2;
      void [(1).toFixed(passed.digits), (1).toFixed(written.digits), (1).toFixed(«format.digits»), (1).toFixed(«format.inner.digits»)];
    `);
  });
});

it('holds a union against a limit only if none of its members fits', () => {
  check(`
    enum Digits { Few = 2, Many = 200 }
    enum Huge { Many = 200, More = 300 }
    (some: Digits, none: Huge, listed: 2 | 200) => [(1).toFixed(some), (1).toFixed(«none»), (1).toFixed(listed), request(«some»)];
  `);
});

describe('a default', () => {
  it('is known unless it, or its neighbour, is tested first', () => {
    check(`
      (size = 500) => request(«size»);
      (size = 50) => request(«size * 3»);
      (kind = 7) => token(«kind»);
      ({ size = 0 }) => request(«size»);
      (query: { size?: IntRange<1, 100> }) => { const { size = 500 } = query; request(«size»); };
      ({ size = «500» }: { size?: IntRange<1, 100> }) => request(size);
      (size = 0) => { if (size) request(size); };
      (size = 0) => { const send = () => request(size); if (size > 0) send(); };
      (paged = false, size = 0) => { if (paged) request(size); };
      (size = 0) => { size ||= index; request(size); };
      (digits = 200) => (1).toFixed(«digits»);
      (given: object) => { const options = { digits: 200, ...given }; return (1).toFixed(«options.digits»); };
      (given: object) => { const options = { digits: -1, ...given }; if (options.digits > 0) void (1).toFixed(options.digits); };
      (given: object) => { const options = { round: false, digits: -1, ...given }; if (options.round) void (1).toFixed(options.digits); };
      (from = -1) => 'text'.substring(from);
    `);
  });
});

describe('a small function', () => {
  it('carries a constant to a limit of the platform, and to none of the author', () => {
    check(`
      const dozens = (count: number) => count * 12;
      function gross(count: number) { return dozens(dozens(count)); }
      void [(1).toFixed(«dozens(9)»), (1).toFixed(dozens(8)), (1).toFixed(«gross(1)»), (1).toFixed(dozens(index))];
      request(dozens(9));
      const pad = (width: number) => ' '.repeat(width), rule = (width: number) => pad(width), inset = (width: number) => ' '.repeat(width - 2);
      const safe = (width: number) => (width > 0 ? ' '.repeat(width) : ''), floored = (width: number) => (width < 0 ? 0 : width);
      void [pad(«-1»), pad(1), rule(«-1»), «inset(1)», inset(2), safe(-1), pad(floored(-1))];
      let swapped = (width: number) => ' '.repeat(width); swapped = String; swapped(-1);
    `);
  });
});

describe('a typedef after a test', () => {
  it('is reported only if no member that is left fits', () => {
    check(`
      interface Lexeme { kind: Token; text: string }
      (kind: Token) => { if (kind === Token.End) apply(«kind»); else apply(kind); };
      (one: Lexeme) => { if (one.text === '+') apply(one.kind); };
      ({ kind, text }: Lexeme) => { if (text === '+') apply(kind); };
      (one: Lexeme) => apply(«one.kind»);
      declare function on(kind: Token, handle: (one: Lexeme) => void): void;
      on(Token.Plus, one => apply(one.kind)); on(index, one => apply(«one.kind»));
      const handlers: Record<number, (one: Lexeme) => void> = { [Token.Plus]: one => apply(one.kind), [Token.Minus]({ kind }) { apply(kind); } };
      class Parser {
        private next!: Lexeme;
        private take(kind: Token): Lexeme { return { kind, text: '' }; }
        private at(...kinds: Token[]) { return kinds.includes(this.next.kind); }
        sum() { const { kind } = this.next, copy = this.next.kind; if (this.at(Token.Plus)) { apply(kind); apply(copy); } }
        sign() { const plus = this.take(Token.Plus); apply(plus.kind); if (this.next.kind !== Token.End) this.rest(); }
        private rest() { apply(this.next.kind); }
      }
    `);
  });
});
