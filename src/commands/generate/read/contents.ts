// Finds what is written for a property, an item or a key of a type.
import ts from 'typescript';
import { lineageOf } from '../../../symbols/inheritance.js';
import { namesType, type ScopedType } from '../../../symbols/written-types.js';
import { heritageOf, ownerOf, writtenTypeOf } from '../../../syntax/declarations.js';
import { createMemory } from './allowance.js';
import { bind, UNWRITTEN, type Alternative, type Head, type Key } from './alternative.js';
import { holdsKey } from './computed-types.js';
import { intersect } from './intersections.js';
import type { Reader } from './reader.js';
import { alternativesOf, bindingsOf } from './syntax.js';
import { withTagsOf } from './tags.js';
import { itemsOf } from './tuples.js';

const rememberContents = createMemory<readonly Alternative[]>();

/** What is written for a property, an item or the elements of a type. Empty if the syntax has no such key. */
export function inside(reader: Reader, { heads }: Alternative, key: Key): readonly Alternative[] {
  return intersect(
    reader,
    heads.map(head => rememberContents(reader, head, key, () => insideHead(reader, head, key))),
  );
}

function insideHead(reader: Reader, head: Head, key: Key): readonly Alternative[] {
  const { node, bindings } = head;
  if (ts.isArrayTypeNode(node))
    return key === 'length' ? [] : alternativesOf(reader, { node: node.elementType, bindings });
  const items = itemsOf(reader, head)?.items;
  if (items) return key === undefined ? items.flat() : (items[Number(key)] ?? []);
  if (!ts.isMappedTypeNode(node)) return insideObject(reader, head, key);
  const { typeParameter, type } = node;
  const keys = { node: typeParameter.constraint ?? node, bindings };
  if (!type || (key !== undefined && holdsKey(reader, keys, key) === false)) return [];
  return alternativesOf(reader, { node: type, bindings: bind(head, typeParameter, { ...keys, mapped: { key } }) });
}

/** The branches of a property's or an index signature's type, under its tags. */
export function alternativesOfMember(
  reader: Reader,
  member: ts.Node,
  bindings?: ScopedType['bindings'],
): readonly Alternative[] {
  const node = writtenTypeOf(member);
  if (node && (ts.isMethodSignature(member) || ts.isMethodDeclaration(member)))
    return [{ ...UNWRITTEN, heads: [{ node, bindings, signature: member }] }];
  if (node) return withTagsOf(reader, member, alternativesOf(reader, { node, bindings }));
  // As in the rules, a property of a class that has no written type takes that of its base.
  const bases = ts.isPropertyDeclaration(member) ? lineageOf(reader.project, member) : [];
  const inherited = bases.map(writtenTypeOf).find(type => type !== undefined);
  return withTagsOf(reader, member, inherited ? alternativesOf(reader, { node: inherited }) : [UNWRITTEN]);
}

interface Scope {
  readonly bindings: ScopedType['bindings'];
  readonly bases: readonly (readonly Alternative[])[];
}

const rememberScope = createMemory<Scope>();

/** The type arguments of an object type, and what it extends. */
export function scopeOf(reader: Reader, head: Head): Scope {
  return rememberScope(reader, head, undefined, () => {
    const symbol = reader.project.checker.getTypeFromTypeNode(head.node).getSymbol();
    const bindings = symbol && namesType(head.node) ? bindingsOf(reader, head, symbol) : head.bindings;
    const heritage = (symbol?.declarations ?? []).flatMap(owner => heritageOf(owner, ts.SyntaxKind.ExtendsKeyword));
    return { bindings, bases: heritage.map(node => alternativesOf(reader, { node, bindings })) };
  });
}

function insideObject(reader: Reader, head: ScopedType, key: Key): readonly Alternative[] {
  const { checker } = reader.project;
  const type = checker.getTypeFromTypeNode(head.node);
  const symbol = type.getSymbol();
  if (!symbol || !(type.flags & ts.TypeFlags.Object)) return [];
  const owners: readonly ts.Node[] = symbol.declarations ?? [];
  const { bindings, bases } = scopeOf(reader, head);

  const property = key === undefined ? undefined : checker.getPropertyOfType(type, String(key));
  const members = property?.declarations ?? owners.flatMap(indexSignaturesOf).slice(0, 1);
  const own = members.filter(member => owners.includes(ownerOf(member)));
  // A getter and its setter are one place, and merged interfaces may each tag a property.
  const distinct = own.filter(member => !ts.isSetAccessor(member) || own.length === 1);
  if (distinct.length > 0)
    return intersect(
      reader,
      distinct.map(member => alternativesOfMember(reader, member, bindings)),
    );

  const inherited = bases.map(branches => branches.flatMap(base => inside(reader, base, key)));
  return intersect(reader, inherited);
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
      return alternativesOfMember(reader, parameter, namesType(node) ? bindingsOf(reader, head, symbol) : bindings);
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
