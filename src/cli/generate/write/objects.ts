import { membersOf, type Field, type Shape, type ShapeOf } from '../shape.js';
import { allows, unionOf } from '../union.js';
import { access, block, key, list } from './code.js';
import { writeGathering } from './gathering.js';
import { expecting, writeSize } from './scalars.js';
import type { Writer } from './writer.js';

type ObjectShape = ShapeOf<'object'>;

/** The one key that Zod can read a field from by itself. It would take a missing `constructor` from the prototype. */
export function wireKeyOf({ sources: [source = '', ...alternates], renamed }: Field): string | undefined {
  const isPlain = alternates.length === 0 && !(renamed && source.includes('.')) && !(source in Object.prototype);
  return isPlain ? source : undefined;
}

export function isMoved(field: Field): boolean {
  return wireKeyOf(field) !== field.name;
}

/** Whether the fields have to be fetched before Zod sees them. */
export function needsGathering({ fields, index }: ObjectShape): boolean {
  const keys = fields.map(wireKeyOf);
  if (index && fields.length > 0 && (fields.some(isMoved) || !isAnyString(index.key))) return true;
  return keys.includes(undefined) || new Set(keys).size < keys.length;
}

function writeFields({ fields, index }: ObjectShape, keyOf: (field: Field) => string, writer: Writer): string {
  const entries = fields.map(field => `${key(keyOf(field))}: ${writer.write(field.shape)}`);
  const object = `z.object(${block(entries)}, ${writer.use('explain')})`;
  return index ? `${object}.catchall(${writer.write(index.value)})` : object;
}

function writeRenaming(fields: readonly Field[], keyOf: (field: Field) => string): string {
  const entries = fields.map(field => {
    const value = access('wire', keyOf(field));
    const entry = `${key(field.name)}: ${value}`;
    return allows(field.shape, 'undefined') ? `...(${value} !== undefined && { ${entry} })` : entry;
  });
  return `.transform(wire => (${block(entries)}))`;
}

function writeGathered(shape: ObjectShape, writer: Writer): string {
  const { fields, index } = shape;
  // Zod skips a key named `__proto__`, so that one goes through it under another name.
  let standIn = 'proto';
  while (fields.some(({ name }) => name === standIn)) standIn += '_';
  const keyOf = ({ name }: Field): string => (name === '__proto__' ? standIn : name);
  const gathering = writeGathering(fields, keyOf, index && writeKey(index.key, writer), writer);
  const schema = `${writer.use('fromWire')}(${gathering}, ${writeFields(shape, keyOf, writer)})`;
  if (fields.some(({ name }) => name in Object.prototype)) writer.loosen();
  if (!fields.some(({ name }) => name === '__proto__')) return schema;
  const restored = `${standIn} === undefined ? rest : { ...rest, ['__proto__']: ${standIn} }`;
  return `${schema}.transform(({ ${standIn}, ...rest }) => (${restored}))`;
}

function isAnyString(shape: Shape): boolean {
  return membersOf(shape).some(member => member.kind === 'string' && !member.pattern && member.sizes.length === 0);
}

function isNumeric(shape: Shape): boolean {
  if (shape.kind === 'reference') return membersOf(shape.definition.shape()).some(isNumeric);
  if (shape.kind === 'literals') return shape.options.every(({ wire }) => typeof wire === 'number');
  return shape.kind === 'number' || shape.kind === 'flags';
}

/** Keys start as strings. Given a list of literals directly, Zod would demand every one of them. */
function writeKey(shape: Shape, writer: Writer): string {
  if (isAnyString(shape)) return 'z.string()';
  writer.loosen();
  const members = membersOf(shape);
  const [numbers, strings] = [members.filter(isNumeric), members.filter(member => !isNumeric(member))];
  const spelled = (): string =>
    `z.string().refine(key => String(Number(key)) === key, ${expecting(writer, 'a number')}).transform(Number)`;
  const options = [
    ...(numbers.length > 0 ? [`${writer.use('piped')}(${spelled()}, ${writer.write(unionOf(numbers))})`] : []),
    ...(strings.length > 0 ? [`${writer.use('piped')}(z.string(), ${writer.write(unionOf(strings))})`] : []),
  ];
  return options.length > 1 ? `z.union(${list(options)}, ${writer.use('explain')})` : options.join('');
}

function writeUnsized(shape: ObjectShape, writer: Writer): string {
  const { fields, index } = shape;
  if (index && fields.length === 0)
    return `z.record(${writeKey(index.key, writer)}, ${writer.write(index.value)}, ${writer.use('explain')})`;
  if (needsGathering(shape)) return writeGathered(shape, writer);
  const keyOf = (field: Field): string => wireKeyOf(field) ?? field.name;
  return writeFields(shape, keyOf, writer) + (fields.some(isMoved) ? writeRenaming(fields, keyOf) : '');
}

export function writeObject(shape: ObjectShape, writer: Writer): string {
  return writeUnsized(shape, writer) + shape.sizes.map(size => writeSize(size, 'keysIn', 'key', writer)).join('');
}
