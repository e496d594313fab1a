// Finds the `@SerializedName` that is a prefix for the path of a property.
import ts from 'typescript';
import type { Annotation } from '../../../contracts/annotation.js';
import { namesType, symbolOfReference } from '../../../symbols/written-types.js';
import { ownerOf } from '../../../syntax/declarations.js';
import { createMemory } from './allowance.js';
import { UNWRITTEN, type Alternative, type Head } from './alternative.js';
import { inside, scopeOf } from './contents.js';
import type { Reader } from './reader.js';
import { alternativesOf } from './syntax.js';
import { isNamedType, tagOf, tagOfType } from './tags.js';

const remember = createMemory<{ tag: Annotation | undefined }>();

/** The `@SerializedName` of the innermost interface or class that a property comes through, by `extends` or a mapped type. */
function prefixTag(reader: Reader, head: Head, name: string): Annotation | undefined {
  const { node, bindings } = head;
  if (inside(reader, { ...UNWRITTEN, heads: [head] }, name).length === 0) return undefined;
  const symbol = reader.project.checker.getTypeFromTypeNode(node).getSymbol();
  const origins = ts.isMappedTypeNode(node) ? mappedOver(reader, node, bindings) : scopeOf(reader, head).bases.flat();
  const inner = origins
    .flatMap(({ heads }) => heads)
    .map(origin => remember(reader, origin, name, () => ({ tag: prefixTag(reader, origin, name) })).tag);
  return inner.find(tag => tag !== undefined) ?? (symbol && tagOfType(reader, symbol, 'SerializedName'));
}

/** The `T` of `[K in keyof T]`, or of the `K extends keyof T` that `Pick` has. */
function mappedOver(
  reader: Reader,
  { typeParameter }: ts.MappedTypeNode,
  bindings: Head['bindings'],
): readonly Alternative[] {
  const keys = typeParameter.constraint;
  const declaration = keys && namesType(keys) ? symbolOfReference(reader.project, keys)?.declarations?.[0] : undefined;
  const written = declaration && ts.isTypeParameterDeclaration(declaration) ? declaration.constraint : keys;
  return written && ts.isTypeOperatorNode(written) ? alternativesOf(reader, { node: written.type, bindings }) : [];
}

/** The tag that gives a property its prefix, if there is one. */
export function prefixOf(
  reader: Reader,
  name: string,
  declarations: readonly ts.Node[],
  { heads }: Alternative,
): Annotation | undefined {
  const declaring = declarations.map(ownerOf).filter(isNamedType);
  const tags =
    heads.length > 0
      ? heads.map(head => prefixTag(reader, head, name))
      : declaring.map(it => tagOf(reader, it, 'SerializedName'));
  return tags.find(tag => tag !== undefined);
}
