import { describe, expect, it } from 'vitest';
import { checker } from '../support/value-rules.js';

const check = checker(`
  const LOW = 1, MID = 2, HIGH = 3, OFF = 0;
  type Speed = IntDef<[typeof LOW, typeof MID, typeof HIGH]>;
  type Setting = IntDef<[typeof OFF, typeof LOW, typeof MID, typeof HIGH]>;
  const RED = 1, BLUE = 2;
  type Colour = IntDef<[typeof RED, typeof BLUE]>;
  declare function run(speed: Speed): void;
  declare const flag: boolean, unknown: number;
`);

describe('membership by name', () => {
  it('says what was expected and what was found', () => {
    expect(check(`run(«7»);`)[0].message).toBe('Expected a Speed (LOW, MID, HIGH), but got 7.');
  });

  it('follows initialisers in both directions', () => {
    check(`
      const USUAL = MID, AGAIN = USUAL, Presets = { quiet: LOW, HIGH, wrong: RED } as const;
      enum Named { Quiet = LOW, Wrong = BLUE }
      class Fan { static readonly DEFAULT: number = MID; }
      run(AGAIN); run(Presets.quiet); run(Presets.HIGH); run(«Presets.wrong»); run(Named.Quiet); run(«Named.Wrong»);
      run(Fan.DEFAULT);
      const BASE = 5, DERIVED = BASE, SIBLING = BASE, NEXT = BASE + 1;
      declare function derived(value: IntDef<[typeof DERIVED]>): void;
      derived(BASE); derived(SIBLING); derived(«NEXT»);
    `);
  });

  it('keeps the name through destructuring and aliases of the container', () => {
    check(`
      const Gear = { Park: 0, Drive: 1 } as const, Door = { Shut: 0, Open: 1 } as const;
      declare function shift(gear: IntDef<typeof Gear>): void;
      const { Park, Drive: GO } = Gear, { Open } = Door, Alias = Gear, More = { ...Gear, Tow: 2 } as const;
      shift(Park); shift(GO); shift(«Open»); shift(Alias.Drive); shift(Gear['Drive']); shift(Gear?.Park);
      shift(More.Drive); shift(«More.Tow»); shift(«Door['Open']»);
      (key: keyof typeof Gear) => shift(Gear[key]);
      (gear: (typeof Gear)[keyof typeof Gear]) => shift(gear);
      for (const gear of Object.values(Gear)) shift(gear);
      for (const gear of [Gear.Park, Gear.Drive] as const) shift(gear);
      [Gear.Park, Gear.Drive].forEach(gear => shift(gear));
    `);
  });

  it('works over native enums', () => {
    check(`
      enum Gear { Park, Drive, Tow }
      enum Door { Shut, Open }
      enum Tone { Dark = 'dark', Light = 'light' }
      declare function shift(gear: IntDef<typeof Gear>): void;
      declare function common(gear: IntDef<[Gear.Park, typeof Gear.Drive]>): void;
      declare function theme(tone: StringDef<typeof Tone>): void;
      shift(Gear.Tow); shift(«Door.Open»); shift(«1»); common(Gear.Park); common(Gear.Drive); common(«Gear.Tow»);
      theme(Tone.Dark); theme(«'dark'»); theme(«'dim'»);
      (gear: Gear, tone: Tone) => { shift(gear); theme(tone); common(«gear»); if (gear !== Gear.Tow) common(gear); };
    `);
  });

  it('compares by value where the name is lost', () => {
    check({
      'lib.d.ts': `
        export declare const LOW = 1, HIGH = 2, DEFAULT = 1, TIMEOUT = 30, RED = 1, LOST: number;
        export type Speed = IntDef<[typeof LOW, typeof HIGH]>;
        export type Colour = IntDef<[typeof RED]>;
        export declare function run(speed: Speed): void;`,
      'main.ts': `
        import { DEFAULT, LOST, LOW, RED, TIMEOUT, run } from './lib.js';
        run(LOW); run(DEFAULT); run(«TIMEOUT»); run(«RED»); run(LOST);
        (fits: 1 | 2, wide: 1 | 3, one: typeof LOW, get: () => 2) => { run(fits); run(«wide»); run(one); run(get()); };`,
    });
  });

  it('accepts a listed literal, and literals of a member with allowLiterals', () => {
    check(`
      declare function turn(degrees: IntDef<[0, 90, -90, typeof LOW]>): void;
      const QUARTER = 90;
      turn(0); turn(-90); turn(0x5a); turn(LOW); turn(«1»); turn(«45»); turn(QUARTER); turn(180 / 2);
    `);
    check(`run(1); run(flag ? 2 : «4»); run(«RED»); (speed: Speed) => speed === 3;`, {
      rules: { 'int-def': ['error', { allowLiterals: true }] },
    });
  });

  it('refuses bit operators, and is silent on stepping', () => {
    check(`
      run(«LOW | MID»); run(«HIGH & MID»); run(«HIGH ^ LOW»); run(«~LOW»);
      run(unknown | 0); run(unknown & 3); run(unknown + LOW); run(Math.min(unknown, HIGH)); run(Math.max(LOW, MID));
      (speed: Speed) => { run(speed + 1); run((speed % 3) + 1); run(Math.min(speed + 1, HIGH)); speed++; speed -= 1; };
      for (let speed = LOW; speed <= HIGH; speed++) run(speed);
    `);
  });
});

describe('a value from another typedef', () => {
  it('must come from a subset', () => {
    check(`
      type Same = IntDef<[typeof HIGH, typeof MID, typeof LOW]>;
      /** @IntDef({LOW, MID}) */
      type Slow = number;
      (same: Same, slow: Slow, either: Slow | Same) => { run(same); run(slow); run(either); };
      (setting: Setting, colour: Colour, either: Speed | Colour) => { run(«setting»); run(«colour»); run(«either»); };
      (all: Colour[], map: Map<string, Colour>) => { run(«all[0]»); run(«map.get('a')»!); };
      (all: Colour[]) => { for (const colour of all) run(«colour»); };
      ({ colour }: { colour: Colour }) => run(«colour»);
      async (get: () => Promise<Colour>) => run(await «get()»);
    `);
  });

  it('is accepted after a test on it', () => {
    check(`
      declare function isOn(setting: Setting): boolean;
      (s: Setting) => { if (s === OFF) return; run(s); };
      (s: Setting) => { if (s) run(s); };
      (s: Setting) => { if (s > OFF) run(s); };
      (s: Setting) => { if (isOn(s)) run(s); };
      (s: Setting) => { if ([LOW, MID].includes(s)) run(s); };
      (s: Setting) => run(s === OFF ? LOW : s);
      (s: Setting) => run(s || LOW);
      (s: Setting) => { if (s === OFF) s = LOW; run(s); };
      (s: Setting) => { switch (s) { case OFF: break; default: run(s); } };
      () => { const s: Setting = LOW; run(s); };
      (s: Setting) => run(«s»);
    `);
  });
});

describe('flags', () => {
  const flags = `
    const READ = 1 << 0, WRITE = 1 << 1, RUN = 1 << 2, NOTHING = 0, MASK = 0xff, BOTH = READ | WRITE;
    type Access = FlagDef<[typeof READ, typeof WRITE, typeof RUN]>;
    declare function open(access: Access): void;
    declare let access: Access;
  `;

  it('accept any mix of members, 0, -1 and unknown values', () => {
    check(`${flags}
      open(0); open(-1); open(~0); open(NOTHING); open(OFF); open(BOTH); open(BOTH | RUN); open(~READ); open(access ^ RUN);
      open(unknown | READ); open(access & MASK); open(MASK & access); open(access & ~MASK); open(access & 0x0f);
      open((flag ? READ : 0) | (flag ? WRITE : NOTHING)); open((access | RUN) >>> 0); open(access | 0);
      open(1 << unknown); open(+flag && READ); open(READ + WRITE);
      access |= READ; access &= ~WRITE; access ^= BOTH; access &= MASK; access = unknown;
      () => { let built = 0; if (flag) built |= READ; built |= RUN; open(built); };
      open([READ, WRITE].reduce((all, one) => all | one, 0));
      open(«64»);
    `);
  });

  it('report the operand that does not belong', () => {
    check(`${flags}
      open(«8»); open(«MASK»); open(«RED»); open(READ | «8»); open(«RED» | «BLUE»); open(access & ~«RED»);
      open(access & «RED»); open(READ | (flag ? «BLUE» : 0)); open(unknown | «MASK»);
      access |= «RED»; access &= ~«BLUE»; access ^= «16»;
      (colour: Colour) => open(READ | «colour»);
      const MIXED = READ | BLUE;
      open(«MIXED»);
    `);
  });

  it('check the operands of a test on a flag value', () => {
    check(`${flags}
      if (access & «RED») open(0);
      if ((access & READ) === READ || (access & BOTH) !== 0 || access & MASK || access === (READ | RUN)) open(0);
      if (access === 0 || access === «RED») open(0);
    `);
  });

  it('flow into a superset, and into a subset once masked', () => {
    check(`${flags}
      declare function basic(bits: FlagDef<[typeof READ, typeof WRITE]>): void;
      (few: FlagDef<[typeof READ]>, bit: IntDef<[typeof READ, typeof RUN]>) => { open(few); open(bit); open(bit | few); };
      (all: Access) => { basic(«all»); };
      (all: Access) => { basic(all & BOTH); };
      (all: Access) => { basic(all & ~RUN); };
      (all: Access) => { basic(all & (READ | WRITE)); };
    `);
  });
});

describe('open typedefs and ranges', () => {
  it('refuse only members of other typedefs', () => {
    check(`
      const OK = 200, TEAPOT = 418, WARM = RED;
      declare function reply(status: IntDef<[typeof OK], { open: true }>): void;
      reply(OK); reply(200); reply(404); reply(TEAPOT); reply(«RED»); reply(«WARM»); reply(OK + 1);
      (colour: Colour, code: 1 | 2) => { reply(«colour»); reply(code); };
    `);
  });

  it('accept a member or a value in range, with one report for a miss', () => {
    const messages = check(`
      const AUTO = -1, WIDE = 80, HUGE = 500;
      declare function tags(/** @IntDef({AUTO}) @IntRange(10, 99) */ width: number): void;
      declare function union(width: IntDef<[typeof AUTO]> | IntRange<10, 99>): void;
      tags(AUTO); tags(WIDE); tags(10); tags(«HUGE»); tags(«-1»); tags(«10.5»);
      union(AUTO); union(WIDE); union(«9»);
      (a: IntRange<20, 30>, b: IntRange<0, 200>, c: IntDef<[typeof AUTO]> | IntRange<10, 99>) => { tags(a); tags(«b»); tags(c); };
    `);
    expect(new Set(messages.map(({ ruleId }) => ruleId))).toEqual(new Set(['enum-discipline/int-def']));
  });

  it('put a typedef into a range by value', () => {
    check(`
      declare function small(value: IntRange<1, 3>): void;
      (speed: Speed, setting: Setting) => { small(speed); small(«setting»); if (setting !== OFF) small(setting); };
    `);
  });
});

describe('members', () => {
  it('may be static fields, read through this or a subclass', () => {
    check(`
      class Fan {
        static readonly ON = 1;
        static readonly AUTO = 1 << 1;
        static readonly BLADES = 1;
        static set(/** @IntDef(Fan.ON, Fan.AUTO) */ state: number) { this.set(this.ON); this.set(this.AUTO); }
      }
      class Turbo extends Fan {}
      Fan.set(Turbo.ON); Fan.set(Turbo.AUTO); Fan.set(«Turbo.BLADES»);
      (type: typeof Fan) => type.set(type.AUTO);
    `);
  });

  it('may be variables that nothing reassigns, or a plain object', () => {
    check({
      'main.js': `
        var LEFT = 1, RIGHT = 2;
        let UP = 3;
        const Mode = { A: 1, B: 2 };
        function turn(/** @IntDef(LEFT, RIGHT, UP) */ side, /** @IntDef(Mode.A, Mode.B) */ mode) {}
        turn(LEFT, Mode.A); turn(UP, Mode.B); turn(«7», «7»);`,
    });
  });

  it('may be bigints', () => {
    check(`
      const NEAR = 1n << 0n, FAR = 1n << 62n, OTHER = 1n;
      declare function one(/** @LongDef(NEAR, FAR) */ value: bigint): void;
      declare function mix(/** @LongDef(flag=true, value={NEAR, FAR}) */ value: bigint): void;
      one(FAR); one(«2n»); one(«OTHER»); one(«NEAR | FAR»);
      mix(NEAR | FAR); mix(0n); mix(-1n); mix(~FAR); mix(«2n»); mix(NEAR | «OTHER»);
    `);
  });

  it('may be strings built from parts', () => {
    check(`
      const PREFIX = 'app/', OPEN = \`\${PREFIX}open\`, SHUT = PREFIX + 'shut';
      declare function emit(name: StringDef<[typeof OPEN, typeof SHUT]>): void;
      emit(OPEN); emit(SHUT); emit(«PREFIX»); emit(«'app/open'»); emit(«'app/other'»); emit(«PREFIX + 'other'»);
      emit(OPEN.toLowerCase()); emit(PREFIX + unknown);
      (name: 'app/open' | 'app/shut', wide: 'app/open' | 'other') => { emit(name); emit(«wide»); };
    `);
  });

  it('may be in two typedefs, and stand in a chosen constant', () => {
    check(`
      declare function both(value: IntDef<[typeof LOW, typeof BLUE]>): void;
      const CHOSEN = flag ? LOW : HIGH, HALF_WRONG = flag ? LOW : RED, ESCAPED = 7 as Speed, WIDENED = LOW as number;
      both(LOW); both(BLUE); both(«MID»); run(CHOSEN); run(«HALF_WRONG»); run(ESCAPED); run(WIDENED);
      const TABLE = { slow: LOW, fast: HIGH } as const, LIST = [LOW, HIGH] as const;
      (key: keyof typeof TABLE) => { run(TABLE[key]); run(LIST[unknown]); run(LIST[1]); };
      const [first] = LIST;
      run(first);
    `);
  });

  it('are not mixed by a compound assignment', () => {
    check(`
      (speed: Speed) => { «speed |= MID»; };
    `);
  });
});

describe('allowLiterals', () => {
  it('accepts the text of a string member and an exact mix of flags', () => {
    check(
      `
      const GET = 'get', READ = 1, WRITE = 2;
      const verbs: StringDef<[typeof GET]>[] = ['get', «'put'»];
      const access: FlagDef<[typeof READ, typeof WRITE]>[] = [1, 3, READ | 2, «4», «RED»];`,
      { rules: { 'int-def': ['error', { allowLiterals: true }], 'string-def': ['error', { allowLiterals: true }] } },
    );
  });
});
