import { isKeyword, type Shape, type ShapeOf } from '../shape.js';
import { key as keyCode, list, quote } from './code.js';
import { isMoved, needsGathering } from './objects.js';
import { oneOf, writeLiterals } from './scalars.js';
import { discriminate, mayDropKeys, type Discrimination, type Variant } from './variants.js';
import type { Writer } from './writer.js';

function writeVariant({ shape, object, tags }: Variant, key: string, writer: Writer): string {
  const schema = writer.write(shape);
  const isBare = schema.startsWith('z.object(') && !object.fields.some(isMoved);
  if (!needsGathering(object)) return isBare ? schema : `${writer.use('variant')}(${schema})`;
  // Zod looks for the tag in the first schema of a pipe.
  const tag = writeLiterals({ kind: 'literals', options: tags.map(({ wire }) => ({ wire, value: wire })) }, writer);
  return `${writer.use('variant')}(${writer.use('piped')}(z.looseObject({ ${keyCode(key)}: ${tag} }), ${schema}))`;
}

function writeDiscriminated({ key, variants }: Discrimination, writer: Writer): string {
  const options = list(variants.map(variant => writeVariant(variant, key, writer)));
  const what = oneOf(variants.flatMap(({ tags }) => tags));
  return `z.discriminatedUnion(${quote(key)}, ${options}, ${writer.use('explainTag')}(${quote(key)}, ${quote(what)}))`;
}

export function writeUnion(union: ShapeOf<'union'>, writer: Writer): string {
  const discrimination = discriminate(union);
  const members = discrimination?.others ?? union.members;
  const has = (name: 'null' | 'undefined'): boolean => members.some(member => isKeyword(member, name));
  const isValue = (member: Shape): boolean => !isKeyword(member, 'null') && !isKeyword(member, 'undefined');
  const values = members.filter(isValue);
  const tagged = discrimination ? [writeDiscriminated(discrimination, writer)] : [];
  const options = [...new Set([...tagged, ...values.map(writer.write)])];
  const optional = has('undefined') ? '.optional()' : '';
  const [only] = options;
  if (only === undefined) return writer.write({ kind: 'keyword', name: 'null' }) + optional;
  const suffix = has('null') ? (optional ? '.nullish()' : '.nullable()') : optional;
  if (options.length === 1) return only + suffix;
  if (mayDropKeys(values)) return `${writer.use('fullest')}(${list(options)})${suffix}`;
  return `z.union(${list(options)}, ${writer.use('explain')})${suffix}`;
}
