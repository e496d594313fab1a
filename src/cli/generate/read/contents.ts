import ts from 'typescript';
import type { ScopedType } from '../../../symbols/written-types.js';
import { heritageOf, ownerOf, writtenTypeOf } from '../../../syntax/declarations.js';
import { bind, intersect, UNWRITTEN, type Alternative, type Key } from './alternative.js';
import { holdsKey } from './computed-types.js';
import type { Reader } from './reader.js';
import { alternativesOf, bindingsOf, isNamed } from './syntax.js';
import { withTagsOf } from './tags.js';

/** What is written for a property, an item or the elements of a type. Empty if the syntax has no such key. */
export function inside(reader: Reader, { heads }: Alternative, key: Key): readonly Alternative[] {
  return intersect(heads.map(head => insideHead(reader, head, key)));
}

function insideHead(reader: Reader, head: ScopedType, key: Key): readonly Alternative[] {
  const { node, bindings } = head;
  if (ts.isArrayTypeNode(node))
    return key === 'length' ? [] : alternativesOf(reader, { node: node.elementType, bindings });
  if (ts.isTupleTypeNode(node)) {
    const items = itemsOf(reader, node, bindings);
    return key === undefined ? items.flat() : (items[Number(key)] ?? []);
  }
  if (!ts.isMappedTypeNode(node)) return insideObject(reader, head, key);
  const { typeParameter, type } = node;
  const keys = { node: typeParameter.constraint ?? node, bindings };
  if (!type || (key !== undefined && holdsKey(reader, keys, key) === false)) return [];
  return alternativesOf(reader, { node: type, bindings: bind(head, typeParameter, { ...keys, mapped: { key } }) });
}

/** In the checker's positions: a spread tuple is flattened, and a spread array takes one. */
function itemsOf(
  reader: Reader,
  tuple: ts.TupleTypeNode,
  bindings: ScopedType['bindings'],
): (readonly Alternative[])[] {
  return tuple.elements.flatMap(element => {
    const isRest = ts.isRestTypeNode(element) || (ts.isNamedTupleMember(element) && element.dotDotDotToken);
    const node = ts.isRestTypeNode(element) ? element.type : element;
    const alternatives = alternativesOf(reader, { node, bindings });
    if (!isRest) return [ts.isNamedTupleMember(element) ? withTagsOf(reader, element, alternatives) : alternatives];
    const [head] = alternatives[0]?.heads ?? [];
    if (head && ts.isTupleTypeNode(head.node)) return itemsOf(reader, head.node, head.bindings);
    return [alternatives.flatMap(spread => inside(reader, spread, undefined))];
  });
}

/** The branches of a property's or an index signature's type, under its tags. */
export function alternativesOfMember(
  reader: Reader,
  member: ts.Node,
  bindings?: ScopedType['bindings'],
): readonly Alternative[] {
  const node = writtenTypeOf(member);
  return withTagsOf(reader, member, node ? alternativesOf(reader, { node, bindings }) : [UNWRITTEN]);
}

function insideObject(reader: Reader, head: ScopedType, key: Key): readonly Alternative[] {
  const { checker } = reader.project;
  const type = checker.getTypeFromTypeNode(head.node);
  const symbol = type.getSymbol();
  if (!symbol || !(type.flags & ts.TypeFlags.Object)) return [];
  const owners: readonly ts.Node[] = symbol.declarations ?? [];
  const bindings = isNamed(head.node) ? bindingsOf(reader, head, symbol) : head.bindings;

  const property = key === undefined ? undefined : checker.getPropertyOfType(type, String(key));
  const members = property?.declarations ?? owners.flatMap(indexSignaturesOf).slice(0, 1);
  const own = members.filter(member => owners.includes(ownerOf(member)));
  // A getter and its setter are one place, and merged interfaces may each tag a property.
  const distinct = own.filter(member => !ts.isSetAccessor(member) || own.length === 1);
  if (distinct.length > 0) return intersect(distinct.map(member => alternativesOfMember(reader, member, bindings)));

  const bases = owners.flatMap(owner => heritageOf(owner, ts.SyntaxKind.ExtendsKeyword));
  const inherited = bases.map(node =>
    alternativesOf(reader, { node, bindings }).flatMap(base => inside(reader, base, key)),
  );
  return intersect(inherited);
}

function indexSignaturesOf(owner: ts.Node): ts.Declaration[] {
  const hasMembers = ts.isInterfaceDeclaration(owner) || ts.isTypeLiteralNode(owner) || ts.isClassLike(owner);
  return hasMembers ? [...owner.members].filter(ts.isIndexSignatureDeclaration) : [];
}

/** What is written for the keys of a record or of a mapped type. */
export function keysInside(reader: Reader, { heads }: Alternative): readonly Alternative[] {
  return heads.flatMap(head => {
    const { node, bindings } = head;
    const symbol = reader.project.checker.getTypeFromTypeNode(node).getSymbol();
    const [signature] = symbol?.declarations?.flatMap(indexSignaturesOf) ?? [];
    const parameter = signature && ts.isIndexSignatureDeclaration(signature) ? signature.parameters[0] : undefined;
    if (parameter && symbol)
      return alternativesOfMember(reader, parameter, isNamed(node) ? bindingsOf(reader, head, symbol) : bindings);
    const keys = ts.isMappedTypeNode(node) ? node.typeParameter.constraint : undefined;
    if (!keys) return [];
    const written = alternativesOf(reader, { node: keys, bindings });
    // `Partial<Record<Color, T>>` has the keys of what it maps over.
    return written.flatMap(alternative => {
      const [first] = alternative.heads;
      if (!first || !ts.isTypeOperatorNode(first.node)) return [alternative];
      const owners = alternativesOf(reader, { ...first, node: first.node.type });
      return owners.flatMap(owner => keysInside(reader, owner));
    });
  });
}
