import { describe, expect, it } from 'vitest';
import { checker } from '../support/value-rules.js';

const check = checker(`
  interface Token { /** @Seconds */ exp: number; /** @Seconds @IntRange(0, 900) */ iat: number; /** @Seconds */ nbf?: number }
  /** @Millis */
  declare function now(): number;
  declare function wait(/** @Millis @IntRange(0, 1000) */ delay: number): void;
  declare function keep(lifetime: Kind<number, 'Seconds'>): void;
  declare function turn(/** @Radians */ angle: number): void;
  declare const token: Token, flag: boolean, unknown: number, loose: any;
`);

describe('unit', () => {
  it('reports a value that flows into, is compared with or is added to the other unit', () => {
    check(`
      wait(«token.exp»); keep(«now()»); keep(token.exp); wait(now()); turn(token.exp); wait(flag ? 5 : «token.iat»);
      wait(«token.exp - token.iat»); wait(«token.exp + 60»); wait(«Math.max(0, Math.floor(token.exp))»); wait(«Number(token.nbf)»);
      wait(token.exp * 1000); keep(now() / 1000); keep(now() % 60); wait(«token.nbf» ?? 0); wait(token.exp as Kind<number, 'Millis'>);
      () => [token.exp < «now()», now() === «token.exp», token.exp < now() / 1000, token.exp >= token.iat];
      () => wait(token.exp - «now()»);
      () => [loose + token.exp + now(), String(unknown) + token.exp + now(), 'at ' + token.exp + now()];
      () => { const { exp } = token, copy = exp; if (isFinite(copy)) wait(«copy»); token.iat += «now()»; };
    `);
  });

  it('forgets a unit that the code converts or doubts', () => {
    check(`
      (/** @Seconds */ time: number) => { wait(«time»); time *= 1000; wait(time); };
      (/** @Seconds */ time: number) => { if (flag) time = time * 1000; wait(time); };
      (own: Token) => { own.exp *= 1000; wait(own.exp); };
      () => wait(token.exp > 1e12 ? token.exp : token.exp * 1000);
    `);
  });

  it('keeps a unit after a default, and takes that of a new value', () => {
    check(`
      (/** @Seconds */ time?: number) => { if (!time) time = 5; wait(«time»); wait(time * 1000); };
      (/** @Seconds */ time?: number) => { time ??= 5; wait(«time»); };
      (/** @Seconds */ time?: number) => { time = time || 5; wait(«time»); };
      (own: Token) => { if (own.nbf === undefined) own.nbf = 5; wait(«own.nbf»); };
      (/** @Seconds */ time?: number) => { if (!time) time = 5; time *= 1000; wait(time); };
      (/** @Seconds */ time?: number) => { if (!time) time = unknown; wait(time); };
      () => { let time = 0; time = now(); keep(«time»); };
    `);
  });

  it('is silent where one condition chooses both a unit and its conversion', () => {
    check(`
      declare function isOld(): boolean;
      () => { const time = flag ? token.exp : now(); return flag ? wait(time * 1000) : wait(time); };
      () => { const time = isOld() ? token.exp : now(); if (!isOld()) wait(time); };
      () => { const time = token.nbf ?? now(); wait(token.nbf === undefined ? time : time * 1000); };
      () => { const time = flag ? token.exp : unknown; if (!flag) wait(time); };
      () => { const time = flag ? token.exp : now(); wait(«time»); };
    `);
  });

  it('keeps the value beside the unit', () => {
    check(`
      /** @Millis */ const LONG = 5000;
      /** @Seconds */ const Lifetime = { short: 5, long: 50 } as const;
      wait(«LONG»); wait(«LONG / 2»); wait(LONG / 5); keep(«LONG»); wait(«Lifetime.short»); keep(Lifetime.long);
    `);
  });

  it('takes a round angle for degrees', () => {
    check(`
      const QUARTER = 90;
      declare function arc(/** @Radians */ startAngle: number, /** @Radians */ endAngle: number): void;
      turn(«90»); turn(«-45»); turn(«QUARTER»); turn(flag ? «180» : 0); arc(«90», 360);
      turn(15); turn(375); turn(100); turn(QUARTER * Math.PI / 180); turn(Math.PI / 2);
    `);
  });

  it('leaves a file mode to its own rule, also under a mask', () => {
    check(
      `
      declare const stat: { /** @FileMode */ mode: number };
      declare function chmod(/** @FileMode */ mode: number): void;
      chmod(«755»); chmod(«777» & ~unknown); chmod(stat.mode | «700»); chmod(0o755); chmod(493); turn(90);
      () => [stat.mode === «644», stat.mode & «777», (stat.mode & 0o777) === «400», stat.mode & 512, unknown === 644];
    `,
      { rules: { 'octal-mode': 'error' } },
    );
  });

  it('says how to convert, and suggests it where that compiles', () => {
    const messages = check(`
      declare function plan(options: { /** @Millis */ exp?: number }): void;
      const { exp } = token;
      keep(«now() - 5»); turn(«90»); plan({ «exp» }); plan({ exp: «token.nbf» });
    `);
    expect(messages.map(({ message, suggestions }) => [message, suggestions?.[0].fix.text])).toEqual([
      [
        'Expected seconds for `lifetime`, but got now() - 5, which is in milliseconds: divide it by 1000.',
        '(now() - 5) / 1000',
      ],
      [
        'Expected radians for `angle`, but got 90, which looks like degrees: multiply it by Math.PI / 180.',
        '90 * Math.PI / 180',
      ],
      ['Expected milliseconds for `exp`, but got exp, which is in seconds: multiply it by 1000.', 'exp: exp * 1000'],
      ['Expected milliseconds for `exp`, but got token.nbf, which is in seconds: multiply it by 1000.', undefined],
    ]);
  });
});
