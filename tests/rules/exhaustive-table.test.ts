import { describe, expect, it } from 'vitest';
import { applyEdits, lint } from '../support/lint.js';
import { withMarkers } from '../support/marked.js';
import { typeErrors } from '../support/program.js';
import { checker, errors } from '../support/value-rules.js';

const rules = errors('exhaustive-table', 'valid-annotation');
const EVERY_MEMBER = { 'exhaustive-table': ['error', { everyMember: true }] };
const OBJECT = 'const Light = { Red: 0, Green: 1, Amber: 2 } as const;';
const FORMS = {
  'a native enum': 'enum Light { Red, Green, Amber }',
  'a const object': `${OBJECT} type Light = (typeof Light)[keyof typeof Light];`,
  'a tagged const object': `${OBJECT} /** @IntDef (Light) */ type Light = (typeof Light)[keyof typeof Light];`,
  'a marker': `${OBJECT} type Light = IntDef<typeof Light>;`,
};

describe.each(Object.entries(FORMS))('with %s', (_, form) => {
  const check = checker(form, { rules });

  it('asks a tagged table for every member', () => {
    check(`
      const STOPS = [Light.Red, Light.Amber] as const, BASE = { [Light.Red]: 1 };
      /** @Exhaustive */ const «order: Light[]» = [Light.Red, Light.Green], «none: readonly Light[]» = [];
      /** @Exhaustive */ const «set» = new Set([...STOPS]), whole = new Set([...STOPS, Light.Green]);
      /** @Exhaustive */ const «labels» = new Map([[Light.Red, 'stop']]), «typed» = new Map<Light, string>([[0, 'stop']]);
      /** @Exhaustive */ const «frozen» = Object.freeze({ ...BASE, [Light.Green]: () => 1 });
      /** @Exhaustive (Light) */ const «seconds» = { 0: 30 }, all = { 0: 30, 1: 20, 2: 3 };
      /** @Exhaustive(Light) */ const «byName» = { Red: 1, Green: 2 }, «byIndex» = ['stop', 'go'], names = ['a', 'b', 'c'];
      class Signal { /** @Exhaustive */ static readonly «ALL» = [Light.Red]; }
    `);
  });

  it('is silent on a tagged table with an unknown part', () => {
    check(`
      declare const more: Light[], one: Light;
      const growing: Light[] = [Light.Green];
      growing.push(Light.Amber);
      /** @Exhaustive */ const spread = [Light.Red, ...more], single = [Light.Red, one], late = [Light.Red, ...growing];
      /** @Exhaustive */ const filled = new Map<Light, string>([[Light.Red, 'stop']]), made: Light[] = more.slice();
      filled.set(Light.Green, 'go');
      /** @Exhaustive(Light) */ const rows = [{ light: Light.Red }], «short» = [Light.Red];
    `);
  });

  it('reports a read by a constant member that a table lacks', () => {
    check(`
      export const SOUNDS: Record<number, { name: string }> = { [Light.Red]: { name: 'tick' } };
      const NAMES = ['stop', 'go'], TIMES = new Map<Light, number>([[Light.Red, 30]]);
      const red = SOUNDS[Light.Red];
      SOUNDS[«Light.Amber»].name; NAMES[«Light.Amber»].length; TIMES.get(«Light.Green»)! * 2; NAMES[Light.Green];
    `);
  });

  it('accepts a read that reckons with a missing entry', () => {
    check(`
      const SOUNDS: Record<number, string> = { [Light.Red]: 'tick' }, TIMES = new Map<Light, number>([[Light.Red, 30]]);
      const CACHE: Record<number, string> = {}, SHARED: Record<number, string> = {};
      declare function fill(table: Record<number, string>): void;
      declare function play(sound?: string): void;
      CACHE[Light.Amber] = 'beep'; fill(SHARED);
      CACHE[Light.Amber].length; SHARED[Light.Amber].length;
      SOUNDS[Light.Amber] ?? 'none'; SOUNDS[Light.Amber] || 'none'; SOUNDS[Light.Amber]?.length; play(SOUNDS[Light.Amber]);
      SOUNDS[Light.Amber] === undefined; typeof SOUNDS[Light.Amber];
      if (SOUNDS[Light.Amber]) SOUNDS[Light.Amber].length;
      if (Light.Amber in SOUNDS) SOUNDS[Light.Amber].length;
      () => { if (!TIMES.has(Light.Amber)) return 0; return TIMES.get(Light.Amber)!; };
      () => { const sound = SOUNDS[Light.Amber]; return sound ? sound.length : 0; };
      SOUNDS[«Light.Green»].length;
    `);
  });

  it('reports a read by any value under everyMember', () => {
    check(
      `
      const NAMES = ['stop', 'go'], ALL = ['stop', 'go', 'wait'], FEW: Record<number, string> = { [Light.Red]: 'stop' };
      const TIMES = new Map<Light, number>([[Light.Red, 30], [Light.Green, 20]]);
      (light: Light, n: number) => [NAMES[«light»].length, TIMES.get(«light»)!, ALL[light], FEW[light].length, NAMES[n]];
      (light: Light) => (light === Light.Amber ? 0 : NAMES[light].length);
    `,
      { rules: EVERY_MEMBER, silentWith: { rules } },
    );
  });
});

it('knows loose constants by their typedef, and takes one entry for equal values', () => {
  checker('', { rules })(`
    const LOW = 'low', MID = 'mid', HIGH = 'high', TOP = HIGH;
    /** @StringDef(LOW, MID, HIGH, TOP) */ type Level = string;
    /** @Exhaustive */ const «listed» = [LOW, MID], «typed: Level[]» = [LOW], all = [LOW, MID, TOP];
    /** @Exhaustive(Level) */ const «keys» = { low: 1, high: 3 };
  `);
});

it('does not ask for a last member that counts the others', () => {
  checker('', { rules: EVERY_MEMBER })(`
    enum Side { Left, Right, COUNT }
    enum Volume { Low, Mid, Max }
    /** @Exhaustive */ const sides = [Side.Left, Side.Right], «volumes» = [Volume.Low, Volume.Mid];
    const NAMES = ['left', 'right'];
    (side: Side) => NAMES[side].length;
  `);
});

it('leaves the reads of a test file alone', () => {
  const code = read => `${FORMS['a native enum']} const NAMES = ['stop']; NAMES[${read}].length;`;
  checker('', { rules })({ 'main.ts': code('«Light.Amber»'), 'main.test.ts': code('Light.Amber') });
});

it('calls a tag broken that can check nothing', () => {
  checker(FORMS['a native enum'], { rules })(`
    const LIMIT = 1;
    /** «@Exhaustive(Lamp)» */ const lost = [Light.Red];
    /** «@Exhaustive(LIMIT)» */ const single = [Light.Red];
    /** «@Exhaustive» */ const plain = ['a', 'b'];
    /** «@Exhaustive» */ function pick() {}
  `);
});

it.each([
  ['= [Light.Red]', '= [Light.Red, Light.Green, Light.Amber]'],
  [': Light[] = []', ': Light[] = [Light.Red, Light.Green, Light.Amber]'],
  ['= new Set([Light.Red, Light.Green])', '= new Set([Light.Red, Light.Green, Light.Amber])'],
  ['= [\r\n\tLight.Red, // stop\r\n]', '= [\r\n\tLight.Red, // stop\r\n\tLight.Green,\r\n\tLight.Amber,\r\n]'],
  ['= [\n  Light.Red // stop\n] as const', '= [\n  Light.Red, // stop\n  Light.Green,\n  Light.Amber\n] as const'],
  [': [Light] = [Light.Red]', undefined],
  [': Light.Red[] = [Light.Red]', undefined],
  ['= { [Light.Red]: 1 }', undefined],
])('suggests the missing members for %j', (before, after) => {
  const code = table => withMarkers('main.ts', `${FORMS['a native enum']} /** @Exhaustive */ const all ${table};`);
  const [{ message, suggestions = [] }] = lint({ 'main.ts': code(before) }, { rules })['main.ts'];
  expect(message).toMatch(/^Expected all to hold every member, but it lacks .*Light\.Amber\.$/);
  const outputs = suggestions.map(({ fix }) => applyEdits(code(before), [fix]));
  expect(outputs).toEqual(after ? [code(after)] : []);
  expect(outputs.flatMap(output => typeErrors({ 'main.ts': output }))).toEqual([]);
});
