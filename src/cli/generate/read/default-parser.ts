import { tokenAt, type Token } from '../../../annotations/tokenizer.js';
import type { Json } from '../shape.js';

/** The value of a constant, or `undefined` if the name is none. */
export type Resolve = (path: readonly string[]) => Json | undefined;

interface Cursor {
  readonly text: string;
  readonly resolve: Resolve;
  pos: number;
}

function next(cursor: Cursor): Token {
  // The tokenizer is made for comments, and this is one line of one.
  const token = tokenAt(cursor.text, cursor.pos);
  cursor.pos = token.end;
  return token;
}

function takeIf(cursor: Cursor, character: string): boolean {
  const { pos, end } = tokenAt(cursor.text, cursor.pos);
  if (cursor.text.slice(pos, end) !== character) return false;
  cursor.pos = end;
  return true;
}

function parseItems<Item>(cursor: Cursor, closing: string, parse: () => Item | undefined): Item[] | undefined {
  const items: Item[] = [];
  while (!takeIf(cursor, closing)) {
    const item = parse();
    if (item === undefined) return undefined;
    items.push(item);
    if (!takeIf(cursor, ',')) return takeIf(cursor, closing) ? items : undefined;
  }
  return items;
}

function parseEntry(cursor: Cursor): [string, Json] | undefined {
  const token = next(cursor);
  const key = token.kind === 'name' ? token.path.join('.') : token.kind === 'literal' ? String(token.value) : undefined;
  const value = takeIf(cursor, ':') ? parseValue(cursor) : undefined;
  return key === undefined || value === undefined ? undefined : [key, value];
}

function parseAtom(cursor: Cursor): Json | undefined {
  if (takeIf(cursor, '[')) return parseItems(cursor, ']', () => parseValue(cursor));
  const token = next(cursor);
  if (token.kind === 'name') return token.path.join() === 'null' ? null : cursor.resolve(token.path);
  if (token.kind === 'literal') return typeof token.value === 'bigint' ? undefined : token.value;
  if (token.kind === '-') {
    const value = parseAtom(cursor);
    return typeof value === 'number' ? -value : undefined;
  }
  const entries = token.kind === '{' ? parseItems(cursor, '}', () => parseEntry(cursor)) : undefined;
  return entries && new Map(entries);
}

/** Flags are joined with `|`, and durations are often written as `60 * 1000`. */
function parseValue(cursor: Cursor): Json | undefined {
  const left = parseAtom(cursor);
  const operator = typeof left === 'number' ? ['|', '*'].find(sign => takeIf(cursor, sign)) : undefined;
  if (operator === undefined) return left;
  const right = parseValue(cursor);
  if (typeof left !== 'number' || typeof right !== 'number') return undefined;
  return operator === '|' ? left | right : left * right;
}

/** The literal or constant at the start of a text, which prose may follow. More of an expression may not. */
export function parseDefault(text: string, resolve: Resolve): Json | undefined {
  const cursor = { text, resolve, pos: 0 };
  const value = parseValue(cursor);
  const rest = text.slice(cursor.pos);
  const goesOn = /^\s*(?:[+/%&^]|<<|>>|-\s*[\d.]+\s*$)/.test(rest) && !/^\s*\/\//.test(rest);
  return /^[.,;]?(?:\s|$)/.test(rest) && !goesOn ? value : undefined;
}
