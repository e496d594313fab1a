import { expect, it } from 'vitest';
import { expectSuggestions } from '../edits/suggested.js';
import { expectReports } from '../support/marked.js';

const check = code => expectReports(code, { rules: { 'no-key-as-value': 'error' } });

const ENUMS = `enum Tone { Warm = 'warm', Cold = 'cold' } enum Same { A = 'A', B = 'b' } enum Code { A, B }
  const Fit = { Tight: 't', Loose: 'l' } as const; type Fit = (typeof Fit)[keyof typeof Fit]; type Key = keyof typeof Tone;
  declare const tone: Tone, fit: Fit, key: Key, text: string, loose: any; declare function use(...values: unknown[]): void;`;

it('reports a cast from one side to the other', () => {
  const [first] = check(`${ENUMS} const KEYS = Object.keys(Tone);
    use(«Object.keys(Tone) as Tone[]», «Object.keys(Fit).sort() as unknown as ReadonlyArray<Fit>», «KEYS as Tone[]», «KEYS[0] as Tone»);
    use(Object.keys(Tone).map(k => «k as Tone»), Object.entries(Tone).map(([k, v]) => [«k as Tone», v as Tone]));
    use(«KEYS.find(k => k === text) as Tone | undefined», «key as unknown as Tone», «Object.values(Tone) as unknown as Key[]»);
    for (const k in Tone) use(«k as Tone», Tone[k as Key]);
    for (const k of KEYS) use(«<Tone>k», k.toLowerCase() as Tone);
    use(KEYS.filter(k => «k !== Tone.Cold» && k !== 'Warm' && k !== text), «KEYS as [Tone, ...Tone[]]»);
    use(KEYS as Key[], Object.values(Tone) as Tone[], Object.keys(Same) as Same[], text as Tone, KEYS.map(k => k.toLowerCase()) as Tone[]);`);
  expect(first.message).toBe("Expected a value of Tone, such as 'warm', but got a key, such as 'Warm'.");
});

it('reports a search on the wrong side', () =>
  void check(`${ENUMS} const KEYS = new Set(Object.keys(Tone)); declare const code: Code, same: Same;
    use(«tone in Tone», «Object.hasOwn(Fit, fit)», «Tone.hasOwnProperty(tone)», «Object.prototype.hasOwnProperty.call(Tone, tone)»);
    use(«Object.keys(Tone).indexOf(tone)», «KEYS.has(tone)», «Object.keys(Tone).some(k => k === tone)», «Tone[tone as string as Key]»);
    use(«Object.values<string>(Tone).includes(key)», Object.values(Tone).map(v => «(Tone as any)[v]»));
    use(key in Tone, text in Tone, Tone[key], Tone[text as Key], code in Code, Code[code], same in Same, Object.values(Tone).includes(tone));`));

it('reports a test of the keys that lets a value through', () =>
  void check({
    'main.ts': `${ENUMS}
      export const a = (s: unknown): s is Tone => typeof s === 'string' && «s in Tone»;
      export function b(s: string): asserts s is Fit { if (!«Object.keys(Fit).includes(s)») throw new Error(s); }
      export function c(s: string) { if (!(«s in Tone»)) return Tone.Warm; return s as Tone; }
      export const d = (o: { s: string }) => («Object.keys(Tone).indexOf(o.s)» >= 0 ? (o.s as Tone) : undefined);
      export function e(): Tone { const known = «loose in Tone»; if (known) return loose; return Tone.Cold; }
      export const f = (s: string) => («Object.values<string>(Tone).includes(s)» ? Tone[s as Key] : undefined);
      export const g = (s: string): s is Key => s in Tone;
      export const h = (s: string) => (s in Tone ? Tone[s as Key] : (s as Tone));
      export const i = (s: string): s is Tone => s in Tone || Object.values<string>(Tone).includes(s);
      export function j(s: string) { if (s in Tone) { s = Tone[s as Key]; return s as Tone; } }`,
    'plain.js': `const Mode = Object.freeze({ FAST: 'fast', SAFE: 'safe' });
      export function run(mode) { if (!(«mode in Mode»)) throw new Error(mode); return mode === Mode.FAST; }
      export function parse(name) { if (!(name in Mode)) throw new Error(name); return Mode[name]; }`,
  }));

it('reports a literal that no member has, outside tests', () =>
  void check({
    'main.ts': `${ENUMS} use(«'hot' as Tone», «('C') as Same», 'warm' as Tone, '' as Tone, 'hot' as unknown as Tone, 'x' as Fit);`,
    'main.test.ts': `${ENUMS} use('hot' as Tone);`,
  }));

it('suggests the values, or the member', () =>
  expectSuggestions(
    'no-key-as-value',
    [
      ['use(Object.keys(Tone) as Tone[]);', 'use(Object.values(Tone) as Tone[]);'],
      ['use(text in Tone && (text as Tone));', 'use(Object.values<unknown>(Tone).includes(text) && (text as Tone));'],
      ['use(!Object.hasOwn(Fit, fit));', 'use(!Object.values<unknown>(Fit).includes(fit));'],
      ["use('WARM' as Tone);", 'use(Tone.Warm as Tone);'],
      ["use('hot' as Tone);"],
    ],
    { head: ENUMS },
  ));

it('reports `in` on a list of the keys or values', () =>
  void check(`${ENUMS} const TONES = Object.values(Tone); declare const at: number;
    use(«text in Object.values(Tone)», «loose in TONES», at in TONES, 'length' in TONES);`));

it('is silent on a list that the program adds to, and not on one that is sorted or passed on', () =>
  void check({
    'lists.ts': `${ENUMS} export { Tone }; const addTo = (list: string[]) => list.push('warm');
      export const pushed = Object.keys(Tone), helped = Object.keys(Tone), far = Object.keys(Tone), rewritten = Object.keys(Tone);
      const added = new Set(Object.keys(Tone)), sorted = Object.keys(Tone), passed = Object.keys(Tone), alias = pushed;
      alias.push('warm'); addTo(helped); added.add('warm'); rewritten[0] = 'warm'; sorted.sort(); use(passed);
      use(pushed.includes(tone), helped.includes(tone), far.includes(tone), rewritten as Tone[], added.has(tone));
      const bound = new Set(Object.keys(Tone)); Object.values(Tone).forEach(bound.add, bound); use(bound.has(tone));
      use(«sorted.includes(tone)», «passed.includes(tone)»);`,
    'main.ts': `import { far, Tone } from './lists'; far.push(...Object.values(Tone));`,
  }));

it('is silent on a retired value that is only compared, and on code that takes a key or a value', () =>
  void check(`${ENUMS} const OLD = 'hot' as Tone, KEPT = «'hot' as Tone»; declare const tones: Tone[];
    use(tone === ('hot' as Tone), tone !== OLD, ['hot' as Tone].includes(tone), tones.includes('hot' as Tone), tone === KEPT, KEPT);
    switch (tone) { case 'hot' as Tone: }
    use(tone in Tone || Object.values(Tone).includes(tone), (Tone as any)[tone] ?? tone, tone in Tone ? (Tone as any)[tone] : tone);
    use(Object.entries(Tone).find(([k, v]) => k === tone || v === tone), «(Tone as any)[tone]» ?? Tone.Warm, «tone in Tone» ? tone : Tone.Warm);`));

it('reads an enum that spreads another', () =>
  void check(`${ENUMS} const More = { ...Fit, ...Tone, Slack: 's' } as const; type More = (typeof More)[keyof typeof More];
    const Open = { ...(loose as object), Slack: 's' } as const; type Open = (typeof Open)[keyof typeof Open];
    use(«Object.keys(More) as More[]», Object.keys(Open) as Open[], «text in More» && text === More.Tight);`));
