// Spells the type of the elements of an enum array, for a cache that needs a written type.
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import type { Project } from '../../../project/project.js';
import { localSymbolOf, staticSymbolOf } from '../../../symbols/names.js';
import { textOfName } from '../../../syntax/names.js';
import { rootOf } from '../../../syntax/references.js';
import { castType, isWrapper, unwrap } from '../../../syntax/wrappers.js';
import type { DirectArray } from '../enum-arrays.js';

/** Whether the enum's name is also the type of its members, as that of a native enum is. */
function namesItsType(project: Project, name: ts.Expression, members: readonly ts.Type[]): boolean {
  const { checker } = project;
  const symbol = staticSymbolOf(project, name);
  const root = rootOf(name);
  const local = root && localSymbolOf(project, root);
  if (!symbol || !local || (local.flags & ts.SymbolFlags.Variable && !(local.flags & ts.SymbolFlags.TypeAlias)))
    return false;
  if (symbol.flags & ts.SymbolFlags.RegularEnum) return !(symbol.flags & ts.SymbolFlags.ValueModule);
  const declared =
    symbol.flags & ts.SymbolFlags.TypeAlias ? unionConstituents(checker.getDeclaredTypeOfSymbol(symbol)) : [];
  const own = new Set(members.map(member => checker.typeToString(member)));
  return (
    declared.length === own.size && declared.every(part => part.isLiteral() && own.has(checker.typeToString(part)))
  );
}

/** `a.b.c`, if an expression is only names and dots, and so can also be written in a type. */
function dottedNameOf(node: ts.Expression): string | undefined {
  if (ts.isIdentifier(node)) return node.text;
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  const object = dottedNameOf(node.expression);
  return object && `${object}.${node.name.text}`;
}

/** The type of what `Object.values` gives for the bare enum, as an author would write it. */
export function valueTypeOf(project: Project, { argument }: DirectArray): string | undefined {
  const { checker } = project;
  const name = unwrap(argument);
  const text = dottedNameOf(name);
  const type = checker.getTypeAtLocation(name);
  const properties = type.getProperties();
  // For an interface, `Object.values` gives `any[]`.
  const isInterface = ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Interface) !== 0;
  if (isInterface || properties.some(({ flags }) => flags & ts.SymbolFlags.Optional)) return undefined;
  if (text === undefined) return undefined;
  const members = properties.map(member => checker.getTypeOfSymbol(member));
  const values = namesItsType(project, name, members) ? text : `(typeof ${text})[keyof typeof ${text}]`;
  const mapsBack = ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Enum) !== 0 && type.getNumberIndexType();
  return mapsBack ? `string | ${values}` : values;
}

/** The type of the elements of an enum's array, unless a cast in the call makes it another. */
export function elementTypeOf(project: Project, array: DirectArray): string | undefined {
  const { call, listing, argument } = array;
  if (listing === 'keys') return 'string';
  const written = call.typeArguments?.[0]?.getText();
  const values = written ?? (argument === unwrap(argument) ? valueTypeOf(project, array) : undefined);
  return values && listing === 'entries' ? `[string, ${values}]` : values;
}

/** `E[]` or `(string | E)[]`, for what `elementTypeOf` gave. */
export function listTypeOf({ call, listing }: DirectArray, element: string): string {
  const written = call.typeArguments?.[0];
  const bindsTightly = written ? ts.isTypeReferenceNode(written) || ts.isToken(written) : !element.includes('|');
  return bindsTightly || listing === 'entries' ? `${element}[]` : `(${element})[]`;
}

/** The type of the elements after the casts around the call. */
export function castElementTypeOf(project: Project, array: DirectArray): string | undefined {
  let type: ts.TypeNode | undefined;
  for (let node: ts.Node = array.call; isWrapper(node.parent); node = node.parent) type = castType(node.parent) ?? type;
  if (!type) return elementTypeOf(project, array);
  const list = ts.isTypeOperatorNode(type) ? type.type : type;
  const [argument] =
    ts.isTypeReferenceNode(list) && /^(?:Readonly)?Array$/.test(textOfName(list.typeName) ?? '')
      ? (list.typeArguments ?? [])
      : [];
  const element = ts.isArrayTypeNode(list) ? list.elementType : argument;
  return (element && ts.isParenthesizedTypeNode(element) ? element.type : element)?.getText();
}
