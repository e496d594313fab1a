// Writes unions.
import { isKeyword, isMapped, keyword, resolvedMembersOf, type Shape, type ShapeOf } from '../shape.js';
import { unionOf } from '../union.js';
import { key as keyCode, list, literal, quote } from './code.js';
import { isMoved, needsGathering } from './objects.js';
import { mayDropKeys, tellingKeysOf } from './overlaps.js';
import { oneOf } from './scalars.js';
import { discriminate, type Discrimination, type Variant } from './variants.js';
import { writeWaiting } from './waiting.js';
import type { Writer } from './writer.js';

/** Calls a support function that picks an option by itself. `hints` are the entries of a `Hint` for each. */
function writeChoice(
  name: 'fullest' | 'rewritten',
  first: string,
  hints: readonly string[][],
  members: readonly Shape[],
  writer: Writer,
): string {
  return writeWaiting({ kind: 'union', members }, writer, waits => {
    const given = hints.some(hint => hint.length > 0)
      ? hints.map(hint => (hint.length > 0 ? `{ ${hint.join(', ')} }` : '{}'))
      : [];
    const rest = given.length + waits.length > 0 ? [list(given), ...waits] : [];
    return `${writer.use(name)}(${[first, ...rest].join(', ')})`;
  });
}

function hintOfSecrets(shapes: readonly Shape[]): string[] {
  const secrets = shapes
    .flatMap(resolvedMembersOf)
    .flatMap(member => (member.kind === 'object' ? (member.ignored ?? []) : []));
  return secrets.length > 0 ? [`hides: ${literal([...new Set(secrets)])}`] : [];
}

function writeVariant({ shape, object, tag }: Variant, key: string, writer: Writer): string {
  const schema = writer.write(shape);
  const isBare = schema.startsWith('z.object(') && !object.fields.some(isMoved);
  if (!needsGathering(object)) return isBare ? schema : `${writer.use('variant')}(${schema})`;
  // Zod looks for the tag in the first schema of a pipe.
  const wires: Shape = { kind: 'literals', options: tag.options.map(({ wire }) => ({ wire, value: wire })) };
  const test = writer.write(unionOf([wires, keyword(tag.mayLack ? 'undefined' : 'never')]));
  return `${writer.use('variant')}(${writer.use('tagged')}(z.looseObject({ ${keyCode(key)}: ${test} }), ${schema}))`;
}

function writeDiscriminated({ key, variants }: Discrimination, writer: Writer): string {
  const options = list(variants.map(variant => writeVariant(variant, key, writer)));
  const what = oneOf(variants.flatMap(({ tag }) => tag.options));
  const union = `z.discriminatedUnion(${quote(key)}, ${options}, ${writer.use('explainTag')}(${quote(key)}, ${quote(what)}))`;
  // When it encodes, Zod still looks for the key and the values of the JSON.
  if (variants.every(({ tag }) => tag.name === key && !tag.options.some(isMapped))) return union;
  const hints = variants.map(({ shape, tag }) => {
    const values = [...new Set(tag.options.map(({ value }) => literal(value))), ...(tag.mayLack ? ['undefined'] : [])];
    return [`tag: [${quote(tag.name)}, [${values.join(', ')}]]`, ...hintOfSecrets([shape])];
  });
  return writeChoice(
    'rewritten',
    union,
    hints,
    variants.map(({ shape }) => shape),
    writer,
  );
}

function writeOptions(union: Shape, byCode: ReadonlyMap<string, readonly Shape[]>, writer: Writer): string {
  const options = list([...byCode.keys()]);
  const members = [...byCode.values()];
  if (!mayDropKeys(members.flat())) return `z.union(${options}, ${writer.use('explain')})`;
  const keys = tellingKeysOf(members.map(([only]) => only));
  const hints = members.map((shapes, index) => {
    const needed = keys[index];
    return [...(needed === undefined ? [] : [`needs: ${quote(needed)}`]), ...hintOfSecrets(shapes)];
  });
  return writeChoice('fullest', options, hints, [union], writer);
}

export function writeUnion(union: ShapeOf<'union'>, writer: Writer): string {
  const discrimination = discriminate(union);
  const members = discrimination?.others ?? union.members;
  const has = (name: 'null' | 'undefined'): boolean => members.some(member => isKeyword(member, name));
  const values = members.filter(member => !isKeyword(member, 'null') && !isKeyword(member, 'undefined'));
  // Two members may come to the same code.
  const options = new Map<string, Shape[]>(discrimination ? [[writeDiscriminated(discrimination, writer), []]] : []);
  for (const value of values) options.set(writer.write(value), [value]);
  const optional = has('undefined') ? '.optional()' : '';
  const [only] = options.keys();
  if (only === undefined) return writer.write(keyword('null')) + optional;
  const nullable = optional ? '.nullish()' : '.nullable()';
  const suffix = has('null') ? nullable : optional;
  return (options.size === 1 ? only : writeOptions(union, options, writer)) + suffix;
}
