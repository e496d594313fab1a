// Follows indexed and mapped types, and says which keys a type of keys holds.
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { expandType, namesType, symbolOfReference, type ScopedType } from '../../../symbols/written-types.js';
import { valueOfType } from '../../../constants/literals.js';
import { bind, UNWRITTEN, type Alternative, type Key } from './alternative.js';
import { inside } from './contents.js';
import type { Reader } from './reader.js';
import { alternativesOf, asHead, boundBy } from './syntax.js';

const PRIMITIVE =
  ts.TypeFlags.StringLike |
  ts.TypeFlags.NumberLike |
  ts.TypeFlags.BooleanLike |
  ts.TypeFlags.Null |
  ts.TypeFlags.VoidLike;

function typesOf({ project }: Reader, { heads }: Alternative): ts.Type[] {
  return heads.flatMap(({ node }) => unionConstituents(project.checker.getTypeFromTypeNode(node)));
}

function isPrimitive(reader: Reader, alternative: Alternative): boolean {
  const parts = typesOf(reader, alternative).flatMap(type => (type.isIntersection() ? type.types : [type]));
  return parts.some(({ flags }) => flags & PRIMITIVE);
}

function keyOfType(type: ts.Type): Key {
  const value = valueOfType(type);
  return typeof value === 'bigint' ? undefined : value;
}

/** The keys that the `K` of `T[K]` stands for. */
export function keysOf(reader: Reader, written: ScopedType): Key[] {
  const mapped = boundBy(reader, written)?.mapped;
  if (mapped) return [mapped.key];
  return alternativesOf(reader, written).flatMap(alternative => typesOf(reader, alternative).map(keyOfType));
}

export function ofIndexedAccess(
  reader: Reader,
  { bindings }: ScopedType,
  { objectType, indexType }: ts.IndexedAccessTypeNode,
): readonly Alternative[] {
  const keys = keysOf(reader, { node: indexType, bindings });
  const owners = alternativesOf(reader, { node: objectType, bindings });
  const found = owners.flatMap(owner => keys.flatMap(key => inside(reader, owner, key)));
  return found.length > 0 ? found : [UNWRITTEN];
}

/** Whether a type of keys, such as `Exclude<keyof T, 'id'>`, has this one. `undefined` if the syntax does not say. */
export function holdsKey(reader: Reader, written: ScopedType, key: string | number): boolean | undefined {
  const { project } = reader;
  const { node, bindings } = boundBy(reader, written) ?? written;
  const holds = (part: ts.TypeNode): boolean | undefined => holdsKey(reader, { node: part, bindings }, key);
  const name = namesType(node) ? symbolOfReference(project, node)?.name : undefined;
  if (namesType(node) && (name === 'Exclude' || name === 'Extract')) {
    const [among, filter] = (node.typeArguments ?? []).map(holds);
    return among && (filter === undefined ? undefined : filter === (name === 'Extract'));
  }
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword) {
    const owners = alternativesOf(reader, { node: node.type, bindings });
    if (owners.some(({ heads }) => heads.length === 0)) return undefined;
    return owners.every(owner => inside(reader, owner, key).length > 0);
  }
  if (ts.isUnionTypeNode(node)) return anyOf(node.types.map(holds));
  const type = project.checker.getTypeFromTypeNode(expandType(project, { node, bindings }).node);
  return anyOf(unionConstituents(type).map(part => typeHoldsKey(part, key)));
}

function anyOf(answers: readonly (boolean | undefined)[]): boolean | undefined {
  if (answers.includes(true)) return true;
  return answers.includes(undefined) ? undefined : false;
}

function typeHoldsKey(type: ts.Type, key: string | number): boolean | undefined {
  if (type.isLiteral()) return String(keyOfType(type)) === String(key);
  if (type.flags & ts.TypeFlags.Never) return false;
  return type.flags & ts.TypeFlags.String && typeof key === 'string' ? true : undefined;
}

/** The branches of a type parameter one at a time, as the compiler distributes over them. */
export function distribute(
  reader: Reader,
  { node, bindings }: ScopedType,
  each: (branch: Alternative, bindings: ScopedType['bindings']) => readonly Alternative[],
): readonly Alternative[] | undefined {
  const bound = boundBy(reader, { node, bindings });
  const parameter = namesType(node) ? symbolOfReference(reader.project, node)?.declarations?.[0] : undefined;
  if (!bound || !parameter || bound.mapped) return undefined;
  return alternativesOf(reader, { node, bindings }).flatMap(branch =>
    each(branch, bind({ node, bindings }, parameter, { ...bound, alternatives: [branch] })),
  );
}

/** `{ [K in keyof T]: … }` leaves a primitive `T` as it is. */
export function ofMapped(reader: Reader, written: ScopedType, node: ts.MappedTypeNode): readonly Alternative[] {
  const keys = node.typeParameter.constraint;
  const source = keys && ts.isTypeOperatorNode(keys) ? { ...written, node: keys.type } : undefined;
  const each = (branch: Alternative, bindings: ScopedType['bindings']): Alternative[] =>
    isPrimitive(reader, branch) ? [branch] : asHead({ node, bindings });
  return (source && distribute(reader, source, each)) ?? asHead(written);
}
