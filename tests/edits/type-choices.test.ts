import { expect, it } from 'vitest';
import { describeVerdicts } from '../checks/enum-arrays/verdicts.js';
import { fix } from '../support/lint.js';

describeVerdicts(
  'types that depend on a literal',
  {
    rules: { 'int-def': 'error', 'string-def': 'error' },
    prelude: `
      enum Unit { Inch = 'in', Point = 'pt' }
      const Mode = { Off: 0, On: 1 } as const, BOLD = 1 << 0;
      /** @StringDef(Unit) */ type Units = string;
      /** @IntDef(Mode) */ type Mode = number;
      /** @IntDef(BOLD) */ type Style = number;
      declare const lamp: { mode: Mode };
      declare function measure(unit: Unit.Inch): number;
      declare function measure(unit: Units): string;
      function size(unit: Unit.Inch): number;
      function size(unit: string): string;
      function size(/** @StringDef(Unit) */ unit: string): unknown { return unit; }`,
  },
  {
    fix: [
      'declare function turn(mode: Mode): void; turn(1);',
      'declare function tag<T>(mode: Mode, value: T): T; tag<Date>(1, new Date());',
      'declare function keep<T>(value: T): T; keep(lamp.mode === 1);',
      'enum Key { Up = "up", Any = 0 } declare function press(/** @StringDef(Key) */ key: string): void; press("up");',
      'const isOn = (mode: Mode): boolean => mode === 1;',
      '[lamp].filter(({ mode }) => mode === 1);',
    ],
    typeChoice: [
      'declare function turn(mode: Mode): void; declare function turn(mode: Mode, at: Date): Date; turn(1);',
      'declare function tag<T>(unit: Units, value: T): T; tag("in", 0);',
      'declare const modes: Mode[]; const lit: 1[] = modes.filter(mode => mode === 1);',
    ],
    types: [
      'size("in").trim();',
      'enum Key { Up = "up", Any = 0 } /** @StringDef(Key) */ const keys: string[] = ["up"];',
      'size(Date.now() ? "in" : Unit.Point);',
      'declare class Rule { constructor(of: { unit: Unit }); constructor(of: { unit: Units }); } new Rule({ unit: "in" });',
      'declare const styles: Style[]; const bold: 1[] = styles.filter(style => style === 1);',
      'function isBold(style: Style) { return !(style !== 1); } declare const s: Style; if (isBold(s)) s satisfies 1;',
      'declare function keep<T>(of: T & { mode: Mode }): T; let kept = keep({ mode: 1 }); kept = { mode: Mode.Off };',
    ],
  },
);

const rules = { 'prefer-enum-lookup': ['error', { scope: 'function' }] };
const prelude = `
  enum Key { Up = 'up', Down = 'down' }
  interface Press { key: string }
  declare const keys: Key[], go: boolean;
  declare function wait(then: () => void): void;`;
const some = needle => `Object.values<string>(Key).some(key => key === ${needle})`;

describeVerdicts(
  'a searched value that leaves its callback',
  { rules, prelude },
  {
    fix: [
      `(press: Press | null) => press && ${some('press.key')};`,
      `(press: { key?: string }) => press.key && ${some('press.key')};`,
      `() => { let text = 'Up'; wait(() => (text = 'Down')); return ${some('text.toLowerCase()')}; };`,
      `class Pad { press = { key: '' }; test() { this.press.key.trim(); return ${some('this.press.key')}; } }`,
      `class Pad { press?: Press; test() { const is = ${some('this.press?.key')}; this.press = undefined; } }`,
    ],
    types: [
      `() => { let press: Press | null = null; wait(() => (press = { key: '' })); return ${some('press?.key')}; };`,
      `class Pad { press?: Press; test() { this.press = undefined; wait(() => {}); return ${some('this.press?.key')}; } }`,
      `(box: { press?: Press }) => { if (box.press) return; wait(() => {}); return ${some('box.press?.key')}; };`,
      `(all: (Press | null)[]) => { all[0] = null; wait(() => {}); return ${some('all[0]?.key')}; };`,
      `() => { let at: Key | null = Key.Up; while (go) { const lost = !${some('at')}; at = lost ? null : Key.Down; } };`,
    ],
  },
);

const INDEX = 'Object.values(Key).indexOf(at)';

describeVerdicts(
  'an index that the next searched value depends on',
  { rules, prelude },
  {
    fix: [
      `(start: Key) => { let at: Key | undefined = start; while (at) { const index = ${INDEX}; at = keys[index + 1]; } };`,
      `(at: Key) => { while (go) { const index = (${INDEX}); if (at !== keys[index]) break; } };`,
      `(start: Key) => { let next: Key | null = start; while (next) { const at: Key = next, index = ${INDEX}; next = keys[index]; } };`,
    ],
  },
);

it.each([
  `(at: Key) => { const index = ${INDEX}; };`,
  `() => { for (const at of keys) { const index = ${INDEX}; } };`,
  `(at: Key) => { while (go) { const index: number = ${INDEX}; } };`,
])('writes a plain `?? -1` where no type can depend on it: %s', code => {
  expect(fix({ 'main.ts': `${prelude}\n${code}` }, { rules }).files['main.ts']).toContain(
    '= KEY_INDEX_BY_VALUE.get(at) ?? -1;',
  );
});
