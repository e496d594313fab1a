import { describe, it } from 'vitest';
import { checker } from '../support/value-rules.js';

const check = checker(`
  /** @StringRes */
  const Text = { hello: 1, nested: { bye: 2 } } as const;
  /** @DrawableRes */
  enum Icon { Back = 11, Next }
  /** @RawRes */
  const SOUND = 21;
  /** @ColorInt */
  const RED = 0xffff0000;
  declare function title(/** @StringRes */ id: number): void;
  declare function fill(colour: Kind<number, 'ColorInt'>): void;
  declare function pad(/** @Px */ size: number): void;
  declare const flag: boolean, unknown: number;
`);

describe('resources', () => {
  it('take an id of their kind, 0, -1 or an unknown value', () => {
    check(`
      const ALIAS = Text.hello, { hello } = Text, WRONG = Icon.Back, NONE = 0;
      title(Text.hello); title(Text.nested.bye); title(ALIAS); title(hello); title(0); title(-1); title(NONE); title(unknown);
      title(«Icon.Next»); title(«SOUND»); title(«RED»); title(«WRONG»); title(«1»); title(«-2»); title(flag ? 0 : «SOUND»);
      title(Text.hello + 1); title(Icon.Back + unknown); title(Icon.Back + 1); title(5 as Kind<number, 'StringRes'>);
      (icon: Icon) => title(«icon»);
    `);
  });

  it('are defined by a tagged constant, and checked in any other place', () => {
    check(`
      class Ids {
        /** @StringRes */ static readonly OK = 5;
        /** @StringRes */ current = «5»;
        /** @StringRes */ label() { return flag ? Ids.OK : «Icon.Back»; }
      }
      const MARKED: Kind<number, 'StringRes'> = 6;
      /** @StringRes */
      const BORROWED = «Icon.Back»;
      /** @StringRes */
      let changing = «7»;
      changing = «SOUND»;
      title(Ids.OK); title(MARKED); title(changing); fill(«new Ids().label()»);
      function menu(/** @StringRes */ ids: number[] = [Text.hello, «Icon.Back»]) { fill(«ids[0]»); }
    `);
  });

  it('accept any of several kinds, and take @AnyRes as unknown', () => {
    check(`
      declare function any(/** @AnyRes */ id: number): void;
      declare function badge(id: Kind<number, 'StringRes' | 'DrawableRes'>): void;
      declare function label(id: Kind<number, 'StringRes'> | Kind<number, 'PluralsRes'> | string): void;
      any(SOUND); any(Icon.Back); any(«5»); any(«RED»); badge(Icon.Back); badge(«SOUND»); label('Hello'); label(«SOUND»);
      (/** @AnyRes */ id: number) => title(id);
      (/** @stringres */ id: number) => title(id);
      (/** @StringRes @DrawableRes */ id: number) => badge(id);
      (/** @StringRes @DrawableRes */ id: number) => { if (flag) title(id); };
    `);
  });
});

describe('colours and dimensions', () => {
  it('take any literal, and no other kind', () => {
    check(`
      declare function dp(/** @Dimension(unit=dp) */ size: number): void;
      fill(0xff00ff00); fill(RED); fill(RED & 0xffffff); fill(«Text.hello»); pad(12.5); dp(8); pad(«RED»);
      (/** @Dimension */ a: number, /** @Dimension(unit=px) */ b: number) => { pad(a); pad(b); dp(«a»); };
      (/** @Dimension(unit=DP) */ a: number) => { dp(a); pad(«a»); pad(a * 2); pad(Math.round(a * unknown)); };
      (/** @Dimension(unit=sp) */ a: number) => dp(«a»);
      (/** @DimenRes */ id: number) => pad(«id»);
      (/** @Px @IntRange(from=0) */ size: number) => { size = «-1»; size = «RED»; size = 4; };
    `);
  });
});
