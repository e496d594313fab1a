// Finds out how the generated file can import an adapter.
import ts from 'typescript';
import type { Annotation } from '../../../contracts/annotation.js';
import { symbolNamed } from '../../../contracts/tag-scope.js';
import { declarationOf, resolveAlias } from '../../../symbols/names.js';
import type { Adapter } from '../shape.js';
import { isInLibrary, type Reader } from './reader.js';

/** Where the generated file gets a function from. */
type Location = Pick<Adapter, 'module' | 'path'>;

function exportedName({ project }: Reader, module: ts.Symbol | undefined, symbol: ts.Symbol): string | undefined {
  const candidates = module ? project.checker.getExportsOfModule(module) : [];
  return candidates.find(exported => resolveAlias(project, exported) === symbol)?.name;
}

/** A package is imported as the tag's own file imports it. */
function importOfPackage(reader: Reader, tag: Annotation, symbol: ts.Symbol): Location | undefined {
  const statements = 'comment' in tag ? tag.comment.host.getSourceFile().statements : [];
  for (const { moduleSpecifier } of [...statements].filter(ts.isImportDeclaration)) {
    const name = exportedName(reader, reader.project.checker.getSymbolAtLocation(moduleSpecifier), symbol);
    const specifier = ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : '.';
    if (name !== undefined && !specifier.startsWith('.')) return { module: { specifier }, path: [name] };
  }
  return undefined;
}

function importOf(reader: Reader, tag: Annotation, symbol: ts.Symbol | undefined): Location | undefined {
  const { checker, program } = reader.project;
  const declaration = declarationOf(symbol);
  if (!symbol || !declaration) return undefined;
  const file = declaration.getSourceFile();
  const fromPackage = program.isSourceFileFromExternalLibrary(file) || isInLibrary(reader, file);
  const imported = fromPackage ? importOfPackage(reader, tag, symbol) : undefined;
  if (imported) return imported;
  const owners = 'comment' in tag ? [file, tag.comment.host.getSourceFile()] : [file];
  for (const owner of owners.filter(it => !isInLibrary(reader, it))) {
    const name = exportedName(reader, checker.getSymbolAtLocation(owner), symbol);
    if (name !== undefined) return { module: { file: owner.fileName }, path: [name] };
  }
  const isGlobal = checker.resolveName(symbol.name, undefined, ts.SymbolFlags.Value, false) === symbol;
  return isGlobal ? { path: [symbol.name] } : undefined;
}

/** In `Dates.parse`, it may be the function or the object that is exported. */
export function locate(reader: Reader, tag: Annotation, path: readonly string[]): Location | undefined {
  for (let length = path.length; length > 0; length--) {
    const found = importOf(reader, tag, symbolNamed(reader.project, tag, path.slice(0, length)));
    if (found) return { ...found, path: [...found.path, ...path.slice(length)] };
  }
  return undefined;
}
