// Finds a declaration's tags, and puts them on the branches of its type.
import ts from 'typescript';
import { annotationNamed, inheritedAnnotations, type Annotation } from '../../../contracts/annotation.js';
import { taggedConstraints } from '../../../contracts/places.js';
import { lineageOf } from '../../../symbols/inheritance.js';
import { heritageOf } from '../../../syntax/declarations.js';
import type { TagName } from '../../../tags/tag-names.js';
import { constrained, layered, type Alternative } from './alternative.js';
import { isInLibrary, note, perReader, type Reader } from './reader.js';
import { schemaTagsOf } from './schema-tags.js';

const CONVERSIONS: readonly TagName[] = ['EmptyToNull', 'default', 'JsonAdapter', 'SkipUnknown'];

/** Whether a property plainly has no tag and no base, as most have not. */
export function isBareProperty(reader: Reader, declaration: ts.Node): boolean {
  if (!ts.isPropertySignature(declaration) || heritageOf(declaration.parent).length > 0) return false;
  const before = declaration.getSourceFile().text.slice(declaration.pos, declaration.name.end);
  return !before.includes('@') && !isInLibrary(reader, declaration);
}

/** Whether a declaration has tags, or a base whose limits it keeps. Most have neither, and are asked for eight tags. */
const hasTags = perReader((reader, declaration: ts.Node): boolean => {
  const { project, consulted } = reader;
  consulted.add(declaration);
  if (isBareProperty(reader, declaration)) return false;
  const lineage = lineageOf(project, declaration);
  for (const source of lineage) consulted.add(source);
  return lineage.length > 1 || inheritedAnnotations(project, declaration, () => true).length > 0;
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
  if (!hasTags(reader, declaration)) return alternatives;
  if (ts.isTypeAliasDeclaration(declaration) && annotationNamed(reader.project, declaration, 'SerializedName'))
    note(reader, 'aliasNames', `\`${declaration.name.text}\``);
  const limits = [...taggedConstraints(reader.project, declaration), ...schemaTagsOf(reader, declaration)];
  const tagged = constrained(alternatives, limits);
  const converts = CONVERSIONS.some(name => tagOf(reader, declaration, name));
  return converts ? layered(tagged, { kind: 'conversion', declaration }) : tagged;
}
