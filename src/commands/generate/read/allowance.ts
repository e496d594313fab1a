// Bounds the work of following written types, which may recur without end.
import ts from 'typescript';
import { excerpt } from '../../../syntax/names.js';
import { perObject } from '../../../syntax/node-cache.js';
import { UNWRITTEN, type Alternative } from './alternative.js';
import { note, perReader, type Reader } from './reader.js';

/** How many branches an intersection or a conditional type may multiply out to. */
export const MAX_BRANCHES = 2000;

/** Both branches of a recursive conditional type are followed, so one written type gets a fixed allowance. */
const MAX_STEPS = 50_000;
const MAX_DEPTH = 200;

let depth = 0;
let steps = 0;
let conditions = 0;
let cuts = 0;

/** A library of type-level code uses up one allowance after another, so each halves the conditions that the next may test. */
const MOST_CONDITIONS = 8192;
const FEWEST_CONDITIONS = 64;
const allowanceOf = perObject<Reader, { conditions: number }>(() => ({ conditions: MOST_CONDITIONS }));

export class Exhausted extends Error {}

export function noteLostTags(reader: Reader, node: ts.Node | undefined): void {
  note(reader, 'intricate', node ? `\`${excerpt(node)}\`` : 'an intersection');
}

/** Takes one step along the syntax. Where a written type takes too many, the checker alone says what it holds. */
export function step(reader: Reader, node: ts.Node, follow: () => readonly Alternative[]): readonly Alternative[] {
  if (depth === 0) steps = conditions = 0;
  if (depth >= MAX_DEPTH) {
    cuts++;
    return [UNWRITTEN];
  }
  depth++;
  try {
    if (steps++ > MAX_STEPS) throw new Exhausted();
    if (ts.isConditionalTypeNode(node) && conditions++ > allowanceOf(reader).conditions) throw new Exhausted();
    const alternatives = follow();
    // Copying a branch costs far less than a step.
    steps += alternatives.length / 10;
    return alternatives;
  } catch (error) {
    if (!(error instanceof Exhausted) || depth > 1) throw error;
    const allowance = allowanceOf(reader);
    allowance.conditions = Math.max(allowance.conditions / 2, FEWEST_CONDITIONS);
    noteLostTags(reader, node);
    return [UNWRITTEN];
  } finally {
    depth--;
  }
}

/**
 * A memory for results of following syntax, by an object and a further key. What was cut short because it was asked
 * for deep inside another type is not kept.
 */
export function createMemory<Result>(): (reader: Reader, owner: object, key: unknown, compute: () => Result) => Result {
  const tableOf = perReader<object, Map<unknown, Result>>(() => new Map());
  return (reader, owner, key, compute) => {
    const known = tableOf(reader, owner);
    const before = cuts;
    const result = known.get(key) ?? compute();
    if (cuts === before || depth === 0) known.set(key, result);
    return result;
  };
}
