// Gives each named type, object and array a definition, which is read once.
import ts from 'typescript';
import { declarationOf } from '../../../symbols/names.js';
import { aliasOf } from '../../../symbols/written-types.js';
import { nameOf } from '../../../syntax/names.js';
import type { Definition, Shape } from '../shape.js';
import { adapterOfType, readAdapted } from './adapters.js';
import { UNWRITTEN, type Alternative } from './alternative.js';
import { listIn, readList } from './collections.js';
import { readEnum } from './enums.js';
import { fingerprint } from './fingerprints.js';
import { hasBehaviour, readObject } from './objects.js';
import { deeper, define, idOf, note, refuseType, type Reader, type Site } from './reader.js';
import { alternativesOf, alternativesOfAlias } from './syntax.js';
import { readType } from './types.js';
import { reachesLimits } from './unenforced.js';

/** The definition of an alias, interface, class or enum that has no type parameters. */
export function definitionOf(reader: Reader, symbol: ts.Symbol, fallback: ts.Node): Definition {
  const alias = aliasOf(symbol);
  const node = alias ?? symbol.declarations?.find(ts.isInterfaceDeclaration) ?? declarationOf(symbol) ?? fallback;
  const name = nameOf(node) ?? symbol.name;
  const site = { node, label: name, depth: 0 };
  return define(reader, String(idOf(reader, symbol)), { name, named: true }, () => {
    const type = reader.project.checker.getDeclaredTypeOfSymbol(symbol);
    if (type.flags & ts.TypeFlags.VoidLike) return refuseType(reader, type, site);
    if (alias) return readType(reader, type, alternativesOfAlias(reader, alias), site);
    if (symbol.flags & ts.SymbolFlags.Enum) return readEnum(reader, symbol, site);
    const adapter = adapterOfType(reader, symbol);
    if (adapter) {
      if (reachesLimits(reader, symbol.declarations ?? [])) note(reader, 'adapters', `\`${name}\``);
      return readAdapted(reader, adapter, { parts: [type], site });
    }
    // The name of a declaration serves as a reference to it.
    const own = ts.getNameOfDeclaration(node as ts.Declaration) as ts.TypeNode | undefined;
    return readContents(reader, type, { ...UNWRITTEN, heads: own ? [{ node: own }] : [] }, site);
  });
}

/** The definition of a generic type under its defaults. `reference` names it with no arguments. */
export function definitionWithDefaults(reader: Reader, declaration: ts.Node, reference: ts.TypeNode): Definition {
  const name = nameOf(declaration) ?? 'Default';
  return define(reader, `defaults ${idOf(reader, declaration)}`, { name, named: true }, () => {
    const type = reader.project.checker.getTypeFromTypeNode(reference);
    return readType(reader, type, alternativesOf(reader, { node: reference }), {
      node: declaration,
      label: name,
      depth: 0,
    });
  });
}

export function referenceTo(reader: Reader, symbol: ts.Symbol, site: Site): Shape {
  return { kind: 'reference', definition: definitionOf(reader, symbol, site.node) };
}

function readContents(reader: Reader, type: ts.Type, alternative: Alternative, site: Site): Shape {
  const list = listIn(reader, type);
  if (list) return readList(reader, type, list, alternative, site);
  return hasBehaviour(reader, type) ? refuseType(reader, type, site) : readObject(reader, type, alternative, site);
}

export function isPlainInterface(type: ts.Type): boolean {
  return type.isClassOrInterface() && !type.typeParameters?.length;
}

/** An object or an array. Each is a definition, so that recursion through any of them ends. */
export function readStructure(reader: Reader, type: ts.Type, alternative: Alternative, site: Site): Shape {
  const { checker } = reader.project;
  if (adapterOfType(reader, type.getSymbol()))
    return { ...referenceTo(reader, type.symbol, site), nominal: !isPlainInterface(type) };
  const list = listIn(reader, type);
  if (list && site.isAdapted) return readList(reader, type, list, alternative, site);
  if (!list && hasBehaviour(reader, type)) return refuseType(reader, type, site);
  const takesConstraints = alternative.constraints.length > 0 && checker.getIndexInfosOfType(type).length > 0;
  if (isPlainInterface(type) && !takesConstraints) return referenceTo(reader, type.symbol, site);

  const key = `${idOf(reader, type)} ${fingerprint(reader, alternative)}`;
  const name =
    type.aliasSymbol?.name ?? (type.getSymbol()?.flags === ts.SymbolFlags.Interface ? type.symbol.name : site.label);
  const read = (): Shape => readContents(reader, type, alternative, deeper(site));
  return { kind: 'reference', definition: define(reader, key, { name, named: false }, read) };
}
