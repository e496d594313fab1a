import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Annotation } from '../../../contracts/annotation.js';
import { symbolNamed } from '../../../contracts/tag-scope.js';
import { isNullishType } from '../../../symbols/checked-types.js';
import { isKeyword, isMapped, keyword, resolvedMembersOf, type Adapter, type Shape } from '../shape.js';
import { allows, unionOf, without } from '../union.js';
import { listIn } from './collections.js';
import { alternativesOfMember } from './contents.js';
import { isBeyondJson } from './held-parts.js';
import { locate } from './locations.js';
import { scalarOf } from './matching.js';
import { refuse, type Reader, type Site } from './reader.js';
import { tagOfType } from './tags.js';
import { readSubject, readType, type Subject } from './types.js';

/** The `@JsonAdapter` on an enum or an interface, which applies wherever that type is used. */
export function adapterOfType(reader: Reader, symbol: ts.Symbol | undefined): Annotation | undefined {
  return symbol && tagOfType(reader, symbol, 'JsonAdapter');
}

const MAX_NESTING = 4;

function isScalarOrList(reader: Reader, part: ts.Type, depth = 0): boolean {
  if (scalarOf(part)) return !isBeyondJson(reader, part);
  const element = depth < MAX_NESTING ? listIn(reader, part)?.getNumberIndexType() : undefined;
  return element !== undefined && unionConstituents(element).every(it => isScalarOrList(reader, it, depth + 1));
}

function onlyChecks(shape: Shape): boolean {
  return resolvedMembersOf(shape).every(member => {
    if (member.kind === 'array') return onlyChecks(member.element);
    if (member.kind === 'literals') return !member.options.some(isMapped);
    return ['keyword', 'number', 'flags', 'string'].includes(member.kind) && !isKeyword(member, 'unknown');
  });
}

/** The shape of a type, if checking a value leaves it as it is. An object would lose its unknown keys. */
function checkFor(reader: Reader, parts: readonly ts.Type[], read: () => Shape): Shape | undefined {
  return [parts.every(part => isScalarOrList(reader, part)) ? read() : undefined].find(it => it && onlyChecks(it));
}

export function outputOf(reader: Reader, subject: Subject): Shape | undefined {
  return checkFor(reader, subject.parts, () => readSubject(reader, subject));
}

interface Found {
  readonly adapter: Adapter;
  /** The first parameter, unless there are overloads. */
  readonly parameter?: { readonly declaration: ts.Node; readonly type: ts.Type } | undefined;
}

function find(reader: Reader, tag: Annotation, argument: 'value' | 'encode', site: Site): Found | Shape {
  const { checker } = reader.project;
  const term = tag.args.get(argument);
  const path = term?.kind === 'name' ? term.path : [];
  const symbol = symbolNamed(reader.project, tag, path);
  const complain = (clause: string): Shape =>
    refuse(site, `has the @JsonAdapter \`${path.join('.')}\`, which ${clause}`);
  if (!symbol) return complain('cannot be found');
  const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
  if (signatures.length === 0) return complain('is not a function');
  const location = locate(reader, tag, path);
  if (!location) return complain('is not exported, so the schemas cannot import it');

  const results = signatures.flatMap(signature => unionConstituents(signature.getReturnType()));
  const first = signatures.length === 1 ? signatures[0]?.parameters[0] : undefined;
  const declaration = first?.valueDeclaration;
  const isPlain = first && declaration && ts.isParameter(declaration) && !declaration.dotDotDotToken;
  return {
    adapter: { ...location, isAsync: results.some(result => result.getProperty('then')) },
    parameter: isPlain ? { declaration, type: checker.getTypeOfSymbol(first) } : undefined,
  };
}

/** What the function's parameter accepts, where a schema can check that and still pass the raw value on. */
function inputOf(
  reader: Reader,
  { declaration, type }: NonNullable<Found['parameter']>,
  site: Site,
): Shape | undefined {
  return checkFor(reader, unionConstituents(type), () =>
    without(readType(reader, type, alternativesOfMember(reader, declaration), site), 'undefined'),
  );
}

const SORTS = [
  [ts.TypeFlags.StringLike, 'string'],
  [ts.TypeFlags.NumberLike, 'number'],
  [ts.TypeFlags.BigIntLike, 'bigint'],
  [ts.TypeFlags.BooleanLike, 'boolean'],
  [ts.TypeFlags.ESSymbolLike, 'symbol'],
] as const;

function sortsOf(part: ts.Type): string[] {
  const { flags } = scalarOf(part) ?? part;
  if (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return [...SORTS.map(([, sort]) => sort), 'object'];
  return isNullishType(part) ? [] : [SORTS.find(([flag]) => flags & flag)?.[1] ?? 'object'];
}

/** What an adapter has to make. */
interface Target extends Pick<Subject, 'parts' | 'site'> {
  readonly output?: Shape | undefined;
  readonly refusesNull?: boolean;
}

export function readAdapted(reader: Reader, tag: Annotation, { parts, site, output, refusesNull }: Target): Shape {
  const decode = find(reader, tag, 'value', site);
  const encode = tag.args.has('encode') ? find(reader, tag, 'encode', site) : undefined;
  if ('kind' in decode) return decode;
  if (encode && 'kind' in encode) return encode;

  const input = decode.parameter && inputOf(reader, decode.parameter, site);
  const encodesNull =
    encode?.parameter && unionConstituents(encode.parameter.type).some(it => it.flags & ts.TypeFlags.Null);
  const adapted: Shape = {
    kind: 'adapted',
    decode: decode.adapter,
    encode: encode?.adapter,
    sorts: [...new Set([...parts.flatMap(sortsOf), ...(encodesNull ? ['null'] : [])])].sort(),
    input: input ?? (refusesNull ? 'nonNull' : 'present'),
    output,
  };
  // Where the type allows `null` or nothing, these pass by the function, unless it asks for `null`.
  const bypassing = parts
    .filter(isNullishType)
    .map(({ flags }) => keyword(flags & ts.TypeFlags.Null ? 'null' : 'undefined'));
  const shape = unionOf([adapted, ...bypassing]);
  return input && allows(input, 'null') ? without(shape, 'null') : shape;
}
