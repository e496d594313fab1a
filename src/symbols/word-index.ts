// Finds the files whose text has a word, so that a search by name can skip the others.
import type ts from 'typescript';
import { oncePerProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { addTo } from '../syntax/lists.js';

export const sourceFilesOf = oncePerProject(({ program }) =>
  program.getSourceFiles().filter(file => !file.isDeclarationFile),
);

/** Searching the text is quickest for a few names. Past this many, one index of all words keeps the time linear. */
const SEARCHES_BEFORE_INDEX = 32;

const searchedNames = oncePerProject(() => new Map<string, readonly ts.SourceFile[]>());

const filesByWord = oncePerProject(project => {
  const index = new Map<string, ts.SourceFile[]>();
  for (const file of sourceFilesOf(project)) {
    for (const word of new Set(file.text.match(/[\p{ID_Continue}$]+/gu))) addTo(index, word, file);
  }
  return index;
});

export function filesMentioning(project: Project, name: string): readonly ts.SourceFile[] {
  const searched = searchedNames(project);
  const known = searched.get(name);
  if (known) return known;
  if (searched.size >= SEARCHES_BEFORE_INDEX && !name.startsWith('#')) return filesByWord(project).get(name) ?? [];
  const files = sourceFilesOf(project).filter(file => file.text.includes(name));
  searched.set(name, files);
  return files;
}
