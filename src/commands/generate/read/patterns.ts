// Turns a template literal type into a regular expression.
import ts from 'typescript';
import { valueOfType } from '../../../constants/literals.js';
import type { Kinds } from '../shape.js';
import { scalarOf } from './matching.js';
import type { Reader } from './reader.js';

const ANY = '[^]*';
const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;

/** A string that a change of case leaves as it is. */
const CASES = new Map([
  ['Uppercase', String.raw`\P{Changes_When_Uppercased}*`],
  ['Lowercase', String.raw`\P{Changes_When_Lowercased}*`],
  ['Capitalize', String.raw`(?!\p{Changes_When_Uppercased})[^]*`],
  ['Uncapitalize', String.raw`(?!\p{Changes_When_Lowercased})[^]*`],
]);

function escape(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, String.raw`\$&`);
}

function sourceOf(written: ts.Type): string {
  const type = scalarOf(written) ?? written;
  const value = valueOfType(type);
  if (value !== undefined) return escape(String(value));
  if (type.flags & ts.TypeFlags.NumberLike) return NUMBER;
  if (type.flags & ts.TypeFlags.BigIntLike) return String.raw`-?\d+`;
  if (type.flags & ts.TypeFlags.StringMapping) return CASES.get(type.symbol.name) ?? ANY;
  if (!(type.flags & ts.TypeFlags.TemplateLiteral)) return ANY;
  const { texts, types } = type as ts.TemplateLiteralType;
  return texts.map((text, index) => escape(text) + (types[index] ? sourceOf(types[index]) : '')).join('');
}

/** The regular expression for a template literal type, or for `Uppercase<string>` and its like. */
export function patternOf({ project }: Reader, type: ts.Type): Kinds['string']['pattern'] {
  if (!(type.flags & (ts.TypeFlags.TemplateLiteral | ts.TypeFlags.StringMapping))) return undefined;
  return { source: `^${sourceOf(type)}$`, text: project.checker.typeToString(type) };
}
