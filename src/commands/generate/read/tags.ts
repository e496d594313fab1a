// Finds a declaration's tags, and puts them on the branches of its type.
import ts from 'typescript';
import { annotationNamed, inheritedAnnotations, type Annotation } from '../../../contracts/annotation.js';
import { taggedConstraints } from '../../../contracts/places.js';
import { lineageOf } from '../../../symbols/inheritance.js';
import type { TagName } from '../../../tags/tag-names.js';
import { constrained, layered, type Alternative } from './alternative.js';
import { note, perReader, type Reader } from './reader.js';
import { schemaTagsOf } from './schema-tags.js';

const CONVERSIONS: readonly TagName[] = ['EmptyToNull', 'default', 'JsonAdapter', 'SkipUnknown'];

/** Most declarations have no tag at all, and are asked for eight. */
const hasTags = perReader(({ project, consulted }, declaration: ts.Node): boolean => {
  for (const source of lineageOf(project, declaration)) consulted.add(source);
  return inheritedAnnotations(project, declaration, () => true).length > 0;
});

/** A declaration's own or inherited tag. */
export function tagOf(reader: Reader, declaration: ts.Node, name: TagName): Annotation | undefined {
  if (!hasTags(reader, declaration)) return undefined;
  return inheritedAnnotations(reader.project, declaration, tag => tag.name === name).at(-1);
}

export function isNamedType(node: ts.Node): node is ts.InterfaceDeclaration | ts.EnumDeclaration | ts.ClassDeclaration {
  return ts.isInterfaceDeclaration(node) || ts.isEnumDeclaration(node) || ts.isClassDeclaration(node);
}

/** A tag on any of the declarations of an enum, an interface or a class. */
export function tagOfType(reader: Reader, { declarations = [] }: ts.Symbol, name: TagName): Annotation | undefined {
  const types = declarations.filter(isNamedType);
  return types.map(declaration => tagOf(reader, declaration, name)).find(tag => tag !== undefined);
}

/** The branches of a member's or an alias's type, under its tags. */
export function withTagsOf(
  reader: Reader,
  declaration: ts.Node,
  alternatives: readonly Alternative[],
): readonly Alternative[] {
  // A redeclared property keeps the limits in the types of its bases too.
  if (!hasTags(reader, declaration) && lineageOf(reader.project, declaration).length < 2) return alternatives;
  if (ts.isTypeAliasDeclaration(declaration) && annotationNamed(reader.project, declaration, 'SerializedName'))
    note(reader, 'aliasNames', `\`${declaration.name.text}\``);
  const limits = [...taggedConstraints(reader.project, declaration), ...schemaTagsOf(reader, declaration)];
  const tagged = constrained(alternatives, limits);
  const converts = CONVERSIONS.some(name => tagOf(reader, declaration, name));
  return converts ? layered(tagged, { kind: 'conversion', declaration }) : tagged;
}
