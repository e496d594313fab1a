import { describe, expect, it } from 'vitest';
import { checker } from '../support/value-rules.js';

const check = checker(`
  declare function digit(value: IntRange<0, 9>): void;
  declare function ratio(value: FloatRange<0, 1>): void;
  declare const byte: IntRange<0, 255>, signed: IntRange<-9, 9>, count: IntRange<0>, unit: FloatRange<0, 1>;
  declare const unknown: number, flag: boolean;
`);

describe('bounds', () => {
  it('treat NaN, fractions and infinities by the kind of range', () => {
    check(`
      declare function whole(value: IntRange<0>): void;
      declare function real(value: FloatRange<0>): void;
      declare function inside(value: FloatRange<0, 1, { fromInclusive: false; toInclusive: false }>): void;
      whole(1e21); whole(«Infinity»); whole(«0.5»); whole(«NaN»); whole(-0);
      real(Infinity); real(0.5); real(«NaN»); real(«-Infinity»); real(«-1e-300»); real(-0);
      inside(«0»); inside(«-0»); inside(«1»); inside(5e-324); inside(«unit»); ratio(0.1 + 0.9);
    `);
  });

  it('are exact for bigint', () => {
    check(`
      declare function u64(/** @IntRange(0n, 18446744073709551615n) */ value: bigint): void;
      declare function small(/** @IntRange(0, 9) */ value: bigint | number): void;
      u64(2n ** 64n - 1n); u64(«2n ** 64n»); u64(«1n << 64n»); u64(«-1n»); u64(0xffff_ffff_ffff_ffffn);
      small(9n); small(«10n»); small(19n / 2n); small(BigInt(unknown)); small(1n / 0n); small(2n ** -1n);
      (wide: bigint) => { u64(wide & 0xffn); u64(BigInt.asUintN(64, wide)); };
    `);
  });

  it('accept what any part of a union accepts', () => {
    check(`
      declare function found(value: IntRange<0> | -1): void;
      declare function split(value: IntRange<0, 9> | IntRange<10, 19> | IntRange<90, 99>): void;
      declare function width(value: FloatRange<0, 1> | 'auto' | null): void;
      declare function anything(value: IntRange<0, 9> | number): void;
      found(-1); found(«-2»); split(15); split(«50»); width('auto'); width(null); width(«2»); anything(10);
      (a: IntRange<-1>, b: IntRange<0, 19>, c: IntRange<0, 99>) => { found(a); split(b); split(«c»); };
      (a: IntRange<0, 9> | -1) => { found(a); digit(«a»); if (a !== -1) digit(a); };
    `);
  });

  it('name the rule after the place', () => {
    const messages = check(`digit(«0.5»); ratio(«byte»); digit(«unit»);`);
    expect(messages.map(({ ruleId }) => ruleId.split('/')[1])).toEqual(['int-range', 'float-range', 'int-range']);
  });
});

describe('a wider declared range', () => {
  it('is accepted once clamped', () => {
    check(`
      declare function clamp(value: number, from: number, to: number): number;
      declare function generic<T extends number>(value: T, from: T, to: T): T;
      digit(«byte»); digit(«signed»); digit(«count»);
      digit(Math.min(9, byte)); digit(Math.min(byte, count, 9)); digit(Math.max(0, signed)); digit(Math.abs(signed));
      digit(Math.max(0, Math.min(9, unknown))); digit(Math.min(Math.max(unknown, 0), 9));
      digit(Math.min(byte, unknown));
      digit(Math.max(signed, unknown));
      digit(Math.min(byte, ...[1, 2]));
      digit(clamp(byte, 0, 9));
      digit(generic(byte, 0, 9));
    `);
  });

  it('is reported where the clamp is not enough', () => {
    check(`
      digit(«Math.min(byte, 10)»);
      digit(«Math.min(signed, 9)»);
      digit(«Math.max(byte, 0)»);
      digit(«Math.abs(byte)»);
      digit(«Math.min(unknown, -1)»);
      digit(«Math.min(0, Math.max(9, unknown)) - 1»);
    `);
  });

  it('is accepted once masked or reduced', () => {
    check(`
      digit(byte & 7); digit(9 & byte); digit(signed & 7); digit(byte % 10); digit((byte >> 4) & 7);
      digit(((signed % 10) + 10) % 10); digit(byte % unknown); digit(byte & unknown); digit(byte >> 5);
      digit(«byte & 15»); digit(«byte % 11»); digit(«signed % 10»);
    `);
  });

  it('is rounded', () => {
    check(`
      declare const real: FloatRange<0, 9>, below: FloatRange<0, 10, { toInclusive: false }>, near: FloatRange<-0.4, 9.4>;
      digit(Math.round(real)); digit(Math.floor(real)); digit(Math.ceil(real)); digit(Math.trunc(real)); digit(real | 0);
      digit(Math.floor(below)); digit(Math.trunc(below)); digit(«Math.ceil(below)»); digit(«Math.round(below)»);
      digit(Math.round(near)); digit(Math.trunc(near)); digit(«Math.floor(near)»);
      digit(Math.round(9.4)); digit(«Math.round(9.5)»); digit(Math.floor(Math.random() * 10));
    `);
  });

  it('is unknown through a Math of the program', () => {
    check(`(Math: { max(a: number, b: number): number }) => digit(Math.max(byte, 100));
      digit(«Math.max(byte, 100)»);`);
  });
});

describe('an undeclared range', () => {
  it('is reported only where nothing fits', () => {
    check(`
      digit(Math.min(unknown, 100)); digit(Math.max(unknown, 0)); digit(Math.abs(unknown)); digit(unknown % 100);
      digit(unknown & 0xff); digit(Math.round(unknown)); digit('abc'.repeat(unknown).length);
      digit(Math.max(0, Math.min(100, unknown))); ratio(Math.random()); ratio(Math.sin(unknown));
      digit(«Math.max(unknown, 10)»);
    `);
  });
});

describe('other arithmetic', () => {
  it('is reported only where no result fits', () => {
    check(`
      digit(byte + 9); digit(byte - 255); digit(byte * 2); digit(byte / 2); digit(-byte); digit(byte + byte);
      digit(9 - byte); digit(unit * 9); digit(unit + 0.5); digit(byte + unknown); digit(byte / signed);
      ratio(byte / 255); ratio(1 - unit); ratio(unit * unit); ratio(1 / count); ratio(count * 0); ratio(unit ** 2);
      digit(«byte + 10»); digit(«byte - 256»); digit(«-1 - byte»); digit(«count * 2 + 10»); ratio(«unit + 1.5»);
    `);
  });

  it('stays lenient when it is stored, rounded or clamped', () => {
    check(`
      const doubled = byte * 2;
      digit(doubled); digit(Math.round(unit * 100)); digit(Math.min(byte + 1, 100)); digit(Math.abs(byte - 250));
      digit(flag ? byte - 1 : 0); digit((byte - 1) % 10);
      digit(«byte + 10»);
    `);
  });
});

describe('a counting loop', () => {
  it('gives its counter a range', () => {
    check(`
      const TEN = 10;
      for (let i = 0; i < TEN; i++) digit(i);
      for (let i = 0; i <= TEN; ++i) digit(«i»);
      for (let i = 0; TEN >= i; i += 1) digit(«i»);
      for (let i = -1; i < 5; i++) digit(«i»);
      for (let i = 9; i >= 0; i--) digit(i);
      for (let i = 10; i > 0; i--) digit(«i»);
      for (let i = 9; i > -1; i -= 1) digit(i);
      for (let i = 1; i <= 10; i++) digit(i - 1);
      for (let i = 0; i <= 10; i++) ratio(i / 10);
      for (let i = 0; i <= 10; i++) [1].forEach(() => digit(«i»));
      for (var v = 0; v <= 10; v++) digit(«v»);
    `);
  });

  it('minds the step', () => {
    check(`
      for (let i = 0; i <= 11; i += 3) digit(i);
      for (let i = 0; i <= 12; i += 3) digit(«i»);
      for (let i = 9; i > -3; i -= 3) digit(i);
      for (let i = 1; i < 16; i *= 2) digit(i);
      for (let i = 0; i !== 10; i++) digit(i);
      for (let i = 0; i < 9.5; i++) digit(i);
      for (let x = 0; x <= 1; x += 0.25) ratio(x);
      for (let x = 0; x < 1.05; x += 0.1) ratio(x);
      for (let i = 20; i < 10; i++) digit(i);
    `);
  });

  it('gives no range where the loop may stop or skip', () => {
    check(`
      for (let i = 0; i < unknown; i++) digit(i);
      for (let i = 0; i < byte; i++) digit(i);
      for (let i = 0; i < 100 && flag; i++) digit(i);
      for (let i = 0; i < 100; i++) { digit(i); if (i === 9) break; }
      for (let i = 0; i < 100; i++) { digit(i); i += 100; }
      for (let i = 0; i < 100; i++) if (i % 50 === 1 && flag) digit(i);
      for (let i = 0; i < 100; i++) digit(i % 10);
      for (let i = 0, j = 0; i < 100; i += 20, j++) digit(j);
      for (let i = 10; i--; ) digit(i);
      for (let i = 10; i-- > 0; ) digit(i);
      for (let i = -1; ++i < 10; ) digit(i);
      for (let i = 0; i < 100; i++) digit(«i»);
    `);
  });
});
