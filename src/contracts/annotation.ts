import ts from 'typescript';
import type { Project } from '../project/project.js';
import { lineageOf } from '../symbols/inheritance.js';
import { isAmbient } from '../syntax/declarations.js';
import { tagsOn, type DocTag } from '../tags/doc-tags.js';
import { externalTagsOn, type ExternalTag } from './entries/matching.js';
import type { TagName } from '../tags/tag-names.js';

/** A tag from a comment, or from the catalog or the `annotations` setting. */
export type Annotation = DocTag | ExternalTag;

/** A declaration's own tags, without those that do not parse. */
export function annotationsOn(project: Project, declaration: ts.Node): readonly Annotation[] {
  const written = tagsOn(declaration).filter(tag => tag.problem === undefined);
  return ts.isSourceFile(declaration) ? written : [...externalTagsOn(project, declaration), ...written];
}

export function annotationNamed(project: Project, declaration: ts.Node, name: TagName): Annotation | undefined {
  return annotationsOn(project, declaration).findLast(annotation => annotation.name === name);
}

export function isFromCatalog(annotation: Annotation): boolean {
  return 'entry' in annotation && annotation.entry.platform;
}

/** The end of a message: `: it throws a RangeError`, or nothing. */
export function effectOf(annotation: Annotation): string | undefined {
  return 'entry' in annotation ? annotation.entry.effect : undefined;
}

/** The annotations that `declaration` takes from one of its lineage. The user's own override is not the platform. */
export function annotationsFrom(project: Project, source: ts.Node, declaration: ts.Node): readonly Annotation[] {
  const annotations = annotationsOn(project, source);
  return annotations.some(isFromCatalog) && !isAmbient(declaration)
    ? annotations.filter(tag => !isFromCatalog(tag))
    : annotations;
}

/** The annotations that pass a test, from the nearest of a declaration's lineage that has any. */
export function inheritedAnnotations(
  project: Project,
  declaration: ts.Node,
  test: (annotation: Annotation) => boolean,
): readonly Annotation[] {
  for (const source of lineageOf(project, declaration)) {
    const found = annotationsFrom(project, source, declaration).filter(test);
    if (found.length > 0) return found;
  }
  return [];
}
