import type { Primitive } from '../constants/primitive.js';
import { TAG_SPECS, tagNameOf, type TagName, type TagSpec } from './tag-names.js';
import { matchAt, tokenAt, type Token } from './tokenizer.js';

export type Term =
  | { readonly kind: 'literal'; readonly value: Primitive | boolean }
  | { readonly kind: 'name'; readonly path: readonly string[]; readonly negated: boolean; readonly stated?: Primitive }
  | { readonly kind: 'list'; readonly items: readonly Term[] };

export interface ParsedTag {
  readonly name: TagName;
  /** The word that was used, which differs from `name` for a synonym or a resource type. */
  readonly spelling: string;
  readonly pos: number;
  readonly end: number;
  readonly args: ReadonlyMap<string, Term>;
  /** Why the tag does not parse, as a clause. It then has no arguments. */
  readonly problem?: string;
}

class SyntaxProblem extends Error {}

interface Cursor {
  readonly text: string;
  token: Token;
  /** The end of the last token taken. */
  end: number;
}

/**
 * Parses the tag whose `@` stands at `pos`. Returns `undefined` where the text turns out to be prose or someone
 * else's tag: `@size` with no parentheses, or a JSON Schema tag with no number.
 */
export function parseTag(text: string, pos: number, spelling: string): ParsedTag | undefined {
  const name = tagNameOf(spelling);
  const spec: TagSpec = TAG_SPECS[name];
  const head = { name, spelling, pos, end: pos + 1 + spelling.length, args: new Map<string, Term>() };
  if (spec.form === 'bare') return withBareNumber(text, head);
  if (spec.form === 'text') return withRestOfLine(text, head);

  const nested = matchAt(/\.\w+/y, text, head.end)?.[0];
  if (nested) return { ...head, end: head.end + nested.length, problem: `\`${nested}\` checks nothing; leave it out` };

  const isOptional = spec.form === 'none' || spec.form === 'optional';
  const opening = openingOf(name, isOptional);
  if (!matchAt(opening, text, head.end)) {
    if (isOptional) return head;
    return name === 'Size' ? undefined : { ...head, problem: 'it needs arguments in parentheses' };
  }
  const cursor = { text, token: tokenAt(text, opening.lastIndex), end: opening.lastIndex };
  try {
    const args = parseArguments(cursor, spec);
    return { ...head, end: cursor.end, args };
  } catch (error) {
    if (!(error instanceof SyntaxProblem)) throw error;
    const rest = matchAt(/[^()@\r\n]{0,200}\)/y, text, cursor.end)?.[0] ?? '';
    return { ...head, end: cursor.end + (text[cursor.end - 1] === ')' ? 0 : rest.length), problem: error.message };
  }
}

/** After a tag that needs no arguments, a space and a parenthesis can start prose. */
function openingOf(name: TagName, isOptional: boolean): RegExp {
  if (!isOptional) return /[ \t]*\(/y;
  if (name === 'Exhaustive') return /\(|[ \t]+\((?=\s*(?:\{@link|import\(|value\s*=|[^\s()]*\s*\)))/y;
  return /\(|[ \t]+\((?=\s*(?:\w+\s*=|["')]|(?:dp|sp|px)\s*\)))/iy;
}

function withBareNumber(text: string, head: ParsedTag): ParsedTag | undefined {
  const number = matchAt(/[ \t]+(-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?=[\s*]|$)/iy, text, head.end);
  if (!number) return undefined;
  const args = new Map<string, Term>([['value', { kind: 'literal', value: Number(number[1]) }]]);
  return { ...head, end: head.end + number[0].length, args };
}

function withRestOfLine(text: string, head: ParsedTag): ParsedTag {
  const rest = matchAt(/[^\r\n]{0,10000}/y, text, head.end)?.[0] ?? '';
  return { ...head, args: new Map([['value', { kind: 'literal', value: rest.trim() }]]) };
}

function take(cursor: Cursor): Token {
  const { token } = cursor;
  cursor.end = token.end;
  cursor.token = tokenAt(cursor.text, token.end);
  return token;
}

function takeIf(cursor: Cursor, kind: Token['kind']): boolean {
  if (cursor.token.kind !== kind) return false;
  take(cursor);
  return true;
}

function unexpected({ text, token }: Cursor, expected: string): SyntaxProblem {
  const found = token.kind === 'end' ? 'nothing' : `\`${text.slice(token.pos, Math.min(token.end, token.pos + 40))}\``;
  return new SyntaxProblem(`expected ${expected}, but found ${found}`);
}

/** Parses `item, item, …` with an optional last comma, up to and including the closing token. */
function parseSequence(cursor: Cursor, closing: ')' | '}' | ']', parseItem: () => void): void {
  while (!takeIf(cursor, closing)) {
    parseItem();
    if (!takeIf(cursor, ',') && cursor.token.kind !== closing) throw unexpected(cursor, `\`,\` or \`${closing}\``);
  }
}

function parseArguments(cursor: Cursor, { parameters, form }: TagSpec): Map<string, Term> {
  const args = new Map<string, Term>();
  const bind = (name: string, term: Term): void => {
    if (args.has(name)) throw new SyntaxProblem(`\`${name}\` is given twice`);
    args.set(name, term);
  };
  const positional: Term[] = [];
  parseSequence(cursor, ')', () => {
    const name = takeArgumentName(cursor, parameters);
    if (name === undefined) positional.push(parseTerm(cursor));
    else bind(name, parseTerm(cursor));
  });

  const isList = form === 'list' && positional.length > 1;
  const terms: Term[] = isList ? [{ kind: 'list', items: positional.flatMap(itemsOf) }] : positional;
  // After `value`, the other arguments are alternatives to it and must be named.
  const slots = parameters[0] === 'value' ? ['value'] : parameters;
  terms.forEach((term, index) => {
    const name = slots[index];
    if (name === undefined) throw new SyntaxProblem(`it has too many unnamed arguments; ${accepted(parameters)}`);
    bind(name, term);
  });
  return args;
}

function accepted(parameters: readonly string[]): string {
  return parameters.length > 0 ? `it takes ${parameters.map(name => `\`${name}\``).join(', ')}` : 'it takes none';
}

function takeArgumentName(cursor: Cursor, parameters: readonly string[]): string | undefined {
  const { token, text } = cursor;
  if (token.kind !== 'name' || token.path.length > 1 || tokenAt(text, token.end).kind !== '=') return undefined;
  const name = token.path.join('');
  take(cursor);
  if (!parameters.includes(name)) throw new SyntaxProblem(`it has no argument \`${name}\`; ${accepted(parameters)}`);
  take(cursor);
  return name;
}

function parseTerm(cursor: Cursor): Term {
  const closing = takeIf(cursor, '{') ? '}' : takeIf(cursor, '[') ? ']' : undefined;
  if (!closing) return parseMember(cursor);
  const items: Term[] = [];
  parseSequence(cursor, closing, () => items.push(parseMember(cursor)));
  return { kind: 'list', items };
}

/** A literal or a name, which may state its value: `constants.R_OK = 4`. */
function parseMember(cursor: Cursor): Term {
  const term = parseAtom(cursor);
  if (term.kind !== 'name' || !takeIf(cursor, '=')) return term;
  const stated = parseAtom(cursor);
  if (stated.kind === 'literal' && typeof stated.value !== 'boolean') return { ...term, stated: stated.value };
  throw new SyntaxProblem(`the value stated for \`${term.path.join('.')}\` must be a number or a string`);
}

function parseAtom(cursor: Cursor): Term {
  const negated = takeIf(cursor, '-');
  const { token } = cursor;
  if (token.kind === 'name') {
    take(cursor);
    return { kind: 'name', path: token.path, negated };
  }
  if (token.kind !== 'literal') throw unexpected(cursor, 'a literal or a name');
  const { value } = token;
  const isNumeric = typeof value === 'number' || typeof value === 'bigint';
  if (negated && !isNumeric) throw unexpected(cursor, 'a number');
  take(cursor);
  return { kind: 'literal', value: negated && isNumeric ? -value : value };
}

/** The members of a list, or the term itself if it is none. */
export function itemsOf(term: Term): readonly Term[] {
  return term.kind === 'list' ? term.items : [term];
}

/** The dotted names among a tag's arguments. */
export function pathsIn({ args }: ParsedTag): (readonly string[])[] {
  return [...args.values()].flatMap(itemsOf).flatMap(term => (term.kind === 'name' ? [term.path] : []));
}
