// Matches the members of the checker's union with the branches that are written for them.
import { intersectionConstituents, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { ScopedType } from '../../../symbols/written-types.js';
import { perObject } from '../../../syntax/node-cache.js';
import { commonTo, type Alternative, type Head, type Key } from './alternative.js';
import { inside } from './contents.js';
import { perReader, type Reader } from './reader.js';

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
  if (!type.isIntersection()) return type.flags & SCALAR ? type : undefined;
  const scalars = intersectionConstituents(type).filter(({ flags }) => flags & SCALAR);
  return scalars.find(({ flags }) => !(flags & (ts.TypeFlags.String | ts.TypeFlags.Number))) ?? scalars[0];
}

/** Equal for equal types. The checker has two of each literal, and several `undefined`. */
export function identityOf(type: ts.Type): unknown {
  if (type.flags & ts.TypeFlags.Undefined) return 'undefined';
  return type.flags & ts.TypeFlags.Freshable ? (type as ts.FreshableType).regularType : type;
}

const scalarsIn = perObject(
  (type: ts.Type) => new Set(unionConstituents(type).map(part => identityOf(scalarOf(part) ?? part))),
);

export function partsOfHead({ project }: Reader, { node }: ScopedType): ts.Type[] {
  return unionConstituents(project.checker.getTypeFromTypeNode(node));
}

function headMatchesObject(reader: Reader, head: Head, part: ts.Type): boolean {
  const { checker } = reader.project;
  const { node } = head;
  const written = checker.getTypeFromTypeNode(node);
  return intersectionConstituents(part).some(piece => {
    if (ts.isArrayTypeNode(node)) return checker.isArrayType(piece);
    if (checker.isArrayType(piece) || checker.isTupleType(piece)) {
      if (head.items || ts.isTupleTypeNode(node) || ts.isMappedTypeNode(node)) return true;
    }
    return piece === written || (piece.getSymbol() !== undefined && piece.getSymbol() === written.getSymbol());
  });
}

function isRecord({ node }: ScopedType): boolean {
  if (ts.isMappedTypeNode(node)) return node.typeParameter.constraint?.kind === ts.SyntaxKind.StringKeyword;
  return ts.isTypeLiteralNode(node) && node.members.length > 0 && node.members.every(ts.isIndexSignatureDeclaration);
}

/** Whether an alternative is of the same sort as one part of the checker's union. */
function resembles(reader: Reader, { heads, types }: Alternative, part: ts.Type): boolean {
  const scalar = scalarOf(part);
  if (!scalar) {
    if (types.includes(part)) return true;
    const unmatched = heads.filter(head => !headMatchesObject(reader, head, part));
    // Where a record holds an intersection with itself, the checker takes it for `{}` and leaves it out.
    return unmatched.length < heads.length && unmatched.every(head => part.getStringIndexType() && isRecord(head));
  }
  return heads.some(({ node }) => scalarsIn(reader.project.checker.getTypeFromTypeNode(node)).has(identityOf(scalar)));
}

const contentsOf = perReader(({ project: { checker } }, part: ts.Type): [Key, ts.Type][] => {
  const list = intersectionConstituents(part).find(piece => checker.isArrayType(piece) || checker.isTupleType(piece));
  if (!list) {
    return [
      ...checker.getIndexInfosOfType(part).map(({ type }): [Key, ts.Type] => [undefined, type]),
      ...checker.getPropertiesOfType(part).map((it): [Key, ts.Type] => [it.name, checker.getTypeOfSymbol(it)]),
    ];
  }
  const items = checker.getTypeArguments(list as ts.TypeReference);
  return items.map((item, index) => [checker.isTupleType(list) ? index : undefined, item]);
});

/** Tells `Box<A>` from `Box<B>` by what they hold. */
function agreesInside(reader: Reader, alternative: Alternative, part: ts.Type): boolean {
  return contentsOf(reader, part).every(([key, type]) =>
    inside(reader, alternative, key).some(
      held => held.heads.length === 0 || unionConstituents(type).some(piece => resembles(reader, held, piece)),
    ),
  );
}

/** Finds the alternatives that are written for each of `parts`. There is always one, which may say nothing. */
export function matcherFor(
  reader: Reader,
  parts: readonly ts.Type[],
  alternatives: readonly Alternative[],
): (part: ts.Type) => readonly Alternative[] {
  const byType = new Map<ts.Type, Set<Alternative>>(parts.map(part => [part, new Set()]));
  for (const alternative of alternatives) for (const type of alternative.types) byType.get(type)?.add(alternative);
  const undecided = alternatives.filter(({ types }) => !types.some(type => byType.has(type)));
  return part => {
    const isSimilar = (alternative: Alternative): boolean => resembles(reader, alternative, part);
    const isScalar = scalarOf(part) !== undefined;
    const agrees = (alternative: Alternative): boolean =>
      isSimilar(alternative) && (isScalar || agreesInside(reader, alternative, part));
    const exact = [...(byType.get(part) ?? [])].filter(isSimilar);
    if (exact.length > 0) return isScalar ? exact : [...exact, ...undecided.filter(agrees)];
    const similar = alternatives.filter(isSimilar);
    if (similar.length === 1) return similar;
    const chosen = undecided.filter(agrees);
    if (chosen.length > 0) return chosen;
    return [commonTo(similar.length > 0 ? similar : alternatives)];
  };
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
  if (absorbed === 0) return [];
  const heads = alternatives.flatMap(alternative => (alternative.heads.length === 1 ? alternative.heads : []));
  return heads.flatMap(head => partsOfHead(reader, head)).filter(({ flags }) => flags & absorbed);
}
