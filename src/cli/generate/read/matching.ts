import { intersectionConstituents, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { ScopedType } from '../../../symbols/written-types.js';
import { valueOfType } from '../../../constants/literals.js';
import { valueKey } from '../../../constants/primitive.js';
import { UNWRITTEN, type Alternative, type Key } from './alternative.js';
import { inside } from './contents.js';
import { idOf, type Reader } from './reader.js';

const SCALAR =
  ts.TypeFlags.StringLike |
  ts.TypeFlags.NumberLike |
  ts.TypeFlags.BigIntLike |
  ts.TypeFlags.BooleanLike |
  ts.TypeFlags.ESSymbolLike |
  ts.TypeFlags.VoidLike |
  ts.TypeFlags.Null |
  ts.TypeFlags.Never |
  ts.TypeFlags.Any |
  ts.TypeFlags.Unknown;

/** The scalar that a type is, without its markers and brands. */
export function scalarOf(type: ts.Type): ts.Type | undefined {
  const scalars = intersectionConstituents(type).filter(({ flags }) => flags & SCALAR);
  return scalars.find(({ flags }) => !(flags & (ts.TypeFlags.String | ts.TypeFlags.Number))) ?? scalars[0];
}

/** Equal for equal types. The checker has two of each literal, and several `undefined`. */
export function identityOf(reader: Reader, type: ts.Type): unknown {
  if (type.flags & ts.TypeFlags.Undefined) return 'undefined';
  if (type.flags & ts.TypeFlags.BooleanLiteral) return reader.project.checker.typeToString(type);
  const [value, symbol] = [valueOfType(type), type.getSymbol()];
  return value === undefined ? type : `${symbol ? idOf(reader, symbol) : ''} ${valueKey(value)}`;
}

export function partsOfHead({ project }: Reader, { node }: ScopedType): ts.Type[] {
  return unionConstituents(project.checker.getTypeFromTypeNode(node));
}

function headMatchesObject(reader: Reader, head: ScopedType, part: ts.Type): boolean {
  const { checker } = reader.project;
  const { node } = head;
  const written = checker.getTypeFromTypeNode(node);
  return intersectionConstituents(part).some(piece => {
    if (ts.isArrayTypeNode(node)) return checker.isArrayType(piece);
    if (checker.isArrayType(piece) || checker.isTupleType(piece)) {
      if (ts.isTupleTypeNode(node) || ts.isMappedTypeNode(node)) return true;
    }
    return piece === written || (piece.getSymbol() !== undefined && piece.getSymbol() === written.getSymbol());
  });
}

/** Whether an alternative is of the same sort as one part of the checker's union. */
function resembles(reader: Reader, { heads, types }: Alternative, part: ts.Type): boolean {
  const scalar = scalarOf(part);
  if (!scalar)
    return types.includes(part) || (heads.length > 0 && heads.every(head => headMatchesObject(reader, head, part)));
  const wanted = identityOf(reader, scalar);
  return heads.some(head =>
    partsOfHead(reader, head).some(written => identityOf(reader, scalarOf(written) ?? written) === wanted),
  );
}

function contentsOf({ project: { checker } }: Reader, part: ts.Type): [Key, ts.Type][] {
  const list = intersectionConstituents(part).find(piece => checker.isArrayType(piece) || checker.isTupleType(piece));
  if (!list) {
    return [
      ...checker.getIndexInfosOfType(part).map(({ type }): [Key, ts.Type] => [undefined, type]),
      ...checker.getPropertiesOfType(part).map((it): [Key, ts.Type] => [it.name, checker.getTypeOfSymbol(it)]),
    ];
  }
  const items = checker.getTypeArguments(list as ts.TypeReference);
  return items.map((item, index) => [checker.isTupleType(list) ? index : undefined, item]);
}

/** Tells `Box<A>` from `Box<B>` by what they hold. */
function agreesInside(reader: Reader, alternative: Alternative, part: ts.Type): boolean {
  return contentsOf(reader, part).every(([key, type]) =>
    inside(reader, alternative, key).some(
      held => held.heads.length === 0 || unionConstituents(type).some(piece => resembles(reader, held, piece)),
    ),
  );
}

/** What all the alternatives say, for a part that none of them could be told to be. */
function commonTo([first = UNWRITTEN, ...others]: readonly Alternative[]): Alternative {
  const constraints = first.constraints.filter(one => others.every(other => other.constraints.includes(one)));
  return { ...UNWRITTEN, constraints };
}

/** The alternatives that are written for one of `parts`. There is always one, which may say nothing. */
export function alternativesFor(
  reader: Reader,
  part: ts.Type,
  parts: readonly ts.Type[],
  alternatives: readonly Alternative[],
): readonly Alternative[] {
  const similar = alternatives.filter(alternative => resembles(reader, alternative, part));
  if (similar.length === 0) return [commonTo(alternatives)];
  if (similar.length === 1) return similar;
  const exact = similar.filter(({ types }) => types.includes(part));
  const undecided = similar.filter(({ types }) => !types.some(type => parts.includes(type)));
  const chosen = scalarOf(part)
    ? [...exact, ...(exact.length > 0 ? [] : undecided)]
    : [...exact, ...undecided.filter(alternative => agreesInside(reader, alternative, part))];
  return chosen.length > 0 ? chosen : [commonTo(similar)];
}

/** The literals that the checker dropped from a union for their base type: the `-1` of `Alpha | -1`. */
export function absorbedLiterals(
  reader: Reader,
  parts: readonly ts.Type[],
  alternatives: readonly Alternative[],
): ts.Type[] {
  const has = (flag: ts.TypeFlags): boolean => parts.some(({ flags }) => flags & flag);
  const absorbed =
    (has(ts.TypeFlags.Number) ? ts.TypeFlags.NumberLiteral : 0) |
    (has(ts.TypeFlags.String) ? ts.TypeFlags.StringLiteral | ts.TypeFlags.TemplateLiteral : 0);
  const heads = alternatives.flatMap(alternative => (alternative.heads.length === 1 ? alternative.heads : []));
  return heads.flatMap(head => partsOfHead(reader, head)).filter(({ flags }) => flags & absorbed);
}
