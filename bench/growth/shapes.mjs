// Projects that grow in one way each. A shape gives the files of a project of some size, by their names.
const SIZES = `export enum Size { Small = 'small', Large = 'large' }
export const OFF = 0, ON = 1;
export function turn(/** @IntDef(OFF, ON) */ power: number): number { return power; }`;

const numbers = count => Array.from({ length: count }, (_, index) => index);
const modules = (count, textOf) => Object.fromEntries(numbers(count).map(index => [`part${index}.ts`, textOf(index)]));

/** Each module calls the next, and the last calls the first. `start` is code that the first runs while it loads. */
function ring(count, start) {
  const part = index => `import { ON, Size, turn } from './sizes.js';
import { visit as next } from './part${(index + 1) % count}.js';
export function visit(rows: string[]): unknown {
  turn(1);
  turn(ON);
  return rows.map(() => [Object.values(Size).length, next([])]);
}
${index === 0 ? start : ''}`;
  return { 'sizes.ts': `import './part0.js';\n${SIZES}`, ...modules(count, part) };
}

function namesakes(count) {
  const part = index => `import { Size } from './sizes.js';
export class Shelf {
  slot${index} = 0;
  get(rows: readonly string[] = []) { return rows.length + Object.values(Size).length; }
  total(stock: Map<string, number>) { return [this.get(), stock.get('a'), stock.get('b')]; }
  each(rows: string[]) { for (const _ of rows) this.put(Object.values(Size)); }
  put(rows: string[]) { return rows.length; }
}`;
  return { 'sizes.ts': SIZES, ...modules(count, part) };
}

function mocks(count) {
  const step = index => `vi.mock('./service${index}.js', () => ({}));
function step${index}(): number { return turn(1) + ${index === 0 ? 0 : `step${index - 1}()`}; }`;
  const head = `declare const vi: { mock(path: string, make: () => object): void };\n${SIZES}`;
  return { 'suite.test.ts': [head, ...numbers(count).map(step)].join('\n') };
}

export const SHAPES = {
  'modules on one import cycle': count => ring(count, ''),
  'the same, with a call while it loads': count => ring(count, 'visit([]);'),
  'classes with methods of one name': namesakes,
  'mocks in one file': mocks,
};
