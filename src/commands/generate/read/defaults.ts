// Finds the raw value that a `@default` stands for.
import type { Annotation } from '../../../contracts/annotation.js';
import { reading } from '../../../contracts/constraints.js';
import { symbolNamed, valueOfTerm } from '../../../contracts/tag-scope.js';
import { isPlatformDeclaration } from '../../../symbols/origins.js';
import { isIdentifierText } from '../../../syntax/names.js';
import { resolvedMembersOf, type Json, type Option, type Shape } from '../shape.js';
import { parseDefault } from './default-parser.js';
import { fits } from './fitting.js';
import type { Reader } from './reader.js';

/** The text of a `@default`, without Markdown's backticks. Empty if it gives no value. */
export function textOfDefault(tag: Annotation): string {
  const term = tag.args.get('value');
  const line = term?.kind === 'literal' ? String(term.value) : '';
  const text = line.replace(/^`([^`]*)`/, '$1').replace(/^@[A-Za-z].*/, '');
  return /^undefined\b/.test(text) ? '' : text;
}

function optionsIn(shape: Shape, depth = 0): Option[] {
  return resolvedMembersOf(shape).flatMap(member => {
    if (member.kind === 'array' && depth === 0) return optionsIn(member.element, 1);
    return member.kind === 'literals' || member.kind === 'flags' ? member.options : [];
  });
}

/** A dotted name, a variable of the environment, a placeholder, or the spelling of a constant. */
const CODE = /^(?:[A-Za-z_$][\w$]*(?:\??\.[A-Za-z_$][\w$]*)+$|[$_<%]|[A-Z][A-Z\d]*(?:_[A-Z\d]+)+$)/;

/** Whether a word stands for a value that only the running program knows. */
function isCode({ project }: Reader, tag: Annotation, word: string): boolean {
  if (CODE.test(word)) return true;
  const declaration = isIdentifierText(word) ? symbolNamed(project, tag, [word])?.valueDeclaration : undefined;
  return declaration !== undefined && !isPlatformDeclaration(project, declaration);
}

/** What a `@default` comes to: a raw value, a value that the shape refuses, or no value at all. */
export type Default = { readonly value: Json; readonly isGuess: boolean } | 'misfit' | 'prose';

export function readDefault(reader: Reader, tag: Annotation, shape: Shape): Default {
  const text = textOfDefault(tag);
  const options = optionsIn(shape);
  const toWire = (value: Json | undefined): Json | undefined =>
    options.find(option => option.value === value)?.wire ?? value;
  const parsed = parseDefault(text, path => {
    const value = reading(() => valueOfTerm(reader.project, tag, { kind: 'name', path, negated: false })).meaning;
    if (value !== undefined) return toWire(typeof value === 'bigint' ? Number(value) : value);
    return options.find(({ label }) => label === path.join('.'))?.wire;
  });
  // A string of one word is often written without quotes: `@default en-US`.
  const written = /^([^\s()[\]{}"']+)(?:\s+(?:@[A-Za-z]|- ).*)?$/.exec(text)?.[1];
  const isListed = options.some(({ wire }) => wire === written);
  const word =
    written !== undefined && parsed !== null && (isListed || !isCode(reader, tag, written)) ? written : undefined;
  // `2020-01-01` and `16/9` are text where they can be.
  const readings = [/\d[-/]/.test(text) ? word : undefined, parsed, toWire(parsed), word];
  const value = readings.find(one => one !== undefined && fits(shape, one));
  if (value !== undefined) return { value, isGuess: value === word && !isListed };
  return parsed === undefined ? 'prose' : 'misfit';
}
