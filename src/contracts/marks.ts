/*
 * Recognises the types of `types.ts`, in any installed, copied or bundled version of that file. A marker is an
 * intersection with a mark: `EnumDisciplineMark<'IntRange', [0, 9]>` itself, or an interface that extends it.
 */
import ts from 'typescript';
import { valueOfType } from '../constants/literals.js';
import type { Project } from '../project/project.js';
import { aliasOf } from '../symbols/written-types.js';
import { heritageOf } from '../syntax/declarations.js';
import { textOfName } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';

/** A bundler may add a suffix to this name. */
const MARK = 'EnumDisciplineMark';

/** Cached on the file, which an editor keeps from one program to the next, so an edit rereads that file alone. */
export const mayDeclareMarkers = perObject((file: ts.SourceFile) => file.text.includes(MARK));

/** `IntRange` for `EnumDisciplineMark<'IntRange', …>`. */
function markerWrittenAs(name: ts.Node, { typeArguments }: ts.NodeWithTypeArguments): string | undefined {
  const marker = textOfName(name)?.startsWith(MARK) ? typeArguments?.[0] : undefined;
  return marker && ts.isLiteralTypeNode(marker) ? textOfName(marker.literal) : undefined;
}

function markerOfInterface(declaration: ts.Node | undefined): string | undefined {
  const base = declaration && heritageOf(declaration)[0];
  return base && markerWrittenAs(base.expression, base);
}

/** `IntRange` for the declaration of that marker, under whatever name it was imported. */
export function markerNameOf(symbol: ts.Symbol | undefined): string | undefined {
  const alias = aliasOf(symbol);
  if (!alias || !ts.isTypeAliasDeclaration(alias) || !ts.isIntersectionTypeNode(alias.type)) return undefined;
  const mark = alias.type.types.at(-1);
  if (!mark || !ts.isTypeReferenceNode(mark) || !mayDeclareMarkers(alias.getSourceFile())) return undefined;
  const name = textOfName(mark.typeName);
  const declared = ts.forEachChild(alias.parent, node =>
    ts.isInterfaceDeclaration(node) && node.name.text === name ? node : undefined,
  );
  return markerWrittenAs(mark.typeName, mark) ?? markerOfInterface(declared);
}

export function isMarkType(type: ts.Type): type is ts.TypeReference {
  const symbol = type.flags & ts.TypeFlags.Object ? type.getSymbol() : undefined;
  return symbol !== undefined && (symbol.name.startsWith(MARK) || !!markerOfInterface(symbol.declarations?.[0]));
}

export interface Mark {
  readonly marker: string;
  readonly args: readonly ts.Type[];
}

/** Which marker a mark stands for, and with what arguments. */
export function markOf({ checker }: Project, mark: ts.TypeReference): Mark | undefined {
  const args = checker.getTypeArguments(mark);
  const inherited = markerOfInterface(mark.symbol.declarations?.[0]);
  if (inherited !== undefined) return { marker: inherited, args: args.slice(0, mark.target.typeParameters?.length) };
  const [name, tuple] = args;
  const marker = name && valueOfType(name);
  if (typeof marker !== 'string' || !tuple || !checker.isTupleType(tuple)) return undefined;
  return { marker, args: checker.getTypeArguments(tuple as ts.TypeReference) };
}
