import { expect, it } from 'vitest';
import { createProgram } from '../../support/program.js';
import { generateFrom } from './harness.js';

it('writes the same text whatever the checker has seen before', () => {
  const files = {
    'other.ts': `export type O = ['c', 'b', 'a', 3, 2, 1];`,
    'model.ts': `const ALL = ['a', 'b', 'c'] as const; type Key = (typeof ALL)[number];
      export interface T { a: Key; b: 1 | 2 | 3; c: Record<Key, 1>; d: Pick<{ a: 1; b: 1; c: 1 }, Key> }`,
  };
  const warm = createProgram(files);
  generateFrom(warm, 'other.ts');
  expect(generateFrom(warm, 'model.ts')).toEqual({
    text: generateFrom(createProgram(files), 'model.ts').text,
    notes: [],
  });
});

it('follows a chain of types that is longer than the call stack', () => {
  const links = Array.from({ length: 3000 }, (_, index) => `interface L${index} { next?: L${index + 1} }`);
  const model = `export type T = L0;\n${links.join('\n')}\ninterface L3000 { end: true }`;
  const { text } = generateFrom(createProgram({ 'model.ts': model }), 'model.ts');
  expect(text.match(/^const L\d+Schema/gm)).toHaveLength(3001);
});

it('writes a generic type once, however many paths lead to it', () => {
  const levels = Array.from({ length: 30 }, (_, index) => `interface L${index} { a: L${index + 1}; b: L${index + 1} }`);
  const model = `type Deep<V> = { [K in keyof V]?: Deep<V[K]> };
    export type T = Deep<L0>; ${levels.join('\n')} interface L30 { end: true }`;
  const { text } = generateFrom(createProgram({ 'model.ts': model }), 'model.ts');
  expect(text.match(/z\.object\(/g)).toHaveLength(31);
});
