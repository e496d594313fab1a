import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../../support/program.js';
import { convertSafely, expectEdits } from './harness.js';

const KINDS = `export enum Level { Low, Middle, High }
export enum Step { Start = 'start', Stop = 'stop' }
export enum Access { Read = 1 << 0, Write = 1 << 1, Run = 1 << 2 }
export function setLevel(level: Level) { print(level); }
export function current(): Level { return Level.Middle; }
export interface Settings { level: Level; name: string }
`;

it('keeps values, comments, exports and the way that numbers are written', async () => {
  const { printed } = await expectEdits({
    'main.ts': `/** Doc. */
export «enum→const» Code «= »{
    First«: 0», // Trailing.
    /** Second. */
    Second« =→:» 0x0F,
    Third«: 0x10»,
    'with-dash' /* Odd. */ «=→:» -1,
    Shifted« =→:» «(»1 << 10«) as 0x400»,
}« as const;» // After.«
/** @IntDef (Code) */
export type Code = (typeof Code)[keyof typeof Code];»
const «enum »Bits «= »{ A« =→:» 1 << 0, B« =→:» 1 << 1, Both« =→:» «3 /* »A | B« */» }« as const;
/** @FlagDef (Bits) */
type Bits = number;»
namespace Inner {
    export «enum→const» Word «= »{ Hi« =→:» 'hi' }« as const»;«
    /** @StringDef (Word) */
    export type Word = (typeof Word)[keyof typeof Word];»
}
print(Code.First, Code.Third, Code['with-dash'], Code.Shifted, Bits.Both, Inner.Word);
`.replace('const «enum »', 'const «enum →»'),
  });
  expect(printed).toEqual(['[0,16,-1,1024,3,{"Hi":"hi"}]']);
});

it('keeps line ends, tabs, a byte-order mark and the lack of semicolons', async () => {
  await expectEdits({
    'main.ts': `\uFEFFconst one = "1"
export «enum→const» Level «= »{
\tLow«: 0»,
\tHigh«: 1»
}« as const
/** @IntDef (Level) */
export type Level = (typeof Level)[keyof typeof Level]
export const LevelNames: Record<number, string> = Object.fromEntries(
\tObject.entries(Level).map(([name, value]) => [value, name]),
)»
print(Level«Names»[Number(one)])
`.replaceAll('\n', '\r\n'),
  });
});

it('writes the types that were inferred from a member, and no others', async () => {
  await expectEdits({
    'kinds.ts': KINDS,
    'main.ts': `import { Access, Level, Step, setLevel, type Settings } from './kinds';
type Event = { step: «typeof »Step.Start } | { steps: «(typeof »Step.Stop«)»[] };
type Far = «typeof »import('./kinds').Step.Stop;
class Speaker {
  level«: Level» = Level.Low;
  readonly first = Level.Low;
  readonly heard«: Level[]» = [Level.Low];
  raise(to«: Level» = Level.Middle) { this.level = to; }
}
let access«: Access» = Access.Read;
access |= Access.Write;
let maybe«: Step | undefined» = access > 0 ? Step.Start : undefined;
const fixed = Level.High;
let copy«: Level» = fixed;
copy = Level.Low;
const pair = [Level.Low, Level.High] as const;
const tagged = { step: Step.Start« as const→» };
const settings: Settings = { level: Level.Low, name: '' };
const state = { level: Level.Low« as Level», other: Level.High, step: Step.Start };
state.level = Level.High;
const seen = new Set«<Level>»([Level.Low]);
seen.add(Level.High);
const box = <T,>(value: T) => ({ value });
const boxed = box«<Step>»(Step.Start);
boxed.value = Step.Stop;
function initial()«: Level» { return Level.Low; }
let later = initial();
later = Level.High;
const isEdge = (level: Level) => «(»[Level.Low, Level.High]« as Level[])».includes(level);
setLevel(later);
print(new Speaker(), access, maybe, copy, pair, tagged, settings, state, boxed, isEdge(Level.Middle));
`,
  });
});

it('casts a plain number and lists it, and writes a literal as its member', async () => {
  const { listing } = await expectEdits({
    'kinds.ts': KINDS,
    'main.ts': `import { Access, Level, Step, setLevel, type Settings } from './kinds';
export function read(byte: number, bytes: number[], step: Step, fallback?: number) {
  setLevel(«(»byte & 3«) as Level»);
  setLevel(byte > 0 ? «(»byte« as Level)» : Level.Low);
  setLevel(«2→Level.High»);
  const level = byte >> 2;
  const settings: Settings = { level«: level as Level», name: '' };
  const parsed = { level: «(»byte % 3«) as Level», name: '' };
  const copy: Settings = parsed;
  const all: Level[] = bytes« as Level[]»;
  const optional: Level | undefined = fallback« as Level | undefined»;
  const access: Access = byte;
  print(settings, copy, all, optional, access, step === «'stop'→Step.Stop»);
}
read(5, [1], Step.Stop);
`,
  });
  expect(listing.casts.map(({ name, line, code }) => `${line} ${code} ${name}`)).toEqual([
    '3 byte & 3 Level',
    '4 byte Level',
    '7 level Level',
    '8 byte % 3 Level',
    '10 bytes Level',
    '11 fallback Level',
  ]);
});

it('casts a literal in an object that is passed later', async () => {
  await expectEdits({
    'kinds.ts': KINDS,
    'main.ts': `import type { Settings«, Level» } from './kinds';
const raw = { level: 1« as Level», name: '' };
export const settings: Settings = raw;
`,
  });
});

it('imports only the type where a cast needs the name', async () => {
  await expectEdits({
    'kinds.ts': KINDS,
    'relay.ts': "export { setLevel as relay } from './kinds';\n",
    'far.ts':
      "import { relay } from './relay';«\nimport type { Level } from './kinds';»\nrelay(Number('1')« as Level»);\n",
    'whole.ts': "import * as kinds from './kinds';\nkinds.setLevel(Number('1')« as kinds.Level»);\n",
    'main.ts':
      "import { setLevel«, type Level» } from './kinds';\nsetLevel(Number('1')« as Level»);\nsetLevel(1« as Level»);\n",
  });
});

it('takes the table of names along the imports and exports of its enum', async () => {
  const { printed } = await expectEdits(
    {
      'kinds.ts': KINDS,
      'index.ts':
        "export { Level as Volume«, LevelNames as VolumeNames» } from './kinds';\nexport * as kinds from './kinds';\n",
      'only.ts': "import { Level«Names» } from './kinds';\nexport const name = (n: number) => Level«Names»[n];\n",
      'main.ts': `import {
  Volume as V,«
  VolumeNames as VNames2,»
  kinds,
} from './index';
import { name } from './only';
const VNames = 1;
const key: keyof typeof V = 'High';
print(V«Names2»[V.High], kinds.Level«Names»[VNames], name(7), 2 in V«Names2», V[key]);
`,
    },
    { noUnusedLocals: true },
  );
  expect(printed).toEqual(['["High","Middle",null,true,2]']);
});

it.each([
  [{ lib: ['es2015'] }, "[Level.High]: 'High',"],
  [{ noUncheckedIndexedAccess: true }, 'as Record<Level, string> & Record<number, string>'],
])('writes a table that compiles under %j', async (options, text) => {
  const main = 'export enum Level { Low, High }\nconst name: string = Level[Level.High];\nprint(name);\n';
  expect((await expectEdits({ 'main.ts': main }, options)).read('main.ts')).toContain(text);
});

it('keeps a value that comes from another enum or a constant', async () => {
  const { read } = await expectEdits({
    'main.ts': `const BASE = 100;
export enum Short { Up = 'up' }
export enum Long { Up = Short.Up, Down = 'down' }
export enum Code { First = BASE, Second, Third = First + BASE }
print(Long.Up, Code.Second, Code.Third);
`,
  });
  expect(read('main.ts')).toContain("{ Up: Short.Up, Down: 'down' }");
  expect(read('main.ts')).toContain('{ First: BASE, Second: 101, Third: (100 + BASE) as 200 }');
});

it('keeps the metadata of decorators', async () => {
  const { listing, printed, read } = await convertSafely(
    {
      'main.ts': `export enum Level { Low, High }
export enum Step { Start = 'start', Stop = 'stop' }
const mark = (...args: unknown[]): any => {};
class Model {
  @mark inferred = Level.Low;
  @mark written: Level = Level.Low;
  @mark member: Step.Start = Step.Start;
  @mark method(level = Level.Low) { this.inferred = level; }
}
new Model().method(Level.High);
`,
    },
    { experimentalDecorators: true, emitDecoratorMetadata: true },
  );
  expect(printed.slice(0, 3)).toEqual(['Object', 'Number', 'String'].map(name => `["design:type",["${name}"]]`));
  expect(read('main.ts')).toContain('@mark inferred = Level.Low as Level;');
  expect(listing.left.map(({ name }) => name)).toEqual(['Step']);
});

it('keeps the check by name', async () => {
  const { write, json } = await expectEdits({ 'kinds.ts': `${KINDS}export enum Size { Small, Large }\n` });
  write('main.ts', "import { setLevel, Size } from './kinds';\nsetLevel(Size.Large);\n");
  const reports = (await json('check')).flatMap(({ messages }) => messages);
  expect(reports).toMatchObject([{ ruleId: 'enum-discipline/int-def', line: 2 }]);
});

it('takes an enum for flags if its members are joined, or if its name and values say so', async () => {
  const { listing } = await expectEdits({
    'main.ts': `export enum Mode { None, Read, Write }
export enum KeyMask { A = 1, B = 2, C = 4 }
export enum Scale { A = 1, B = 2, C = 4 }
export const both: Mode = Mode.Read | Mode.Write;
`,
  });
  expect(listing.converted.map(({ tag }) => tag)).toEqual(['FlagDef', 'FlagDef', 'IntDef']);
  expect(listing.casts).toEqual([]);
});

it('makes the edits that the manual shows', async () => {
  const page = fs.readFileSync(path.join(ROOT, 'docs/convert.md'), 'utf8');
  const [before, after] = [...page.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code);
  expect((await expectEdits({ 'main.ts': before })).read('main.ts')).toBe(after);

  const rows = [...page.matchAll(/^\| `(.*?)` +\| `(.*?)` +\|$/gm)];
  const uses = column => rows.map(row => `${row[column]};\n`).join('');
  const start = `${before}const byte = Number('1');\nfunction setLevel(level: Level) {}\n`;
  const { read } = await expectEdits({ 'main.ts': start + uses(1) });
  expect(rows).toHaveLength(5);
  expect(read('main.ts')).toContain(uses(2));
});
