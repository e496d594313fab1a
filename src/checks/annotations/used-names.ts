/* The variables and imports that a file's tags use, which `no-unused-vars` cannot see for itself. */
import type ts from 'typescript';
import { readValueTag } from '../../contracts/value-tags.js';
import type { Project } from '../../project/project.js';
import type { DocTag } from '../../tags/doc-tags.js';
import { tagsInFile } from '../../tags/file-tags.js';
import { pathsIn } from '../../tags/tag-parser.js';

function namesUsedBy(project: Project, tag: DocTag): string[] {
  const written = pathsIn(tag);
  const hasPrefix = written.some(([first]) => first?.endsWith('*'));
  const typedef = hasPrefix ? readValueTag(project, tag).meaning : undefined;
  const matched = typedef?.kind === 'typedef' ? typedef.members.map(({ path }) => path ?? []) : [];
  return [...written, ...matched].flatMap(path => path.slice(0, 1));
}

export function namesUsedByTags(project: Project, file: ts.SourceFile): ReadonlySet<string> {
  return new Set(tagsInFile(file).flatMap(tag => namesUsedBy(project, tag)));
}
