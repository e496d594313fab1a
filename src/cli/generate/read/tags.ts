import type ts from 'typescript';
import { inheritedAnnotations, type Annotation } from '../../../contracts/annotation.js';
import { taggedConstraints } from '../../../contracts/places.js';
import type { TagName } from '../../../tags/tag-names.js';
import { lineageOf } from '../../../symbols/inheritance.js';
import { constrained, layered, type Alternative } from './alternative.js';
import type { Reader } from './reader.js';

const CONVERSIONS: readonly TagName[] = ['EmptyToNull', 'default', 'JsonAdapter'];

/** A declaration's own or inherited tag. */
export function tagOf(reader: Reader, declaration: ts.Node, name: TagName): Annotation | undefined {
  for (const source of lineageOf(reader.project, declaration)) reader.consulted.add(source);
  return inheritedAnnotations(reader.project, declaration, tag => tag.name === name).at(-1);
}

/** The branches of a member's or an alias's type, under its tags. */
export function withTagsOf(
  reader: Reader,
  declaration: ts.Node,
  alternatives: readonly Alternative[],
): readonly Alternative[] {
  const tagged = constrained(alternatives, taggedConstraints(reader.project, declaration));
  const converts = CONVERSIONS.some(name => tagOf(reader, declaration, name));
  return converts ? layered(tagged, { kind: 'conversion', declaration }) : tagged;
}

export function isInLibrary({ project: { program } }: Reader, node: ts.Node): boolean {
  const file = node.getSourceFile();
  return program.isSourceFileDefaultLibrary(file) || file.fileName.includes('/node_modules/');
}
