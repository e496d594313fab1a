import ts from 'typescript';
import type { Project } from '../project/project.js';
import { tagsOn, type DocTag } from './doc-tags.js';
import { externalTagsOn, type ExternalTag } from './external/matching.js';
import type { TagName } from './tag-names.js';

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
