import type { Field } from '../shape.js';
import { allows } from '../union.js';
import { block, key, list, quote } from './code.js';
import type { Writer } from './writer.js';

/** A name with dots is a nested path, or failing that a key such as `@odata.type`. */
function pathsOf({ sources, renamed }: Field): string[][] {
  if (!renamed) return [[...sources]];
  const dotted = sources.filter(source => source.includes('.'));
  return [...sources.map(source => source.split('.')), ...dotted.map(source => [source])];
}

/** Whether a plain access could find what the JSON does not hold: an inherited member, or a string's characters. */
function isTreacherous(step: string): boolean {
  return step in Object.prototype || /^(\d+|length)$/.test(step);
}

function writeFetch(path: readonly string[], writer: Writer): string {
  if (path.some(isTreacherous)) return `${writer.use('valueAt')}(wire, ${list(path.map(quote))})`;
  return `wire${path.map(step => `[${quote(step)}]`).join('?.')}`;
}

function writeEntry(field: Field, name: string, writer: Writer): string {
  const value = pathsOf(field)
    .map(path => writeFetch(path, writer))
    .reduceRight((later, earlier) => `${writer.use('firstOf')}(${earlier}, ${later})`);
  const entry = `${key(name)}: ${value}`;
  return allows(field.shape, 'undefined') ? `...(${value} !== undefined && { ${entry} })` : entry;
}

/**
 * The first two arguments of `fromWire`. Each access is spelled out, since a loop over a table of paths made parsing
 * half as slow again. `otherKeys` is the schema of an index signature's keys.
 */
export function writeGathering(
  fields: readonly Field[],
  keyOf: (field: Field) => string,
  otherKeys: string | undefined,
  writer: Writer,
): string {
  const moved = fields.filter(field => field.renamed || keyOf(field) !== field.name);
  const sources = moved.map(field => `${key(keyOf(field))}: ${list(field.sources.map(quote))}`);
  const taken = new Set(fields.flatMap(field => [keyOf(field), ...pathsOf(field).flatMap(path => path.slice(0, 1))]));
  const entries = [
    ...(fields.some(field => keyOf(field) in Object.prototype) ? ['__proto__: null'] : []),
    ...(otherKeys ? [`...${writer.use('otherKeys')}(wire, ${list([...taken].map(quote))}, ${otherKeys})`] : []),
    ...fields.map(field => writeEntry(field, keyOf(field), writer)),
  ];
  return `${block(sources)}, wire => (${block(entries)})`;
}
