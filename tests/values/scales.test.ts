import { describe, expect, it } from 'vitest';
import { checker } from '../support/value-rules.js';

const PRELUDE = `
  declare function share(value: FloatRange<0, 1>): void;
  declare function percent(value: IntRange<0, 100>): void;
  declare function month(value: IntRange<1, 12>): void;
  declare function hue(value: FloatRange<0, 360, { toInclusive: false }>): void;
  declare function fail(reason: string): void;
  declare const byte: IntRange<0, 255>, count: IntRange<0>, tilt: IntRange<-9, 9>, index: IntRange<0, 11>;
  declare const turn: FloatRange<-180, 180>, full: FloatRange<0, 360>, some: FloatRange<0.2, 0.8>, unknown: number;
`;
const check = checker(PRELUDE, { mustFit: false });

describe('a declared range', () => {
  it('is reported on another scale, or if none of it fits', () => {
    check(`
      share(«byte»); percent(«byte»); month(«index»); hue(«turn»); percent(«some»); percent(«Math.min(byte, 200)»);
      percent(Math.min(byte, 199)); percent(count); month(count); percent(tilt); hue(full); month(«new Date().getMonth()»);
      for (let step = 0; step <= 101; step++) percent(«step»);
    `);
  });

  it('is judged whole, however a test splits it', () => {
    check(`
      () => { if (tilt !== 0) percent(tilt); };
      () => { if (byte !== 128) percent(«byte»); };
      () => { const rest = unknown % 8; if (rest) percent(rest); };
      () => { const rest = unknown % 8; if (rest < 0) percent(«rest»); };
    `);
  });

  it('is left as it is by a comparison whose branches have met again', () => {
    check(`
      () => { if (byte > 1) console.error('large'); share(«byte»); };
      () => (byte === 0 ? 'none' : 'some') + String(share(«byte»));
      () => { if (byte > 1) fail('large'); share(byte); };
      () => { const errors = []; if (byte > 1) errors.push('large'); if (errors.length === 0) share(byte); };
      () => { const isLarge = byte > 1 ? 'yes' : ''; if (isLarge) return; share(byte); };
      (bytes: IntRange<0, 255>[]) => { for (const one of bytes) if (one > 1) return; bytes.forEach(one => share(one)); };
      declare const console: { error(text: string): void };
    `);
  });

  it('is not reported in a test that it is refused', () => {
    check(`
      declare const expect: any, assert: any;
      declare function load(page: IntRange<1>): Promise<void>;
      expect(() => month(0)).toThrow(); expect(() => [1].forEach(() => month(0))).to.throw(); assert.throws(() => month(13));
      expect(load(0)).rejects.toThrow(); assert.rejects(async () => load(0));
      () => { const act = () => month(0); expect(act).toThrowError(); };
      expect(() => month(«0»)).not.toThrow(); assert.doesNotThrow(() => month(«0»)); expect(month(«0»)).toBe(1);
    `);
  });
});

it('says what to do, and what a comparison comes to', () => {
  const messages = check(`
    share(«byte»);
    () => [new Date().getMonth() === «12», new Date().getDay() !== «7»];
    (level = 101) => percent(«level»);
    void 'a'.repeat(«NaN»); void 'a'.repeat(«-1.5»); void 'a'.repeat(-0.5);
  `);
  expect(messages.map(({ message }) => message)).toEqual([
    'Expected a number from 0 to 1 for `value`, but got byte, which is an integer from 0 to 255: scale or clamp it.',
    'Expected 0 to 11, but got 12: the comparison is always false.',
    'Expected 0 to 6, but got 7: the comparison is always true.',
    'Expected an integer from 0 to 100 for `value`, but got level, which is 101 by default.',
    'Expected an integer of at least 0, but got NaN.',
    'Expected an integer of at least 0, but got -1.5: it throws a RangeError.',
  ]);
});
