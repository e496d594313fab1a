// Spells strings, keys, lists and literals as code.
import type { Json } from '../shape.js';

const WIDTH = 100;

/** A string literal that stays one line of text in code and in a comment, whatever it holds. */
export function quote(text: string): string {
  const escaped = JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069\ufeff]/g,
    character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `'${escaped.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function isPlainName(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** In an object literal, only a computed `__proto__` is a key. */
export function key(name: string): string {
  if (name === '__proto__') return `[${quote(name)}]`;
  return isPlainName(name) ? name : quote(name);
}

export function access(owner: string, name: string): string {
  return isPlainName(name) ? `${owner}.${name}` : `${owner}[${quote(name)}]`;
}

function broken(open: string, items: readonly string[], close: string): string {
  return [open, ...items.map(item => `  ${item.replaceAll('\n', '\n  ')},`), close].join('\n');
}

export function list(items: readonly string[]): string {
  const line = `[${items.join(', ')}]`;
  return line.length > WIDTH - 20 || line.includes('\n') ? broken('[', items, ']') : line;
}

/** An object literal with a line for each entry. */
export function block(entries: readonly string[]): string {
  return entries.length === 0 ? '{}' : broken('{', entries, '}');
}

export function literal(value: Json): string {
  if (typeof value === 'string') return quote(value);
  if (value === null || typeof value !== 'object') return String(value);
  if (!('get' in value)) return `[${value.map(literal).join(', ')}]`;
  const entries = [...value].map(([name, inner]) => `${key(name)}: ${literal(inner)}`);
  return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
}
