import { expect, it } from 'vitest';
import { checker } from '../../support/value-rules.js';

const check = checker('', { compilerOptions: { lib: ['es2023', 'dom'], types: ['node'] } });

it('takes a field that is set once, and a fallback, against the catalog', () =>
  void check({
    'typed.ts': `declare const audio: HTMLAudioElement; declare function level(value: FloatRange<0, 1>): void;
      export class Player { private volume = 80; play() { audio.volume = «this.volume»; level(this.volume); } }
      export class Given { constructor(private gain = 80) {} play() { audio.volume = «this.gain»; } }
      export class Shared { static loud = 80; play() { audio.volume = «Shared.loud»; } }
      export class Changed { a = 80; set(a: number) { this.a = a; } play() { audio.volume = this.a; } }
      export class Outside { b = 80; play() { audio.volume = this.b; } } new Outside().b = 1;
      export class Tested { c = 80; run() { if (this.c <= 1) this.play(); } play() { audio.volume = this.c; } }
      export class Waiting { d = -1; play() { audio.volume = this.d; } }
      export class Base { e = 80; play() { audio.volume = this.e; } } export class Quiet extends Base { e = 1; }
      export class Filled { f = 80; constructor(options: object) { Object.assign(this, options); audio.volume = this.f; } }`,
    'plain.js': `const MONTH = 30 * 864e5;
      export class Cache { constructor(options) { this.life = options.life ?? MONTH; } start(task) { setTimeout(task, «this.life»); } }
      export class Later { init() { this.wait = MONTH; } start(task) { setTimeout(task, this.wait); } }
      export class Never { constructor(options) { this.limit = options.limit || Infinity; } start(task) { setTimeout(task, this.limit); } }
      const DEFAULTS = { volume: 80, digits: 200, level: -1, gain: 50 }, audio = new Audio();
      export class Sound {
        constructor(options) { this.options = Object.assign({}, DEFAULTS, options); this.own = { ...DEFAULTS, ...options }; }
        play() { audio.volume = «this.options.volume»; return Math.PI.toFixed(«this.own.digits»); }
        mute() { audio.volume = this.options.level; if (this.options.gain <= 1) this.boost(); }
        boost() { audio.volume = this.options.gain; }
      }
      export function play(given) { const { volume } = Object.assign({}, DEFAULTS, given); audio.volume = «volume»; }
      export function scaled(given, scale) { const mixed = Object.assign({ volume: 80 }, given); scale(mixed); audio.volume = mixed.volume; }
      export class Keyed { loud = 80; set(key, value) { this[key] = value; audio.volume = this.loud; } }
      export function soft(given) { const all = Object.assign({}, DEFAULTS, { volume: 0.5 }, given); audio.volume = all.volume; }
      export function a(task, delay) { if (!delay) delay = Math.pow(2, 32); setTimeout(task, «delay»); }
      export function b(task, delay) { if (!delay) delay = Infinity; if (delay < Infinity) setTimeout(task, delay); }
      export function c(task, delay) { if (task.isIdle) delay = Infinity; setTimeout(task, delay); }
      export function d(task, delay) { setTimeout(task, delay); if (!delay) delay = Infinity; }`,
  }));

it('counts the bytes of a key wherever it is kept', () =>
  void check({
    'keys.js': `import crypto from 'node:crypto';
      const NAME = 'aes-256-cbc', iv = Buffer.alloc(16), config = { key: 'short' }, TESTED = process.env.KEY || 'unset';
      crypto.createCipheriv(NAME, «process.env.KEY || 'secret'», iv); crypto.createCipheriv(NAME, process.env.KEY ?? '', iv);
      crypto.createCipheriv(NAME, «config.key», iv); crypto.createCipheriv(NAME, «Buffer.from([1, 2, 3])», iv);
      if (TESTED.length === 32) crypto.createCipheriv(NAME, TESTED, iv);
      export function hashed(text) {
        const hash = crypto.createHash('sha256').update(text);
        crypto.createCipheriv(NAME, «hash.digest('hex').substring(0, 16)», iv);
        crypto.createCipheriv(NAME, hash.digest('hex').substr(0, 32), iv);
        crypto.createCipheriv(NAME, hash.digest('hex').substr(32, 32), iv);
      }
      export class Box {
        constructor() { this.secret = crypto.randomBytes(16); }
        seal() { return crypto.createCipheriv(NAME, «this.secret», iv); }
      }`,
  }));

it('knows what a list is made or filled with, and what its callback gets', () =>
  void check(`/** @IntRange(0, 100) */ type Percent = number; declare const shares: Percent[];
    declare function level(value: FloatRange<0, 1>): void; declare function pair(list: Size<Percent[], 2>): void;
    pair(«Array.from({ length: 3 }, () => 1)»); pair(Array.from({ length: 2 }, () => «101»)); pair(new Array(2).fill(«101»));
    shares.forEach(share => level(«share»)); shares.map(share => share / 100).forEach(share => level(share));
    shares.filter(share => share <= 1).forEach(share => level(share)); shares.forEach(share => { share = 500; });`));

it("takes a writable object's member for a string at an untyped place", () =>
  void check({
    'main.js': `export const Side = { Left: 'left', Right: 'right' }, Axis = { X: 'x', Y: 'y' };
      export function along(/** @StringDef(Axis) */ axis) {}
      function toward(/** @StringDef(Side) */ side) {}
      toward(«Axis.X»); toward(Side.Left);`,
  }));

it('reads the unit of a product of literals, and of a date that is made a number', () => {
  const [first] = check(`declare function keep(/** @Seconds */ time: number): void; declare const days: number;
    const DAY = 24 * 60 * 60, task = () => {};
    keep(«15 * 60 * 1000»); keep(«+new Date() + 5»); setTimeout(task, «DAY»); setTimeout(task, «7 * 86_400»);
    keep(DAY); keep(60 * 60); keep(5 * 1000); keep(1000 * 365 * 86_400); keep((15 * 60 * 1000) / 1000);
    for (const delay of [DAY * 1000, 500 * 60 * 60, 5 * 60, days * 60 * 60, 60 * 60 * 1e3] as const) setTimeout(task, delay);`);
  expect(first.message).toBe(
    'Expected seconds for `time`, but got 15 * 60 * 1000, which looks like milliseconds: divide it by 1000.',
  );
});
