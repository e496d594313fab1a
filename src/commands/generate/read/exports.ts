// Lists the types that a file exports.
import ts from 'typescript';
import type { Project } from '../../../project/project.js';
import { resolveAlias } from '../../../symbols/names.js';
import { aliasOf } from '../../../symbols/written-types.js';
import { isIdentifierText, nameOf } from '../../../syntax/names.js';

export interface Export {
  /** The name under which the file exports it, which may be `default`. */
  readonly exportName: string;
  readonly name: string;
  readonly symbol: ts.Symbol;
  /** `defaults` is a generic type that needs no argument. A `value` is an enum or a class. */
  readonly sort: 'plain' | 'defaults' | 'generic' | 'value' | 'namespace';
}

const { Interface, TypeAlias, Class, Enum, Module } = ts.SymbolFlags;

function sortOf({ checker }: Project, symbol: ts.Symbol): Export['sort'] | undefined {
  if (!(symbol.flags & (Interface | TypeAlias | Class | Enum))) {
    const members = symbol.flags & Module ? checker.getExportsOfModule(symbol) : [];
    return members.some(({ flags }) => flags & (Interface | TypeAlias)) ? 'namespace' : undefined;
  }
  const declarations = [
    aliasOf(symbol) ?? [],
    symbol.declarations?.filter(it => ts.isInterfaceDeclaration(it) || ts.isClassLike(it)) ?? [],
  ].flat();
  const parameters = declarations.flatMap(declaration => ts.getEffectiveTypeParameterDeclarations(declaration));
  if (symbol.flags & (Class | Enum)) return parameters.length === 0 ? 'value' : undefined;
  if (parameters.length === 0) return 'plain';
  // Of merged declarations, one may give the default.
  const filled = new Set(parameters.filter(it => it.default).map(({ name }) => name.text));
  return parameters.every(({ name }) => filled.has(name.text)) ? 'defaults' : 'generic';
}

/** The types that a file exports, and its namespaces of types. */
export function exportsOf(project: Project, file: ts.SourceFile): Export[] {
  const module = project.checker.getSymbolAtLocation(file);
  const all = (module ? project.checker.getExportsOfModule(module) : []).flatMap(exported => {
    const symbol = resolveAlias(project, exported);
    const sort = symbol && sortOf(project, symbol);
    if (!symbol || !sort || !isIdentifierText(exported.name)) return [];
    const name = exported.name === 'default' ? (nameOf(symbol.declarations?.[0] ?? file) ?? 'Default') : exported.name;
    return [{ exportName: exported.name, name, symbol, sort }];
  });
  // `export default Person` beside `export interface Person` asks for one schema.
  return all.filter(type => type.exportName !== 'default' || !all.some(other => other.exportName === type.name));
}
