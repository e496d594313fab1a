import ts from 'typescript';
import { aliasOf, type ScopedType } from '../../../symbols/written-types.js';
import { declarationOf } from '../../../symbols/names.js';
import { nameOf } from '../../../syntax/names.js';
import type { Definition, Shape } from '../shape.js';
import { UNWRITTEN, type Alternative, type Bound } from './alternative.js';
import { listIn, readList } from './collections.js';
import { readEnum } from './enums.js';
import { hasBehaviour, readObject } from './objects.js';
import { deeper, define, idOf, refuseType, type Reader, type Site } from './reader.js';
import { alternativesOf, alternativesOfAlias } from './syntax.js';
import { readType } from './types.js';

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
    // The name of a declaration serves as a reference to it.
    const own = ts.getNameOfDeclaration(node as ts.Declaration) as ts.TypeNode | undefined;
    return readContents(reader, type, { ...UNWRITTEN, heads: own ? [{ node: own }] : [] }, site);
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

const MAX_ARGUMENT_DEPTH = 6;

/** Equal where two alternatives say the same, however they were reached. */
function fingerprint(reader: Reader, { heads, constraints, layers }: Alternative, depth = 0): string {
  const ofBound = (bound: Bound): string => {
    if (bound.mapped) return JSON.stringify([bound.mapped.key]);
    const alternatives = depth > MAX_ARGUMENT_DEPTH ? [] : (bound.alternatives ?? alternativesOf(reader, bound));
    return alternatives.map(inner => fingerprint(reader, inner, depth + 1)).join('|');
  };
  const ofHead = ({ node, bindings }: ScopedType): string => {
    const written =
      'typeArguments' in node && !node.typeArguments ? reader.project.checker.getTypeFromTypeNode(node) : node;
    return `${idOf(reader, written)}<${[...(bindings?.values() ?? [])].map(ofBound).join()}>`;
  };
  const converters = layers.flatMap(layer => (layer.kind === 'conversion' ? [layer.declaration] : []));
  const limits = constraints.map(constraint => (constraint.kind === 'typedef' ? constraint.members : [constraint]));
  const said = JSON.stringify(limits, (key, value: unknown) =>
    key === 'constant' ? undefined : typeof value === 'bigint' ? value.toString() : value,
  );
  return `${heads.map(ofHead).join('&')}${said}${converters.map(node => idOf(reader, node)).join()}`;
}

function isPlainInterface(type: ts.Type): boolean {
  return type.isClassOrInterface() && !type.typeParameters?.length;
}

/** An object or an array. Each is a definition, so that recursion through any of them ends. */
export function readStructure(reader: Reader, type: ts.Type, alternative: Alternative, site: Site): Shape {
  const { checker } = reader.project;
  const list = listIn(reader, type);
  if (!list && hasBehaviour(reader, type)) return refuseType(reader, type, site);
  const takesConstraints = alternative.constraints.length > 0 && checker.getIndexInfosOfType(type).length > 0;
  if (isPlainInterface(type) && !takesConstraints) return referenceTo(reader, type.symbol, site);

  const key = `${idOf(reader, type)} ${fingerprint(reader, alternative)}`;
  const name =
    type.aliasSymbol?.name ?? (type.getSymbol()?.flags === ts.SymbolFlags.Interface ? type.symbol.name : site.label);
  const read = (): Shape => readContents(reader, type, alternative, deeper(site));
  return { kind: 'reference', definition: define(reader, key, { name, named: false }, read) };
}
