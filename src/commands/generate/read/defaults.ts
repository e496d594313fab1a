import type { Annotation } from '../../../contracts/annotation.js';
import { reading } from '../../../contracts/constraints.js';
import { valueOfTerm } from '../../../contracts/tag-scope.js';
import { resolvedMembersOf, type Json, type Option, type Shape } from '../shape.js';
import { parseDefault } from './default-parser.js';
import { fits } from './fitting.js';
import type { Reader } from './reader.js';

/** The text of a `@default`, without Markdown's backticks. Empty if it gives no value. */
export function textOfDefault(tag: Annotation): string {
  const term = tag.args.get('value');
  const line = term?.kind === 'literal' ? String(term.value) : '';
  const text = /^`([^`]*)`/.exec(line)?.[1] ?? line.replace(/^@[A-Za-z].*/, '');
  return /^undefined\b/.test(text) ? '' : text;
}

function optionsIn(shape: Shape, depth = 0): Option[] {
  return resolvedMembersOf(shape).flatMap(member => {
    if (member.kind === 'array' && depth === 0) return optionsIn(member.element, 1);
    return member.kind === 'literals' || member.kind === 'flags' ? member.options : [];
  });
}

/** The raw value that a `@default` stands for, or `undefined` if it has no reading that the shape accepts. */
export function readDefault({ project }: Reader, tag: Annotation, shape: Shape): Json | undefined {
  const text = textOfDefault(tag);
  const options = optionsIn(shape);
  const toWire = (value: Json | undefined): Json | undefined =>
    options.find(option => option.value === value)?.wire ?? value;
  const parsed = parseDefault(text, path => {
    const value = reading(() => valueOfTerm(project, tag, { kind: 'name', path, negated: false })).meaning;
    if (value !== undefined) return toWire(typeof value === 'bigint' ? Number(value) : value);
    return options.find(({ label }) => label === path.join('.'))?.wire;
  });
  // A string of one word is often written without quotes: `@default en-US`.
  const word = /^([^\s()[\]{}"']+)(?:\s+(?:@[A-Za-z]|- ).*)?$/.exec(text)?.[1];
  // `2020-01-01` and `16/9` are text where they can be.
  const readings = [/\d[-/]/.test(text) ? word : undefined, parsed, toWire(parsed), ...(parsed === null ? [] : [word])];
  return readings.find(value => value !== undefined && fits(shape, value));
}
