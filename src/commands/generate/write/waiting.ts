// Finds the schemas that reach an asynchronous adapter.
import { shapesIn, type Definition, type Direction, type Shape } from '../shape.js';
import { literal } from './code.js';
import type { Writer } from './writer.js';

const DIRECTIONS: readonly Direction[] = ['decode', 'encode'];

/** Finds out in which directions a shape reaches an asynchronous adapter, through any of `definitions`. */
export function createWaits(definitions: readonly Definition[]): Writer['waitsOf'] {
  const slow = { decode: new Set<Definition>(), encode: new Set<Definition>() };
  const waits = (shape: Shape, direction: Direction): boolean =>
    shapesIn(shape).some(inner =>
      inner.kind === 'reference'
        ? slow[direction].has(inner.definition)
        : inner.kind === 'adapted' && inner[direction]?.isAsync,
    );
  for (const direction of DIRECTIONS) {
    // A recursive type may come before the one that makes it wait.
    for (let known = -1; known < slow[direction].size;) {
      known = slow[direction].size;
      for (const definition of definitions) if (waits(definition.shape(), direction)) slow[direction].add(definition);
    }
  }
  return shape => DIRECTIONS.filter(direction => slow[direction].size > 0 && waits(shape, direction));
}

/** For a schema that runs others by itself. `write` gets the code for the directions that wait, if any do. */
export function writeWaiting(shape: Shape, writer: Writer, write: (waits: string[]) => string): string {
  const waits = writer.waitsOf(shape);
  return waits.length > 0 ? `${writer.use('awaiting')}(${literal(waits)}, ${write([literal(waits)])})` : write([]);
}
