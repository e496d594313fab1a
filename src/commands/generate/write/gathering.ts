// Writes the function that fetches properties from their paths in JSON.
import type { Field, ShapeOf } from '../shape.js';
import { allows } from '../union.js';
import { block, key, list, literal, quote } from './code.js';
import type { Writer } from './writer.js';

/** Whether a plain access could find what the JSON does not hold: an inherited member, or a string's characters. */
function isTreacherous(step: string): boolean {
  return step in Object.prototype || /^(\d+|length)$/.test(step);
}

function writeFetch(path: readonly string[], writer: Writer): string {
  if (path.some(isTreacherous)) return `${writer.use('valueAt')}(wire, ${list(path.map(quote))})`;
  return `wire${path.map(step => `[${quote(step)}]`).join('?.')}`;
}

function writeEntry(field: Field, name: string, writer: Writer): string {
  const value = field.paths
    .map(path => writeFetch(path, writer))
    .reduceRight((later, earlier) => `${writer.use('firstOf')}(${earlier}, ${later})`);
  const entry = `${key(name)}: ${value}`;
  return allows(field.shape, 'undefined') ? `...(${value} !== undefined && { ${entry} })` : entry;
}

/**
 * The first two arguments of `fromWire`. Each access is spelled out, since a loop over a table of paths made parsing
 * half as slow again.
 */
export function writeGathering(
  { fields, index }: ShapeOf<'object'>,
  keyOf: (field: Field) => string,
  writer: Writer,
): string {
  const moved = fields.filter(field => literal(field.paths) !== literal([[keyOf(field)]]));
  const paths = moved.map(field => `${key(keyOf(field))}: ${literal(field.paths)}`);
  const entries = [
    ...(fields.some(field => keyOf(field) in Object.prototype) ? ['__proto__: null'] : []),
    ...(index ? ['...others'] : []),
    ...fields.filter(field => field.paths.length > 0).map(field => writeEntry(field, keyOf(field), writer)),
  ];
  const wire = fields.some(field => field.paths.length > 0) ? 'wire' : '_wire';
  return `${block(paths)}, ${index ? `(${wire}, others)` : wire} => (${block(entries)})`;
}
