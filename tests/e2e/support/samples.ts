const MODES = `import type { FlagDef, IntDef, IntRange, StringDef } from 'eslint-plugin-enum-discipline/types';

export const STANDARD = 0;
export const LIST = 1;
export type Mode = IntDef<[typeof STANDARD, typeof LIST]>;
export declare function setMode(mode: Mode): void;

export const Style = { Bold: 1 << 0, Italic: 1 << 1 } as const;
export declare function setStyle(style: FlagDef<typeof Style>): void;

export enum Service { Wifi = 'wifi', Power = 'power' }
export declare function connect(service: StringDef<typeof Service>): void;

export type Alpha = IntRange<0, 255>;

/** @VisibleForTesting */
export declare function reset(): void;

export class View {
  /** @CallSuper */
  draw(depth: number): void {}
}
`;

/** What the samples import. */
export const SHARED = {
  'modes.ts': MODES,
  'documented.js': `/**
 * @typedef {number} Percent @IntRange(0, 100)
 */

/** @param {Percent} level */
export function setVolume(level) {}

/** @param {number} ratio @FloatRange(0, 1) */
export function setRatio(ratio) {}
`,
};

export const SETTINGS = {
  minApi: 21,
  permissions: ['storage'],
  annotations: [{ from: 'lib', name: 'Math.sqrt', params: { 0: '@FloatRange(from=0)' } }],
};

/**
 * A mistake for every rule, fix and suggestion, to be found alike in every set-up. «Brackets» surround the report.
 * `fix`, and each of `suggestions`, lists the lines that the edit adds or changes.
 */
export const SAMPLES = {
  literal: {
    rule: 'int-def',
    code: `import { LIST, setMode } from './modes.js';
setMode(«1»);`,
    fix: ['setMode(LIST);'],
  },
  import: {
    rule: 'int-def',
    code: `import { setMode } from './modes.js';
setMode(«1»);`,
    suggestions: [["import { setMode, LIST } from './modes.js';", 'setMode(LIST);']],
  },
  flags: {
    rule: 'int-def',
    code: `import { setStyle, Style } from './modes.js';
setStyle(«3»);`,
    fix: ['setStyle(Style.Bold | Style.Italic);'],
  },
  string: {
    rule: 'string-def',
    code: `import { connect, Service } from './modes.js';
connect(«'wifi'»);`,
    fix: ['connect(Service.Wifi);'],
  },
  stringImport: {
    rule: 'string-def',
    code: `import { connect } from './modes.js';
connect(«'wifi'»);`,
    suggestions: [["import { connect, Service } from './modes.js';", 'connect(Service.Wifi);']],
  },
  generic: {
    rule: 'int-range',
    code: `import type { Alpha } from './modes.js';
export const alphas = new Map<string, Alpha[]>();
alphas.set('shadow', [0, «256»]);`,
  },
  property: {
    rule: 'int-range',
    code: `import type { Alpha } from './modes.js';
export async function paint(): Promise<{ alpha?: Alpha }> {
  return { alpha: «-1» };
}`,
  },
  catalog: { rule: 'int-range', code: `export const text = Math.PI.toFixed(«101»);` },
  typedef: {
    rule: 'int-range',
    code: `import { setVolume } from './documented.js';
setVolume(«101»);`,
  },
  param: {
    rule: 'float-range',
    code: `import { setRatio } from './documented.js';
setRatio(«1.5»);`,
  },
  setting: { rule: 'float-range', code: `export const root = Math.sqrt(«-1»);` },
  size: {
    rule: 'size',
    code: `declare const pair: [number, number];
export function move(/** @Size(2) */ point: number[]): void {}
move(«[...pair, 3]»);`,
  },
  switch: {
    rule: 'exhaustive-switch',
    code: `import { LIST, STANDARD, type Mode } from './modes.js';
export function show(mode: Mode): void {
  switch («mode») {
    case STANDARD:
      break;
  }
}`,
    suggestions: [['case LIST:']],
  },
  table: {
    rule: 'exhaustive-table',
    code: `enum Light { Red, Green }
/** @Exhaustive */
export const «CYCLE» = [Light.Red];`,
    suggestions: [['export const CYCLE = [Light.Red, Light.Green];']],
  },
  duplicate: {
    rule: 'unique-constants',
    code: `const UP = 1;
const DOWN = 1;
/** «@IntDef({UP, DOWN})» */
export type Direction = number;`,
  },
  broken: {
    rule: 'valid-annotation',
    code: `export interface Pixel {
  /** «@IntRange(from=9, to=0)» */
  red: number;
}`,
  },
  misspelt: {
    rule: 'valid-annotation',
    code: `/** «@IntRnage»(0, 9) */
export type Digit = number;`,
    suggestions: [['/** @IntRange(0, 9) */']],
  },
  result: {
    rule: 'check-result',
    code: `export class Guard {
  /** @CheckResult(suggest="#enforce") */
  async check(): Promise<boolean> { return true; }
  async enforce(): Promise<void> {}
}
await «new Guard().check()»;`,
    suggestions: [['await new Guard().enforce();'], ['void await new Guard().check();']],
  },
  super: {
    rule: 'call-super',
    code: `import { View } from './modes.js';
export class Button extends View {
  override «draw»(depth: number): void {
    this.label = 'OK';
  }
  label = '';
}`,
    suggestions: [['super.draw(depth);']],
  },
  operator: {
    rule: 'flag-operations',
    code: `enum Access { Read = 1 << 0, Write = 1 << 1 }
export const both = «Access.Read || Access.Write»;`,
    suggestions: [['export const both = Access.Read | Access.Write;']],
  },
  loop: {
    rule: 'no-values-in-loop',
    code: `enum Color { Red = 'red', Blue = 'blue' }
export function colors(rows: number[]): string[] {
  return rows.map(row => «Object.values(Color)»[row]);
}`,
    fix: ['const COLOR_VALUES = /* @__PURE__ */ Object.values(Color);', 'return rows.map(row => COLOR_VALUES[row]);'],
  },
  escaping: {
    rule: 'no-values-in-loop',
    code: `enum Color { Red = 'red', Blue = 'blue' }
export function grid(rows: number[]): Color[][] {
  return rows.map(() => «Object.values(Color)»);
}`,
    fix: ['const COLOR_VALUES = /* @__PURE__ */ Object.values(Color);', 'return rows.map(() => COLOR_VALUES.slice());'],
  },
  lookup: {
    rule: 'prefer-enum-lookup',
    code: `import { Service } from './modes.js';
export function known(names: Service[]): Service[] {
  return names.filter(name => «Object.values(Service).includes(name)»);
}`,
    fix: [
      'const SERVICE_VALUE_SET = /* @__PURE__ */ new Set(/* @__PURE__ */ Object.values(Service));',
      'return names.filter(name => SERVICE_VALUE_SET.has(name));',
    ],
  },
  printedLoop: {
    rule: 'no-values-in-loop',
    code: `enum Color { Red = 'red', Blue = 'blue' }
export const script = String((rows: number[]) =>
  rows.map(row => «Object.values(Color)»[row]));`,
    suggestions: [
      ['const COLOR_VALUES = /* @__PURE__ */ Object.values(Color);', 'rows.map(row => COLOR_VALUES[row]));'],
    ],
  },
  printedLookup: {
    rule: 'prefer-enum-lookup',
    code: `import { Service } from './modes.js';
export const script = String((names: Service[]) =>
  names.filter(name => «Object.values(Service).includes(name)»));`,
    suggestions: [
      [
        'const SERVICE_VALUE_SET = /* @__PURE__ */ new Set(/* @__PURE__ */ Object.values(Service));',
        'names.filter(name => SERVICE_VALUE_SET.has(name)));',
      ],
    ],
  },
  reverse: {
    rule: 'no-reverse-mapping',
    code: `enum Level { Low, High }
export const count = «Object.keys(Level)».length;`,
  },
  resource: {
    rule: 'resource-type',
    code: `/** @DrawableRes */
const ICON = 7;
declare function setTitle(/** @StringRes */ id: number): void;
setTitle(«ICON»);`,
  },
  thread: {
    rule: 'thread',
    code: `/** @MainThread */
declare function render(): void;
/** @WorkerThread */
export function crunch(): void {
  «render»();
}`,
  },
  permission: {
    rule: 'requires-permission',
    code: `/** @RequiresPermission("tabs") */
declare function listTabs(): void;
«listTabs»();`,
  },
  api: {
    rule: 'requires-api',
    code: `/** @RequiresApi(26) */
declare function notify(): void;
«notify»();`,
  },
  restricted: {
    rule: 'restrict-to',
    code: `import { reset } from './modes.js';
«reset»();`,
  },
  date: {
    rule: 'date-fields',
    code: `export const christmas = new Date(2030, «12», 25);`,
    suggestions: [['export const christmas = new Date(2030, 11, 25);']],
  },
  falsy: {
    rule: 'no-falsy-member',
    code: `enum Level { Trace, Info }
declare const chosen: Level | undefined;
export const level = «chosen» || Level.Info;`,
    suggestions: [['export const level = chosen ?? Level.Info;']],
  },
  key: {
    rule: 'no-key-as-value',
    code: `import { Service } from './modes.js';
export const services = «Object.keys(Service) as Service[]»;`,
    suggestions: [['export const services = Object.values(Service) as Service[];']],
  },
  mode: {
    rule: 'octal-mode',
    code: `declare function install(/** @FileMode */ mode: number): void;
install(«755»);`,
    suggestions: [['install(0o755);']],
  },
  unit: {
    rule: 'unit',
    code: `/** @Seconds */
declare const expires: number;
export const end = new Date(«expires»);`,
    suggestions: [['export const end = new Date(expires * 1000);']],
  },
  null: {
    rule: 'nullness',
    code: `declare function greet(/** @NonNull */ name: string): void;
greet(«null»);`,
  },
};
