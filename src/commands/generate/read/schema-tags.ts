// Reads `@pattern`, `@format` and `@multipleOf`.
import type ts from 'typescript';
import { annotationsOn, type Annotation } from '../../../contracts/annotation.js';
import { lineageOf } from '../../../symbols/inheritance.js';
import type { TagName } from '../../../tags/tag-names.js';
import type { SchemaTag } from '../shape.js';
import type { Limit } from './alternative.js';
import { note, perReader, type Reader } from './reader.js';

const NAMED_AS_IN_ZOD =
  'base64 base64url cidrv4 cidrv6 cuid cuid2 e164 email emoji guid hostname ipv4 ipv6 jwt ksuid nanoid ulid url uuid xid';

/** The Zod function for each format. */
const STRING_FORMATS = new Map([
  ...NAMED_AS_IN_ZOD.split(' ').map(name => [name, name] as const),
  ['byte', 'base64'],
  ['date', 'iso.date'],
  ['date-time', 'iso.datetime'],
  ['duration', 'iso.duration'],
  ['uri', 'url'],
]);
const NUMBER_FORMATS = new Set(['int32', 'uint32', 'float32', 'float64']);

/** JSON Schema's time has an offset, and Zod's has none. Either is taken. */
const TIME = String.raw`^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?$`;

function formatOf(name: string): SchemaTag | undefined {
  if (name === 'time') return { kind: 'pattern', source: TIME, flags: '', format: name };
  if (NUMBER_FORMATS.has(name)) return { kind: 'format', name, of: 'number', call: name };
  const call = STRING_FORMATS.get(name);
  return call === undefined ? undefined : { kind: 'format', name, of: 'string', call };
}

function compiles({ source, flags }: { source: string; flags: string }): boolean {
  try {
    return new RegExp(source, flags).source !== '';
  } catch {
    return false;
  }
}

/** `/^a/i` is a literal, and `/api/` a path. JSON Schema asks for the `u` flag, under which `\-` is an error. */
function patternOf(text: string): SchemaTag | undefined {
  const [, source = text, given] = /^\/(\^.*|.*\$)\/([imsu]*)$/.exec(text) ?? [];
  return (given === undefined ? ['u', ''] : [given])
    .map(flags => ({ kind: 'pattern', source, flags }) as const)
    .find(compiles);
}

function meaningOf(name: TagName, text: string): SchemaTag | undefined {
  if (name === 'pattern') return patternOf(text);
  if (name === 'format') return formatOf(text.replace(/^["']|["']$/g, ''));
  return Number(text) > 0 ? { kind: 'multipleOf', step: Number(text) } : undefined;
}

const readTag = perReader((reader, { name, args }: Annotation): SchemaTag | undefined => {
  const term = args.get('value');
  const line = term?.kind === 'literal' ? String(term.value) : '';
  const text =
    /^`([^`]*)`/.exec(line)?.[1] ?? line.replace(name === 'pattern' ? /(^|\s+)@[A-Za-z].*/ : /(^@|\s).*/, '');
  // A bare `@format` is Prettier's.
  if (text === '') return undefined;
  if (!reader.jsonSchemaTags) {
    note(reader, 'schemaTags', `@${name}`);
    return undefined;
  }
  const tag = meaningOf(name, text);
  reader.notes.set(tag ?? args, { topic: 'unenforced', item: `\`@${name} ${text}\`` });
  return tag;
});

const NAMES: readonly TagName[] = ['pattern', 'format', 'multipleOf'];

/** The tags of a declaration and of its bases. Each is noted as skipped until a schema takes it. */
export function schemaTagsOf(reader: Reader, declaration: ts.Node): SchemaTag[] {
  const tags = lineageOf(reader.project, declaration).flatMap(source => annotationsOn(reader.project, source));
  return tags.filter(({ name }) => NAMES.includes(name)).flatMap(tag => readTag(reader, tag) ?? []);
}

export function isSchemaTag(limit: Limit): limit is SchemaTag {
  return limit.kind === 'pattern' || limit.kind === 'format' || limit.kind === 'multipleOf';
}

/** Takes the tags that a schema for strings, or for numbers, enforces. */
export function enforced({ notes }: Reader, base: 'string' | 'number', limits: readonly Limit[]): SchemaTag[] {
  const baseOf = (tag: SchemaTag): string => {
    if (tag.kind === 'format') return tag.of;
    return tag.kind === 'pattern' ? 'string' : 'number';
  };
  const tags = limits.filter(isSchemaTag).filter(tag => baseOf(tag) === base);
  for (const tag of tags) notes.delete(tag);
  return tags;
}
