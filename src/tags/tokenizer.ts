import type { Primitive } from '../constants/primitive.js';

export type Token = { readonly pos: number; readonly end: number } & (
  | { readonly kind: 'literal'; readonly value: Primitive | boolean }
  | { readonly kind: 'name'; readonly path: readonly string[] }
  | { readonly kind: '(' | ')' | '{' | '}' | '[' | ']' | ',' | '=' | '-' | 'end' | 'other' }
);

// Any character past ASCII that is no space may be part of a name. Unicode's classes take milliseconds to compile.
export const NAME_CHARACTER = String.raw`[^\s\0-#%-/:-@[-^\x60{-\x7f]`;
const WORD = String.raw`(?!\d)${NAME_CHARACTER}+`;
const PATH = String.raw`${WORD}(?:\.${WORD}){0,32}`;

// The star that starts a comment's line is white space too.
const SPACE = /[^\S\r\n]+|[\r\n]\s*\**/y;
// `MODE_*` ends in a star.
const NAME = new RegExp(String.raw`${PATH}\*?`, 'y');
const IMPORTED = new RegExp(String.raw`import\( *(['"])([^'"\r\n]{1,1000})\1 *\)(?:\.(${PATH}\*?))?`, 'y');
const LINK = new RegExp(String.raw`\{@link(?:code|plain)?[\s*]+(${PATH})(?:[\s|][^{}]{0,200})?\}`, 'y');
const NUMBER =
  /\+?(0x[\da-f_]+|0b[01_]+|0o[0-7_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d+)?)([nlfd]?)(?![\w$.])/iy;
const STRING = /"(?:[^"\\\r\n]|\\.){0,10000}"|'(?:[^'\\\r\n]|\\.){0,10000}'/y;
const KEYWORDS = new Map<string, Primitive | boolean>([
  ['true', true],
  ['false', false],
  ['Infinity', Infinity],
  ['NaN', NaN],
]);
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

/** The first name of a path that starts in another module. */
export function importType(specifier: string): string {
  return `import('${specifier}')`;
}

/** The reverse of `importType`. */
export function specifierIn(name: string): string | undefined {
  return /^import\('(.*)'\)$/.exec(name)?.[1];
}

export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/** Reads the token at or after `from`. */
export function tokenAt(text: string, from: number): Token {
  let pos = from;
  while (matchAt(SPACE, text, pos)) pos = SPACE.lastIndex;
  if (pos >= text.length) return { kind: 'end', pos, end: pos };

  const imported = matchAt(IMPORTED, text, pos);
  if (imported) {
    const [whole, , specifier = '', path] = imported;
    return { kind: 'name', path: [importType(specifier), ...(path?.split('.') ?? [])], pos, end: pos + whole.length };
  }
  const name = matchAt(LINK, text, pos) ?? matchAt(NAME, text, pos);
  if (name) {
    const [whole, path = whole] = name;
    const end = pos + whole.length;
    const value = KEYWORDS.get(path);
    return value === undefined
      ? { kind: 'name', path: path.split('.'), pos, end }
      : { kind: 'literal', value, pos, end };
  }
  const number = matchAt(NUMBER, text, pos);
  const value = number ? numberValue(number[1] ?? '', number[2] ?? '') : undefined;
  if (number && value !== undefined) return { kind: 'literal', value, pos, end: pos + number[0].length };

  const string = matchAt(STRING, text, pos)?.[0];
  if (string) return { kind: 'literal', value: unescape(string.slice(1, -1)), pos, end: pos + string.length };

  const character = text.charAt(pos);
  if ('(){}[],=-'.includes(character)) return { kind: character as '(', pos, end: pos + 1 };
  return { kind: 'other', pos, end: pos + (matchAt(/[\w$.]{1,40}|./suy, text, pos)?.[0].length ?? 1) };
}

function numberValue(written: string, suffix: string): Primitive | undefined {
  const digits = written.replaceAll('_', '');
  const value = Number(digits);
  if (Number.isNaN(value) || digits.length > 400) return undefined;
  const isWhole = /^(0[xbo].*|\d+)$/i.test(digits);
  if (suffix === 'n') return isWhole ? BigInt(digits) : undefined;
  // A Java long may be too large for a number to hold exactly.
  return isWhole && /l/i.test(suffix) && !Number.isSafeInteger(value) ? BigInt(digits) : value;
}

function unescape(body: string): string {
  return body.replace(/\\(u\{[\da-fA-F]{1,5}\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)/g, (_, escape: string) =>
    escape.length > 1 ? String.fromCodePoint(parseInt(escape.replace(/[ux{}]/g, ''), 16)) : (ESCAPES[escape] ?? escape),
  );
}
