import ts from 'typescript';
import { aliasOf } from '../../../symbols/written-types.js';
import { resolveAlias } from '../../../symbols/names.js';
import { isIdentifierText, nameOf } from '../../../syntax/names.js';
import type { Definition } from '../shape.js';
import { definitionOf } from './definitions.js';
import type { Reader } from './reader.js';

export interface ExportedType {
  /** The name under which the file exports it, which may be `default`. */
  readonly exportName: string;
  readonly name: string;
  readonly definition: Definition;
}

function isGeneric(symbol: ts.Symbol): boolean {
  const declarations = [aliasOf(symbol), ...(symbol.declarations?.filter(ts.isInterfaceDeclaration) ?? [])];
  return declarations.some(it => it !== undefined && ts.getEffectiveTypeParameterDeclarations(it).length > 0);
}

/** The interfaces and type aliases without type parameters that a file exports. */
export function exportedTypesOf(reader: Reader, file: ts.SourceFile): ExportedType[] {
  const { checker } = reader.project;
  const module = checker.getSymbolAtLocation(file);
  const types = (module ? checker.getExportsOfModule(module) : []).flatMap(exported => {
    const symbol = resolveAlias(reader.project, exported);
    const isType = symbol && symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias);
    if (!isType || symbol.flags & ts.SymbolFlags.Class || isGeneric(symbol) || !isIdentifierText(exported.name))
      return [];
    const definition = definitionOf(reader, symbol, file);
    const name = exported.name === 'default' ? (nameOf(symbol.declarations?.[0] ?? file) ?? 'Default') : exported.name;
    return [{ exportName: exported.name, name, definition }];
  });
  // `export default Person` beside `export interface Person` asks for one schema.
  return types.filter(type => type.exportName !== 'default' || !types.some(other => other.exportName === type.name));
}
