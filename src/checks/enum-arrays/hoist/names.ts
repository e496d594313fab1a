// Names a cache after its enum, so that the name clashes with nothing.
import ts from 'typescript';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { isIdentifierText, lastNameOf } from '../../../syntax/names.js';
import { identifiersIn } from '../../../syntax/references.js';
import type { DirectArray } from '../enum-arrays.js';

/** `HTTP_STATUS_VALUES` for `HTTPStatus` and `VALUES`. */
export function cacheName({ argument }: DirectArray, suffix: string): string {
  const words = (lastNameOf(argument) ?? '')
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '_')
    .toUpperCase();
  return `${isIdentifierText(words) ? words : 'ENUM'}_${suffix}`;
}

/** `httpStatusValues`: a variable is not written in capitals. */
export function lazyCacheName(array: DirectArray, suffix: string): string {
  return cacheName(array, suffix)
    .toLowerCase()
    .replace(/(?<=[^_])_+(.)/gu, (_, first: string) => first.toUpperCase());
}

/** The top level of a script shares its names with every other script. */
const globalNames = oncePerProject((project, file: ts.SourceFile): ReadonlySet<string> => {
  const globals = ts.isExternalModule(file) ? [] : project.checker.getSymbolsInScope(file, ts.SymbolFlags.Value);
  return new Set(globals.map(symbol => symbol.name));
});

/** The name, numbered if need be, so that it clashes with nothing in any scope of the file. */
export function freeName(project: Project, file: ts.SourceFile, wish: string, given: ReadonlySet<string>): string {
  const isTaken = (name: string): boolean =>
    given.has(name) || identifiersIn(file, file, name).length > 0 || globalNames(project, file).has(name);
  let name = wish;
  for (let number = 2; isTaken(name); number++) name = `${wish}${wish === wish.toUpperCase() ? '_' : ''}${number}`;
  return name;
}
