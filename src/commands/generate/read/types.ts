// Reads a type member by member of its union, under its aliases and conversions.
import { isIntrinsicErrorType, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { enumOfType, isNullishType } from '../../../symbols/checked-types.js';
import { keyword, type Shape } from '../shape.js';
import { unionOf } from '../union.js';
import { createMemory } from './allowance.js';
import type { Alternative, Layer } from './alternative.js';
import { readConverted } from './conversions.js';
import { isPlainInterface, readStructure, referenceTo } from './definitions.js';
import { readEnumParts } from './enums.js';
import { heldParts, isAdapted, isBeyondJson, withoutCrossings } from './held-parts.js';
import { absorbedLiterals, identityOf, matcherFor, partsOfHead, scalarOf } from './matching.js';
import { perReader, refuse, type Reader, type Site } from './reader.js';
import { readScalar } from './scalars.js';
import { noteDoubts } from './unenforced.js';

/** A type as the checker sees it, part by part of its union, and as it is written. */
export interface Subject {
  readonly parts: readonly ts.Type[];
  readonly alternatives: readonly Alternative[];
  readonly site: Site;
}

/** The checker goes on with `any`, which would accept everything. */
function isUnresolved(reader: Reader, type: ts.Type, alternatives: readonly Alternative[]): boolean {
  if (!(type.flags & ts.TypeFlags.Any)) return false;
  const written = alternatives.flatMap(({ heads }) => heads.flatMap(head => partsOfHead(reader, head)));
  return [type, ...written].some(isIntrinsicErrorType);
}

/** Most members are `string | null` and the like, with no tag. */
const KEYWORD =
  ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.BooleanLiteral | ts.TypeFlags.Null | ts.TypeFlags.Undefined;
const rememberKeywords = createMemory<Shape>();

export function readType(reader: Reader, type: ts.Type, alternatives: readonly Alternative[], site: Site): Shape {
  if (isUnresolved(reader, type, alternatives))
    return refuse(site, 'has a type that cannot be resolved. Check its name and the imports');
  const all = withoutCrossings(reader, unionConstituents(type));
  const parts = site.isAdapted ? all : heldParts(reader, { parts: all, alternatives, site });
  const absorbed = absorbedLiterals(reader, parts, alternatives);
  const subject = { parts: [...absorbed, ...parts], alternatives, site };
  const saysNothing = (it: Alternative): boolean => it.constraints.length + it.layers.length === 0 && !it.lost;
  const isBare = absorbed.length === 0 && alternatives.every(saysNothing);
  return isBare && unionConstituents(type).every(({ flags }) => flags & KEYWORD)
    ? rememberKeywords(reader, type, undefined, () => readSubject(reader, subject))
    : readSubject(reader, subject);
}

function keyOfLayer(layer: Layer | undefined): unknown {
  return layer?.kind === 'alias' ? layer.symbol : layer?.declaration;
}

/** Peels off the outermost aliases and conversions, and reads what is left part by part. */
export function readSubject(reader: Reader, subject: Subject): Shape {
  const { parts, alternatives } = subject;
  const layer = alternatives.find(({ layers }) => layers.length > 0)?.layers[0];
  if (!layer || subject.site.isAdapted) return readParts(reader, subject);

  const isUnder = ({ layers }: Alternative): boolean => keyOfLayer(layers[0]) === keyOfLayer(layer);
  const peel = (alternative: Alternative): Alternative =>
    isUnder(alternative) ? { ...alternative, layers: alternative.layers.slice(1) } : alternative;
  const under = alternatives.filter(isUnder);
  const others = alternatives.filter(other => !isUnder(other));
  if (layer.kind === 'alias' && !standsWhole(reader, layer.symbol, parts, under))
    return readSubject(reader, { ...subject, alternatives: alternatives.map(peel) });

  const written = parts.map(matcherFor(reader, parts, alternatives));
  const declared = layer.kind === 'alias' ? identitiesOf(reader, layer.symbol) : undefined;
  const isWrittenInside = (index: number): boolean => written[index]?.some(isUnder) ?? false;
  // A conversion decides what becomes of `null` and of a missing value, unless it is in a branch that is not taken.
  const converts = layer.kind === 'conversion' && (others.length === 0 || parts.some((_, at) => isWrittenInside(at)));
  const takes = (part: ts.Type): boolean => converts && (others.length === 0 || isNullishType(part));
  const isInside = (part: ts.Type, index: number): boolean =>
    takes(part) || (declared?.has(identityOf(part)) ?? false) || isWrittenInside(index);
  const isOutside = (part: ts.Type, index: number): boolean => {
    if (!isInside(part, index)) return true;
    const rivals = written[index]?.filter(one => others.includes(one)) ?? [];
    // Of `IsoDate | Date`, JSON can hold only the one with the adapter.
    const isRescued = isBeyondJson(reader, part) && under.some(one => isAdapted(reader, one));
    if (rivals.length > 0 && !isRescued) noteDoubts(reader, written[index] ?? [], !!scalarOf(part), subject.site);
    return !takes(part) && rivals.some(one => !isRescued || isAdapted(reader, one));
  };

  const inner = { ...subject, parts: parts.filter(isInside), alternatives: under.map(peel) };
  const shapes = [
    readLayer(reader, layer, inner),
    readSubject(reader, { ...subject, parts: parts.filter(isOutside), alternatives: others }),
  ];
  return unionOf(alternatives[0] && isUnder(alternatives[0]) ? shapes : shapes.reverse());
}

function readLayer(reader: Reader, layer: Layer, subject: Subject): Shape {
  if (subject.parts.length === 0) return keyword('never');
  if (layer.kind === 'alias') return referenceTo(reader, layer.symbol, subject.site);
  return readConverted(reader, layer.declaration, subject);
}

function identitiesOf(reader: Reader, alias: ts.Symbol): Set<unknown> {
  return new Set(unionConstituents(reader.project.checker.getDeclaredTypeOfSymbol(alias)).map(identityOf));
}

/** Whether an alias's own schema will do. It will not where `Exclude` took some of it away, for one. */
function standsWhole(
  reader: Reader,
  alias: ts.Symbol,
  parts: readonly ts.Type[],
  under: readonly Alternative[],
): boolean {
  const declared = identitiesOf(reader, alias);
  const present = new Set(parts.map(identityOf));
  const converts = under.some(({ layers }) => layers.some(({ kind }) => kind === 'conversion'));
  const addsNullish = parts.some(part => isNullishType(part) && !declared.has(identityOf(part)));
  // Zod has to see `optional()` on the member itself, to leave a missing key out.
  return [...declared].every(part => present.has(part) && part !== 'undefined') && !(converts && addsNullish);
}

const textOf = perReader(({ project }, type: ts.Type) => project.checker.typeToString(type));

/** Whether a type is the same under any syntax that leads to it: an interface with no type arguments, or a literal. */
function hasOwnTags(type: ts.Type): boolean {
  return isPlainInterface(type) || (type.flags & (ts.TypeFlags.Unit | ts.TypeFlags.Never)) !== 0;
}

function readParts(reader: Reader, { parts, alternatives, site }: Subject): Shape {
  const alternativesFor = matcherFor(reader, parts, alternatives);
  const pairs = parts.flatMap(part => {
    const found = alternativesFor(part);
    if (!hasOwnTags(part)) noteDoubts(reader, found, scalarOf(part) !== undefined, site);
    return found.map(alternative => ({ part, alternative }));
  });
  // The checker orders a union by when it first met each type, which other files can change.
  const positions = new Map(alternatives.map((alternative, index) => [alternative, index] as const).reverse());
  const position = (alternative: Alternative): number => positions.get(alternative) ?? alternatives.length;
  const text = ({ part }: { part: ts.Type }): string => textOf(reader, part);
  pairs.sort((a, b) => position(a.alternative) - position(b.alternative) || compareText(text(a), text(b)));
  const enums = new Set<ts.Symbol>();
  const shapes = pairs.flatMap(({ part, alternative }) => {
    const scalar = scalarOf(part);
    if (!scalar) return readStructure(reader, part, alternative, site);
    const owner = enumOfType(reader.project, scalar);
    if (!owner) return readScalar(reader, { part, scalar, alternative, siblings: parts, site });
    const isOfEnum = (pair: (typeof pairs)[number]): boolean =>
      enumOfType(reader.project, scalarOf(pair.part)) === owner;
    if (enums.has(owner)) return [];
    enums.add(owner);
    return readEnumParts(reader, owner, pairs.filter(isOfEnum), site);
  });
  return unionOf(shapes);
}

export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
