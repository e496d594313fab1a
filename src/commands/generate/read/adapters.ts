// Reads a `@JsonAdapter`: its functions, and the checks on what they take and give.
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Annotation } from '../../../contracts/annotation.js';
import { symbolNamed } from '../../../contracts/tag-scope.js';
import { isNullishType } from '../../../symbols/checked-types.js';
import { isKeyword, isMapped, keyword, resolvedMembersOf, shapesIn, type Adapter, type Shape } from '../shape.js';
import { allows, unionOf, without } from '../union.js';
import { isPlainFit, misfitOfDecoder, misfitOfEncoder } from './adapter-types.js';
import { listIn } from './collections.js';
import { alternativesOfMember } from './contents.js';
import { isBeyondJson } from './held-parts.js';
import { locate } from './locations.js';
import { scalarOf } from './matching.js';
import { note, refuse, type Reader, type Site } from './reader.js';
import { tagOfType } from './tags.js';
import { readSubject, readType, type Subject } from './types.js';
import { holdsLimits } from './unenforced.js';

/** The `@JsonAdapter` on an enum, an interface or a class, which applies wherever that type is used. */
export function adapterOfType(reader: Reader, symbol: ts.Symbol | undefined): Annotation | undefined {
  return symbol && tagOfType(reader, symbol, 'JsonAdapter');
}

const MAX_NESTING = 4;

/** Checking a scalar, or a list of them, leaves it as it is. An object would lose its unknown keys. */
function isCheckable(reader: Reader, part: ts.Type, depth = 0): boolean {
  const scalar = scalarOf(part);
  if (scalar) return !(scalar.flags & ts.TypeFlags.ESSymbolLike);
  const element = depth < MAX_NESTING && listIn(reader, part) ? part.getNumberIndexType() : undefined;
  return element !== undefined && unionConstituents(element).every(it => isCheckable(reader, it, depth + 1));
}

function onlyChecks(shape: Shape): boolean {
  return resolvedMembersOf(shape).every(member => {
    if (member.kind === 'array') return onlyChecks(member.element);
    if (member.kind === 'tuple') return shapesIn(member).slice(1).every(onlyChecks);
    if (member.kind === 'literals') return !member.options.some(isMapped);
    return ['keyword', 'number', 'bigint', 'flags', 'string'].includes(member.kind) && !isKeyword(member, 'unknown');
  });
}

/** The check of what an adapter takes or gives. Where there can be none, the constraints in that type are named. */
function checkFor(reader: Reader, { parts, alternatives, site }: Subject, read: () => Shape): Shape | undefined {
  const shape = parts.every(part => isCheckable(reader, part)) ? read() : undefined;
  if (shape && onlyChecks(shape)) return shape;
  if (holdsLimits(reader, alternatives)) note(reader, 'adapters', `\`${site.label}\``);
  return undefined;
}

export function outputOf(reader: Reader, subject: Subject): Shape | undefined {
  const site = { ...subject.site, isAdapted: true };
  return checkFor(reader, subject, () => readSubject(reader, { ...subject, site }));
}

interface Found {
  readonly adapter: Adapter;
  readonly signatures: readonly ts.Signature[];
  /** The first parameter, unless there are overloads. */
  readonly parameter?: { readonly declaration: ts.Node; readonly type: ts.Type } | undefined;
}

function find(reader: Reader, tag: Annotation, argument: 'value' | 'encode', target: Target): Found | Shape {
  const { checker } = reader.project;
  const { site } = target;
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
  const misfit = (argument === 'value' ? misfitOfDecoder : misfitOfEncoder)(reader, signatures, target);
  if (misfit !== undefined) return complain(misfit);

  const results = signatures.flatMap(signature => unionConstituents(signature.getReturnType()));
  const first = signatures.length === 1 ? signatures[0]?.parameters[0] : undefined;
  const declaration = first?.valueDeclaration;
  const isPlain = first && declaration && ts.isParameter(declaration) && !declaration.dotDotDotToken;
  return {
    adapter: { ...location, isAsync: results.some(result => result.getProperty('then')) },
    signatures,
    parameter: isPlain ? { declaration, type: checker.getTypeOfSymbol(first) } : undefined,
  };
}

/** What the function's parameter accepts, where a schema can check that and still pass the raw value on. */
function inputOf(
  reader: Reader,
  { declaration, type }: NonNullable<Found['parameter']>,
  site: Site,
): Shape | undefined {
  const parts = unionConstituents(type);
  const alternatives = alternativesOfMember(reader, declaration);
  const isJson = !parts.some(part => scalarOf(part) && isBeyondJson(reader, part));
  return checkFor(reader, { parts, alternatives, site }, () =>
    isJson ? without(readType(reader, type, alternatives, site), 'undefined') : keyword('unknown'),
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
export interface Target extends Pick<Subject, 'parts' | 'site'> {
  readonly output?: Shape | undefined;
  readonly refusesNull?: boolean;
}

export function readAdapted(reader: Reader, tag: Annotation, target: Target): Shape {
  const { parts, site, output, refusesNull } = target;
  const decode = find(reader, tag, 'value', target);
  const encode = tag.args.has('encode') ? find(reader, tag, 'encode', target) : undefined;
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
    nominal: !output && !isPlainFit(reader, decode.signatures, parts),
  };
  // Where the type allows `null` or nothing, these pass by the function, unless it asks for `null`.
  const bypassing = parts
    .filter(isNullishType)
    .map(({ flags }) => keyword(flags & ts.TypeFlags.Null ? 'null' : 'undefined'));
  const shape = unionOf([adapted, ...bypassing]);
  return input && allows(input, 'null') ? without(shape, 'null') : shape;
}
