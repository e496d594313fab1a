// Writes objects and records.
import { fits } from '../read/fitting.js';
import { isAnyString, membersOf, resolvedMembersOf, type Field, type ShapeOf } from '../shape.js';
import { allows } from '../union.js';
import { access, block, key, list, quote } from './code.js';
import { writeGathering } from './gathering.js';
import { writeKey } from './keys.js';
import { describeSizes, writeSize } from './scalars.js';
import { writeWaiting } from './waiting.js';
import type { Writer } from './writer.js';

type ObjectShape = ShapeOf<'object'>;

/** The one key that Zod can read a field from by itself. It would take a missing `constructor` from the prototype. */
export function wireKeyOf({ paths }: Field): string | undefined {
  const only = paths.length === 1 && paths[0]?.length === 1 ? paths[0][0] : undefined;
  return only !== undefined && only in Object.prototype ? undefined : only;
}

export function isMoved(field: Field): boolean {
  return wireKeyOf(field) !== field.name;
}

/** Whether the fields have to be fetched before Zod sees them. */
export function needsGathering({ fields, ignored = [], index }: ObjectShape): boolean {
  if (index && ignored.length > 0) return true;
  if (index && fields.length > 0 && (fields.some(isMoved) || !membersOf(index.key).some(isAnyString))) return true;
  const keys = fields.map(wireKeyOf);
  return keys.includes(undefined) || new Set(keys).size < keys.length;
}

function writeFields({ fields, index }: ObjectShape, keyOf: (field: Field) => string, writer: Writer): string {
  const entries = fields.map(field => `${key(keyOf(field))}: ${writer.write(field.shape)}`);
  const object = `z.object(${block(entries)}, ${writer.use('explain')})`;
  return index ? `${object}.catchall(${writer.write(index.value)})` : object;
}

function writeRenamed(shape: ObjectShape, writer: Writer): string {
  const keyOf = (field: Field): string => wireKeyOf(field) ?? field.name;
  const object = writeFields(shape, keyOf, writer);
  const names = shape.fields.filter(isMoved).map(field => `${key(keyOf(field))}: ${quote(field.name)}`);
  if (names.length === 0) return object;
  const entries = shape.fields.map(field => {
    const value = access('wire', keyOf(field));
    const entry = `${key(field.name)}: ${value}`;
    return allows(field.shape, 'undefined') ? `...(${value} !== undefined && { ${entry} })` : entry;
  });
  return `${writer.use('renamed')}(${object}, ${block(names)}, wire => (${block(entries)}))`;
}

/** A blocked path is looked for where parsing fails, and beforehand only for the properties that would let it pass. */
function writeLenient(fields: readonly Field[], keyOf: (field: Field) => string): string[] {
  const isLenient = ({ shape }: Field): boolean =>
    fits(shape, undefined) || resolvedMembersOf(shape).some(({ kind }) => kind === 'adapted' || kind === 'prepared');
  const lenient = fields.filter(field => field.paths.some(path => path.length > 1) && isLenient(field));
  return lenient.length > 0 ? [`lenient: ${list(lenient.map(keyOf).map(quote))}`] : [];
}

function writeGathered(shape: ObjectShape, writer: Writer): string {
  const { fields, ignored = [], index } = shape;
  let standIn = 'proto';
  while (fields.some(({ name }) => name === standIn)) standIn += '_';
  const keyOf = ({ name }: Field): string => (name === '__proto__' ? standIn : name);
  const taken = new Set([
    ...fields.flatMap(field => [keyOf(field), ...field.paths.map(([first = '']) => first)]),
    ...ignored,
  ]);
  const others = index
    ? [`othersIn: ${writer.use('otherKeys')}(${list([...taken].map(quote))}, ${writeKey(index.key, writer)})`]
    : [];
  const schema = writeWaiting(shape, writer, waits => {
    const options = [...others, ...writeLenient(fields, keyOf), ...waits.map(it => `waits: ${it}`)];
    const given = [writeGathering(shape, keyOf, writer), writeFields(shape, keyOf, writer)];
    return `${writer.use('fromWire')}(${[...given, ...(options.length > 0 ? [block(options)] : [])].join(', ')})`;
  });
  if (fields.some(({ name }) => name in Object.prototype)) writer.loosen();
  return fields.some(({ name }) => name === '__proto__')
    ? `${writer.use('withProto')}(${quote(standIn)}, ${schema})`
    : schema;
}

function writeUnsized(shape: ObjectShape, writer: Writer): string {
  const { fields, index } = shape;
  if (needsGathering(shape)) return writeGathered(shape, writer);
  if (!index || fields.length > 0) return writeRenamed(shape, writer);
  return `z.record(${writeKey(index.key, writer)}, ${writer.write(index.value)}, ${writer.use('explain')})`;
}

export function writeObject(shape: ObjectShape, writer: Writer): string {
  const checks = shape.sizes.map(size => writeSize(size, 'keysIn', 'key', writer));
  return writeUnsized(shape, writer) + checks.join('') + describeSizes(shape.sizes, 'Properties');
}
